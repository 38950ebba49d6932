import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useCallback, useMemo, useState } from 'react';
import type { Address } from '../../../fhir/views/links.ts';
import { idsAbove, linesOf, type Line } from '../../../fhir/views/row-tree.ts';
import type { ElementRow } from '../../../fhir/views/rows.ts';
import { engine } from '../../engine/engine.ts';

interface Folds {
  /** The rows and the selection that these folds were made for. */
  readonly signature: string;
  readonly selectedId: string | undefined;
  readonly collapsed: ReadonlySet<string>;
  /** The rows whose content, beyond the snapshot, was asked for. */
  readonly opened: readonly string[];
}

export interface ElementTree {
  readonly lines: readonly Line[];
  readonly error: Error | null;
  readonly refetch: () => unknown;
  readonly toggle: (line: Line) => void;
  readonly collapseAll: () => void;
  readonly expandAll: () => void;
}

const NOTHING_INSIDE = new Map<string, ElementRow[]>();

/** Unfolds what leads to the selection; other rows start expanded again. */
function revealed(folds: Folds, rows: readonly ElementRow[], signature: string, selectedId?: string): Folds {
  const above = idsAbove(selectedId ?? '');
  const kept = folds.signature === signature ? [...folds.collapsed].filter((id) => !above.includes(id)) : [];
  const needed = rows.some(({ id }) => id === selectedId) ? [] : above;
  return { signature, selectedId, collapsed: new Set(kept), opened: [...new Set([...folds.opened, ...needed])] };
}

export function useElementTree(address: Address, rows: readonly ElementRow[], selectedId?: string): ElementTree {
  const signature = useMemo(() => rows.map(({ id }) => id).join(), [rows]);
  const [stored, setFolds] = useState<Folds>({ signature: '', selectedId, collapsed: new Set(), opened: [] });
  const isCurrent = stored.signature === signature && stored.selectedId === selectedId;
  const folds = isCurrent ? stored : revealed(stored, rows, signature, selectedId);
  if (!isCurrent) setFolds(folds);

  const { collapsed, opened } = folds;
  const {
    data: inside = NOTHING_INSIDE,
    error,
    refetch,
  } = useQuery({
    queryKey: ['rows-inside', address, opened],
    queryFn: () => engine.rowsInside(address, opened),
    enabled: opened.length > 0,
    placeholderData: keepPreviousData,
  });
  const lines = useMemo(
    () => linesOf(rows, opened.length > 0 ? inside : NOTHING_INSIDE, collapsed),
    [rows, opened, inside, collapsed],
  );

  const toggle = useCallback(({ row: { id, canOpen }, isExpanded }: Line): void => {
    setFolds((latest) => {
      const others = [...latest.collapsed].filter((other) => other !== id);
      const opens = canOpen && !latest.opened.includes(id);
      return {
        ...latest,
        collapsed: new Set(isExpanded ? [...others, id] : others),
        opened: opens ? [...latest.opened, id] : latest.opened,
      };
    });
  }, []);
  return {
    lines,
    error,
    refetch,
    toggle,
    collapseAll: () => setFolds({ ...folds, opened: [], collapsed: new Set(rows.slice(1).map(({ id }) => id)) }),
    expandAll: () => setFolds({ ...folds, collapsed: new Set() }),
  };
}
