import type { InstanceNode } from '../../formats/node.ts';
import type { Measure } from '../../terminology/ucum.ts';

/** A Quantity or Money node as plain data; undefined if it has no value. */
export function quantityOf(node: InstanceNode): Measure | undefined {
  const value = node.child('value');
  if (value?.type !== 'decimal' || value.value === undefined || value.isFaulty) return undefined;
  return { value: Number(value.value), system: node.text('system'), code: node.text('code'), unit: node.text('unit') };
}

export const shownQuantity = ({ value, code, unit }: Measure): string => `${value} ${code ?? unit ?? ''}`.trimEnd();
