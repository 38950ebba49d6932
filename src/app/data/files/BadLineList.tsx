import type { ReactNode } from 'react';
import { describeProblem } from '../../../messages/data-problems.ts';
import type { FileReport } from '../../../warehouse/dataset.ts';
import { useWords } from '../words.ts';
import styles from './files.module.css';

interface BadLineListProps {
  readonly badLines: FileReport['badLines'];
  readonly help: string;
}

export function BadLineList({ badLines: { count, first }, help }: BadLineListProps): ReactNode {
  const words = useWords();
  return (
    <>
      <p>
        <strong>{words.badLines(count)}.</strong> {help} {count > first.length && words.firstListed(first.length)}
      </p>
      <ul tabIndex={0} aria-label={words.badLines(count)} className={styles.lines}>
        {first.map((problem, index) => (
          <li key={index}>{describeProblem(problem, words.language)}</li>
        ))}
      </ul>
    </>
  );
}
