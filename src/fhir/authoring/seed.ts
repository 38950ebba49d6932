import { shapeOf, type Field, type Shape } from '../elements/shape.ts';
import type { Structure } from '../elements/structure.ts';
import { isPrimitiveType } from '../formats/primitive-types.ts';
import { asList, isRecord, type Json, type JsonRecord } from '../json.ts';
import { lastSegment } from '../packages/canonical.ts';
import { mergePatterns } from './edits/patterns.ts';
import {
  bindingOf,
  codesOf,
  discriminatorPaths,
  fieldsInWritingOrder,
  isResourceShape,
  pathsThrough,
} from './field-rules.ts';
import { prescribedValue, unloadedExtensionUrl, writableTypes, type Path } from './field-rules.ts';

/** A code that puts an item in a slice which only a required binding tells from the others. */
function discriminatingCode(shape: Shape): Json | undefined {
  const binding = bindingOf(shape);
  const [first] = binding?.strength === 'required' ? codesOf(binding, { count: 1 }).codes : [];
  if (!first) return undefined;
  const coding = { system: first.system, code: first.code };
  if (isPrimitiveType(shape.type)) return first.code;
  return shape.type === 'CodeableConcept' ? { coding: [coding] } : coding;
}

function seedsOfField(
  field: Field,
  paths: readonly Path[],
  ancestors: readonly Shape[],
): [name: string, value: Json][] {
  const sliced = field.slices.flatMap((slice) => seedsOfField(slice, paths, ancestors));
  const [type, otherType] = writableTypes(field);
  if (sliced.length > 0 || field.max === 0 || type === undefined || otherType !== undefined) return sliced;
  const isSlice = field.sliceName !== undefined;
  const onward = pathsThrough(paths, field);

  const isFixed = !field.repeats && !isSlice && field.elements.some(({ fixed, pattern }) => fixed ?? pattern);
  if (field.min === 0 && onward.length === 0 && !isFixed) return [];
  const value = seedOf(field.shape(type), [...onward, ...discriminatorPaths(field)], ancestors);
  return value === undefined ? [] : [[field.propertyName(type), value]];
}

/**
 * A resource is in a slice only once it meets the slice's profile. Claiming that profile puts its errors at its own
 * fields until then.
 */
function resourceHeaderOf({ profile, type }: Shape): JsonRecord {
  return { ...(profile && headerOf(profile)), resourceType: type };
}

function seedOf(shape: Shape, paths: readonly Path[], ancestors: readonly Shape[]): Json | undefined {
  const prescribed = prescribedValue(shape);
  const isClosed = isPrimitiveType(shape.type) || shape.elements.some(({ fixed }) => fixed);
  const isDiscriminator = paths.some((path) => path.length === 0);
  if (isClosed) return prescribed ?? (isDiscriminator ? discriminatingCode(shape) : undefined);
  // A profile may require itself without end.
  if (ancestors.includes(shape) || ancestors.length > 20) return undefined;
  const own: JsonRecord = {};
  const url = unloadedExtensionUrl(shape);
  if (url !== undefined) own.url = url;
  for (const field of fieldsInWritingOrder(shape)) {
    for (const [name, value] of seedsOfField(field, paths, [...ancestors, shape]))
      own[name] = field.repeats ? [...asList(own[name]), value] : value;
  }
  const isResource = isResourceShape(shape) && !shape.elements[0]?.structure.definition.abstract;
  const whole = isResource ? mergePatterns(resourceHeaderOf(shape), own) : own;
  if (prescribed !== undefined) return mergePatterns(whole, prescribed);
  if (isResource || Object.keys(own).length > 0) return whole;
  return isDiscriminator ? discriminatingCode(shape) : undefined;
}

/**
 * What a new item of a field or slice holds from the start: its fixed and pattern values, an extension's URL, a
 * resource's type and profile, and what its discriminators need. Undefined when there is nothing. May throw `Pending`.
 */
export const seed = (field: Field, type: string): Json | undefined =>
  seedOf(field.shape(type), discriminatorPaths(field), []);

/** A model is named by the end of its type, unless that would pass it off as a resource or clash with an element. */
function modelHeaderOf(model: Structure): JsonRecord {
  const shape = shapeOf(model);
  const resourceType = lastSegment(model.type);
  return model.library.bundled.resourceTypes.has(resourceType) || shape.field('resourceType') ? {} : { resourceType };
}

/** What an instance of a profile says of itself: its type and, for a resource, the profile that it claims. */
export function headerOf(structure: Structure): JsonRecord {
  if (structure.definition.kind === 'logical') return modelHeaderOf(structure);
  if (structure.definition.kind !== 'resource') return {};
  const { type: resourceType, isConstraint, url, version, library } = structure;
  if (!isConstraint || shapeOf(structure).field('meta')?.max === 0) return { resourceType };
  // The bare URL would name another loaded version.
  const isDefault = library.resolve('StructureDefinition', url)?.resource.version === version;
  return { resourceType, meta: { profile: [isDefault || !version ? url : `${url}|${version}`] } };
}

/** An instance with only what its profile fixes. May throw `Pending`. */
export function blankInstance(structure: Structure): JsonRecord {
  const fixed = seedOf(shapeOf(structure), [], []);
  const header = headerOf(structure);
  const merged = isRecord(fixed) ? mergePatterns(header, fixed) : header;
  return isRecord(merged) ? merged : header;
}
