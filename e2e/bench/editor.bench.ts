import { expect, test, type Page } from '@playwright/test';
import { median, report } from '../../src/bench/measure.ts';
import { NO_ERROR, openFile, select, verdict } from '../support/editor.ts';

const WARM_UP = 10;
const LONG_TASK_MS = 50;

const percentile95 = (values: number[]): number =>
  values.toSorted((left, right) => left - right)[Math.ceil(values.length * 0.95) - 1]!;

/**
 * Breaks and mends the value before the caret in turn, a key at a time. Each time runs from the key's event to the
 * moment when Monaco has added or removed the underline, and so includes its wait for a frame.
 */
async function timeEdits(page: Page, count: number): Promise<{ times: number[]; longTasks: number[] }> {
  const probe = await page.evaluateHandle(() => {
    const state = { pressedAt: 0, longTasks: [] as number[], next: Promise.resolve(0) };
    const isUnderlined = () => document.querySelector('.squiggly-error') !== null;
    new PerformanceObserver((list) =>
      state.longTasks.push(...list.getEntries().map(({ duration }) => duration)),
    ).observe({
      type: 'longtask',
    });
    const onKey = ({ timeStamp }: Event) => {
      const before = isUnderlined();
      state.next = new Promise((resolve) => {
        const observer = new MutationObserver(() => {
          if (isUnderlined() === before) return;
          observer.disconnect();
          resolve(performance.now() - timeStamp);
        });
        observer.observe(document.querySelector('.view-overlays')!, { childList: true, subtree: true });
      });
    };
    addEventListener('keydown', onKey, true);
    return state;
  });
  const times: number[] = [];
  for (let edit = 0; edit < WARM_UP + count; edit++) {
    if (edit === WARM_UP) await probe.evaluate((state) => void state.longTasks.splice(0));
    await page.keyboard.press(edit % 2 === 0 ? 'x' : 'Backspace');
    times.push(await probe.evaluate((state) => state.next));
    // A brisk typist's pace, which is not in step with the frames.
    await page.waitForTimeout(120 + (edit % 17));
  }
  return { times: times.slice(WARM_UP), longTasks: await probe.evaluate((state) => state.longTasks) };
}

async function placeCaretAfter(page: Page, text: string): Promise<void> {
  await expect(verdict(page)).toHaveText(NO_ERROR);
  await expect(page.getByRole('region', { name: 'Form' }).getByRole('button').first()).toBeVisible();
  await select(page, text);
  await page.keyboard.press('ArrowRight');
}

function reportTimes(subject: string, times: number[], target: number): void {
  const high = percentile95(times);
  const figure = `${subject}: 95th percentile ${high.toFixed(0)} ms, median ${median(times).toFixed(0)} ms`;
  report(figure, `${target} ms`, high <= target);
  expect.soft(high).toBeLessThanOrEqual(target);
}

test('edit to markers, on a full EDSClaimRSS with the form open', async ({ page }) => {
  await page.goto('./#/edit?profile=EDSClaimRSS&fill=all');
  await placeCaretAfter(page, '"created": "2');
  reportTimes('Edit to markers, full EDSClaimRSS', (await timeEdits(page, 100)).times, 50);
});

function megabyteBundle(): string {
  const fullUrl = (number: number) => `urn:uuid:00000000-0000-4000-8000-${String(number).padStart(12, '0')}`;
  const patient = { resourceType: 'Patient', name: [{ family: 'Example' }], birthDate: '1970-01-01' };
  const observation = (number: number) => ({
    resourceType: 'Observation',
    status: 'final',
    code: { coding: [{ system: 'http://loinc.org', code: '2345-7' }], text: 'Glucose' },
    subject: { reference: fullUrl(number - (number % 10)) },
    effectiveDateTime: '2024-03-01T08:00:00Z',
    valueQuantity: { value: 80 + (number % 40), unit: 'mg/dL', system: 'http://unitsofmeasure.org', code: 'mg/dL' },
  });
  const entry = Array.from({ length: 1_600 }, (_, number) => ({
    fullUrl: fullUrl(number),
    resource: number % 10 === 0 ? patient : observation(number),
  }));
  return JSON.stringify({ resourceType: 'Bundle', type: 'collection', entry }, null, 2);
}

test('edit to markers, on a 1 MB Bundle with the form open', async ({ page }) => {
  const bundle = megabyteBundle();
  expect(bundle.length).toBeGreaterThan(1_000_000);
  await openFile(page, 'bundle.json', bundle);
  await placeCaretAfter(page, '"birthDate": "1');
  const { times, longTasks } = await timeEdits(page, 40);
  reportTimes('Edit to markers, 1 MB Bundle', times, 300);
  const longest = longTasks.length > 0 ? `, the longest ${Math.max(...longTasks)} ms` : '';
  report(
    `Main-thread tasks over ${LONG_TASK_MS} ms, Monaco's included: ${longTasks.length}${longest}`,
    'none',
    !longest,
  );
  expect(longTasks).toEqual([]);
});
