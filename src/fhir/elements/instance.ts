import type { InstanceDocument, InstanceNode, NodeFault } from '../formats/node.ts';
import { readInstance } from '../formats/read.ts';
import { FHIR_NAMESPACE } from '../formats/xml-reader.ts';
import { message, type Issue } from '../issue.ts';
import { lastSegment } from '../packages/canonical.ts';
import type { Library } from '../packages/library.ts';
import { Binder } from './bind.ts';
import { shapeOf, type Shape } from './shape.ts';
import { structuresOf, type Structure } from './structure.ts';

export interface BoundInstance {
  readonly format: InstanceDocument['format'];
  /** Absent when nothing could be read. */
  readonly root: InstanceNode | undefined;
  /** The root's shape before any profile; absent when its type is unknown. */
  readonly shape: Shape | undefined;
  /** Everything that is wrong with the way it is written. */
  readonly issues: Issue[];
}

function issueOf({ node, what, range, property, remedy, hint }: NodeFault): Issue {
  const { location } = node;
  const pointer = property === undefined ? node.pointer : [...node.childPointer, property];
  const isKnown =
    property !== undefined && node.children.some((child) => child.name === property && child.type !== undefined);
  return {
    ...what,
    severity: 'error',
    location: isKnown ? `${location}.${property}` : location,
    pointer,
    range,
    remedy,
    hint,
  };
}

/** The type behind a profile that is not a resource's, when the root does not name a resource type. */
function typeFromProfile(root: InstanceNode, library: Library, profile: Structure | undefined): Structure | undefined {
  const { resourceType } = root;
  const base = profile?.lineage.find(({ isConstraint }) => !isConstraint);
  const isNamed = base && [base.name, base.root.name, lastSegment(base.type)].includes(resourceType ?? base.name);
  if (
    base &&
    base.definition.kind !== 'resource' &&
    (isNamed || root.writtenAs === 'element') &&
    (isNamed || !library.bundled.resourceTypes.has(resourceType ?? ''))
  )
    return base;
  if (resourceType === undefined || library.bundled.resourceTypes.has(resourceType)) return undefined;
  const urls = resourceType.includes(':') ? [resourceType] : library.urlsNamed('StructureDefinition', resourceType);
  const models = urls.flatMap((url) => library.resolve('StructureDefinition', url) ?? []);
  const isInstantiable = ({ resource }: (typeof models)[number]): boolean =>
    resource.kind === 'logical' &&
    !resource.abstract &&
    !resource.url.startsWith('http://hl7.org/fhir/StructureDefinition/');
  return structuresOf(library).usable(models.find(isInstantiable));
}

/**
 * Reads a text and binds its nodes to their definitions. `profile` gives the type of what has no `resourceType`: a
 * data type, an extension or a logical model. May throw `Pending`.
 */
export function readBound(text: string, library: Library, profile?: Structure): BoundInstance {
  const { format, root, syntaxIssues, faults } = readInstance(text);
  if (!root) return { format, root, shape: undefined, issues: [...syntaxIssues] };
  const structures = structuresOf(library);
  const binder = new Binder(structures);
  let structure = typeFromProfile(root, library, profile);
  if (!structure) {
    const type = binder.resourceTypeOf(root);
    structure = type === undefined ? undefined : structures.type(type);
  }
  if (format === 'xml' && structure?.definition.kind !== 'logical' && root.namespace !== FHIR_NAMESPACE) {
    const what = message('xml-namespace', {
      name: root.resourceType ?? '',
      found: root.namespace ?? '',
      expected: FHIR_NAMESPACE,
    });
    binder.faults.push({ node: root, what, range: root.labelRange });
  }
  const shape = structure && shapeOf(structure);
  if (structure?.definition.kind === 'complex-type' && format === 'xml') root.resourceType = undefined;
  if (shape) binder.bind(root, shape);
  // Inside an element that is unknown, nothing more is worth saying.
  const relevant = faults.filter(({ node }) => node.type !== undefined || !node.parent);
  return { format, root, shape, issues: [...syntaxIssues, ...[...relevant, ...binder.faults].map(issueOf)] };
}
