import type { InstanceNode } from '../formats/node.ts';
import type { Message } from '../issue.ts';
import type { PackageInfo } from '../packages/package.ts';
import { terminologyOf, type Container } from '../terminology/terminology.ts';
import type { RuleContext } from './rule.ts';
import { codesIn } from './terminology/coded-nodes.ts';

/** Whether a coded value is in a value set, or why that cannot be told. */
export function membershipOf(
  item: InstanceNode | string,
  valueSet: string,
  from: PackageInfo | undefined,
  { library }: RuleContext,
  container?: Container,
): boolean | Message {
  const codes = typeof item === 'string' ? [{ code: item }] : codesIn(item);
  const answers = codes.map((code) => terminologyOf(library).contains(valueSet, code, from, container));
  return answers.some(({ outcome }) => outcome === 'in') || (answers.find(({ missing }) => missing)?.missing ?? false);
}
