import type { ElementDefinitionSlicing, ElementDefinitionSlicingDiscriminator } from 'fhir/r4';
import { asList, isChoiceKey, isRecord, type Json } from '../json.ts';
import { memoised } from '../memo.ts';
import { unversioned } from '../packages/canonical.ts';
import type { ElementNode, ElementType } from './element-node.ts';

export type PathStep =
  | { readonly kind: 'child'; readonly name: string }
  | { readonly kind: 'extension'; readonly url: string }
  | { readonly kind: 'type'; readonly type: string }
  | { readonly kind: 'resolve' };

/** What a slice asks of the values at a discriminator's path. */
export type Expectation =
  /** Each of `all` is matched by some value, and one of `any` is, if it has any. */
  | { readonly kind: 'values'; readonly all: readonly Json[]; readonly any: readonly Json[] }
  | { readonly kind: 'binding'; readonly element: ElementNode; readonly valueSet: string }
  | { readonly kind: 'exists'; readonly exists: boolean }
  | { readonly kind: 'types'; readonly types: readonly string[] }
  | { readonly kind: 'conforms'; readonly elements: readonly ElementNode[] }
  | { readonly kind: 'unavailable'; readonly missing: string };

export interface SliceTest {
  readonly path: string;
  readonly steps: readonly PathStep[];
  readonly expectation: Expectation;
}

/** Where a path has led in the definitions: to an element, or inside a fixed value or pattern. */
interface Cursor {
  readonly element?: ElementNode;
  readonly value?: Json;
  readonly type?: string;
  readonly missing?: string;
  /** Reached through an optional slice, or through one of several profiles. */
  readonly isOptional?: boolean;
}

const STEP =
  /(?:^|\.)\s*(?:\$this|resolve\(\)|extension\(\s*['"]([^'"]*)['"]\s*\)|extension\.where\(\s*url\s*=\s*'([^']*)'\s*\)|(?:ofType|as)\(\s*(?:FHIR\.)?(\w+)\s*\)|`?(\w+)`?(?:\[x\])?(?![\w(]))/y;

/** Reads the restricted FHIRPath of a discriminator; undefined if it goes beyond it. */
export function parseDiscriminatorPath(written: string): PathStep[] | undefined {
  const path = written.trim().replace(/\s+as\s+(\w+)$/, '.ofType($1)');
  const steps: PathStep[] = [];
  for (STEP.lastIndex = 0; STEP.lastIndex < path.length;) {
    const found = STEP.exec(path);
    if (!found) return undefined;
    const [text, url = found[2], , type, name] = found;
    if (url !== undefined) steps.push({ kind: 'extension', url });
    else if (type) steps.push({ kind: 'type', type });
    else if (name && !(steps.length === 0 && /^[A-Z]/.test(name))) steps.push({ kind: 'child', name });
    else if (text.endsWith('resolve()')) steps.push({ kind: 'resolve' });
  }
  return steps;
}

/** The URL that a slice of extensions stands for. */
export function extensionUrlOf(slice: ElementNode): string | undefined {
  const [type] = slice.types;
  const stated = slice.ownChildren.find(({ name }) => name === 'url');
  const url = (stated?.fixed ?? stated?.pattern)?.value;
  if (typeof url === 'string') return url;
  const [profile] = type?.code === 'Extension' && type.profiles.length === 1 ? type.profiles : [];
  const inherited = profile && slice.typeRoot()?.child('url')?.fixed?.value;
  return typeof inherited === 'string' ? inherited : profile && unversioned(profile);
}

const withSlices = (element: ElementNode, isOptional: boolean | undefined, type?: string): Cursor[] => [
  { element, isOptional, type },
  ...element.slices.flatMap((slice) => (slice.max === 0 ? [] : withSlices(slice, isOptional || slice.min === 0, type))),
];

function insideValue(value: Json | undefined, name: string, isOptional: boolean | undefined): Cursor[] {
  if (!isRecord(value)) return [];
  return Object.keys(value).flatMap((key) =>
    key === name || isChoiceKey(key, name) ? asList(value[key]).map((inner) => ({ value: inner, isOptional })) : [],
  );
}

function profilesOf(element: ElementNode, canonicals: readonly string[], isOptional: boolean | undefined): Cursor[] {
  return canonicals.map((canonical) => {
    const root = element.structure.resolve(canonical)?.root;
    return root ? { element: root, isOptional: isOptional || canonicals.length > 1 } : { missing: canonical };
  });
}

/** A type's profile may stand for one element of that profile rather than for its root. */
function typeProfilesOf(
  element: ElementNode,
  types: readonly ElementType[],
  isOptional: boolean | undefined,
): Cursor[] {
  const roots = types.flatMap((type) => element.profileRoots(type));
  const canonicals = types.flatMap(({ profiles }) => profiles);
  return profilesOf(element, canonicals, isOptional).map((cursor, at) => ({ ...cursor, element: roots[at] }));
}

function intoChild({ element, value, type, isOptional }: Cursor, name: string): Cursor[] {
  if (!element) return insideValue(value, name, isOptional);
  const url = name === 'url' && element.types[0]?.code === 'Extension' ? extensionUrlOf(element) : undefined;
  if (url !== undefined) return [{ value: url, isOptional }];
  const types = element.types.filter(({ code }) => type === undefined || code === type);
  const holders = [{ element, isOptional }, ...typeProfilesOf(element, types, isOptional)];
  return holders.flatMap((holder): Cursor[] => {
    if (!holder.element) return [holder];
    const child = holder.element.child(name, holder.element === element ? type : undefined);
    return [
      ...insideValue((holder.element.fixed ?? holder.element.pattern)?.value, name, holder.isOptional),
      ...(child ? withSlices(child, holder.isOptional, child.typeNamed(name)?.code) : []),
    ];
  });
}

function advance(cursor: Cursor, step: PathStep): Cursor[] {
  const { element, isOptional, missing } = cursor;
  if (missing) return [cursor];
  if (step.kind === 'child') return intoChild(cursor, step.name);
  if (step.kind === 'extension') {
    const slices = intoChild(cursor, 'extension').flatMap((list) => list.element?.slices ?? []);
    return slices.flatMap((slice) => (extensionUrlOf(slice) === step.url ? { element: slice, isOptional } : []));
  }
  if (step.kind === 'resolve')
    return element
      ? profilesOf(
          element,
          element.types.flatMap(({ targetProfiles }) => targetProfiles),
          isOptional,
        )
      : [];
  if (!element?.parent) return [cursor];
  return element.types.some(({ code }) => code === step.type || code === 'Resource')
    ? [{ ...cursor, type: step.type, isOptional: element.isChoice ? false : isOptional }]
    : [];
}

const isConstrained = (element: ElementNode): boolean =>
  element.subtree().some(({ fixed, pattern }) => fixed ?? pattern);

function valueExpectation(cursors: readonly Cursor[]): Expectation | undefined {
  const withRoots = cursors.flatMap((cursor) => {
    const { element, isOptional } = cursor;
    return element ? [cursor, ...typeProfilesOf(element, element.types, isOptional)] : [cursor];
  });
  const valuesOf = (isOptional: boolean): Json[] =>
    withRoots.flatMap((cursor) => {
      const value = cursor.value ?? (cursor.element?.fixed ?? cursor.element?.pattern)?.value;
      return value !== undefined && (cursor.isOptional ?? false) === isOptional ? [value] : [];
    });
  const [all, any] = [valuesOf(false), valuesOf(true)];
  if (all.length > 0 || any.length > 0) return { kind: 'values', all, any: all.length > 0 ? [] : any };
  const elements = withRoots.flatMap(({ element }) => element ?? []);
  const element = elements.findLast(
    ({ definition: { binding } }) => binding?.strength === 'required' && binding.valueSet,
  );
  const constrained = elements.find(isConstrained);
  // An inherited binding is shared by all the slices; what is fixed further down then tells them apart.
  if (constrained && !element?.differential?.binding) return { kind: 'conforms', elements: [constrained] };
  const valueSet = element?.definition.binding?.valueSet;
  return element && valueSet ? { kind: 'binding', element, valueSet } : undefined;
}

function typeExpectation(cursors: readonly Cursor[]): Expectation | undefined {
  const roots = cursors.flatMap(({ element }) => (element && !element.parent ? element.structure.type : []));
  const element = cursors.findLast((cursor) => cursor.element && !cursor.isOptional)?.element;
  const typesOf = (holder: ElementNode): string[] =>
    holder.types.flatMap((type) => {
      const profiled =
        type.code === 'Resource' ? holder.profileRoots(type).flatMap((root) => root?.structure.type ?? []) : [];
      return profiled.length > 0 ? profiled : type.code;
    });
  // A choice left open but for one type slice is told apart by that slice.
  const narrowed =
    element && element.types.length > 1 && element.slices.length > 0 ? element.slices : element && [element];
  const types = roots.length > 0 ? roots : narrowed?.flatMap(typesOf);
  return types?.length ? { kind: 'types', types } : undefined;
}

function expectationOf(
  type: ElementDefinitionSlicingDiscriminator['type'],
  cursors: readonly Cursor[],
  slice: ElementNode,
): Expectation | undefined {
  const elements = cursors.flatMap(({ element }) => element ?? []);
  const [first] = elements;
  // A prohibited slice still has to recognise the items that it prohibits.
  if (first?.max === 0 && first !== slice) return { kind: 'exists', exists: false };
  if (type === 'value' || type === 'pattern') return valueExpectation(cursors);
  if (type === 'type') return typeExpectation(cursors);
  if (type === 'exists') {
    return cursors.some(({ element, value }) => value !== undefined || (element?.min ?? 0) > 0)
      ? { kind: 'exists', exists: true }
      : undefined;
  }
  const missing = first?.types
    .flatMap(({ profiles }) => profiles)
    .find((canonical) => !first.structure.resolve(canonical));
  if (missing) return { kind: 'unavailable', missing };
  if (!first?.parent) return first && { kind: 'conforms', elements };
  // The profiles alone decide: what the slice asks beyond them is then required of its members.
  const roots = first.types.flatMap((one) => first.profileRoots(one).flatMap((root) => root ?? []));
  if (roots.length > 0 && first.types.every(({ profiles }) => profiles.length > 0))
    return { kind: 'conforms', elements: roots };
  return roots.length > 0 || first.ownChildren.length > 0 ? { kind: 'conforms', elements: [first] } : undefined;
}

/** The slicing that sorts items among an element's slices. Re-slices use the discriminators of the nearest one. */
export function slicingOf(sliced: ElementNode): ElementDefinitionSlicing | undefined {
  if (sliced.definition.slicing || !sliced.sliced) return sliced.definition.slicing;
  return { discriminator: slicingOf(sliced.sliced)?.discriminator, rules: 'open' };
}

/** The tests that put an item in a slice. With none, the discriminators say nothing of it. May throw `Pending`. */
export const testsOf = memoised((slice: ElementNode): readonly SliceTest[] => {
  const discriminators = (slice.sliced && slicingOf(slice.sliced)?.discriminator) ?? [];
  return discriminators.flatMap(({ type, path }): SliceTest[] => {
    const steps = parseDiscriminatorPath(path ?? '');
    if (!steps) return [];
    const cursors = steps.reduce(
      (reached: Cursor[], step) => reached.flatMap((cursor) => advance(cursor, step)),
      [{ element: slice }],
    );
    const missing = cursors.find((cursor) => cursor.missing)?.missing;
    const expectation = expectationOf(type, cursors, slice) ?? (missing ? { kind: 'unavailable', missing } : undefined);
    return expectation ? [{ path, steps, expectation }] : [];
  });
});
