import type { ElementDefinition } from 'fhir/r4';
import { isPrimitiveType, jsonKindOf } from '../../formats/primitive-types.ts';
import { capitalised } from '../../json.ts';
import { cached, memoised } from '../../memo.ts';
import type { BundledDefinitions } from '../bundled.ts';
import { CORE_STRUCTURES } from '../canonical.ts';

/** What a JSON property may hold. */
export interface PropertySchema {
  readonly repeats: boolean;
  readonly kind: 'string' | 'number' | 'boolean' | 'object' | 'resource';
  /** For an object, the data type or the element path that lists its properties. */
  readonly type: string;
}

export type ObjectSchema = ReadonlyMap<string, PropertySchema>;

/** Profiles write `maxValueDuration`, which R4 does not list but other tools accept. */
const KINDS_OF_QUANTITY = ['Age', 'Count', 'Distance', 'Duration'];

function propertiesOf({ path, max, type = [], contentReference }: ElementDefinition): [string, PropertySchema][] {
  const name = path.slice(path.lastIndexOf('.') + 1);
  const repeats = max !== '1';
  if (contentReference) return [[name, { repeats, kind: 'object', type: contentReference.replace(/.*#/, '') }]];
  const codes = type.map(({ code }) => code);
  const isQuantityChoice = name.endsWith('[x]') && codes.includes('Quantity');
  return [...codes, ...(isQuantityChoice ? KINDS_OF_QUANTITY : [])].flatMap((code): [string, PropertySchema][] => {
    const key = name.replace('[x]', capitalised(code));
    if (code === 'Resource') return [[key, { repeats, kind: 'resource', type: code }]];
    if (code === 'Element' || code === 'BackboneElement') return [[key, { repeats, kind: 'object', type: path }]];
    // Ids and extension URLs have FHIRPath's string type, whose code is a URL.
    if (!code.includes(':') && !isPrimitiveType(code)) return [[key, { repeats, kind: 'object', type: code }]];
    return [
      [key, { repeats, kind: jsonKindOf(code), type: code }],
      [`_${key}`, { repeats, kind: 'object', type: 'Element' }],
    ];
  });
}

/**
 * The JSON form of the core types, by type name or element path. It comes straight from the core definitions because
 * the element tree is compiled from what this helps to check. May throw `Pending`.
 */
export const jsonSchemasOf = memoised((bundled: BundledDefinitions): ((type: string) => ObjectSchema) => {
  const schemas = new Map<string, ObjectSchema>();
  const derive = (type: string): ObjectSchema => {
    const core = bundled.withUrl('StructureDefinition', CORE_STRUCTURES + type.replace(/\..*/, ''))[0]?.resource;
    const elements = core?.resourceType === 'StructureDefinition' ? (core.snapshot?.element ?? []) : [];
    const isChild = ({ path }: ElementDefinition): boolean =>
      path.startsWith(type) && path.lastIndexOf('.') === type.length;
    return new Map(elements.filter(isChild).flatMap(propertiesOf));
  };
  return (type) => cached(schemas, type, () => derive(type));
});
