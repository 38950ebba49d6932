import { expect, type Locator, type Page } from '@playwright/test';
import { exported } from './editor.ts';

export const formOf = (page: Page): Locator => page.getByRole('region', { name: /^(Form|Formulaire)$/ });

export const group = (within: Locator, name: string): Locator => within.getByRole('group', { name, exact: true });
export const box = (within: Locator, name: string): Locator => within.getByRole('textbox', { name, exact: true });
export const picker = (within: Locator, name: string): Locator => within.getByRole('combobox', { name, exact: true });
export const button = (within: Locator, name: string): Locator => within.getByRole('button', { name, exact: true });

/** Opens a picker, searches it, and clicks the first option that has a text. */
export async function pick(trigger: Locator, search: string, option = search): Promise<void> {
  const dialog = trigger.page().getByRole('dialog');
  await trigger.click();
  await dialog.getByRole('combobox').fill(search);
  await dialog.getByRole('option', { name: option }).first().click();
  await expect(dialog).toBeHidden();
}

/** Chooses from a field's menu. */
export async function act(within: Locator, label: string, action: string): Promise<void> {
  await button(within, `Actions for ${label}`).click();
  await within.page().getByRole('menuitem', { name: action }).click();
}

export const textOf = (page: Page): Promise<string> => exported(page, 'JSON');

export const instanceOf = async (page: Page): Promise<Record<string, unknown>> => JSON.parse(await textOf(page));
