import { expect, test, type Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import { gzipSync } from 'node:zlib';
import { expectAccessible } from './support/axe.ts';
import { lineWith, problems } from './support/editor.ts';
import { startRelay } from './support/loopback.ts';

type Files = Record<string, string | Buffer>;

/** Drops files on the page, as from a file manager. */
async function drop(page: Page, files: Files) {
  const contents = Object.entries(files).map(([name, content]) => ({ name, bytes: [...Buffer.from(content)] }));
  const dataTransfer = await page.evaluateHandle((all) => {
    const transfer = new DataTransfer();
    for (const { name, bytes } of all) transfer.items.add(new File([new Uint8Array(bytes)], name));
    return transfer;
  }, contents);
  await page
    .getByRole('group', { name: 'Drop an extract here' })
    .or(page.getByRole('tabpanel'))
    .dispatchEvent('drop', { dataTransfer });
}

async function save(page: Page, menu: string | RegExp, item: string): Promise<Buffer> {
  await page.getByRole('button', { name: menu }).click();
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: item }).click();
  return readFile(await (await download).path());
}

/** As French Excel saves it. Nord starts in March 2020 and Sud in September. */
function frenchExport(): Files {
  const visits = ['visit_occurrence_id;care_site_id;visit_source_value;visit_start_datetime'];
  for (let month = 1; month <= 12; month++) {
    for (const site of [1, 2].filter((id) => month >= (id === 1 ? 3 : 9))) {
      visits.push(`${visits.length};${site};hospitalisés;15/${month}/2020 08:00`);
    }
  }
  const sites =
    'care_site_id;care_site_type_source_value;care_site_short_name\r\n1;Hôpital;<b>Nord</b>\r\n2;Hôpital;Sud\r\n';
  return {
    'visit_occurrence.csv': Buffer.from(`${visits.join('\r\n')}\r\n99;1;urgence;hier\r\n`, 'latin1'),
    'care_site.csv': Buffer.from(sites, 'latin1'),
  };
}

test('from dropped tables to the exported sites, and back', async ({ page, baseURL }) => {
  const outside: string[] = [];
  page
    .context()
    .on(
      'request',
      (request) => /^http/.test(request.url()) && !request.url().startsWith(baseURL!) && outside.push(request.url()),
    );
  await page.goto('./#/data');
  await drop(page, frenchExport());
  const summary = page.getByRole('status').filter({ hasText: 'sites' });
  await expect(summary).toHaveText('2 of 2 sites · 2 of 2 series', { timeout: 60_000 });
  await expectAccessible(page);

  await page.getByRole('button', { name: '1 bad line' }).click();
  await expect(page.getByRole('dialog')).toContainText('line 16: visit_start_datetime: “hier” is not a date');
  await page.keyboard.press('Escape');

  await page.getByRole('slider', { name: 'Start t₀' }).fill(`${2020 * 12 + 5}`);
  await expect(summary).toHaveText('1 of 2 sites · 1 of 2 series');
  expect(`${await save(page, 'Export', 'Sites kept')}`).toBe(
    '\ufeffcare_site_id,care_site_level,care_site_short_name,stay_type,t_0,c_0,error\n1,Hôpital,<b>Nord</b>,hospitalisés,2020-03,1.0,0.0\n',
  );
  expect(`${await save(page, 'Export', 'Report')}`).toMatch(/<svg[^]*<td>&lt;b&gt;Nord&lt;\/b&gt;<\/td>/);
  expect(`${await save(page, /Save the chart · Completeness/, 'SVG')}`).toContain('xmlns="http://www.w3.org/2000/svg"');
  expect(`${(await save(page, /Save the chart · Completeness/, 'PNG')).subarray(1, 4)}`).toBe('PNG');

  const predictor = await save(page, 'Export', 'Monthly predictor');
  await page.getByRole('button', { name: 'Close all files' }).click();
  await drop(page, { 'saved.csv': predictor });
  await expect(page.getByRole('row', { name: /Sud/ })).toContainText(/Sept? 2020/);
  expect(outside).toEqual([]);
});

test('from a dropped extract to an offending resource in the editor', async ({ page }) => {
  const patients = ['1980-01-01', 'hier', 'demain', undefined].map((birthDate, id) =>
    JSON.stringify({ resourceType: 'Patient', id: `p${id}`, birthDate }),
  );
  await page.goto('./#/data');
  await drop(page, { 'Patient.ndjson.gz': gzipSync(`${patients.join('\n')}\n{"resourceType":\n`) });
  await page.getByRole('button', { name: 'Check conformance' }).click({ timeout: 60_000 });
  await expect(page.getByRole('heading', { name: '4 resources checked' })).toBeVisible();
  await expect(page.getByRole('list', { name: '1 bad line' })).toContainText('Patient.ndjson.gz, line 5');
  await expect(page.locator('[data-element-id="Patient.birthDate"]')).toContainText('75%');

  await page.locator('summary', { hasText: '50% of Patient' }).click();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Patient/p2' }).click();
  await expect(page).toHaveURL(/#\/edit\?draft=/);
  await expect(lineWith(page, '"birthDate": "demain"')).toBeVisible();
  await expect(problems(page).first()).toContainText('demain');
  await page.goBack();
  await expect(page.getByRole('heading', { name: '4 resources checked' })).toBeVisible();
});

test('the demo shows everything in one click, and the profile page loads none of it', async ({ page }) => {
  const requested: string[] = [];
  page.context().on('request', (request) => requested.push(request.url()));
  await page.goto('./#/profile/DMEncounter?lang=fr');
  await expect(page.getByRole('treegrid')).toBeVisible();
  expect(requested.filter((url) => /DataPage|data\.worker|duckdb/.test(url))).toEqual([]);

  await page.getByRole('link', { name: 'Données', exact: true }).click();
  await page.getByRole('button', { name: 'Essayer la démo' }).click();
  await expect(page.getByRole('img', { name: 'Complétude c(t)' })).toBeVisible({ timeout: 60_000 });
  await page.getByRole('tab', { name: 'Conformité' }).click();
  await page.getByRole('button', { name: 'Suivre dans le temps', exact: true }).click({ timeout: 60_000 });
  await expect(page.getByRole('heading', { name: 'Ressources sans erreur' })).toBeVisible();
  await expect(page.getByText(/données générées/)).toBeVisible();
});

test('a check can be cancelled, and started again', async ({ page }) => {
  const lines = (count: number) => gzipSync('{"resourceType":"Patient","gender":"other"}\n'.repeat(count));
  await page.goto('./#/data');
  await drop(page, { 'Patient.ndjson.gz': lines(200_000) });
  await page.getByRole('button', { name: 'Check conformance' }).click({ timeout: 60_000 });
  await expect(page.getByRole('progressbar', { name: /Checking/ })).toHaveAttribute('aria-valuenow');
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByText('Ready to check')).toBeVisible();

  await drop(page, { 'Patient.ndjson.gz': lines(3) });
  await expect(page.getByText('3 resources found')).toBeVisible();
  await page.getByRole('button', { name: 'Check conformance' }).click();
  await expect(page.getByRole('heading', { name: '3 resources checked' })).toBeVisible();
});

test('an ambiguous date is put to the user', async ({ page }) => {
  await page.goto('./#/data');
  await drop(page, { 'saved.csv': 'care_site_id;date;c\n1;02/03/2020;0,5\n' });
  await expect(page.getByRole('tabpanel')).toContainText('saved.csv, line 2: No date in the file shows');
  await page.getByRole('button', { name: 'Day first' }).click();
  await expect(page.getByRole('row', { name: /Kept/ })).toContainText('Mar 2020');
});

test('a failed start of DuckDB is told, and the next try downloads it once', async ({ page, baseURL }) => {
  const wasm = { 'Content-Type': 'application/wasm' };
  const faults: ((response: ServerResponse, content: Buffer) => void)[] = [
    (response, content) => response.writeHead(200, wasm).write(content.subarray(0, 1e6), () => response.destroy()),
    (response) => response.writeHead(200, { 'Content-Type': 'text/html' }).end('<h1>Sign in</h1>'),
    (response) => response.writeHead(503).end(),
  ];
  let downloads = 0;
  const relay = await startRelay(baseURL, (path, content, response) =>
    path.endsWith('.wasm') && faults[downloads++] ? faults[downloads - 1](response, content) : response.end(content),
  );
  await page.goto(`${relay.url}#/data`);
  await drop(page, { 'care_site.csv': frenchExport()['care_site.csv'] });
  for (const attempt of faults.keys()) {
    await expect.poll(() => downloads).toBe(attempt + 1);
    await expect(page.getByRole('progressbar')).toBeHidden();
    await expect(page.getByText(/database engine could not start \(.+\)/)).toBeVisible();
    await page.getByRole('button', { name: 'Try again' }).click();
  }
  await expect(page.getByRole('heading', { name: 'Files 1' })).toBeVisible({ timeout: 60_000 });
  await expect(page.getByText(/could not start/)).toBeHidden();
  expect(downloads).toBe(faults.length + 1);
  relay.stop();
});

test.describe('with offline use', () => {
  test.use({ serviceWorkers: 'allow' });

  test('DuckDB is stored when it is first used, not on the first visit', async ({ page }) => {
    test.slow();
    const storedEngine = () =>
      page.evaluate(async () => {
        const stored = await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()));
        return stored.flat().filter(({ url }) => url.includes('duckdb')).length;
      });
    await page.goto('./#/settings');
    await expect(page.getByText('Works offline')).toBeVisible({ timeout: 150_000 });
    await page.getByRole('link', { name: 'Data', exact: true }).click();
    await expect(page.getByRole('button', { name: 'Try the demo' })).toBeVisible();
    expect(await storedEngine()).toBe(0);

    await page.reload();
    await drop(page, frenchExport());
    await expect(page.getByRole('img', { name: 'Completeness c(t)' })).toBeVisible({ timeout: 60_000 });
    // Its two scripts and its WebAssembly.
    await expect.poll(storedEngine).toBe(3);
  });
});
