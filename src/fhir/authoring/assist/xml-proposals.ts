import type { Field, Shape } from '../../elements/shape.ts';
import type { InstanceNode } from '../../formats/node.ts';
import { FHIR_NAMESPACE } from '../../formats/xml-reader.ts';
import type { JsonRecord } from '../../json.ts';
import { analyse, descendantsOf, type AuthoringContext } from '../context.ts';
import type { JsonEdit } from '../edits/edit-json.ts';
import { xmlChanges } from '../edits/edit-xml.ts';
import type { TextChange } from '../edits/text-change.ts';
import { attributeValue } from '../edits/xml-fragment.ts';
import { childShapeOf, isClosed, writableTypes } from '../field-rules.ts';
import { resourceTypes } from './catalogue-proposals.ts';
import type { CompletionKind, Proposal, Site } from './proposal.ts';
import { fieldProposal, openSlices, primitiveProposals, sliceKind, urgency } from './proposals.ts';
import { literal, skeletonOf, xmlSnippetOf } from './snippets.ts';
import type { XmlCursor } from './xml-cursor.ts';

function roots({ library, profiles = [] }: AuthoringContext): Proposal[] {
  const types = profiles.length > 0 ? profiles.map(({ root }) => root.name) : library.bundled.resourceTypes;
  return [...new Set(types)].map((label) => ({
    label,
    kind: 'resource-type',
    snippet: `<${label} xmlns="${FHIR_NAMESPACE}">\n\t$1\n</${label}>`,
  }));
}

/** The elements that have room, those that the order allows at the cursor first. */
function elementProposals(site: Site, shape: Shape, offset: number): Proposal[] {
  const { node } = site;
  const known = node.children.filter(({ type, writtenAs }) => type !== undefined && writtenAs === 'element');
  const [least, most] = [known.findLast(({ start }) => start < offset), known.find(({ start }) => start >= offset)];
  const isOutOfOrder = ({ rank }: Field): number => Number(rank < (least?.rank ?? 0) || rank > (most?.rank ?? rank));
  const proposal = (label: string, kind: CompletionKind, field: Field, type: string): Proposal => {
    const [name, value] = [field.propertyName(type), skeletonOf(field, type)];
    return fieldProposal(label, kind, field, type, xmlSnippetOf(name, value, childShapeOf(shape, name, value)), site);
  };
  return shape.fields
    .filter((field) => !field.isAttribute && node.all(field.stem).length < field.max)
    .sort((left, right) => isOutOfOrder(left) - isOutOfOrder(right) || urgency(left) - urgency(right))
    .flatMap((field) => {
      const isChoice = field.name !== field.stem;
      const types = isChoice ? writableTypes(field) : writableTypes(field).slice(0, isClosed(field) ? 0 : 1);
      const slices = field.repeats ? openSlices(field, site) : [];
      return [
        ...types.map((type) => proposal(field.propertyName(type), 'property', field, type)),
        ...slices.map(({ slice, type }) => proposal(`${field.name}:${slice.sliceName}`, sliceKind(type), slice, type)),
      ];
    });
}

function siblingChanges({ mended, range }: XmlCursor, { node, analysis }: Site, siblings: JsonRecord): TextChange[] {
  const edits = Object.entries(siblings).flatMap(([name, value]): JsonEdit[] => {
    const pointer = [...node.pointer, name];
    return name === 'code' ? [] : [value === undefined ? { kind: 'remove', pointer } : { kind: 'set', pointer, value }];
  });
  return xmlChanges(mended, edits, analysis).filter(({ start, end }) => end < range.start || start > range.end);
}

/** `site` is that of the element which holds the primitive. */
function valueProposals(text: string, cursor: XmlCursor, site: Site, name: string): Proposal[] {
  const { shape } = site;
  const property = shape?.properties.get(name);
  if (!shape || !property) return [];
  // What follows the cursor has moved if the tag had to be finished.
  const isUnmoved = ({ end }: TextChange): boolean => cursor.mended === text || end < cursor.range.start;
  return primitiveProposals(property.field, property.type, site, shape).map(({ siblings = {}, ...proposal }) => ({
    ...proposal,
    snippet: literal(attributeValue(proposal.label).slice(1, -1)) + cursor.closing,
    extraChanges: siblingChanges(cursor, site, siblings).filter(isUnmoved),
  }));
}

/** The element that starts at the last of these offsets. A resource inside another shares its wrapper's node. */
function elementAt(root: InstanceNode, openTags: readonly number[]): InstanceNode | undefined {
  const nodes = [root, ...descendantsOf(root)];
  const wrapper = nodes.find(({ start }) => start === openTags.at(-2));
  const isResourceTag = wrapper?.parent && wrapper.resourceType !== undefined;
  return isResourceTag ? wrapper : nodes.find(({ start }) => start === openTags.at(-1));
}

export function xmlProposals(text: string, cursor: XmlCursor, typed: string, context: AuthoringContext): Proposal[] {
  const { attribute, openTags, mended, range } = cursor;
  const analysis = analyse(mended, context);
  if (openTags.length === 0) return analysis.root ? [] : roots(context);
  const element = analysis.root && elementAt(analysis.root, openTags);
  const node = attribute === 'value' ? element?.parent : element;
  if (!element || node?.type === undefined || node.type === 'xhtml') return [];
  const site: Site = { typed, context, analysis, node, shape: analysis.shapeAt(node) };
  if (attribute !== undefined)
    return valueProposals(text, cursor, site, attribute === 'value' ? element.name : attribute);
  if (node.type === 'Resource')
    return resourceTypes(site).map((type) => ({ ...type, snippet: `<${type.label}>\n\t$1\n</${type.label}>` }));
  const isInWrapper = node.parent && node.resourceType !== undefined && node.start === openTags.at(-1);
  // An empty element is faulty, and so has no shape of its own yet.
  const shape = site.shape ?? childShapeOf(node.parent && analysis.shapeAt(node.parent), node.name);
  return shape && !isInWrapper ? elementProposals(site, shape, range.start) : [];
}
