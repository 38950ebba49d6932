export const MANIFEST_FILE = 'package.json';
const PUBLISHED_PACKAGE = 'package.tgz';
export const isSushiConfig = (path: string): boolean => /^sushi-config\.ya?ml$/i.test(path);

/** Hidden files, and what tools leave behind. */
const CLUTTER = /^(\..+|node_modules|__MACOSX|input-cache|package-(lock|list)\.json)$/;
/** The IG Publisher's other renderings of a package's definitions. */
const RENDERINGS = /^(other|openapi|xml)\//;
const SUSHI_RESOURCES =
  /^(fsh-generated\/resources|input\/(capabilities|examples|extensions|models|operations|profiles|resources|vocabulary))\//;

export const isClutter = (name: string): boolean => CLUTTER.test(name);
export const isInExamples = (path: string): boolean => /(^|\/)examples?\//i.test(path);
const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);
export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

export const hasArchiveName = (path: string): boolean => /\.(tgz|tar|tar\.gz|zip)$/i.test(path);
const isManifest = (name: string): boolean => name === MANIFEST_FILE || isSushiConfig(name);

/** Whether a file of a folder or an archive is worth reading. */
export function mayMatter(path: string): boolean {
  const isReadable = /\.(json|xml)$/i.test(path) || isSushiConfig(nameOf(path)) || hasArchiveName(path);
  return isReadable && !path.split('/').some(isClutter);
}

/** Returns a function from a path to the outermost of these folders that holds it. */
function outermostOf(folders: readonly string[]): (path: string) => string | undefined {
  const known = new Set(folders);
  return (path) => {
    let outermost: string | undefined;
    for (let folder = path; folder !== '';) {
      folder = folderOf(folder.slice(0, -1));
      if (known.has(folder)) outermost = folder;
    }
    return outermost;
  };
}

const packageRootOf = (paths: readonly string[]): ((path: string) => string | undefined) =>
  outermostOf(paths.filter((path) => isManifest(nameOf(path))).map(folderOf));

/**
 * Sets apart the archives that are packages of their own; those inside a package are its attachments. Of a site that
 * the IG Publisher made, only package.tgz is kept, since the rest says the same in other forms.
 */
export function separateArchives<File extends { readonly path: string }>(
  all: readonly File[],
): { archives: File[]; files: File[] } {
  const paths = all.map(({ path }) => path);
  const rootOf = packageRootOf(paths);
  const sites = paths
    .filter((path) => nameOf(path) === 'package.manifest.json')
    .map(folderOf)
    .filter((folder) => paths.includes(folder + PUBLISHED_PACKAGE));
  const siteOf = outermostOf(sites);
  const kept = all.filter(({ path }) => siteOf(path) === undefined || path === siteOf(path) + PUBLISHED_PACKAGE);
  return {
    archives: kept.filter(({ path }) => hasArchiveName(path) && rootOf(path) === undefined),
    files: kept.filter(({ path }) => !hasArchiveName(path)),
  };
}

/** The files of one package, with paths from its root. */
export interface Layout<File> {
  /** The last folder that was taken off the paths, if any. */
  readonly folder: string | undefined;
  /** Its package.json or sushi-config.yaml. */
  readonly manifest: File | undefined;
  readonly files: readonly File[];
}

function commonFolder(paths: readonly string[]): string {
  let folder = folderOf(paths[0] ?? '');
  while (!paths.every((path) => path.startsWith(folder))) folder = folderOf(folder.slice(0, -1));
  return folder;
}

function layoutOf<File extends { readonly path: string }>(root: string, members: readonly File[]): Layout<File> {
  const all = members.map((file) => ({ ...file, path: file.path.slice(root.length) }));
  const sushi = all.find(({ path }) => isSushiConfig(path));
  const manifest = sushi ?? all.find(({ path }) => path === MANIFEST_FILE);
  const belongs = ({ path }: File): boolean =>
    sushi ? SUSHI_RESOURCES.test(path) : nameOf(path) !== MANIFEST_FILE && !(manifest && RENDERINGS.test(path));
  return { folder: nameOf(root.slice(0, -1)) || undefined, manifest, files: all.filter(belongs) };
}

/** Each outermost folder with a manifest is a package, and the remaining files form one more. */
export function layoutsOf<File extends { readonly path: string }>(files: readonly File[]): Layout<File>[] {
  const rootOf = packageRootOf(files.map(({ path }) => path));
  const groups = new Map<string | undefined, File[]>();
  for (const file of files) {
    const root = rootOf(file.path);
    const group = groups.get(root);
    if (group) group.push(file);
    else groups.set(root, [file]);
  }
  return [...groups].map(([root, members]) => layoutOf(root ?? commonFolder(members.map(({ path }) => path)), members));
}
