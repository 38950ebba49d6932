import { expect, test } from '@playwright/test';
import { writeFile } from 'node:fs/promises';
import { median, report } from '../../src/bench/measure.ts';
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
  const measure = async (start: () => Promise<void>) => {
    const began = performance.now();
    await start();
    await page.getByRole('progressbar').first().waitFor({ state: 'attached' });
    await page.waitForFunction(() => !document.querySelector('[role=progressbar]'), null, { timeout: 300_000 });
    await expect(chart).toBeVisible();
    return Math.round(performance.now() - began);
  };

  const picker = page.locator('input[type=file]:not([webkitdirectory])');
  await picker.waitFor({ state: 'attached' });
  const cold = await measure(() => picker.setInputFiles(paths));
  console.log(`       ${VISITS} visits, from a cold start and the CSV files to the fitted chart: ${cold} ms`);
  await expect(page.getByText('1,000,000 rows')).toHaveCount(2);
  const times: number[] = [];
  for (let run = 0; run < 3; run++)
    times.push(await measure(() => page.getByRole('button', { name: 'Compute' }).click()));
  const time = median(times);
  report(`${VISITS} visits, the probe on the loaded tables: ${time} ms`, `under ${TARGET_MS} ms`, time < TARGET_MS);
  expect(time).toBeLessThan(TARGET_MS);
});
