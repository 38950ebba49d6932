import { expect, test, type Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { expectAccessible } from './support/axe.ts';
import { startLoopback } from './support/loopback.ts';
import { clinicPackage, packageArchive } from './support/package-archive.ts';
import { FIRST_TABLE_BYTES, firstTableFiles, row, rows } from './support/profile.ts';

const details = (page: Page) => page.getByRole('complementary', { name: 'Details of the element' });

async function addPackage(page: Page, archive: ReturnType<typeof packageArchive>): Promise<void> {
  await page.goto('./#/');
  await page.locator('input[type=file]').first().setInputFiles(archive);
  await page.waitForURL(/#\/guide\//);
}

test('the first table takes at most 400 KB, without Monaco or fhirpath', async ({ page }) => {
  const files = await firstTableFiles(page);
  expect(files.filter(({ url }) => url.includes('/definitions/structure/'))).not.toEqual([]);
  expect(files.reduce((sum, { bytes }) => sum + bytes, 0)).toBeLessThanOrEqual(FIRST_TABLE_BYTES);
  const heavy = files.filter(({ text }) =>
    /monaco-editor-background|FHIRPathParser|EntireExpressionContext/.test(text),
  );
  expect(heavy.map(({ url }) => url)).toEqual([]);
});

test('a profile is read in each view and language, and Back returns', async ({ page }) => {
  await page.goto('./#/profile/EDSClaimRSS?view=snapshot');
  await expect(rows(page)).toHaveCount(233);
  await expect(page.getByText('Calque’s restatement of')).toBeVisible();
  await expect(page.getByText(/defects? in the published profile/)).toBeVisible();
  await page.getByRole('radio', { name: 'Differential' }).check();
  await expect(row(page, 'Claim.meta')).toHaveCount(0);
  await expectAccessible(page);
  await page.goBack();
  await page.getByRole('button', { name: 'Français' }).click();
  await expect(row(page, 'Claim.meta')).toContainText('Métadonnées');
  await page.getByRole('searchbox', { name: 'Filtrer les éléments' }).fill('metadonnees');
  await expect(rows(page)).toHaveCount(2);
  await row(page, 'Claim.meta').click();
  await expect(page.locator('[data-aspect=definition] [lang=en]')).toContainText('The metadata');
});

test('the keyboard moves, unfolds and selects, and the address brings it all back', async ({ page }) => {
  await page.goto('./#/profile/Patient');
  await row(page, 'Patient.name').focus();
  await page.keyboard.press('ArrowRight');
  await expect(row(page, 'Patient.name.id')).toBeVisible();
  for (const key of ['ArrowRight', 'ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expect(details(page).getByRole('heading')).toHaveText('Patient.name.use');
  await page.keyboard.press('ArrowDown');
  await expect(details(page).getByRole('heading')).toHaveText('Patient.name.text');
  await page.reload();
  await expect(row(page, 'Patient.name.text')).toHaveAttribute('aria-selected', 'true');
  await expect(row(page, 'Patient.name.text')).toBeInViewport();
  await expectAccessible(page);
  await details(page).getByRole('button', { name: 'Close' }).click();
  for (const key of ['ArrowLeft', 'ArrowLeft']) await page.keyboard.press(key);
  await expect(row(page, 'Patient.name')).toHaveAttribute('aria-expanded', 'false');
  await page.getByRole('button', { name: 'Collapse all' }).click();
  await expect(row(page, 'Patient.contact.name')).toHaveCount(0);
});

test('a canonical URL opens an imported profile, whose values lead to the ancestor that set them', async ({ page }) => {
  await addPackage(page, clinicPackage());
  const canonical = encodeURIComponent('http://example.org/clinic/StructureDefinition/clinic-patient|1.0.0');
  await page.goto(`./#/profile/${canonical}`);
  await row(page, 'Patient.birthDate').getByText('Birthday on the wristband').click();
  const cardinality = details(page).locator('[data-aspect=cardinality]');
  await expect(cardinality).toContainText(/set here.*1\.\.1.*Patient.*Before.*0\.\.1/);
  await page.reload();
  await cardinality.getByRole('link', { name: 'Patient' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Patient');
  await expect(row(page, 'Patient.birthDate')).toHaveAttribute('aria-selected', 'true');
  await page.goBack();
  await details(page).getByRole('button', { name: 'Close' }).click();
  await expect(page.getByRole('link', { name: 'New instance' })).toHaveAttribute(
    'href',
    /^#\/edit\?profile=.*clinic-patient/,
  );
  await page.getByRole('complementary').getByRole('link', { name: 'sample' }).click();
  await expect(page.getByText('1980-01-01').first()).toBeVisible();
});

test('the other tabs lead to a value set, then to its code system', async ({ page }) => {
  // axe reads six long pages.
  test.slow();
  await page.goto('./#/profile/ror-task');
  for (const [tab, text] of [
    ['Descriptions', 'Cardinality'],
    ['Constraints', 'inv-1'],
    ['Mappings', 'Maps to'],
    ['JSON', '"differential"'],
    ['Bindings', 'Task.status'],
  ]) {
    await page.getByRole('tab', { name: tab }).click();
    await expect(page.getByRole('tabpanel')).toContainText(text);
    await expectAccessible(page);
  }
  await page.getByRole('link', { name: 'TaskStatus', exact: true }).click();
  await page.getByRole('searchbox', { name: 'Search the codes' }).fill('hold');
  await expect(page.getByRole('tabpanel').getByRole('status')).toHaveText('1 code');
  await expectAccessible(page);
  await page.getByRole('listitem').getByRole('link', { name: 'TaskStatus' }).click();
  await expect(page).toHaveURL(/#\/code-system\/task-status/);
  await expect(page.getByRole('tabpanel').getByRole('status')).toHaveText('12 codes');
});

test('exports are downloaded, and print keeps the table without the tools', async ({ page }) => {
  await page.goto('./#/profile/ror-task?view=snapshot');
  for (const [format, start] of [
    ['CSV', '\uFEFFId,Path,'],
    ['Excel', 'PK'],
    ['Schematron', '<?xml'],
  ]) {
    await page.getByRole('button', { name: 'Export' }).click();
    const download = page.waitForEvent('download');
    await page.getByRole('menuitem', { name: format }).click();
    expect(readFileSync(await (await download).path(), 'utf8').slice(0, start.length)).toBe(start);
  }
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('button', { name: 'Export' })).toBeHidden();
  await expect(rows(page).last()).toBeVisible();
});

test('a missing target is added in one click', async ({ page }) => {
  const url = 'https://hl7.fr/ig/fhir/core/StructureDefinition/fr-core-patient';
  const definition = {
    resourceType: 'StructureDefinition',
    id: 'fr-core-patient',
    url,
    name: 'StandIn',
    type: 'Patient',
  };
  const { buffer } = packageArchive({ name: 'hl7.fhir.fr.core', version: '2.1.0' }, { 'patient.json': definition });
  const registry = await startLoopback((request, response) =>
    response.writeHead(request.url === '/hl7.fhir.fr.core/2.1.0' ? 200 : 404).end(buffer),
  );
  try {
    await page.goto('./#/settings');
    await page.getByLabel('Package registry').fill(registry.url);
    await page.getByRole('link', { name: 'Packages' }).click();
    await expect(page.getByText(`Searching contacts ${new URL(registry.url).host}.`)).toBeVisible();
    await page.goto('./#/profile/preadmission-coverage-fr');
    const beneficiary = row(page, 'Coverage.beneficiary');
    await expect(beneficiary).toContainText('Reference(Patient)');
    await beneficiary.getByRole('button', { name: 'Add hl7.fhir.fr.core#2.1.0' }).click();
    await expect(beneficiary).toContainText('Reference(StandIn)');
  } finally {
    registry.stop();
  }
});

test('a description shows text and links only, and a profile without its parent says so', async ({ page }) => {
  const description =
    '**Bold** [a](javascript:alert(1)) [b](notes.html) [c](StructureDefinition-Task.html) ![d](e.png) ' +
    '<img src=x onerror=alert(1)><script>alert(1)</script><style>h1{display:none}</style><input>';
  const orphan = {
    ...{
      resourceType: 'StructureDefinition',
      id: 'orphan',
      url: 'urn:test:orphan',
      name: '<i>Orphan</i>',
      description,
    },
    ...{ kind: 'resource', type: 'Patient', derivation: 'constraint', baseDefinition: 'urn:test:gone' },
    differential: { element: [{ path: 'Patient' }] },
  };
  const manifest = { name: 'example.orphan', version: '1.0.0', url: 'https://example.org/ig' };
  await addPackage(
    page,
    packageArchive({ ...manifest, dependencies: { 'example.base': '2.0.0' } }, { 'a.json': orphan }),
  );
  await page.goto('./#/profile/orphan');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('<i>Orphan</i>');
  await expect(page.getByRole('alert').filter({ hasText: 'cannot be shown' })).toContainText('urn:test:gone');
  await expect(page.getByRole('button', { name: 'Add example.base#2.0.0' })).toBeVisible();
  const paragraph = page.locator('p:has(strong)');
  await expect(paragraph).toContainText('Bold');
  expect(
    await paragraph.locator('*').evaluateAll((all) => all.map((one) => one.getAttribute('href') ?? one.tagName)),
  ).toEqual([
    'STRONG',
    'https://example.org/ig/notes.html',
    '#/profile/Task?package=example.orphan%231.0.0',
    'https://example.org/ig/e.png',
  ]);
});

test('a phone shows the table and the details without scrolling sideways', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 720 });
  await page.goto('./#/profile/DMEncounter?lang=fr&element=Encounter.subject');
  await expect(page.locator('[data-aspect=type]')).toBeAttached();
  await expect(row(page, 'Encounter.subject')).toBeInViewport();
  expect(await page.getByRole('main').evaluate((main) => main.scrollWidth - main.clientWidth)).toBe(0);
  await expectAccessible(page);
});

test('the tabs follow the arrow keys, Home and End', async ({ page }) => {
  await page.goto('./#/profile/DMEncounter');
  await page.getByRole('tab', { name: 'Elements' }).focus();
  for (const [key, name] of [
    ['ArrowRight', 'Descriptions'],
    ['End', 'JSON'],
    ['ArrowRight', 'Elements'],
    ['ArrowLeft', 'JSON'],
    ['Home', 'Elements'],
  ]) {
    await page.keyboard.press(key);
    await expect(page.getByRole('tab', { name, selected: true })).toBeFocused();
    await expect(page.getByRole('tabpanel', { name })).toBeVisible();
  }
});
