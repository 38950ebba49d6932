import type { CodeSystem } from 'fhir/r4';
import type { InstanceNode } from '../../formats/node.ts';
import { toJsonValue } from '../../formats/write.ts';
import { message } from '../../issue.ts';
import { splitCanonical, versionMatches } from '../../packages/canonical.ts';
import { IndexedCodeSystem, oidsOf, type CodeSource } from '../../terminology/code-system.ts';
import { terminologyOf } from '../../terminology/terminology.ts';
import type { Check, RuleContext } from '../rule.ts';
import { checkSystem } from '../terminology/codings.ts';
import { systemFault } from '../terminology/systems.ts';
import { definitionAt, packageOf, soundValue } from './canonicals.ts';
import { checkCitedCode, noteUnchecked } from './codes.ts';
import { checkFilter } from './value-set-filters.ts';

/** A code system that has a URL is never named by its OID. Gives whether this one is. */
function checkOid(node: InstanceNode, found: string, context: RuleContext): boolean {
  const { library } = context;
  if (!found.startsWith('urn:oid:') || library.resolve('CodeSystem', found)) return false;
  const expected =
    library.imported
      .flatMap(({ resources }) => resources)
      .find((resource) => resource.resourceType === 'CodeSystem' && oidsOf(resource).includes(found))?.url ??
    library.bundled.urlsNamed('CodeSystem', found)[0];
  if (expected === undefined) return false;
  const remedy = { kind: 'set', value: expected } as const;
  context.report('error', node, message('include-system-oid', { found, expected }), { remedy });
  return true;
}

/** Whether the system can be taken as written; if not, says why. */
function isSoundSystem(node: InstanceNode, written: string, context: RuleContext): boolean {
  const { version } = splitCanonical(written);
  if (written.startsWith('#')) context.report('error', node, message('include-system-local', { found: written }));
  else if (version && systemFault(written, context.library))
    context.report('error', node, message('include-system-versioned', { version }));
  else return !checkSystem(node, context) && !checkOid(node, written, context);
  return false;
}

/** The code system that a definition cites, unless only another version of it is loaded. */
export function citedSystem(
  at: InstanceNode,
  url: string,
  version: string | undefined,
  context: RuleContext,
): CodeSource | undefined {
  const contained = at.rootResource
    .all('contained')
    .find((node) => node.type === 'CodeSystem' && node.text('url') === url);
  if (contained) return new IndexedCodeSystem(toJsonValue<CodeSystem>(contained));
  const from = packageOf(at, context);
  const source = terminologyOf(context.library).codeSystem(url, version, from);
  return version === undefined || !source?.resource || versionMatches(version, source.version) ? source : undefined;
}

/** Whether an imported value set is this one, or imports it in turn. Another version of it is another value set. */
function leadsBack(imported: string, valueSet: InstanceNode, context: RuleContext): boolean {
  const [url, version] = [valueSet.text('url'), valueSet.text('version')];
  const from = packageOf(valueSet, context);
  const reached = new Set([imported]);
  for (const canonical of reached) {
    if (url !== undefined && (canonical === url || canonical === `${url}|${version}`)) return true;
    const { include = [], exclude = [] } =
      context.library.resolveExact('ValueSet', canonical, from)?.resource.compose ?? {};
    for (const next of [include, exclude].flat().flatMap((part) => part.valueSet ?? [])) reached.add(next);
  }
  return false;
}

function checkInclude(include: InstanceNode, context: RuleContext): void {
  const imports = include.all('valueSet');
  for (const node of imports) {
    const canonical = node.value ?? '';
    if (leadsBack(canonical, include.resource, context))
      context.report('warning', node, message('value-set-circular', { canonical }));
    else if (!canonical.includes('?fhir_vs')) definitionAt('ValueSet', node, context);
  }
  if (imports[1]) context.report('information', imports[1], message('include-intersection', {}));
  const node = include.child('system');
  const system = soundValue(node);
  if (!node || system === undefined || !isSoundSystem(node, system, context)) return;
  const source = citedSystem(include, system, include.text('version'), context);
  const codes = new Set<string | undefined>();
  for (const concept of include.all('concept')) {
    const found = concept.text('code');
    if (found !== undefined && codes.has(found))
      context.report('warning', concept, message('include-code-repeated', { found }), { remedy: { kind: 'remove' } });
    else if (source) checkCitedCode(concept, source, context);
    codes.add(found);
  }
  for (const filter of include.all('filter')) checkFilter(filter, source, context);
  if (codes.size > 0 || include.child('filter')) noteUnchecked(node, system, source, context);
}

export const checkValueSet: Check = (valueSet, context) => {
  for (const part of valueSet.child('compose')?.children ?? []) {
    if (part.name === 'include' || part.name === 'exclude') checkInclude(part, context);
  }
};
