// Installs Calque in empty folders, from the archive of `npm pack` and from this repository's git URL, and uses each
// installation as its user would. The git one takes the last commit. Needs the npm registry and a few minutes.
//
//   node .ci/installation.js [archive|git]
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const MAX_ARCHIVE_BYTES = 25_000_000;
const ROOT = fileURLToPath(new URL('..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'calque-installation-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

const CONSUMER = `
import { CalqueError, openCalque, type Validation } from 'calque-fhir';

const calque = await openCalque({ language: 'fr' });
const { verdict, issues }: Validation = await calque.validate({ resourceType: 'Patient', active: 'yes' });
const { definition } = await calque.snapshot('bodyweight');
const refusal = await calque.snapshot('nowhere').catch((error) => error instanceof CalqueError && error.code);
// @ts-expect-error: the FHIR types must arrive, and not as \`any\`.
definition.noSuchProperty;
const error = issues.find(({ severity }) => severity === 'error');
console.log(verdict, error?.location, definition.snapshot?.element[0]?.path, refusal);
`;

function run(cwd, [program, ...args], expectedStatus = 0) {
  const shell = process.platform === 'win32' && program !== process.execPath;
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, shell, encoding: 'utf8', maxBuffer: 1 << 28 });
  assert.equal(status, expectedStatus, `${program} ${args.join(' ')}\n${stdout}\n${stderr}`);
  return stdout;
}

async function checkServing(folder) {
  const installed = join(folder, 'node_modules', 'calque-fhir');
  const { bin } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
  const server = spawn(process.execPath, [join(installed, bin.calque), '--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const { value: announcement } = await server.stdout[Symbol.asyncIterator]().next();
    const [address] = /http:\S+/.exec(announcement);
    const page = await (await globalThis.fetch(address)).text();
    for (const path of [/<script[^>]* src="([^"]+)"/.exec(page)[1], 'definitions/manifest.json']) {
      const response = await globalThis.fetch(new URL(path, address));
      assert.ok(response.ok && (await response.text()).length > 0, path);
    }
  } finally {
    server.kill();
  }
}

async function check(name, specifier) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  const write = (file, text) => writeFileSync(join(folder, file), text);
  const calque = (args, status) => run(folder, ['npm', 'exec', '--offline', '--', 'calque', ...args], status);
  write('package.json', '{ "private": true, "type": "module" }');
  run(folder, ['npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', specifier]);

  write('good.json', '{ "resourceType": "Patient", "birthDate": "1980-01-01" }');
  write('bad.json', '{ "resourceType": "Patient",\n  "birthDate": "soon" }');
  write('many.ndjson', '{ "resourceType": "Patient", "birthDate": "1980-01-01" }\n'.repeat(80_000));
  calque(['validate', 'good.json']);
  assert.match(calque(['validate', 'bad.json', '--lang', 'en'], 1), /^bad\.json:2:16: error/m);
  assert.match(
    calque(['validate', 'many.ndjson', '--jobs', '2', '--level', 'error', '--lang', 'en']),
    /80,000 resources/,
  );
  // The SQL engine is not bundled, so this shows that it was installed too.
  write('counts.csv', 'care_site_id,date,n_visit\n1,2020-01,2\n1,2020-02,4\n');
  assert.match(calque(['completeness', 'probe', 'visit', '--counts', 'counts.csv']), /^1,2020-01,2,0\.5$/m);
  calque(['build', '--out', 'site']);
  assert.ok(existsSync(join(folder, 'site', 'index.html')));
  await checkServing(folder);

  write('consumer.ts', CONSUMER);
  const tsc = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
  run(folder, [process.execPath, tsc, '--strict', '--module', 'nodenext', '--target', 'es2022', 'consumer.ts']);
  assert.equal(
    run(folder, [process.execPath, 'consumer.js']).trim(),
    'invalid Patient.active Observation profile-not-found',
  );
  console.log(`From ${name}: validates, runs SQL, builds and serves the app; a TypeScript consumer compiles and runs.`);
}

const [only] = process.argv.slice(2);
if (only !== 'git') {
  const archive = join(scratch, run(ROOT, ['npm', 'pack', '--pack-destination', scratch]).trim().split('\n').at(-1));
  const { size } = statSync(archive);
  console.log(`The archive weighs ${(size / 1e6).toFixed(1)} MB.`);
  assert.ok(size < MAX_ARCHIVE_BYTES);
  await check('archive', archive);
}
if (only !== 'archive') {
  await check(
    'git',
    `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}#${run(ROOT, ['git', 'rev-parse', 'HEAD']).trim()}`,
  );
}
