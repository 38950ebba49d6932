import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/** `npm test` builds it first; otherwise run `npm run build:node`. */
const COMMAND = resolve('dist/node/calque.js');

export interface CommandOptions {
  readonly input?: Uint8Array | string;
  readonly env?: NodeJS.ProcessEnv;
}

/** Starts the built command in a folder, with a package cache there and none of this machine's settings. */
export function startCalque(cwd: string, args: string, env?: NodeJS.ProcessEnv): ChildProcessWithoutNullStreams {
  const child = spawn(process.execPath, [COMMAND, ...args.split(' ').filter(Boolean)], {
    cwd,
    env: { LANG: 'en_GB.UTF-8', CALQUE_PACKAGE_CACHE: join(cwd, 'cache'), ...env },
  });
  onTestFinished(() => void child.kill());
  return child;
}

export async function runCalque(
  cwd: string,
  args: string,
  { input, env }: CommandOptions = {},
): Promise<{ code: number; out: string; err: string }> {
  const child = startCalque(cwd, args, env);
  // The command may rightly end before it has read everything.
  child.stdin.on('error', () => undefined).end(input);
  const [out, err, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { code, out, err };
}
