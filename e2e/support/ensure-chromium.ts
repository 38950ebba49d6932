import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { findChromium } from './chromium.ts';

function run(command: string, ...args: string[]): boolean {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, args, { stdio: 'inherit', env }).status === 0;
}

function installWithPlaywright(): void {
  const cli = createRequire(import.meta.url).resolve('@playwright/test/cli');
  run(process.execPath, cli, 'install', '--no-shell', 'chromium');
}

/** For machines that reach a package mirror but not Playwright's download site. */
function installWithApt(): void {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return;
  if (run('apt-get', 'update')) run('apt-get', 'install', '--yes', '--no-install-recommends', 'chromium');
}

if (!findChromium()) installWithPlaywright();
if (!findChromium()) installWithApt();
if (!findChromium()) {
  console.error('Chromium could not be found or installed. Install it, or set CALQUE_CHROMIUM to its path.');
  process.exitCode = 1;
}
