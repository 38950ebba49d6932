import { expect, type Page } from '@playwright/test';
import { lineWith, NO_ERROR, problems, select, verdict } from './support/editor.ts';
import { clinicPackage } from './support/package-archive.ts';
import { STORING, test, visitOnce } from './support/stored-site.ts';

test.use({ locale: 'fr-FR' });
test.describe.configure({ timeout: 300_000 });

/** From a profile's page: its example has no error, lacks `birthDate`, says so in French, and gets it back. */
async function editExample(page: Page, example: string, profile: string): Promise<void> {
  await expect(page.locator('[data-element-id="Patient.birthDate"]')).toContainText('1..1');
  await page.getByRole('link', { name: example, exact: true }).click();
  await expect(verdict(page)).toHaveText(NO_ERROR);

  await select(page, '"birthDate"');
  await page.keyboard.press('ControlOrMeta+Shift+k');
  const problem = problems(page).filter({ hasText: /birthDate.*obligatoire/ });
  await expect(problem).toContainText(/Patient · ligne \d/);
  await expect(problem.getByRole('link')).toHaveText(`Règle de ${profile}`);
  await expect(verdict(page)).toHaveText(/^\d erreur/);

  await problem.getByRole('button').first().click();
  await expect(page.locator('.squiggly-error').first()).toBeVisible();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(verdict(page)).toHaveText(NO_ERROR);
  await expect(page.locator('.squiggly-error')).toHaveCount(0);
  await expect(lineWith(page, '"birthDate"')).toBeVisible();
}

async function editDroppedExample(page: Page): Promise<void> {
  await page.locator('input[type=file]').first().setInputFiles(clinicPackage());
  await page.getByRole('link', { name: 'Patient hébergé' }).click();
  await editExample(page, 'sample', 'ClinicPatient');
}

test.describe('online', () => {
  test.use({ serviceWorkers: 'block' });

  test('the bundled IPS Patient, with no request to another origin', async ({ page, context, baseURL }) => {
    const requests: URL[] = [];
    context.on('request', (request) => requests.push(new URL(request.url())));
    await page.goto('./#/profile/Patient-uv-ips');
    await expect(page.getByRole('treegrid')).toBeVisible();
    const asksForMonaco = ({ pathname }: URL) => pathname.includes('text-editor');
    expect(requests.filter(asksForMonaco)).toEqual([]);
    await page.getByRole('link', { name: 'Nouvelle instance' }).hover();
    await expect.poll(() => requests.some(asksForMonaco)).toBe(true);

    await editExample(page, 'patient-example-female', 'PatientUvIps');
    expect(new Set(requests.map(({ origin }) => origin))).toEqual(new Set([new URL(baseURL!).origin]));
  });

  test('a dropped package, from the problem back to its row', async ({ page }) => {
    await page.goto('./');
    await editDroppedExample(page);

    await page.keyboard.press('ControlOrMeta+y');
    await problems(page).getByRole('link', { name: 'Règle de ClinicPatient' }).click();
    await expect(page.getByRole('row', { selected: true })).toHaveAttribute('data-element-id', 'Patient.birthDate');
    await page.goBack();
    await page.getByRole('button', { name: 'Annuler' }).click();
    await expect(verdict(page)).toHaveText(NO_ERROR);
  });
});

test('offline, after one visit that never opened the editor', async ({ page, site }) => {
  await visitOnce(page, site);
  site.stop();
  await page.goto(site.url);
  await page.reload();
  await editDroppedExample(page);

  await page.goto(`${site.url}#/edit?profile=ror-task`);
  await expect(lineWith(page, '"Task"')).toBeVisible();
  await expect(verdict(page)).toHaveText(NO_ERROR);
});

test('an update keeps what was just typed', async ({ page, site }) => {
  await visitOnce(page, site);
  await page.goto(`${site.url}#/edit?profile=Patient-uv-ips`);
  await page.reload();
  site.publishNewRelease();
  await page.evaluate(async () => void (await navigator.serviceWorker.ready).update());
  const update = page.getByRole('button', { name: 'Mettre à jour' });
  await update.waitFor(STORING);

  await select(page, '1970-01-01');
  await page.keyboard.insertText('1999');
  await Promise.all([page.waitForEvent('load'), update.dispatchEvent('click')]);
  await expect(lineWith(page, '"birthDate": "1999"')).toBeVisible();
});
