import { replaceEqualDeep } from '@tanstack/react-query';
import { createContext, useContext } from 'react';
import { messageOf } from '../../fhir/issue.ts';
import { applyChange } from '../../fhir/authoring/edits/text-change.ts';
import type { FormAction } from '../../fhir/authoring/form/actions.ts';
import type { FormItem, FormModel } from '../../fhir/authoring/form/model.ts';
import { EMPTY_VIEW, released, type FormView } from '../../fhir/authoring/form/view.ts';
import type { FormRequest } from '../../worker/form-tools.ts';
import type { DocumentState, EditorDocument } from '../editor/document/editor-document.ts';
import { follow } from '../editor/document/follow.ts';
import { engine } from '../engine/engine.ts';
import { settingsStore } from '../settings/settings.ts';
import { createStore } from '../store.ts';
import { toast } from '../ui/toast.ts';

/** Where to lead the user, once the form shows it. */
export interface Destination {
  /** The first of these that is on show. */
  readonly keys: readonly string[];
  readonly takesFocus: boolean;
}

export interface Picture {
  readonly model?: FormModel;
  /** The last form that could be drawn: it stays, disabled, while the text does not parse. */
  readonly root?: FormItem;
  readonly failure?: Error;
  readonly destination?: Destination;
}

/** The history takes its turn among the edits, so that it undoes all that was typed before it. */
type Step = FormAction | { readonly kind: 'undo' | 'redo' };

/** The field that held an item, then the item above. */
const placesAround = (key: string): string[] => [
  key.slice(0, key.lastIndexOf('#')),
  key.slice(0, key.lastIndexOf('/')),
];

type Request = FormRequest & DocumentState;

let lastId = 0;

/** What was open in each document's form, for when the user comes back to it. */
const leftViews = new WeakMap<EditorDocument, FormView>();

/** The form of one document. It has the worker turn each action into a text edit, strictly one after another. */
export class FormSession {
  readonly id = ++lastId;
  readonly document: EditorDocument;
  /** Counts the changes of the text that the form did not make. */
  readonly outsideChanges = createStore(0);
  readonly #request = createStore<Request | undefined>(undefined);
  #view: FormView;
  #knownText: string;
  #steps: Step[] = [];
  #isWorking = false;
  #destination: Destination | undefined;
  #waiting: (() => void)[] = [];
  #picture: Picture = {};
  /** Whether the picture shows the current text and view. */
  #isDrawn = false;
  /** Whether the text was changed from elsewhere since the form last asked for its model. */
  #isBehindText = false;

  constructor(document: EditorDocument) {
    this.document = document;
    this.#view = leftViews.get(document) ?? EMPTY_VIEW;
    this.#knownText = document.text;
  }

  get request(): Request {
    return { ...this.document.state.get(), view: this.#view, server: settingsStore.get().terminologyUrl || undefined };
  }

  /** Follows the document until the returned function is called. Unchanged parts of a picture keep their identity. */
  start(draw: (picture: Picture) => void): () => void {
    const show = (picture: Picture, request: Request | undefined): void => {
      this.#isDrawn = request?.version === this.document.state.get().version && request.view === this.#view;
      const destination = this.#isDrawn ? this.#destination : undefined;
      if (destination) this.#destination = undefined;
      this.#picture = {
        ...replaceEqualDeep(this.#picture, picture),
        destination: destination ?? this.#picture.destination,
      };
      draw(this.#picture);
      this.#wake();
    };
    this.#update();
    const stops = [
      this.document.state.subscribe(() => this.#update()),
      this.document.result.subscribe(() => this.#update()),
      this.document.revealed.subscribe(() => this.#reveal()),
      follow(this.#request, {
        ask: async (request) => {
          // Drawing the form would otherwise delay the frame that shows the text's markers.
          if (this.#isBehindText) await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
          this.#isBehindText = false;
          return request && engine.formModel(request);
        },
        onAnswer: (model, request) =>
          model && show({ model, root: model.status === 'unreadable' ? this.#picture.root : model.root }, request),
        onError: (error, request) => show({ root: this.#picture.root, failure: error }, request),
      }),
    ];
    return () => {
      stops.forEach((stop) => stop());
      leftViews.set(this.document, released(this.#view));
    };
  }

  /** Of the values typed in one field while the worker is busy, only the last needs writing. */
  dispatch(step: Step): void {
    const last = this.#steps.at(-1);
    if (step.kind === 'set' && last?.kind === 'set' && last.key === step.key) this.#steps.pop();
    this.#steps.push(step);
    void this.#work();
  }

  /** Calls back once the picture shows all that was asked so far. */
  whenSettled(callback: () => void): void {
    this.#waiting.push(callback);
    this.#wake();
  }

  async showInText(key: string): Promise<void> {
    const range = await engine.formRange(this.request, key);
    if (range) this.document.reveal({ range, focus: 'text' });
  }

  #wake(): void {
    if (this.#isWorking || !this.#isDrawn) return;
    for (const callback of this.#waiting.splice(0)) callback();
  }

  #update(): void {
    this.#isDrawn = false;
    if (this.document.text !== this.#knownText) {
      this.#knownText = this.document.text;
      this.#view = released(this.#view);
      this.#isBehindText = true;
      this.outsideChanges.set(this.outsideChanges.get() + 1);
    }
    // The check goes first: its markers matter more, and a text that stops the worker is not sent twice.
    if (this.document.result.get()?.state === this.document.state.get()) this.#request.set(this.request);
  }

  #reveal(): void {
    const { pointer } = this.document.revealed.get() ?? {};
    if (pointer && this.#picture.model?.status !== 'unreadable') this.dispatch({ kind: 'reveal', pointer });
  }

  async #work(): Promise<void> {
    if (this.#isWorking) return;
    this.#isWorking = true;
    for (let step = this.#steps.shift(); step; step = this.#steps.shift()) {
      if ('key' in step || 'issue' in step || 'pointer' in step)
        await this.#act(step).catch((error: unknown) => toast(messageOf(error), { tone: 'danger' }));
      else this.document[step.kind]();
    }
    this.#isWorking = false;
    this.#wake();
  }

  async #act(action: FormAction): Promise<void> {
    const { request } = this;
    const { change, view, focus } = await engine.formAct(request, action);
    // The text was typed in meanwhile: the change no longer fits it.
    if (this.document.text !== request.text) return this.#act(action);
    this.#view = view;
    const takesFocus = action.kind !== 'reveal' || this.document.revealed.get()?.focus === 'form';
    if (focus !== undefined) this.#destination = { keys: [focus], takesFocus };
    else if (action.kind === 'remove') this.#destination = { keys: placesAround(action.key), takesFocus };
    this.#knownText = applyChange(request.text, change);
    if (this.#knownText === request.text) this.#update();
    else this.document.edit(this.#knownText, action.kind === 'set' ? action.key : undefined);
  }
}

export const SessionContext = createContext<FormSession | undefined>(undefined);

export function useSession(): FormSession {
  const session = useContext(SessionContext);
  if (!session) throw new Error('A field must be inside a form.');
  return session;
}
