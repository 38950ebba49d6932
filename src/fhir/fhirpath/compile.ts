import { InstanceNode } from '../formats/node.ts';
import { Temporal } from '../formats/temporal.ts';
import { FUNCTIONS } from './functions.ts';
import { OPERATORS } from './operators.ts';
import { typeSpecifier, Unsupported, type Expression } from './syntax.ts';
import { childrenOf, EMPTY, fromBoolean, isOfType, single, valueOf } from './values.ts';
import type { Collection, Evaluator, Item } from './values.ts';

const CONSTANTS: Readonly<Record<string, string>> = {
  ucum: 'http://unitsofmeasure.org',
  sct: 'http://snomed.info/sct',
  loinc: 'http://loinc.org',
};

const THIS: Evaluator = (focus) => focus;
const VARIABLES = new Map<string, Evaluator>([
  ['$this', THIS],
  ['%context', (_, { context }) => [context]],
  ['%resource', (_, { context, resource }) => [resource ?? context.resource]],
  ['%rootResource', (_, { context, resource }) => [(resource ?? context).rootResource]],
  ['%extension', (_, { extension }) => (extension ? [extension] : EMPTY)],
]);

function constant(value: Item | undefined): Evaluator {
  const collection: Collection = value === undefined ? EMPTY : [value];
  return () => collection;
}

function required<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new Unsupported();
  return value;
}

/** The value of one of FHIR's constants, named without its `%`. */
export function constantNamed(name: string): string | undefined {
  if (name.startsWith('vs-')) return `http://hl7.org/fhir/ValueSet/${name.slice(3)}`;
  if (name.startsWith('ext-')) return `http://hl7.org/fhir/StructureDefinition/${name.slice(4)}`;
  return Object.hasOwn(CONSTANTS, name) ? CONSTANTS[name] : undefined;
}

const variable = (name: string): Evaluator => VARIABLES.get(name) ?? constant(required(constantNamed(name.slice(1))));

function member(of: Expression | undefined, name: string): Evaluator {
  if (of) {
    const input = compile(of);
    return (focus, environment) => childrenOf(input(focus, environment), name);
  }
  if (name.charAt(0) >= 'a') return (focus) => childrenOf(focus, name);
  // A path may start with the name of its type.
  return (focus, { host }) =>
    focus.flatMap((item) =>
      item instanceof InstanceNode && isOfType(item, name, host) ? [item] : childrenOf([item], name),
    );
}

function call(of: Expression | undefined, name: string, written: readonly Expression[]): Evaluator {
  const input = of ? compile(of) : THIS;
  if (name === 'is' || name === 'as' || name === 'ofType') {
    const type = typeSpecifier(written[0]);
    // R4 applies `as` to collections, so it filters as `ofType` does.
    if (name !== 'is')
      return (focus, environment) => input(focus, environment).filter((item) => isOfType(item, type, environment.host));
    return (focus, environment) => {
      const item = single(input(focus, environment));
      return item === undefined ? EMPTY : fromBoolean(isOfType(item, type, environment.host));
    };
  }
  const implementation = required(FUNCTIONS.get(`${name}/${written.length}`));
  // `%profile` is known only as the argument of `slice`, where the host supplies it.
  const args = written.map((arg) =>
    name === 'slice' && arg.kind === 'variable' && arg.name === '%profile' ? constant(undefined) : compile(arg),
  );
  return (focus, environment) => implementation(input(focus, environment), args, focus, environment);
}

/** Turns an expression into closures over instance nodes. Throws `Unsupported`, now or when they run. */
export function compile(expression: Expression): Evaluator {
  switch (expression.kind) {
    case 'literal':
      return constant(expression.value);
    case 'temporal':
      return constant(required(Temporal.parse(expression.text)));
    case 'variable':
      return variable(expression.name);
    case 'member':
      return member(expression.of, expression.name);
    case 'call':
      return call(expression.of, expression.name, expression.args);
    case 'binary':
      return required(OPERATORS.get(expression.operator))(compile(expression.left), compile(expression.right));
    case 'index': {
      const [input, index] = [compile(expression.of), compile(expression.index)];
      return (focus, environment) => {
        const item = input(focus, environment)[Number(valueOf(single(index(focus, environment))))];
        return item === undefined ? EMPTY : [item];
      };
    }
  }
}
