// Takes the pictures of the README and of the French guide.
import { expect, test } from '@playwright/test';
import { NO_ERROR, verdict } from './support/editor.ts';

const picture = (name) => ({ path: `docs/images/${name}.png`, animations: 'disabled' as const });

test('a profile, in English', async ({ page }) => {
  await page.goto('#/profile/DMEncounter?lang=en&element=Encounter.identifier');
  await expect(page.locator('[data-element-id="Encounter.identifier"]')).toHaveAttribute('aria-selected', 'true');
  await page.waitForLoadState('networkidle');
  await page.screenshot(picture('profile'));
});

for (const [language, colorScheme, label] of [
  ['en', 'dark', /^Subscriber id/i],
  ['fr', 'light', /^Numéro d’assuré/],
] as const) {
  test(`the editor, in ${language}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.goto(`#/profile/preadmission-coverage-fr?lang=${language}`);
    await page.getByRole('link', { name: 'amc', exact: true }).click();
    await expect(verdict(page)).toHaveText(NO_ERROR);
    await page.getByRole('textbox', { name: label }).clear();
    await expect(verdict(page)).toHaveText(/^1 err/);
    await page.waitForLoadState('networkidle');
    await page.screenshot(picture(`editor-${language}`));
  });
}
