import { expect, test, type Locator, type Page } from '@playwright/test';
import { expectAccessible } from './support/axe.ts';
import { NO_ERROR, verdict } from './support/editor.ts';
import { box, button, formOf, group, instanceOf, pick, picker } from './support/form.ts';

const UCUM = 'http://unitsofmeasure.org';

async function startBlank(page: Page, profile: string): Promise<Locator> {
  await page.goto(`#/edit?profile=${profile}&fill=blank`);
  await expect(formOf(page).getByRole('button').first()).toBeVisible();
  await expect(verdict(page)).not.toHaveText(NO_ERROR);
  return formOf(page);
}

test.describe('in French', () => {
  test.use({ locale: 'fr-FR' });

  test('an AMC Coverage with its extension', async ({ page }) => {
    const form = await startBlank(page, 'preadmission-coverage-fr');
    await expectAccessible(page);
    await box(group(form, 'Identifiant'), 'Valeur').fill('AMC-0001');
    await pick(picker(form, 'Type'), 'EHCPOL');
    await pick(picker(form, 'Assuré'), 'RelatedPerson', 'Nouveau brouillon');
    await expect(picker(form, 'Assuré')).toContainText('brouillon de RelatedPerson');
    await box(form, 'Numéro d’assuré').fill('00012345');
    await pick(picker(form, 'Bénéficiaire'), 'Patient/camille');
    await pick(picker(form, 'Payeur'), 'Mutuelle Fictive', 'seulement le nom');
    await button(form, 'Ajouter : Payeur').click();
    await pick(picker(form, 'Payeur 2'), 'brouillon de RelatedPerson');
    await form.getByRole('button', { name: /^Ajouter.*complémentaire/ }).click();
    await form.getByRole('textbox', { name: /^Numéro d’AMC/ }).fill('00401182');
    await form.getByRole('textbox', { name: /^Nom de/ }).fill('Mutuelle Fictive');
    await pick(button(form, 'Ajouter un champ'), 'periode', 'Période');
    await box(group(form, 'Période'), 'Début').fill('01/02/2026');
    await expect(verdict(page)).toHaveText(NO_ERROR);
    await expectAccessible(page);

    const coverage = await instanceOf(page);
    expect(coverage).toMatchObject({
      type: { coding: [{ code: 'EHCPOL' }] },
      subscriber: { reference: expect.stringMatching(/^urn:uuid:/) },
      payor: [{ display: 'Mutuelle Fictive' }, coverage.subscriber],
      period: { start: '2026-02-01' },
      extension: [
        {
          url: expect.stringMatching(/fr-coverage-amc-extended$/),
          extension: [
            { url: 'nomAMC', valueString: 'Mutuelle Fictive' },
            { url: 'numeroAMC', valueString: '00401182' },
          ],
        },
      ],
    });
  });
});

test('an EDSClaimRSS with a main diagnosis and both modes', async ({ page }) => {
  const form = await startBlank(page, 'EDSClaimRSS');
  await pick(picker(form, 'Status'), 'active');
  await pick(picker(form, 'Patient'), '123', 'Refer to Patient/123');
  await box(form, 'Created').fill('2026-12-18');
  await pick(picker(form, 'Provider'), 'Organization/hospital');
  for (const [index, mode] of ['Mode of entry', 'Mode of discharge'].entries()) {
    await box(group(form, mode), 'Sequence number').fill(String(index + 1));
    await box(group(form, mode), 'Value').fill('8');
  }
  const diagnosis = group(form, 'Main diagnosis (DP)');
  await box(diagnosis, 'Sequence number').fill('1');
  await pick(picker(diagnosis, 'Diagnosis'), 'bronchite');
  const insurance = group(form, 'Insurance');
  await box(insurance, 'Sequence number').fill('1');
  await insurance.getByRole('radio', { name: 'Yes' }).check();
  await pick(picker(insurance, 'Coverage'), 'Coverage/1');
  await expect(verdict(page)).toHaveText(NO_ERROR);

  expect(await instanceOf(page)).toMatchObject({
    supportingInfo: ['0', '1'].map((code) => ({ code: { coding: [{ code }] }, valueString: '8' })),
    diagnosis: [{ type: [{ coding: [{ code: 'DP' }] }], diagnosisCodeableConcept: { coding: [{ code: 'J41.1' }] } }],
    insurance: [{ sequence: 1, focal: true }],
  });
});

const input = (code: string, valueString: string): object => ({ type: { coding: [{ code }] }, valueString });

test('a RORTask with two named inputs', async ({ page }) => {
  const form = await startBlank(page, 'ror-task');
  await pick(picker(form, 'Status'), 'requested');
  await pick(picker(form, 'Business status'), 'traiter');
  await pick(picker(form, 'Intent'), 'proposal');
  await pick(picker(form, 'Code'), 'exactitude');
  await pick(picker(form, 'Focus'), 'Organization/1');
  await box(form, 'Authored on').fill('2026-12-18');
  await box(form, 'Authored on (time)').fill('9:30');
  await picker(form, 'Authored on (time zone)').selectOption('+04:00');
  await box(form, 'Last modified').fill('2026-12');
  await pick(picker(form, 'Reason code'), 'COR');
  await box(form, 'System that reports the anomaly').fill('Calque');
  await box(form, 'Rule that raised the anomaly').fill('R-12');
  await expect(verdict(page)).toHaveText(NO_ERROR);

  expect(await instanceOf(page)).toMatchObject({
    authoredOn: '2026-12-18T09:30:00+04:00',
    lastModified: '2026-12',
    input: [input('ruleErrorId', 'R-12'), input('systemRequester', 'Calque')],
  });
});

test('a FrRatioUcum of 500 mg per 5 mL', async ({ page }) => {
  const form = await startBlank(page, 'FrRatioUcum');
  await box(form, 'Numerator').fill('500');
  await pick(picker(form, 'Numerator (unit)'), 'milligram');
  await box(form, 'Denominator').fill('5');
  await pick(picker(form, 'Denominator (unit)'), 'ml', 'millilitre');
  await expect(verdict(page)).toHaveText(NO_ERROR);

  expect(await instanceOf(page)).toEqual({
    numerator: { value: 500, unit: 'mg', system: UCUM, code: 'mg' },
    denominator: { value: 5, unit: 'mL', system: UCUM, code: 'mL' },
  });
});

test('an Observation with only the keyboard', async ({ page }) => {
  const form = await startBlank(page, 'Observation');
  const { keyboard } = page;
  async function tabTo(target: Locator): Promise<void> {
    await expect(target).toBeVisible();
    const isReached = (): Promise<boolean> => target.evaluate((element) => element === document.activeElement);
    for (let presses = 0; presses < 40 && !(await isReached()); presses++) await keyboard.press('Tab');
    await expect(target).toBeFocused();
  }
  async function choose(target: Locator, search: string): Promise<void> {
    await tabTo(target);
    await keyboard.type(`${search}\n`);
    await expect(page.getByRole('dialog')).toBeHidden();
  }

  await choose(picker(form, 'Status'), 'final');
  await expect(picker(form, 'Status')).toBeFocused();
  await choose(picker(form, 'Code'), 'Weight on the ward scales');
  await choose(button(form, 'Add a field'), 'value');
  await expect(box(form, 'Value')).toBeFocused();
  await keyboard.type('72,50');
  await choose(picker(form, 'Value (unit)'), 'kg');
  await choose(button(form, 'Add a field'), 'issued');
  await expect(box(form, 'Issued')).toBeFocused();
  await keyboard.type('never');
  await tabTo(button(form, 'Actions for Issued'));
  await keyboard.press('ArrowUp');
  await expect(page.getByRole('menuitem', { name: 'Remove' })).toBeFocused();
  await keyboard.press('Enter');
  await expect(box(form, 'Issued')).toBeHidden();
  await expect(form.locator(':focus')).toHaveCount(1);
  await expect(verdict(page)).toHaveText(NO_ERROR);

  expect(await instanceOf(page)).toEqual({
    resourceType: 'Observation',
    status: 'final',
    code: { text: 'Weight on the ward scales' },
    valueQuantity: { value: 72.5, unit: 'kg', system: UCUM, code: 'kg' },
  });
});
