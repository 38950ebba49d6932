import type { QuestionnaireItem } from 'fhir/r4';
import type { InstanceNode } from '../../formats/node.ts';
import { message } from '../../issue.ts';
import { choiceOf } from '../../json.ts';
import { CORE_STRUCTURES } from '../../packages/canonical.ts';
import type { RuleContext } from '../rule.ts';
import { questionsOf } from './form.ts';
import { findForm } from './response.ts';
import { isSameAnswer } from './values.ts';

/** The properties of an item that allow more than its base does, each with the node that shows it. */
function looserParts(item: InstanceNode, base: QuestionnaireItem): [property: string, at: InstanceNode][] {
  const options = item.all('answerOption');
  const isInherited = (option: InstanceNode): boolean => {
    const value = option.child('value');
    return (
      !value || (base.answerOption ?? []).some((other) => isSameAnswer(value, choiceOf(other, 'value')?.value ?? null))
    );
  };
  const loosened = {
    type: item.text('type') !== base.type,
    repeats: !base.repeats && item.text('repeats') === 'true',
    required: base.required && item.text('required') === 'false',
    maxLength: Number(item.text('maxLength') ?? Infinity) > (base.maxLength ?? Infinity),
    answerOption: base.answerOption ? options.length === 0 : base.answerValueSet !== undefined && options.length > 0,
  };
  const added = base.answerOption ? options.filter((option) => !isInherited(option)) : [];
  return [
    ...Object.entries(loosened).flatMap(([name, isLooser]): [string, InstanceNode][] =>
      isLooser ? [[name, item.child(name) ?? item]] : [],
    ),
    ...added.map((option): [string, InstanceNode] => ['answerOption', option]),
  ];
}

/** A questionnaire that says it extends or complies with another may only tighten that one's items. */
export function checkDerivation(derivedFrom: InstanceNode, items: readonly InstanceNode[], context: RuleContext): void {
  const [extension] = derivedFrom.extensions(`${CORE_STRUCTURES}questionnaire-derivationType`);
  const mode = extension?.child('value')?.text('code');
  const base = derivedFrom.value;
  if (base === undefined || (mode !== 'extends' && mode !== 'compliesWith')) return;
  const form = findForm(derivedFrom, context);
  if (!form) return context.report('unchecked', derivedFrom, message('definition-unavailable', { missing: base }));
  for (const item of items) {
    const linkId = item.text('linkId') ?? '';
    const inherited = questionsOf(form.questionnaire).get(linkId)?.item;
    if (!inherited && mode === 'compliesWith')
      context.report('error', item, message('item-not-in-base', { base, linkId }));
    for (const [property, at] of inherited ? looserParts(item, inherited) : [])
      context.report('error', at, message('item-loosens-base', { property, linkId, base }));
  }
}
