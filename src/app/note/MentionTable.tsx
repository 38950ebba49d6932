import { memo, useState, type ReactNode } from 'react';
import type { TextRange } from '../../fhir/issue.ts';
import { noteMessages } from '../../messages/note.ts';
import { useMessages } from '../settings/language.ts';
import { Button } from '../ui/Button.tsx';
import { Checkbox } from '../ui/Checkbox.tsx';
import { MentionRow } from './MentionRow.tsx';
import { correct, type Mention } from './mentions.ts';
import styles from './MentionTable.module.css';

const ROWS_AT_A_TIME = 50;

interface MentionTableProps {
  readonly mentions: readonly Mention[];
  readonly onReveal: (range: TextRange) => void;
}

export const MentionTable = memo(function MentionTable({ mentions, onReveal }: MentionTableProps): ReactNode {
  const messages = useMessages(noteMessages);
  const [shown, setShown] = useState(ROWS_AT_A_TIME);
  // A flagged mention is only ever ticked on its own.
  const plain = mentions.filter(({ flag }) => !flag);
  const tickAll = (isTicked: boolean): void =>
    correct(
      (isTicked ? plain : mentions).map(({ key }) => key),
      { isTicked },
    );
  return (
    <>
      <table className={styles.table} aria-label={messages.mentions}>
        <thead>
          <tr>
            <td>
              <Checkbox
                aria-label={messages.tickAll}
                isSelected={plain.length > 0 && plain.every(({ isTicked }) => isTicked)}
                onChange={tickAll}
              />
            </td>
            {[messages.mention, messages.label, messages.reason, messages.onset, messages.code].map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {mentions.slice(0, shown).map((mention) => (
            <MentionRow key={mention.key} mention={mention} onReveal={onReveal} />
          ))}
        </tbody>
      </table>
      {mentions.length > shown && (
        <Button onPress={() => setShown(shown * 2)}>{messages.showMore(mentions.length - shown)}</Button>
      )}
    </>
  );
});
