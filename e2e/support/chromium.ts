import { chromium, type LaunchOptions } from '@playwright/test';
import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The CALQUE_CHROMIUM setting, else a Chromium on the PATH, else the one that Playwright installed. */
export function findChromium(): string | undefined {
  const { CALQUE_CHROMIUM: setting, PATH = '' } = process.env;
  if (setting) {
    if (!isExecutable(setting)) throw new Error(`CALQUE_CHROMIUM is "${setting}", which is not an executable file.`);
    return setting;
  }
  const onPath = COMMANDS.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command)));
  return [...onPath, chromium.executablePath()].find(isExecutable);
}

export function launchOptions(): LaunchOptions {
  return {
    executablePath: findChromium(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  };
}
