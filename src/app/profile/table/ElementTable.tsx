import { useQuery } from '@tanstack/react-query';
import { ChevronsDownUp, ChevronsUpDown } from 'lucide-react';
import { useEffect, useRef, useState, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import type { Address } from '../../../fhir/views/links.ts';
import type { Line } from '../../../fhir/views/row-tree.ts';
import type { ElementRow } from '../../../fhir/views/rows.ts';
import { tableMessages } from '../../../messages/element-table.ts';
import { engine } from '../../engine/engine.ts';
import { useMessages } from '../../settings/language.ts';
import { classNames } from '../../ui/class-names.ts';
import { Failure } from '../../ui/Failure.tsx';
import { IconButton } from '../../ui/IconButton.tsx';
import { LinkTabIndex } from '../common/DefinitionLink.tsx';
import { reveal } from '../common/reveal.ts';
import styles from './ElementTable.module.css';
import { keyAction } from './keyboard.ts';
import { RowCells } from './RowCells.tsx';
import { RowIcons, RowName } from './RowName.tsx';
import { treeStyle } from './tree-lines.ts';
import { useElementTree } from './use-element-tree.ts';

export interface ElementTableProps {
  /** The profile that the rows are from: `header.address` of its view. */
  readonly address: Address;
  readonly rows: readonly ElementRow[];
  readonly label: string;
  /** Leaves out the rules that are inherited. */
  readonly isDifferential?: boolean;
  /** Unfolded to and scrolled to, even inside a data type. */
  readonly selectedId?: string;
  /** Called on a click or Enter, and with nothing on Escape. A selection then follows the arrow keys. */
  readonly onSelect?: (id: string | undefined) => void;
  /** Shown after the name. */
  readonly extraColumn?: { readonly title: string; readonly cell: (row: ElementRow) => ReactNode };
}

/** Browsers limit how often the address may change, and a held key repeats faster than that. */
const FOLLOW_DELAY_MS = 120;

export function ElementTable(props: ElementTableProps): ReactNode {
  const { address, rows, label, isDifferential = false, selectedId, onSelect, extraColumn } = props;
  const messages = useMessages(tableMessages);
  const { lines, error, refetch, toggle, collapseAll, expandAll } = useElementTree(address, rows, selectedId);
  const { data: contents } = useQuery({
    queryKey: ['extension-contents', address],
    queryFn: () => engine.extensionContents(address),
  });
  const body = useRef<HTMLTableSectionElement>(null);
  const following = useRef<ReturnType<typeof setTimeout>>(undefined);
  const [focusedId, setFocusedId] = useState<string>();
  const positionOf = (id: string | undefined): number => lines.findIndex(({ row }) => row.id === id);
  const current = [focusedId, selectedId].map(positionOf).find((at) => at >= 0) ?? 0;

  const hasSelectedRow = positionOf(selectedId) >= 0;
  const hasContents = contents !== undefined;
  useEffect(() => {
    const selected = body.current?.querySelector('[aria-selected=true]');
    return selected ? reveal(selected) : undefined;
  }, [selectedId, hasSelectedRow, hasContents]);
  useEffect(() => () => clearTimeout(following.current), []);

  const select = (id: string | undefined, delay = 0): void => {
    clearTimeout(following.current);
    if (delay > 0) following.current = setTimeout(() => onSelect?.(id), delay);
    else onSelect?.(id);
  };
  const onKeyDown = (event: KeyboardEvent, line: Line): void => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const action = keyAction(event.key, lines, lines.indexOf(line));
    if (action === 'toggle') toggle(line);
    else if (action) {
      const next = body.current?.rows[lines.indexOf(action)];
      next?.focus({ preventScroll: true });
      next?.scrollIntoView({ block: 'nearest' });
      if (selectedId !== undefined) select(action.row.id, FOLLOW_DELAY_MS);
    } else if (event.key === 'Escape') select(undefined);
    else if (event.target === event.currentTarget && ['Enter', ' '].includes(event.key)) select(line.row.id);
    else return;
    event.preventDefault();
  };
  const onClick = ({ target }: MouseEvent, line: Line): void => {
    if (!(target instanceof Element) || target.closest('a, button')) return;
    if (target.closest('[data-toggle]')) toggle(line);
    else select(line.row.id);
  };

  return (
    <div className={styles.frame}>
      <Failure error={error} onRetry={refetch} />
      <RowIcons />
      <table role="treegrid" aria-label={label} className={classNames(styles.table, extraColumn && styles.extended)}>
        <thead>
          <tr role="row">
            <th role="columnheader" className={styles.name}>
              {messages.name}
              <span className={`${styles.folding} no-print`}>
                <IconButton size="sm" icon={ChevronsDownUp} label={messages.collapseAll} onPress={collapseAll} />
                <IconButton size="sm" icon={ChevronsUpDown} label={messages.expandAll} onPress={expandAll} />
              </span>
            </th>
            {extraColumn && <th role="columnheader">{extraColumn.title}</th>}
            {(['flags', 'cardinality', 'type', 'description'] as const).map((column) => (
              <th key={column} role="columnheader" className={styles[column]}>
                {messages[column]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody ref={body}>
          {lines.map((line, at) => {
            const { row, branches, isExpanded } = line;
            return (
              <tr
                key={row.id}
                role="row"
                data-element-id={row.id}
                data-prohibited={row.max === 0 || undefined}
                aria-level={branches.length + 1}
                aria-posinset={line.position}
                aria-setsize={line.siblings}
                aria-expanded={isExpanded}
                aria-selected={onSelect && row.id === selectedId}
                style={treeStyle(branches, isExpanded)}
                tabIndex={at === current ? 0 : -1}
                onFocus={() => setFocusedId(row.id)}
                onKeyDown={(event) => onKeyDown(event, line)}
                onClick={(event) => onClick(event, line)}
              >
                <td role="rowheader" className={styles.name}>
                  <div>
                    <span className={styles.toggle} data-toggle={isExpanded} />
                    <RowName row={row} />
                  </div>
                </td>
                {extraColumn && <td role="gridcell">{extraColumn.cell(row)}</td>}
                <LinkTabIndex value={at === current ? undefined : -1}>
                  <RowCells {...{ address, row, isDifferential }} content={contents?.get(row.id)} />
                </LinkTabIndex>
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
