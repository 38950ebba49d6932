import { defineConfig } from '@playwright/test';
import journeys from './playwright.config.ts';
import { launchOptions } from './support/chromium.ts';

// Each new window otherwise spends a second of CPU on its address bar, beside what is being timed. This replaces
// Playwright's own list, so the features that use the network are named again.
const IDLE_FEATURES = 'WebUIOmniboxPopup,WebUIOmniboxAimPopup,MediaRouter,OptimizationHints,Translate';
const { executablePath, args = [] } = launchOptions();

export default defineConfig(journeys, {
  testMatch: 'bench/*.bench.ts',
  timeout: 600_000,
  retries: 0,
  use: { launchOptions: { executablePath, args: [...args, `--disable-features=${IDLE_FEATURES}`] } },
});
