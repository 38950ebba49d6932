import { expect, type Locator, type Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';

export const verdict = (page: Page): Locator => page.getByRole('status', { name: 'Verdict' });

export const problems = (page: Page): Locator =>
  page.getByRole('list', { name: /^(Problems|Problèmes)$/ }).getByRole('listitem');

/** The lines of Monaco that are in view. */
export const lines = (page: Page): Locator =>
  page.locator('.view-lines[role=presentation]').first().locator('.view-line');

/** Monaco writes spaces as no-break ones, which Playwright's text matching takes for spaces. */
export const lineWith = (page: Page, text: string): Locator => lines(page).filter({ hasText: text }).first();

/** Monaco keeps alerts of its own, outside the page's content. */
export const pageAlert = (page: Page): Locator => page.getByRole('main').getByRole('alert');

export const NO_ERROR = /^(Valid|No error|Aucune erreur)/;

/** Puts the caret at the end of the first line in view that has a text. */
export async function goToLine(page: Page, text: string): Promise<void> {
  await lineWith(page, text).click({ position: { x: 2, y: 8 } });
  await page.keyboard.press('End');
}

/** Selects the first occurrence of a text with Monaco's Find, wherever it is. */
export async function select(page: Page, text: string): Promise<void> {
  await page
    .locator('.monaco-editor')
    .first()
    .click({ position: { x: 200, y: 16 } });
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.press('ControlOrMeta+f');
  await page.locator('.find-widget textarea').first().fill(text);
  await expect(page.locator('.find-widget .matchesCount')).toHaveText(/^1 /);
  await page.keyboard.press('Escape');
}

/** Opens a file from the drafts page. An object is written as JSON. */
export async function openFile(page: Page, name: string, content: object | string): Promise<void> {
  const text = typeof content === 'string' ? content : JSON.stringify(content, null, 2);
  await page.goto('#/edit');
  await expect(page.getByRole('heading', { name: /^(Drafts|Brouillons)$/ })).toBeVisible();
  const buffer = Buffer.isBuffer(content) ? content : Buffer.from(text);
  await page.locator('input[type=file]').setInputFiles({ name, mimeType: 'application/octet-stream', buffer });
}

/** The content of the file that an action downloads. */
export async function downloaded(page: Page, action: () => Promise<unknown>): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  return readFile(await download.path(), 'utf8');
}

export async function exported(page: Page, item: string): Promise<string> {
  await page.getByRole('button', { name: /^Export/ }).click();
  return downloaded(page, () => page.getByRole('menuitem', { name: item }).click());
}
