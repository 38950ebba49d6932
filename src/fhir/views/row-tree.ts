import type { ElementRow } from './rows.ts';

export const VIEWS = ['key', 'diff', 'snapshot', 'must-support'] as const;
export type View = (typeof VIEWS)[number];

/** Keeps some rows. One whose parent is left out hangs from its nearest kept ancestor. */
export function keepRows(rows: readonly ElementRow[], isKept: (row: ElementRow) => boolean): ElementRow[] {
  const standIns = new Map<string | undefined, string | undefined>();
  return rows.flatMap((row) => {
    const parentId = standIns.get(row.parentId);
    const keeps = isKept(row);
    standIns.set(row.id, keeps ? row.id : parentId);
    if (!keeps) return [];
    return [parentId === row.parentId ? row : { ...row, parentId }];
  });
}

export const rowsInView = (rows: readonly ElementRow[], view: View): ElementRow[] =>
  keepRows(rows, ({ views }) => views.includes(view));

/** The rows that match, with their ancestors. */
export function rowsMatching(rows: readonly ElementRow[], matches: (row: ElementRow) => boolean): ElementRow[] {
  const needed = new Set<string | undefined>();
  for (const row of rows.toReversed()) {
    if (needed.has(row.id) || matches(row)) needed.add(row.id).add(row.parentId);
  }
  return rows.filter(({ id }) => needed.has(id));
}

/** The ids that lead to an element: `A.b:c.d` gives `A`, `A.b` and `A.b:c`. */
export const idsAbove = (id: string): string[] => [...id.matchAll(/[.:/]/g)].map(({ index }) => id.slice(0, index));

/** A row where the tree draws it. */
export interface Line {
  readonly row: ElementRow;
  /** For each level below the root, down to the row's own: `1` if a later sibling follows, else `0`. */
  readonly branches: string;
  readonly position: number;
  readonly siblings: number;
  /** Undefined for a leaf. */
  readonly isExpanded: boolean | undefined;
}

/** Lays rows out. Those with listed children start expanded; `inside` holds the rows of those that were opened. */
export function linesOf(
  rows: readonly ElementRow[],
  inside: ReadonlyMap<string, readonly ElementRow[]>,
  collapsed: ReadonlySet<string>,
): Line[] {
  const children = new Map<string | undefined, ElementRow[]>();
  const adopt = (adopted: readonly ElementRow[]): void => {
    for (const row of adopted) {
      const siblings = children.get(row.parentId);
      if (siblings) siblings.push(row);
      else children.set(row.parentId, [row]);
    }
  };
  adopt(rows);
  const lines: Line[] = [];
  const visit = (siblings: readonly ElementRow[], above: string | undefined): void =>
    siblings.forEach((row, at) => {
      const opened = row.canOpen ? inside.get(row.id) : undefined;
      if (opened) adopt(opened);
      const below = children.get(row.id);
      const isExpanded = below ? !collapsed.has(row.id) : row.canOpen && !opened ? false : undefined;
      const branches = above === undefined ? '' : above + Number(at < siblings.length - 1);
      lines.push({ row, branches, position: at + 1, siblings: siblings.length, isExpanded });
      if (below && isExpanded) visit(below, branches);
    });
  visit(children.get(undefined) ?? [], undefined);
  return lines;
}
