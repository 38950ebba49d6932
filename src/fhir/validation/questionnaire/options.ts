import type { QuestionnaireItem } from 'fhir/r4';
import type { InstanceNode } from '../../formats/node.ts';
import { message } from '../../issue.ts';
import { choiceOf } from '../../json.ts';
import { didYouMean, nearMiss } from '../../near-miss.ts';
import { extensionOf } from '../../packages/extensions.ts';
import { excerpt, type RuleContext } from '../rule.ts';
import { checkBinding } from '../terminology/bindings.ts';
import { codeOf } from '../terminology/coded-nodes.ts';
import { bindingTo, errorOn, suffixOf, type Form } from './form.ts';
import { isSameAnswer, shownAnswer, shownOption } from './values.ts';

function checkFreeText(value: InstanceNode, { answerOption = [] }: QuestionnaireItem, context: RuleContext): void {
  const found = shownAnswer(value);
  const isNamed = (name: string | undefined): boolean => name?.toLowerCase() === found.toLowerCase();
  if (answerOption.some(({ valueCoding }) => isNamed(valueCoding?.display) || isNamed(valueCoding?.code)))
    context.report('warning', value, message('answer-could-be-coded', { found }));
}

function checkListed(value: InstanceNode, item: QuestionnaireItem, context: RuleContext): void {
  const options = (item.answerOption ?? []).flatMap((option) => {
    const choice = choiceOf(option, 'value');
    return choice
      ? [{ ...choice, isExclusive: extensionOf(option, 'questionnaire-optionExclusive')?.valueBoolean }]
      : [];
  });
  // R4 has no option of type decimal or dateTime: integers and dates stand for them.
  const isOfType = (suffix: string): boolean =>
    suffix === suffixOf(value) || item.type === 'decimal' || item.type === 'dateTime';
  const chosen = options.find((option) => isOfType(option.suffix) && isSameAnswer(value, option.value));
  const found = shownAnswer(value);
  if (chosen?.isExclusive && value.parent?.parent?.all('answer').length !== 1)
    context.report(value.type === 'Coding' ? 'error' : 'warning', value, message('answer-exclusive', { found }));
  if (chosen) return;
  if (item.type === 'open-choice' && value.type === 'string') return checkFreeText(value, item, context);
  const shown = options.map((option) => shownOption(option.value));
  const meant = options[shown.indexOf(shown.includes(found) ? found : (nearMiss(found, shown) ?? found))];
  const what = message('answer-not-an-option', { found, linkId: item.linkId, expected: excerpt(shown.join(', ')) });
  const severity = errorOn(item, 'choice', 'open-choice', 'string', 'integer', 'decimal', 'date', 'dateTime', 'time');
  context.report(severity, value, what, {
    hint: didYouMean(
      meant && (shown.includes(found) ? excerpt(JSON.stringify(meant.value)) : shownOption(meant.value)),
    ),
    remedy: meant?.suffix === suffixOf(value) ? { kind: 'set', value: meant.value } : undefined,
  });
}

/** An answer against the item's options or value set. */
export function checkOptions(value: InstanceNode, item: QuestionnaireItem, form: Form, context: RuleContext): void {
  const { linkId, type, answerOption, answerValueSet } = item;
  if (answerOption?.length) return checkListed(value, item, context);
  if (typeof answerValueSet !== 'string') return;
  const isFreeText =
    value.value !== undefined || (value.child('display') && !value.child('code') && !value.child('system'));
  if (type === 'open-choice' && isFreeText) return;
  if (type === 'choice' && value.type !== 'Coding') {
    const what = message('answer-type', { linkId, type, expected: 'valueCoding', found: value.name });
    return context.report(value.type === 'string' ? 'error' : 'warning', value, what);
  }
  if (value.type === 'Coding' || (value.type === 'string' && codeOf(value)))
    checkBinding(value, bindingTo(answerValueSet, form), context);
}
