import type { QuestionnaireItem } from 'fhir/r4';
import type { InstanceNode } from '../../formats/node.ts';
import { message } from '../../issue.ts';
import { choiceOf } from '../../json.ts';
import { cached } from '../../memo.ts';
import { didYouMean, nearMiss } from '../../near-miss.ts';
import { extensionsOf } from '../../packages/extensions.ts';
import { excerpt, type RuleContext } from '../rule.ts';
import { isEnabled } from './enable-when.ts';
import { checkConstraints } from './expressions.ts';
import { ancestry, answerSuffixes, extensionText, questionsOf, suffixOf, type Form } from './form.ts';
import { ANSWER_LIMITS } from './limits.ts';
import { checkOptions } from './options.ts';

const hasContent = (node: InstanceNode): boolean =>
  node.child('answer') !== undefined || node.child('item') !== undefined;

/** Walks the items of a response beside those of its questionnaire. */
export class ItemChecker {
  private readonly form: Form;
  private readonly context: RuleContext;
  private readonly isFinal: boolean;

  constructor(form: Form, isFinal: boolean, context: RuleContext) {
    this.form = form;
    this.context = context;
    this.isFinal = isFinal;
  }

  /** `holder` is the response, a group or an answer. */
  checkItems(holder: InstanceNode, items: readonly QuestionnaireItem[] = []): void {
    const positions = new Map(items.map(({ linkId }, position) => [linkId, position]));
    const given = new Map<string, InstanceNode[]>();
    const excused = new Set<string | undefined>();
    let last = 0;
    for (const node of holder.all('item')) {
      const linkId = node.text('linkId');
      if (linkId === undefined) continue;
      const position = positions.get(linkId);
      if (position === undefined) {
        excused.add(this.reportStray(node, linkId, [...positions.keys()]));
        continue;
      }
      if (position < last)
        this.context.report('error', node, message('item-order', { linkId, other: items[last]?.linkId ?? '' }));
      last = position;
      cached(given, linkId, () => []).push(node);
    }
    for (const item of items) {
      const nodes = given.get(item.linkId) ?? [];
      if (nodes.length > 0 || (item.required && !excused.has(item.linkId))) this.checkOccurrences(item, nodes, holder);
      for (const node of nodes) this.checkItem(node, item);
    }
  }

  /** Gives the link id that was probably meant, whose absence is then no second fault. */
  private reportStray(node: InstanceNode, linkId: string, siblings: readonly string[]): string | undefined {
    const question = questionsOf(this.form.questionnaire).get(linkId);
    const range = node.child('linkId')?.range;
    if (question) {
      const parent = question.parent?.item.linkId;
      const what =
        parent === undefined ? message('item-not-nested', { linkId }) : message('item-misplaced', { linkId, parent });
      this.context.report('error', node, what, { range });
      return undefined;
    }
    const isAbsent = (candidate: string): boolean =>
      !node.parent?.all('item').some((item) => item.text('linkId') === candidate);
    const meant = nearMiss(
      linkId,
      siblings.filter((candidate) => typeof candidate === 'string'),
    );
    const suggestion = meant !== undefined && isAbsent(meant) ? meant : undefined;
    const remedy =
      suggestion === undefined
        ? ({ kind: 'remove' } as const)
        : ({ kind: 'merge', value: { linkId: suggestion } } as const);
    this.context.report('error', node, message('item-unknown', { linkId: excerpt(linkId) }), {
      range,
      hint: didYouMean(suggestion),
      remedy,
    });
    return suggestion;
  }

  private checkOccurrences(item: QuestionnaireItem, nodes: readonly InstanceNode[], holder: InstanceNode): void {
    const { context } = this;
    const { linkId, repeats } = item;
    const at = nodes[0] ?? holder;
    const enabled = isEnabled(item, holder, this.form, context);
    if (typeof enabled === 'object')
      context.report('unchecked', at, message('item-condition-unchecked', { linkId, reason: enabled }));
    if (enabled === false) {
      for (const node of nodes.filter(hasContent))
        context.report('error', node, message('item-disabled', { linkId }), { remedy: { kind: 'remove' } });
      return;
    }
    const isGroup = item.type === 'group';
    const occurrences = isGroup ? nodes.filter(hasContent) : nodes.flatMap((node) => node.all('answer'));
    const found = occurrences.length;
    const min = Number(extensionText(item, 'questionnaire-minOccurs') ?? 0);
    const max = Number(extensionText(item, 'questionnaire-maxOccurs') ?? Infinity);
    const surplus = nodes[1] ?? occurrences[1];
    if (surplus && !repeats)
      context.report(
        'error',
        nodes[1] ?? at,
        message('item-not-repeating', { linkId, found: Math.max(found, nodes.length) }),
        { range: surplus.range },
      );
    else if (found > max) context.report('error', at, message('item-too-many', { linkId, found, max }));
    else if (nodes[1] && !isGroup) context.report('warning', nodes[1], message('item-split', { linkId }));
    if (enabled !== true) return;
    // An unfinished response may leave things out, but the reference validator holds what it has begun to its minimum.
    const severity = this.isFinal || (nodes.length > 0 && (isGroup || found < min)) ? 'error' : 'warning';
    if (found < min) context.report(severity, at, message('item-too-few', { linkId, found, min }));
    else if (found === 0 && item.required && item.type !== 'display')
      context.report(severity, at, message('item-required', { linkId }));
  }

  private checkItem(node: InstanceNode, item: QuestionnaireItem): void {
    const { context, form } = this;
    const { linkId, type } = item;
    this.checkText(node.child('text'), item);
    const [answer, child] = [node.child('answer'), node.child('item')];
    if (answer && answerSuffixes(type).length === 0)
      return context.report('error', node, message('item-takes-no-answer', { linkId, type }), { range: answer.range });
    if (type === 'group') {
      // An empty group that is required is reported as such.
      if (child || !item.required) this.checkItems(node, item.item);
    } else if (child) context.report('error', node, message('item-outside-answer', { linkId }), { range: child.range });
    for (const each of node.all('answer')) {
      const value = each.child('value');
      if (value && !value.isFaulty) this.checkAnswer(value, item);
      if (!child) this.checkItems(each, item.item);
    }
    if (!item.extension) return;
    const items = ancestry(questionsOf(form.questionnaire).get(linkId)).map((question) => question.item);
    checkConstraints(node, [form.questionnaire, ...items.reverse()], context);
  }

  private checkText(text: InstanceNode | undefined, item: QuestionnaireItem): void {
    if (text?.value === undefined || text.value === item.text) return;
    if (
      extensionsOf(item._text, 'translation').some(
        (translation) => extensionText(translation, 'content') === text.value,
      )
    )
      return;
    const what = message('item-text', { linkId: item.linkId, expected: excerpt(item.text ?? '') });
    this.context.report('error', text, what, {
      remedy: item.text ? { kind: 'set', value: item.text } : { kind: 'remove' },
    });
  }

  private checkAnswer(value: InstanceNode, item: QuestionnaireItem): void {
    const { linkId, type, answerOption = [] } = item;
    const suffixes = answerSuffixes(type);
    const isOptionType =
      type.endsWith('choice') && answerOption.some((option) => choiceOf(option, 'value')?.key === value.name);
    if (!suffixes.includes(suffixOf(value)) && !isOptionType) {
      const what = message('answer-type', { linkId, type, found: value.name, expected: `value${suffixes[0]}` });
      return this.context.report('error', value, what, { range: value.propertyRange });
    }
    checkOptions(value, item, this.form, this.context);
    for (const limit of ANSWER_LIMITS) limit(value, item, this.context, this.form);
  }
}
