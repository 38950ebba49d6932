import { test as base, expect, type Page } from '@playwright/test';
import { startRelay, type Loopback } from './loopback.ts';

interface Site extends Loopback {
  publishNewRelease(): void;
}

/** The built site behind a relay that the test can cut: Playwright's offline mode does not reach service workers. */
export const test = base.extend<{ site: Site }>({
  serviceWorkers: 'allow',
  async site({ baseURL }, use) {
    let release = 1;
    const relay = await startRelay(baseURL, (path, content, response) =>
      response.end(path.endsWith('service-worker.js') ? `${content}\n// Release ${release}` : content),
    );
    await use({ ...relay, publishNewRelease: () => release++ });
    relay.stop();
  },
});

export const STORING = { timeout: 150_000 };

export async function visitOnce(page: Page, site: Site): Promise<void> {
  await page.goto(`${site.url}#/settings`);
  await expect(page.getByText(/Works offline|Fonctionne hors ligne/)).toBeVisible(STORING);
}
