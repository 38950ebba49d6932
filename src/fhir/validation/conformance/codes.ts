import type { InstanceNode } from '../../formats/node.ts';
import { message, type Severity } from '../../issue.ts';
import { didYouMean } from '../../near-miss.ts';
import type { CodeSource } from '../../terminology/code-system.ts';
import type { Concept } from '../../terminology/codes.ts';
import { displayOf } from '../../terminology/displays.ts';
import { excerpt, type RuleContext } from '../rule.ts';
import { nearestCodeOf, suggesting, unknownCode } from '../terminology/codings.ts';
import { namesMatching } from '../terminology/displays.ts';
import { soundValue } from './canonicals.ts';

export function reportUnknownCode(
  severity: Severity,
  at: InstanceNode,
  source: CodeSource,
  code: string,
  context: RuleContext,
): void {
  context.report(severity, at, unknownCode(source.url, code), { hint: didYouMean(nearestCodeOf(source, code)) });
}

/** The `code` and `display` of an entry that a definition takes from a code system. Gives the concept, if known. */
export function checkCitedCode(entry: InstanceNode, source: CodeSource, context: RuleContext): Concept | undefined {
  const node = entry.child('code');
  const code = soundValue(node);
  if (!node || code === undefined) return undefined;
  const { outcome, concept } = source.test(code);
  if (outcome === 'out')
    context.report('error', node, unknownCode(source.url, code), suggesting(nearestCodeOf(source, code)));
  const display = entry.child('display');
  const expected = source.resource && concept && displayOf(concept);
  if (concept && expected && display?.value && namesMatching(concept, display.value).length === 0)
    context.report(
      'information',
      display,
      message('display-from-value-set', { code, found: excerpt(display.value), expected }),
    );
  return concept;
}

/** One notice for all the entries that a code system, absent or partial, cannot vouch for. */
export function noteUnchecked(
  at: InstanceNode,
  system: string,
  source: CodeSource | undefined,
  context: RuleContext,
): void {
  if (!source || (source.resource && source.gap))
    context.report('unchecked', at, message('definition-unavailable', { missing: system }));
}
