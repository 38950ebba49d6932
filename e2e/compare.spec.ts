import { expect, test } from '@playwright/test';
import { expectAccessible } from './support/axe.ts';
import { clinicPackage } from './support/package-archive.ts';
import { row } from './support/profile.ts';

test('a profile is compared with its parent, both ways, then with another version', async ({ page }) => {
  for (const version of ['1.0.0', '2.0.0']) {
    await page.goto('./#/');
    await page.locator('input[type=file]').first().setInputFiles(clinicPackage({ version }));
    await page.waitForURL(/#\/guide\//);
  }
  await page.getByRole('link', { name: 'Patient hébergé' }).click();
  await page.getByRole('button', { name: 'Compare' }).click();
  await expect(page.getByRole('menuitem', { name: 'With example.clinic#1.0.0' })).toBeVisible();
  await page.getByRole('menuitem', { name: 'With its parent, Patient' }).click();

  const changes = row(page, 'Patient.birthDate').getByRole('row');
  await expect(page.getByText('1 change can break existing instances.')).toBeVisible();
  await expect(changes).toHaveText([
    'Patient.birthDate',
    /0\.\.1.*1\.\.1.*Tighter.*Can break/,
    /Must-support.*Tighter\s*$/,
  ]);
  await page.getByRole('radio', { name: 'All (3)' }).check();
  await expect(changes.nth(1)).toContainText('Wording only');
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Swap the two profiles' }).click();
  await expect(page.getByText('No change can break an existing instance.')).toBeVisible();
  await expect(changes.nth(2)).toContainText('Looser');

  await page.getByRole('combobox', { name: 'After' }).fill('heberge 1.0.0');
  await page.getByRole('option').filter({ hasText: 'example.clinic#1.0.0' }).click();
  await expect(page.getByText('These two profiles agree on every element')).toBeVisible();
  await page.reload();
  await expect(page.getByRole('combobox', { name: 'After' })).toHaveValue('clinic-patient');
});

test('a link to a version that is not loaded says so', async ({ page }) => {
  await page.goto('./#/compare?before=fr-core-encounter&before-package=hl7.fhir.fr.core%239.0.0&after=DMEncounter');
  await expect(page.getByText('hl7.fhir.fr.core#9.0.0 is not loaded')).toBeVisible();
});
