import type { Issue, Message, Remedy, TextRange } from '../issue.ts';
import type { JsonPointer } from '../json.ts';

/** How a node was written. `companion` is a JSON primitive that only has its `_name` half. */
export type WrittenAs = 'object' | 'string' | 'number' | 'boolean' | 'companion' | 'invalid' | 'element' | 'attribute';

const NONE: readonly never[] = [];

/** One element of an instance, whether it was written in JSON or XML. Arrays are flattened into siblings. */
export class InstanceNode {
  /** As written, such as `valueQuantity`. */
  readonly name: string;
  readonly parent: InstanceNode | undefined;
  writtenAs: WrittenAs;
  children: readonly InstanceNode[] = NONE;
  /** A primitive's value in its written form. */
  value: string | undefined = undefined;
  resourceType: string | undefined = undefined;
  /** The position among siblings of the same name. */
  index = 0;
  inArray = false;
  /** The XML namespace. */
  namespace: string | undefined = undefined;
  /** The whole element. */
  start = 0;
  end = 0;
  /** What stands for the element in a message: its name, or the opening of an array item. */
  labelStart = 0;
  labelEnd = 0;
  /** The JSON key, which the items of an array share. */
  keyStart = 0;
  keyEnd = 0;
  valueStart = 0;
  valueEnd = 0;

  /** The FHIR type, once bound to its definition; an unknown element has none. */
  type: string | undefined = undefined;
  /** The name in FHIRPath, such as `value`, once bound. */
  stem: string;
  /** Whether the definition allows several, once bound. */
  repeats = false;
  /** The place of its element in the definition, once bound; -1 for what XML writes as an attribute. */
  rank = 0;
  /** Set when the node's own content is faulty, so that one cause gives one issue. */
  isFaulty = false;
  /** What `memoisedOnNode` keeps. */
  derived: readonly object[] = NONE;

  constructor(name: string, parent: InstanceNode | undefined, writtenAs: WrittenAs) {
    this.name = name;
    this.stem = name;
    this.parent = parent;
    this.writtenAs = writtenAs;
  }

  /** The first child of that name. A choice answers to its stem (`value`) and to its full name. */
  child(name: string): InstanceNode | undefined {
    for (const child of this.children) if (child.stem === name || child.name === name) return child;
    return undefined;
  }

  all(name: string): InstanceNode[] {
    return this.children.filter((child) => child.stem === name || child.name === name);
  }

  /** The value of the first child of that name. */
  text(name: string): string | undefined {
    return this.child(name)?.value;
  }

  extensions(url: string): InstanceNode[] {
    return this.children.filter((child) => child.name === 'extension' && child.text('url') === url);
  }

  /** The nearest resource, from this node up; the root if there is none. */
  get resource(): InstanceNode {
    return this.resourceType !== undefined || !this.parent ? this : this.parent.resource;
  }

  /** Like `resource`, but the container for a contained resource. */
  get rootResource(): InstanceNode {
    const { resource } = this;
    return resource.name === 'contained' && resource.parent ? resource.parent.rootResource : resource;
  }

  get location(): string {
    if (!this.parent) return (this.resourceType ?? this.type ?? this.name).replace(/.*\//, '');
    const step = this.stem === this.name || this.type === undefined ? this.name : `${this.stem}.ofType(${this.type})`;
    return `${this.parent.location}.${step}${this.repeats || this.inArray ? `[${this.index}]` : ''}`;
  }

  get pointer(): JsonPointer {
    if (!this.parent) return [];
    return [...this.parent.childPointer, this.name, ...this.indexStep];
  }

  /** Where its children are written: the id and extensions of a JSON primitive live under its `_name`. */
  get childPointer(): JsonPointer {
    if (!this.parent || this.writtenAs === 'object' || this.writtenAs === 'element') return this.pointer;
    return [...this.parent.childPointer, `_${this.name}`, ...this.indexStep];
  }

  /** XML has no arrays: its pointers are those of the same instance in JSON. */
  private get indexStep(): number[] {
    const isItem = this.inArray || (this.writtenAs === 'element' && (this.repeats || this.index > 0));
    return isItem ? [this.index] : [];
  }

  get labelRange(): TextRange {
    return { start: this.labelStart, end: this.labelEnd };
  }

  get propertyRange(): TextRange {
    return this.inArray ? { start: this.keyStart, end: this.keyEnd } : this.labelRange;
  }

  /** What to underline: a primitive's value, otherwise the label. */
  get range(): TextRange {
    return this.value === undefined ? this.labelRange : { start: this.valueStart, end: this.valueEnd };
  }
}

/** A fault of form that belongs to a node. Its location is only known once the node is bound. */
export interface NodeFault {
  readonly node: InstanceNode;
  readonly what: Message;
  readonly range: TextRange;
  /** The faulty property, when it did not become a node. */
  readonly property?: string;
  readonly remedy?: Remedy;
  readonly hint?: Message;
}

export interface InstanceDocument {
  readonly format: 'json' | 'xml';
  /** Absent when nothing could be read. */
  readonly root: InstanceNode | undefined;
  readonly syntaxIssues: readonly Issue[];
  readonly faults: readonly NodeFault[];
}
