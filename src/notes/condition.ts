import { definitionOrder } from '../fhir/authoring/edits/definition-order.ts';
import { editJson, type JsonEdit } from '../fhir/authoring/edits/edit-json.ts';
import { printJson } from '../fhir/authoring/edits/layout.ts';
import { areCompatible, meetsPattern } from '../fhir/authoring/edits/patterns.ts';
import { bindingOf, membershipOf, prescribedValue, writableTypes } from '../fhir/authoring/field-rules.ts';
import { blankInstance } from '../fhir/authoring/seed.ts';
import { shapeOf, type Field, type Shape } from '../fhir/elements/shape.ts';
import type { Structure } from '../fhir/elements/structure.ts';
import { asList, type Json, type JsonRecord } from '../fhir/json.ts';
import type { NoteMatch } from './match.ts';
import type { TermCoding } from './terms.ts';
import { oneLine } from './text/folding.ts';

/** A match, as the user has corrected it. */
export interface Finding extends Pick<NoteMatch, 'text' | 'history' | 'onset'> {
  readonly coding?: TermCoding;
  readonly isRefuted: boolean;
  readonly sentence: string;
}

export interface ConditionContext {
  /** The reference to the patient. */
  readonly subject: string;
  readonly noteDate?: string;
}

export interface ConditionDraft {
  /** JSON. */
  readonly text: string;
  /** The elements for which the profile would not take what the note says. */
  readonly leftOut: readonly string[];
}

/** A value for an element. `code` is what a required binding must accept. */
interface Offer {
  readonly type: string;
  readonly value: Json;
  readonly code?: TermCoding;
}

const AGE_UNITS = { a: 'ans', mo: 'mois', wk: 'semaines', d: 'jours' };

/** An annotation is Markdown, in which the note's signs must stay signs. */
const asMarkdown = (text: string): string => text.replace(/[\\`*_[]|<(?=\S)|^[#>]/g, '\\$&');

function standardConcept(system: string, code: string): Offer {
  const coding = { system: `http://terminology.hl7.org/CodeSystem/${system}`, code };
  return { type: 'CodeableConcept', value: { coding: [coding] }, code: coding };
}

function onsetOffers({ onset }: Finding): Offer[] {
  if (!onset) return [];
  const words = { type: 'string', value: oneLine(onset.text) };
  if (onset.kind === 'words') return [words];
  if (onset.kind === 'date')
    return [{ type: 'dateTime', value: onset.date }, { type: 'Period', value: { start: onset.date } }, words];
  const { value, unit: code } = onset;
  return [{ type: 'Age', value: { value, unit: AGE_UNITS[code], system: 'http://unitsofmeasure.org', code } }, words];
}

/** For each element, the ways of writing what is known, the best first. */
function offersOf(finding: Finding, { subject, noteDate }: ConditionContext): Record<string, Offer[]> {
  const { history, isRefuted, coding } = finding;
  const text = oneLine(finding.text);
  const code: JsonRecord = coding ? { coding: [{ ...coding }], text } : { text };
  return {
    // History may be over or lifelong, and the label does not say which.
    clinicalStatus: history || isRefuted ? [] : [standardConcept('condition-clinical', 'active')],
    verificationStatus: isRefuted ? [standardConcept('condition-ver-status', 'refuted')] : [],
    category: [standardConcept('condition-category', history ? 'problem-list-item' : 'encounter-diagnosis')],
    // Kept even outside the profile's binding: it is what the draft is about, and the editor will say so.
    code: [{ type: 'CodeableConcept', value: code }],
    subject: [{ type: 'Reference', value: { reference: subject } }],
    onset: isRefuted ? [] : onsetOffers(finding),
    recordedDate: noteDate ? [{ type: 'dateTime', value: noteDate }] : [],
    note: [{ type: 'Annotation', value: { text: asMarkdown(oneLine(finding.sentence)) } }],
  };
}

function accepts(shape: Shape, { value, code }: Offer): boolean {
  const binding = bindingOf(shape);
  if (code && binding?.strength === 'required' && membershipOf(binding, code).outcome === 'out') return false;
  const prescribed = prescribedValue(shape);
  if (prescribed === undefined) return true;
  const isSettled = code !== undefined || shape.elements.some(({ fixed }) => fixed);
  return isSettled ? meetsPattern(prescribed, value) : areCompatible(prescribed, value);
}

function editOf(field: Field, offer: Offer, blank: JsonRecord): JsonEdit | undefined {
  const { type, value } = offer;
  if (field.max === 0 || !writableTypes(field).includes(type) || !accepts(field.shape(type), offer)) return undefined;
  const pointer = [field.propertyName(type)];
  if (!field.repeats) return { kind: 'merge', pointer, value };
  const seeded = asList(blank[field.propertyName(type)]);
  if (seeded.some((item) => meetsPattern(item, value))) return { kind: 'merge', pointer, value: [value] };
  return seeded.length < field.max ? { kind: 'append', pointer, value } : undefined;
}

/** What the profile fixes and what the note says, and nothing else: no value is made up. May throw `Pending`. */
export function draftCondition(profile: Structure, finding: Finding, context: ConditionContext): ConditionDraft {
  const [shape, blank] = [shapeOf(profile), blankInstance(profile)];
  const edits: JsonEdit[] = [];
  const leftOut: string[] = [];
  for (const [name, offers] of Object.entries(offersOf(finding, context))) {
    const field = shape.field(name);
    const [edit] = offers.flatMap((offer) => (field && editOf(field, offer, blank)) ?? []);
    if (edit) edits.push(edit);
    else if (offers.length > 0) leftOut.push(name);
  }
  return { text: editJson(`${printJson(blank)}\n`, edits, definitionOrder(shape)), leftOut };
}
