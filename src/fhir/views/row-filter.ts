import { folded } from '../terminology/displays.ts';
import { rowsMatching } from './row-tree.ts';
import type { ElementRow } from './rows.ts';

const TESTS = {
  mandatory: ({ min }) => min > 0,
  'must-support': ({ flags }) => flags.includes('mustSupport'),
  modifier: ({ flags }) => flags.includes('modifier'),
  summary: ({ flags }) => flags.includes('summary'),
  invariant: ({ flags }) => flags.includes('invariant'),
  obligation: ({ flags }) => flags.includes('obligation'),
  bound: ({ bindings }) => bindings.length > 0,
  fixed: ({ values }) => values.some(({ rule }) => rule === 'fixed' || rule === 'pattern'),
  prohibited: ({ max }) => max === 0,
} satisfies Record<string, (row: ElementRow) => boolean>;

export type RowFilter = keyof typeof TESTS;
export const ROW_FILTERS = Object.keys(TESTS) as RowFilter[];

function searchTextOf({ id, short, types, bindings, values, invariants }: ElementRow): string {
  const links = [
    ...types.flatMap(({ code, profiles, targets }) => [code, ...profiles, ...targets]),
    ...bindings.flatMap(({ valueSet }) => valueSet ?? []),
  ];
  const texts = [short, ...links.map(({ title }) => title)].flatMap((prose) => Object.values(prose ?? {}));
  const rules = [...values.map(({ value }) => JSON.stringify(value)), ...invariants.map(({ key }) => key)];
  return folded([id, ...texts, ...links.map(({ name }) => name), ...rules].join('\n'));
}

/** The rows that have the flag and every word, in either language, with their ancestors. */
export function filterRows(rows: readonly ElementRow[], text: string, filter?: RowFilter): readonly ElementRow[] {
  const words = folded(text).split(/\s+/).filter(Boolean);
  if (words.length === 0 && !filter) return rows;
  return rowsMatching(rows, (row) => {
    if (filter && !TESTS[filter](row)) return false;
    const searched = searchTextOf(row);
    return words.every((word) => searched.includes(word));
  });
}
