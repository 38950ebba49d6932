import { EngineError, message } from '../../issue.ts';
import { LIMITS } from '../../limits.ts';
import type { PackageContents } from '../package.ts';
import { isArchive, unpack, type ArchiveVisitor } from './archive.ts';
import { concatenated } from './bytes.ts';
import { hasArchiveName, isSushiConfig, layoutsOf, mayMatter, nameOf, separateArchives } from './layout.ts';
import { MAX_ARCHIVE_BYTES, packageTooLarge, Quota } from './quota.ts';
import { bytesOf, readLayout, type Problems, type ReadOptions, type SourceFile } from './read-layout.ts';
import { isFileFault } from './resource-file.ts';

export type { ReadOptions, SourceFile };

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

/** A package that only gathers others has nothing but dependencies. */
const hasContent = ({ resources, examples, manifest }: PackageContents): boolean =>
  resources.length + examples.length > 0 ||
  (Boolean(manifest.fhirVersions?.length) &&
    manifest.canonical === undefined &&
    Object.keys(manifest.dependencies ?? {}).length > 0);

/** The files of one archive, or those that were not in any. */
interface Gathering {
  /** Names it in messages. */
  readonly source: string;
  readonly files: readonly SourceFile[];
  readonly problems: Problems;
  /** An archive's, which those inside it share. */
  readonly quota?: Quota;
}

function nothingLoaded({ source, files }: Gathering, [problem]: Problems): EngineError {
  const isSushi = files.some(({ path }) => isSushiConfig(nameOf(path)));
  if (!problem) return new EngineError(message(isSushi ? 'package-sushi-not-run' : 'package-empty', { source }));
  const { path, what } = problem;
  const reason =
    what.code === 'package-file-skipped' && typeof what.params.reason === 'object' ? what.params.reason : what;
  return new EngineError(
    path === source
      ? message('package-file-unusable', { source, reason })
      : message('package-unusable', { source, path, reason }),
  );
}

async function archiveBytes(file: SourceFile): Promise<Uint8Array> {
  if (file.size > MAX_ARCHIVE_BYTES) throw packageTooLarge(file.path);
  return bytesOf(file);
}

async function readGathering(gathering: Gathering, options: ReadOptions): Promise<PackageContents[]> {
  const { source, quota } = gathering;
  const { archives, files } = separateArchives(gathering.files);
  const all: PackageContents[] = [];
  const problems = [...gathering.problems];
  for (const layout of layoutsOf(files)) all.push(await readLayout(layout, quota && source, options));
  for (const file of archives) {
    try {
      const inner = await unpacked(nameOf(file.path), await archiveBytes(file), options, quota);
      all.push(...(await readGathering(inner, options)));
    } catch (error) {
      // Past the limits of the enclosing archive, nothing more may be unpacked.
      if (!isFileFault(error) || quota?.isSpent) throw error;
      problems.push({ path: file.path, what: message('package-file-skipped', { reason: error.problem }) });
    }
  }
  const [first, ...others] = all.filter(hasContent);
  const unplaced = [...problems, ...all.filter((one) => !hasContent(one)).flatMap((empty) => empty.problems)];
  if (!first) throw nothingLoaded(gathering, unplaced);
  return [{ ...first, problems: [...unplaced, ...first.problems] }, ...others];
}

/** With `outerQuota`, this archive is inside another, and those inside it are left closed. */
async function unpacked(
  source: string,
  bytes: Uint8Array,
  options: ReadOptions,
  outerQuota?: Quota,
): Promise<Gathering> {
  const files: SourceFile[] = [];
  const problems: Problems = [];
  const quota = outerQuota ?? new Quota(source);
  const visitor: ArchiveVisitor = {
    refuse: (path) => problems.push({ path, what: message('package-path-escapes', {}) }),
    open(path) {
      const isNested = hasArchiveName(path);
      if (!mayMatter(path) || (isNested && outerQuota)) return undefined;
      const chunks: Uint8Array[] = [];
      let size = 0;
      return {
        write(chunk) {
          size += chunk.length;
          if (isNested || size <= LIMITS.resourceBytes) chunks.push(chunk);
          else chunks.length = 0;
        },
        // Each file is read once, and lets go of its bytes then.
        end: () => files.push({ path, size, read: () => concatenated(chunks.splice(0)) }),
      };
    },
  };
  await unpack(source, bytes, visitor, options, quota);
  return { source, files, problems, quota };
}

/** The packages of a .tgz, .tar or .zip: nearly always one. `source` names it in messages. */
export async function readArchive(source: string, bytes: Uint8Array, options: ReadOptions): Promise<PackageContents[]> {
  return readGathering(await unpacked(source, bytes, options), options);
}

/**
 * Reads what a user hands over. Each archive and each folder with a manifest is a package, and the other files form
 * one more. A bad file is one of its package's `problems`. Throws an `EngineError` when there is nothing to load, for
 * a damaged archive, for another FHIR release, and past a limit.
 */
export async function readPackages(sources: readonly SourceFile[], options: ReadOptions): Promise<PackageContents[]> {
  const packages: PackageContents[] = [];
  const files: SourceFile[] = [];
  for (const file of sources) {
    if (file.path.includes('/')) {
      if (mayMatter(file.path)) files.push(file);
      continue;
    }
    // A file given by itself is read whatever its name.
    const bytes = await archiveBytes(file);
    if (isArchive(bytes) || hasArchiveName(file.path)) packages.push(...(await readArchive(file.path, bytes, options)));
    else files.push(file);
  }
  if (files.length === 0 && packages.length > 0) return packages;
  const source = (files[0] ?? sources[0])?.path.split('/')[0] ?? '';
  const quota = new Quota(source);
  for (const { size } of separateArchives(files).files) quota.addFile(size);
  return [...packages, ...(await readGathering({ source, files, problems: [] }, options))];
}
