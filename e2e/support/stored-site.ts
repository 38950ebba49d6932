import { test as base, expect, type Page } from '@playwright/test';
import { startLoopback, type Loopback } from './loopback.ts';

interface Site extends Loopback {
  publishNewRelease(): void;
}

/** The built site behind a relay that the test can cut: Playwright's offline mode does not reach service workers. */
export const test = base.extend<{ site: Site }>({
  serviceWorkers: 'allow',
  async site({ baseURL }, use) {
    let release = 1;
    const relay = await startLoopback(async ({ url = '' }, response) => {
      const built = await fetch(new URL(url, baseURL));
      response.writeHead(built.status, { 'Content-Type': built.headers.get('Content-Type') ?? '' });
      const content = Buffer.from(await built.arrayBuffer());
      response.end(url.endsWith('service-worker.js') ? `${content}\n// Release ${release}` : content);
    });
    await use({ ...relay, url: relay.url + new URL('.', baseURL).pathname, publishNewRelease: () => release++ });
    relay.stop();
  },
});

export const STORING = { timeout: 150_000 };

export async function visitOnce(page: Page, site: Site): Promise<void> {
  await page.goto(`${site.url}#/settings`);
  await expect(page.getByText(/Works offline|Fonctionne hors ligne/)).toBeVisible(STORING);
}
