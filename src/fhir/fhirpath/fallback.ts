import { compile, evaluate, resolveInternalTypes, type UserInvocationTable } from 'fhirpath';
import r4 from 'fhirpath/fhir-context/r4';
import { InstanceNode } from '../formats/node.ts';
import { fhirRegex } from '../formats/regex.ts';
import { toJsonValue } from '../formats/write.ts';
import { cached, memoised } from '../memo.ts';
import { constantNamed } from './compile.ts';
import type { Collection, Environment, Item } from './values.ts';

/** The library's wrapper around a value of an instance. */
interface LibraryNode {
  readonly data?: unknown;
  readonly parentResNode?: LibraryNode | null;
  readonly propName?: string;
  readonly index?: number | null;
}

const KEEP_NODES = { resolveInternalTypes: false, traceFn: () => undefined } as const;
const rootsByData = new WeakMap<object, InstanceNode>();
const steps = new Map<string, (data: unknown) => LibraryNode[]>();

/** A node as the library sees it, reached from the root so that it knows its type. */
const wrapped = memoised((node: InstanceNode): LibraryNode | undefined => {
  if (!node.parent) {
    const data = toJsonValue(node);
    rootsByData.set(data, node);
    const base = node.resourceType ?? node.type ?? '';
    return evaluate(data, { base, expression: '$this' }, undefined, r4, KEEP_NODES)[0];
  }
  const step = cached(steps, node.stem, () => compile(`\`${node.stem}\``, r4, KEEP_NODES));
  return step(wrapped(node.parent))[node.index];
});

const isLibraryNode = (value: unknown): value is LibraryNode =>
  typeof value === 'object' && value !== null && 'parentResNode' in value;

function unwrapped({ parentResNode, data, propName = '', index }: LibraryNode): InstanceNode | undefined {
  if (!parentResNode) return typeof data === 'object' && data ? rootsByData.get(data) : undefined;
  return unwrapped(parentResNode)?.all(propName)[index ?? 0];
}

function toItem(value: unknown): Item {
  const node = isLibraryNode(value) ? unwrapped(value) : undefined;
  if (node) return node;
  const [plain]: unknown[] = resolveInternalTypes([value]);
  return typeof plain === 'string' || typeof plain === 'number' || typeof plain === 'boolean'
    ? plain
    : JSON.stringify(plain);
}

/** The library's own versions of these go to the network, or refuse R4's regexes. */
function localFunctions({ host }: Environment): UserInvocationTable {
  const nodes = (inputs: unknown[]): InstanceNode[] =>
    inputs.map(toItem).filter((item) => item instanceof InstanceNode);
  const noArgument = { arity: { 0: [] }, internalStructures: true };
  const oneText = { arity: { 1: ['String' as const] }, internalStructures: true };
  return {
    resolve: {
      ...noArgument,
      fn: (inputs: unknown[]) =>
        nodes(inputs)
          .flatMap((node) => host.resolve(node) ?? [])
          .map(wrapped),
    },
    htmlChecks: { ...noArgument, fn: (inputs: unknown[]) => nodes(inputs).map((node) => host.htmlChecks(node)) },
    hasExtension: {
      ...oneText,
      fn: (inputs: unknown[], url: string) => nodes(inputs).some((node) => node.extensions(url).length > 0),
    },
    conformsTo: {
      ...oneText,
      fn: (inputs: unknown[], url: string) => nodes(inputs).map((node) => host.conformsTo(node, url)),
    },
    memberOf: {
      ...oneText,
      fn: (inputs: unknown[], url: string) =>
        inputs.map(toItem).map((item) => host.memberOf(item instanceof InstanceNode ? item : String(item), url)),
    },
    matches: {
      arity: { 1: ['String'] },
      fn: (inputs: unknown[], source: string) =>
        inputs.map((text) => (fhirRegex(source, 's') ?? new RegExp(source)).test(String(text))),
    },
  };
}

const constantsIn = (expression: string): Record<string, string> =>
  Object.fromEntries(
    [...expression.matchAll(/%(?:[`']([^`']+)|(\w+))/g)].flatMap(([, quoted, name = quoted ?? '']) => {
      const value = constantNamed(name);
      return value === undefined ? [] : [[name, value]];
    }),
  );

/** Evaluates with the fhirpath library, which has the whole language. Throws its error for a faulty expression. */
export function evaluateWithLibrary(expression: string, environment: Environment): Collection {
  const { context, extension, resource = context.resource } = environment;
  const variables = {
    ...constantsIn(expression),
    resource: wrapped(resource),
    rootResource: wrapped(resource.rootResource),
    extension: extension ? wrapped(extension) : [],
  };
  const options = { ...KEEP_NODES, userInvocationTable: localFunctions(environment) };
  const results: unknown[] = evaluate(wrapped(context), expression, variables, r4, options);
  return results.map(toItem);
}
