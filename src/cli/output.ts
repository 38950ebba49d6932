import { once } from 'node:events';

/** Writes to standard output, and waits when its reader is slower than we are. */
export async function print(text: string): Promise<void> {
  if (text === '') return;
  showStatus('');
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

/** Prints one resource for one input, and a collection Bundle for several. */
export function printResources(resources: readonly object[], inputCount = resources.length): Promise<void> {
  const entry = resources.map((resource) => ({ resource }));
  const bundle = { resourceType: 'Bundle', type: 'collection', entry: entry.length > 0 ? entry : undefined };
  const result = inputCount === 1 ? resources[0] : bundle;
  return print(result ? `${JSON.stringify(result, null, 2)}\n` : '');
}

/** Text from files and packages must not move the cursor or recolour the terminal. */
export function inert(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function hasColour(): boolean {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  return FORCE_COLOR === undefined ? process.stdout.isTTY && !NO_COLOR && TERM !== 'dumb' : FORCE_COLOR !== '0';
}

let hasStatus = false;

/** Shows progress on one line of a terminal, and nothing elsewhere. An empty text clears the line. */
export function showStatus(text: string): void {
  if (!process.stderr.isTTY || (text === '' && !hasStatus)) return;
  process.stderr.write(`\r\x1b[K${inert(text).slice(0, (process.stderr.columns || 80) - 1)}`);
  hasStatus = text !== '';
}

/** A line on standard error, which leaves standard output to the result. */
export function warn(text: string): void {
  showStatus('');
  process.stderr.write(`calque: ${inert(text)}\n`);
}
