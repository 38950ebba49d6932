import type { InstanceNode } from '../../formats/node.ts';
import { jsonKindOf } from '../../formats/primitive-types.ts';
import { cached } from '../../memo.ts';
import { isAbsoluteUri } from '../../packages/canonical.ts';
import { convert } from '../../elements/convert.ts';
import type { ValidationResult } from '../../validation/validate.ts';
import { analyse, type AuthoringContext } from '../context.ts';

const ESCAPES: Record<string, string | undefined> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
const quoted = (text: string): string =>
  `"${text.replace(/[\\"\n\r\t]/g, (character) => ESCAPES[character] ?? `\\${character}`)}"`;
const codeText = (code: string): string => `#${/[\s"]/.test(code) ? quoted(code) : code}`;

function primitiveText({ type = '', value = '' }: InstanceNode): string {
  if (type === 'code') return codeText(value);
  return jsonKindOf(type) === 'string' ? quoted(value) : value;
}

/** `system#code "display"`, for a Coding that has no more than that. */
function codingText(node: InstanceNode): string | undefined {
  const [system, code, display] = [node.text('system'), node.text('code'), node.text('display')];
  const isPlain = node.children.every(
    ({ name, children }) => /^(system|code|display)$/.test(name) && children.length === 0,
  );
  if (node.type !== 'Coding' || !isPlain || !system || !code || /[\s#|]/.test(system)) return undefined;
  return `${system}${codeText(code)}${display === undefined ? '' : ` ${quoted(display)}`}`;
}

class FshWriter {
  readonly instances: string[][] = [];
  private readonly analysis: ValidationResult;
  private readonly names = new Set<string>();

  constructor(analysis: ValidationResult) {
    this.analysis = analysis;
  }

  /** Returns the name that it gives the instance. */
  write(node: InstanceNode, wanted?: string): string {
    const structure = this.analysis.shapeAt(node)?.profile;
    const type = structure?.name ?? node.resourceType ?? '';
    const stem =
      (wanted ?? node.text('id') ?? `${type}-example`).replace(/[^A-Za-z0-9.-]+/g, '-').slice(0, 60) || 'example';
    let name = stem;
    for (let serial = 2; this.names.has(name); serial++) name = `${stem}-${serial}`;
    this.names.add(name);
    const isBase = !structure || (!structure.isConstraint && structure.definition.kind !== 'logical');
    const isExample = !node.parent && structure?.definition.kind !== 'complex-type';
    const lines = [
      `Instance: ${name}`,
      `InstanceOf: ${isBase ? type : structure.url}`,
      `Usage: #${isExample ? 'example' : 'inline'}`,
    ];
    this.instances.push(lines);
    const [claim, otherClaim] = node.child('meta')?.all('profile') ?? [];
    // `InstanceOf` and the name say these.
    const implied = [
      node.text('id') === name && node.child('id'),
      claim?.value === structure?.url && !otherClaim && claim,
    ];
    lines.push(...this.rulesUnder(node, '', implied));
    return name;
  }

  /** The slice or extension by which FSH names an item of a list. */
  private labelOf(item: InstanceNode): string | undefined {
    const sliceName = item.repeats ? this.analysis.fieldAt(item)?.sliceName : undefined;
    if (sliceName !== undefined) return sliceName.replaceAll('/', '][');
    const url = item.type === 'Extension' ? item.text('url') : undefined;
    const isDefined = this.analysis.shapeAt(item)?.elements.some(({ structure }) => structure.url === url);
    return url && isAbsoluteUri(url) && isDefined ? url : undefined;
  }

  private rulesUnder(node: InstanceNode, prefix: string, implied: readonly unknown[]): string[] {
    const lists = new Map<string, InstanceNode[]>();
    for (const child of node.children)
      if (child.type !== undefined && !implied.includes(child)) cached(lists, child.name, () => []).push(child);
    return [...lists].flatMap(([name, items]) => {
      // FSH puts named items first, and an index counts them too.
      const labelled = items
        .map((item) => ({ item, label: this.labelOf(item) }))
        .sort((left, right) => Number(!left.label) - Number(!right.label));
      return labelled.flatMap(({ item, label }, index) => {
        const rank = labelled.slice(0, index).filter((other) => other.label === label).length;
        const step = label ? `[${label}]${rank > 0 ? `[${rank}]` : ''}` : item.repeats ? `[${index}]` : '';
        return this.rulesFor(
          item,
          prefix + name + step,
          label && item.type === 'Extension' ? [...implied, item.child('url')] : implied,
        );
      });
    });
  }

  private rulesFor(node: InstanceNode, path: string, implied: readonly unknown[]): string[] {
    const whole = node.resourceType === undefined ? codingText(node) : this.write(node);
    if (whole !== undefined) return [`* ${path} = ${whole}`];
    const own = node.value === undefined ? [] : [`* ${path} = ${primitiveText(node)}`];
    return [...own, ...this.rulesUnder(node, `${path}.`, implied)];
  }
}

/**
 * A JSON or XML instance in FHIR Shorthand; the resources inside it become inline instances. Rather than drop content
 * that it cannot place, it throws an `EngineError`. May throw `Pending`.
 */
export function toFsh(text: string, context: AuthoringContext, name?: string): string {
  const analysis = analyse(convert(text, 'json', context.library, context.profiles?.[0]), context);
  const writer = new FshWriter(analysis);
  if (analysis.root) writer.write(analysis.root, name);
  return `${writer.instances.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
