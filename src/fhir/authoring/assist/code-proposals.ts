import type { Shape } from '../../elements/shape.ts';
import type { JsonRecord } from '../../json.ts';
import { displayOf } from '../../terminology/displays.ts';
import { expansionOf, type ExpandedCode } from '../../terminology/expansion.ts';
import { terminologyOf } from '../../terminology/terminology.ts';
import { UCUM } from '../../terminology/ucum.ts';
import { indentAt } from '../edits/layout.ts';
import type { TextChange } from '../edits/text-change.ts';
import { bindingsOf, codesOf, isQuantityShape, prescribedValue } from '../field-rules.ts';
import type { Place, Proposal } from './proposal.ts';
import { propertiesSnippet, snippetOf } from './snippets.ts';

/** No more are offered at once: typing narrows them. */
export const MAX_CODES = 200;

const childShape = (shape: Shape | undefined, name: string): Shape | undefined => {
  const property = shape?.properties.get(name);
  return property?.field.shape(property.type);
};

/** The codes that suit the nearest binding; or, with none, those of the system. */
function codesFor(
  shapes: readonly (Shape | undefined)[],
  system: string | undefined,
  place: Place,
  filter: string,
): readonly ExpandedCode[] {
  const { library, language } = place.context;
  const [binding] = bindingsOf(shapes);
  const options = { filter, language, count: MAX_CODES };
  const bound = binding ? codesOf(binding, { ...options, count: system ? undefined : MAX_CODES }).codes : [];
  const inSystem = bound.filter((code) => code.system === system).slice(0, MAX_CODES);
  if (inSystem.length > 0 || system === undefined) return system ? inSystem : bound;
  const concepts =
    binding?.strength === 'required'
      ? []
      : terminologyOf(library)
          .codeSystem(system)
          ?.concepts(filter || undefined);
  return concepts?.length
    ? expansionOf({ concepts: [...concepts], missing: [] }, options).codes
    : bound.slice(0, MAX_CODES);
}

/** The codes for a Coding or a Quantity: its bindings are its `code`'s, its own and those of what holds it. */
function codesOfCoded(
  coded: Shape,
  holder: Shape | undefined,
  written: string | undefined,
  place: Place,
  filter: string,
): readonly ExpandedCode[] {
  const systemShape = childShape(coded, 'system');
  const fixed = systemShape && prescribedValue(systemShape);
  const shapes = [childShape(coded, 'code'), coded, holder?.type === 'CodeableConcept' ? holder : undefined];
  const usual = isQuantityShape(coded) && bindingsOf(shapes).length === 0 ? UCUM : undefined;
  return codesFor(shapes, typeof fixed === 'string' ? fixed : written || usual, place, filter);
}

/** The children that state a code, but those that the profile prohibits. */
export function codeChildren(shape: Shape | undefined, { system, code, display }: ExpandedCode): JsonRecord {
  const children = shape && isQuantityShape(shape) ? { unit: code, system, code } : { system, code, display };
  return Object.fromEntries(Object.entries(children).filter(([name]) => shape?.field(name)?.max !== 0));
}

const proposalFor = ({ code, display, definition, system }: ExpandedCode, snippet: string): Proposal => ({
  label: code,
  kind: 'code',
  detail: display,
  documentation: [definition, system].filter(Boolean).join('\n\n'),
  snippet,
});

/** The properties that give a value of that shape each of its codes. */
function codedValues(shape: Shape, holder: Shape | undefined, place: Place): [ExpandedCode, JsonRecord][] {
  const isConcept = shape.type === 'CodeableConcept';
  const coded = isConcept ? childShape(shape, 'coding') : shape;
  if (
    !coded ||
    (coded.type !== 'Coding' &&
      (!isQuantityShape(coded) || bindingsOf([childShape(coded, 'code'), coded]).length === 0))
  )
    return [];
  return codesOfCoded(coded, isConcept ? shape : holder, undefined, place, place.typed).map((code) => {
    const children = codeChildren(coded, code);
    return [code, isConcept ? { coding: [children] } : children];
  });
}

const holderOf = ({ node, analysis }: Place): Shape | undefined => node.parent && analysis.shapeAt(node.parent);

/** For the value of a property, or an item: a bare code, or a whole Coding or CodeableConcept. */
export function wholeCodes(shape: Shape, place: Place): Proposal[] {
  if (shape.valueField)
    return codesFor([shape], undefined, place, place.typed).map((code) => proposalFor(code, snippetOf(code.code)));
  return codedValues(shape, place.shape, place).map(([code, value]) => proposalFor(code, snippetOf(value)));
}

/** Inside a coded value that has no code yet: all the properties of each code. */
export function codesAsProperties(place: Place): Proposal[] {
  const { shape, node } = place;
  if (!shape || ['coding', 'system', 'code', 'display', 'unit'].some((name) => node.child(name)?.end)) return [];
  return codedValues(shape, holderOf(place), place).map(([code, value]) => proposalFor(code, propertiesSnippet(value)));
}

/** Writes the system and the display beside the code under the cursor: in place if they are there, else before it. */
function siblingChanges({ text, cursor: { object, property } }: Place, siblings: JsonRecord): TextChange[] {
  const start = property?.keyStart ?? object.start + 1;
  const separator = /[\r\n]/.test(text.slice(object.start, start))
    ? `${/\r?\n/.exec(text)?.[0] ?? '\n'}${indentAt(text, start)}`
    : ' ';
  const changes: TextChange[] = [];
  let added = '';
  for (const [name, value] of Object.entries(siblings)) {
    const sibling = object.properties.find(({ key }) => key === name);
    if (sibling?.value)
      changes.push({ start: sibling.value.start, end: sibling.value.end, text: JSON.stringify(value ?? '') });
    else if (!sibling && value !== undefined) added += `"${name}": ${JSON.stringify(value)},${separator}`;
  }
  return added ? [...changes, { start, end: start, text: added }] : changes;
}

/** For the `system`, `code` or `display` of a Coding or a Quantity; undefined anywhere else. */
export function codingPart(name: string, place: Place): Proposal[] | undefined {
  const { shape, node, context, typed } = place;
  if (!shape || (shape.type !== 'Coding' && !isQuantityShape(shape))) return undefined;
  const [system, code] = [node.text('system'), node.text('code')];
  if (name === 'system') {
    const systems = new Set(codesOfCoded(shape, holderOf(place), undefined, place, '').map((one) => one.system));
    return [...systems].map((label) => ({ label, kind: 'value', snippet: snippetOf(label) }));
  }
  if (name === 'display') {
    const { concept } = system && code ? terminologyOf(context.library).lookup(system, code) : {};
    const names = concept
      ? [displayOf(concept, context.language), ...concept.designations.map(({ value }) => value)]
      : [];
    return [...new Set(names)].flatMap((label) => (label ? [{ label, kind: 'value', snippet: snippetOf(label) }] : []));
  }
  if (name !== 'code') return undefined;
  return codesOfCoded(shape, holderOf(place), system, place, typed).map((one) => {
    const { code: _, display, ...before } = codeChildren(shape, one);
    const hasDisplay = place.cursor.object.properties.some(({ key }) => key === 'display');
    const after = display === undefined || hasDisplay ? '' : `,\n${propertiesSnippet({ display })}`;
    const extraChanges = siblingChanges(place, hasDisplay ? { ...before, display: display ?? one.code } : before);
    return { ...proposalFor(one, snippetOf(one.code) + after), extraChanges };
  });
}
