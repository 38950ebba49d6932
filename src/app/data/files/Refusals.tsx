import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { uiMessages } from '../../../messages/ui.ts';
import { DATE_ORDERS } from '../../../warehouse/files/dates.ts';
import type { ProblemCode } from '../../../warehouse/problem.ts';
import { useMessages } from '../../settings/language.ts';
import { Button } from '../../ui/Button.tsx';
import { IconButton } from '../../ui/IconButton.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { type Refusal, update, useSession } from '../session.ts';
import { useWords } from '../words.ts';
import { retry } from './actions.ts';
import styles from './files.module.css';

const codeOf = ({ failure }: Refusal): ProblemCode | undefined =>
  'problem' in failure ? failure.problem.code : undefined;

/** The files that could not be read, with the choice that would settle those that are only ambiguous. */
export function Refusals(): ReactNode {
  const words = useWords();
  const { tryAgain } = useMessages(uiMessages);
  const { refusals } = useSession();
  if (refusals.length === 0) return null;
  const refusedFor = (code: ProblemCode): Refusal[] => refusals.filter((refusal) => codeOf(refusal) === code);
  const dated = refusedFor('date-ambiguous');
  const encoded = refusedFor('encoding-ambiguous');
  // Nothing is wrong with these files, so their one cause is said once.
  const unread = refusedFor('database-unavailable');
  return (
    <Notice
      tone="danger"
      action={<IconButton size="sm" icon={X} label={words.dismiss} onPress={() => update({ refusals: [] })} />}
    >
      <ul className={styles.refusals}>
        {unread[0] && <li>{words.failure(unread[0].failure)}</li>}
        {refusals
          .filter((refusal) => !unread.includes(refusal))
          .map(({ name, failure }) => (
            <li key={name}>
              {'problem' in failure
                ? words.failure({ problem: { ...failure.problem, file: name } })
                : `${name} · ${words.failure(failure)}`}
            </li>
          ))}
      </ul>
      <div className={styles.choices}>
        {unread.length > 0 && (
          <Button size="sm" onPress={() => retry(unread, {})}>
            {tryAgain}
          </Button>
        )}
        {dated.length > 0 &&
          DATE_ORDERS.map((dateOrder) => (
            <Button key={dateOrder} size="sm" onPress={() => retry(dated, { dateOrder })}>
              {words.dateOrders[dateOrder]}
            </Button>
          ))}
        {encoded.length > 0 &&
          Object.entries(words.encodings).map(([encoding, label]) => (
            <Button key={encoding} size="sm" onPress={() => retry(encoded, { encoding })}>
              {label}
            </Button>
          ))}
      </div>
    </Notice>
  );
}
