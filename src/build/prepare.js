// npm runs this when it packs Calque or installs it from git, which need a build, but also after `npm install` in a
// clone, which does not.
import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { sep } from 'node:path';

const { INIT_CWD = '.', npm_command: command = '', npm_config_global: isGlobal } = process.env;
const isInClone = (realpathSync(INIT_CWD) + sep).startsWith(realpathSync('.') + sep);

if (!isInClone || isGlobal === 'true' || ['pack', 'publish', 'link'].includes(command)) {
  // The build's own npm calls are about this folder, whatever the outer one was asked to do.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_config_(global|location|prefix|dry_run|json)$/i.test(name)),
  );
  // Standard output is left to npm, whose answer scripts read.
  process.exitCode = spawnSync('npm run build', { stdio: ['ignore', 2, 2], shell: true, env }).status ?? 1;
}
