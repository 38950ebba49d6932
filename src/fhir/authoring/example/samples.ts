import type { JsonRecord } from '../../json.ts';
import { CORE_STRUCTURES } from '../../packages/canonical.ts';
import { bindingOf, bindingsOf } from '../field-rules.ts';
import { chooseCode, PLACEHOLDER, unknownCode, usualCodesOf, type CodeRequest } from './codes.ts';
import { targetOf } from './links.ts';
import type { Part } from './part.ts';
import { EXAMPLE_SITE, inLanguage, sampleText } from './primitives.ts';
import { sampleQuantity as quantity } from './quantities.ts';
import { originOf } from './selection.ts';

export interface SampleContext {
  readonly language: string;
  /** Codes to try first. */
  readonly wishes: readonly string[];
}

/** The children that an ordinary value of a type has. `true` leaves the child's value to its own sample. */
type Sampler = (part: Part, context: SampleContext) => JsonRecord;

/** A code request for a part, with the codes that are usual there and those that its neighbours took. */
function requestFor(part: Part, context: SampleContext): Omit<CodeRequest, 'shapes'> {
  const holders = [part, ...part.ancestors.slice(0, 2)];
  const names = holders.map(({ field, stem }) => field?.sliceName ?? stem);
  const list = holders.find(({ field, stem }) => field?.repeats && stem !== 'coding');
  const siblings = list?.parent?.all(list.stem).flatMap((sibling) => sibling.subtree()) ?? [];
  const taken = siblings.filter(({ stem }) => stem === 'code').map(({ value }) => value);
  return { ...context, wishes: [...context.wishes, ...usualCodesOf(names)], taken };
}

const coding: Sampler = (part, context) => {
  if (part.known('code') !== undefined && part.known('system') !== undefined) return { system: true, code: true };
  const [code, system] = [part.known('code'), part.known('system')];
  const concept = part.parent?.type === 'CodeableConcept' ? part.parent : undefined;
  // One coding in the value set is enough, so a coding of a set system need not be it.
  const isFree = system !== undefined && concept?.children.some(({ stem }) => stem === 'coding');
  const shapes = [part.childShape('code'), part.shape, isFree ? undefined : concept?.shape];
  const request: CodeRequest = { ...requestFor(part, context), shapes, system, ...(code ? { wishes: [code] } : {}) };
  const chosen = chooseCode(request);
  if (code !== undefined) return chosen?.code === code ? { ...chosen } : { code };
  if (chosen) return { ...chosen };
  const unknown = unknownCode(request);
  part.placeholder = unknown.why;
  return { system: unknown.system ?? `${EXAMPLE_SITE}/${PLACEHOLDER}`, code: PLACEHOLDER };
};

const codeableConcept: Sampler = (part, context) => {
  if (part.prescribed !== undefined) return {};
  const codingShape = part.childShape('coding');
  const shapes = [codingShape?.field('code')?.shape('code'), codingShape, part.shape];
  const isCoded = bindingsOf(shapes)[0]?.strength === 'required' || chooseCode({ ...context, shapes });
  return isCoded ? { coding: true } : { text: sampleText(part, context.language) };
};

const contactPoint: Sampler = (part) => {
  const system = part.known('system') ?? 'phone';
  // A number from the range that the French regulator keeps for fiction.
  const value = { email: 'contact@hospital.example', url: EXAMPLE_SITE }[system] ?? '+33 1 99 00 00 00';
  return { system, value };
};

const identifier: Sampler = (part) => {
  const system = part.known('system');
  const serial = (part.parent?.all(part.stem).length ?? 0) + 1;
  const value =
    system === 'urn:ietf:rfc:3986' ? `urn:oid:2.999.1.${serial}` : `EXAMPLE-${String(serial).padStart(4, '0')}`;
  return { system: `${EXAMPLE_SITE}/identifiers`, value };
};

const reference: Sampler = (part) => {
  const target = targetOf(part);
  // An instance of a logical model has no address.
  const isLogical = (target ?? part.field?.element.structure)?.definition.kind === 'logical';
  if (isLogical) return { display: true };
  const type = part.known('type') ?? target?.type ?? 'Patient';
  return { reference: `${type}/${type === part.ancestors.at(-1)?.type ? 'other-example' : 'example'}` };
};

/** By type or, for a backbone element, by its path in the base. */
const SAMPLERS: Record<string, Sampler | undefined> = {
  Address: (_, { language }) => ({
    line: [inLanguage(language, '1 Example Street', '1 rue de l’Exemple')],
    city: inLanguage(language, 'Exampleton', 'Exempleville'),
    postalCode: '00000',
    country: 'FR',
  }),
  Age: quantity,
  Annotation: () => ({ text: true }),
  Attachment: ({ stem }) =>
    stem === 'photo'
      ? { contentType: 'image/jpeg', url: `${EXAMPLE_SITE}/photo.jpg` }
      : { contentType: 'text/plain', data: true, title: true },
  'Bundle.entry': ({ parent }) => ({
    fullUrl: true,
    request: /^(transaction|batch)$/.test(String(parent?.child('type')?.value)) ? { method: 'POST' } : undefined,
  }),
  CodeSystem: () => ({ content: 'complete', concept: true }),
  CodeableConcept: codeableConcept,
  Coding: coding,
  ContactDetail: () => ({ name: true, telecom: true }),
  ContactPoint: contactPoint,
  Count: quantity,
  Distance: quantity,
  Dosage: () => ({ text: true, timing: true }),
  Duration: quantity,
  Expression: () => ({ language: 'text/fhirpath', expression: true }),
  Extension: ({ field, parent }) => (parent?.type === 'Extension' ? { url: field?.sliceName } : {}),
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
  // Its rules ask for a coherent whole, which no search by small changes would find.
  StructureDefinition: () => ({
    kind: 'resource',
    type: 'Patient',
    baseDefinition: `${CORE_STRUCTURES}Patient`,
    derivation: 'constraint',
    differential: { element: [{ id: 'Patient', path: 'Patient' }] },
  }),
  Timing: () => ({ repeat: { frequency: 1, period: 1, periodUnit: 'd' } }),
  TriggerDefinition: () => ({ type: 'named-event', name: true }),
};

/** Suggestions for the children of a complex value. Marks the part if it needs a code that is not known. */
export const sampleOf = (part: Part, context: SampleContext): JsonRecord =>
  (SAMPLERS[part.type] ?? SAMPLERS[part.field ? originOf(part.field) : ''])?.(part, context) ?? {};

/** A code for a bound primitive, the suggested one if it suits; undefined if any text will do. */
export function sampleCode(part: Part, suggested: string | undefined, context: SampleContext): string | undefined {
  const strength = bindingOf(part.shape)?.strength;
  if (strength === undefined || suggested === PLACEHOLDER) return undefined;
  const usual = requestFor(part, context);
  const request = { ...usual, shapes: [part.shape], wishes: suggested ? [suggested, ...usual.wishes] : usual.wishes };
  const chosen = chooseCode(request);
  if (chosen || (strength !== 'required' && part.type !== 'code')) return chosen?.code;
  part.placeholder = unknownCode(request).why;
  return PLACEHOLDER;
}
