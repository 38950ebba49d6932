import type { Field, Shape } from '../../elements/shape.ts';
import { textOf } from '../../elements/shorts.ts';
import type { InstanceNode } from '../../formats/node.ts';
import { isPrimitiveType } from '../../formats/primitive-types.ts';
import { isRecord, type Json } from '../../json.ts';
import { extensionUrlOf, fieldsInWritingOrder, isClosed, isMustSupport, prescribedValue } from '../field-rules.ts';
import { slicesOf, targetsOf, writableTypes } from '../field-rules.ts';
import { guideExtensions, resourceTypes, structureUrls } from './catalogue-proposals.ts';
import { codesAsProperties, codingPart, wholeCodes, withSiblings } from './code-proposals.ts';
import { cardinalityOf } from '../../elements/cardinality.ts';
import type { CompletionKind, Place, Proposal, Site } from './proposal.ts';
import { EMPTY_STRING, propertiesSnippet, propertySkeleton, skeletonOf, snippetOf } from './snippets.ts';

const valueProposal = (value: Json): Proposal => ({
  label: typeof value === 'string' ? value : JSON.stringify(value),
  kind: 'value',
  snippet: snippetOf(value),
});

export function fieldProposal(
  label: string,
  kind: CompletionKind,
  field: Field,
  type: string,
  snippet: string,
  site: Site,
): Proposal {
  const detail = `${cardinalityOf(field)} ${type.replace(/.*\//, '')}`;
  return { label, kind, detail, documentation: textOf(field.element, 'short', site.context.language), snippet };
}

/** Required fields first, then must-support ones; last, those that every element has. */
export function urgency(field: Field): number {
  if (field.min > 0 || field.slices.some(({ min }) => min > 0)) return 0;
  if (isMustSupport(field)) return 1;
  const isInherited = /^(Element|BackboneElement|Resource|DomainResource)\./.test(
    field.elements[0].definition.base?.path ?? '',
  );
  return isInherited && field.slices.length === 0 ? 3 : 2;
}

/** The slices that have room for one more item, each with that item. */
export function openSlices(field: Field, { node, analysis }: Site): { slice: Field; type: string }[] {
  const filled = node.all(field.stem).map((item) => analysis.fieldAt(item)?.sliceName);
  return slicesOf(field)
    .filter(({ sliceName, max }) => filled.filter((name) => name === sliceName).length < max)
    .toSorted((left, right) => urgency(left) - urgency(right))
    .flatMap((slice) =>
      writableTypes(slice)
        .slice(0, 1)
        .map((type) => ({ slice, type })),
    );
}

export const sliceKind = (type: string): CompletionKind => (type === 'Extension' ? 'extension' : 'slice');

export function nameProposals(place: Place): Proposal[] {
  const { shape, cursor, node } = place;
  const others = cursor.object.properties.filter((property) => property !== cursor.property).map(({ key }) => key);
  const hasValue = cursor.property !== undefined && /^\s*:/.test(place.text.slice(cursor.range.end));
  const write = (name: string, value: () => Json): string =>
    hasValue ? snippetOf(name) : propertiesSnippet({ [name]: value() });
  if (!shape || shape.type === 'Resource') {
    const [only, second] = resourceTypes(place);
    const snippet = write('resourceType', () => (only && !second ? only.label : EMPTY_STRING));
    return others.includes('resourceType') ? [] : [{ label: 'resourceType', kind: 'property', snippet }];
  }
  const isTaken = (field: Field): boolean => field.baseTypes.some((type) => others.includes(field.propertyName(type)));
  const fields = fieldsInWritingOrder(shape)
    .filter((field) => field.max > 0 && !isTaken(field))
    .sort((left, right) => urgency(left) - urgency(right));
  const properties = fields.flatMap((field) => {
    const types = field.name === field.stem ? writableTypes(field).slice(0, 1) : writableTypes(field);
    const plain = types.map((type) => {
      const name = field.propertyName(type);
      return fieldProposal(
        name,
        'property',
        field,
        type,
        write(name, () => propertySkeleton(field, type)),
        place,
      );
    });
    const slices = (field.repeats && !hasValue ? openSlices(field, place) : []).map(({ slice, type }) => {
      const snippet = write(field.name, () => [skeletonOf(slice, type)]);
      return fieldProposal(`${field.name}:${slice.sliceName}`, sliceKind(type), slice, type, snippet, place);
    });
    return [...plain, ...slices];
  });
  return [...(hasValue || node.writtenAs !== 'object' ? [] : codesAsProperties(place)), ...properties];
}

/** What a reference can name: the contained resources, the other entries of a bundle, and the start of an address. */
function referenceProposals({ node }: Site, shape: Shape): Proposal[] {
  const types = [...new Set(targetsOf(shape).map(({ type }) => type))];
  const suits = (resource: InstanceNode | undefined): boolean =>
    resource?.resourceType !== undefined &&
    resource !== node.resource &&
    (types.length === 0 || types.includes(resource.resourceType));
  const { rootResource } = node;
  const contained = rootResource.all('contained').filter((resource) => suits(resource) && resource.text('id'));
  const entries = (rootResource.parent?.parent?.all('entry') ?? []).filter(
    (entry) => suits(entry.child('resource')) && entry.text('fullUrl'),
  );
  return [
    ...contained.map((resource) => ({ ...valueProposal(`#${resource.text('id')}`), detail: resource.resourceType })),
    ...entries.map((entry) => ({
      ...valueProposal(entry.text('fullUrl') ?? ''),
      detail: entry.child('resource')?.resourceType,
    })),
    ...types.map((type): Proposal => ({ label: `${type}/`, kind: 'value', snippet: `"${type}/$1"` })),
  ];
}

function extensionUrls(site: Site): Proposal[] {
  const { node, analysis } = site;
  const list = node.parent && analysis.shapeAt(node.parent)?.field(node.stem);
  const named = (list ? slicesOf(list) : []).flatMap((slice): Proposal[] => {
    const url = slice.max > 0 ? extensionUrlOf(slice.shape('Extension')) : undefined;
    return url ? [{ ...valueProposal(url), kind: 'extension', detail: slice.sliceName }] : [];
  });
  const isOpen = node.parent?.type !== 'Extension' && !(list && isClosed(list));
  const others = isOpen ? structureUrls('Extension', site) : [];
  return [...named, ...others.filter(({ label }) => !named.some((own) => own.label === label))];
}

export function primitiveProposals(field: Field, type: string, site: Site, holder: Shape): Proposal[] {
  const { node } = site;
  if (holder.type === 'Extension' && field.name === 'url') return extensionUrls(site);
  const own = field.shape(type);
  const inPattern = prescribedValue(holder);
  const fixed =
    prescribedValue(own) ?? (isRecord(inPattern) && !field.repeats ? inPattern[field.propertyName(type)] : undefined);
  if (fixed !== undefined) return [valueProposal(fixed)];
  if (type === 'boolean') return [true, false].map(valueProposal);
  if (holder.type === 'Meta' && field.name === 'profile') return structureUrls(node.resource.resourceType ?? '', site);
  if (holder.type === 'Reference' && field.name === 'reference') return referenceProposals(site, holder);
  return codingPart(field.name, site) ?? wholeCodes(own, site);
}

/** For the value of a property, or an item of its array. */
export function valueProposals(place: Place): Proposal[] {
  const { shape, cursor } = place;
  const name = cursor.property?.key ?? '';
  const property = shape?.properties.get(name);
  if (!shape || !property) return name === 'resourceType' ? resourceTypes(place) : [];
  const { field } = property;
  const type = property.type === 'Resource' ? (writableTypes(field)[0] ?? property.type) : property.type;
  const isItem = cursor.expects === 'item';
  if (field.repeats && !isItem)
    return [fieldProposal('[…]', 'value', field, type, snippetOf(propertySkeleton(field, type)), place)];
  const slices = (isItem ? openSlices(field, place) : []).map(({ slice, type: own }) =>
    fieldProposal(slice.sliceName ?? '', sliceKind(own), slice, own, snippetOf(skeletonOf(slice, own)), place),
  );
  if (isPrimitiveType(type))
    return [...slices, ...primitiveProposals(field, type, place, shape).map((one) => withSiblings(one, place))];
  if (isItem && isClosed(field)) return slices;
  const plain = fieldProposal('{…}', 'value', field, type, snippetOf(skeletonOf(field, type)), place);
  if (type !== 'Extension') return [...slices, ...wholeCodes(field.shape(type), place), plain];
  const known = slicesOf(field).map((slice) => extensionUrlOf(slice.shape(type)));
  return [...slices, ...guideExtensions(place, name === 'modifierExtension', known), plain];
}
