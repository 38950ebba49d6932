import type { QuestionnaireItem, QuestionnaireItemEnableWhen } from 'fhir/r4';
import type { InstanceNode } from '../../formats/node.ts';
import type { Message } from '../../issue.ts';
import { choiceOf } from '../../json.ts';
import { memoisedOnNode } from '../../formats/node-memo.ts';
import { cached } from '../../memo.ts';
import { extensionOf } from '../../packages/extensions.ts';
import type { RuleContext } from '../rule.ts';
import { expressionHolds } from './expressions.ts';
import { ancestry, questionsOf, SDC, type Form } from './form.ts';
import { compareAnswer, isSameAnswer } from './values.ts';

/** SDC's extension, and the Finnish one that came before it, which the reference validator also honours. */
const EXPRESSION_URLS = [
  `${SDC}enableWhenExpression`,
  'http://phr.kanta.fi/StructureDefinition/fiphr-ext-questionnaire-enablewhen',
];

const ORDERINGS: ReadonlyMap<string, (order: number) => boolean> = new Map([
  ['>', (order: number) => order > 0],
  ['>=', (order: number) => order >= 0],
  ['<', (order: number) => order < 0],
  ['<=', (order: number) => order <= 0],
]);

/** The answered values at or under a node of a response, by link id. */
const answersUnder = memoisedOnNode((scope: InstanceNode): ReadonlyMap<string | undefined, InstanceNode[]> => {
  const answers = new Map<string | undefined, InstanceNode[]>();
  const visit = (node: InstanceNode): void => {
    const value = node.name === 'answer' ? node.child('value') : undefined;
    if (value) cached(answers, node.parent?.text('linkId'), () => []).push(value);
    for (const child of node.children) if (child.name === 'item' || child.name === 'answer') visit(child);
  };
  visit(scope);
  return answers;
});

/** In a repeating group, a condition looks at its own repetition: the nearest one that holds both questions. */
function answersTo(linkId: string, holder: InstanceNode, form: Form): readonly InstanceNode[] {
  const around = new Set(ancestry(questionsOf(form.questionnaire).get(linkId)).map(({ item }) => item.linkId));
  let scope = holder;
  const isShared = (node: InstanceNode): boolean =>
    around.has((node.name === 'answer' ? node.parent : node)?.text('linkId') ?? '');
  while (scope.resourceType === undefined && scope.parent && !isShared(scope)) scope = scope.parent;
  return answersUnder(scope).get(linkId) ?? [];
}

function holds(rule: QuestionnaireItemEnableWhen, answers: readonly InstanceNode[]): boolean | undefined {
  const expected = choiceOf(rule, 'answer')?.value;
  if (expected === undefined) return undefined;
  if (rule.operator === 'exists') return answers.length > 0 === expected;
  if (answers.some(({ isFaulty }) => isFaulty)) return undefined;
  const equal = answers.filter((answer) => isSameAnswer(answer, expected, true)).length;
  if (rule.operator === '=') return equal > 0;
  // R4 says "no answer is equal". R5 corrects it to "some answer differs", which the reference validator applies.
  if (rule.operator === '!=') return equal < answers.length;
  const orders = answers.map((answer) => compareAnswer(answer, expected));
  if (orders.some((order) => order !== undefined && ORDERINGS.get(rule.operator)?.(order))) return true;
  return orders.includes(undefined) ? undefined : false;
}

/**
 * Whether an item is enabled inside `holder`: the response, a group or an answer. Undefined where the rules leave it
 * open; a message where an expression could not be run.
 */
export function isEnabled(
  item: QuestionnaireItem,
  holder: InstanceNode,
  form: Form,
  context: RuleContext,
): boolean | undefined | Message {
  const [extension] = EXPRESSION_URLS.flatMap((url) => extensionOf(item, url) ?? []);
  if (extension) {
    const items = ancestry(questionsOf(form.questionnaire).get(item.linkId)).map((question) => question.item);
    const expression = extension.valueExpression ?? { expression: extension.valueString };
    const outcome = expressionHolds(expression, [form.questionnaire, ...items.reverse()], holder.resource, context);
    return outcome === 'empty' ? false : outcome;
  }
  const results = (item.enableWhen ?? []).map((rule) => holds(rule, answersTo(rule.question, holder, form)));
  const isMixed = new Set(results).size > 1;
  if (!isMixed) return results.length === 0 || results[0];
  if (item.enableBehavior === undefined) return undefined;
  const decisive = item.enableBehavior === 'any';
  return results.includes(decisive) ? decisive : undefined;
}
