import { decodeResource, TOO_LARGE } from '../../formats/decode.ts';
import { EngineError, message, type Message } from '../../issue.ts';
import { isRecord } from '../../json.ts';
import { LIMITS } from '../../limits.ts';
import { settle } from '../../pending.ts';
import { versioned } from '../canonical.ts';
import type { CanonicalResource, PackageContents, PackageExample, PackageManifest } from '../package.ts';
import { isArchive, unpack } from './archive.ts';
import { concatenated } from './bytes.ts';
import { isSushiConfig, layoutsOf, mayMatter, type Layout } from './layout.ts';
import { parseLeniently } from './lenient-json.ts';
import { guideManifest, localManifest, manifestOf, refuseOtherRelease, sushiManifest } from './manifest.ts';
import { MAX_ARCHIVE_BYTES, packageTooLarge, Quota } from './quota.ts';
import { isFileFault, readResourceFile, type ReadingContext } from './resource-file.ts';
import { pacer, type TaskOptions } from './task.ts';

export interface SourceFile {
  /** A bare name for a file given by itself; `folder/…/name` for one found in a folder. */
  readonly path: string;
  readonly size: number;
  readonly read: () => Uint8Array | Promise<Uint8Array>;
}

export interface ReadOptions extends ReadingContext, TaskOptions {}

type Problems = { path: string; what: Message }[];

export const sourceFromBytes = (path: string, bytes: Uint8Array): SourceFile => ({
  path,
  size: bytes.length,
  read: () => bytes,
});

export const sourceFromBlob = (path: string, blob: Blob): SourceFile => ({
  path,
  size: blob.size,
  read: async () => new Uint8Array(await blob.arrayBuffer()),
});

async function bytesOf(file: SourceFile): Promise<Uint8Array> {
  try {
    return await file.read();
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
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

async function readLayout(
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

/** A package that only gathers others has nothing but dependencies. */
const hasContent = ({ resources, examples, manifest }: PackageContents): boolean =>
  resources.length + examples.length > 0 ||
  (Boolean(manifest.fhirVersions?.length) &&
    manifest.canonical === undefined &&
    Object.keys(manifest.dependencies ?? {}).length > 0);

async function readFiles(
  source: string,
  files: readonly SourceFile[],
  options: ReadOptions,
  refused?: Problems,
): Promise<PackageContents[]> {
  const all: PackageContents[] = [];
  for (const layout of layoutsOf(files)) all.push(await readLayout(layout, refused && source, options));
  const [first, ...others] = all.filter(hasContent);
  const problems = [
    ...(refused ?? []),
    ...all.filter((contents) => !hasContent(contents)).flatMap((empty) => empty.problems),
  ];
  if (first) return [{ ...first, problems: [...problems, ...first.problems] }, ...others];
  const [problem] = problems;
  if (problem) throw new EngineError(message('package-unusable', { source, path: problem.path, reason: problem.what }));
  const isSushi = files.some(({ path }) => /sushi-config\.ya?ml$/i.test(path));
  throw new EngineError(message(isSushi ? 'package-sushi-not-run' : 'package-empty', { source }));
}

/** The packages of a .tgz, .tar or .zip: nearly always one. `source` names it in messages. */
export async function readArchive(source: string, bytes: Uint8Array, options: ReadOptions): Promise<PackageContents[]> {
  const files: SourceFile[] = [];
  const refused: Problems = [];
  await unpack(
    source,
    bytes,
    {
      refuse: (path) => refused.push({ path, what: message('package-path-escapes', {}) }),
      open(path) {
        if (!mayMatter(path)) return undefined;
        const chunks: Uint8Array[] = [];
        let size = 0;
        return {
          write(chunk) {
            size += chunk.length;
            if (size <= LIMITS.resourceBytes) chunks.push(chunk);
            else chunks.length = 0;
          },
          // Each file is read once, and lets go of its bytes then.
          end: () => files.push({ path, size, read: () => concatenated(chunks.splice(0)) }),
        };
      },
    },
    options,
  );
  return readFiles(source, files, options, refused);
}

/**
 * Reads what a user hands over. Each archive and each folder with a manifest is a package, and the other files form
 * one more. A bad file is one of its package's `problems`. Throws an `EngineError` when there is nothing to load, for
 * a damaged archive, for another FHIR release, and past a limit.
 */
export async function readPackages(sources: readonly SourceFile[], options: ReadOptions): Promise<PackageContents[]> {
  const packages: PackageContents[] = [];
  const files: SourceFile[] = [];
  const source = sources[0]?.path.split('/')[0] ?? '';
  const quota = new Quota(source);
  const holdsResources = sources.some(({ path }) => path.includes('/') && mayMatter(path));
  for (const file of sources) {
    const isAlone = !file.path.includes('/');
    if (isAlone || (!holdsResources && /\.(tgz|tar|tar\.gz|zip)$/i.test(file.path))) {
      if (file.size > MAX_ARCHIVE_BYTES) throw packageTooLarge(file.path);
      const bytes = await bytesOf(file);
      if (isArchive(bytes)) {
        packages.push(...(await readArchive(file.path, bytes, options)));
        continue;
      }
    } else if (!mayMatter(file.path)) continue;
    quota.addFile();
    quota.addBytes(file.size);
    files.push(file);
  }
  if (files.length === 0 && packages.length > 0) return packages;
  return [...packages, ...(await readFiles(files[0]?.path.split('/')[0] ?? source, files, options))];
}
