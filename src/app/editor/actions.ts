import type { Format } from '../../fhir/formats/decode.ts';
import { exportMessages } from '../../messages/editor-export.ts';
import { panelMessages } from '../../messages/editor-panel.ts';
import { editorMessages } from '../../messages/editor.ts';
import { uiMessages } from '../../messages/ui.ts';
import { describeFailure } from '../drafts/portable.ts';
import { engine, engineWithin } from '../engine/engine.ts';
import { currentMessages, languageStore } from '../settings/language.ts';
import { SLOW_MS } from '../ui/Spinner.tsx';
import { toast } from '../ui/toast.ts';
import type { EditorDocument } from './document/editor-document.ts';

/** For work that validates a large text several times over. */
export const patientEngine = engineWithin(60);

/** Runs what the user asked for, and says why if it fails or stalls. */
export function attempt(work: Promise<unknown>): void {
  const timer = setTimeout(() => toast(currentMessages(uiMessages).slow, { tone: 'warning' }), SLOW_MS);
  work
    .finally(() => clearTimeout(timer))
    .catch((error: unknown) => toast(describeFailure(error, languageStore.get()), { tone: 'danger' }));
}

export async function fixAll(document: EditorDocument): Promise<void> {
  const state = document.state.get();
  const { text, count } = await patientEngine.fixAll(state);
  const messages = currentMessages(panelMessages);
  if (count === 0) toast(messages.nothingFixed);
  else if (document.editFrom(state, text)) toast(messages.fixed(count), { tone: 'success' });
}

export async function formatText(document: EditorDocument): Promise<void> {
  const state = document.state.get();
  const text = await engine.formatted(state);
  if (text === undefined) toast(currentMessages(editorMessages).formatBlocked, { tone: 'warning' });
  else document.editFrom(state, text);
}

const commentCount = (text: string): number => text.split('<!--').length - 1;

export async function convertText(document: EditorDocument, to: Format): Promise<void> {
  const state = document.state.get();
  const text = await patientEngine.exportAs(state, to);
  if (document.editFrom(state, text) && to === 'json' && commentCount(text) < commentCount(state.text))
    toast(currentMessages(editorMessages).commentsDropped, { tone: 'warning' });
}

export async function copyText(text: string): Promise<void> {
  const messages = currentMessages(exportMessages);
  try {
    await navigator.clipboard.writeText(text);
    toast(messages.copied, { tone: 'success' });
  } catch {
    // Pages served over plain HTTP have no clipboard.
    toast(messages.copyRefused, { tone: 'warning' });
  }
}
