import { expect, test, type Page } from '@playwright/test';
import { expectAccessible } from './support/axe.ts';
import { exported, NO_ERROR, verdict } from './support/editor.ts';

const NOTE = `Antécédents
- HYPERTENSION ESSENTIELLE depuis mars 2012
- pas de phlébite
Conclusion
Toux depuis hier. Diabète chez la mère.`;

const rowOf = (page: Page, term: string) =>
  page.getByRole('row').filter({ has: page.getByRole('button', { name: term, exact: true }) });

async function choose(page: Page, name: RegExp): Promise<void> {
  await page.getByRole('option', { name }).first().click();
}

const openedDraft = async (page: Page) => JSON.parse(await exported(page, 'JSON'));

test('a note becomes valid Conditions, and never enters an address', async ({ page }) => {
  const addresses: string[] = [];
  page.on('request', (request) => addresses.push(request.url()));
  page.on('framenavigated', (frame) => addresses.push(frame.url()));
  await page.goto('./');
  await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
  expect(addresses.filter((address) => /NotePage|note-reading/.test(address))).toEqual([]);

  await page.getByRole('navigation').getByRole('link', { name: 'Note' }).click();
  await page.getByRole('textbox', { name: 'Note', exact: true }).fill(NOTE);
  await page.getByLabel('Typed terms').fill('phlebite, toux, diabete');
  await page.getByRole('combobox', { name: 'Value set' }).fill('cim-10 diagnoses');
  await choose(page, /^CIM-10 diagnoses/);
  await page.getByText('Use sections').click();
  await page.getByLabel('Note date').fill('2025-03-14');

  await expect(page.locator('mark[data-kind="ATCD"]')).toHaveText(['HYPERTENSION ESSENTIELLE', 'phlébite']);
  await expect(rowOf(page, 'HYPERTENSION ESSENTIELLE')).toContainText(/section “Antécédents”.*2012-03.*I10/);
  for (const [term, flag] of [
    ['phlébite', 'Negated'],
    ['Diabète', 'Family'],
  ] as const) {
    await expect(rowOf(page, term)).toContainText(flag);
    await expect(rowOf(page, term).getByRole('checkbox')).not.toBeChecked();
  }
  await rowOf(page, 'Toux').getByRole('radio', { name: 'ATCD' }).check();
  await expectAccessible(page);

  await page.getByRole('button', { name: /Profile$/ }).click();
  await choose(page, /IPS/);
  await page.getByRole('button', { name: 'Create 2 drafts' }).click();
  await expect(page).toHaveURL(/#\/edit\?draft=[\w-]+$/);
  await expect(verdict(page)).toHaveText(NO_ERROR);
  const hypertension = await openedDraft(page);
  expect(hypertension).toMatchObject({
    meta: { profile: [expect.stringContaining('Condition-uv-ips')] },
    code: { coding: [{ code: 'I10' }] },
    onsetDateTime: '2012-03',
    note: [{ text: 'HYPERTENSION ESSENTIELLE depuis mars 2012' }],
  });
  expect(hypertension.clinicalStatus).toBeUndefined();

  await page.goBack();
  await rowOf(page, 'Toux').getByRole('link', { name: 'Open the draft' }).click();
  await expect(page).toHaveURL(/#\/edit/);
  const cough = await openedDraft(page);
  expect(cough).toMatchObject({ category: [{ coding: [{ code: 'problem-list-item' }] }], onsetDateTime: '2025-03-13' });
  expect(cough.code).toEqual({ text: 'Toux' });
  expect(addresses.filter((address) => /toux|hypertension/i.test(address))).toEqual([]);
});

test('in French, options act at once, and a file replaces the note only if it is text', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto('./#/note?lang=fr');
  const note = page.getByRole('textbox', { name: 'Note', exact: true });
  await page.getByRole('button', { name: 'Essayer un exemple' }).click();
  await expect(page.getByText('7 mentions, dont 3 ATCD')).toBeVisible();
  await page.getByLabel('Seuil d’ancienneté').fill('2');
  await expect(page.getByText('7 mentions, dont 5 ATCD')).toBeVisible();
  await page.getByText('Indices et délimiteurs').click();
  await page.getByRole('textbox', { name: 'Indices' }).fill('connu pour');
  await expectAccessible(page);

  const open = (buffer: Buffer) =>
    page.locator('input[type=file]').setInputFiles({ name: 'cr', mimeType: 'text/plain', buffer });
  await open(Buffer.from('%PDF-1.7'));
  await expect(page.getByText('Enregistrez la note en texte brut')).toBeVisible();
  await open(Buffer.from('Connu pour <b>phlébite</b>\r\n', 'latin1'));
  await expect(note).toHaveValue('Connu pour <b>phlébite</b>\n');
  await expect(page.locator('mark[data-kind="ATCD"]')).toHaveText(['phlébite']);
  await page.getByRole('button', { name: 'Annuler' }).click();
  await expect(note).toHaveValue(/Mme Exemple/);
});
