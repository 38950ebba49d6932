import { test as base, expect, type Page } from '@playwright/test';
import { startLoopback, type Loopback } from './support/loopback.ts';

interface Site extends Loopback {
  publishNewRelease(): void;
}

/** The built site behind a relay that the test can cut: Playwright's offline mode does not reach service workers. */
const test = base.extend<{ site: Site }>({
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

const STORING = { timeout: 150_000 };
test.describe.configure({ timeout: 300_000 });

async function visitOnce(page: Page, site: Site): Promise<void> {
  await page.goto(`${site.url}#/settings`);
  await expect(page.getByText('Works offline')).toBeVisible(STORING);
}

test('one action stores everything else', async ({ page, site }) => {
  await visitOnce(page, site);
  await page.getByRole('button', { name: /Store everything now/ }).click();
  await expect(page.getByText('Everything is stored on this device.')).toBeVisible(STORING);
  site.stop();

  await page.reload();
  await expect(page.getByText('Everything is stored on this device.')).toBeVisible();
});

test('an update waits for the user, and for the other tabs', async ({ page, context, site }) => {
  await visitOnce(page, site);
  const other = await context.newPage();
  await other.goto(site.url);

  site.publishNewRelease();
  await page.evaluate(async () => void (await navigator.serviceWorker.ready).update());
  await page.getByRole('button', { name: 'Update' }).click(STORING);
  await expect(page.getByText(/other tabs first/)).toBeVisible();

  await other.close();
  await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Update' }).click()]);
  await expect(page.getByText('Works offline')).toBeVisible();
  expect(await page.evaluate(async () => (await navigator.serviceWorker.ready).waiting)).toBeNull();
});
