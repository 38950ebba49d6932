import type { ElementNode } from '../../elements/element-node.ts';
import type { Field } from '../../elements/shape.ts';
import { localised } from '../../packages/extensions.ts';

export const cardinalityOf = ({ min, max }: Pick<Field, 'min' | 'max'>): string =>
  `${min}..${max === Infinity ? '*' : max}`;

/** An element's short text or definition, in a language if it exists in it. */
export function textOf(
  { definition }: ElementNode,
  name: 'short' | 'definition',
  language?: string,
): string | undefined {
  const written = definition[name];
  const texts = written === undefined ? undefined : localised(written, definition[`_${name}`]);
  return (language === 'fr' ? texts?.fr : undefined) ?? texts?.en;
}
