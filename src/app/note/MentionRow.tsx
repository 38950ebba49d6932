import { Link } from '@tanstack/react-router';
import { Ban, Users } from 'lucide-react';
import type { ReactNode } from 'react';
import type { TextRange } from '../../fhir/issue.ts';
import { noteMessages } from '../../messages/note.ts';
import { labelOf, noteReadingMessages } from '../../messages/note-reading.ts';
import { hasCue } from '../../notes/match.ts';
import { useMessages } from '../settings/language.ts';
import { Badge } from '../ui/Badge.tsx';
import { Checkbox } from '../ui/Checkbox.tsx';
import { SegmentedControl } from '../ui/SegmentedControl.tsx';
import { Select } from '../ui/Select.tsx';
import { codingId, correct, type Mention } from './mentions.ts';
import styles from './MentionTable.module.css';

const LABELS = [true, false].map((history) => ({ id: labelOf(history), label: labelOf(history) }));

function Code({ mention: { key, match, finding } }: { readonly mention: Mention }): ReactNode {
  const messages = useMessages(noteMessages);
  const { coding } = finding;
  if (match.codings.length < 2)
    return coding ? (
      <code title={coding.system}>{coding.code}</code>
    ) : (
      <span className={styles.muted}>{messages.textOnly}</span>
    );
  return (
    <Select
      aria-label={messages.codeOf(match.text)}
      options={match.codings.map((own) => ({ id: codingId(own), label: own.code, description: own.display }))}
      value={coding && codingId(coding)}
      onChange={(id) => correct([key], { coding: id })}
    />
  );
}

function Reasons({ mention: { match, finding } }: { readonly mention: Mention }): ReactNode {
  const messages = useMessages(noteMessages);
  const { kinds, quoted } = useMessages(noteReadingMessages);
  return (
    <ul className={styles.reasons}>
      {finding.history !== match.history && <li>{messages.corrected}</li>}
      {match.cues.map(({ kind, text }) => (
        <li key={kind}>
          <span className={styles.muted}>{kinds[kind]}</span> <span lang="fr">{quoted(text)}</span>
        </li>
      ))}
      {match.cues.length === 0 && <li className={styles.muted}>{messages.noEvidence}</li>}
    </ul>
  );
}

interface MentionRowProps {
  readonly mention: Mention;
  readonly onReveal: (range: TextRange) => void;
}

export function MentionRow({ mention, onReveal }: MentionRowProps): ReactNode {
  const messages = useMessages(noteMessages);
  const { key, match, finding, isTicked, draftId } = mention;
  const { onset, sentence, history, isRefuted } = finding;
  const isNegated = hasCue(match, 'negation');
  return (
    <tr>
      <td>
        <Checkbox
          aria-label={messages.tick(match.text)}
          isSelected={isTicked}
          onChange={(isOn) => correct([key], { isTicked: isOn })}
        />
      </td>
      <th scope="row">
        <div className={styles.term}>
          <button type="button" lang="fr" title={messages.showInNote} onClick={() => onReveal(match)}>
            {match.text}
          </button>
          {isNegated && <Badge icon={Ban}>{messages.negated}</Badge>}
          {hasCue(match, 'family') && <Badge icon={Users}>{messages.family}</Badge>}
          {draftId && (
            <Link to="/edit" search={{ draft: draftId }}>
              {messages.openDraft}
            </Link>
          )}
        </div>
        <p lang="fr" className={styles.sentence}>
          {sentence}
        </p>
        {isNegated && isTicked && (
          <Checkbox isSelected={isRefuted} onChange={(isOn) => correct([key], { isRefuted: isOn })}>
            {messages.asRefuted}
          </Checkbox>
        )}
      </th>
      <td>
        <SegmentedControl
          label={messages.labelOf(match.text)}
          className={styles.label}
          options={LABELS}
          value={labelOf(history)}
          onChange={(label) => correct([key], { history: label === labelOf(true) })}
        />
      </td>
      <td>
        <Reasons mention={mention} />
      </td>
      <td data-heading={messages.onset}>{!isRefuted && (onset?.kind === 'date' ? onset.date : onset?.text)}</td>
      <td data-heading={messages.code}>
        <Code mention={mention} />
      </td>
    </tr>
  );
}
