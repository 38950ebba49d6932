import { expect, test } from '@playwright/test';
import { expectAccessible } from './support/axe.ts';

test.describe('in a French browser', () => {
  test.use({ locale: 'fr-FR' });

  test("the language is the browser's, then the user's, unless a link names one", async ({ page }) => {
    const html = page.locator('html');
    await page.goto('./');
    await expect(page.getByRole('navigation').getByRole('link', { name: 'Éditeur' })).toBeVisible();
    await expect(html).toHaveAttribute('lang', 'fr');

    await page.getByRole('button', { name: 'English' }).click();
    await page.reload();
    await expect(page.getByRole('navigation').getByRole('link', { name: 'Editor' })).toBeVisible();

    await page.goto('./#/?lang=fr');
    await expect(html).toHaveAttribute('lang', 'fr');
    await page.getByRole('button', { name: 'English' }).click();
    await expect(html).toHaveAttribute('lang', 'en');
    await expect(page).toHaveURL(/lang=en/);
  });
});

test('an unknown address says so, in a theme that is remembered', async ({ page }) => {
  await page.goto('./#/nowhere');
  await page.getByRole('button', { name: 'Switch to the dark theme' }).click();
  await page.reload();
  await expect(page.getByRole('heading', { name: 'Page not found' })).toBeVisible();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expectAccessible(page);
});
