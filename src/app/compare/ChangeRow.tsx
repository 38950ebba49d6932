import { ArrowLeftRight, Maximize2, Minimize2, Pencil, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Value } from '../../fhir/views/aspects.ts';
import type { Change, Effect } from '../../fhir/views/compare/changes.ts';
import { compareMessages } from '../../messages/compare.ts';
import { aspectNames } from '../../messages/element-details.ts';
import { ShortList } from '../profile/common/ShortList.tsx';
import { ValueView } from '../profile/details/ValueView.tsx';
import { useMessages } from '../settings/language.ts';
import { Badge } from '../ui/Badge.tsx';
import type { Tone } from '../ui/tone.ts';
import styles from './compare.module.css';

const LOOKS: Record<Effect, { tone: Tone; icon: LucideIcon }> = {
  tighter: { tone: 'accent', icon: Minimize2 },
  looser: { tone: 'success', icon: Maximize2 },
  different: { tone: 'warning', icon: ArrowLeftRight },
  wording: { tone: 'neutral', icon: Pencil },
};

export function ChangeRow({ change }: { readonly change: Change }): ReactNode {
  const messages = useMessages(compareMessages);
  const { aspect, before, after, effect, canBreak, codes } = change;
  const element = after.length > 0 ? messages.added : messages.removed;
  const names = { ...useMessages(aspectNames), ...messages.aspects, element };
  const side = (label: string, values: readonly Value[], own: readonly string[], ownTitle: string): ReactNode => (
    <td data-label={label}>
      {values.length === 0 && <span className={styles.none}>{messages.none}</span>}
      {values.map((value, at) => (
        <div key={at}>
          <ValueView value={value} />
        </div>
      ))}
      {own.length > 0 && (
        <details className={styles.codes}>
          <summary>{ownTitle}</summary>
          <ShortList
            items={own.map((code) => (
              <code>{code}</code>
            ))}
          />
        </details>
      )}
    </td>
  );
  const { added = [], removed = [] } = codes ?? {};
  return (
    <tr>
      <td data-label={messages.change}>{names[aspect]}</td>
      {side(messages.before, before, removed, messages.removedCodes(removed.length))}
      {side(messages.after, after, added, messages.addedCodes(added.length))}
      <td data-label={messages.effect}>
        <Badge {...LOOKS[effect]}>{messages.effects[effect]}</Badge>{' '}
        {canBreak && (
          <Badge tone="danger" icon={TriangleAlert}>
            {messages.canBreak}
          </Badge>
        )}
        {change.isUndecided && <p className={styles.none}>{messages.undecided}</p>}
      </td>
    </tr>
  );
}
