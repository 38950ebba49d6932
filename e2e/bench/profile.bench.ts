import { expect, test, type Locator, type Page } from '@playwright/test';
import { median, report } from '../../src/bench/measure.ts';
import { FIRST_TABLE_BYTES, firstTableFiles, rows } from '../support/profile.ts';

const SWITCHES = 11;
const SWITCH_MS = 100;
const DROPS = 5;
const DROP_MS = 1000;

function check(name: string, figure: number, target: number, unit: string): void {
  report(`${name}: ${Math.round(figure)} ${unit}`, `${target} ${unit}`, figure <= target);
  expect.soft(figure).toBeLessThanOrEqual(target);
}

/** From a click until the frame that shows the changed table has been drawn. */
const switchTime = (control: Locator): Promise<number> =>
  control.evaluate(async (element: HTMLElement) => {
    const changed = new Promise((resolve) =>
      new MutationObserver((_, observer) => resolve(observer.disconnect())).observe(
        document.querySelector('[role=treegrid] tbody')!,
        { childList: true, characterData: true, subtree: true },
      ),
    );
    const start = performance.now();
    element.click();
    await changed;
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return performance.now() - start;
  });

async function medianSwitch(away: Locator, back: Locator): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < SWITCHES; run++) {
    await switchTime(away);
    times.push(await switchTime(back));
  }
  return median(times);
}

test('bytes to the first table', async ({ page }) => {
  const bytes = (await firstTableFiles(page)).reduce((sum, file) => sum + file.bytes, 0);
  check('Cold link to the snapshot of ror-task, gzipped', bytes / 1000, FIRST_TABLE_BYTES / 1000, 'KB');
});

test('switching view and language', async ({ page }) => {
  await page.goto('./#/profile/EDSClaimRSS?view=snapshot');
  await expect(rows(page)).toHaveCount(233);
  await page.waitForLoadState('networkidle');
  const view = (name: string): Locator => page.getByRole('radio', { name });
  const language = (name: string): Locator => page.getByRole('button', { name });
  // From the view with the fewest rows, so that the most have to be made.
  check('EDSClaimRSS, to the snapshot', await medianSwitch(view('Must-support'), view('Snapshot')), SWITCH_MS, 'ms');
  check('EDSClaimRSS, language', await medianSwitch(language('Français'), language('English')), SWITCH_MS, 'ms');
});

/** Timed in the page: the archive is taken, its guide shows, and its first profile is opened at once. */
async function dropTime(page: Page, archive: string): Promise<number> {
  await page.goto('./#/');
  const input = page.locator('input[type=file]').first();
  await input.evaluate((element) => {
    let start = 0;
    let isOpened = false;
    element.addEventListener('change', () => (start = performance.now()), { capture: true });
    new MutationObserver((_, observer) => {
      const link = location.hash.startsWith('#/guide/')
        ? document.querySelector<HTMLElement>('main:not(:has(input[type=file])) a[href^="#/profile/"]')
        : null;
      if (link && !isOpened) link.click();
      isOpened ||= link !== null;
      if (!document.querySelector('[data-element-id]')) return;
      observer.disconnect();
      const finish = (): string => (document.documentElement.dataset.dropTime = String(performance.now() - start));
      requestAnimationFrame(() => setTimeout(finish));
    }).observe(document, { childList: true, subtree: true });
  });
  await page.waitForLoadState('networkidle');
  await input.setInputFiles(archive);
  return Number(await page.locator('html[data-drop-time]').getAttribute('data-drop-time'));
}

const { CALQUE_BENCH_PACKAGE: archive } = process.env;
if (archive) {
  test('from a package to its first table', async ({ browser }) => {
    const times: number[] = [];
    for (let run = 0; run < DROPS; run++) {
      const page = await browser.newPage();
      times.push(await dropTime(page, archive));
      await page.close();
    }
    check('From the archive to its first table', median(times), DROP_MS, 'ms');
  });
} else if (process.env.TEST_WORKER_INDEX === undefined) {
  console.log('To time the import of a package too, set CALQUE_BENCH_PACKAGE to the path of its archive.');
}
