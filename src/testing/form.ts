import { analyse } from '../fhir/authoring/context.ts';
import { printJson } from '../fhir/authoring/edits/layout.ts';
import { act, type FormAction } from '../fhir/authoring/form/actions.ts';
import { codesFor, resourceKindsFor } from '../fhir/authoring/form/choices.ts';
import { describeForm } from '../fhir/authoring/form/describe.ts';
import { itemAt, type Form, type Item } from '../fhir/authoring/form/item.ts';
import type { FormField, FormIssue, FormItem } from '../fhir/authoring/form/model.ts';
import { EMPTY_VIEW } from '../fhir/authoring/form/view.ts';
import { blankInstance } from '../fhir/authoring/seed.ts';
import { structuresOf, type Structure } from '../fhir/elements/structure.ts';
import type { JsonRecord } from '../fhir/json.ts';
import { settle } from '../fhir/pending.ts';
import { canonicalLanguageTag } from '../fhir/terminology/language-tags.ts';
import { isValidUnit } from '../fhir/terminology/ucum.ts';
import type { ValidationResult } from '../fhir/validation/validate.ts';
import { bundledLibrary } from './library.ts';

// Loads the modules that a form may wait for, so that tests can be synchronous.
await settle(() => [isValidUnit('kPa'), canonicalLanguageTag('b')]);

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

const SAMPLES: Record<string, string> = {
  boolean: 'true',
  date: '2026',
  dateTime: '2026-12-18T10:00:00Z',
  instant: '2026-12-18T10:00:00Z',
  time: '10:00:00',
  uri: 'urn:x:a',
  url: 'https://calque.test',
  canonical: 'https://calque.test/a',
  xhtml: '<div xmlns="http://www.w3.org/1999/xhtml">a</div>',
};

/** What a user in a hurry would do with an empty item. */
function fillingOf(form: TestForm, { subject: key, type, control, fields, suggestions }: FormItem): FormAction[] {
  if (control?.kind === 'primitive') return [{ kind: 'set', key, value: SAMPLES[type] ?? '1' }];
  if (control?.kind === 'reference') return [{ kind: 'fill', key, values: { display: 'Someone' } }];
  if (control?.kind === 'attachment') return [{ kind: 'fill', key, values: { title: 'A file' } }];
  if (control?.kind === 'resource') return [{ kind: 'type', key, type: resourceKindsFor(form.item(key))[0]!.url }];
  if (control?.kind === 'code' || control?.kind === 'quantity') {
    const { codes, system = 'urn:x:a' } = codesFor(form.item(key), { filter: '', offset: 0, count: 1 });
    const value: FormAction[] = control.kind === 'quantity' ? [{ kind: 'set', key: control.valueKey, value: '1' }] : [];
    return [{ kind: 'pick', key, choice: codes[0] ?? { system, code: 'a' } }, ...value];
  }
  const free = fields?.filter(({ items }) => items[0]?.control?.kind !== 'locked');
  const field = free?.find(({ isRequired }) => isRequired) ?? free?.[0];
  if (field?.items[0]) return fillingOf(form, field.items[0]);
  const addable = field ?? suggestions?.[0];
  return addable ? [{ kind: 'add', key: addable.key }] : [];
}

/** Fills in what the form marks as missing, one field after another, as a user would. */
export function fillRequired(form: TestForm): void {
  const isLack = ({ code, missing }: FormIssue): boolean => missing === 'own' || code === 'element-too-few';
  for (let step = 0; step < 100; step++) {
    const items = itemsUnder(form.root);
    const field = items.flatMap(({ fields = [] }) => fields).find(({ issues }) => issues.some(isLack));
    const blank = field?.items.find(({ isWritten }) => !isWritten) ?? items.find(({ issues }) => issues.some(isLack));
    const closed = items.find(
      ({ hiddenErrors, issues, fields }) =>
        !fields && (hiddenErrors > 0 || issues.some(({ missing }) => typeof missing === 'object')),
    );
    if (blank) form.do(...fillingOf(form, blank));
    else if (field) form.do({ kind: 'add', key: field.key });
    else if (closed) form.do({ kind: 'open', key: closed.subject, isOpen: true });
    else return;
  }
}
