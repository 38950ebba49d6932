import type { InstanceNode } from '../../formats/node.ts';
import { message, type Message } from '../../issue.ts';
import { didYouMean } from '../../near-miss.ts';
import type { PackageInfo } from '../../packages/package.ts';
import type { CodeSource } from '../../terminology/code-system.ts';
import type { Concept } from '../../terminology/codes.ts';
import { displayOf } from '../../terminology/displays.ts';
import { terminologyOf } from '../../terminology/terminology.ts';
import { suggestUnit, UCUM } from '../../terminology/ucum.ts';
import { excerpt, type IssueDetails, type RuleContext } from '../rule.ts';
import { isFaultyCode, supplyParams } from './coded-nodes.ts';
import { checkDisplay } from './displays.ts';
import { nearestCode } from './suggestions.ts';
import { systemFault } from './systems.ts';

/** Where versions of a code system compete, the package of the profile in use decides. */
export const homePackage = ({ packages }: RuleContext): PackageInfo | undefined => packages.values().next().value;

export const suggesting = (meant: string | undefined): IssueDetails =>
  meant === undefined ? {} : { hint: didYouMean(meant), remedy: { kind: 'set', value: meant } };

export const unknownCode = (system: string, code: string): Message =>
  system === UCUM
    ? message('unit-invalid', { found: excerpt(code) })
    : message('code-unknown', { found: excerpt(code), system });

export function nearestCodeOf(source: CodeSource | undefined, code: string): string | undefined {
  if (source?.url === UCUM) return suggestUnit(code);
  if (source?.resource)
    return nearestCode(
      code,
      source.concepts().map((concept) => ({ code: concept.code, display: displayOf(concept) })),
    );
  return [code.replaceAll('_', '-'), code.toUpperCase()].find((variant) => source?.test(variant).outcome === 'in');
}

/** Whether a system node is at fault, in which case that is reported. */
export function checkSystem(system: InstanceNode, context: RuleContext, isUnbound = false): boolean {
  const fault = system.value === undefined ? undefined : systemFault(system.value, context.library);
  if (fault)
    context.report(
      isUnbound && fault.isErrorIfUnbound ? 'error' : fault.severity,
      system,
      fault.what,
      suggesting(fault.meant),
    );
  return fault !== undefined;
}

function checkUse(node: InstanceNode, { system, code, isAbstract, isInactive }: Concept, context: RuleContext): void {
  if (node.value !== code)
    context.report('information', node, message('code-case', { expected: code }), {
      remedy: { kind: 'set', value: code },
    });
  if (isInactive) context.report('warning', node, message('code-inactive', { found: code, system }));
  else if (isAbstract) context.report('warning', node, message('code-abstract', { found: code, system }));
}

/** A Coding or a Quantity against its own code system, whatever its bindings. */
export function checkCoding(coding: InstanceNode, context: RuleContext, isUnbound: boolean): void {
  const finding = context.codingFindings.get(coding);
  if (finding === 'reported' || isFaultyCode(coding)) return;
  const [systemNode, codeNode] = [coding.child('system'), coding.child('code')];
  if ((systemNode && checkSystem(systemNode, context, isUnbound)) || codeNode?.value === undefined) return;
  const [system, code, version] = [systemNode?.value, codeNode.value, coding.text('version')];
  if (system === undefined) {
    // A Quantity has an invariant for this.
    if (coding.type === 'Coding')
      context.report('warning', coding, message('code-without-system', { found: excerpt(code) }));
    return;
  }
  const terminology = terminologyOf(context.library);
  const source = terminology.codeSystem(system, version, homePackage(context));
  const { concept, missing } = source?.test(code) ?? terminology.lookup(system, code, version, homePackage(context));
  if (concept) {
    checkUse(codeNode, concept, context);
    // The names of countries, languages and units have no one official form; another version may have other names.
    const display = source?.resource && (version ?? source.version) === source.version && coding.child('display');
    if (display) checkDisplay(display, concept, typeof finding === 'object' ? finding : undefined, context);
  } else if (!missing) {
    const details = suggesting(nearestCodeOf(source, code));
    if (version === undefined && terminology.original(system)?.test(code).concept)
      context.report('warning', codeNode, message('code-withdrawn', { found: code, system }), details);
    else {
      context.report('error', codeNode, unknownCode(system, code), details);
      // A questionnaire's value set is checked later, and would only say it again.
      context.codingFindings.set(coding, 'reported');
    }
  } else if (finding === undefined) {
    const what = message('code-unchecked', {
      found: excerpt(code),
      reason: missing,
      ...supplyParams(missing, context),
    });
    const otherwise = { ...unknownCode(system, code), severity: 'error' } as const;
    context.report('unchecked', codeNode, what, { question: { codes: [{ system, code, version }], otherwise } });
  }
}
