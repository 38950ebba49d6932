import { expect, test } from '@playwright/test';
import { writeFile } from 'node:fs/promises';
import { report } from '../../src/bench/measure.ts';
import { omopDemo } from '../../src/warehouse/demo/omop-demo.ts';

const VISITS = 1_000_000;
const TARGET_MS = 10_000;

test('the visit probe on a million visits, each with its passage in a unit', async ({ page }, testInfo) => {
  const paths: string[] = [];
  for (const [name, text] of Object.entries(omopDemo(VISITS, false))) {
    await writeFile(testInfo.outputPath(name), text);
    paths.push(testInfo.outputPath(name));
  }
  await page.goto('./#/data');
  const chart = page.getByRole('img', { name: 'Completeness c(t)' });
  const measure = async (what: string, start: () => Promise<void>) => {
    const began = performance.now();
    await start();
    await page.getByRole('progressbar').first().waitFor({ state: 'attached' });
    await page.waitForFunction(() => !document.querySelector('[role=progressbar]'), null, { timeout: 300_000 });
    await expect(chart).toBeVisible();
    const elapsed = performance.now() - began;
    report(`${VISITS} visits, ${what}: ${elapsed.toFixed(0)} ms`, `under ${TARGET_MS} ms`, elapsed < TARGET_MS);
    expect.soft(elapsed).toBeLessThan(TARGET_MS);
  };

  const picker = page.locator('input[type=file]:not([webkitdirectory])');
  await picker.waitFor({ state: 'attached' });
  await measure('from choosing the CSV files to the fitted chart', () => picker.setInputFiles(paths));
  await expect(page.getByText('1,000,000 rows')).toHaveCount(2);
  await measure('the probe again, on the loaded tables', () => page.getByRole('button', { name: 'Compute' }).click());
});
