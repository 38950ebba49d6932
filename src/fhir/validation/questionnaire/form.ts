import type { Extension, Questionnaire, QuestionnaireItem } from 'fhir/r4';
import type { InstanceNode } from '../../formats/node.ts';
import type { Severity } from '../../issue.ts';
import { choiceOf, type ChoiceValue } from '../../json.ts';
import { memoised } from '../../memo.ts';
import { extensionOf } from '../../packages/extensions.ts';
import type { PackageInfo } from '../../packages/package.ts';
import type { Container } from '../../terminology/terminology.ts';
import type { Binding } from '../terminology/bindings.ts';

export const SDC = 'http://hl7.org/fhir/uv/sdc/StructureDefinition/sdc-questionnaire-';

/** A questionnaire, and where its own references are resolved from. */
export interface Form {
  readonly questionnaire: Questionnaire;
  readonly from: PackageInfo | undefined;
  readonly container: Container;
}

export interface Question {
  readonly item: QuestionnaireItem;
  readonly parent: Question | undefined;
}

/** Every item by its link id, in the order of the questionnaire. */
export const questionsOf = memoised((questionnaire: Questionnaire): ReadonlyMap<string | undefined, Question> => {
  const questions = new Map<string | undefined, Question>();
  const add = (items: QuestionnaireItem[] | undefined, parent?: Question): void => {
    for (const item of items ?? []) {
      const question = { item, parent };
      if (!questions.has(item.linkId)) questions.set(item.linkId, question);
      add(item.item, question);
    }
  };
  add(questionnaire.item);
  return questions;
});

/** A question, then the items around it, outwards. */
export const ancestry = (question: Question | undefined): Question[] =>
  question ? [question, ...ancestry(question.parent)] : [];

const CHOICES = ['Coding', 'String', 'Integer', 'Date', 'Time'];
const ANSWER_SUFFIXES: ReadonlyMap<string | undefined, readonly string[]> = new Map([
  ['boolean', ['Boolean']],
  ['decimal', ['Decimal']],
  ['integer', ['Integer']],
  ['date', ['Date']],
  ['dateTime', ['DateTime']],
  ['time', ['Time']],
  ['string', ['String']],
  ['text', ['String']],
  ['url', ['Uri']],
  ['attachment', ['Attachment']],
  ['reference', ['Reference']],
  ['quantity', ['Quantity']],
  ['choice', CHOICES],
  ['open-choice', CHOICES],
]);

/** What may follow `value` in the answers to an item of a type; nothing for a group or a display. */
export const answerSuffixes = (type: string | undefined): readonly string[] => ANSWER_SUFFIXES.get(type) ?? [];

/** The reference validator applies each rule to some types of item alone. On the others, a breach is a warning. */
export const errorOn = ({ type }: QuestionnaireItem, ...types: QuestionnaireItem['type'][]): Severity =>
  types.includes(type) ? 'error' : 'warning';

export const suffixOf = (value: InstanceNode): string => value.name.slice(value.stem.length);

export const extensionValue = (holder: { extension?: Extension[] }, name: string): ChoiceValue | undefined =>
  choiceOf(extensionOf(holder, name), 'value');

export function extensionText(holder: { extension?: Extension[] }, name: string): string | undefined {
  const value = extensionValue(holder, name)?.value;
  return value === undefined || typeof value === 'object' ? undefined : String(value);
}

export const bindingTo = (valueSet: string, { from, container }: Form): Binding => ({
  valueSet,
  strength: 'required',
  from,
  container,
});
