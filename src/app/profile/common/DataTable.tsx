import type { ReactNode } from 'react';
import styles from './layout.module.css';

interface DataTableProps {
  readonly label: string;
  readonly columns: readonly string[];
  readonly lines: readonly (readonly ReactNode[])[];
}

/** A plain table, whose lines become stacks of labelled cells on a phone. */
export function DataTable({ label, columns, lines }: DataTableProps): ReactNode {
  return (
    <table aria-label={label} className={styles.table}>
      <thead>
        <tr>
          {columns.map((column) => (
            <th key={column}>{column}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {lines.map((cells, line) => (
          <tr key={line}>
            {cells.map((cell, at) => (
              <td key={at} data-label={columns[at]}>
                {cell}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
