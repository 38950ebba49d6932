import { applyChange, changeBetween } from '../../../fhir/authoring/edits/text-change.ts';
import { formatOf } from '../../../fhir/formats/decode.ts';
import type { EditorDocument, Place } from '../document/editor-document.ts';
import { showMarkers } from './markers.ts';
import { editor, rangeIn, type IDisposable } from './monaco.ts';

/** Keys typed on one line share an undo step; a paste, a completion or a fix has its own. */
function groupOf({ changes }: editor.IModelContentChangedEvent): string | undefined {
  const isTyping = changes.every(({ text, rangeLength }) => text.trim().length <= 2 && (text || rangeLength <= 2));
  return isTyping ? `line ${changes[0]?.range.startLineNumber}` : undefined;
}

/** Keeps Monaco's text, markers and selection in step with a document, whose history replaces Monaco's. */
export function bind(view: editor.ICodeEditor, model: editor.ITextModel, document: EditorDocument): IDisposable[] {
  let shown = document.text;
  let isApplying = false;

  function showText(): void {
    const { text } = document;
    if (model.getLanguageId() !== formatOf(text)) editor.setModelLanguage(model, formatOf(text));
    if (text === shown) return;
    const change = changeBetween(shown, text);
    shown = text;
    isApplying = true;
    model.applyEdits([{ range: rangeIn(model, change), text: change.text }]);
    isApplying = false;
    const start = model.getPositionAt(change.start);
    const end = model.getPositionAt(change.start + change.text.length);
    const caret = start.lineNumber === end.lineNumber ? end : start;
    view.setPosition(caret);
    view.revealPositionInCenterIfOutsideViewport(caret);
  }

  function showResult(): void {
    const result = document.result.get();
    if (!result || result.state.text === shown) showMarkers(model, result);
  }

  function showPlace(place: Place | undefined): void {
    if (!place?.range) return;
    const range = rangeIn(model, place.range);
    view.setSelection(range);
    view.revealRangeInCenterIfOutsideViewport(range);
    if (place.focus === 'text') view.focus();
  }

  showResult();
  const stops = [
    document.state.subscribe(showText),
    document.result.subscribe(showResult),
    document.revealed.subscribe(() => showPlace(document.revealed.get())),
  ];
  return [
    ...stops.map((dispose) => ({ dispose })),
    model.onDidChangeContent((event) => {
      if (isApplying) return;
      // Changes come last first, so each one's offsets still hold.
      for (const { rangeOffset: start, rangeLength, text } of event.changes)
        shown = applyChange(shown, { start, end: start + rangeLength, text });
      document.edit(shown, groupOf(event));
    }),
  ];
}
