import { expect, test, type Page } from '@playwright/test';
import type { ServerResponse } from 'node:http';
import { lineWith, openFile, pageAlert, problems, select, verdict } from './support/editor.ts';
import { startLoopback } from './support/loopback.ts';
import { clinicPackage, packageArchive } from './support/package-archive.ts';

const PROFILE = 'http://example.org/odd/StructureDefinition/odd';
const patient = (family: string) => ({ resourceType: 'Patient', meta: { profile: [PROFILE] }, name: [{ family }] });

/** Adds a Patient profile that says something of the family name. */
async function addProfile(page: Page, family: object, name = 'Odd'): Promise<void> {
  const profile = {
    resourceType: 'StructureDefinition',
    id: 'odd',
    url: PROFILE,
    name,
    status: 'draft',
    kind: 'resource',
    abstract: false,
    type: 'Patient',
    baseDefinition: 'http://hl7.org/fhir/StructureDefinition/Patient',
    derivation: 'constraint',
    differential: { element: [{ id: 'Patient.name.family', path: 'Patient.name.family', ...family }] },
  };
  await page.goto('./#/packages');
  const archive = packageArchive({ name: 'example.odd', version: '1.0.0' }, { 'odd.json': profile });
  await page.locator('input[type=file]').first().setInputFiles(archive);
  await expect(page.getByRole('link', { name: 'example.odd#1.0.0' })).toBeVisible();
}

async function setAddress(page: Page, label: string, url: string): Promise<void> {
  await page.goto('./#/settings');
  await page.getByRole('textbox', { name: label }).fill(url);
  await page.keyboard.press('Tab');
}

test('a runaway invariant is stopped, and the editor lives on', async ({ page }) => {
  const expression = "$this.matches('^(a+)+$')";
  await addProfile(page, { constraint: [{ key: 'odd-1', severity: 'error', human: 'Only a', expression }] });
  await openFile(page, 'a.json', patient(`${'a'.repeat(48)}!`));
  await expect(pageAlert(page)).toContainText('took too long and was stopped', { timeout: 40_000 });
  await expect(verdict(page)).toHaveText('Not checked');

  await select(page, '!');
  await page.keyboard.press('Delete');
  await expect(verdict(page)).toHaveText('Valid');
  await expect(page.getByRole('button', { name: 'Profile Odd' })).toBeVisible();
});

test('a crashed engine starts again at the next edit', async ({ page }) => {
  await page.goto('./#/edit?profile=Patient-uv-ips');
  await expect(verdict(page)).toHaveText('Valid');
  const worker = page.workers().find((started) => started.url().includes('engine.worker'))!;
  await Promise.all([
    worker.waitForEvent('close'),
    worker.evaluate(() => void setTimeout(() => reportError(new Error('Crash')), 50)),
  ]);
  await select(page, '1970');
  await page.keyboard.insertText('x');
  await expect(verdict(page)).toHaveText('1 error');
});

test('markup in a profile or a draft stays text', async ({ page }) => {
  const markup = '<img src=x> ![a](x.png) [link](http://example.org/)';
  const constraint = [{ key: 'odd-1', severity: 'error', human: markup, expression: 'false' }];
  await addProfile(page, { short: markup, constraint }, '<b>Odd</b>');
  await openFile(page, '<i>a.json', patient('Exemple'));
  await expect(problems(page)).toContainText([markup]);
  await lineWith(page, '"family"').getByText('"family"').hover();
  const hover = page.locator('.monaco-hover:visible');
  await expect(hover).toContainText(markup);
  await expect(hover.locator('.markdown-hover a')).toHaveText(['Open the row in <b>Odd</b>']);
  await expect(page.locator('main').locator('img, b, i')).toHaveCount(0);
});

test('a terminology server settles codes after the local result, and is sent nothing else', async ({ page }) => {
  const requests: string[] = [];
  const { promise: isReleased, resolve: release } = deferred();
  const reply = (url: string, response: ServerResponse) => {
    const parameter = [{ name: 'result', valueBoolean: url.includes('code=38341003') }];
    response.setHeader('Content-Type', 'application/fhir+json');
    response.end(JSON.stringify({ resourceType: 'Parameters', parameter }));
  };
  const server = await startLoopback(({ url = '' }, response) => {
    requests.push(url);
    void isReleased.then(() => reply(url, response));
  });
  try {
    await setAddress(page, 'Terminology server', server.url);
    const code = { coding: [{ system: 'http://snomed.info/sct', code: '38341003' }] };
    await openFile(page, 'a.json', { resourceType: 'Basic', code, subject: { display: 'Secret' } });
    await expect(page.getByText('Asking the terminology server…')).toBeVisible();
    await expect(verdict(page)).toHaveText('No error · 1 not checked');
    release();
    await expect(verdict(page)).toHaveText('Valid');

    await select(page, '38341003');
    await page.keyboard.insertText('22298006');
    await expect(problems(page)).toContainText(['22298006']);
    await expect(verdict(page)).toHaveText('1 error');
    await page.keyboard.press('ControlOrMeta+z');
    await expect(verdict(page)).toHaveText('Valid');
    expect(requests.filter((url) => url.includes('38341003'))).toHaveLength(1);
    expect(requests.join()).not.toContain('Secret');
  } finally {
    server.stop();
  }
});

function deferred(): { promise: Promise<void>; resolve: () => void } {
  let resolve = (): void => undefined;
  const promise = new Promise<void>((settle) => (resolve = settle));
  return { promise, resolve };
}

test('one click adds the package of a missing profile, and the draft is checked again', async ({ page }) => {
  const registry = await startLoopback(({ url }, response) =>
    response.writeHead(url === '/example.clinic/1.0.0' ? 200 : 404).end(clinicPackage().buffer),
  );
  try {
    await setAddress(page, 'Package registry', registry.url);
    const profile = {
      url: 'http://example.org/clinic/StructureDefinition/clinic-patient',
      packageId: 'example.clinic#1.0.0',
    };
    const drafts = [{ name: 'Guest', profile, text: '{ "resourceType": "Patient" }' }];
    await openFile(page, 'workspace.json', { format: 'calque-workspace', version: 1, drafts });
    await page.getByRole('link', { name: 'Guest' }).click();
    await expect(verdict(page)).toHaveText('No error · 1 not checked');
    await problems(page).getByRole('button', { name: 'Add example.clinic#1.0.0' }).click();
    await expect(problems(page)).toContainText(['birthDate']);
  } finally {
    registry.stop();
  }
});
