import { EngineError, message, type Message } from '../../issue.ts';
import { asList, isRecord, type Json, type JsonRecord } from '../../json.ts';
import { LIMITS } from '../../limits.ts';
import { cached } from '../../memo.ts';
import type { BundledDefinitions } from '../bundled.ts';
import { jsonSchemasOf, type PropertySchema } from './json-schema.ts';

const NAMES_SHOWN = 8;

/** The properties without which an object means nothing. Other required ones are often left to the base. */
const ESSENTIAL: Readonly<Record<string, readonly string[] | undefined>> = {
  Extension: ['url'],
  ElementDefinition: ['path'],
  'ElementDefinition.type': ['code'],
  'ElementDefinition.constraint': ['key'],
  'ElementDefinition.slicing.discriminator': ['type', 'path'],
  'ElementDefinition.base': ['path', 'min', 'max'],
  'ElementDefinition.mapping': ['identity', 'map'],
  'StructureDefinition.context': ['type', 'expression'],
  'StructureDefinition.snapshot': ['element'],
  'StructureDefinition.differential': ['element'],
  'CodeSystem.concept': ['code'],
  'CodeSystem.concept.designation': ['value'],
  'CodeSystem.concept.property': ['code'],
  'ValueSet.compose': ['include'],
  'ValueSet.compose.include.concept': ['code'],
  'ValueSet.compose.include.concept.designation': ['value'],
  'Questionnaire.item': ['linkId'],
};

type Mending = 'definition-nulls' | 'definition-foreign-keys' | 'definition-reshaped' | 'definition-misshapen';

/** `"1"` for 1 and the reverse are common in hand-written profiles, and leave no doubt. */
function coerced(value: Json, kind: PropertySchema['kind']): Json | undefined {
  if (kind === 'string') return typeof value === 'object' ? undefined : String(value);
  if (typeof value !== 'string') return undefined;
  if (kind === 'number') return /^-?\d+(\.\d+)?$/.test(value) ? Number(value) : undefined;
  return value === 'true' || value === 'false' ? value === 'true' : undefined;
}

class Sanitiser {
  readonly mended = new Map<Mending, Set<string>>();
  private readonly bundled: BundledDefinitions;

  constructor(bundled: BundledDefinitions) {
    this.bundled = bundled;
  }

  resource(written: JsonRecord, depth: number): JsonRecord | undefined {
    const { resourceType, text: _narrative, ...rest } = written;
    if (typeof resourceType !== 'string' || !this.bundled.resourceTypes.has(resourceType)) return undefined;
    return { resourceType, ...this.object(rest, resourceType, depth) };
  }

  private object(written: JsonRecord, type: string, depth: number): JsonRecord | undefined {
    if (depth > LIMITS.nesting) throw new EngineError(message('text-too-deep', { limit: LIMITS.nesting }));
    const schema = jsonSchemasOf(this.bundled)(type);
    const clean: JsonRecord = {};
    for (const key in written) {
      const property = schema.get(key);
      const value = property
        ? this.property(key, written[key] ?? null, property, depth)
        : this.note('definition-foreign-keys', key);
      if (value !== undefined) clean[key] = value;
    }
    if (type === 'ElementDefinition' && !clean.path && typeof clean.id === 'string') {
      clean.path = clean.id.replace(/:[^.]*/g, '');
      this.note('definition-reshaped', 'path');
    }
    return ESSENTIAL[type]?.some((key) => clean[key] === undefined) ? undefined : clean;
  }

  private property(key: string, written: Json, property: PropertySchema, depth: number): Json | undefined {
    if (written === null) return this.note('definition-nulls', key);
    const isList = Array.isArray(written);
    if (!isList && !property.repeats) return this.item(key, written, property, depth + 1);
    const items = asList(written);
    if (!property.repeats && items.length > 1) return this.note('definition-misshapen', key);
    if (isList !== property.repeats) this.note('definition-reshaped', key);
    const kept: Json[] = [];
    for (const item of items) {
      let clean: Json | undefined = null;
      if (item !== null) clean = this.item(key, item, property, depth + 2);
      // In the list that holds the extensions of primitives, null keeps a place.
      else if (!property.repeats || !key.startsWith('_')) clean = this.note('definition-nulls', key);
      if (clean !== undefined) kept.push(clean);
    }
    return property.repeats && kept.length > 0 ? kept : kept[0];
  }

  private item(key: string, written: Json, { kind, type }: PropertySchema, depth: number): Json | undefined {
    let clean: Json | undefined;
    if (kind === 'object') clean = isRecord(written) ? this.object(written, type, depth) : undefined;
    else if (kind === 'resource') clean = isRecord(written) ? this.resource(written, depth) : undefined;
    else if (typeof written === kind) return written;
    else if ((clean = coerced(written, kind)) !== undefined) this.note('definition-reshaped', key);
    return clean ?? this.note('definition-misshapen', key);
  }

  private note(mending: Mending, key: string): undefined {
    cached(this.mended, mending, () => new Set()).add(key);
    return undefined;
  }
}

function listed(names: ReadonlySet<string>): string {
  const shown = [...names].slice(0, NAMES_SHOWN).map((name) => name.slice(0, 60));
  return `${shown.join(', ')}${names.size > NAMES_SHOWN ? '…' : ''}`;
}

/**
 * A copy of a resource in which every property has the JSON type that FHIR gives it, so that the engine can trust its
 * types, and with no narrative. The notices say what was mended or left out. May throw `Pending`.
 */
export function sanitise(written: JsonRecord, bundled: BundledDefinitions): { resource: unknown; notices: Message[] } {
  const sanitiser = new Sanitiser(bundled);
  const resource = sanitiser.resource(written, 1);
  return { resource, notices: [...sanitiser.mended].map(([code, names]) => message(code, { names: listed(names) })) };
}
