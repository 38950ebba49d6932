import type { InstanceNode } from '../../formats/node.ts';
import { message, type Issue, type Message, type Remedy } from '../../issue.ts';
import { isRecord, type Json } from '../../json.ts';
import type { ExpandedCode } from '../../terminology/expansion.ts';
import { terminologyOf } from '../../terminology/terminology.ts';
import { excerpt } from '../../validation/rule.ts';
import type { ValidationResult } from '../../validation/validate.ts';
import { codeChildren } from '../assist/code-proposals.ts';
import { isWellFormed, nodeAt, type AuthoringContext } from '../context.ts';
import type { JsonEdit } from '../edits/edit-json.ts';
import { xmlReordering } from '../edits/edit-xml.ts';
import type { TextChange } from '../edits/text-change.ts';
import { fieldWithRow } from '../field-rules.ts';
import { additions, codeLabel } from './additions.ts';
import type { Fix } from './fix.ts';

const MAX_CODES = 12;
/** What these remove is empty, or can have no place. */
const CERTAIN_REMOVALS = /^(element-prohibited|fixed-value-extra|json-null)$|empty/;

const shown = (value: Json): string => excerpt(typeof value === 'string' ? value : JSON.stringify(value));

function codeEdits(node: InstanceNode, code: ExpandedCode, analysis: ValidationResult): JsonEdit[] {
  const { pointer, type } = node;
  if (node.value !== undefined || node.writtenAs === 'companion') return [{ kind: 'set', pointer, value: code.code }];
  if (type === 'CodeableConcept')
    return [{ kind: 'append', pointer: [...pointer, 'coding'], value: codeChildren(undefined, code) }];
  const children = { version: undefined, ...codeChildren(analysis.shapeAt(node), code) };
  return Object.entries(children).map(([name, value]) =>
    value === undefined
      ? { kind: 'remove', pointer: [...pointer, name], keep: pointer }
      : { kind: 'set', pointer: [...pointer, name], value },
  );
}

/** The nearest code, then those that resemble what is written, then the first of the value set. */
function codeChoices(
  { source }: Issue,
  remedy: Remedy & { kind: 'choose-code' },
  node: InstanceNode,
  context: AuthoringContext,
): ExpandedCode[] {
  const { library, language } = context;
  const from = library.package(source?.packageId);
  const container = source && library.resolve('StructureDefinition', source.url, from)?.resource;
  const filters = [remedy.nearest, node.value ?? node.text('code'), node.text('display') ?? node.text('text'), ''];
  const codes = filters.flatMap((filter) =>
    filter === undefined
      ? []
      : terminologyOf(library).expand(remedy.valueSet, { from, container, language, filter, count: MAX_CODES }).codes,
  );
  return [...new Map(codes.map((code) => [`${code.system}|${code.code}`, code])).values()].slice(0, MAX_CODES);
}

function textTitle(text: string, { start, end, text: replacement }: TextChange): Message {
  if (replacement === '') return message('fix-remove', { name: shown(text.slice(start, end)) });
  const found = text.slice(start, end);
  return found && replacement === `${found},`
    ? message('fix-insert-comma', {})
    : message('fix-replace', { value: shown(replacement) });
}

/** Elements out of order come with no remedy, as only XML has an order. */
function reorderings(text: string, { pointer }: Issue, analysis: ValidationResult): Fix[] {
  const parent = isWellFormed(analysis) ? nodeAt(analysis.root, pointer)?.parent : undefined;
  const action = parent && xmlReordering(text, parent);
  return action ? [{ title: message('fix-reorder', {}), action, isCertain: true }] : [];
}

/** The ways to mend an issue of that text, the likeliest first. */
export function fixesFor(text: string, issue: Issue, analysis: ValidationResult, context: AuthoringContext): Fix[] {
  const { remedy, pointer, code } = issue;
  if (code === 'xml-order') return reorderings(text, issue, analysis);
  if (!remedy) return [];
  if (remedy.kind === 'replace-text') {
    const action = { ...remedy.range, text: remedy.text };
    return [{ title: textTitle(text, action), action, isCertain: true }];
  }
  const node = nodeAt(analysis.root, pointer);
  const name = String(pointer.findLast((step) => typeof step === 'string') ?? '');
  const fix = (title: Message, edit: JsonEdit, isCertain = true): Fix => ({ title, action: [edit], isCertain });
  const removal = (isCertain: boolean): Fix =>
    fix(message('fix-remove', { name }), { kind: 'remove', pointer }, isCertain);
  switch (remedy.kind) {
    case 'set':
    case 'merge': {
      const { value } = remedy;
      const title = isRecord(value)
        ? message('fix-prescribed', { name })
        : message('fix-set', { name, value: shown(value) });
      return [fix(title, { ...remedy, pointer })];
    }
    case 'rename':
      return [fix(message('fix-rename', { name: remedy.to }), { ...remedy, pointer }), removal(false)];
    case 'wrap':
    case 'unwrap':
      return [fix(message(`fix-${remedy.kind}`, { name }), { kind: remedy.kind, pointer })];
    case 'remove':
      return [removal(CERTAIN_REMOVALS.test(code))];
    case 'add': {
      const field = node && fieldWithRow(analysis.shapeAt(node), issue.source?.elementId);
      return node && field ? additions(field, node, analysis, context.language) : [];
    }
    case 'choose-code':
      if (!node) return [];
      return codeChoices(issue, remedy, node, context).map((choice) => ({
        title: message('fix-use-code', { code: codeLabel(choice.code, choice.display) }),
        action: codeEdits(node, choice, analysis),
        isCertain: false,
      }));
  }
}
