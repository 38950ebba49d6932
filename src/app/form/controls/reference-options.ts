import { Box, FilePlus2, FileText, Link, Type } from 'lucide-react';
import { messageOf } from '../../../fhir/issue.ts';
import type { ResourceKind } from '../../../fhir/authoring/form/choices.ts';
import { formMessages } from '../../../messages/form.ts';
import { createDraft, listDrafts } from '../../drafts/draft-store.ts';
import { referenceTo } from '../../drafts/draft.ts';
import { openDraft } from '../../drafts/open-draft.ts';
import { engine } from '../../engine/engine.ts';
import { currentMessages } from '../../settings/language.ts';
import { toast } from '../../ui/toast.ts';
import { type FormSession } from '../form-session.ts';
import { matching } from '../labels.ts';
import { paged, type OptionPage, type PickerOption } from '../picker/options.ts';

const RESOURCE_ID = /^[A-Za-z\d.-]{1,64}$/;

/** What could be referred to: this text's resources, the other drafts, a new draft, or what is typed. */
export async function referenceOptions(session: FormSession, key: string, filter: string): Promise<OptionPage> {
  const messages = currentMessages(formMessages);
  const [choices, drafts] = await Promise.all([engine.formReferences(session.request, key), listDrafts()]);
  const { targets = [], nearby = [] } = choices ?? {};
  const types = [...new Set(targets.map(({ type }) => type))];
  // The words and the type that were there spoke of the former target.
  const point = (reference?: string, display?: string): void =>
    session.dispatch({ kind: 'fill', key, values: { reference, type: undefined, display } });

  async function create(target: ResourceKind): Promise<void> {
    const { name, text, profile } = await engine.generate(target, 'blank', session.request.language);
    const draft = await createDraft({ name, text, profile });
    point(referenceTo(draft));
    const action = { label: messages.open, onAction: () => void openDraft(draft.id) };
    toast(messages.draftCreated(draft.name), { tone: 'success', action });
  }
  const creation = (target: ResourceKind): PickerOption => ({
    id: `new ${target.url}`,
    icon: FilePlus2,
    label: messages.newDraft(target.title ?? target.type),
    onPick: () => void create(target).catch((error: unknown) => toast(messageOf(error), { tone: 'danger' })),
  });
  const literal = (reference: string): PickerOption => ({
    id: `typed ${reference}`,
    icon: Link,
    label: messages.referTo(reference),
    onPick: () => point(reference),
  });

  const known: PickerOption[] = [
    ...nearby.map(({ reference, type, id }, index) => ({
      id: `near ${index}`,
      icon: Box,
      label: id ? `${type} ${id}` : type,
      detail: reference,
      onPick: () => point(reference),
    })),
    ...drafts
      .filter(({ id, resourceType }) => id !== session.document.draftId && resourceType !== undefined)
      .filter(({ resourceType = '' }) => types.length === 0 || types.includes(resourceType))
      .map((draft) => ({
        id: draft.id,
        icon: FileText,
        label: draft.name,
        detail: messages.draftOf(draft.resourceType ?? ''),
        onPick: () => point(referenceTo(draft)),
      })),
    ...targets.map(creation),
  ];
  const isAddress = /^\S*[/:#]\S*$/.test(filter);
  const anyType = types.length === 0 && filter && !isAddress ? await engine.formResourceKinds(session.request, '') : [];
  const asName = { id: 'name', icon: Type, label: messages.nameOnly(filter), onPick: () => point(undefined, filter) };
  const byId = RESOURCE_ID.test(filter) ? types.map((type) => literal(`${type}/${filter}`)) : [];
  const actions = isAddress ? [literal(filter)] : /\d/.test(filter) ? [...byId, asName] : [asName, ...byId];
  const found = matching([...known, ...(anyType ?? []).map(creation)], filter, ({ label, detail }) => [label, detail]);
  return {
    ...paged(found),
    actions: filter ? actions : [],
    note: filter ? undefined : messages.referenceHint(types[0] ?? 'Patient'),
  };
}
