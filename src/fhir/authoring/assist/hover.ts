import { textOf } from '../../elements/shorts.ts';
import type { InstanceNode } from '../../formats/node.ts';
import type { RuleSource, TextRange } from '../../issue.ts';
import { displayOf } from '../../terminology/displays.ts';
import { terminologyOf } from '../../terminology/terminology.ts';
import type { ValidationResult } from '../../validation/validate.ts';
import { analyse, descendantsOf, type AuthoringContext } from '../context.ts';
import { printJson } from '../edits/layout.ts';
import { bindingOf, isMustSupport, membershipOf, prescribedValue, type Binding } from '../field-rules.ts';
import { cardinalityOf } from '../../elements/cardinality.ts';

/** Plain data. Its texts come from packages: show them as text, `definition` as untrusted Markdown. */
export interface Hover {
  readonly range: TextRange;
  /** The row of the nearest profile that describes the element. */
  readonly source: RuleSource;
  readonly cardinality: string | undefined;
  readonly type: string;
  readonly isMustSupport: boolean;
  readonly isModifier: boolean;
  readonly short: string | undefined;
  readonly definition: string | undefined;
  readonly binding: Pick<Binding, 'valueSet' | 'strength'> | undefined;
  /** The fixed value or the pattern, as JSON. */
  readonly prescribed: string | undefined;
  /** What the code under the cursor means. */
  readonly concept: { readonly code: string; readonly display?: string; readonly definition?: string } | undefined;
}

const holds = ({ start, end }: TextRange, offset: number): boolean => start <= offset && offset < end;

/** The name or the primitive value at an offset. The name of a list is told apart from its first item. */
function tokenAt(
  root: InstanceNode,
  offset: number,
): { node: InstanceNode; range: TextRange; isList: boolean } | undefined {
  const nodes = descendantsOf(root);
  for (const node of nodes) {
    if (holds(node.propertyRange, offset)) return { node, range: node.propertyRange, isList: node.inArray };
    if (node.value !== undefined && holds(node.range, offset)) return { node, range: node.range, isList: false };
  }
  const opened = [root, ...nodes].findLast((node) => holds(node.labelRange, offset));
  return opened && { node: opened, range: opened.labelRange, isList: false };
}

function conceptOf(
  node: InstanceNode,
  binding: Binding | undefined,
  { library, language }: AuthoringContext,
): Hover['concept'] {
  const { value: code, name, parent } = node;
  if (code === undefined) return undefined;
  const system = name === 'code' ? parent?.text('system') : undefined;
  const { concept } = system
    ? terminologyOf(library).lookup(system, code)
    : binding
      ? membershipOf(binding, { code })
      : {};
  return concept && { code, display: displayOf(concept, language), definition: concept.definition };
}

function describe(
  node: InstanceNode,
  range: TextRange,
  isList: boolean,
  analysis: ValidationResult,
  context: AuthoringContext,
): Hover | undefined {
  const list = isList && node.parent ? analysis.shapeAt(node.parent)?.field(node.stem) : undefined;
  const field = list ?? analysis.fieldAt(node);
  const shape = list && node.type ? list.shape(node.type) : analysis.shapeAt(node);
  // An extension that no slice names is described by its own definition.
  const isOwn = !field || (shape?.type === 'Extension' && field.sliceName === undefined);
  const element =
    (isOwn
      ? shape?.elements.findLast(({ parent, structure }) => !parent && (!field || structure.isConstraint))
      : undefined) ?? field?.element;
  if (!shape || !element) return undefined;
  const [binding, prescribed] = [bindingOf(shape), prescribedValue(shape)];
  return {
    range,
    source: element.source,
    cardinality: field && cardinalityOf(field),
    type: shape.type,
    isMustSupport: field !== undefined && isMustSupport(field),
    isModifier: element.definition.isModifier ?? false,
    short: textOf(element, 'short', context.language),
    definition: textOf(element, 'definition', context.language),
    binding: binding && { valueSet: binding.valueSet, strength: binding.strength },
    prescribed: prescribed === undefined ? undefined : printJson(prescribed),
    concept: isList ? undefined : conceptOf(node, binding, context),
  };
}

/** What the definitions say of the name or value at an offset, in JSON or XML. May throw `Pending`. */
export function hoverAt(text: string, offset: number, context: AuthoringContext): Hover | undefined {
  const analysis = analyse(text, context);
  const token = analysis.root && tokenAt(analysis.root, offset);
  if (!token) return undefined;
  const { node, range, isList } = token;
  // A resource's type and an extension's URL stand for the whole.
  const isIdentity = node.name === 'resourceType' || (node.name === 'url' && node.parent?.type === 'Extension');
  return describe((isIdentity ? node.parent : undefined) ?? node, range, isList, analysis, context);
}

/** The row of a profile for the element at or around an offset: the innermost that the instance's own profile lists. */
export function profileRowAt(text: string, offset: number, context: AuthoringContext): RuleSource | undefined {
  const analysis = analyse(text, context);
  const { root } = analysis;
  if (!root) return undefined;
  const around = tokenAt(root, offset)?.node ?? descendantsOf(root).findLast((node) => holds(node, offset)) ?? root;
  for (let node: InstanceNode | undefined = around; node; node = node.parent) {
    const profile = analysis.shapeAt(node.resource)?.profile;
    const row = analysis.shapeAt(node)?.elements.findLast(({ structure }) => structure === profile);
    if (row) return row.source;
  }
  return undefined;
}
