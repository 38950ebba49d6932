import type { FormAction } from '../fhir/authoring/form/actions.ts';
import type { CodeChoices, CodeSearch, ReferenceChoices, ResourceKind } from '../fhir/authoring/form/choices.ts';
import type { Addable, FormModel } from '../fhir/authoring/form/model.ts';
import type { TextRange } from '../fhir/issue.ts';
import type { ExpansionOptions } from '../fhir/terminology/expansion.ts';
import type { FormChange, FormRequest, ServerCodes } from './form-tools.ts';

const tools = (): Promise<typeof import('./form-tools.ts')> => import('./form-tools.ts');

/** A question about one item has no answer if the text has lost that item since. */
export const formApi = {
  formModel: async (request: FormRequest): Promise<FormModel> => (await tools()).modelOf(request),

  formAct: async (request: FormRequest, action: FormAction): Promise<FormChange> =>
    (await tools()).changeOf(request, action),

  async formAddable(request: FormRequest, key: string, filter: string): Promise<Addable[] | undefined> {
    const { onItem, addableTo } = await tools();
    return onItem(request, key, (item) => addableTo(item, filter));
  },

  async formCodes(request: FormRequest, key: string, search: CodeSearch): Promise<CodeChoices | undefined> {
    const { onItem, codesFor } = await tools();
    return onItem(request, key, (item) => codesFor(item, search));
  },

  formServerCodes: async (
    server: string,
    valueSet: string,
    packageId: string | undefined,
    options: ExpansionOptions,
  ): Promise<ServerCodes> => (await tools()).serverCodes(server, valueSet, packageId, options),

  async formReferences(request: FormRequest, key: string): Promise<ReferenceChoices | undefined> {
    const { onItem, referencesFor } = await tools();
    return onItem(request, key, referencesFor);
  },

  async formResourceKinds(request: FormRequest, key: string): Promise<ResourceKind[] | undefined> {
    const { onItem, resourceKindsFor } = await tools();
    return onItem(request, key, resourceKindsFor);
  },

  formRange: async (request: FormRequest, key: string): Promise<TextRange | undefined> =>
    (await tools()).onItem(request, key, ({ node }) => node?.range),
};
