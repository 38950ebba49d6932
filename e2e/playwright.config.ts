import { defineConfig } from '@playwright/test';
import { fileURLToPath } from 'node:url';
import { launchOptions } from './support/chromium.ts';

const { CALQUE_E2E_PORT: port = '4317', CALQUE_E2E_OUTPUT: outputDir = '../test-results' } = process.env;

// A sub-path, so that every journey also shows that the site works under one.
const SITE_PATH = '/some/site/';
const baseURL = `http://127.0.0.1:${port}${SITE_PATH}`;

export default defineConfig({
  testMatch: '*.spec.ts',
  outputDir,
  workers: 1,
  // A journey that only passes the second time is listed as flaky.
  retries: process.env.CI ? 1 : 0,
  forbidOnly: true,
  reporter: 'list',
  timeout: 90_000,
  expect: { timeout: 20_000 },
  use: {
    baseURL,
    locale: 'en-GB',
    viewport: { width: 1440, height: 900 },
    // Storing the app for offline use would compete with each test; the offline tests allow it.
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
    launchOptions: launchOptions(),
  },
  webServer: {
    command: `npx vite preview --host 127.0.0.1 --port ${port} --strictPort --base ${SITE_PATH}`,
    cwd: fileURLToPath(new URL('..', import.meta.url)),
    url: baseURL,
  },
});
