import type { CSSProperties } from 'react';
import { cached } from '../../../fhir/memo.ts';

const STROKE = 'linear-gradient(var(--color-border-strong) 0 0) no-repeat';
type TreeStyle = CSSProperties & Record<'--depth' | '--tree', string>;
const styles = new Map<string, TreeStyle>();

const stroke = (level: number, top: string, width: string, height: string): string =>
  `${STROKE} calc(var(--indent) * ${level} + var(--axis)) ${top} / ${width} ${height}`;

/** Draws a row's part of the tree as a background, which needs no element of its own. */
export function treeStyle(branches: string, isExpanded: boolean | undefined): TreeStyle {
  return cached(styles, `${branches} ${isExpanded}`, () => {
    const depth = branches.length;
    const strokes = [...branches].flatMap((goesOn, level) => (goesOn === '1' ? stroke(level, '0', '1px', '100%') : []));
    const reach = isExpanded === undefined ? 'calc(var(--indent) + 4px)' : 'calc(var(--indent) - 7px)';
    if (depth > 0)
      strokes.push(stroke(depth - 1, '0', '1px', 'var(--middle)'), stroke(depth - 1, 'var(--middle)', reach, '1px'));
    if (isExpanded) strokes.push(stroke(depth, '100%', '1px', 'calc(100% - var(--middle) - 7px)'));
    return { '--depth': String(depth), '--tree': strokes.join() || 'none' };
  });
}
