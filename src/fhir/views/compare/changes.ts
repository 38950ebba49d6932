import type { ElementNode } from '../../elements/element-node.ts';
import { ASPECTS, entriesOf, type Aspect, type Entry, type Value } from '../aspects.ts';
import { bindingsOf, codesOf, IMPLICATIONS, valueSetPrint } from './implications.ts';

/** `different`: tighter in one way and looser in another, or not comparable. `wording`: no rule changes. */
export type Effect = 'tighter' | 'looser' | 'different' | 'wording';

export interface Change {
  /** `element`: it is on one side only. */
  readonly aspect: Aspect | 'element' | 'sliceName' | 'context';
  readonly before: readonly Value[];
  readonly after: readonly Value[];
  readonly effect: Effect;
  /** An instance that was valid before may be invalid after. */
  readonly canBreak: boolean;
  /** For a binding whose codes are all known on both sides. */
  readonly codes?: { readonly added: readonly string[]; readonly removed: readonly string[] };
  /** For a binding whose value set has changed, when they are not. */
  readonly isUndecided?: boolean;
}

/** Judges a change from whether all that was allowed still is, and whether all that is allowed already was. */
export function judged(
  keepsOld: boolean,
  addsNothing: boolean,
  isEnforced = true,
): Pick<Change, 'effect' | 'canBreak'> {
  const effect = keepsOld ? (addsNothing ? 'wording' : 'looser') : addsNothing ? 'tighter' : 'different';
  return { effect, canBreak: !keepsOld && isEnforced };
}

/** Whether an instance that fails this aspect of the element is invalid. */
function isEnforced(aspect: Aspect, node: ElementNode): boolean {
  if (aspect === 'binding' || aspect === 'additionalBinding')
    return bindingsOf(node, aspect).some(({ strength }) => strength === 'required' || strength === 'maximum');
  return !['mustSupport', 'obligation', 'isModifier', 'defaultValue'].includes(aspect);
}

const entries = (node: ElementNode, aspect: Aspect): readonly Entry[] => entriesOf(node).get(aspect) ?? [];
const without = (all: readonly Entry[], others: readonly Entry[]): Entry[] =>
  all.filter(({ key, print }) => !others.some((other) => other.key === key && other.print === print));
const valuesOf = (list: readonly Entry[]): Value[] => list.map(({ value }) => value);

/** Some publishers copy a type's invariants onto its elements, and some do not: they hold either way. */
const invariantsOn = (node: ElementNode): Entry[] =>
  [node, node.typeRoot()].flatMap((holder) => (holder ? entries(holder, 'invariant') : []));

/** Expressions are compared as written: one that is rewritten counts as different. */
function invariantChanges(before: ElementNode, after: ElementNode): Change[] {
  const [old, current] = [entries(before, 'invariant'), entries(after, 'invariant')];
  const [removed, added] = [without(old, current), without(current, old)];
  const ruleOf = ({ value }: Entry): { test?: string; isError?: boolean } =>
    value.kind === 'invariant'
      ? { test: value.invariant.expression?.replace(/\s+/g, ' '), isError: value.invariant.severity === 'error' }
      : {};
  const areAmong = (wanted: readonly Entry[], all: readonly Entry[]): boolean =>
    wanted
      .map(ruleOf)
      .every(({ test, isError }) => all.map(ruleOf).some((rule) => rule.test === test && (rule.isError || !isError)));
  // Every element has ele-1, whether or not its publisher repeats it.
  const keys = new Set([...removed, ...added].map(({ key }) => key).filter((key) => key !== 'ele-1'));
  return [...keys].map((key) => {
    const [was, is] = [removed.filter((entry) => entry.key === key), added.filter((entry) => entry.key === key)];
    const isError = is.some((entry) => ruleOf(entry).isError);
    const verdict = judged(areAmong(is, invariantsOn(before)), areAmong(was, invariantsOn(after)), isError);
    return { aspect: 'invariant', before: valuesOf(was), after: valuesOf(is), ...verdict };
  });
}

function codeChanges(before: ElementNode, after: ElementNode): Change['codes'] {
  const [old, current] = [codesOf(before), codesOf(after)];
  if (!old || !current) return undefined;
  const beyond = (all: Set<string>, others: Set<string>): string[] => [...all].filter((code) => !others.has(code));
  return { added: beyond(current, old), removed: beyond(old, current) };
}

/** Whether the one code that an element allowed is in the value set that it now has. */
function admitsOnlyCodeOf({ fixed, pattern }: ElementNode, after: ElementNode): boolean {
  const code = (fixed ?? pattern)?.value;
  return typeof code === 'string' && [...(codesOf(after) ?? [])].some((known) => known.endsWith(`#${code}`));
}

function aspectChange(aspect: Aspect, before: ElementNode, after: ElementNode): Change[] {
  const [old, current] = [entries(before, aspect), entries(after, aspect)];
  // A value set may change between two releases under the same URL.
  const isRebound = aspect === 'binding' && valueSetPrint(before) !== valueSetPrint(after);
  const codes = isRebound ? codeChanges(before, after) : undefined;
  const hasOtherCodes = isRebound && (!codes || codes.added.length + codes.removed.length > 0);
  const [removed, added] = hasOtherCodes ? [old, current] : [without(old, current), without(current, old)];
  if (removed.length + added.length === 0) return [];
  const implies = IMPLICATIONS[aspect] ?? (() => true);
  const isMoot = aspect === 'binding' && admitsOnlyCodeOf(before, after);
  const verdict = judged(implies(before, after), implies(after, before), isEnforced(aspect, after) && !isMoot);
  const isUndecided = isRebound && !codes && verdict.effect === 'different';
  return [{ aspect, before: valuesOf(removed), after: valuesOf(added), ...verdict, codes, isUndecided }];
}

/** What differs between two versions of one element. Once it is prohibited, only its cardinality matters. */
export function changesBetween(before: ElementNode, after: ElementNode): Change[] {
  if (before.max === 0 || after.max === 0) return aspectChange('cardinality', before, after);
  return ASPECTS.flatMap((aspect) =>
    aspect === 'invariant' ? invariantChanges(before, after) : aspectChange(aspect, before, after),
  );
}
