import type { ElementNode, ElementType } from '../../elements/element-node.ts';
import { asList, choiceOf, isRecord, type Json } from '../../json.ts';
import { CORE_STRUCTURES, unversioned } from '../../packages/canonical.ts';
import { terminologyOf } from '../../terminology/terminology.ts';
import { entriesOf, jsonPrint, type Aspect } from '../aspects.ts';
import { supplierOf } from '../links.ts';
import type { BindingView } from '../rules.ts';

/** Whether whatever meets one element's rule is sure to meet the other's. When in doubt, it is not. */
type Implication = (one: ElementNode, other: ElementNode) => boolean;

const STRENGTHS = ['example', 'preferred', 'extensible', 'required'];
const SLICING_RULES = ['open', 'openAtEnd', 'closed'];

/** Whether each of an element's profiles is, or derives from, one of those allowed. */
function areWithin(node: ElementNode, profiles: readonly string[], allowed: readonly string[]): boolean {
  const urls = allowed.map(unversioned);
  if (urls.length === 0 || urls.includes(`${CORE_STRUCTURES}Resource`)) return true;
  const { structure } = node;
  const isAllowed = (profile: string): boolean => {
    if (urls.includes(unversioned(profile))) return true;
    const baseType = supplierOf(structure.library, profile, structure.package)?.type;
    const found = structure.resolve(profile) ?? (baseType ? structure.typeNamed(baseType) : undefined);
    return urls.some((url) => found?.isA(url));
  };
  return profiles.length > 0 && profiles.every(isAllowed);
}

function typeImplies(node: ElementNode, type: ElementType, allowed: ElementType): boolean {
  const { aggregation = [], versioning = 'either' } = allowed.definition;
  return (
    (type.code === allowed.code ||
      (!node.isChoice && node.structure.typeNamed(type.code)?.isA(allowed.code) === true)) &&
    areWithin(node, type.profiles, allowed.profiles) &&
    areWithin(node, type.targetProfiles, allowed.targetProfiles) &&
    (aggregation.length === 0 || type.definition.aggregation?.every((mode) => aggregation.includes(mode)) === true) &&
    (versioning === 'either' || versioning === type.definition.versioning)
  );
}

/** Whether a value has all that a pattern has. */
function contains(value: Json | undefined, pattern: Json | undefined): boolean {
  if (Array.isArray(pattern)) return pattern.every((wanted) => asList(value).some((item) => contains(item, wanted)));
  if (!isRecord(pattern)) return value === pattern;
  return isRecord(value) && Object.entries(pattern).every(([key, wanted]) => contains(value[key], wanted));
}

const valueImplies: Implication = ({ fixed, pattern }, other) => {
  const value = (fixed ?? pattern)?.value;
  if (!other.fixed) return !other.pattern || contains(value, other.pattern.value);
  return (
    value !== undefined &&
    (fixed !== undefined || !isRecord(value)) &&
    jsonPrint(value) === jsonPrint(other.fixed.value)
  );
};

/** Numbers and dates are ordered as they are written; quantities, only in the same unit. */
function isAtMost(low: Json, high: Json): boolean {
  if (isRecord(low) && isRecord(high)) return low.code === high.code && isAtMost(low.value ?? null, high.value ?? null);
  if (typeof low === 'number' && typeof high === 'number') return low <= high;
  return typeof low === 'string' && typeof high === 'string' && low <= high;
}

const limit =
  (read: (node: ElementNode) => Json | undefined, isMaximum: boolean): Implication =>
  (one, other) => {
    const [own, bound] = [read(one), read(other)];
    return bound === undefined || (own !== undefined && (isMaximum ? isAtMost(own, bound) : isAtMost(bound, own)));
  };

export function bindingsOf(node: ElementNode, aspect: Aspect): BindingView[] {
  const entries = entriesOf(node).get(aspect) ?? [];
  return entries.flatMap(({ value }) => (value.kind === 'binding' ? [value.binding] : []));
}

/** The codes of an element's value set, if they are all known. */
export function codesOf({ definition: { binding }, structure }: ElementNode): Set<string> | undefined {
  if (!binding?.valueSet) return undefined;
  const options = { from: structure.package, container: structure.definition };
  const { codes, isComplete } = terminologyOf(structure.library).expand(binding.valueSet, options);
  return isComplete ? new Set(codes.map(({ system, code }) => `${system}#${code}`)) : undefined;
}

/** Equal for two bindings to value sets that are defined alike, whatever their versions. */
export function valueSetPrint({ definition: { binding }, structure }: ElementNode): string {
  const canonical = binding?.valueSet ?? '';
  const compose = structure.library.resolve('ValueSet', canonical, structure.package)?.resource.compose;
  const isLabel = (key: string): boolean => ['display', 'designation', 'extension'].includes(key);
  return unversioned(canonical) + JSON.stringify(compose, (key, inner: unknown) => (isLabel(key) ? undefined : inner));
}

const bindingImplies: Implication = (one, other) => {
  const strengthOf = ({ definition }: ElementNode): number =>
    STRENGTHS.indexOf(definition.binding?.strength ?? 'example');
  if (strengthOf(other) <= 0) return true;
  if (strengthOf(one) < strengthOf(other)) return false;
  if (valueSetPrint(one) === valueSetPrint(other)) return true;
  const [own, allowed] = [codesOf(one), codesOf(other)];
  return own !== undefined && allowed !== undefined && [...own].every((code) => allowed.has(code));
};

/** An open, unordered slicing asks for nothing by itself; but other discriminators sort the items another way. */
const slicingImplies: Implication = ({ definition: { slicing: own } }, { definition: { slicing } }) => {
  const rank = (of: typeof own): number => SLICING_RULES.indexOf(of?.rules ?? 'open');
  const sorting = (of: typeof own): string | undefined =>
    of?.discriminator
      ?.map(({ type, path }) => `${type === 'pattern' ? 'value' : type} ${path}`)
      .sort()
      .join();
  const sortsAlike = !own || !slicing || sorting(own) === sorting(slicing);
  return sortsAlike && rank(own) >= rank(slicing) && (own?.ordered === true || !slicing?.ordered);
};

const hasAll =
  (aspect: Aspect): Implication =>
  (one, other) => {
    const prints = (node: ElementNode): string[] => (entriesOf(node).get(aspect) ?? []).map(({ print }) => print);
    return prints(other).every((print) => prints(one).includes(print));
  };

/** An aspect that is not here, invariants aside, is wording. */
export const IMPLICATIONS: Partial<Record<Aspect, Implication>> = {
  cardinality: (one, other) => one.min >= other.min && one.max <= other.max,
  type: (one, other) => one.types.every((type) => other.types.some((allowed) => typeImplies(one, type, allowed))),
  contentReference: hasAll('contentReference'),
  binding: bindingImplies,
  additionalBinding: hasAll('additionalBinding'),
  slicing: slicingImplies,
  fixed: valueImplies,
  pattern: valueImplies,
  defaultValue: hasAll('defaultValue'),
  minValue: limit(({ definition }) => choiceOf(definition, 'minValue')?.value, false),
  maxValue: limit(({ definition }) => choiceOf(definition, 'maxValue')?.value, true),
  maxLength: limit(({ definition }) => definition.maxLength, true),
  regex: hasAll('regex'),
  mustSupport: (one, other) => one.definition.mustSupport === true || !other.definition.mustSupport,
  obligation: hasAll('obligation'),
  isModifier: (one, other) => one.definition.isModifier === true || !other.definition.isModifier,
};
