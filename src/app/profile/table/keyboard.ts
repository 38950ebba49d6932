import type { Line } from '../../../fhir/views/row-tree.ts';

const PAGE = 10;

/** What a key does on the row at that position, as in the ARIA tree grid pattern; undefined if it is not ours. */
export function keyAction(key: string, lines: readonly Line[], at: number): Line | 'toggle' | undefined {
  const line = lines[at];
  const lineAt = (position: number): Line | undefined => lines[Math.max(0, Math.min(lines.length - 1, position))];
  switch (key) {
    case 'ArrowDown':
      return lineAt(at + 1);
    case 'ArrowUp':
      return lineAt(at - 1);
    case 'PageDown':
      return lineAt(at + PAGE);
    case 'PageUp':
      return lineAt(at - PAGE);
    case 'Home':
      return lines[0];
    case 'End':
      return lines.at(-1);
    case 'ArrowRight':
      return line?.isExpanded === false ? 'toggle' : lineAt(line?.isExpanded ? at + 1 : at);
    case 'ArrowLeft':
      return line?.isExpanded ? 'toggle' : (lines.find(({ row }) => row.id === line?.row.parentId) ?? line);
    default:
      return undefined;
  }
}
