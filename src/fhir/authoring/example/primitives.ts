import RandExp from 'randexp';
import type { ElementNode } from '../../elements/element-node.ts';
import { jsonKindOf } from '../../formats/primitive-types.ts';
import { fhirRegex, wholeValueRegex } from '../../formats/regex.ts';
import { choiceOf, isRecord, type Json } from '../../json.ts';
import { extensionOf } from '../../packages/extensions.ts';
import type { Part } from './part.ts';

/** The `.example` domain and the OID arc 2.999 are reserved for examples. */
export const EXAMPLE_SITE = 'https://hospital.example';

export const inLanguage = (language: string, english: string, french: string): string =>
  language === 'fr' ? french : english;

const words = (name: string): string => name.replace(/(?<=[a-z\d])(?=[A-Z])|[_-]/g, ' ').toLowerCase();

/** What a part stands for: for the `value` or `text` of something, that thing. */
function subjectOf(part: Part): string {
  const isGeneric = /^(value|text|display|coding)$/.test(part.stem) && part.parent;
  return isGeneric ? subjectOf(part.parent) : (part.field?.sliceName ?? (part.stem || part.path));
}

export const sampleText = (part: Part, language: string): string =>
  inLanguage(language, `Example ${words(subjectOf(part))}`, `Exemple (${words(subjectOf(part))})`);

export const exampleUuid = (serial: number): string =>
  `urn:uuid:00000000-0000-4000-8000-${String(serial).padStart(12, '0')}`;

function sampleMoment(part: Part): string {
  const subject = words(subjectOf(part));
  if (/birth|born/.test(subject)) return '1970-01-01T12:00:00Z';
  if (!/\bend|expir|abatement|deceased|death/.test(subject)) return '2024-01-15T09:00:00Z';
  // Two days, as a sample duration; but an appointment or a slot lasts an hour.
  return part.type === 'instant' ? '2024-01-15T10:00:00Z' : '2024-01-17T09:00:00Z';
}

function sampleNumber(part: Part): number {
  const subject = words(subjectOf(part));
  if (/year/.test(subject)) return /birth/.test(subject) ? 1970 : 2024;
  if (subject === 'sequence' && part.parent?.parent) return part.parent.parent.all(part.parent.stem).length + 1;
  return /\b(max|end|upper)\b/.test(subject) ? 2 : 1;
}

const isInDefinition = ({ parent }: Part): boolean => !!(parent?.shape.field('url') && parent.shape.field('status'));

/** The `text` of a concept or a name says what its other children do. */
function summaryOf({ stem, parent }: Part, language: string): Json | undefined {
  if (stem !== 'text') return undefined;
  if (parent?.type === 'HumanName') return inLanguage(language, 'Camille Example', 'Camille Exemple');
  return parent?.child('coding')?.child('display')?.value;
}

function sampleString(part: Part, language: string): Json {
  const summary = summaryOf(part, language);
  if (summary !== undefined) return summary;
  if (part.stem === 'name' && isInDefinition(part)) return `Example${part.parent?.type}`;
  if (part.stem === 'expression') return 'true';
  if (part.stem === 'relation') return 'self';
  if (/given name/.test(words(subjectOf(part)))) return 'Camille';
  if (/version$/i.test(part.stem)) return '1.0.0';
  if (part.stem === 'max') return '1';
  return /(^id|Id|_id)$/.test(part.stem) ? 'example-1' : sampleText(part, language);
}

function sampleOf(part: Part, language: string): Json {
  const { type, stem } = part;
  if (type === 'boolean') return /^(active|actual|experimental|focal|preferred)$/.test(stem);
  if (jsonKindOf(type) === 'number') return sampleNumber(part);
  if (type === 'date') return sampleMoment(part).slice(0, 10);
  if (type === 'dateTime' || type === 'instant') return sampleMoment(part);
  if (type === 'time') return /end|clos/i.test(stem) ? '17:00:00' : '09:00:00';
  if (stem === 'url' && isInDefinition(part)) return `${EXAMPLE_SITE}/fhir/${part.parent?.type}/example`;
  if (type === 'uri' || type === 'url' || type === 'canonical')
    return `${EXAMPLE_SITE}/${words(subjectOf(part)).replace(/[^a-z\d]+/g, '-')}`;
  if (type === 'oid') return 'urn:oid:2.999.1.1';
  if (type === 'uuid') return exampleUuid(0);
  if (type === 'base64Binary') return btoa('Example');
  if (type === 'id' || type === 'code') return 'example';
  if (type !== 'xhtml') return sampleString(part, language);
  const sentence = inLanguage(language, 'A fictitious example.', 'Un exemple fictif.');
  return `<div xmlns="http://www.w3.org/1999/xhtml" lang="${language}" xml:lang="${language}">${sentence}</div>`;
}

/** The shortest text that a regex describes, always the same. */
export function textMatching(source: string): string | undefined {
  const regex = fhirRegex(source);
  if (!regex) return undefined;
  try {
    const generator = new RandExp(regex);
    generator.randInt = (lowest) => lowest;
    const text = generator.gen().replaceAll(' ', 'x');
    return [text, `${text}0`, generator.gen()].find((candidate) => candidate && regex.test(candidate));
  } catch {
    // The generator does not read every regex. The validator will then name the value.
    return undefined;
  }
}

/** The nearest `minValue` or `maxValue`; of a quantity, its number. */
function limitOf(elements: readonly ElementNode[], name: string): string | number | undefined {
  const limit = elements
    .map(({ definition }) => choiceOf(definition, name)?.value)
    .findLast((value) => value !== undefined);
  const value = isRecord(limit) ? limit.value : limit;
  return typeof value === 'string' || typeof value === 'number' ? value : undefined;
}

/** A value for a primitive: the suggested one or a plain sample, brought within the limits that the profiles set. */
export function primitiveValue(part: Part, suggested: Json | undefined, language: string): Json {
  const own = [...part.shape.elements, ...(part.shape.valueField?.elements ?? [])];
  const limited = part.stem === 'value' ? [...(part.parent?.shape.elements ?? []), ...own] : own;
  let value = suggested ?? sampleOf(part, language);
  if (typeof value !== 'string' && typeof value !== 'number') return value;
  const [least, most] = [limitOf(limited, 'minValue'), limitOf(limited, 'maxValue')];
  if (least !== undefined && typeof least === typeof value && value < least) value = least;
  if (most !== undefined && typeof most === typeof value && value > most) value = most;
  if (typeof value !== 'string') return value;
  let text = value.slice(0, Math.min(...own.map(({ definition }) => definition.maxLength ?? Infinity))).trim();
  for (const { definition, structure } of own) {
    const holders = structure.definition.kind === 'primitive-type' ? [] : [definition, ...(definition.type ?? [])];
    for (const source of holders.flatMap((holder) => extensionOf(holder, 'regex')?.valueString ?? []))
      if (wholeValueRegex(source)?.test(text) === false) text = textMatching(source) ?? text;
  }
  return text;
}
