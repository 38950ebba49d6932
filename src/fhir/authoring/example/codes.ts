import type { Shape } from '../../elements/shape.ts';
import { message, type Message } from '../../issue.ts';
import { displayOf } from '../../terminology/displays.ts';
import { terminologyOf } from '../../terminology/terminology.ts';
import { bindingsOf, codesOf, membershipOf, type Binding } from '../field-rules.ts';

/** Stands where a valid code is not known. It is no code of any system. */
export const PLACEHOLDER = 'REPLACE-ME';

/** Codes that make an ordinary example, where the value set has them. */
const USUAL_CODES =
  'final completed finished active confirmed current order collection official female work phone normal routine generated mg kg cm Cel d FR FRA EUR text/plain Patient'.split(
    ' ',
  );
/** The same, for one element. A code is only ever taken if the element's value set has it. */
const USUAL_CODES_OF: Record<string, string[] | undefined> = {
  category: ['laboratory'],
  interpretation: ['N'],
  link: ['seealso'],
  maritalStatus: ['M'],
  prefix: ['MME'],
  priority: ['R'],
  pronouns: ['LA29519-8'],
  relationship: ['self', 'N'],
};
const SAYS_NOTHING = /unknown|error|^no-|^(UNK|NI|NA|OTH|ASKU|NAV|NASK|MSK|draft)$|^_/;
const LISTED = 100;

/** The usual codes for what these nested elements hold, the innermost first. */
export const usualCodesOf = (names: readonly string[]): string[] => names.flatMap((name) => USUAL_CODES_OF[name] ?? []);

export interface Code {
  readonly system?: string;
  readonly code: string;
  readonly display?: string;
}

export interface CodeRequest {
  /** Every shape whose binding bears on the code, the most specific first. */
  readonly shapes: readonly (Shape | undefined)[];
  readonly system?: string;
  /** Codes to try first. */
  readonly wishes: readonly string[];
  readonly language: string;
  /** Codes that the example has used nearby, which come last. */
  readonly taken?: readonly unknown[];
}

function candidatesIn(binding: Binding, { system, wishes, language, taken = [] }: CodeRequest): Code[] {
  const isLanguage = /language/i.test(binding.valueSet);
  const usual = [...wishes, ...(isLanguage ? [language] : USUAL_CODES)].flatMap((code) => {
    const { concept } = membershipOf(binding, { code, system });
    const isUsable = concept?.code === code && !concept.isAbstract && !concept.isInactive;
    return isUsable ? [{ system: concept.system, code, display: displayOf(concept, language) }] : [];
  });
  if (usual.length > 0) return usual;
  const {
    codes: listed,
    total,
    isComplete,
  } = codesOf(binding, { language, count: system === undefined ? LISTED : undefined });
  // The first of a long list that is only an example would be a code picked at random.
  if (binding.strength === 'example' && (total > LISTED || !isComplete)) return [];
  const inSystem = listed.filter((code) => system === undefined || code.system === system);
  const telling = inSystem.filter(({ code }) => !SAYS_NOTHING.test(code));
  return [...telling.filter(({ code }) => !taken.includes(code)), ...telling, ...inSystem];
}

/** A real code that suits the bindings, with the display that its code system gives it. */
export function chooseCode(request: CodeRequest): Code | undefined {
  const { shapes, system, language } = request;
  const bindings = bindingsOf(shapes);
  const required = bindings.filter(({ strength }) => strength === 'required');
  const structure = shapes.find((shape) => shape)?.elements.at(-1)?.structure;
  if (!structure) return undefined;
  const terminology = terminologyOf(structure.library);
  // Only the nearest required binding is a source: a code from a looser one might not meet it.
  const candidates = (required.length > 0 ? required.slice(0, 1) : bindings).flatMap((binding) =>
    candidatesIn(binding, request),
  );
  if (candidates.length === 0 && required.length === 0 && system !== undefined) {
    const concepts = terminology.codeSystem(system, undefined, structure.package)?.concepts() ?? [];
    candidates.push(...concepts.filter(({ isAbstract, isInactive }) => !isAbstract && !isInactive).slice(0, 1));
  }
  const chosen =
    candidates.find((code) => required.every((binding) => membershipOf(binding, code).outcome !== 'out')) ??
    candidates[0];
  if (!chosen?.system) return chosen;
  const { concept } = terminology.lookup(chosen.system, chosen.code, undefined, structure.package);
  return { system: chosen.system, code: chosen.code, display: concept ? displayOf(concept, language) : chosen.display };
}

/** Why no code could be chosen, and the system that the value set would draw on, if it says. */
export function unknownCode({ shapes, system }: CodeRequest): { why: Message; system: string | undefined } {
  const [binding] = bindingsOf(shapes);
  const gap = binding && codesOf(binding, { count: 0 }).missing.find(({ code }) => code.startsWith('code-system'));
  const source = binding?.valueSet ?? system;
  const why = source === undefined ? message('example-code-unbound', {}) : message('example-code-unknown', { source });
  return { why, system: system ?? gap?.canonical.split('|', 1)[0] };
}
