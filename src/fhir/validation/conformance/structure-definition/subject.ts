import type { StructureDefinition } from 'fhir/r4';
import type { ElementNode } from '../../../elements/element-node.ts';
import { shapeOf, shapeUnder } from '../../../elements/shape.ts';
import type { Structure } from '../../../elements/structure.ts';
import type { InstanceNode } from '../../../formats/node.ts';
import type { PackageInfo } from '../../../packages/package.ts';
import type { Focus } from '../expression-check.ts';

/** An element of the differential, and what it makes of the generated snapshot. */
export interface Change {
  readonly node: InstanceNode;
  readonly element: ElementNode;
}

/** The StructureDefinition being checked, in each of its forms. */
export interface Subject {
  readonly node: InstanceNode;
  /** Without its snapshot. */
  readonly definition: StructureDefinition;
  readonly from: PackageInfo;
  /** Compiled from the differential; absent if that could not be done. */
  readonly structure: Structure | undefined;
  readonly changes: readonly Change[];
}

export const elementsIn = (definition: InstanceNode, list: 'differential' | 'snapshot'): InstanceNode[] =>
  definition.child(list)?.all('element') ?? [];

/** What an expression on an element starts from. */
export function focusOf(element: ElementNode): Focus {
  if (!element.parent) return element.structure.definition.abstract ? undefined : [shapeOf(element.structure)];
  return (element.referenced ?? element).types.map(({ code }) => shapeUnder(element, code));
}
