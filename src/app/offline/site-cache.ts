import { START_PAGE, type SiteFile } from './protocol.ts';

const PARALLEL_DOWNLOADS = 4;

async function sha256(bytes: ArrayBuffer): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

function browserCacheFor({ path, isEssential }: SiteFile): RequestCache {
  // When a file is too large for Chromium's cache, the second of two downloads that share its entry fails.
  if (!isEssential) return 'no-store';
  // Only assets have their hash in their name, and so can be trusted to it.
  return path.startsWith('assets/') ? 'default' : 'no-cache';
}

type Storage = Pick<Cache, 'match' | 'put' | 'keys' | 'delete'>;

/** The files of one release. Releases share a cache, keyed by path and hash, so an update fetches only what changed. */
export class SiteCache {
  readonly #cache: Storage;
  readonly #site: string;
  readonly #files: readonly SiteFile[];

  constructor(cache: Storage, site: string, files: readonly SiteFile[]) {
    this.#cache = cache;
    this.#site = site;
    this.#files = files;
  }

  /** Stores the essential files, and the new version of each file that an earlier release had stored. */
  async install(): Promise<void> {
    const known = new Set((await this.#cache.keys()).map(({ url }) => url.split('?')[0]));
    await this.store(this.#files.filter(({ path, isEssential }) => isEssential || known.has(this.#site + path)));
  }

  async dropOtherReleases(): Promise<void> {
    const current = new Set(this.#files.map((file) => this.#keyOf(file)));
    const stale = (await this.#cache.keys()).filter(({ url }) => !current.has(url));
    await Promise.all(stale.map((key) => this.#cache.delete(key)));
  }

  async missing(): Promise<SiteFile[]> {
    const stored = new Set((await this.#cache.keys()).map(({ url }) => url));
    return this.#files.filter((file) => !stored.has(this.#keyOf(file)));
  }

  async store(files: readonly SiteFile[]): Promise<void> {
    const queue = files.values();
    const drain = async (): Promise<void> => {
      for (const file of queue) {
        if (!(await this.#cache.match(this.#keyOf(file)))) await this.#keep(file, await this.#download(file));
      }
    };
    await Promise.all(Array.from({ length: PARALLEL_DOWNLOADS }, drain));
  }

  /** The stored file, or else the server's, which is stored in passing. */
  async respond(file: SiteFile, inBackground: (work: Promise<unknown>) => void): Promise<Response> {
    const stored = await this.#cache.match(this.#keyOf(file));
    if (stored) return stored;
    const response = await this.#download(file);
    // A full disk must not stop the page from working online.
    inBackground(this.#keep(file, response.clone()).catch(() => undefined));
    return response;
  }

  #keyOf({ path, hash }: SiteFile): string {
    return `${this.#site}${path}?${hash}`;
  }

  #download(file: SiteFile): Promise<Response> {
    return fetch(this.#site + (file.path === START_PAGE ? '' : file.path), { cache: browserCacheFor(file) });
  }

  /** Checking the hash keeps out a proxy's sign-in page, and the files of another release. */
  async #keep(file: SiteFile, response: Response): Promise<void> {
    if (!response.ok) throw new Error(`${file.path}: HTTP ${response.status}`);
    const bytes = await response.arrayBuffer();
    if (!(await sha256(bytes)).startsWith(file.hash)) throw new Error(`${file.path}: SHA-256 ≠ ${file.hash}…`);
    // A new response, because one that was redirected cannot answer a navigation.
    await this.#cache.put(this.#keyOf(file), new Response(bytes, { headers: response.headers }));
  }
}
