import type { Shape } from '../../elements/shape.ts';
import type { JsonRecord } from '../../json.ts';
import { displayOf } from '../../terminology/displays.ts';
import { expansionOf, type ExpandedCode } from '../../terminology/expansion.ts';
import { terminologyOf } from '../../terminology/terminology.ts';
import { UCUM } from '../../terminology/ucum.ts';
import { indentAt } from '../edits/layout.ts';
import type { TextChange } from '../edits/text-change.ts';
import { bindingsOf, childShapeOf, codesOf, isQuantityShape, prescribedValue } from '../field-rules.ts';
import type { Place, Proposal, Site } from './proposal.ts';
import { propertiesSnippet, snippetOf } from './snippets.ts';

/** No more are offered at once: typing narrows them. */
export const MAX_CODES = 200;

/** The codes that suit the nearest binding; or, with none, those of the system. */
function codesFor(
  shapes: readonly (Shape | undefined)[],
  system: string | undefined,
  site: Site,
  filter: string,
): readonly ExpandedCode[] {
  const { library, language } = site.context;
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
  site: Site,
  filter: string,
): readonly ExpandedCode[] {
  const systemShape = childShapeOf(coded, 'system');
  const fixed = systemShape && prescribedValue(systemShape);
  const shapes = [childShapeOf(coded, 'code'), coded, holder?.type === 'CodeableConcept' ? holder : undefined];
  const usual = isQuantityShape(coded) && bindingsOf(shapes).length === 0 ? UCUM : undefined;
  return codesFor(shapes, typeof fixed === 'string' ? fixed : written || usual, site, filter);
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
function codedValues(shape: Shape, holder: Shape | undefined, site: Site): [ExpandedCode, JsonRecord][] {
  const isConcept = shape.type === 'CodeableConcept';
  const coded = isConcept ? childShapeOf(shape, 'coding') : shape;
  if (
    !coded ||
    (coded.type !== 'Coding' &&
      (!isQuantityShape(coded) || bindingsOf([childShapeOf(coded, 'code'), coded]).length === 0))
  )
    return [];
  return codesOfCoded(coded, isConcept ? shape : holder, undefined, site, site.typed).map((code) => {
    const children = codeChildren(coded, code);
    return [code, isConcept ? { coding: [children] } : children];
  });
}

const holderOf = ({ node, analysis }: Site): Shape | undefined => node.parent && analysis.shapeAt(node.parent);

/** For the value of a property, or an item: a bare code, or a whole Coding or CodeableConcept. */
export function wholeCodes(shape: Shape, site: Site): Proposal[] {
  if (shape.valueField)
    return codesFor([shape], undefined, site, site.typed).map((code) => proposalFor(code, snippetOf(code.code)));
  return codedValues(shape, site.shape, site).map(([code, value]) => proposalFor(code, snippetOf(value)));
}

/** Inside a coded value that has no code yet: all the properties of each code. */
export function codesAsProperties(site: Site): Proposal[] {
  const { shape, node } = site;
  if (!shape || ['coding', 'system', 'code', 'display', 'unit'].some((name) => node.child(name)?.end)) return [];
  return codedValues(shape, holderOf(site), site).map(([code, value]) => proposalFor(code, propertiesSnippet(value)));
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
export function codingPart(name: string, site: Site): Proposal[] | undefined {
  const { shape, node, context, typed } = site;
  if (!shape || (shape.type !== 'Coding' && !isQuantityShape(shape))) return undefined;
  const [system, code] = [node.text('system'), node.text('code')];
  if (name === 'system') {
    const systems = new Set(codesOfCoded(shape, holderOf(site), undefined, site, '').map((one) => one.system));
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
  return codesOfCoded(shape, holderOf(site), system, site, typed).map((one) => ({
    ...proposalFor(one, snippetOf(one.code)),
    siblings: { ...codeChildren(shape, one), code: undefined },
  }));
}

/** Writes the siblings of a code in JSON: a new display after it, the others by `siblingChanges`. */
export function withSiblings({ siblings, ...proposal }: Proposal, place: Place): Proposal {
  if (!siblings) return proposal;
  const { code: _, display, ...before } = siblings;
  const hasDisplay = place.cursor.object.properties.some(({ key }) => key === 'display');
  const after = display === undefined || hasDisplay ? '' : `,\n${propertiesSnippet({ display })}`;
  const extraChanges = siblingChanges(place, hasDisplay ? { ...before, display: display ?? proposal.label } : before);
  return { ...proposal, snippet: proposal.snippet + after, extraChanges };
}
