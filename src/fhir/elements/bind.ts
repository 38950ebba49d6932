import type { InstanceNode, NodeFault } from '../formats/node.ts';
import { isPrimitiveType, jsonKindOf } from '../formats/primitive-types.ts';
import { FHIR_NAMESPACE, XHTML_NAMESPACE } from '../formats/xml-reader.ts';
import { message, type Message, type Remedy } from '../issue.ts';
import { isChoiceKey } from '../json.ts';
import { didYouMean, nearMiss } from '../near-miss.ts';
import type { Field, Shape } from './shape.ts';
import type { Structures } from './structure.ts';

const displayName = (node: InstanceNode): string =>
  node.type === 'BackboneElement' || node.type === 'Element'
    ? node.location.replace(/\[\d+\]/g, '')
    : (node.type ?? '').replace(/.*\//, '');

const isBare = ({ isAttribute, elements }: Field, type: string): boolean =>
  isAttribute || type === 'xhtml' || elements[0].definition.base?.path === 'Resource.id';

/** The same value, written as its type asks; undefined if it means something else. */
function rewritten({ value = '', valueStart: start, valueEnd: end }: InstanceNode, kind: string): Remedy | undefined {
  const text = kind === 'string' ? JSON.stringify(value) : value.trim().replace(',', '.').toLowerCase();
  const isValid = kind === 'string' || (kind === 'number' ? /^-?(0|[1-9]\d*)(\.\d+)?$/ : /^(true|false)$/).test(text);
  return isValid ? { kind: 'replace-text', range: { start, end }, text } : undefined;
}

/** Gives each node its type, and checks that it is written as its format requires. */
export class Binder {
  readonly faults: NodeFault[] = [];
  private readonly structures: Structures;

  constructor(structures: Structures) {
    this.structures = structures;
  }

  bind(node: InstanceNode, shape: Shape): void {
    node.type = shape.type;
    if (shape.fields.length === 0 && shape.missing.length > 0) return;
    let latest: InstanceNode | undefined;
    for (const child of node.children) {
      const property = shape.properties.get(child.name);
      if (!property) {
        if (child.name !== 'resourceType' || !this.mayNameItsType(node, shape)) this.reportUnknown(child, node, shape);
        continue;
      }
      const { field, type } = property;
      if (child.name === 'resourceType') node.resourceType = undefined;
      child.stem = field.stem;
      child.repeats = field.repeats;
      child.rank = field.isAttribute ? -1 : field.rank;
      child.type = type;
      if (node.writtenAs !== 'element') this.checkJson(child, field, type);
      else if (this.checkXml(child, node, field, type)) {
        if (latest && child.rank < latest.rank)
          this.fault(child, message('xml-order', { name: child.name, other: latest.name }));
        else latest = child;
      }
      if (child.children.length > 0 && !child.isFaulty && isBare(field, type)) {
        this.spoil(child, message('not-extensible', { name: child.name }));
      }
      if (child.isFaulty) continue;
      if (type === 'Resource' || type === 'DomainResource' || child.resourceType !== undefined)
        this.bindTyped(child, field, type);
      else if (child.children.length > 0) this.bind(child, field.shape(type));
    }
  }

  /** The type that a node's `resourceType` names, or a fault. */
  resourceTypeOf(node: InstanceNode): string | undefined {
    const { resourceType: found } = node;
    const { resourceTypes } = this.structures.library.bundled;
    if (found !== undefined && resourceTypes.has(found)) return found;
    node.isFaulty = true;
    const written = node.child('resourceType');
    if (found === undefined) {
      const slip = node.children.find(({ name }) => nearMiss(name, ['resourceType']));
      if (slip) this.fault(slip, message('resource-type-missing', {}), { kind: 'rename', to: 'resourceType' });
      else this.fault(node, message('resource-type-missing', {}));
      return undefined;
    }
    const meant = nearMiss(found, resourceTypes);
    const range = written?.range ?? node.labelRange;
    const remedy: Remedy | undefined =
      meant && written ? { kind: 'replace-text', range, text: `"${meant}"` } : undefined;
    this.faults.push({
      node,
      range,
      what: message('resource-type-unknown', { found }),
      hint: didYouMean(meant),
      remedy,
    });
    return undefined;
  }

  private bindTyped(node: InstanceNode, field: Field, declared: string): void {
    const structure = field.elements[0].structure.typeNamed(declared);
    if (structure?.definition.kind === 'resource') {
      const type = this.resourceTypeOf(node);
      if (type !== undefined) this.bind(node, field.shape(type));
      return;
    }
    if (node.writtenAs === 'element') {
      this.fault(node, message('element-unknown', { name: node.resourceType ?? '', parent: displayName(node) }));
      node.isFaulty = true;
    } else this.bind(node, field.shape(declared));
    node.resourceType = undefined;
  }

  private mayNameItsType(node: InstanceNode, { elements }: Shape): boolean {
    const kind = elements[0]?.structure.definition.kind;
    return node.writtenAs === 'object' && (kind === 'resource' || kind === 'logical' || !node.parent);
  }

  private reportUnknown(node: InstanceNode, parent: InstanceNode, shape: Shape): void {
    if (node.index > 0 && node.inArray) return;
    const { name } = node;
    // A half-typed property already has its syntax error.
    if (node.writtenAs === 'invalid' && node.end === 0) return;
    const isFree = (candidate: string): boolean => !parent.children.some((sibling) => sibling.name === candidate);
    const meant = nearMiss(name, [...shape.properties.keys()].filter(isFree));
    const choice = shape.fields.find(
      (field) => field.stem !== field.name && (name === field.stem || isChoiceKey(name, field.stem)),
    );
    let what = message(node.writtenAs === 'attribute' ? 'xml-attribute-unknown' : 'element-unknown', {
      name,
      parent: displayName(parent),
    });
    if (choice && !meant && node.writtenAs !== 'attribute') {
      const forms = choice.baseTypes.map((type) => choice.propertyName(type));
      what = message('choice-type-unknown', {
        name,
        element: choice.name,
        expected: forms.slice(0, 12).join(', ') + (forms.length > 12 ? '…' : ''),
      });
    }
    // What was surely meant is not also reported as missing.
    node.stem = (meant === undefined ? choice : shape.properties.get(meant)?.field)?.stem ?? name;
    node.isFaulty = true;
    const remedy: Remedy = meant === undefined ? { kind: 'remove' } : { kind: 'rename', to: meant };
    const property = node.writtenAs === 'companion' ? `_${name}` : name;
    this.faults.push({ node: parent, property, what, range: node.propertyRange, hint: didYouMean(meant), remedy });
  }

  private checkJson(node: InstanceNode, field: Field, type: string): void {
    const { name, writtenAs, parent } = node;
    if (writtenAs === 'invalid') return;
    if (node.inArray !== field.repeats && node.index === 0 && parent) {
      const what = message(field.repeats ? 'array-expected' : 'array-unexpected', { name });
      const isAlone = field.repeats || parent.all(name).length === 1;
      const remedy: Remedy | undefined = isAlone ? { kind: field.repeats ? 'wrap' : 'unwrap' } : undefined;
      this.faults.push({ node: parent, property: name, what, range: node.propertyRange, remedy });
    }
    if (!isPrimitiveType(type)) {
      if (writtenAs !== 'object')
        this.spoil(node, message('object-expected', { name, type: type.replace(/.*\//, '') }));
    } else if (writtenAs === 'object') this.spoil(node, message('primitive-expected', { name, type }));
    else if (writtenAs !== 'companion' && writtenAs !== jsonKindOf(type)) {
      const kind = jsonKindOf(type);
      const found = writtenAs === 'string' ? JSON.stringify(node.value?.slice(0, 40)) : (node.value ?? '');
      this.spoil(node, message(`${kind}-expected`, { name, type, found }), rewritten(node, kind));
    }
  }

  /** Returns whether the node is an element, whose order matters. */
  private checkXml(node: InstanceNode, parent: InstanceNode, field: Field, type: string): boolean {
    const { name } = node;
    if (node.writtenAs === 'attribute') {
      if (!field.isAttribute) this.spoil(node, message('xml-attribute-unknown', { name, parent: displayName(parent) }));
      return false;
    }
    const isLogical = field.elements[0].structure.definition.kind === 'logical';
    const expected = type === 'xhtml' ? XHTML_NAMESPACE : FHIR_NAMESPACE;
    if (node.namespace !== expected && node.namespace !== parent.namespace && !isLogical) {
      this.spoil(node, message('xml-namespace', { name, found: node.namespace ?? '', expected }));
    } else if (field.isAttribute) this.spoil(node, message('xml-attribute-expected', { name }));
    else if (node.value !== undefined && !isPrimitiveType(type)) {
      this.spoil(node, message('object-expected', { name, type: type.replace(/.*\//, '') }));
    }
    return !field.isAttribute;
  }

  private fault(node: InstanceNode, what: Message, remedy?: Remedy): void {
    this.faults.push({ node, what, range: node.labelRange, remedy });
  }

  private spoil(node: InstanceNode, what: Message, remedy?: Remedy): void {
    this.faults.push({ node, what, range: node.range, remedy });
    node.isFaulty = true;
  }
}
