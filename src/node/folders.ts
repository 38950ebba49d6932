import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** The files under a folder in name order, with `/` in their relative paths. Links are followed, but not round a loop. */
export function* filesUnder(folder: string, isSkipped: (name: string) => boolean = () => false): Generator<string> {
  const visited = new Set<string>();
  function* walk(prefix: string): Generator<string> {
    const real = realpathSync(join(folder, prefix));
    if (visited.has(real)) return;
    visited.add(real);
    const entries = readdirSync(real, { withFileTypes: true }).sort((left, right) => (left.name < right.name ? -1 : 1));
    for (const entry of entries.filter(({ name }) => !isSkipped(name))) {
      const target = entry.isSymbolicLink() ? statSync(join(real, entry.name), { throwIfNoEntry: false }) : entry;
      if (target?.isDirectory()) yield* walk(`${prefix}${entry.name}/`);
      else if (target?.isFile()) yield prefix + entry.name;
    }
  }
  yield* walk('');
}
