import { useNavigate, useSearch } from '@tanstack/react-router';
import { useDeferredValue, useMemo } from 'react';
import type { ProfileView } from '../../fhir/views/profile.ts';
import { filterRows, ROW_FILTERS, type RowFilter } from '../../fhir/views/row-filter.ts';
import { idsAbove, rowsInView, VIEWS, type View } from '../../fhir/views/row-tree.ts';
import type { ElementRow } from '../../fhir/views/rows.ts';
import { useTypedParam } from '../catalogue/use-typed-param.ts';

export const TABS = ['elements', 'descriptions', 'bindings', 'constraints', 'mappings', 'json'] as const;

type Changes = Partial<Record<'tab' | 'view' | 'element' | 'flag', string>>;

/** What the address says of the page. Unknown values mean the default. */
export interface ProfileState {
  readonly tab: (typeof TABS)[number];
  readonly view: View;
  readonly element: string | undefined;
  readonly text: string;
  readonly flag: RowFilter | undefined;
  /** Those of the view that pass the filters. */
  readonly rows: readonly ElementRow[];
  /** Adds a step to the history, which selecting and typing do not. */
  readonly go: (changes: Changes) => void;
  readonly select: (element: string | undefined) => void;
  readonly setText: (text: string) => void;
}

/** The key elements, unless a link leads to an element that is not among them. */
function defaultView(rows: readonly ElementRow[], element: string | undefined): View {
  const path = element === undefined ? [] : [...idsAbove(element), element];
  return rows.findLast(({ id }) => path.includes(id))?.views.includes('key') === false ? 'snapshot' : 'key';
}

export function useProfileState(profile: ProfileView): ProfileState {
  const search = useSearch({ from: '/profile/$id' });
  const navigate = useNavigate({ from: '/profile/$id' });
  const write = (changes: Changes & { q?: string }, replace: boolean): Promise<void> =>
    navigate({ search: (latest) => ({ ...latest, ...changes }), replace, resetScroll: false });
  const [text, setText] = useTypedParam(search.q, (q) => write({ q }, true));
  const filterText = useDeferredValue(text);
  const element = search.element || undefined;
  const view = VIEWS.find((known) => known === search.view) ?? defaultView(profile.rows, element);
  const flag = ROW_FILTERS.find((known) => known === search.flag);
  const rows = useMemo(
    () => filterRows(rowsInView(profile.rows, view), filterText, flag),
    [profile, view, filterText, flag],
  );
  return {
    tab: TABS.find((known) => known === search.tab) ?? 'elements',
    ...{ view, element, text, flag, rows, setText },
    go: (changes) => void write(changes, false),
    select: (id) => void write({ element: id, view }, true),
  };
}
