import { expect, test, type Page } from '@playwright/test';
import { expectAccessible } from './support/axe.ts';
import { startLoopback, type Loopback } from './support/loopback.ts';
import { clinicPackage, packageArchive } from './support/package-archive.ts';

const fileInput = (page: Page) => page.locator('input[type=file]').first();
const packageLink = (page: Page, id: string) => page.getByRole('link', { name: id });

test('a picked package is listed, found without accents, kept, shared between tabs, and removed with undo', async ({
  page,
  context,
}) => {
  const other = await context.newPage();
  await other.goto('./#/packages');
  await expect(other.getByText('No package added yet')).toBeVisible();
  await page.bringToFront();
  await page.goto('./');
  await expect(page.getByRole('heading', { name: 'Bundled guides' })).toBeVisible();
  await expectAccessible(page);
  await fileInput(page).setInputFiles(clinicPackage());
  await expect(page.getByRole('heading', { name: 'Example Clinic', level: 1 })).toBeVisible();
  await expect(packageLink(other, 'example.clinic#1.0.0')).toBeVisible();

  await page.reload();
  await expect(page.getByRole('link', { name: 'Patient hébergé' })).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press('Control+k');
  const search = page.getByRole('dialog').getByRole('combobox');
  await search.fill('patient heberge');
  await expect(page.getByRole('option').first()).toContainText('clinic-patient');
  await search.fill('ECRITE bracelet');
  await expect(page.getByRole('option')).toContainText(['Patient.birthDate']);
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  await page.getByRole('button', { name: 'Remove' }).click();
  await expect(other.getByText('No package added yet')).toBeVisible();
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(packageLink(page, 'example.clinic#1.0.0')).toBeVisible();
  await expectAccessible(page);
});

test('a bad package or file is named, the rest loads, and markup stays text', async ({ page }) => {
  const title = '<b>Bold</b> guide';
  const valueSet = { resourceType: 'ValueSet', id: 'wards', url: 'http://example.org/wards', status: 'draft' };
  await page.goto('./#/packages');
  await fileInput(page).setInputFiles([
    { ...clinicPackage({ name: 'example.next', fhirVersions: ['5.0.0'] }), name: 'next.tgz' },
    packageArchive(
      { name: 'example.mixed', version: '1.0.0', title },
      { 'good.json': valueSet, 'cut.json': '{"resourceType":' },
    ),
  ]);
  await expect(page.getByRole('alert')).toContainText(/example\.next#1\.0\.0.*R5/);
  await packageLink(page, 'example.mixed#1.0.0').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
  await expect(page.getByRole('note')).toContainText('cut.json');
  await expect(page.getByRole('link', { name: 'wards' })).toBeVisible();
});

test("the site's own packages are there for every visitor, and cannot be removed", async ({ page, context }) => {
  const contents = { manifest: { name: 'example.site', version: '1.0.0' }, resources: [], examples: [], problems: [] };
  await context.route('**/site-packages/index.json', (route) =>
    route.fulfill({ json: { version: 1, packages: ['site.json'] } }),
  );
  await context.route('**/site-packages/site.json', (route) => route.fulfill({ json: contents }));
  await page.goto('./#/packages');
  const row = page.getByRole('listitem').filter({ hasText: 'example.site#1.0.0' });
  await expect(row).toContainText('Provided by this site');
  await expect(row.getByRole('button')).toHaveCount(0);
});

test.describe('with a registry', () => {
  const dependencies = { 'example.base': '2.0.0' };
  const replies: Record<string, string | Buffer> = {
    '/catalog?name=clinic': JSON.stringify([{ Name: 'example.clinic', Description: 'For tests', FhirVersion: 'R4' }]),
    '/example.clinic': JSON.stringify({ versions: { '1.0.0': {}, '1.1.0': {} }, 'dist-tags': { latest: '1.1.0' } }),
    '/example.clinic/1.0.0': clinicPackage({ dependencies }).buffer,
    '/example.base/2.0.0': clinicPackage({ name: 'example.base', version: '2.0.0' }).buffer,
  };
  let registry: Loopback;
  let requests: string[];

  test.beforeEach(async ({ page }) => {
    requests = [];
    registry = await startLoopback(({ url = '' }, response) => {
      requests.push(url);
      if (url.startsWith('/example.endless')) response.write('…');
      else response.writeHead(url in replies ? 200 : 404).end(replies[url]);
    });
    await page.goto('./#/settings');
    await page.getByLabel('Package registry').fill(registry.url);
    await expectAccessible(page);
    await page.getByRole('link', { name: 'Packages' }).click();
    await expect(page.getByText(`Searching contacts ${new URL(registry.url).host}.`)).toBeVisible();
  });
  test.afterEach(() => registry.stop());

  test('a searched package comes in the chosen version, with its dependency', async ({ page }) => {
    await page.getByLabel('Package name').fill('clinic');
    await page.keyboard.press('Enter');
    await page.getByRole('button', { name: 'example.clinic For tests' }).click();
    await page.getByRole('button', { name: /1\.1\.0.*latest/ }).click();
    await page.getByRole('option', { name: '1.0.0' }).click();
    await expectAccessible(page);
    await page.getByRole('dialog').getByRole('button', { name: 'Add' }).click();
    await expect(packageLink(page, 'example.clinic#1.0.0')).toBeVisible();
    await expect(packageLink(page, 'example.base#2.0.0')).toBeVisible();
    expect(requests).toEqual(Object.keys(replies));
  });

  test('one click adds a missing dependency, and nothing is asked before it', async ({ page }) => {
    await fileInput(page).setInputFiles(clinicPackage({ dependencies }));
    await packageLink(page, 'example.clinic#1.0.0').click();
    await expect(page.getByRole('note')).toContainText('1 missing dependency');
    expect(requests).toEqual([]);
    await page.getByRole('button', { name: 'Add example.base#2.0.0' }).click();
    await expect(packageLink(page, 'example.base#2.0.0')).toBeVisible();
    await expect(page.getByRole('note')).toHaveCount(0);
  });

  test('a download can be cancelled, and an unknown package is named', async ({ page }) => {
    await page.getByLabel('Package name').fill('example.endless#1.0.0');
    await page.keyboard.press('Enter');
    const progress = page.getByRole('progressbar', { name: /Downloading example\.endless/ });
    await expect(progress).toBeVisible();
    await page.getByRole('button', { name: 'Cancel' }).click();
    await expect(progress).toBeHidden();

    await page.getByLabel('Package name').fill('example.unknown#1.0.0');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('alert')).toContainText('example.unknown#1.0.0 could not be added');
  });
});
