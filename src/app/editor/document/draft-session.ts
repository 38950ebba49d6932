import type { Language } from '../../../messages/catalogue.ts';
import { createDraft, isStored, onDraftChange, readDraft, saveDraft } from '../../drafts/draft-store.ts';
import { newDraftId, type Draft } from '../../drafts/draft.ts';
import { createStore } from '../../store.ts';
import { EditorDocument } from './editor-document.ts';

export type SaveStatus = 'saved' | 'saving' | 'full' | 'unavailable' | 'deleted';

export interface SessionEvents {
  /** Another tab's text replaced this one, which had no changes of its own. */
  readonly onAdopt: (session: DraftSession) => void;
  /** Both tabs changed the draft. The other keeps it, and this session goes on as a copy. */
  readonly onFork: (session: DraftSession, original: Draft) => void;
}

/** Counted from the first unsaved change, so that steady typing does not put the save off. */
const SAVE_DELAY_MS = 300;
/** A write can wait without end behind a frozen tab's. It goes on waiting, but the user is offered a download. */
const STALLED_MS = 10_000;

/** An open draft: its document, kept in step with the store. */
export class DraftSession {
  /** Unlike the draft's id, it outlives a fork. */
  readonly key = newDraftId();
  readonly document: EditorDocument;
  readonly details;
  readonly status;
  readonly close: () => void;
  readonly #events: SessionEvents;
  /** The draft as it was last read or written. */
  #known: Draft;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isWriting = false;
  /** Reads and writes take turns. */
  #queue = Promise.resolve();

  constructor(draft: Draft, language: Language, events: SessionEvents) {
    this.#known = draft;
    this.#events = events;
    this.document = new EditorDocument(draft.id, { ...draft, language });
    this.details = createStore<Pick<Draft, 'name' | 'notes'>>({ name: draft.name, notes: draft.notes });
    this.status = createStore<SaveStatus>('saved');
    const stops = [
      this.document.state.subscribe(() => this.#scheduleSave()),
      this.details.subscribe(() => this.#scheduleSave()),
      onDraftChange((id, isFromOtherTab) => {
        if (id === this.#known.id && (isFromOtherTab || !this.#isWriting)) void this.#reload();
      }),
    ];
    this.close = () => {
      clearTimeout(this.#timer);
      stops.forEach((stop) => stop());
    };
    if (!isStored(draft.id)) {
      this.status.set('saving');
      void this.save();
    }
  }

  /** The draft as it is on screen. */
  get draft(): Draft {
    const { text, profile } = this.document.state.get();
    return { ...this.#known, ...this.details.get(), text, profile };
  }

  get #hasChanges(): boolean {
    const draft = this.draft;
    return (['text', 'profile', 'name', 'notes'] as const).some((key) => draft[key] !== this.#known[key]);
  }

  change(details: Partial<Pick<Draft, 'name' | 'notes'>>): void {
    this.details.set({ ...this.details.get(), ...details });
  }

  /** Saves now. It never rejects: `status` says what came of it. */
  save(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    return this.#inTurn(async () => {
      if (this.status.get() === 'saved') return;
      const { draft } = this;
      this.#isWriting = true;
      const stalled = setTimeout(() => this.status.set('unavailable'), STALLED_MS);
      const result = await saveDraft(draft);
      clearTimeout(stalled);
      this.#isWriting = false;
      if (result.outcome === 'conflict') return this.#fork(draft);
      this.#known = result.draft;
      this.status.set(result.outcome === 'saved' && this.#hasChanges ? 'saving' : result.outcome);
    });
  }

  /** Takes up what was stored from elsewhere. With changes of its own, it leaves the clash to the next save. */
  #reload(): Promise<void> {
    return this.#inTurn(async () => {
      const stored = await readDraft(this.#known.id).catch(() => 'unread' as const);
      if (stored === 'unread' || this.#hasChanges || !isStored(this.#known.id)) return;
      this.status.set(stored ? 'saved' : 'deleted');
      if (!stored) return;
      const isNews = stored.text !== this.#known.text;
      this.#known = stored;
      this.document.edit(stored.text);
      this.document.setProfile(stored.profile);
      this.change({ name: stored.name, notes: stored.notes });
      // Taking up the parts one by one looked like changes.
      this.status.set('saved');
      if (isNews) this.#events.onAdopt(this);
    });
  }

  async #fork(original: Draft): Promise<void> {
    const { name, text, profile, notes } = original;
    const copy = await createDraft({ name, text, profile, notes });
    this.#known = copy;
    this.document.draftId = copy.id;
    this.change({ name: copy.name });
    this.#events.onFork(this, original);
    void this.save();
  }

  #scheduleSave(): void {
    if (!this.#hasChanges) return;
    if (this.status.get() === 'saved' || this.status.get() === 'deleted') this.status.set('saving');
    this.#timer ??= setTimeout(() => void this.save(), SAVE_DELAY_MS);
  }

  #inTurn(work: () => Promise<void>): Promise<void> {
    return (this.#queue = this.#queue.then(work));
  }
}
