import { analyse } from '../fhir/authoring/context.ts';
import { printJson } from '../fhir/authoring/edits/layout.ts';
import { act, type FormAction } from '../fhir/authoring/form/actions.ts';
import { describeForm } from '../fhir/authoring/form/describe.ts';
import { itemAt, type Form, type Item } from '../fhir/authoring/form/item.ts';
import type { FormField, FormItem } from '../fhir/authoring/form/model.ts';
import { EMPTY_VIEW } from '../fhir/authoring/form/view.ts';
import { blankInstance } from '../fhir/authoring/seed.ts';
import { structuresOf, type Structure } from '../fhir/elements/structure.ts';
import type { JsonRecord } from '../fhir/json.ts';
import { settle } from '../fhir/pending.ts';
import { isValidUnit } from '../fhir/terminology/ucum.ts';
import type { ValidationResult } from '../fhir/validation/validate.ts';
import { bundledLibrary } from './library.ts';

// Loads the one module that a form may wait for, so that tests can be synchronous.
await settle(() => isValidUnit('kPa'));

export const itemsUnder = (item: FormItem): FormItem[] => [
  item,
  ...(item.fields ?? []).flatMap(({ items }) => items.flatMap(itemsUnder)),
];

/** A form without a page: a text, its view, and the actions that change both. */
export class TestForm {
  text: string;
  view = EMPTY_VIEW;
  private readonly structure: Structure;
  private readonly language: Form['language'];

  /** Without an instance, it starts blank. */
  constructor(
    profile: string,
    instance?: object | string,
    library = bundledLibrary,
    language: Form['language'] = 'en',
  ) {
    this.structure = structuresOf(library).find(profile);
    this.language = language;
    this.text = typeof instance === 'string' ? instance : JSON.stringify(instance, null, 2);
    this.text ??= printJson(blankInstance(this.structure));
  }

  private readonly validate = (text: string): ValidationResult =>
    analyse(text, { library: this.structure.library, profiles: [this.structure] });

  get form(): Form {
    const { text, view, language } = this;
    return { text, view, language, library: this.structure.library, validation: this.validate(text) };
  }

  get json(): JsonRecord {
    return JSON.parse(this.text);
  }

  get root(): FormItem {
    const model = describeForm(this.form);
    if (model.status === 'unreadable') throw new Error(`Unreadable: ${this.text}`);
    return model.root;
  }

  get errors(): string[] {
    const errors = this.form.validation.issues.filter(({ severity }) => severity === 'error');
    return errors.map(({ code, location }) => `${code} ${location}`);
  }

  /** As it is drawn; undefined if it is not on show. */
  shown(key: string): FormItem | undefined {
    return itemsUnder(this.root).find((item) => item.key === key);
  }

  field(key: string): FormField | undefined {
    return itemsUnder(this.root)
      .flatMap(({ fields = [] }) => fields)
      .find((field) => field.key === key);
  }

  item(key: string): Item {
    return itemAt(this.form, key)!;
  }

  /** Returns the key of the item that the last action leads to. */
  do(...actions: FormAction[]): string | undefined {
    let focus;
    for (const action of actions) ({ text: this.text, view: this.view, focus } = act(this.form, action, this.validate));
    return focus;
  }

  set(key: string, value: string): void {
    this.do({ kind: 'set', key, value });
  }
}
