import type { StructureDefinition, StructureDefinitionContext } from 'fhir/r4';
import { shapeOf } from '../../elements/shape.ts';
import type { Structure, Structures } from '../../elements/structure.ts';
import { fhirPath } from '../../fhirpath/evaluate.ts';
import type { InstanceNode } from '../../formats/node.ts';
import { message } from '../../issue.ts';
import { cached, memoised } from '../../memo.ts';
import { CORE_STRUCTURES, unversioned } from '../../packages/canonical.ts';
import { extensionOf } from '../../packages/extensions.ts';
import { Pending } from '../../pending.ts';
import { condition } from '../invariants/condition.ts';
import type { RuleContext } from '../rule.ts';

/** R5's abstract types, which the extensions pack names for R4 too. */
const CANONICAL_INTERFACES = ['CanonicalResource', 'MetadataResource'];

const ANYWHERE = ['Element', 'Base', 'Any'];

/** R4's own definitions put these extensions where their contexts do not allow them. */
const CONTEXT_ERRATA: ReadonlyMap<string, string> = new Map([
  [`${CORE_STRUCTURES}regex`, 'ElementDefinition.type'],
  [`${CORE_STRUCTURES}structuredefinition-fhir-type`, 'ElementDefinition.type'],
  [`${CORE_STRUCTURES}structuredefinition-normative-version`, 'Element'],
  [`${CORE_STRUCTURES}capabilitystatement-expectation`, 'Element'],
  [`${CORE_STRUCTURES}capabilitystatement-prohibited`, 'Element'],
]);

/** An extension, or one of its contexts, may be kept for some releases of FHIR. */
function isForR4(holder: StructureDefinition | StructureDefinitionContext): boolean {
  const use = extensionOf(holder, 'version-specific-use');
  const release = (name: string): number => parseFloat(extensionOf(use, name)?.valueCode ?? '4.0');
  return !use || (release('startFhirVersion') <= 4 && release('endFhirVersion') >= 4);
}

/** Every name by which a context may designate a node: its types, and its paths from each ancestor's types. */
function namesOf(node: InstanceNode, context: RuleContext): Set<string> {
  const structure = context.structures.type(node.type ?? '');
  const names = new Set(structure?.lineage.map(({ type }) => type));
  const fields = structure && node.resourceType !== undefined ? shapeOf(structure).properties : undefined;
  if (fields?.has('url') && fields.has('status') && (fields.has('version') || fields.has('publisher')))
    CANONICAL_INTERFACES.forEach((name) => names.add(name));
  if (node.type === 'NamingSystem') CANONICAL_INTERFACES.forEach((name) => names.add(name));
  if (!node.parent) return structure ? names : names.add(node.type?.replace(/.*\//, '') ?? '');
  for (const path of namesOf(node.parent, context)) {
    for (const step of [node.stem, node.name, `${node.stem}[x]`]) names.add(`${path}.${step}`);
    // A nested item is also the element whose content it repeats.
    const referenced =
      node.type === 'BackboneElement'
        ? context.structures.type(path.split('.', 1)[0] ?? '')?.element(`${path}.${node.stem}`)?.referenced
        : undefined;
    if (referenced) names.add(referenced.id);
  }
  return names;
}

const placeOf = (node: InstanceNode): string => `${node.parent ? placeOf(node.parent) : ''} ${node.name}:${node.type}`;
const namesByPlace = memoised((_: Structures) => new Map<string, Set<string>>());

const isNamed = (node: InstanceNode, name: string, context: RuleContext): boolean =>
  cached(namesByPlace(context.structures), placeOf(node), () => namesOf(node, context)).has(name);

function isSelectedBy(expression: string, holder: InstanceNode, context: RuleContext): boolean {
  try {
    const select = fhirPath(expression);
    for (let from: InstanceNode | undefined = holder; from; from = from.parent) {
      if (
        select({ host: context.host, context: from }).some(
          (item) => item === holder || (item === true && from === holder),
        )
      )
        return true;
    }
    return false;
  } catch (error) {
    if (error instanceof Pending) throw error;
    // A faulty expression is the definition's defect, and rules nothing out.
    return true;
  }
}

function allows(
  { type, expression = '' }: StructureDefinitionContext,
  holder: InstanceNode,
  context: RuleContext,
): boolean {
  if (type === 'fhirpath') return isSelectedBy(expression, holder, context);
  if (type === 'extension') {
    const [url, part] = unversioned(expression).split('#');
    const outer = holder.type === 'Extension' ? holder : holder.parent;
    if (outer?.type !== 'Extension') return false;
    return part ? outer.text('url') === part && outer.parent?.text('url') === url : outer.text('url') === url;
  }
  const path = expression.replace(/^.*#/, '').replace(/:[^.]*/g, '');
  if (!ANYWHERE.includes(path) && path !== holder.type && !isNamed(holder, path, context)) return false;
  const [profileUrl] = expression.includes('#') ? expression.split('#') : [];
  const profile = profileUrl
    ? context.structures.usable(context.library.resolve('StructureDefinition', profileUrl))
    : undefined;
  return (
    !profile ||
    profile.type !== holder.resource.type ||
    context.trial(holder.resource, profile.root).errors.length === 0
  );
}

/** A value given in an element definition stands for one elsewhere, whose context is not known here. */
function isInSpecimen({ parent, stem }: InstanceNode): boolean {
  if (!parent) return false;
  return (
    (parent.type === 'ElementDefinition' && ['example', 'fixed', 'pattern'].includes(stem)) || isInSpecimen(parent)
  );
}

export function checkContext(
  extension: InstanceNode,
  holder: InstanceNode,
  structure: Structure,
  context: RuleContext,
): void {
  const { definition, root: element, name, url } = structure;
  if (!isForR4(definition))
    return context.report('error', extension, message('extension-other-release', { name }), { element });
  const isAllowedBy = (contexts: readonly StructureDefinitionContext[] = []): boolean =>
    contexts.some((one) => allows(one, holder, context) && isForR4(one));
  // Contexts have moved between releases of HL7's extensions; what R4 itself allowed stays allowed.
  const erratum = CONTEXT_ERRATA.get(url);
  const isAllowedByCore = (): boolean =>
    (erratum !== undefined && allows({ type: 'element', expression: erratum }, holder, context)) ||
    context.library
      .versions('StructureDefinition', url)
      .some((other) => other.package.origin === 'standard' && isAllowedBy(other.resource.context));
  if (definition.context?.length && !isAllowedBy(definition.context) && !isAllowedByCore() && !isInSpecimen(holder)) {
    const expected = definition.context
      .filter(isForR4)
      .map(({ expression }) => expression)
      .join(', ');
    const found = holder.location.replace(/\[\d+\]/g, '');
    return context.report('error', extension, message('extension-context', { name, found, expected }), { element });
  }
  for (const expression of definition.contextInvariant ?? []) {
    const outcome = condition(expression)(holder, context, { extension });
    if (typeof outcome === 'object')
      context.report(
        'unchecked',
        extension,
        message('invariant-unchecked', { key: name, reason: outcome, expression }),
        { element },
      );
    else if (outcome !== true)
      context.report('error', extension, message('extension-context-invariant', { name, expression }), { element });
  }
}
