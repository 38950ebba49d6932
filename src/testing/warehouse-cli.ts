import { Command } from 'commander';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, vi } from 'vitest';
import { completenessCommand } from '../cli/completeness.ts';
import { conformanceCommand } from '../cli/conformance.ts';
import { describeFailure, EXIT } from '../cli/failure.ts';

/** Runs one of the dataset commands in this process. */
export async function calque(...args: string[]): Promise<{ out: string; err: string; code: unknown }> {
  const written = { out: '', err: '' };
  const capture = (name: keyof typeof written) => (text: string | Uint8Array) => Boolean((written[name] += text));
  const spies = [
    vi.spyOn(process.stdout, 'write').mockImplementation(capture('out')),
    vi.spyOn(process.stderr, 'write').mockImplementation(capture('err')),
  ];
  try {
    await new Command()
      .addCommand(completenessCommand('en'))
      .addCommand(conformanceCommand('en'))
      .parseAsync(args, { from: 'user' });
    return { ...written, code: process.exitCode };
  } catch (error) {
    return { ...written, err: written.err + (await describeFailure(error, 'en')), code: EXIT.couldNotRun };
  } finally {
    process.exitCode = undefined;
    for (const spy of spies) spy.mockRestore();
  }
}

/** A folder that lasts as long as the test file, and a way to put files in it. */
export function suiteFolder(): { folder: string; save: (name: string, content: string | Uint8Array) => string } {
  const folder = mkdtempSync(join(tmpdir(), 'calque-data-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const save = (name: string, content: string | Uint8Array): string => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
  return { folder, save };
}
