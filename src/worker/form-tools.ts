import { changeBetween, type TextChange } from '../fhir/authoring/edits/text-change.ts';
import { act, type FormAction, type Outcome } from '../fhir/authoring/form/actions.ts';
import { describeForm } from '../fhir/authoring/form/describe.ts';
import { itemAt, type Form, type Item } from '../fhir/authoring/form/item.ts';
import type { FormModel } from '../fhir/authoring/form/model.ts';
import type { FormView } from '../fhir/authoring/form/view.ts';
import type { ExpansionOptions } from '../fhir/terminology/expansion.ts';
import { expandWithServer } from '../fhir/terminology/server/expand.ts';
import { analyse, type Analysis } from './editor/analysis.ts';
import type { Instance } from './editor/instance.ts';
import { issuesOf } from './editor/report.ts';
import { serverAt } from './editor/terminology-server.ts';
import { withAnalysis } from './editor/with-analysis.ts';
import { withLibrary } from './library.ts';

export { addableTo } from '../fhir/authoring/form/addable.ts';
export { codesFor, referencesFor, resourceKindsFor } from '../fhir/authoring/form/choices.ts';

export interface FormRequest extends Instance {
  readonly view: FormView;
  /** The terminology server whose answers so far apply. */
  readonly server?: string;
}

export interface FormChange extends Omit<Outcome, 'text'> {
  readonly change: TextChange;
}

export type ServerCodes = Awaited<ReturnType<typeof expandWithServer>>;

function withForm<Result>(request: FormRequest, work: (form: Form, analysis: Analysis) => Result): Promise<Result> {
  return withAnalysis(request, (analysis) => {
    const validation = { ...analysis.validation, issues: issuesOf(analysis, request) };
    return work({ ...analysis, validation, view: request.view }, analysis);
  });
}

export const modelOf = (request: FormRequest): Promise<FormModel> => withForm(request, describeForm);

export const changeOf = (request: FormRequest, action: FormAction): Promise<FormChange> =>
  withForm(request, (form) => {
    const { text, ...rest } = act(
      form,
      action,
      (edited) => analyse({ ...request, text: edited }, form.library).validation,
    );
    return { ...rest, change: changeBetween(form.text, text) };
  });

export function onItem<Result>(
  request: FormRequest,
  key: string,
  work: (item: Item) => Result,
): Promise<Result | undefined> {
  return withForm(request, (form) => {
    const item = itemAt(form, key);
    return item && work(item);
  });
}

export async function serverCodes(
  address: string,
  valueSet: string,
  packageId: string | undefined,
  options: ExpansionOptions,
): Promise<ServerCodes> {
  const library = await withLibrary((current) => current);
  return expandWithServer(valueSet, { ...options, from: library.package(packageId) }, library, serverAt(address));
}
