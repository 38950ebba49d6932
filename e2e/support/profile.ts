import type { Locator, Page } from '@playwright/test';
import { gzipSync } from 'node:zlib';

export const rows = (page: Page): Locator => page.locator('[role=treegrid] [data-element-id]');
export const row = (page: Page, id: string): Locator => page.locator(`[data-element-id="${id}"]`);

export const FIRST_TABLE_BYTES = 400_000;

/**
 * Follows a link to ror-task's snapshot with nothing cached. Gives what the page and its worker had asked for when the
 * table appeared, each file with its size once gzipped.
 */
export async function firstTableFiles(page: Page): Promise<{ url: string; text: string; bytes: number }[]> {
  const requested = new Map<string, number>();
  page.context().on('response', (response) => {
    if (!requested.has(response.url())) requested.set(response.url(), response.request().timing().startTime);
  });
  await page.addInitScript(() => {
    new MutationObserver((_, observer) => {
      if (!document.querySelector('[data-element-id]')) return;
      document.documentElement.dataset.firstTable = String(Date.now());
      observer.disconnect();
    }).observe(document, { childList: true, subtree: true });
  });
  await page.goto('./#/profile/ror-task?view=snapshot');
  const shownAt = Number(await page.locator('html[data-first-table]').getAttribute('data-first-table'));
  await page.waitForLoadState('networkidle');
  const urls = [...requested].filter(([, startTime]) => startTime <= shownAt).map(([url]) => url);
  return Promise.all(
    urls.map(async (url) => {
      const body = await (await page.request.get(url)).body();
      return { url, text: body.toString(), bytes: gzipSync(body).length };
    }),
  );
}
