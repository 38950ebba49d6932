import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { preview } from 'vite';
import { clinicPackage } from './support/package-archive.ts';

test('calque build gives a site that shows its author’s guide first, under a sub-path', async ({ page }, {
  outputDir,
}) => {
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(join(outputDir, 'guide.tgz'), clinicPackage().buffer);
  const command = [resolve('dist/node/calque.js'), 'build', '--ig', 'guide.tgz', '--out', 'site'];
  execFileSync(process.execPath, command, { cwd: outputDir });
  const host = await preview({
    configFile: false,
    appType: 'mpa',
    base: '/guides/clinic/',
    build: { outDir: join(outputDir, 'site') },
    preview: { host: '127.0.0.1', port: 0 },
  });
  const failures: string[] = [];
  page.on('response', (response) => response.status() >= 400 && failures.push(response.url()));
  try {
    await page.goto(host.resolvedUrls?.local[0] ?? '');
    const guide = page
      .getByRole('main')
      .getByRole('link', { name: /Example Clinic|Patient Summary/ })
      .first();
    await expect(guide).toContainText('Example Clinic');
    await expect(guide).toBeInViewport();
    await guide.click();
    await page.getByRole('link', { name: 'Patient hébergé' }).click();
    await expect(page.locator('[data-element-id="Patient.birthDate"]')).toContainText('wristband');
    expect(failures).toEqual([]);
  } finally {
    await host.close();
  }
});
