import { expect, test, type Locator, type Page } from '@playwright/test';
import { expectAccessible } from './support/axe.ts';
import { exported, goToLine, lineWith, NO_ERROR, openFile, problems, verdict } from './support/editor.ts';
import { act, box, button, formOf, group, instanceOf, pick, picker, textOf } from './support/form.ts';
import { startLoopback } from './support/loopback.ts';

async function open(page: Page, content: object | string, name = 'instance.json'): Promise<Locator> {
  await openFile(page, name, content);
  return formOf(page);
}
const patient = (rest: object): object => ({ resourceType: 'Patient', ...rest });

test('fast typing loses nothing, in any field, even on a slow machine', async ({ page }) => {
  const form = await open(page, patient({ name: [{ family: 'Fictive', given: ['A', 'B'] }] }));
  const words = 'Portez ce vieux whisky au juge blond qui fume, "0123456789" \\ é';
  await box(form, 'Family name').selectText();
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: 2 });
  await page.keyboard.type(words);
  await box(form, 'Given name 1').focus();
  // Emptying the first given name takes it out of the text; the keys that follow must not reach the second.
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('Backspace');
  await page.keyboard.type('Camle', { delay: 40 });
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('il');
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: 1 });
  await expect(lineWith(page, '"Camille"')).toBeVisible();
  expect(await instanceOf(page)).toEqual(patient({ name: [{ family: words, given: ['Camille', 'B'] }] }));
});

test('the form and the text follow each other, on one undo stack', async ({ page }) => {
  const start =
    '{"resourceType": "Observation", "x-own": 1.0,\n"valueQuantity": {"value": 1.50},\n"status": "final"}\n';
  const form = await open(page, start);
  await expect(box(form, 'Value')).toHaveValue('1.50');
  await box(form, 'Value').fill('2,50');
  await expect(lineWith(page, '{"value": 2.50}')).toBeVisible();
  await goToLine(page, 'valueQuantity');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('1');
  await expect(box(form, 'Value')).toHaveValue('2.501');
  await box(form, 'Value').press('ControlOrMeta+z');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(box(form, 'Value')).toHaveValue('1.50');
  expect(await textOf(page)).toBe(start);
});

test('a text that does not parse pauses the form, which says why', async ({ page }) => {
  const form = await open(page, patient({ name: [{ family: 'Fictive' }], active: true }));
  await goToLine(page, '"active"');
  await page.keyboard.type(',');
  await expect(form.getByRole('note')).toContainText('comma');
  await expect(box(form, 'Family name')).toBeDisabled();
  await button(form, 'Fix it').click();
  await expect(box(form, 'Family name')).toBeEnabled();
});

test('an XML draft is edited in place', async ({ page }) => {
  const xml =
    '<Observation xmlns="http://hl7.org/fhir"><valueQuantity><value value="1.50"/></valueQuantity></Observation>';
  const form = await open(page, xml, 'instance.xml');
  await expect(box(form, 'Value')).toHaveValue('1.50');
  await box(form, 'Value').fill('2.50');
  await expect(lineWith(page, '"2.50"')).toBeVisible();
  expect(await exported(page, 'XML')).toBe(xml.replace('1.50', '2.50'));
});

test('repeats are added, moved and removed; a value can be declared absent', async ({ page }) => {
  const form = await open(page, patient({ name: [{ given: ['A', 'B'] }], birthDate: '1990' }));
  await button(form, 'Add: Given name').click();
  await expect(box(form, 'Given name 3')).toBeFocused();
  await page.keyboard.type('C');
  await act(form, 'Given name 3', 'Move up');
  await expect(box(form, 'Given name 2')).toHaveValue('C');
  await act(form, 'Given name 1', 'Remove');
  await act(form, 'Birth date', 'No value: say why');
  await pick(picker(form, 'Birth date (why it is absent)'), 'masked');
  await expect(picker(form, 'Birth date (why it is absent)')).toContainText('Masked');
  const extension = [{ url: 'http://hl7.org/fhir/StructureDefinition/data-absent-reason', valueCode: 'masked' }];
  expect(await instanceOf(page)).toEqual(patient({ name: [{ given: ['C', 'B'] }], _birthDate: { extension } }));
});

test('a file is attached, a contained resource referred to, and an extension found', async ({ page }) => {
  const form = await open(page, patient({}));
  const add = button(form, 'Add a field');
  await pick(add, 'photo');
  await form
    .locator('input[type=file]')
    .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('abc') });
  await pick(add, 'contained');
  await pick(picker(form, 'Contained resource'), 'Organization');
  await pick(button(form, 'Add a field to Contained resource'), 'name');
  await box(group(form, 'Contained resource'), 'Name').fill('Clinique Fictive');
  await pick(add, 'managing');
  await pick(picker(form, 'Managing organization'), 'organization-1');
  await pick(add, 'birthplace');
  await box(form, 'City').fill('Nantes');
  await expect(verdict(page)).toHaveText(NO_ERROR);
  await expect(lineWith(page, 'Nantes')).toBeVisible();
  expect(await instanceOf(page)).toEqual(
    patient({
      contained: [{ resourceType: 'Organization', id: 'organization-1', name: 'Clinique Fictive' }],
      extension: [
        { url: 'http://hl7.org/fhir/StructureDefinition/patient-birthPlace', valueAddress: { city: 'Nantes' } },
      ],
      photo: [{ contentType: 'text/plain', data: 'YWJj', size: 3, title: 'a.txt' }],
      managingOrganization: { reference: '#organization-1' },
    }),
  );
});

test('an error stands at its field, which a problem brings into view from any page', async ({ page }) => {
  const entry = Array.from({ length: 50 }, (_, at) => ({
    fullUrl: `https://calque.test/Patient/${at}`,
    resource: patient({ id: `${at}`, birthDate: at === 42 ? '1990-02-30' : '1990' }),
  }));
  const form = await open(page, { resourceType: 'Bundle', type: 'collection', entry });
  await expect(form).toContainText('1 error on other pages');
  await problems(page).filter({ hasText: '1990-02-30' }).getByRole('button').first().click();
  const date = box(group(form, 'Entry 43'), 'Birth date');
  await expect(date).toBeInViewport();
  await expect(date).toHaveAccessibleDescription(/1990-02-30/);
  await date.fill('1990-02-28');
  await expect(verdict(page)).toHaveText(NO_ERROR);
});

test('a terminology server adds pages of codes after the local ones, and its failure is told', async ({ page }) => {
  const filters: (string | null)[] = [];
  const server = await startLoopback((request, response) => {
    const { pathname, searchParams } = new URL(request.url ?? '', 'http://127.0.0.1');
    const [filter, offset] = [searchParams.get('filter'), Number(searchParams.get('offset'))];
    if (!pathname.endsWith('$expand') || filter === 'down') return void response.writeHead(503).end();
    filters.push(filter);
    const contains = Array.from({ length: Math.min(50, 60 - offset) }, (_, at) => ({
      system: 'http://loinc.org',
      code: `${offset + at}-0`,
      display: `Served test ${offset + at}`,
    }));
    response.end(JSON.stringify({ resourceType: 'ValueSet', expansion: { total: 60, contains } }));
  });
  try {
    const settings = JSON.stringify({ version: 1, terminologyUrl: server.url });
    await page.addInitScript((stored) => localStorage.setItem('calque.settings', stored), settings);
    const form = await open(page, { resourceType: 'Observation', status: 'final' });
    const dialog = page.getByRole('dialog');
    await picker(form, 'Code').click();
    await dialog.getByRole('combobox').fill('served');
    await dialog.getByRole('option', { name: 'Show more' }).click();
    await expectAccessible(page);
    await dialog.getByRole('option', { name: 'Served test 55' }).click();
    await expect(picker(form, 'Code')).toContainText('55-0');
    expect(filters.filter((filter) => filter === 'served')).toHaveLength(2);
    await picker(form, 'Code').click();
    await dialog.getByRole('combobox').fill('down');
    await expect(dialog.getByRole('status')).toContainText('503');
  } finally {
    server.stop();
  }
});

test('the form is found where it was left, after a look at another page', async ({ page }) => {
  await page.goto('#/edit?profile=Patient&fill=all');
  const last = button(formOf(page), 'Add a field');
  await last.click();
  await page.keyboard.press('Escape');
  await page.getByRole('link', { name: 'Packages' }).click();
  await expect(formOf(page)).toBeHidden();
  await page.goBack();
  await expect(last).toBeInViewport();
});
