import type { TextRange } from '../../../fhir/issue.ts';
import type { JsonPointer } from '../../../fhir/json.ts';
import type { Language } from '../../../messages/catalogue.ts';
import type { Instance, ProfileChoice } from '../../../worker/editor/instance.ts';
import type { AppliedProfile, Report } from '../../../worker/editor/report.ts';
import { createStore } from '../../store.ts';
import { History } from './history.ts';

export interface DocumentState extends Instance {
  /** Grows whenever an answer about the instance may have changed: its text, profile or language, or the packages. */
  readonly version: number;
}

export interface CheckResult extends Report {
  /** What was checked. The result is current for as long as this is the document's state. */
  readonly state: DocumentState;
}

/** A place to bring into view: the text goes to the range, the form to the field at the pointer. */
export interface Place {
  readonly range?: TextRange;
  readonly pointer?: JsonPointer;
  /** Whether the user goes there. The text takes the focus if it is open, otherwise the form. */
  readonly focus?: 'text' | 'form';
}

/** The instance being edited. The text is the truth: the form and the text pane both read it and write to it. */
export class EditorDocument {
  /** It changes if the draft goes on as a copy, after a clash with another tab. */
  draftId: string;
  readonly state;
  /** The latest check. Only an answer about the current state gets here. */
  readonly result = createStore<CheckResult | undefined>(undefined);
  /** The profiles of the latest result. Unlike it, they stay while a check is slow, and seldom change. */
  readonly profiles = createStore<readonly AppliedProfile[]>([]);
  /** Why the latest check gave no result. */
  readonly failure = createStore<Error | undefined>(undefined);
  /** The latest place asked for. */
  readonly revealed = createStore<Place | undefined>(undefined);
  readonly history = new History();

  constructor(draftId: string, instance: Instance) {
    this.draftId = draftId;
    const { text, profile, language } = instance;
    this.state = createStore<DocumentState>({ text, profile, language, version: 1 });
  }

  get text(): string {
    return this.state.get().text;
  }

  /** Replaces the text, as one undo step. Quick successive edits of one `group`, such as a field, share their step. */
  edit(text: string, group?: string): void {
    if (text === this.text) return;
    this.history.record(this.text, text, group);
    this.#update({ text });
  }

  /** Replaces the text with one worked out from `state`, unless the user has typed since. */
  editFrom(state: DocumentState, text: string): boolean {
    const isCurrent = state.text === this.text;
    if (isCurrent) this.edit(text);
    return isCurrent;
  }

  /** The result for the current text, once it is there; undefined if the check fails or the text changes first. */
  checked(): Promise<CheckResult | undefined> {
    const { text } = this;
    return new Promise((resolve) => {
      const look = (): void => {
        const result = this.result.get();
        const isCurrent = result?.state === this.state.get();
        if (!isCurrent && this.text === text && !this.failure.get()) return;
        stops.forEach((stop) => stop());
        resolve(isCurrent ? result : undefined);
      };
      const stops = [this.state, this.result, this.failure].map((store) => store.subscribe(look));
      look();
    });
  }

  undo(): void {
    const text = this.history.undo(this.text);
    if (text !== undefined) this.#update({ text });
  }

  redo(): void {
    const text = this.history.redo(this.text);
    if (text !== undefined) this.#update({ text });
  }

  setProfile(profile: ProfileChoice | undefined): void {
    this.#update({ profile });
  }

  setLanguage(language: Language): void {
    if (language !== this.state.get().language) this.#update({ language });
  }

  /** Has every question asked again, as when packages have changed. */
  refresh(): void {
    this.#update({});
  }

  reveal(place: Place): void {
    this.revealed.set({ ...place });
  }

  #update(changes: Partial<Instance>): void {
    const state = this.state.get();
    this.state.set({ ...state, ...changes, version: state.version + 1 });
  }
}
