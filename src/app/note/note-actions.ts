import { noteMessages } from '../../messages/note.ts';
import { noteReadingMessages } from '../../messages/note-reading.ts';
import { readNoteFile } from '../../notes/note-file.ts';
import { MAX_NOTE_MEGABYTES } from '../../notes/options.ts';
import { editableText } from '../drafts/draft.ts';
import { currentMessages } from '../settings/language.ts';
import { toast, toastWithUndo } from '../ui/toast.ts';
import { correctionsStore } from './mentions.ts';
import { formStore, updateForm, type NoteForm } from './note-state.ts';

/** Starts on another note, whose patient and date are not those of the last. It can be undone. */
export function replaceNote(change: Partial<NoteForm>): void {
  const [form, corrections] = [formStore.get(), correctionsStore.get()];
  updateForm(form.text === '' ? change : { noteDate: '', birthDate: '', ...change });
  correctionsStore.set(new Map());
  if (form.text === '') return;
  const messages = currentMessages(noteMessages);
  toastWithUndo(change.text ? messages.replaced : messages.cleared, () => {
    formStore.set(form);
    correctionsStore.set(corrections);
  });
}

export async function openNoteFile(files: readonly File[]): Promise<void> {
  const { refusals, tooLarge } = currentMessages(noteReadingMessages);
  const { oneAtATime, aboutFile } = currentMessages(noteMessages);
  const [file, other] = files;
  if (!file) return;
  if (other) return toast(oneAtATime, { tone: 'warning' });
  const refuse = (reason: string): void => toast(aboutFile(file.name, reason), { tone: 'danger' });
  if (file.size > MAX_NOTE_MEGABYTES * 1_000_000) return refuse(tooLarge(MAX_NOTE_MEGABYTES));
  try {
    const note = readNoteFile(new Uint8Array(await file.arrayBuffer()));
    if ('refusal' in note) refuse(refusals[note.refusal]);
    else replaceNote({ text: editableText(note.text) });
  } catch (error) {
    refuse(String(error));
  }
}
