import type { CodeSystem, ValueSetExpansionContains } from 'fhir/r4';
import type { InstanceNode } from '../../formats/node.ts';
import { toJsonValue } from '../../formats/write.ts';
import { message } from '../../issue.ts';
import { splitCanonical, unversioned } from '../../packages/canonical.ts';
import { IndexedCodeSystem, type CodeSource } from '../../terminology/code-system.ts';
import { terminologyOf } from '../../terminology/terminology.ts';
import type { Check, RuleContext } from '../rule.ts';
import { packageOf, soundValue } from './canonicals.ts';
import { noteUnchecked, reportUnknownCode } from './codes.ts';
import { checkDeclarations, checkPropertyValue } from './concept-properties.ts';

const conceptsUnder = (holder: InstanceNode): InstanceNode[] =>
  holder.all('concept').flatMap((concept) => [concept, ...conceptsUnder(concept)]);

const sizeOf = (entries: readonly ValueSetExpansionContains[] = []): number =>
  entries.reduce((size, { contains }) => size + 1 + sizeOf(contains), 0);

/** Gives the code system that is supplemented, if it is loaded. */
function checkSupplement(
  codeSystem: InstanceNode,
  supplements: InstanceNode,
  context: RuleContext,
): CodeSource | undefined {
  const { url, version } = splitCanonical(supplements.value ?? '');
  const base = terminologyOf(context.library).codeSystem(url, version, packageOf(codeSystem, context));
  noteUnchecked(supplements, url, base, context);
  const [caseSensitive, meaning] = [codeSystem.child('caseSensitive'), codeSystem.child('hierarchyMeaning')];
  const isRedefined = meaning && (base?.resource?.hierarchyMeaning ?? meaning.value) !== meaning.value;
  for (const node of [caseSensitive, isRedefined ? meaning : undefined]) {
    if (node)
      context.report('error', node, message('supplement-redefines', { property: node.name }), {
        remedy: { kind: 'remove' },
      });
  }
  return base;
}

function checkContent(codeSystem: InstanceNode, concepts: readonly InstanceNode[], context: RuleContext): void {
  const [content, count] = [codeSystem.child('content'), codeSystem.child('count')];
  if (!content) return;
  if ((content.value === 'supplement') !== (codeSystem.child('supplements') !== undefined))
    context.report('error', content, message('supplement-content', {}));
  if (content.value === 'not-present' && concepts[0])
    context.report('error', concepts[0], message('concept-not-present', {}));
  if (content.value === 'complete' && !concepts[0]) context.report('warning', content, message('concept-none', {}));
  const [found, expected] = [Number(soundValue(count)), concepts.length];
  if (!count || Number.isNaN(found) || found === expected) return;
  if (content.value === 'complete' || found < expected) {
    const severity = content.value === 'complete' ? 'error' : 'warning';
    context.report(severity, count, message('concept-count', { found, expected }), {
      remedy: { kind: 'set', value: expected },
    });
  }
}

function checkImplicitValueSet(codeSystem: InstanceNode, count: number, context: RuleContext): void {
  const node = codeSystem.child('valueSet');
  const found = soundValue(node);
  const from = packageOf(codeSystem, context);
  const versions = found === undefined ? [] : context.library.versions('ValueSet', unversioned(found), from);
  const valueSet = versions.find((candidate) => candidate.package === from) ?? versions[0];
  if (!node || found === undefined || !valueSet || codeSystem.child('supplements')) return;
  const { compose, expansion } = valueSet.resource;
  const [only, ...others] = compose?.include ?? [];
  if (
    only &&
    others.length === 0 &&
    only.system === codeSystem.text('url') &&
    !only.concept &&
    !only.filter &&
    !only.valueSet &&
    (expansion ? sizeOf(expansion.contains) === count : true)
  )
    return;
  context.report('error', node, message('code-system-value-set', { found }));
}

export const checkCodeSystem: Check = (codeSystem, context) => {
  const concepts = conceptsUnder(codeSystem);
  const supplements = codeSystem.child('supplements');
  const declarations = checkDeclarations(codeSystem, context);
  const own =
    declarations.size > 0 && !supplements ? new IndexedCodeSystem(toJsonValue<CodeSystem>(codeSystem)) : undefined;
  const base = supplements && checkSupplement(codeSystem, supplements, context);
  checkContent(codeSystem, concepts, context);
  checkImplicitValueSet(codeSystem, concepts.length, context);
  const codes = new Set<string>();
  for (const concept of concepts) {
    const node = concept.child('code');
    const found = soundValue(node);
    if (node && found !== undefined) {
      if (codes.has(found)) context.report('error', node, message('concept-duplicate', { found }));
      else if (base?.test(found).outcome === 'out') reportUnknownCode('error', node, base, found, context);
      codes.add(found);
    }
    for (const property of concept.all('property')) checkPropertyValue(property, declarations, base ?? own, context);
  }
};
