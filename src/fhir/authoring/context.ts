import type { Structure } from '../elements/structure.ts';
import type { InstanceNode } from '../formats/node.ts';
import type { JsonPointer } from '../json.ts';
import type { Library } from '../packages/library.ts';
import { validate, type ValidationResult } from '../validation/validate.ts';

/** What an instance is edited against. */
export interface AuthoringContext {
  readonly library: Library;
  /** Applied to the root, beside those of `meta.profile`. */
  readonly profiles?: readonly Structure[];
  /** Of definitions, displays and sample texts; English by default. */
  readonly language?: string;
}

const latest = new WeakMap<Library, { text: string; context: AuthoringContext; result: ValidationResult }>();

/** Validates a text. An editor asks many things of the same text, so the last result is kept. May throw `Pending`. */
export function analyse(text: string, context: AuthoringContext): ValidationResult {
  const { library, profiles = [], language } = context;
  const known = latest.get(library);
  const knownProfiles = known?.context.profiles ?? [];
  const isSame =
    knownProfiles.length === profiles.length && profiles.every((profile, at) => profile === knownProfiles[at]);
  if (known && isSame && known.text === text && known.context.language === language) return known.result;
  const result = validate(text, library, { profiles, language });
  latest.set(library, { text, context, result });
  return result;
}

export const isWellFormed = ({ issues }: ValidationResult): boolean =>
  !issues.some(({ severity, location }) => severity === 'error' && location === '');

/** The node at a pointer; `_name` leads to the primitive that it belongs to. Without an index, the first item. */
export function nodeAt(root: InstanceNode | undefined, pointer: JsonPointer): InstanceNode | undefined {
  return pointer.reduce((node, step, position) => {
    if (typeof step === 'number') return node;
    const [name, next] = [step.replace(/^_/, ''), pointer[position + 1]];
    return node?.children.find((child) => child.name === name && child.index === (typeof next === 'number' ? next : 0));
  }, root);
}

/** The node at a pointer, or else the nearest above it. */
export const nodeNear = (root: InstanceNode, pointer: JsonPointer): InstanceNode =>
  nodeAt(root, pointer) ?? nodeNear(root, pointer.slice(0, -1));

export const descendantsOf = (node: InstanceNode): InstanceNode[] =>
  node.children.flatMap((child) => [child, ...descendantsOf(child)]);
