import { formatOf } from '../../../fhir/formats/decode.ts';
import { editorMessages } from '../../../messages/editor.ts';
import { engine } from '../../engine/engine.ts';
import { sourceHref } from '../../profile/links.ts';
import { currentMessages, languageStore } from '../../settings/language.ts';
import { readToken } from '../../settings/theme.ts';
import { attempt, formatText } from '../actions.ts';
import type { EditorDocument } from '../document/editor-document.ts';
import { bind } from './binding.ts';
import { editor, KeyCode, KeyMod, type IDisposable } from './monaco.ts';
import { registerProviders } from './providers.ts';

export { applyTheme } from './theme.ts';

// Ctrl+K is the app's search, not the start of a chord.
editor.addKeybindingRule({ keybinding: KeyMod.CtrlCmd | KeyCode.KeyK, command: null });

const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  renderFinalNewline: 'on',
  automaticLayout: true,
  fontSize: 12.5,
  lineHeight: 20,
  padding: { top: 8, bottom: 8 },
  minimap: { enabled: false },
  lineNumbersMinChars: 4,
  scrollBeyondLastLine: false,
  scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10, useShadows: false },
  overviewRulerBorder: false,
  fixedOverflowWidgets: true,
  renderLineHighlightOnlyWhenFocus: true,
  wordWrap: 'on',
  wrappingIndent: 'indent',
  occurrencesHighlight: 'off',
  renderWhitespace: 'none',
  guides: { highlightActiveIndentation: false, bracketPairsHorizontal: false, highlightActiveBracketPair: false },
  wordBasedSuggestions: 'off',
  quickSuggestions: { strings: true, other: true },
  suggest: { showWords: false, snippetsPreventQuickSuggestions: false },
  dropIntoEditor: { enabled: false },
  unusualLineTerminators: 'off',
};

/** Each of these goes through the whole text, and would hold the page up on a long one. */
const LONG_TEXT = 200_000;
const LONG_TEXT_OPTIONS: editor.IEditorOptions = { wordWrap: 'off', folding: false, guides: { indentation: false } };

/** Where the user was in each document, for when they come back to it. */
const viewStates = new WeakMap<EditorDocument, editor.ICodeEditorViewState | null>();

function caretOffset(view: editor.ICodeEditor): number {
  const position = view.getPosition();
  return (position && view.getModel()?.getOffsetAt(position)) ?? 0;
}

async function goToRow(view: editor.ICodeEditor, document: EditorDocument): Promise<void> {
  const row = await engine.profileRowAt(document.state.get(), caretOffset(view));
  if (row) location.hash = sourceHref(row);
}

async function showInForm(view: editor.ICodeEditor, document: EditorDocument): Promise<void> {
  const result = await document.checked();
  const pointer = result && (await engine.pointerAt(result.state, caretOffset(view)));
  if (pointer?.length) document.reveal({ pointer });
}

function addActions(view: editor.IStandaloneCodeEditor, document: EditorDocument): IDisposable[] {
  const messages = currentMessages(editorMessages);
  view.updateOptions({ ariaLabel: messages.textLabel, placeholder: messages.textEmpty });
  const { CtrlCmd, Shift, Alt } = KeyMod;
  const add = (id: 'undo' | 'redo' | 'format' | 'goToRow', keybindings: number[], run: () => void): IDisposable =>
    view.addAction({
      id: `calque.${id}`,
      label: messages[id],
      keybindings,
      keybindingContext: 'editorTextFocus',
      contextMenuGroupId: id === 'goToRow' ? 'navigation' : '1_modification',
      run,
    });
  return [
    add('undo', [CtrlCmd | KeyCode.KeyZ], () => document.undo()),
    add('redo', [CtrlCmd | KeyCode.KeyY, CtrlCmd | Shift | KeyCode.KeyZ], () => document.redo()),
    add('format', [Shift | Alt | KeyCode.KeyF], () => attempt(formatText(document))),
    add('goToRow', [KeyCode.F12], () => attempt(goToRow(view, document))),
  ];
}

const disposeAll = (parts: readonly IDisposable[]): void => parts.forEach((part) => part.dispose());

/** Shows a document in Monaco. Returns the function that takes it down. */
export function mountTextEditor(container: HTMLElement, document: EditorDocument): () => void {
  const { text } = document;
  const model = editor.createModel(text, formatOf(text));
  model.setEOL(editor.EndOfLineSequence.LF);
  model.detectIndentation(true, 2);
  const options = { ...OPTIONS, ...(text.length > LONG_TEXT && LONG_TEXT_OPTIONS) };
  const view = editor.create(container, { ...options, model, fontFamily: readToken('--font-mono') });
  view.restoreViewState(viewStates.get(document) ?? null);
  void window.document.fonts.ready.then(() => editor.remeasureFonts());

  let actions = addActions(view, document);
  const stopTranslating = languageStore.subscribe(() => {
    disposeAll(actions);
    actions = addActions(view, document);
  });
  const parts = [...bind(view, model, document), ...registerProviders(document)];
  view.onMouseUp(({ target }) => {
    if (target.type === editor.MouseTargetType.CONTENT_TEXT) attempt(showInForm(view, document));
  });
  if (text === '') view.focus();
  return () => {
    viewStates.set(document, view.saveViewState());
    stopTranslating();
    disposeAll([...actions, ...parts, view, model]);
  };
}
