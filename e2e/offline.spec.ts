import { expect } from '@playwright/test';
import { STORING, test, visitOnce } from './support/stored-site.ts';

test.describe.configure({ timeout: 300_000 });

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
