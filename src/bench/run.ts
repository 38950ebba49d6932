// Runs the Node benchmarks whose names hold one of the arguments, or all of them, bundled as the command is.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { build } from 'vite';

const OUTPUT = '.cache/bench';

const wanted = process.argv.slice(2);
const benchmarks = readdirSync('src/bench')
  .filter((name) => name.endsWith('.bench.ts') && (wanted.length === 0 || wanted.some((word) => name.includes(word))))
  .map((name) => name.replace(/\.ts$/, ''));

await build({
  configFile: false,
  publicDir: false,
  logLevel: 'error',
  ssr: { noExternal: true, external: ['@medplum/core'] },
  build: {
    ssr: true,
    outDir: OUTPUT,
    target: 'node20.19',
    rolldownOptions: { input: [...benchmarks, 'medplum-process'].map((name) => `src/bench/${name}.ts`) },
  },
});

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const name of benchmarks) {
  const { status } = spawnSync(process.execPath, ['--expose-gc', `${OUTPUT}/${name}.js`], { stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
