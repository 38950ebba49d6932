import type { InstanceNode } from '../../formats/node.ts';
import { message } from '../../issue.ts';
import { splitCanonical } from '../../packages/canonical.ts';
import { terminologyOf } from '../../terminology/terminology.ts';
import type { Check, RuleContext } from '../rule.ts';
import { checkIsValueSet, packageOf, soundValue } from './canonicals.ts';
import { checkCitedCode, noteUnchecked } from './codes.ts';
import { citedSystem } from './value-set.ts';

/** The codes of one side of a group, against their code system and the map's value set for that side. */
function checkSide(
  group: InstanceNode,
  side: 'source' | 'target',
  entries: readonly InstanceNode[],
  context: RuleContext,
): void {
  const node = group.child(side);
  const written = soundValue(node);
  if (!node || written === undefined) return;
  const { url: system, version = group.text(`${side}Version`) } = splitCanonical(written);
  const [valueSet, from] = [soundValue(group.resource.child(side)), packageOf(group, context)];
  const scope = valueSet === undefined ? undefined : context.library.resolve('ValueSet', valueSet, from)?.resource;
  const scopeVersion = scope?.compose?.include?.find((include) => include.system === system)?.version;
  const source = citedSystem(group, system, version ?? scopeVersion, context);
  noteUnchecked(node, system, source, context);
  for (const entry of entries) {
    const concept = source && checkCitedCode(entry, source, context);
    if (!concept || valueSet === undefined) continue;
    const { code } = concept;
    if (terminologyOf(context.library).contains(valueSet, { system, code }, from).outcome === 'out')
      context.report(
        'error',
        entry.child('code') ?? entry,
        message('map-code-outside-scope', { found: code, valueSet }),
      );
  }
}

export const checkConceptMap: Check = (map, context) => {
  for (const scope of ['sourceUri', 'targetUri']) checkIsValueSet(map.child(scope), context);
  for (const group of map.all('group')) {
    const elements = group.all('element');
    checkSide(group, 'source', elements, context);
    checkSide(
      group,
      'target',
      elements.flatMap((element) => element.all('target')),
      context,
    );
  }
};
