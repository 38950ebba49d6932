import type { Shape } from '../../elements/shape.ts';
import { isRecord, type JsonRecord } from '../../json.ts';
import { UCUM } from '../../terminology/ucum.ts';
import { bindingOf, bindingsOf, prescribedValue } from '../field-rules.ts';
import { chooseCode, PLACEHOLDER, unknownCode, type CodeRequest } from './codes.ts';
import { targetOf } from './links.ts';
import type { Part } from './part.ts';
import { EXAMPLE_SITE, inLanguage, sampleText } from './primitives.ts';

export interface SampleContext {
  readonly language: string;
  /** Codes to try first. */
  readonly wishes: readonly string[];
}

/** The children that an ordinary value of a type has. `true` leaves the child's value to its own sample. */
type Sampler = (part: Part, context: SampleContext) => JsonRecord;

const TYPICAL_AMOUNTS: Record<string, number> = {
  mg: 500,
  mL: 5,
  kg: 70,
  cm: 170,
  Cel: 37,
  '%': 98,
  '/min': 60,
  'mm[Hg]': 120,
  'kg/m2': 22,
  a: 42,
  min: 30,
};
const TYPICAL_UNITS: Record<string, string> = { Age: 'a', Duration: 'd', Distance: 'km', Count: '1' };

const UNIT_BY_SUBJECT: readonly [RegExp, string][] = [
  [/(period|rate\w*) denominator/i, 'd'],
  [/denominator|volume/i, 'mL'],
  [/\bage\b|onset|abatement/, 'a'],
  [/duration|bounds|period|supply|offset/i, 'd'],
  [/quantity$|count/i, '1'],
];

function childShape({ shape }: Part, name: string): Shape | undefined {
  const property = shape.properties.get(name);
  return property?.field.shape(property.type);
}

/** The text that the profiles set for a child, on the child or in a pattern above it. */
function known(part: Part, name: string): string | undefined {
  const shape = childShape(part, name);
  const value = (shape && prescribedValue(shape)) ?? (isRecord(part.prescribed) ? part.prescribed[name] : undefined);
  return typeof value === 'string' ? value : undefined;
}

const coding: Sampler = (part, context) => {
  if (known(part, 'code') !== undefined && known(part, 'system') !== undefined) return { system: true, code: true };
  const [code, system] = [known(part, 'code'), known(part, 'system')];
  const concept = part.parent?.type === 'CodeableConcept' ? part.parent : undefined;
  // One coding in the value set is enough, so a coding of a set system need not be it.
  const isFree = system !== undefined && concept?.children.some(({ stem }) => stem === 'coding');
  const shapes = [childShape(part, 'code'), part.shape, isFree ? undefined : concept?.shape];
  const request: CodeRequest = { ...context, shapes, system, wishes: code ? [code] : context.wishes };
  const chosen = chooseCode(request);
  if (code !== undefined) return chosen?.code === code ? { ...chosen } : { code };
  if (chosen) return { ...chosen };
  const unknown = unknownCode(request);
  part.placeholder = unknown.why;
  return { system: unknown.system ?? `${EXAMPLE_SITE}/${PLACEHOLDER}`, code: PLACEHOLDER };
};

const codeableConcept: Sampler = (part, context) => {
  if (part.prescribed !== undefined) return {};
  const codingShape = childShape(part, 'coding');
  const shapes = [codingShape?.field('code')?.shape('code'), codingShape, part.shape];
  const isCoded = bindingsOf(shapes)[0]?.strength === 'required' || chooseCode({ ...context, shapes });
  return isCoded ? { coding: true } : { text: sampleText(part, context.language) };
};

const quantity: Sampler = (part, context) => {
  const system = known(part, 'system');
  const subject = `${part.parent?.field?.sliceName ?? part.parent?.stem} ${part.stem}`;
  const usual = TYPICAL_UNITS[part.type] ?? UNIT_BY_SUBJECT.find(([words]) => words.test(subject))?.[1] ?? 'mg';
  const request = {
    ...context,
    system,
    shapes: [childShape(part, 'code'), part.shape],
    wishes: [...context.wishes, usual],
  };
  const isOpen = bindingsOf(request.shapes)[0]?.strength !== 'required' && (system ?? UCUM) === UCUM;
  const fixed = known(part, 'code');
  if (fixed === undefined && system === undefined && known(part, 'unit') !== undefined) return { value: 1, unit: true };
  const wished = context.wishes.find((wish) => wish in TYPICAL_AMOUNTS) ?? usual;
  const unit = fixed === undefined && !isOpen ? chooseCode(request) : { system: system ?? UCUM, code: fixed ?? wished };
  if (!unit) part.placeholder = unknownCode(request).why;
  const code = unit?.code ?? PLACEHOLDER;
  const value = Math.round((TYPICAL_AMOUNTS[code] ?? 2) * (/ low$|diastolic/i.test(subject) ? 0.6 : 1));
  return { value, unit: code === '1' ? undefined : code, system: unit?.system ?? system ?? UCUM, code };
};

const contactPoint: Sampler = (part) => {
  const system = known(part, 'system') ?? 'phone';
  // A number from the range that the French regulator keeps for fiction.
  const value = { email: 'contact@hospital.example', url: EXAMPLE_SITE }[system] ?? '+33 1 99 00 00 00';
  return { system, value };
};

const identifier: Sampler = (part) => {
  const system = known(part, 'system');
  const serial = (part.parent?.all(part.stem).length ?? 0) + 1;
  const value =
    system === 'urn:ietf:rfc:3986' ? `urn:oid:2.999.1.${serial}` : `EXAMPLE-${String(serial).padStart(4, '0')}`;
  return { system: `${EXAMPLE_SITE}/identifiers`, value };
};

const reference: Sampler = (part) => {
  const target = targetOf(part);
  // An instance of a logical model has no address.
  const isLogical = (target ?? part.field?.element.structure)?.definition.kind === 'logical';
  return isLogical ? { display: true } : { reference: `${known(part, 'type') ?? target?.type ?? 'Patient'}/example` };
};

const SAMPLERS: Record<string, Sampler | undefined> = {
  Address: (_, { language }) => ({
    line: [inLanguage(language, '1 Example Street', '1 rue de l’Exemple')],
    city: inLanguage(language, 'Exampleton', 'Exempleville'),
    postalCode: '00000',
    country: 'FR',
  }),
  Age: quantity,
  Annotation: () => ({ text: true }),
  Attachment: () => ({ contentType: 'text/plain', data: true, title: true }),
  CodeableConcept: codeableConcept,
  Coding: coding,
  ContactDetail: () => ({ name: true, telecom: true }),
  ContactPoint: contactPoint,
  Count: quantity,
  Distance: quantity,
  Dosage: () => ({ text: true, timing: true }),
  Duration: quantity,
  Expression: () => ({ language: 'text/fhirpath', expression: 'true' }),
  HumanName: (_, { language }) => ({ family: inLanguage(language, 'Example', 'Exemple'), given: ['Camille'] }),
  Identifier: identifier,
  Money: () => ({ value: 25, currency: 'EUR' }),
  Period: () => ({ start: true, end: true }),
  Quantity: quantity,
  Range: () => ({ low: true, high: true }),
  Ratio: () => ({ numerator: true, denominator: true }),
  Reference: reference,
  RelatedArtifact: () => ({ type: 'documentation', url: true }),
  SampledData: () => ({ data: '1 2 3' }),
  Timing: () => ({ repeat: { frequency: 1, period: 1, periodUnit: 'd' } }),
  TriggerDefinition: () => ({ type: 'named-event', name: true }),
};

/** Suggestions for the children of a complex value. Marks the part if it needs a code that is not known. */
export const sampleOf = (part: Part, context: SampleContext): JsonRecord => SAMPLERS[part.type]?.(part, context) ?? {};

/** A code for a bound primitive, the suggested one if it suits; undefined if any text will do. */
export function sampleCode(part: Part, suggested: string | undefined, context: SampleContext): string | undefined {
  const strength = bindingOf(part.shape)?.strength;
  if (strength === undefined || suggested === PLACEHOLDER) return undefined;
  const request = {
    ...context,
    shapes: [part.shape],
    wishes: suggested ? [suggested, ...context.wishes] : context.wishes,
  };
  const chosen = chooseCode(request);
  if (chosen || (strength !== 'required' && part.type !== 'code')) return chosen?.code;
  part.placeholder = unknownCode(request).why;
  return PLACEHOLDER;
}
