import type { Resource } from 'fhir/r4';
import type { InstanceNode } from '../../formats/node.ts';
import { toJsonValue } from '../../formats/write.ts';
import { memoised } from '../../memo.ts';
import type { CodeQuery, Missing } from '../../terminology/codes.ts';
import type { Container } from '../../terminology/terminology.ts';
import type { RuleContext } from '../rule.ts';

/** The nodes that each hold one code: the codings of a concept, or else the value itself. */
export const holdersOf = (node: InstanceNode): InstanceNode[] =>
  node.type === 'CodeableConcept' ? node.all('coding') : [node];

/** The code of a primitive, a Coding or a Quantity. Only a primitive may do without a system. */
export function codeOf(holder: InstanceNode): CodeQuery | undefined {
  if (holder.value !== undefined) return { code: holder.value };
  const system = holder.text('system');
  const code = holder.text('code');
  return system === undefined || code === undefined ? undefined : { system, code, version: holder.text('version') };
}

export const codesIn = (node: InstanceNode): CodeQuery[] => holdersOf(node).flatMap((holder) => codeOf(holder) ?? []);

export const isFaultyCode = (holder: InstanceNode): boolean =>
  holder.isFaulty ||
  holder.children.some((child) => child.isFaulty && (child.stem === 'code' || child.stem === 'system'));

/** The resources that a resource of the instance contains, for its `#id` value sets. */
export const containerOf = memoised((resource: InstanceNode): Container => ({
  contained: resource.all('contained').map((node) => toJsonValue<Resource>(node)),
}));

/** The parameters from which the interface offers the package that would supply a definition. */
export function supplyParams(
  { canonical }: Missing,
  { packages }: RuleContext,
): { missing: string; packages?: string } {
  const suppliers = [...packages].map(({ calque }) => calque?.suppliers?.[canonical]?.package);
  return { missing: canonical, packages: suppliers.find((supplier) => supplier !== undefined) };
}
