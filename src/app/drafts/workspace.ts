import { isRecord } from '../../fhir/json.ts';
import type { PackageContents } from '../../fhir/packages/package.ts';
import { createDraft, findSameDraft, listDrafts, readDraft } from './draft-store.ts';
import { editableText, newDraftId, type Draft, type NewDraft } from './draft.ts';
import { draftFrom, UnreadableError } from './portable.ts';

const FORMAT = 'calque-workspace';
const FORMAT_VERSION = 1;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

export interface WorkspaceDraft extends NewDraft {
  readonly id: string;
  readonly updatedAt: number;
}

/** The files of a package folder, by path. They are read back as any dropped folder is. */
export type PackageFiles = Readonly<Record<string, string>>;

export interface Workspace {
  readonly drafts: readonly WorkspaceDraft[];
  readonly packages: readonly PackageFiles[];
}

export async function readAllDrafts(): Promise<Draft[]> {
  const drafts = await Promise.all((await listDrafts()).map(({ id }) => readDraft(id)));
  return drafts.filter((draft) => draft !== undefined);
}

function filesOf({ manifest, resources, examples }: PackageContents): PackageFiles {
  return Object.fromEntries([
    ['package.json', JSON.stringify(manifest)],
    ...resources.map((resource, position) => [`${resource.resourceType}-${position}.json`, JSON.stringify(resource)]),
    ...examples.map(({ path, text }) => [path, text]),
  ]);
}

export function writeWorkspace(drafts: readonly Draft[], packages: readonly PackageContents[] = []): string {
  const workspace = {
    format: FORMAT,
    version: FORMAT_VERSION,
    drafts: drafts.map(({ id, name, profile, updatedAt, text }) => ({
      id,
      name,
      profile,
      updatedAt: new Date(updatedAt).toISOString(),
      text,
    })),
    packages: packages.map(filesOf),
  };
  return `${JSON.stringify(workspace, null, 2)}\n`;
}

export const isWorkspace = (text: string): boolean => /"format"\s*:\s*"calque-workspace"/.test(text);

function damaged(): never {
  throw new UnreadableError('damagedWorkspace');
}

function workspaceDraft(entry: unknown): WorkspaceDraft {
  if (!isRecord(entry)) return damaged();
  const id = typeof entry.id === 'string' && UUID.test(entry.id) ? entry.id : newDraftId();
  return { ...(draftFrom(entry) ?? damaged()), id, updatedAt: Date.parse(String(entry.updatedAt)) || Date.now() };
}

function packageFiles(entry: unknown): PackageFiles {
  const files = Object.entries(isRecord(entry) ? entry : damaged());
  return Object.fromEntries(files.map(([path, text]) => [path, typeof text === 'string' ? text : damaged()]));
}

/** Throws an `UnreadableError`. */
export function parseWorkspace(text: string): Workspace {
  let content: unknown;
  try {
    content = JSON.parse(text);
  } catch {
    damaged();
  }
  const { version, drafts, packages = [] } = isRecord(content) ? content : {};
  if (typeof version === 'number' && version > FORMAT_VERSION) throw new UnreadableError('laterFormat');
  if (!Array.isArray(drafts) || !Array.isArray(packages)) return damaged();
  return { drafts: drafts.map(workspaceDraft), packages: packages.map(packageFiles) };
}

/**
 * Drafts keep their ids, by which they refer to each other. One that differs from the local draft of that id becomes
 * a copy. Resolves to how many were new.
 */
export async function importDrafts(drafts: readonly WorkspaceDraft[]): Promise<number> {
  let added = 0;
  for (const draft of drafts) {
    const local = await readDraft(draft.id).catch(() => undefined);
    if (local && (local.text === editableText(draft.text) || (await findSameDraft(draft)))) continue;
    await createDraft(local ? { ...draft, id: newDraftId() } : draft, draft.updatedAt);
    added++;
  }
  return added;
}
