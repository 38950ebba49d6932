import { SaxesParser, type SaxesTagNS } from 'saxes';
import { EngineError, message, textIssue, type Issue, type Message, type TextRange } from '../issue.ts';
import { LIMITS } from '../limits.ts';
import { InstanceNode, type InstanceDocument, type NodeFault } from './node.ts';

export const FHIR_NAMESPACE = 'http://hl7.org/fhir';
export const XHTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';
const SCHEMA_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance';
const IGNORED_ATTRIBUTES = ['http://www.w3.org/2000/xmlns/', SCHEMA_NAMESPACE];
const ATTRIBUTE = /([^\s=<]+)\s*=\s*("[^"]*"|'[^']*')/g;

interface OpenElement {
  readonly node: InstanceNode;
  readonly children: InstanceNode[];
  readonly counts: Map<string, number>;
  /** The tag of a resource inside `contained` or `resource`: it shares its wrapper's node. */
  readonly isResourceTag?: boolean;
}

class XmlReader {
  private readonly syntaxIssues: Issue[] = [];
  private readonly faults: NodeFault[] = [];
  private readonly rootFaults: Omit<NodeFault, 'node'>[] = [];
  private readonly parser = new SaxesParser({ xmlns: true, position: false });
  private readonly open: OpenElement[] = [];
  private readonly text: string;
  /** Blank lines before the declaration, which the parser is spared. */
  private readonly skipped: number;
  private root: InstanceNode | undefined;
  private xhtmlDepth = 0;
  private lastTagEnd = 0;
  private isMalformed = false;

  constructor(text: string) {
    this.text = text;
    this.skipped = /^(?!\uFEFF<)\s*(?=<\?xml\s)/.exec(text)?.[0].length ?? 0;
  }

  read(): InstanceDocument {
    const { parser, skipped } = this;
    if (skipped > 0) {
      this.syntaxIssues.push(textIssue('warning', message('xml-declaration-late', {}), { start: 0, end: skipped }, ''));
    }
    parser.on('xmldecl', ({ version = '1.0', encoding = 'UTF-8' }) => {
      if (version !== '1.0')
        this.syntaxIssues.push(
          textIssue('warning', message('xml-version', { found: version }), this.lastMarkup('<?xml'), ''),
        );
      if (encoding.toUpperCase() !== 'UTF-8')
        this.reportOnRoot(message('xml-encoding', { found: encoding }), this.lastMarkup('<?xml'));
    });
    parser.on('processinginstruction', ({ target }) => {
      if (this.xhtmlDepth === 0)
        this.reportOnRoot(message('xml-instruction', { found: target }), this.lastMarkup('<?'));
    });
    parser.on('doctype', () => {
      throw new EngineError(message('xml-doctype', {}));
    });
    parser.on('opentag', (tag) => this.openTag(tag));
    parser.on('closetag', () => this.closeTag());
    parser.on('text', (content) => this.strayText(content));
    parser.on('cdata', (content) => this.strayText(content));
    parser.on('error', (error) => this.malformed(error.message));
    try {
      parser.write(this.text.slice(skipped)).close();
    } catch (error) {
      if (!(error instanceof EngineError)) throw error;
      const range = this.lastMarkup(error.problem.code === 'xml-doctype' ? '<!DOCTYPE' : '<');
      return { format: 'xml', root: undefined, syntaxIssues: [textIssue('error', error.problem, range)], faults: [] };
    }
    const { root, syntaxIssues, faults } = this;
    if (root?.namespace === FHIR_NAMESPACE) faults.push(...this.rootFaults.map((fault) => ({ ...fault, node: root })));
    return { format: 'xml', root, syntaxIssues, faults };
  }

  private get offset(): number {
    return Math.min(this.parser.position + this.skipped, this.text.length);
  }

  private lastMarkup(opening: string): TextRange {
    return { start: Math.max(0, this.text.lastIndexOf(opening, this.offset - 1)), end: this.offset };
  }

  private report(what: Message, range: TextRange): void {
    this.syntaxIssues.push(textIssue('error', what, range));
  }

  /** For what does not stand in the way of reading the resource. */
  private reportOnRoot(what: Message, range: TextRange): void {
    this.rootFaults.push({ what, range });
  }

  /** Only the first error is reported: after it, the parser is guessing. */
  private malformed(reason: string): void {
    if (this.isMalformed) return;
    this.isMalformed = true;
    const unclosed = this.open.at(-1)?.node;
    if (/entity/.test(reason)) {
      const { start, end } = this.lastMarkup('&');
      const found = /^&\w*;?/.exec(this.text.slice(start, end))?.[0] ?? '&';
      this.report(message('xml-entity', { found }), { start, end: start + found.length });
    } else if (/unclosed tag/.test(reason) && unclosed) {
      this.report(
        message('xml-unclosed', { name: unclosed.name || (unclosed.resourceType ?? '') }),
        unclosed.labelRange,
      );
    } else {
      const code = /clos(e|ing) tag/.test(reason)
        ? 'xml-mismatched'
        : /attribute/.test(reason)
          ? 'xml-bad-attribute'
          : 'xml-malformed';
      this.report(message(code, { reason }), this.lastMarkup('<'));
    }
  }

  private openTag(tag: SaxesTagNS): void {
    if (this.open.length + this.xhtmlDepth >= LIMITS.nesting) {
      throw new EngineError(message('text-too-deep', { limit: LIMITS.nesting }));
    }
    this.lastTagEnd = this.offset;
    if (this.xhtmlDepth > 0) return void this.xhtmlDepth++;
    const { start } = this.lastMarkup('<');
    const label = { start: start + 1, end: start + 1 + tag.name.length };
    const parent = this.open.at(-1);
    if (parent?.node.parent && tag.uri === FHIR_NAMESPACE && /^[A-Z]/.test(tag.local) && !parent.isResourceTag) {
      return this.openResourceTag(parent, tag, label);
    }
    const node = parent ? this.addChild(parent, tag.local, 'element') : new InstanceNode('', undefined, 'element');
    if (!parent) [node.resourceType, this.root] = [tag.local, this.root ?? node];
    [node.start, node.labelStart, node.labelEnd, node.end] = [start, label.start, label.end, this.offset];
    node.namespace = tag.uri;
    const element: OpenElement = { node, children: [], counts: new Map() };
    node.children = element.children;
    this.open.push(element);
    if (tag.local === 'div' && parent && (tag.uri === XHTML_NAMESPACE || parent.node.name === 'text'))
      this.xhtmlDepth = 1;
    else this.readAttributes(element, tag, start);
  }

  private openResourceTag(wrapper: OpenElement, tag: SaxesTagNS, label: TextRange): void {
    const { node } = wrapper;
    if (node.resourceType !== undefined || wrapper.children.length > 0) this.faultWrapper(node, label);
    node.resourceType ??= tag.local;
    const element = { ...wrapper, isResourceTag: true };
    this.open.push(element);
    this.readAttributes(element, tag, label.start - 1);
  }

  private faultWrapper(node: InstanceNode, range: TextRange): void {
    this.faults.push({ node, range, what: message('xml-resource-wrapper', { name: node.name }) });
  }

  private addChild(parent: OpenElement, name: string, writtenAs: 'element' | 'attribute'): InstanceNode {
    const { node, counts } = parent;
    if (node.parent && node.resourceType !== undefined && !parent.isResourceTag)
      this.faultWrapper(node, node.labelRange);
    const child = new InstanceNode(name, node, writtenAs);
    child.index = counts.get(name) ?? 0;
    counts.set(name, child.index + 1);
    parent.children.push(child);
    return child;
  }

  private readAttributes(element: OpenElement, tag: SaxesTagNS, tagStart: number): void {
    for (const { 0: written, 1: name = '', 2: quoted = '', index } of this.text
      .slice(tagStart, this.offset)
      .matchAll(ATTRIBUTE)) {
      const attribute = tag.attributes[name];
      const [start, end] = [tagStart + index, tagStart + index + written.length];
      if (attribute?.uri === SCHEMA_NAMESPACE)
        this.reportOnRoot(message('xml-schema-attribute', { name }), { start, end });
      if (!attribute || IGNORED_ATTRIBUTES.includes(attribute.uri)) continue;
      const node = name === 'value' ? element.node : this.addChild(element, name, 'attribute');
      if (name !== 'value')
        [node.start, node.end, node.labelStart, node.labelEnd] = [start, end, start, start + name.length];
      [node.value, node.valueStart, node.valueEnd] = [attribute.value, end - quoted.length, end];
    }
  }

  private closeTag(): void {
    this.lastTagEnd = this.offset;
    if (this.xhtmlDepth > 1) return void this.xhtmlDepth--;
    const node = this.open.pop()?.node;
    if (!node) return;
    node.end = this.offset;
    if (this.xhtmlDepth === 0) return;
    this.xhtmlDepth = 0;
    [node.valueStart, node.valueEnd] = [node.start, node.end];
    node.value = withOwnNamespace(this.text.slice(node.start, node.end), node.namespace);
  }

  private strayText(content: string): void {
    const node = this.open.at(-1)?.node;
    if (!node || this.xhtmlDepth > 0 || !/[^ \t\r\n]/.test(content)) return;
    const found = content.trim().slice(0, 40);
    const start = Math.max(this.lastTagEnd, this.text.indexOf(found.charAt(0), this.lastTagEnd));
    const what = message('xml-text', { name: node.name || (node.resourceType ?? ''), found });
    this.faults.push({ node, what, range: { start, end: Math.max(start + 1, this.offset - 1) } });
    node.isFaulty ||= node.value === undefined && node.children.length === 0;
  }
}

/** A narrative stands alone in JSON, so it cannot rely on a prefix that an ancestor declares. */
function withOwnNamespace(xhtml: string, namespace: string | undefined): string {
  const prefix = /^<([\w.-]+):div/.exec(xhtml)?.[1];
  if (!prefix) return xhtml;
  const bare = xhtml.replaceAll(`<${prefix}:`, '<').replaceAll(`</${prefix}:`, '</');
  return /^<div[^>]*\sxmlns=/.test(bare) ? bare : bare.replace('<div', `<div xmlns="${namespace}"`);
}

/** Never throws, and never reads a document type declaration or an external entity. */
export const readXml = (text: string): InstanceDocument => new XmlReader(text).read();
