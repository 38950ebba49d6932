import { extensionUrlOf, testsOf, type PathStep, type SliceTest } from '../../elements/discriminators.ts';
import type { ElementNode } from '../../elements/element-node.ts';
import { asList, isRecord, type Json } from '../../json.ts';
import { lastSegment } from '../../packages/canonical.ts';
import { choiceName } from '../../snapshot/type-codes.ts';
import { isExtensionName } from '../rules.ts';

const literal = (text: string): string => `'${text.replaceAll("'", "''")}'`;
const isComplete = (parts: readonly (string | undefined)[]): parts is string[] => !parts.includes(undefined);

/** The step to an element, whatever its slice. */
function nameStep(node: ElementNode, codes = node.types.map(({ code }) => code)): string {
  if (node.definition.representation?.includes('xmlAttr')) return `@${node.name}`;
  if (codes[0] === 'xhtml') return `h:${node.name}`;
  if (!node.isChoice || codes.length === 0) return `f:${node.stem}`;
  const names = codes.map((code) => `f:${choiceName(node.name, code)}`);
  return names.length === 1 ? names.join() : `*[${names.map((name) => `self::${name}`).join(' or ')}]`;
}

/** True of an XML element that has at least what this JSON value has. */
function holds(value: Json, isExtension = false): string {
  if (!isRecord(value)) return `@value = ${literal(String(value))}`;
  const tests = Object.entries(value).flatMap(([name, inner]) => {
    if (name.startsWith('_') || inner === undefined) return [];
    if (name === 'id' || (name === 'url' && isExtension)) return `@${name} = ${literal(String(inner))}`;
    return asList(inner).map((item) => `f:${name}[${holds(item, isExtensionName(name))}]`);
  });
  return tests.join(' and ') || 'true()';
}

/** A discriminator's path from a slice, and the element that it reaches if the definitions go that far. */
function follow(slice: ElementNode, steps: readonly PathStep[]): { path: string[]; node?: ElementNode } | undefined {
  const path: string[] = [];
  let node: ElementNode | undefined = slice;
  for (const step of steps) {
    if (step.kind === 'resolve') return undefined;
    if (step.kind === 'type') {
      if (node?.isChoice) path.push(`self::${nameStep(node, [step.type])}`);
      continue;
    }
    node = step.kind === 'child' ? node?.child(step.name) : undefined;
    if (step.kind === 'extension') path.push(`f:extension[@url = ${literal(step.url)}]`);
    else path.push(node && !node.typeNamed(step.name) ? nameStep(node) : `f:${step.name}`);
  }
  return { path, node };
}

function predicateOf(slice: ElementNode, { steps, expectation }: SliceTest): string | undefined {
  const reached = follow(slice, steps);
  if (!reached) return undefined;
  const { node } = reached;
  const path = reached.path.join('/') || 'self::*';
  const has = (value: Json): string =>
    reached.path.at(-1)?.startsWith('@') ? `${path} = ${literal(String(value))}` : `${path}[${holds(value)}]`;
  switch (expectation.kind) {
    case 'values': {
      const { all, any } = expectation;
      return [...all.map(has), ...(any.length > 0 ? [`(${any.map(has).join(' or ')})`] : [])].join(' and ');
    }
    case 'exists':
      return expectation.exists ? path : `not(${path})`;
    case 'types': {
      const ofType = (code: string): string => (node?.isChoice ? `self::${nameStep(node, [code])}` : `f:${code}`);
      return `${path}[${expectation.types.map(ofType).join(' or ')}]`;
    }
    default:
      return undefined;
  }
}

/** The step from an element's parent to it; undefined for a slice that only a binding or a profile tells apart. */
export function stepTo(node: ElementNode): string | undefined {
  const { sliced, parent, structure } = node;
  if (!parent) {
    const url = structure.type === 'Extension' ? extensionUrlOf(node) : undefined;
    if (url === undefined) return `f:${lastSegment(structure.type)}`;
    return `f:${node.definition.isModifier ? 'modifierExtension' : 'extension'}[@url = ${literal(url)}]`;
  }
  if (!sliced || node.isChoice) return nameStep(node);
  const url = isExtensionName(node.name) && !sliced.sliced ? extensionUrlOf(node) : undefined;
  const predicates =
    url === undefined ? testsOf(node).map((test) => predicateOf(node, test)) : [`@url = ${literal(url)}`];
  const list = stepTo(sliced);
  return list && predicates.length > 0 && isComplete(predicates) ? `${list}[${predicates.join(' and ')}]` : undefined;
}
