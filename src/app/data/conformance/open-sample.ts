import type { Sample } from '../../../warehouse/conformance/causes.ts';
import { failureOf, session, update } from '../session.ts';

/** Opens a resource as a draft, held to the profile that it was checked against. */
export async function openSample({ name, text }: Sample, resourceType: string): Promise<void> {
  try {
    const { openAsDraft } = await import('../../drafts/open-draft.ts');
    await openAsDraft({ name, text, profile: session().checkedWith[resourceType] });
  } catch (error) {
    update({ failure: failureOf(error) });
  }
}
