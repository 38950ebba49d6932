import { InstanceNode } from '../formats/node.ts';
import { fhirRegex } from '../formats/regex.ts';
import { Unsupported } from './syntax.ts';
import { childrenOf, distinct, EMPTY, fromBoolean, keyOf, single, textOf, toBoolean, valueOf } from './values.ts';
import type { Collection, Environment, Evaluator, Item } from './values.ts';

/** `focus` is the `$this` around the call, against which ordinary arguments are evaluated. */
type Implementation = (
  input: Collection,
  args: readonly Evaluator[],
  focus: Collection,
  environment: Environment,
) => Collection;

const nodesOf = (input: Collection): InstanceNode[] => input.filter((item) => item instanceof InstanceNode);
const holds = (test: Evaluator | undefined, item: Item, environment: Environment): boolean =>
  test === undefined || toBoolean(test([item], environment)) === true;

const onText =
  (apply: (text: string, ...args: string[]) => Item | Collection | undefined): Implementation =>
  (input, args, focus, environment) => {
    const text = textOf(single(input));
    if (text === undefined) return EMPTY;
    const values = args.flatMap((arg) => textOf(single(arg(focus, environment))) ?? []);
    const result = values.length < args.length ? undefined : apply(text, ...values);
    return result === undefined ? EMPTY : [result].flat();
  };

const withOther =
  (apply: (input: Collection, other: Collection) => Collection): Implementation =>
  (input, [other], focus, environment) =>
    apply(input, other?.(focus, environment) ?? EMPTY);

function within(collection: Collection): (item: Item) => boolean {
  const keys = new Set(collection.map(keyOf));
  return (item) => keys.has(keyOf(item));
}

function regex(source = '', flags: string): RegExp {
  const compiled = fhirRegex(source, flags);
  if (!compiled) throw new Unsupported();
  return compiled;
}

function descendantsOf(input: Collection): Collection {
  const found = [...childrenOf(input)];
  for (const item of found) for (const child of childrenOf([item])) found.push(child);
  return found;
}

const asksHost =
  (ask: (item: Item, url: string, environment: Environment) => boolean): Implementation =>
  (input, [arg], focus, environment) => {
    const url = textOf(arg?.(focus, environment)[0]);
    return url === undefined ? EMPTY : input.map((item) => ask(item, url, environment));
  };

/** The functions that invariants commonly use, as `name/arity`. Any other goes to the fhirpath library. */
export const FUNCTIONS = new Map<string, Implementation>(
  Object.entries<Implementation>({
    'empty/0': (input) => fromBoolean(input.length === 0),
    'exists/0': (input) => fromBoolean(input.length > 0),
    'exists/1': (input, [test], _, environment) => fromBoolean(input.some((item) => holds(test, item, environment))),
    'all/1': (input, [test], _, environment) => fromBoolean(input.every((item) => holds(test, item, environment))),
    'where/1': (input, [test], _, environment) =>
      input.length === 0 ? EMPTY : input.filter((item) => holds(test, item, environment)),
    'select/1': (input, [project], _, environment) => input.flatMap((item) => project?.([item], environment) ?? EMPTY),
    'not/0': (input) => fromBoolean(input.length === 0 ? undefined : toBoolean(input) === false),
    'count/0': (input) => [input.length],
    'first/0': (input) => input.slice(0, 1),
    'last/0': (input) => input.slice(-1),
    'tail/0': (input) => input.slice(1),
    'allTrue/0': (input) => fromBoolean(input.every((item) => valueOf(item) === true)),
    'anyTrue/0': (input) => fromBoolean(input.some((item) => valueOf(item) === true)),
    'allFalse/0': (input) => fromBoolean(input.every((item) => valueOf(item) === false)),
    'anyFalse/0': (input) => fromBoolean(input.some((item) => valueOf(item) === false)),
    'distinct/0': distinct,
    'isDistinct/0': (input) => fromBoolean(distinct(input).length === input.length),
    'children/0': (input) => childrenOf(input),
    'descendants/0': descendantsOf,
    'trace/1': (input) => input,
    'trace/2': (input) => input,
    'combine/1': withOther((input, other) => [...input, ...other]),
    'union/1': withOther((input, other) => distinct([...input, ...other])),
    'intersect/1': withOther((input, other) => distinct(input.filter(within(other)))),
    'subsetOf/1': withOther((input, other) => fromBoolean(input.every(within(other)))),
    'supersetOf/1': withOther((input, other) => fromBoolean(other.every(within(input)))),
    'iif/2': (input, [test, then], _, environment) =>
      (test && toBoolean(test(input, environment)) && then?.(input, environment)) || EMPTY,
    'iif/3': (input, [test, then, otherwise], _, environment) =>
      (test && toBoolean(test(input, environment)) ? then : otherwise)?.(input, environment) ?? EMPTY,

    'toString/0': onText((text) => text),
    'toInteger/0': onText((text) =>
      /^[+-]?\d+$/.test(text) ? Number(text) : text === 'true' ? 1 : text === 'false' ? 0 : undefined,
    ),
    'length/0': onText((text) => text.length),
    'upper/0': onText((text) => text.toUpperCase()),
    'lower/0': onText((text) => text.toLowerCase()),
    'startsWith/1': onText((text, prefix) => text.startsWith(prefix)),
    'endsWith/1': onText((text, suffix) => text.endsWith(suffix)),
    'contains/1': onText((text, part) => text.includes(part)),
    'indexOf/1': onText((text, part) => text.indexOf(part)),
    'substring/1': onText((text, start) => (+start >= 0 && +start < text.length ? text.slice(+start) : undefined)),
    'substring/2': onText((text, start, length) =>
      +start >= 0 && +start < text.length ? text.slice(+start, +start + +length) : undefined,
    ),
    'matches/1': onText((text, source) => regex(source, 's').test(text)),
    'matchesFull/1': onText((text, source) => regex(`^(?:${source})$`, 's').test(text)),
    'replaceMatches/2': onText((text, source, replacement) => text.replace(regex(source, 'g'), replacement)),

    'hasValue/0': (input) => fromBoolean(input.length === 1 && textOf(input[0]) !== undefined),
    'extension/1': withOther((input, [url]) => nodesOf(input).flatMap((node) => node.extensions(textOf(url) ?? ''))),
    'hasExtension/1': withOther((input, [url]) =>
      fromBoolean(nodesOf(input).some((node) => node.extensions(textOf(url) ?? '').length > 0)),
    ),
    'slice/2': (input, args, focus, environment) => {
      const [profile, name = ''] = args.map((arg) => textOf(arg(focus, environment)[0]));
      return nodesOf(input).filter((node) => environment.host.isInSlice(node, profile, name));
    },
    'resolve/0': (input, _args, _focus, { host }) => nodesOf(input).flatMap((node) => host.resolve(node) ?? []),
    'htmlChecks/0': (input, _args, _focus, { host }) => nodesOf(input).map((node) => host.htmlChecks(node)),
    'memberOf/1': asksHost((item, url, { host }) =>
      host.memberOf(item instanceof InstanceNode ? item : (textOf(item) ?? ''), url),
    ),
    'conformsTo/1': asksHost((item, url, { host }) => item instanceof InstanceNode && host.conformsTo(item, url)),
  }),
);
