import type { ElementNode } from '../../elements/element-node.ts';
import type { InstanceNode } from '../../formats/node.ts';
import { message, type Message, type Severity } from '../../issue.ts';
import { didYouMean } from '../../near-miss.ts';
import { unversioned } from '../../packages/canonical.ts';
import type { PackageInfo } from '../../packages/package.ts';
import type { Membership, Missing } from '../../terminology/codes.ts';
import { terminologyOf, type Container } from '../../terminology/terminology.ts';
import { CROSS_VERSION } from '../extensions/definition.ts';
import { excerpt, type IssueDetails, type RuleContext } from '../rule.ts';
import { codeOf, codesIn, holdersOf, isFaultyCode, supplyParams } from './coded-nodes.ts';
import { nearestCode } from './suggestions.ts';

export type Strength = 'required' | 'extensible' | 'preferred';

export interface Binding {
  readonly valueSet: string;
  readonly strength: Strength;
  readonly from: PackageInfo | undefined;
  readonly container: Container;
  /** Absent for a questionnaire's. */
  readonly element?: ElementNode;
  /** Set where a value with no code at all is someone else's concern. */
  readonly allowsNoCode?: boolean;
}

const SEVERITIES: Record<Strength, Severity> = { required: 'error', extensible: 'warning', preferred: 'information' };
const MAX_CODES_SHOWN = 12;

const shownCodes = (holders: readonly InstanceNode[]): string =>
  excerpt(holders.flatMap((holder) => holder.value ?? holder.text('code') ?? []).join(', '));

export function membershipIn(holder: InstanceNode, binding: Binding, { library }: RuleContext): Membership | undefined {
  // Like the reference validator, let the value set supply the system that a lone Coding lacks.
  const bare = holder.type === 'Coding' && holder.name !== 'coding' ? holder.text('code') : undefined;
  const code = codeOf(holder) ?? (bare === undefined ? undefined : { code: bare });
  return code && terminologyOf(library).contains(binding.valueSet, code, binding.from, binding.container);
}

/** The nearest code, or the system that the code belongs to, or else the whole list if it is short. */
function advice(
  holder: InstanceNode,
  binding: Binding,
  { library }: RuleContext,
): { hint?: Message; nearest?: string } {
  const { codes, isComplete } = terminologyOf(library).expand(binding.valueSet, binding);
  const [written, ownSystem] = [holder.value ?? holder.text('code'), holder.text('system')];
  const { system } = codes.find((concept) => concept.code === written && concept.system !== ownSystem) ?? {};
  if (system !== undefined) return { hint: message('code-in-other-system', { system }), nearest: written };
  const candidates = codes.filter((concept) => (ownSystem ?? concept.system) === concept.system);
  const nearest = written === undefined ? undefined : nearestCode(written, candidates);
  if (nearest !== undefined) return { hint: didYouMean(nearest), nearest };
  if (codes.length === 0) return {};
  if (candidates.length === 0) {
    const systems = excerpt([...new Set(codes.map((concept) => concept.system))].join(', '));
    return { hint: message('systems-allowed', { systems }) };
  }
  const isShort = isComplete && codes.length <= MAX_CODES_SHOWN;
  return isShort ? { hint: message('codes-allowed', { codes: codes.map(({ code }) => code).join(', ') }) } : {};
}

function reportUnknown(node: InstanceNode, binding: Binding, missing: Missing, context: RuleContext): void {
  const { strength, element, from } = binding;
  const valueSet = unversioned(binding.valueSet);
  if (missing.code === 'value-set-unavailable' && context.library.resolve('CodeSystem', valueSet, from))
    return context.report('error', node, message('binding-to-code-system', { valueSet }), { element });
  const holders = holdersOf(node);
  const found = shownCodes(holders);
  const remedy = { kind: 'choose-code', valueSet: binding.valueSet } as const;
  const otherwise = { ...message(`binding-${strength}`, { found, valueSet }), severity: SEVERITIES[strength], remedy };
  const question = valueSet.startsWith('#')
    ? undefined
    : { codes: codesIn(node), valueSet: binding.valueSet, otherwise };
  const what = message('binding-unchecked', { found, valueSet, reason: missing, ...supplyParams(missing, context) });
  context.report('unchecked', node, what, { element, question });
  const findings = context.codingFindings;
  for (const holder of holders) if (!findings.has(holder)) findings.set(holder, 'unchecked');
}

/** A code that only another release of FHIR has travels in a cross-version extension, in place of the value. */
const hasCodeOfOtherRelease = (node: InstanceNode): boolean =>
  node.type === 'code' && node.all('extension').some((extension) => CROSS_VERSION.test(extension.text('url') ?? ''));

function reportOutside(node: InstanceNode, binding: Binding, context: RuleContext): void {
  const { strength, element } = binding;
  const valueSet = unversioned(binding.valueSet);
  const holders = holdersOf(node);
  const found = shownCodes(holders);
  const [only] = holders.length === 1 ? holders : [];
  const isRequired = strength === 'required';
  const { hint, nearest } = isRequired ? advice(only ?? node, binding, context) : {};
  const details: IssueDetails = { element, hint, remedy: { kind: 'choose-code', valueSet: binding.valueSet, nearest } };
  if (found === '') {
    const what = message(isRequired ? 'binding-code-required' : 'binding-code-expected', { valueSet });
    const severity = hasCodeOfOtherRelease(node) ? 'warning' : SEVERITIES[strength];
    if (strength !== 'preferred' && !binding.allowsNoCode) context.report(severity, node, what, details);
    return;
  }
  const code = only && codeOf(only);
  if (only && isRequired) context.codingFindings.set(only, 'reported');
  // A code that its own system lacks is an error of its own.
  else if (code?.system && terminologyOf(context.library).lookup(code.system, code.code).outcome === 'out') return;
  const range = only?.child('code')?.range;
  context.report(SEVERITIES[strength], only ?? node, message(`binding-${strength}`, { found, valueSet }), {
    ...details,
    range,
  });
}

/** Checks a coded value against a value set, reports it if it is not known to be in, and gives the outcome. */
export function checkBinding(node: InstanceNode, binding: Binding, context: RuleContext): Membership['outcome'] {
  const holders = holdersOf(node);
  let missing: Missing | undefined;
  for (const holder of holders) {
    const membership = membershipIn(holder, binding, context);
    if (membership?.concept) {
      if (holder.value === undefined) context.codingFindings.set(holder, membership.concept);
      return 'in';
    }
    missing ??= membership?.missing;
  }
  const isReported = (holder: InstanceNode): boolean =>
    isFaultyCode(holder) || context.codingFindings.get(holder) === 'reported';
  if (holders.some(isReported) || node.children.some(({ isFaulty, stem }) => isFaulty && stem === 'coding'))
    return 'out';
  if (!missing) reportOutside(node, binding, context);
  else if (binding.strength !== 'preferred') reportUnknown(node, binding, missing, context);
  return missing ? 'unknown' : 'out';
}
