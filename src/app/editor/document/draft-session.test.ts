import 'fake-indexeddb/auto';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createDraft, deleteDraft, readDraft } from '../../drafts/draft-store.ts';
import type { Draft } from '../../drafts/draft.ts';
import { DraftSession } from './draft-session.ts';

function open(draft: Draft) {
  const events = { onAdopt: vi.fn(), onFork: vi.fn() };
  const session = new DraftSession(draft, 'en', events);
  onTestFinished(session.close);
  return { session, document: session.document, ...events };
}

const storedText = async (id: string) => (await readDraft(id))?.text;

test('an edit is saved by itself, and so is one made during the save', async () => {
  const draft = await createDraft({ name: 'A', text: '1' });
  const { session, document } = open(draft);
  document.edit('2');
  const saving = session.save();
  await Promise.resolve();
  document.edit('3');
  await saving;
  expect(session.status.get()).toBe('saving');
  await vi.waitFor(() => expect(session.status.get()).toBe('saved'), 10_000);
  expect(await storedText(draft.id)).toBe('3');
});

test('a session without changes takes up what another saved, and can undo it', async () => {
  const draft = await createDraft({ name: 'B', text: '1' });
  const [writer, reader] = [open(draft), open(draft)];
  writer.document.edit('2');
  await writer.session.save();
  await reader.session.save();
  expect([reader.document.text, reader.session.status.get()]).toEqual(['2', 'saved']);
  expect(reader.onAdopt).toHaveBeenCalledOnce();
  expect((await readDraft(draft.id))?.revision).toBe(2);
  reader.document.undo();
  expect(reader.document.text).toBe('1');
});

test('of two sessions that both changed a draft, the later goes on as a copy', async () => {
  const draft = await createDraft({ name: 'C', text: '1' });
  const [first, second] = [open(draft), open(draft)];
  first.document.edit('first');
  second.document.edit('second');
  await first.session.save();
  await second.session.save();
  second.document.edit('second, continued');
  await second.session.save();
  expect(second.onFork).toHaveBeenCalledOnce();
  expect(await storedText(draft.id)).toBe('first');
  expect(await readDraft(second.document.draftId)).toMatchObject({ name: 'C (2)', text: 'second, continued' });
});

test('a draft that is deleted elsewhere says so, and can be kept', async () => {
  const draft = await createDraft({ name: 'D', text: '1' });
  const { session } = open(draft);
  await deleteDraft(draft.id);
  await vi.waitFor(() => expect(session.status.get()).toBe('deleted'), 10_000);
  await session.save();
  expect(await storedText(draft.id)).toBe('1');
});

test('a save that stalls is reported, and ends once it can', async () => {
  const { session, document } = open(await createDraft({ name: 'Stalled', text: '1' }));
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  document.edit('2');
  const saving = session.save();
  await Promise.resolve();
  vi.advanceTimersByTime(10_000);
  expect(session.status.get()).toBe('unavailable');
  await saving;
  expect(session.status.get()).toBe('saved');
});
