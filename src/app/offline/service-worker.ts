import { messageOf } from '../../fhir/issue.ts';
import { readSitePackages, SITE_PACKAGES_FOLDER } from '../../worker/site-packages.ts';
import { START_PAGE, type OfflineApi, type OfflineRequest, type SiteFile } from './protocol.ts';
import { SiteCache } from './site-cache.ts';

/** Written in by the build, so that this script changes whenever any file does. */
declare const SITE_FILES: readonly SiteFile[];

// TypeScript cannot have the types of a window and of a service worker in one program.
interface LifeEvent {
  waitUntil(work: Promise<unknown>): void;
}
interface Events {
  install: LifeEvent;
  activate: LifeEvent;
  message: LifeEvent & MessageEvent<OfflineRequest>;
  fetch: LifeEvent & { readonly request: Request; respondWith(response: Promise<Response>): void };
}
declare const self: {
  readonly registration: ServiceWorkerRegistration;
  readonly clients: {
    claim(): Promise<void>;
    matchAll(options: { type: 'window'; includeUncontrolled: true }): Promise<{ url: string }[]>;
  };
  skipWaiting(): Promise<void>;
  addEventListener<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): void;
};

const SLOW_NETWORK_MS = 3_000;

const site = self.registration.scope;
const release = SITE_FILES;
const files = new Map(release.map((file) => [file.path, file]));
const openSiteCache = async (): Promise<SiteCache> => new SiteCache(await caches.open(`calque ${site}`), site, release);

function pathOf(url: string): string | undefined {
  return url.startsWith(site) ? url.slice(site.length).replace(/[?#].*/, '') || START_PAGE : undefined;
}

/** A site's own packages change without a release, so the network comes first. */
async function sitePackageFile(path: string): Promise<Response> {
  const cache = await caches.open(`calque packages ${site}`);
  const stored = await cache.match(site + path);
  const fresh = fetch(site + path, { cache: 'no-cache' }).then(async (response) => {
    if (!response.ok) return stored ?? response;
    await cache.put(site + path, response.clone()).catch(() => undefined);
    return response;
  });
  if (!stored) return fresh;
  const late = new Promise<Response>((resolve) => setTimeout(resolve, SLOW_NETWORK_MS, stored));
  return Promise.race([fresh.catch(() => stored), late]);
}

const api: OfflineApi = {
  missingFiles: async () => (await openSiteCache()).missing(),
  store: async (paths) => (await openSiteCache()).store(paths.flatMap((path) => files.get(path) ?? [])),
  async takeOver() {
    const windows = await self.clients.matchAll({ type: 'window', includeUncontrolled: true });
    if (windows.filter(({ url }) => pathOf(url) === START_PAGE).length > 1) return false;
    void self.skipWaiting();
    return true;
  },
};

self.addEventListener('install', (event) => {
  event.waitUntil(openSiteCache().then((cache) => cache.install()));
  event.waitUntil(readSitePackages(async (path) => (await sitePackageFile(path)).text()));
});

self.addEventListener('activate', (event) => {
  event.waitUntil(openSiteCache().then((cache) => cache.dropOtherReleases()));
  event.waitUntil(self.clients.claim());
});

self.addEventListener('fetch', (event) => {
  const path = event.request.method === 'GET' ? pathOf(event.request.url) : undefined;
  if (path === undefined) return;
  const file = files.get(path);
  if (file) event.respondWith(openSiteCache().then((cache) => cache.respond(file, (work) => event.waitUntil(work))));
  else if (path.startsWith(SITE_PACKAGES_FOLDER)) event.respondWith(sitePackageFile(path));
});

self.addEventListener('message', (event) => {
  const { method, paths = [] } = event.data;
  const answer = api[method](paths).then(
    (result) => ({ result }),
    (error: unknown) => ({ error: messageOf(error) }),
  );
  event.waitUntil(answer.then((message) => event.ports[0]?.postMessage(message)));
});
