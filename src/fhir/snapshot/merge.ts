import type { ElementDefinition, ElementDefinitionConstraint, Extension } from 'fhir/r4';
import { isChoiceKey } from '../json.ts';

const CHOICE_STEMS = ['fixed', 'pattern', 'defaultValue', 'minValue', 'maxValue'];
const PROSE = ['short', 'definition', 'comment', 'requirements', 'label', 'meaningWhenMissing'] as const;
/** Extensions that describe one definition, and say nothing of those derived from it. */
const NOT_INHERITED = /\/structuredefinition-(standards-status|normative-version|fmm|wg|summary|explicit-type-name)$/;
const CUMULATIVE = /\/(obligation|additional-binding|elementdefinition-(allowedUnits|question)|type-characteristics)$/;

function union<Item>(
  inherited: Item[] | undefined,
  added: Item[] | undefined,
  keyOf: (item: Item) => string,
): Item[] | undefined {
  if (!inherited || !added) return added ?? inherited;
  return [...new Map([...inherited, ...added].map((item) => [keyOf(item), item])).values()];
}

const asText = (item: unknown): string => JSON.stringify(item);

function mergeExtensions(inherited: Extension[] | undefined, added: Extension[] | undefined): Extension[] | undefined {
  const isKept = ({ url }: Extension): boolean =>
    !NOT_INHERITED.test(url) && (CUMULATIVE.test(url) || !added?.some((extension) => extension.url === url));
  const merged = union(inherited?.filter(isKept), added, asText);
  return merged?.length ? merged : undefined;
}

function mergeBinding(
  { binding: inherited }: ElementDefinition,
  { binding }: ElementDefinition,
): ElementDefinition['binding'] {
  if (!inherited || !binding) return binding ?? inherited;
  if (binding.valueSet === undefined || binding.valueSet === inherited.valueSet) {
    return { ...inherited, ...binding, extension: mergeExtensions(inherited.extension, binding.extension) };
  }
  // The old name and description spoke of the old value set; an upper bound still holds.
  const bounds = inherited.extension?.filter(({ url }) => url.endsWith('-maxValueSet'));
  return {
    ...binding,
    strength: binding.strength ?? inherited.strength,
    extension: mergeExtensions(bounds, binding.extension),
  };
}

const withoutKeys = (
  element: ElementDefinition,
  isDropped: (key: string, value: unknown) => boolean,
): ElementDefinition => ({
  ...Object.fromEntries(Object.entries(element).filter(([key, value]) => !isDropped(key, value))),
  path: element.path,
});

/** Lays one differential element over the element that it constrains. */
export function mergeElement(base: ElementDefinition, change: ElementDefinition, source: string): ElementDefinition {
  const changedKeys = Object.keys(change);
  const replacedStems = CHOICE_STEMS.filter((stem) => changedKeys.some((key) => isChoiceKey(key, stem)));
  const isOutdated = (key: string): boolean =>
    // A translation of the old text does not translate the new one.
    (key.startsWith('_') && changedKeys.includes(key.slice(1))) || replacedStems.some((stem) => isChoiceKey(key, stem));
  // Invariants add up: a profile cannot put another in the place of one that it inherits.
  const isAddition = ({ key, expression }: ElementDefinitionConstraint): boolean =>
    !base.constraint?.some((rule) => rule.key === key && rule.expression !== expression);
  const merged: ElementDefinition = {
    ...withoutKeys(base, isOutdated),
    ...change,
    base: base.base,
    sliceName: base.sliceName,
    extension: mergeExtensions(base.extension, change.extension),
    slicing: base.slicing && change.slicing ? { ...base.slicing, ...change.slicing } : (change.slicing ?? base.slicing),
    alias: union(base.alias, change.alias, String),
    condition: union(base.condition, change.condition, String),
    code: union(base.code, change.code, asText),
    example: union(base.example, change.example, asText),
    mapping: union(base.mapping, change.mapping, ({ identity, map }) => `${identity} ${map}`),
    constraint: union(
      base.constraint,
      change.constraint?.filter(isAddition).map((rule) => ({ source, ...rule })),
      ({ key }) => key,
    ),
    binding: mergeBinding(base, change),
  };
  for (const key of PROSE) {
    const text = change[key];
    if (text?.startsWith('...')) merged[key] = `${base[key] ?? ''} ${text.slice(3).trimStart()}`.trim();
  }
  return withoutKeys(merged, (_, value) => value === undefined);
}

/** What an element takes from the root of the extension that it is typed with. */
export function withExtensionRoot(
  element: ElementDefinition,
  root: ElementDefinition,
  source: string,
): ElementDefinition {
  const { short, _short, definition, _definition, comment, _comment, requirements, _requirements, alias, constraint } =
    root;
  const prose = { short, _short, definition, _definition, comment, _comment, requirements, _requirements, alias };
  const { min, max, isModifier, isModifierReason } = root;
  const narrowed = max !== undefined && max !== '*' && (element.max === '*' || Number(max) < Number(element.max));
  return mergeElement(
    { ...element, ...prose, mapping: undefined },
    {
      path: element.path,
      constraint,
      min: Math.max(min ?? 0, element.min ?? 0),
      max: narrowed ? max : element.max,
      ...(isModifier && { isModifier, isModifierReason }),
    },
    source,
  );
}
