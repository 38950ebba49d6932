import type { ElementDefinition } from 'fhir/r4';
import { message, type Message } from '../issue.ts';
import { maxOf } from './draft.ts';
import { isSystemType, typeCodeOf } from './type-codes.ts';

const STRENGTHS = ['example', 'preferred', 'extensible', 'required'];
const SLICING_RULES = ['open', 'openAtEnd', 'closed'];

export interface Derivation {
  readonly profile: string;
  readonly element: string;
  readonly base: ElementDefinition;
  readonly change: ElementDefinition;
  /** Whether a type is, or specialises, another. */
  readonly isA: (type: string, ancestor: string) => boolean;
}

function cardinality({ base, change, profile, element }: Derivation): Message | undefined {
  const [min, max] = [change.min ?? base.min ?? 0, change.max ?? base.max];
  if (min >= (base.min ?? 0) && maxOf(max) <= maxOf(base.max)) return undefined;
  const [found, expected] = [`${min}..${max}`, `${base.min}..${base.max}`];
  return message('snapshot-cardinality-widened', { profile, element, found, expected });
}

function types({ base, change, profile, element, isA }: Derivation): Message | undefined {
  if (!base.type?.length || base.type.some(isSystemType)) return undefined;
  const allowed = base.type.map(typeCodeOf);
  const found = change.type
    ?.filter(({ code }) => code !== undefined)
    .map(typeCodeOf)
    .find((code) => !allowed.some((ancestor) => isA(code, ancestor)));
  return found === undefined
    ? found
    : message('snapshot-type-widened', { profile, element, found, expected: allowed.join(', ') });
}

function binding({ base, change, profile, element }: Derivation): Message | undefined {
  const [expected, found] = [base.binding?.strength, change.binding?.strength];
  if (expected !== 'required' || !found || STRENGTHS.indexOf(found) >= STRENGTHS.indexOf(expected)) return undefined;
  return message('snapshot-binding-weakened', { profile, element, found, expected });
}

function slicing({ base, change, profile, element }: Derivation): Message | undefined {
  if (!base.slicing || !change.slicing) return undefined;
  const { discriminator = base.slicing.discriminator, ordered, rules } = change.slicing;
  const keepsDiscriminators = (base.slicing.discriminator ?? []).every((inherited) =>
    discriminator?.some(({ type, path }) => type === inherited.type && path === inherited.path),
  );
  // Publishers close a slicing by type on their own once it covers every type, and authors restate it as open.
  const keepsRules =
    base.path.endsWith('[x]') || !rules || SLICING_RULES.indexOf(rules) >= SLICING_RULES.indexOf(base.slicing.rules);
  const keepsOrder = !base.slicing.ordered || ordered !== false;
  return keepsDiscriminators && keepsRules && keepsOrder
    ? undefined
    : message('snapshot-slicing-changed', { profile, element });
}

/** A profile may only narrow its base. Lists the ways in which one differential element widens it. */
export const derivationProblems = (derivation: Derivation): Message[] =>
  [cardinality, types, binding, slicing].flatMap((check) => check(derivation) ?? []);
