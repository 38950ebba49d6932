import type { InstanceNode } from '../../formats/node.ts';
import { message } from '../../issue.ts';
import { nearMiss, didYouMean } from '../../near-miss.ts';
import { CORE_STRUCTURES, isAbsoluteUri } from '../../packages/canonical.ts';
import { CONCEPT_PROPERTIES, type CodeSource } from '../../terminology/code-system.ts';
import type { RuleContext } from '../rule.ts';
import { checkBinding } from '../terminology/bindings.ts';
import { containerOf } from '../terminology/coded-nodes.ts';
import { soundValue } from './canonicals.ts';
import { reportUnknownCode } from './codes.ts';

/** The properties that FHIR defines for any code system, with their types. */
export const STANDARD_PROPERTIES: ReadonlyMap<string | undefined, string> = new Map([
  ['status', 'code'],
  ['inactive', 'boolean'],
  ['effectiveDate', 'dateTime'],
  ['deprecated', 'dateTime'],
  ['deprecationDate', 'dateTime'],
  ['retirementDate', 'dateTime'],
  ['notSelectable', 'boolean'],
  ['parent', 'code'],
  ['child', 'code'],
  ['partOf', 'code'],
  ['synonym', 'code'],
  ['comment', 'string'],
  ['itemWeight', 'decimal'],
]);
/** Those whose value is another code of the same system. */
export const RELATIONS: ReadonlySet<string | undefined> = new Set(['parent', 'child', 'partOf', 'synonym']);

const VALUE_SET_URLS = [
  `${CORE_STRUCTURES}codesystem-property-valueset`,
  'http://hl7.org/fhir/6.0/StructureDefinition/extension-CodeSystem.property.valueSet',
];

const standardName = (uri: string | undefined): string | undefined =>
  uri?.startsWith(CONCEPT_PROPERTIES) ? uri.slice(CONCEPT_PROPERTIES.length) : undefined;

function checkMeaning(property: InstanceNode, context: RuleContext): void {
  const [uri, code = '', type] = ['uri', 'code', 'type'].map((name) => soundValue(property.child(name)));
  const name = standardName(uri);
  const expected = STANDARD_PROPERTIES.get(uri === undefined ? code : name);
  const on = (child: string): { range?: InstanceNode['range'] } => ({ range: property.child(child)?.range });
  if (expected && type && type !== expected) {
    const what = message('property-type', { property: name ?? code, expected, found: type });
    context.report(uri === undefined ? 'warning' : 'error', property, what, on('type'));
  }
  if (uri === undefined) return;
  const url = property.resource.text('url') ?? '#';
  const isFhirOwn = /^http:\/\/hl7\.org\/fhir\/[^/]+$/.test(url) || uri.startsWith(url);
  if (!isAbsoluteUri(uri))
    context.report('error', property, message('property-uri-relative', { found: uri }), on('uri'));
  else if (!expected && uri.includes('://hl7.org/fhir') && !isFhirOwn)
    context.report('error', property, message('property-uri-unknown', { found: uri }), on('uri'));
  else if (name && expected && code !== name && code !== 'deprecated' && STANDARD_PROPERTIES.has(code))
    context.report('error', property, message('property-code-mismatch', { expected: name, found: code }), on('code'));
}

/** Checks the properties that a code system declares, and gives them by code. */
export function checkDeclarations(codeSystem: InstanceNode, context: RuleContext): Map<string, InstanceNode> {
  const seen = { code: new Map<string, InstanceNode>(), uri: new Map<string, InstanceNode>() };
  for (const property of codeSystem.all('property')) {
    for (const name of ['code', 'uri'] as const) {
      const found = property.text(name);
      if (found === undefined) continue;
      if (!seen[name].has(found)) seen[name].set(found, property);
      else
        context.report('error', property, message('property-duplicate', { found, name }), {
          range: property.child(name)?.range,
        });
    }
    checkMeaning(property, context);
  }
  return seen.code;
}

/** `source` has the codes that a property may point to. */
export function checkPropertyValue(
  property: InstanceNode,
  declarations: ReadonlyMap<string, InstanceNode>,
  source: CodeSource | undefined,
  context: RuleContext,
): void {
  const [code, value] = [soundValue(property.child('code')), property.child('value')];
  if (code === undefined || value?.type === undefined) return;
  const declaration = declarations.get(code);
  if (!declaration) {
    const hint = didYouMean(nearMiss(code, declarations.keys()));
    return context.report('warning', property, message('property-undeclared', { found: code }), { hint });
  }
  const expected = declaration.text('type') ?? value.type;
  if (value.type !== expected)
    return context.report('error', value, message('property-type', { property: code, expected, found: value.type }), {
      range: value.propertyRange,
    });
  const valueSet = VALUE_SET_URLS.flatMap((url) => declaration.extensions(url))[0]?.text('value');
  if (valueSet !== undefined) {
    const binding = {
      valueSet,
      strength: 'required',
      from: undefined,
      container: containerOf(property.rootResource),
    } as const;
    checkBinding(value, binding, context);
    return;
  }
  const uri = declaration.text('uri');
  const isRelation = RELATIONS.has(standardName(uri));
  // R4 says that a code is one of the system's own, but many a property takes its codes from where its URI says.
  const isOwnCode = isRelation || (value.type === 'code' && uri === undefined && !STANDARD_PROPERTIES.has(code));
  const target = isOwnCode ? soundValue(value) : undefined;
  if (target !== undefined && source?.test(target).outcome === 'out')
    reportUnknownCode(
      isRelation || property.resource.child('supplements') ? 'error' : 'warning',
      value,
      source,
      target,
      context,
    );
}
