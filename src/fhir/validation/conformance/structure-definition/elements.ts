import type { InstanceNode } from '../../../formats/node.ts';
import { message } from '../../../issue.ts';
import { didYouMean, nearMiss } from '../../../near-miss.ts';
import { CORE_STRUCTURES, lastSegment } from '../../../packages/canonical.ts';
import type { RuleContext } from '../../rule.ts';
import { soundValue } from '../canonicals.ts';
import { elementsIn, type Subject } from './subject.ts';
import { checkContentProfile, checkTypeProfiles } from './type-profiles.ts';

const QUANTITIES = 'Quantity Age Distance Duration';
const TEMPORALS = 'instant dateTime time';
const NUMBERS = 'integer positiveInt unsignedInt decimal';
const URIS = 'uri url oid uuid';
const RANGED = `${NUMBERS} ${TEMPORALS} ${QUANTITIES} date Count Money`;
const MEASURED = `${NUMBERS} ${TEMPORALS} ${URIS} date string code id markdown canonical`;

/** The types on which each property, or extension, of an element has a meaning. */
const APPLICABLE_TYPES = Object.entries({
  binding: `${URIS} ${QUANTITIES} string code Coding CodeableConcept Range Extension`,
  minValue: RANGED,
  maxValue: RANGED,
  maxLength: MEASURED,
  minLength: MEASURED,
  maxDecimalPlaces: `${TEMPORALS} ${QUANTITIES} decimal Money`,
  maxSize: 'base64Binary Attachment',
}).map(([property, types]) => [property, new Set(types.split(' '))] as const);

function typeNameOf(type: InstanceNode): string {
  return (
    type.extensions(`${CORE_STRUCTURES}structuredefinition-fhir-type`)[0]?.text('value') ?? type.text('code') ?? ''
  );
}

function checkApplicability(element: InstanceNode, types: readonly string[], context: RuleContext): void {
  // What applies to a logical model's type is for that model to say.
  if (types.length === 0 || types.some((type) => !context.structures.type(type))) return;
  for (const [property, applicable] of APPLICABLE_TYPES) {
    const node = element.child(property) ?? element.extensions(CORE_STRUCTURES + property)[0];
    if (node && !types.some((type) => applicable.has(type)))
      context.report('error', node, message('element-property-type', { property, types: types.join(', ') }), {
        remedy: { kind: 'remove' },
      });
  }
}

/** A fixed value, pattern or default must be of one of the element's types. */
export function checkValueTypes(element: InstanceNode, types: readonly string[], context: RuleContext): void {
  for (const value of ['fixed', 'pattern', 'defaultValue'].flatMap((name) => element.child(name) ?? [])) {
    if (
      value.type === undefined ||
      types.length === 0 ||
      types.some((type) => type === value.type || type.includes(':'))
    )
      continue;
    context.report('error', value, message('element-value-type', { found: value.name, types: types.join(', ') }), {
      range: value.propertyRange,
    });
  }
}

function checkTypeCode(type: InstanceNode, context: RuleContext): void {
  const node = type.child('code');
  const found = soundValue(node);
  // Before R4, a primitive's value had a type with no code.
  if (node && !node.isFaulty && typeNameOf(type) === '')
    context.report('error', node, message('element-type-unnamed', {}));
  if (!node || found === undefined || found.includes(':') || found === 'Base' || context.structures.type(found)) return;
  const { dataTypes, resourceTypes } = context.library.bundled;
  const hint = didYouMean(nearMiss(found, [...dataTypes, ...resourceTypes]));
  context.report('warning', node, message('element-type-unknown', { found }), { hint });
}

function misplacedProperties(path: string, isSnapshot: boolean, isConstraint: boolean): string[] {
  if (!path.includes('.') && isSnapshot) return ['slicing', 'example'];
  if (isSnapshot) return isConstraint ? [] : ['sliceName'];
  // An extension says what its absence means; for the rest, only the type itself may.
  const isExtension = path === 'Extension' || path.endsWith('.extension');
  return isConstraint && !isExtension ? ['meaningWhenMissing'] : [];
}

function checkElement(element: InstanceNode, isSnapshot: boolean, subject: Subject, context: RuleContext): void {
  const { type = '', derivation } = subject.definition;
  const pathNode = element.child('path');
  const path = pathNode?.value;
  if (!pathNode || path === undefined) return;
  const [root = '', ...steps] = path.split('.');
  const expected = lastSegment(type);
  // For other kinds, R4's own invariant says so.
  if (subject.definition.kind === 'logical' && type !== '' && root !== expected)
    context.report('error', pathNode, message('element-path-root', { found: path, expected }));
  for (const node of misplacedProperties(path, isSnapshot, derivation === 'constraint').flatMap(
    (name) => element.child(name) ?? [],
  ))
    context.report('error', node, message('element-property-misplaced', { property: node.name, element: path }), {
      remedy: { kind: 'remove' },
    });
  const typeNodes = element.all('type');
  const types = steps.length === 0 ? [root] : typeNodes.map(typeNameOf);
  checkApplicability(element, types, context);
  checkContentProfile(element, subject, context);
  for (const node of typeNodes) {
    checkTypeCode(node, context);
    checkTypeProfiles(node, path, subject, context);
  }
  if (!isSnapshot || steps.length === 0) return;
  if (types.length === 0 && !element.child('contentReference'))
    context.report('error', element, message('element-type-missing', { element: path }));
  checkValueTypes(element, types, context);
}

/** What each element must meet on its own, in the differential and in the snapshot. */
export function checkElements(subject: Subject, context: RuleContext): void {
  for (const list of ['differential', 'snapshot'] as const) {
    for (const element of elementsIn(subject.node, list)) checkElement(element, list === 'snapshot', subject, context);
  }
}
