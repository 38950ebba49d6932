import { Box, Braces, Folder, Link2, Minus, Puzzle, Repeat, Slice, Split, type LucideIcon } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import type { ElementRow, RowKind } from '../../../fhir/views/rows.ts';
import { tableMessages } from '../../../messages/element-table.ts';
import { useMessages } from '../../settings/language.ts';
import styles from './ElementTable.module.css';

const ICONS: Record<RowKind | 'slice', LucideIcon> = {
  root: Box,
  group: Folder,
  primitive: Minus,
  complex: Braces,
  choice: Split,
  reference: Link2,
  extension: Puzzle,
  reuse: Repeat,
  slice: Slice,
};

/** Each icon once, for hundreds of rows to refer to. */
export const RowIcons = memo(function RowIcons(): ReactNode {
  return (
    <svg aria-hidden width={0} height={0}>
      <defs>
        {Object.entries(ICONS).map(([kind, Icon]) => (
          <Icon key={kind} id={`row-icon-${kind}`} size={13} />
        ))}
      </defs>
    </svg>
  );
});

export const RowName = memo(function RowName({ row }: { readonly row: ElementRow }): ReactNode {
  const { kindNames } = useMessages(tableMessages);
  const kind = row.sliceName !== undefined && row.kind !== 'extension' ? 'slice' : row.kind;
  return (
    <>
      <span title={kindNames[kind]} className={styles.icon}>
        <svg aria-hidden>
          <use href={`#row-icon-${kind}`} />
        </svg>
      </span>
      <span className={styles.label}>
        {row.sliceName && (
          <span className={styles.inherited}>
            {row.name}:<wbr />
          </span>
        )}
        {row.sliceName ?? row.name}
      </span>
    </>
  );
});
