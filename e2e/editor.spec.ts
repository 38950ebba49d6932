import { expect, test, type Page } from '@playwright/test';
import { expectAccessible } from './support/axe.ts';
import { exported, goToLine, lineWith, NO_ERROR, openFile, problems, select, verdict } from './support/editor.ts';

const IPS_PATIENT = 'http://hl7.org/fhir/uv/ips/StructureDefinition/Patient-uv-ips';

async function complete(page: Page, typed: string, label: string): Promise<void> {
  await page.keyboard.type(typed);
  await expect(page.locator('.suggest-widget.visible .monaco-list-row.focused .label-name')).toHaveText(label);
  await page.keyboard.press('Enter');
}

async function quickFix(page: Page, problem: string, title: RegExp): Promise<void> {
  await problems(page).filter({ hasText: problem }).first().getByRole('button').first().click();
  await page.keyboard.press('ControlOrMeta+.');
  await expect(page.locator('.action-widget .monaco-list-row.focused')).toHaveText(title);
  await page.keyboard.press('Enter');
  await expect(problems(page).filter({ hasText: problem })).toHaveCount(0);
}

test('completions and quick fixes alone lead from a blank start to a valid instance', async ({ page }) => {
  await page.goto('./#/edit');
  await page.getByRole('button', { name: 'New instance' }).click();
  await page.getByRole('radio', { name: 'Blank' }).check();
  await page.getByRole('searchbox').fill('patient ips');
  await expectAccessible(page);
  await page.getByRole('option', { name: 'Patient (IPS)' }).click();
  await expect(verdict(page)).toHaveText('2 errors');

  await goToLine(page, '"resourceType"');
  await page.keyboard.press('Enter');
  await complete(page, '"gende', 'gender');
  await complete(page, 'fem', 'female');
  await quickFix(page, 'Patient.name', /Add “name”/);
  await quickFix(page, 'Patient.birthDate', /Add “birthDate”/);
  await expect(verdict(page)).toHaveText('Valid');
  expect(JSON.parse(await exported(page, 'JSON'))).toMatchObject({ gender: 'female', name: [{}] });
});

test('half-typed JSON has a located syntax error, and the other problems stay', async ({ page }) => {
  await openFile(page, 'a.json', '{\n  "resourceType": "Patient",\n  "active": true,\n  "gender": "mal"\n}');
  await goToLine(page, '"active"');
  await page.keyboard.press('Backspace');
  await expect(problems(page)).toContainText([/comma.*line [34]/i, /“mal”.*line 4/]);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Switch to the dark theme' }).click();
  await expectAccessible(page);

  await problems(page).first().getByRole('button', { name: 'Fix', exact: true }).click();
  await page.getByRole('menuitem', { name: 'Insert the comma' }).click();
  await expect(verdict(page)).toHaveText('1 error');
  await problems(page).getByRole('button', { name: 'Fix', exact: true }).click();
  await page.getByRole('menuitem', { name: /code male/ }).click();
  await expect(verdict(page)).toHaveText('Valid');
});

test('a file as Word and Windows leave it is mended by "Fix all", in one undo step', async ({ page }) => {
  const text = `\r\n{\r\n // Essai\r\n "resourceType": "Patient",\r\n "birthDate": "18/12/2006",\r\n "name": [{ "family": \x93Lefèvre\x94 }],\r\n}`;
  await openFile(page, 'PATIENT.TXT', Buffer.from(text, 'latin1'));
  await expect(verdict(page)).toHaveText('4 errors');
  await expect(page.getByRole('tabpanel').getByRole('note')).toContainText('Windows-1252');
  await page.getByRole('button', { name: 'Fix all' }).click();
  await expect(verdict(page)).toHaveText('Valid');
  expect(JSON.parse(await exported(page, 'JSON'))).toMatchObject({
    birthDate: '2006-12-18',
    name: [{ family: 'Lefèvre' }],
  });
  await page.keyboard.press('ControlOrMeta+z');
  await expect(verdict(page)).toHaveText('4 errors');
});

test('XML is checked in place, and converts both ways with its values as written', async ({ page }) => {
  const compact =
    '{\n"resourceType":"Observation","status":"final","code":{"text":"a < b"},"valueQuantity":{"value":1.50}}';
  await openFile(page, 'dose.json', compact);
  await page.getByRole('button', { name: 'Format' }).click();
  await expect(lineWith(page, '"value": 1.50')).toBeVisible();
  const json = await exported(page, 'JSON');
  await page.getByRole('radio', { name: 'XML' }).click();
  await expect(lineWith(page, '<value value="1.50"/>')).toBeVisible();

  await select(page, 'status');
  await page.keyboard.insertText('statut');
  await page.keyboard.press('Escape');
  await expect(problems(page).first()).toContainText(/statut.*line 3/);
  await page.getByRole('radio', { name: 'JSON' }).click();
  await expect(page.getByText(/cannot be converted without loss/)).toBeVisible();
  await page.getByRole('button', { name: 'Fix all' }).click();
  await expect(verdict(page)).toHaveText(NO_ERROR);
  await page.getByRole('radio', { name: 'JSON' }).click();
  await expect(lineWith(page, '"value": 1.50')).toBeVisible();
  expect(await exported(page, 'JSON')).toBe(json);
  expect(await exported(page, 'FHIR Shorthand')).toContain('* valueQuantity.value = 1.50');
  expect(JSON.parse(await exported(page, 'Validation report')).resourceType).toBe('OperationOutcome');
});

test('the hover defines the element, and it and F12 lead to the row', async ({ page }) => {
  const selectedRow = page.getByRole('row', { selected: true });
  await page.goto('./#/edit?profile=Patient-uv-ips');
  const hover = page.locator('.monaco-hover:visible');
  // A pointer that arrives while Monaco is still settling gets no hover until it moves again.
  await expect(async () => {
    await page.mouse.move(0, 0);
    await lineWith(page, '"birthDate"').getByText('"birthDate"').hover();
    await expect(hover).toContainText('Patient.birthDate 1..1 · date · must-support', { timeout: 5_000 });
  }).toPass();
  await hover.getByText('Open the row in PatientUvIps').click();
  await expect(selectedRow).toHaveAttribute('data-element-id', 'Patient.birthDate');

  await page.goBack();
  await select(page, 'family');
  await page.keyboard.press('F12');
  await expect(selectedRow).toHaveAttribute('data-element-id', 'Patient.name.family');
});

test('coverage shows what is filled, missing and wrong, and follows the text', async ({ page }) => {
  const row = (id: string) => page.locator(`[data-element-id="Patient.${id}"]`);
  await openFile(page, 'a.json', {
    resourceType: 'Patient',
    meta: { profile: [IPS_PATIENT] },
    gender: 'x',
    active: true,
  });
  await page.getByRole('tab', { name: 'Profile coverage' }).click();
  await expect(row('active')).toContainText('Filled');
  await expect(row('birthDate')).toContainText('Missing');
  await expect(row('gender')).toContainText('Wrong');
  await expect(row('telecom')).toContainText('Empty');
  await expect(page.getByText(/Must-support: 1 of \d+ filled/)).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('radio', { name: 'To do' }).check();
  await row('gender').getByText('Wrong').click();
  await expect(page.locator('.monaco-editor.focused')).toBeVisible();
  await page.keyboard.insertText('"male"');
  await expect(row('gender')).toHaveCount(0);
});

test('a failing invariant is tried in the console, on its element', async ({ page }) => {
  const results = page.getByRole('list', { name: 'Result' }).getByRole('listitem');
  const expression = page.getByRole('textbox', { name: 'FHIRPath expression' });
  await openFile(page, 'a.json', { resourceType: 'Patient', gender: 'other', contact: [{ gender: 'male' }] });
  await problems(page).filter({ hasText: 'pat-1' }).getByRole('button', { name: 'Try in FHIRPath' }).click();
  await expect(expression).toBeFocused();
  await expect(results).toHaveText(['booleanfalse']);
  await expression.fill('gender');
  await expect(results).toHaveText(['codemalePatient.contact[0].gender']);
  await page.getByRole('button', { name: 'On Patient.contact[0]' }).click();
  await expect(results).toHaveText(['codeotherPatient.gender']);
  await expectAccessible(page);
  await expression.fill('gender.where(');
  await expect(page.getByText('The expression cannot be evaluated')).toBeVisible();
});

test('a bare data type gets a suggested profile, and can start again at another depth', async ({ page }) => {
  const amount = (value: number, code: string) => ({ value, system: 'http://unitsofmeasure.org', code });
  await openFile(page, 'dose.json', { numerator: amount(500, 'mg'), denominator: amount(5, 'mL') });
  await page.getByRole('button', { name: 'Check against it' }).click();
  await expect(verdict(page)).toHaveText(NO_ERROR);

  await page.getByRole('button', { name: /^Profile .*Ratio/ }).click();
  await page.getByRole('menuitem', { name: 'Choose a profile' }).click();
  await page.getByRole('searchbox').fill('PatientUvIps');
  await page.getByRole('option', { name: 'Patient (IPS)' }).click();
  await expect(page.getByRole('button', { name: 'Profile PatientUvIps' })).toBeVisible();
  await page.getByRole('button', { name: 'More actions' }).click();
  await page.getByRole('menuitem', { name: 'Start again' }).click();
  await page.getByRole('radio', { name: 'Must-support' }).check();
  await page.getByRole('button', { name: 'Replace the text' }).click();
  await expect(lineWith(page, '"identifier"')).toBeVisible();
  await expect(verdict(page)).toHaveText(NO_ERROR);
});

test('either pane closes, the choice is remembered, and the search opens from the text', async ({ page }) => {
  const pane = (name: string) => page.getByRole('region', { name, exact: true });
  await page.goto('./#/edit?profile=Patient-uv-ips');
  await page.getByRole('radio', { name: 'Form' }).check();
  await expect(pane('Text')).toHaveCount(0);
  await page.getByRole('radio', { name: 'Text' }).check();
  await page.reload();
  await expect(lineWith(page, '"birthDate"')).toBeVisible();
  await expect(pane('Form')).toHaveCount(0);
  await goToLine(page, '"birthDate"');
  await page.keyboard.press('Control+k');
  await expect(page.getByRole('dialog')).toBeVisible();
});
