import { decodeResource, TOO_LARGE } from '../../formats/decode.ts';
import { EngineError, message, type Message, messageOf } from '../../issue.ts';
import { isRecord } from '../../json.ts';
import { LIMITS } from '../../limits.ts';
import { settle } from '../../pending.ts';
import { versioned } from '../canonical.ts';
import type { CanonicalResource, PackageContents, PackageExample, PackageManifest } from '../package.ts';
import { isSushiConfig, type Layout } from './layout.ts';
import { parseLeniently } from './lenient-json.ts';
import { guideManifest, localManifest, manifestOf, refuseOtherRelease, sushiManifest } from './manifest.ts';
import { isFileFault, readResourceFile, type ReadingContext } from './resource-file.ts';
import { pacer, type TaskOptions } from './task.ts';

export interface SourceFile {
  /** A bare name for a file given by itself; `folder/…/name` for one found in a folder. */
  readonly path: string;
  readonly size: number;
  readonly read: () => Uint8Array | Promise<Uint8Array>;
}

export interface ReadOptions extends ReadingContext, TaskOptions {}

export type Problems = { path: string; what: Message }[];

export async function bytesOf(file: SourceFile): Promise<Uint8Array> {
  try {
    return await file.read();
  } catch (cause) {
    const reason = messageOf(cause);
    throw new EngineError(message('package-file-unreadable', { source: file.path, reason }), { cause });
  }
}

/** Reads one file, and turns its faults into a problem of the package. */
async function attempt<Result>(
  file: SourceFile,
  problems: Problems,
  read: (bytes: Uint8Array) => Result | Promise<Result>,
): Promise<Result | undefined> {
  try {
    if (file.size > LIMITS.resourceBytes) throw new EngineError(TOO_LARGE);
    return await read(await bytesOf(file));
  } catch (error) {
    if (!isFileFault(error)) throw error;
    problems.push({ path: file.path, what: message('package-file-skipped', { reason: error.problem }) });
    return undefined;
  }
}

async function readManifest(path: string, bytes: Uint8Array): Promise<PackageManifest> {
  const { text } = decodeResource(bytes);
  const fields = isSushiConfig(path) ? undefined : parseLeniently(text).value;
  const manifest = fields === undefined ? await sushiManifest(text) : isRecord(fields) && manifestOf(fields);
  if (!manifest) throw new EngineError(message('package-manifest-unusable', {}));
  return manifest;
}

/** Without a manifest, the one guide among the files names the package. */
function inferredManifest(resources: readonly CanonicalResource[], label: string, isLoose: boolean): PackageManifest {
  const [guide, ...others] = resources.filter((resource) => resource.resourceType === 'ImplementationGuide');
  const manifest = (!isLoose && guide && others.length === 0 && guideManifest(guide)) || localManifest(label);
  refuseOtherRelease(manifest);
  return manifest;
}

/** Reads the files of one package. `archive` names it if it has no manifest. */
export async function readLayout(
  layout: Layout<SourceFile>,
  archive: string | undefined,
  options: ReadOptions,
): Promise<PackageContents> {
  const problems: Problems = [];
  const { manifest: manifestFile, folder, files } = layout;
  const declared =
    manifestFile && (await attempt(manifestFile, problems, (bytes) => readManifest(manifestFile.path, bytes)));
  if (declared) refuseOtherRelease(declared);
  const definitions = new Map<string, CanonicalResource>();
  const examples: PackageExample[] = [];
  const pace = pacer(options);
  for (const [done, source] of files.entries()) {
    await pace({ stage: 'read', done, total: files.length });
    const { path } = source;
    const file = await attempt(source, problems, (bytes) => settle(() => readResourceFile(path, bytes, options)));
    if (file?.example !== undefined) examples.push({ path, text: file.example });
    for (const what of file?.notices ?? []) problems.push({ path, what });
    for (const definition of file?.definitions ?? []) {
      const canonical = versioned(definition);
      const key = `${definition.resourceType} ${canonical}`;
      if (definitions.has(key)) problems.push({ path, what: message('definition-duplicate', { canonical }) });
      else definitions.set(key, definition);
    }
  }
  await pace({ stage: 'read', done: files.length, total: files.length });
  const resources = [...definitions.values()];
  const label = archive ?? folder;
  const manifest = declared ?? inferredManifest(resources, label ?? files[0]?.path ?? '', label === undefined);
  return { manifest, resources, examples, problems };
}
