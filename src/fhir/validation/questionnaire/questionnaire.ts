import type { InstanceNode } from '../../formats/node.ts';
import { wholeValueRegex } from '../../formats/regex.ts';
import { message } from '../../issue.ts';
import { nearMiss } from '../../near-miss.ts';
import { CORE_STRUCTURES } from '../../packages/canonical.ts';
import { checkSuppliedParameters } from '../conformance/value-set-parameters.ts';
import { forType, type RuleContext } from '../rule.ts';
import { suggesting } from '../terminology/codings.ts';
import { checkDerivation } from './derivation.ts';
import { answerSuffixes, suffixOf } from './form.ts';
import { compareAnswer } from './values.ts';

const itemsUnder = (holder: InstanceNode): InstanceNode[] =>
  holder.all('item').flatMap((item) => [item, ...itemsUnder(item)]);

const isWithin = (node: InstanceNode | undefined, ancestor: InstanceNode): boolean =>
  node !== undefined && (node === ancestor || isWithin(node.parent, ancestor));

const extensionNode = (item: InstanceNode, name: string): InstanceNode | undefined =>
  item.extensions(CORE_STRUCTURES + name)[0]?.child('value');

/** An initial value or a condition's, which no answer to the item could equal. */
function checkValueType(value: InstanceNode | undefined, item: InstanceNode, context: RuleContext): void {
  const [linkId = '', type = ''] = [item.text('linkId'), item.text('type')];
  const suffixes = answerSuffixes(type);
  if (
    value?.type === undefined ||
    suffixes.includes(suffixOf(value)) ||
    (type === 'decimal' && value.type === 'integer')
  )
    return;
  context.report('warning', value, message('item-value-type', { linkId, type, found: value.type }));
}

function checkCondition(
  rule: InstanceNode,
  item: InstanceNode,
  byLinkId: ReadonlyMap<string, InstanceNode>,
  context: RuleContext,
): void {
  const question = rule.child('question');
  const found = question?.value;
  if (!question || found === undefined) return;
  const target = byLinkId.get(found);
  const { range } = question;
  if (!target) {
    const { hint } = suggesting(nearMiss(found, byLinkId.keys()));
    return context.report('error', rule, message('enable-when-unknown', { found }), { range, hint });
  }
  if (isWithin(target, item)) return context.report('error', rule, message('enable-when-inside', { found }), { range });
  if (target.start > item.start) context.report('warning', rule, message('enable-when-later', { found }), { range });
  if (rule.text('operator') !== 'exists') checkValueType(rule.child('answer'), target, context);
}

function checkLimits(item: InstanceNode, context: RuleContext): void {
  const pairs = [
    [extensionNode(item, 'minValue'), extensionNode(item, 'maxValue')],
    [extensionNode(item, 'questionnaire-minOccurs'), extensionNode(item, 'questionnaire-maxOccurs')],
    [extensionNode(item, 'minLength'), item.child('maxLength')],
  ];
  for (const [min, max] of pairs) {
    if (min?.value === undefined || max?.value === undefined) continue;
    const limit = max.type === 'integer' || max.type === 'decimal' ? Number(max.value) : max.value;
    if ((compareAnswer(min, limit) ?? 0) > 0)
      context.report('warning', min, message('item-limits-crossed', { min: min.value, max: max.value }));
  }
  const regex = extensionNode(item, 'regex');
  if (regex?.value !== undefined && !wholeValueRegex(regex.value))
    context.report('warning', regex, message('regex-malformed', { found: regex.value }));
}

export const questionnaireRule = forType('Questionnaire', (questionnaire, context) => {
  const items = itemsUnder(questionnaire);
  const byLinkId = new Map(items.toReversed().map((item) => [item.text('linkId') ?? '', item]));
  for (const item of items) {
    for (const rule of item.all('enableWhen')) checkCondition(rule, item, byLinkId, context);
    for (const initial of item.all('initial')) checkValueType(initial.child('value'), item, context);
    for (const valueSet of item.all('answerValueSet')) checkSuppliedParameters(valueSet, context);
    checkLimits(item, context);
  }
  for (const derivedFrom of questionnaire.all('derivedFrom')) checkDerivation(derivedFrom, items, context);
});
