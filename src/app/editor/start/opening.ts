import type { Fill } from '../../../fhir/authoring/example/generate.ts';
import { editorMessages } from '../../../messages/editor.ts';
import type { ProfileChoice } from '../../../worker/editor/instance.ts';
import { createDraft, findSameDraft } from '../../drafts/draft-store.ts';
import { nameOfFile, type NewDraft } from '../../drafts/draft.ts';
import { decodeShare } from '../../drafts/share-link.ts';
import { engine } from '../../engine/engine.ts';
import { currentMessages, languageStore } from '../../settings/language.ts';
import { patientEngine } from '../actions.ts';

export const FILLS = ['blank', 'required', 'must-support', 'all'] as const satisfies readonly Fill[];

export type Source = Partial<Record<'profile' | 'package' | 'fill' | 'example' | 'share', string>>;

export const hasSource = ({ profile, example, share }: Source): boolean => (profile ?? example ?? share) !== undefined;

export async function generateDraft(choice: ProfileChoice, fill: Fill): Promise<NewDraft> {
  const generated = await patientEngine.generate(choice, fill, languageStore.get());
  // The check finds the errors again.
  return { ...generated, notes: generated.notes.filter(({ severity }) => severity !== 'error') };
}

/** JSON on a single line, as servers and packages write it, is laid out. Only its blanks change. */
export const readable = async (text: string): Promise<string> =>
  /^\s*\{[^\n]*\n?$/.test(text) ? patientEngine.formatJson(text) : text;

async function contentOf({ profile, package: packageId, fill, example, share }: Source): Promise<NewDraft> {
  if (share !== undefined) return decodeShare(share);
  const choice = { url: profile ?? '', packageId };
  if (example === undefined) return generateDraft(choice, FILLS.find((known) => known === fill) ?? 'required');
  const found = await engine.packageExample(packageId ?? '', example);
  if (!found) throw new Error(currentMessages(editorMessages).noSuchExample(example, packageId ?? ''));
  return {
    name: nameOfFile(example),
    text: await readable(found.text),
    profile: profile === undefined ? undefined : choice,
  };
}

/** The id of the draft that an address asks for. Following a link twice does not pile up untouched copies. */
export async function draftIdFor(source: Source): Promise<string> {
  const content = await contentOf(source);
  return ((await findSameDraft(content)) ?? (await createDraft(content))).id;
}
