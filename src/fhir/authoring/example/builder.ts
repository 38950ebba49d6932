import type { ElementNode } from '../../elements/element-node.ts';
import type { Field, Shape } from '../../elements/shape.ts';
import { isPrimitiveType } from '../../formats/primitive-types.ts';
import { message } from '../../issue.ts';
import { asList, isRecord, type Json, type JsonRecord } from '../../json.ts';
import { mapTogether } from '../../pending.ts';
import { areCompatible, mergePatterns } from '../edits/patterns.ts';
import { discriminatorPaths, isClosed, isResourceShape, pathsThrough, prescribedValue } from '../field-rules.ts';
import { unloadedExtensionUrl, type Path } from '../field-rules.ts';
import { headerOf, seed } from '../seed.ts';
import { PLACEHOLDER } from './codes.ts';
import { Part } from './part.ts';
import { primitiveValue } from './primitives.ts';
import { sampleCode, sampleOf } from './samples.ts';
import {
  contradictionOf,
  isBareExtension,
  isHousekeeping,
  isProfiled,
  isWanted,
  leadsToMustSupport,
} from './selection.ts';
import { typesByPreference, type Depth } from './selection.ts';

/** What is asked of a part, besides what its own definition says. */
export interface Request {
  readonly depth: Depth;
  readonly language: string;
  /** Codes to try first. */
  readonly wishes: readonly string[];
  readonly type?: string;
  /** The root of one more profile to meet. */
  readonly profile?: ElementNode;
  /** From a pattern above. */
  readonly prescribed?: Json;
  /** From a sample: the profiles prevail. `true` on anything but a boolean only asks for the element. */
  readonly suggested?: Json;
  /** The discriminators that go through the part. */
  readonly paths?: readonly Path[];
}

/** A profile may require itself without end. */
const MAX_NESTING = 24;

const recordOf = (value: Json | undefined): JsonRecord => (isRecord(value) ? value : {});
const inherited = ({ depth, language, wishes }: Request): Request => ({ depth, language, wishes });
const placeholderIn = (part: Part): Part | undefined => part.subtree().find(({ placeholder }) => placeholder);

/** Where a type names several profiles, the first that is loaded. */
const withAlternatives = (shape: Shape): Shape =>
  shape.alternatives.reduce((refined, { element, type }) => {
    const root = element.profileRoots(type).find((candidate) => candidate?.structure.type === shape.type);
    return root ? refined.refine(root) : refined;
  }, shape);

/** Makes an item for a field of `parent`, without adding it. Undefined if the field allows no type. */
export function buildItem(parent: Part, field: Field, request: Request): Part | undefined {
  const type = request.type ?? typesByPreference(field)[0];
  if (type === undefined || parent.ancestors.length > MAX_NESTING) return undefined;
  const typeSlice = field.name === field.stem ? undefined : field.slices.find(({ types }) => types.includes(type));
  const own = typeSlice ?? field;
  const shape = request.profile ? own.shape(type).refine(request.profile) : withAlternatives(own.shape(type));
  const part = new Part(shape, own, parent);
  part.isDiscriminating = (request.paths ?? []).length > 0;
  fillPart(part, { ...request, paths: [...(request.paths ?? []), ...discriminatorPaths(own)] });
  return part;
}

function fillPrimitive(part: Part, request: Request): void {
  const suggested = request.suggested === true ? undefined : request.suggested;
  const isCodeOfParent = part.stem === 'code' && suggested !== undefined;
  const wished = typeof suggested === 'string' ? suggested : undefined;
  part.value = part.prescribed ?? (isCodeOfParent ? undefined : sampleCode(part, wished, request));
  part.value ??= primitiveValue(part, suggested, request.language);
}

/** What a resource says of itself, and the URL of an extension that is not loaded. */
function headerFor(part: Part): JsonRecord {
  const url = unloadedExtensionUrl(part.shape);
  if (url !== undefined) {
    part.placeholder = message('example-definition-unknown', { source: url });
    return { url, valueString: PLACEHOLDER };
  }
  const profile = isResourceShape(part.shape) && part.shape.profile;
  return profile ? { meta: headerOf(profile).meta } : {};
}

/** Gives a part its value or its children. */
export function fillPart(part: Part, asked: Request): void {
  const { shape } = part;
  const own = prescribedValue(shape);
  part.prescribed = own === undefined ? asked.prescribed : mergePatterns(asked.prescribed, own);
  if (isPrimitiveType(part.type)) fillPrimitive(part, asked);
  else if (shape.elements.some(({ fixed }) => fixed)) part.value = own;
  if (part.value !== undefined && !isPrimitiveType(part.type)) return;

  const isResource = isResourceShape(shape);
  const request = isResource && part.parent ? { ...asked, depth: nestedDepth(part, asked.depth) } : asked;
  const prescribed = recordOf(mergePatterns(headerFor(part), recordOf(part.prescribed)));
  const suggested = {
    id: isResource ? 'example' : undefined,
    ...sampleOf(part, request),
    ...recordOf(request.suggested),
  };
  const aggregations = shape.elements.flatMap(({ types }) =>
    types.flatMap((type) => type.definition.aggregation ?? []),
  );
  part.needsTarget =
    part.type === 'Reference' &&
    ((request.paths ?? []).some(([step]) => step?.kind === 'resolve') ||
      aggregations.some((mode) => mode === 'contained'));
  mapTogether(shape.fields, (field) => fillField(part, field, { ...request, prescribed, suggested }));
  if (!isPrimitiveType(part.type) && !isResource) giveContent(part, request);
}

/** The resources of a bundle would make it endless. Only the first, which leads to the others, has more than it must. */
function nestedDepth(part: Part, depth: Depth): Depth {
  const isFirstEntry = part.parent?.parent?.all(part.parent.stem).length === 0;
  return isFirstEntry && depth !== 'required' ? 'must-support' : 'required';
}

/** Adds an optional item, unless only a placeholder could fill it and nobody must support it. */
function addOptional(part: Part, field: Field, request: Request): boolean {
  const item = buildItem(part, field, request);
  const unknown = item && !leadsToMustSupport(field) ? placeholderIn(item)?.placeholder : undefined;
  const reason = contradictionOf(field, part) ?? unknown;
  if (reason)
    part.omissions = [...part.omissions, message('example-left-out', { element: part.pathTo(field), reason })];
  else if (item) part.add(item);
  return item !== undefined && !reason;
}

/** `request` holds the values and paths of `part`. */
function fillField(part: Part, field: Field, request: Request): void {
  if (field.max === 0) return;
  const [prescribed, suggested] = [recordOf(request.prescribed), recordOf(request.suggested)];
  const typeIn = (record: JsonRecord): string | undefined =>
    field.types.find((type) => record[field.propertyName(type)] !== undefined);
  const type = field.name === field.stem ? undefined : (typeIn(prescribed) ?? typeIn(suggested));
  const name = type === undefined ? field.name : field.propertyName(type);
  const patterns = asList(prescribed[name]);
  const [suggestion] = asList(suggested[name]);
  const paths = request.paths ?? [];
  const count = (): number => part.all(field.stem).length;
  const base = { ...inherited(request), type, suggested: suggestion };
  const add = (own: Field, pattern?: Json): void => {
    // A discriminator on a sliced field is met by its required slices, or else by the first item.
    const onward = count() === 0 || own.sliceName !== undefined ? pathsThrough(paths, own) : [];
    const item = buildItem(part, own, { ...base, prescribed: pattern, paths: onward });
    if (item) part.add(item);
  };
  const takePattern = (slice: Field): Json | undefined => {
    const start = patterns.length > 0 ? seed(slice, typesByPreference(slice)[0] ?? '') : undefined;
    const position = patterns.findIndex((pattern) => areCompatible(pattern, start));
    return position < 0 ? undefined : patterns.splice(position, 1)[0];
  };
  const neededBy = (slice: Field): number =>
    Math.max(
      slice.min,
      slice.slices.reduce((sum, inner) => sum + neededBy(inner), 0),
    );
  let room = field.max - field.slices.reduce((sum, slice) => sum + neededBy(slice), 0);
  const fillSlice = (slice: Field): void => {
    const before = count();
    slice.slices.forEach(fillSlice);
    const isNamed = pathsThrough(paths, slice).length > 0;
    for (let made = count() - before; made < Math.max(slice.min, Number(isNamed)); made++)
      add(slice, takePattern(slice));
    const isFree = count() === before && room > 0 && slice.max > 0 && patterns.length === 0;
    if (isFree && isWanted(slice, part, request.depth) && addOptional(part, slice, { ...base, type: undefined }))
      room--;
  };
  mapTogether(field.slices, fillSlice);
  for (const pattern of patterns) add(field, pattern);

  const fallback =
    (isClosed(field) || isBareExtension(field) ? field.slices.find(({ max }) => max > 0) : undefined) ?? field;
  const isNeeded = suggestion !== undefined || (!isBareExtension(field) && pathsThrough(paths, field).length > 0);
  for (let made = count(); made < Math.max(field.min, Number(isNeeded)); made++) add(fallback);
  const isExclusive = part.type === 'Extension' && field.stem === 'value' && part.child('extension');
  if (count() === 0 && !isExclusive && isWanted(field, part, request.depth)) addOptional(part, fallback, base);
}

/** An element may not be empty: it takes the first child that can be filled, one that the profile speaks of if any. */
function giveContent(part: Part, request: Request): void {
  const isExtension = part.type === 'Extension';
  if (part.children.some(({ stem }) => stem !== 'id' && (stem !== 'url' || !isExtension))) return;
  const fields = part.shape.fields
    .flatMap((field) => (isBareExtension(field) ? field.slices : [field]))
    .filter((field) => field.max > 0 && !isHousekeeping(field) && !part.child(field.stem));
  const weight = (field: Field): number => Number(leadsToMustSupport(field)) + Number(isProfiled(field));
  let marked: Part | undefined;
  for (const field of fields.toSorted((left, right) => weight(right) - weight(left))) {
    const item = buildItem(part, field, inherited(request));
    if (item && !placeholderIn(item)) return part.add(item);
    marked ??= item;
  }
  if (marked) part.add(marked);
}
