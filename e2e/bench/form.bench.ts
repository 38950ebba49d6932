import { expect, test } from '@playwright/test';
import { report } from '../../src/bench/measure.ts';
import { lineWith, NO_ERROR, openFile, verdict } from '../support/editor.ts';
import { box, button, formOf } from '../support/form.ts';

test('paging, opening and typing in the form of a 1 MB Bundle', async ({ page }) => {
  const entry = Array.from({ length: 3_100 }, (_, number) => ({
    fullUrl: `https://calque.test/Patient/${number}`,
    resource: {
      resourceType: 'Patient',
      id: `${number}`,
      gender: 'other',
      name: [{ family: 'Example', given: ['A', 'B'] }],
    },
  }));
  const text = JSON.stringify({ resourceType: 'Bundle', type: 'collection', entry }, null, 2);
  expect(text.length).toBeGreaterThan(1_000_000);
  await openFile(page, 'bundle.json', text);
  await expect(verdict(page)).toHaveText(NO_ERROR);
  await expect(lineWith(page, 'Bundle')).toBeVisible();
  const form = formOf(page);
  // Found beforehand: looking for an element by its role is a long task of its own.
  const nextPage = await button(form, 'Next page').elementHandle();
  const probe = await page.evaluateHandle(() => {
    const scripts: { duration: number; sourceURL: string }[] = [];
    new PerformanceObserver((list) => {
      for (const frame of list.getEntries()) scripts.push(...frame.scripts.map((script) => script.toJSON()));
    }).observe({ type: 'long-animation-frame' });
    return scripts;
  });
  await nextPage?.click();
  await page.locator('[data-key="/entry#25"] button').first().click();
  await page.locator('textarea[aria-label="Family name"]').click();
  await page.keyboard.type(' typed at a brisk pace', { delay: 120 });
  await expect(lineWith(page, 'brisk pace')).toBeVisible();
  const long = (await probe.jsonValue()).filter(({ duration }) => duration > 50);
  await expect(box(form, 'Family name')).toHaveValue('Example typed at a brisk pace');
  const [monaco, own] = [true, false].map((isMonaco) =>
    long.filter(({ sourceURL }) => sourceURL.includes('/text-editor-') === isMonaco).map(({ duration }) => duration),
  );
  const figure = `${own.join(', ') || 'none'}; started by Monaco: ${monaco.join(', ') || 'none'}`;
  report(`Calque's tasks over 50 ms in the form of a 1 MB Bundle: ${figure}`, 'none of Calque’s', own.length === 0);
  expect(own).toEqual([]);
});
