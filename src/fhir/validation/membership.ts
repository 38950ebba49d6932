import type { InstanceNode } from '../formats/node.ts';
import type { Message } from '../issue.ts';
import type { PackageInfo } from '../packages/package.ts';
import type { CodeQuery } from '../terminology/codes.ts';
import { terminologyOf } from '../terminology/terminology.ts';
import type { RuleContext } from './rule.ts';

function codesOf(item: InstanceNode | string): CodeQuery[] {
  if (typeof item === 'string') return [{ code: item }];
  if (item.value !== undefined) return [{ code: item.value }];
  return (item.type === 'CodeableConcept' ? item.all('coding') : [item]).flatMap((coding) => {
    const [system, code] = [coding.text('system'), coding.text('code')];
    return system === undefined || code === undefined ? [] : { system, code, version: coding.text('version') };
  });
}

/** Whether a coded value is in a value set, or why that cannot be told. */
export function membershipOf(
  item: InstanceNode | string,
  valueSet: string,
  from: PackageInfo | undefined,
  { library }: RuleContext,
): boolean | Message {
  const answers = codesOf(item).map((code) => terminologyOf(library).contains(valueSet, code, from));
  return answers.some(({ outcome }) => outcome === 'in') || (answers.find(({ missing }) => missing)?.missing ?? false);
}
