import { shapeOf, type Shape } from '../../elements/shape.ts';
import { parseExpression, Unsupported, type Expression } from '../../fhirpath/syntax.ts';
import type { InstanceNode } from '../../formats/node.ts';
import { message, type Message, type Severity, messageOf } from '../../issue.ts';
import { didYouMean, nearMiss } from '../../near-miss.ts';
import { onDemand } from '../../pending.ts';
import { excerpt, type RuleContext } from '../rule.ts';
import { soundValue } from './canonicals.ts';

/** What an expression may yield; undefined once that cannot be told, after which any name is accepted. */
export type Focus = readonly Shape[] | undefined;

const names = (list: string): ReadonlySet<string> => new Set(list.split(' '));
const SUBSETTING = names('where first last tail skip take single distinct trace exclude intersect sort');
const ITERATING = names('where select all exists');
const FUNCTIONS = names(
  `${[...SUBSETTING, ...ITERATING].join(' ')} empty not allTrue anyTrue allFalse anyFalse subsetOf supersetOf count isDistinct repeat repeatAll ` +
    'ofType is as type union combine iif coalesce aggregate defineVariable children descendants now today timeOfDay ' +
    'indexOf lastIndexOf substring startsWith endsWith contains upper lower replace matches matchesFull replaceMatches length toChars ' +
    'encode decode escape unescape trim split join abs ceiling exp floor ln log power round sqrt truncate sum min max avg ' +
    'lowBoundary highBoundary precision comparable extension hasValue getValue resolve elementDefinition slice checkModifiers ' +
    'conformsTo memberOf subsumes subsumedBy htmlChecks hasTemplateIdOf hasExtension weight ordinal getResourceKey getReferenceKey',
);
const WITHOUT_ARGUMENT = names(
  'empty not allTrue anyTrue allFalse anyFalse count distinct isDistinct single first last tail children descendants ' +
    'now today timeOfDay upper lower length toChars trim abs ceiling exp floor ln sqrt truncate hasValue resolve',
);
const WITH_ONE_ARGUMENT = names(
  'where select all repeat subsetOf supersetOf skip take intersect exclude union combine ofType is as indexOf ' +
    'startsWith endsWith contains split log power extension conformsTo memberOf',
);
const SYSTEM_TYPES = names('Boolean String Integer Long Decimal Date DateTime Time Quantity');
const CONVERSION = /^(to|convertsTo)(Boolean|Integer|Long|Decimal|String|Quantity|Date|DateTime|Time)$/;

const library = onDemand(() => import('fhirpath'));

/** Follows an expression through the element tree, and keeps the first name that leads nowhere. */
class NameChecker {
  fault: { what: Message; hint?: Message } | undefined;
  private readonly context: RuleContext;

  constructor(context: RuleContext) {
    this.context = context;
  }

  follow(expression: Expression | undefined, focus: Focus): Focus {
    switch (expression?.kind) {
      case undefined:
        return focus;
      case 'variable':
        return expression.name === '$this' ? focus : undefined;
      case 'index':
        return this.follow(expression.of, focus);
      case 'member':
        if (!expression.of && /^[A-Z]/.test(expression.name)) return this.start(focus, expression.name);
        return this.member(this.follow(expression.of, focus), expression.name);
      case 'call':
        return this.call(this.follow(expression.of, focus), expression.name, expression.args);
      case 'binary': {
        const [left, right] = [this.follow(expression.left, focus), this.follow(expression.right, focus)];
        return expression.operator === '|' && left && right ? [...left, ...right] : undefined;
      }
      default:
        return undefined;
    }
  }

  /** A path may start with the type of what it starts from. */
  private start(focus: Focus, name: string): Focus {
    const isOwn = ({ type }: Shape): boolean => this.context.structures.type(type)?.isA(name) ?? true;
    const isOpen = ({ type }: Shape): boolean => this.context.structures.type(type)?.definition.abstract === true;
    return focus && !focus.some(isOwn) && !focus.some(isOpen) ? this.member(focus, name) : this.typeNamed(name);
  }

  private specifiedType(input: Focus, specifier: Expression | undefined): Focus {
    if (specifier?.kind !== 'member') return undefined;
    const { name: found } = specifier;
    const { structures } = this.context;
    // A logical model has types of its own.
    const isInR4 = input?.every(({ type }) => structures.type(type));
    if (isInR4 && !structures.type(found) && !SYSTEM_TYPES.has(found))
      this.fault ??= { what: message('element-type-unknown', { found }) };
    return this.typeNamed(found);
  }

  private typeNamed(name: string): Focus {
    const structure = this.context.structures.type(name);
    return structure && !structure.definition.abstract ? [shapeOf(structure)] : undefined;
  }

  private member(input: Focus, name: string): Focus {
    const isOpen = ({ type, missing }: Shape): boolean =>
      type === 'Resource' || type === 'DomainResource' || missing.length > 0;
    if (!input?.length || input.some(isOpen)) return undefined;
    const fields = input.flatMap((shape) => shape.field(name) ?? []);
    if (fields.length > 0) return fields.flatMap((field) => field.baseTypes.map((type) => field.shape(type)));
    if (name === 'value' && input.some(({ valueField }) => valueField)) return undefined;
    const type = excerpt(
      [
        ...new Set(input.map((shape) => (shape.type === 'BackboneElement' && shape.elements.at(-1)?.id) || shape.type)),
      ].join(' | '),
    );
    const stems = input.flatMap((shape) => shape.fields.map(({ stem }) => stem));
    // FHIRPath names a choice without its type.
    const [typed] = input.flatMap((shape) => shape.properties.get(name) ?? []);
    const hint = didYouMean(typed ? `${typed.field.stem}.ofType(${typed.type})` : nearMiss(name, stems));
    this.fault ??= { what: message('fhirpath-unknown-name', { type, found: name }), hint };
    return undefined;
  }

  private call(input: Focus, name: string, args: readonly Expression[]): Focus {
    const expected = WITHOUT_ARGUMENT.has(name) ? 0 : WITH_ONE_ARGUMENT.has(name) ? 1 : args.length;
    if (args.length !== expected)
      this.fault ??= { what: message('fhirpath-arguments', { name, found: args.length, expected }) };
    if (name === 'is' || name === 'as' || name === 'ofType') {
      const specified = this.specifiedType(input, args[0]);
      return name === 'is' ? undefined : specified;
    }
    if (!FUNCTIONS.has(name) && !CONVERSION.test(name))
      this.fault ??= {
        what: message('fhirpath-unknown-function', { found: name }),
        hint: didYouMean(nearMiss(name, FUNCTIONS)),
      };
    const [projected] = args.map((argument) => this.follow(argument, ITERATING.has(name) ? input : undefined));
    if (name === 'extension') return this.typeNamed('Extension');
    return name === 'select' ? projected : SUBSETTING.has(name) ? input : undefined;
  }
}

function syntaxFault(text: string): Message | undefined {
  const { parse } = library();
  try {
    parse(text);
    return undefined;
  } catch (error) {
    return message('fhirpath-syntax', { reason: excerpt(messageOf(error)) });
  }
}

/** Checks the syntax and the names of the FHIRPath in a node, without running it. Gives what it yields. */
export function checkExpression(
  node: InstanceNode | undefined,
  focus: Focus,
  severity: Severity,
  context: RuleContext,
): Focus {
  const text = soundValue(node);
  if (!node || text === undefined) return undefined;
  try {
    const checker = new NameChecker(context);
    const result = checker.follow(parseExpression(text), focus);
    if (checker.fault) context.report(severity, node, checker.fault.what, { hint: checker.fault.hint });
    return result;
  } catch (error) {
    if (!(error instanceof Unsupported)) throw error;
    const fault = syntaxFault(text);
    if (fault) context.report(severity, node, fault);
    return undefined;
  }
}
