import { expect, test } from '@playwright/test';
import { lineWith, verdict } from './support/editor.ts';
import { box, button, formOf } from './support/form.ts';
import { startRelay } from './support/loopback.ts';

const NEW_PATIENT = '#/edit?profile=Patient-uv-ips';

test('each part of the editor whose download is cut says so, and comes at the next try', async ({ page, baseURL }) => {
  let isCut = true;
  const relay = await startRelay(baseURL, (path, content, response) => {
    if (isCut && /form-tools-|Coverage-.*js|text-editor-.*css/.test(path)) response.destroy();
    else response.end(content);
  });
  try {
    await page.goto(relay.url + NEW_PATIENT);
    await expect(verdict(page)).toHaveText('Valid');
    await page.getByRole('tab', { name: 'Profile coverage' }).click();
    const parts = [page.getByRole('tabpanel'), page.getByRole('region', { name: 'Text' }), formOf(page)];
    for (const part of parts) await expect(part.getByRole('alert')).toContainText('could not be downloaded');

    isCut = false;
    for (const part of parts) await button(part, 'Try again').click();
    await expect(page.getByRole('treegrid')).toBeVisible();
    await expect(box(formOf(page), 'Family name')).toBeEnabled();
    // Without its style sheet, Monaco's lines would be in the flow of the page.
    await expect(lineWith(page, 'resourceType')).toHaveCSS('position', 'absolute');
  } finally {
    relay.stop();
  }
});

test('a draft that the store fails to read is not taken for a deleted one', async ({ page }) => {
  await page.goto(NEW_PATIENT);
  await expect(verdict(page)).toHaveText('Valid');
  await page.addInitScript(() => {
    const { get } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.get = () => {
      IDBObjectStore.prototype.get = get;
      throw new DOMException('Internal error', 'UnknownError');
    };
  });
  await page.reload();
  await expect(page.getByText('storage could not be read')).toBeVisible();
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(verdict(page)).toHaveText('Valid');
});
