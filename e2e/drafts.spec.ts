import { expect, test, type Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { expectAccessible } from './support/axe.ts';
import { downloaded, exported, lineWith, openFile, pageAlert, select, verdict } from './support/editor.ts';
import { clinicPackage } from './support/package-archive.ts';

const NEW_PATIENT = './#/edit?profile=Patient-uv-ips';

const fixture = (name: string) => readFileSync(new URL(`../src/app/drafts/fixtures/${name}`, import.meta.url), 'utf8');
const draftNames = (page: Page) => page.getByRole('list', { name: 'Drafts' }).getByRole('link');

async function replace(page: Page, text: string, by: string): Promise<void> {
  await select(page, text);
  await page.keyboard.insertText(by);
}

test('closing the tab a second after typing loses nothing', async ({ page, context }) => {
  await page.goto(NEW_PATIENT);
  await page.getByRole('textbox', { name: 'Name of the draft' }).fill('Essai');
  await select(page, 'Camille');
  await page.keyboard.type('Dominique');
  const address = page.url();
  await page.waitForTimeout(1_000);
  await page.close();

  const later = await context.newPage();
  await later.goto(address);
  await expect(lineWith(later, '"Dominique"')).toBeVisible();
  await expect(later).toHaveTitle('Essai · Calque');
});

test('drafts are pasted, duplicated, and deleted with undo', async ({ page }) => {
  await page.goto('./#/edit');
  await expect(page.getByText('No drafts yet')).toBeVisible();
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', '<Patient xmlns="http://hl7.org/fhir"><active value="true"/></Patient>');
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await expect(verdict(page)).toHaveText('Valid');
  await page.getByRole('button', { name: 'More actions' }).click();
  await page.getByRole('menuitem', { name: 'Duplicate' }).click();
  await expect(page).toHaveTitle('Patient (2) · Calque');

  await replace(page, 'true', 'false');
  await page.getByRole('button', { name: 'More actions' }).click();
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await expect(draftNames(page)).toHaveText(['Patient']);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Undo' }).click();
  await page.getByRole('link', { name: 'Patient (2)' }).click();
  await expect(lineWith(page, '"false"')).toBeVisible();
  await expect(pageAlert(page)).toHaveCount(0);
});

test('a second tab follows the first, and a clash keeps both versions', async ({ page, context }) => {
  await page.goto(NEW_PATIENT);
  await expect(verdict(page)).toHaveText('Valid');
  const other = await context.newPage();
  await other.goto(page.url());
  await replace(other, 'Camille', 'Claude');
  await page.bringToFront();
  await expect(lineWith(page, '"Claude"')).toBeVisible();
  await expect(page.getByText('Updated with the changes made in another tab.')).toBeVisible();

  // The other tab saves before this one hears of it.
  await other.bringToFront();
  await other.evaluate(() => void (BroadcastChannel.prototype.postMessage = () => undefined));
  await replace(other, 'Claude', 'Theirs');
  await expect(other.getByText('Saved', { exact: true })).toBeVisible();
  await page.bringToFront();
  await replace(page, 'Claude', 'Mine');
  await expect(page.getByText(/Both versions are kept/)).toBeVisible();
  await expect(page).toHaveTitle('PatientUvIps (2) · Calque');
  await page.reload();
  await expect(lineWith(page, '"Mine"')).toBeVisible();
  await other.reload();
  await expect(lineWith(other, '"Theirs"')).toBeVisible();
});

test('a full store is reported, a download is offered, and saving resumes', async ({ page }) => {
  await page.goto(NEW_PATIENT);
  await expect(verdict(page)).toHaveText('Valid');
  const freeSpace = await page.evaluateHandle(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
    return () => void (IDBObjectStore.prototype.put = put);
  });
  await replace(page, 'Camille', 'Claude');
  const alert = pageAlert(page);
  await expect(alert).toContainText('storage is full');
  expect(await downloaded(page, () => alert.getByRole('button', { name: 'Download' }).click())).toContain('Claude');

  await freeSpace.evaluate((free) => free());
  await alert.getByRole('button', { name: 'Try saving again' }).click();
  await expect(alert).toHaveCount(0);
  await page.reload();
  await expect(lineWith(page, '"Claude"')).toBeVisible();
});

test('without any store the editor works, says so, and asks before the tab closes', async ({ page }) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('Denied', 'SecurityError');
    };
  });
  await page.goto(NEW_PATIENT);
  await expect(pageAlert(page)).toContainText('refuses to store data');
  await replace(page, 'Camille', 'Claude');
  await expect(verdict(page)).toHaveText('Valid');
  await page.getByRole('link', { name: 'Drafts' }).click();
  expect(await downloaded(page, () => page.getByRole('button', { name: 'Download them all' }).click())).toContain(
    'Claude',
  );

  const [question] = await Promise.all([page.waitForEvent('dialog'), page.close({ runBeforeUnload: true })]);
  expect(question.type()).toBe('beforeunload');
  await question.accept();
});

test('a link is made after a warning, and opens in another browser', async ({ page, browser }) => {
  await page.goto(NEW_PATIENT);
  await replace(page, 'Camille', 'Éloïse');
  await page.getByRole('button', { name: 'Share' }).click();
  await expect(page.getByRole('dialog')).toContainText('The link contains the data');
  await page.getByRole('button', { name: 'Create and copy the link' }).click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await expectAccessible(page);

  const elsewhere = await browser.newPage();
  await elsewhere.goto(link);
  await expect(lineWith(elsewhere, '"Éloïse"')).toBeVisible();
  await expect(elsewhere).toHaveURL(/draft=/);
  await elsewhere.goto(link.slice(0, -20));
  await expect(elsewhere.getByText('The link is incomplete or damaged.')).toBeVisible();
  await elsewhere.close();
});

test('a workspace carries drafts and packages to another browser', async ({ page, browser }) => {
  await page.goto('./');
  await page.locator('input[type=file]').first().setInputFiles(clinicPackage());
  await page.getByRole('link', { name: /sample/ }).click();
  await replace(page, '1980', '1981');
  await page.getByRole('link', { name: 'Drafts' }).click();
  await page.getByRole('button', { name: 'Workspace' }).click();
  const file = await downloaded(page, () => page.getByRole('menuitem', { name: 'and my packages' }).click());

  const elsewhere = await browser.newPage();
  await openFile(elsewhere, 'workspace.json', file);
  await draftNames(elsewhere).click();
  await expect(lineWith(elsewhere, '1981')).toBeVisible();
  await expect(elsewhere.getByRole('button', { name: 'Profile ClinicPatient' })).toBeVisible();
  await openFile(elsewhere, 'workspace.json', file);
  await expect(elsewhere.getByText('0 drafts imported, 1 already here.')).toBeVisible();
  await elsewhere.close();
});

test('the first format of links and workspaces opens, and linked drafts make a transaction', async ({ page }) => {
  await page.goto(`./${fixture('share-link-1.txt').trim()}`);
  await expect(page.getByRole('button', { name: 'Profile PatientUvIps' })).toBeVisible();
  await expect(verdict(page)).toHaveText('Valid');

  await openFile(page, 'workspace.json', fixture('workspace-1.json'));
  await page.getByRole('link', { name: 'Pesée' }).click();
  const { entry } = JSON.parse(await exported(page, 'Transaction Bundle'));
  expect(entry).toMatchObject([{ request: { url: 'Observation' } }, { fullUrl: entry[0].resource.subject.reference }]);
});

test('a file that is no text, and an unknown draft, say why they do not open', async ({ page }) => {
  await openFile(page, 'package.tgz', clinicPackage().buffer);
  await expect(page.getByText('package.tgz could not be opened. It is not a JSON or XML text.')).toBeVisible();
  await page.goto('./#/edit?draft=gone');
  await expect(page.getByRole('heading', { name: 'This draft could not be opened' })).toBeVisible();
});
