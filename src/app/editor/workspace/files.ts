import { decodeResource, decodeText, formatOf, TOO_LARGE } from '../../../fhir/formats/decode.ts';
import { EngineError } from '../../../fhir/issue.ts';
import { LIMITS } from '../../../fhir/limits.ts';
import { draftMessages } from '../../../messages/drafts.ts';
import { describeMessage } from '../../../messages/issues/describe.ts';
import { createDraft } from '../../drafts/draft-store.ts';
import { nameOfFile, type Draft } from '../../drafts/draft.ts';
import { openDraft } from '../../drafts/open-draft.ts';
import { describeFailure, UnreadableError } from '../../drafts/portable.ts';
import {
  importDrafts,
  isWorkspace,
  parseWorkspace,
  readAllDrafts,
  writeWorkspace,
  type PackageFiles,
} from '../../drafts/workspace.ts';
import { addFiles } from '../../packages/import-jobs.ts';
import { router } from '../../router.tsx';
import { currentMessages, languageStore } from '../../settings/language.ts';
import { download } from '../../ui/download.ts';
import { pickedFiles, type PickedFile } from '../../ui/dropped-files.ts';
import { toast } from '../../ui/toast.ts';
import { patientEngine } from '../actions.ts';
import { saveSessions } from '../document/sessions.ts';
import { readable } from '../start/opening.ts';

const SNIFFED_BYTES = 512;

/** A name that every file system takes. */
export const fileNameOf = (name: string, extension: string): string =>
  `${name.replace(/[\\/:*?"<>|\p{Cc}]+/gu, '-').replace(/^[.\s]+|[.\s]+$/g, '') || 'instance'}.${extension}`;

export function downloadDraft({ name, text }: Pick<Draft, 'name' | 'text'>): void {
  download(fileNameOf(name, formatOf(text)), text, `application/fhir+${formatOf(text)}`);
}

export async function exportWorkspace(withPackages: boolean): Promise<void> {
  await saveSessions();
  const text = writeWorkspace(await readAllDrafts(), withPackages ? await patientEngine.ownPackages() : []);
  download(`calque-workspace-${new Date().toISOString().slice(0, 10)}.json`, text, 'application/json');
}

const asFolder = (files: PackageFiles): PickedFile[] =>
  Object.entries(files).map(([path, text]) => ({ path: `package/${path}`, file: new File([text], path) }));

async function importWorkspace(text: string): Promise<void> {
  const { drafts, packages } = parseWorkspace(text);
  await saveSessions();
  for (const files of packages) await addFiles(asFolder(files));
  const added = await importDrafts(drafts);
  toast(currentMessages(draftMessages).imported(added, drafts.length - added), { tone: 'success' });
  await router.navigate({ to: '/edit' });
}

const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());

/** The content decides what a file is, never its name. A workspace gives no draft of its own. */
async function openFile({ path, file }: PickedFile): Promise<Draft | undefined> {
  // Only a workspace may be larger than a resource, and its first bytes say so.
  if (file.size > LIMITS.resourceBytes && !isWorkspace(decodeText(await bytesOf(file.slice(0, SNIFFED_BYTES))).text))
    throw new EngineError(TOO_LARGE);
  const bytes = await bytesOf(file);
  const { text } = decodeText(bytes);
  if (isWorkspace(text)) return void (await importWorkspace(text));
  if (text.includes('\0') && !/^\s*[{[<]/.test(text)) throw new UnreadableError('notText');
  const { notices } = decodeResource(bytes);
  return createDraft({ name: nameOfFile(path), text: await readable(text), notes: notices });
}

/** Opens each file as a draft, and shows it if it is the only one. A bad file does not stop the others. */
export async function openFiles(files: readonly PickedFile[]): Promise<void> {
  const language = languageStore.get();
  const opened: Draft[] = [];
  for (const picked of files) {
    try {
      const draft = await openFile(picked);
      if (draft) opened.push(draft);
    } catch (error) {
      const reason =
        error instanceof EngineError ? describeMessage(error.problem, language) : describeFailure(error, language);
      toast(draftMessages[language].notOpened(picked.path, reason), { tone: 'danger' });
    }
  }
  const [first, second] = opened;
  if (!second) return first && openDraft(first.id);
  toast(draftMessages[language].opened(opened.length), { tone: 'success' });
  await router.navigate({ to: '/edit' });
}

export function pickFiles(): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  input.onchange = () => void openFiles(pickedFiles(input.files ?? []));
  input.click();
}
