import type { CompletionKind } from '../../../fhir/authoring/assist/proposal.ts';
import { lineLocator } from '../../../fhir/formats/lines.ts';
import type { TextRange } from '../../../fhir/issue.ts';
import { panelMessages } from '../../../messages/editor-panel.ts';
import { editorMessages } from '../../../messages/editor.ts';
import { describeMessage } from '../../../messages/issues/describe.ts';
import { engine } from '../../engine/engine.ts';
import { sourceHref } from '../../profile/links.ts';
import { attempt, fixAll } from '../actions.ts';
import type { CheckResult, EditorDocument } from '../document/editor-document.ts';
import { mayHaveFix } from '../../../worker/editor/fixable.ts';
import { hoverSections, plain } from './hover-text.ts';
import { editor, languages, Range, rangeIn, type IDisposable } from './monaco.ts';

const LANGUAGES = ['json', 'xml'];
const OPEN_ROW = 'calque.openRow';
const FIX_ALL = 'calque.fixAll';
/** Each fix is a whole edit of the text, worked out in advance. */
const MAX_ISSUES_FIXED = 8;

const KINDS: Readonly<Record<CompletionKind, languages.CompletionItemKind>> = {
  property: languages.CompletionItemKind.Field,
  slice: languages.CompletionItemKind.Snippet,
  extension: languages.CompletionItemKind.Module,
  code: languages.CompletionItemKind.EnumMember,
  value: languages.CompletionItemKind.Value,
  'resource-type': languages.CompletionItemKind.Class,
  profile: languages.CompletionItemKind.Interface,
};

/**
 * Waits for the check, so that markers come first and a text that stops the engine is not sent to it again. Help that
 * fails is simply not offered: the check reports the cause.
 */
async function afterCheck<Answer>(
  document: EditorDocument,
  ask: (result: CheckResult) => Promise<Answer>,
): Promise<Answer | undefined> {
  const result = await document.checked();
  return result && ask(result).catch(() => undefined);
}

const completion = (document: EditorDocument): languages.CompletionItemProvider => ({
  triggerCharacters: ['"', '<'],
  async provideCompletionItems(model, position) {
    const offset = model.getOffsetAt(position);
    const state = document.state.get();
    await document.checked();
    const found = document.failure.get() ? undefined : await engine.completionsAt(state, offset).catch(() => undefined);
    if (!found) return undefined;
    // The user may have typed on. Monaco allows for that, given places in the text that it asked about.
    const locate = lineLocator(state.text);
    const rangeOf = ({ start, end }: TextRange): Range => {
      const [from, to] = [locate(start), locate(end)];
      return new Range(from.line, from.column, to.line, to.column);
    };
    const suggestions = found.items.map((item) => ({
      label: { label: item.label, description: item.detail },
      kind: KINDS[item.kind],
      documentation: item.documentation,
      insertText: item.snippet,
      insertTextRules: languages.CompletionItemInsertTextRule.InsertAsSnippet,
      range: rangeOf(item.range),
      additionalTextEdits: item.extraChanges.map((change) => ({ range: rangeOf(change), text: change.text })),
      filterText: item.filterText,
      sortText: item.sortText,
      command: item.leadsOn ? { id: 'editor.action.triggerSuggest', title: '' } : undefined,
    }));
    return { suggestions, incomplete: found.isIncomplete };
  },
});

const hover = (document: EditorDocument): languages.HoverProvider => ({
  provideHover: (model, position) =>
    afterCheck(document, async ({ state }) => {
      const found = await engine.hoverAt(state, model.getOffsetAt(position));
      if (!found) return undefined;
      const label = plain(editorMessages[state.language].rowIn(found.source.name));
      // Base 64 goes through Monaco's decoding of links unchanged.
      const argument = encodeURIComponent(JSON.stringify([btoa(sourceHref(found.source))]));
      const link = { value: `[${label}](command:${OPEN_ROW}?${argument})`, isTrusted: { enabledCommands: [OPEN_ROW] } };
      const sections = hoverSections(found, state.language).map((value) => ({ value }));
      return { range: rangeIn(model, found.range), contents: [...sections, link] };
    }),
});

const fixes = (document: EditorDocument): languages.CodeActionProvider => ({
  provideCodeActions: (model, range) =>
    afterCheck(document, async ({ state, issues }) => {
      const versionId = model.getVersionId();
      const [start, end] = [model.getOffsetAt(range.getStartPosition()), model.getOffsetAt(range.getEndPosition())];
      const lineStart = model.getOffsetAt({ lineNumber: range.startLineNumber, column: 1 });
      const lineEnd = model.getOffsetAt({ lineNumber: range.endLineNumber, column: Infinity });
      const within = (from: number, to: number): typeof issues =>
        issues.filter((issue) => issue.range.start <= to && issue.range.end >= from && mayHaveFix(issue));
      const near = [...new Set([...within(start, end), ...within(lineStart, lineEnd)])].slice(0, MAX_ISSUES_FIXED);
      const found = near.length > 0 ? await engine.quickFixes(state, near) : [];
      const actions = found.flat().map(({ title, change, isPreferred }): languages.CodeAction => ({
        title: describeMessage(title, state.language),
        kind: 'quickfix',
        isPreferred,
        edit: {
          edits: [{ resource: model.uri, versionId, textEdit: { range: rangeIn(model, change), text: change.text } }],
        },
      }));
      if (actions.some(({ isPreferred }) => isPreferred)) {
        const title = panelMessages[state.language].fixAllAction;
        actions.push({ title, kind: 'quickfix', command: { id: FIX_ALL, title } });
      }
      return { actions, dispose: () => undefined };
    }),
});

/** Teaches Monaco the profile of a document. */
export function registerProviders(document: EditorDocument): IDisposable[] {
  return [
    languages.registerCompletionItemProvider(LANGUAGES, completion(document)),
    languages.registerHoverProvider(LANGUAGES, hover(document)),
    languages.registerCodeActionProvider(LANGUAGES, fixes(document), { providedCodeActionKinds: ['quickfix'] }),
    editor.registerCommand(OPEN_ROW, (_, href: string) => (location.hash = atob(href))),
    editor.registerCommand(FIX_ALL, () => attempt(fixAll(document))),
  ];
}
