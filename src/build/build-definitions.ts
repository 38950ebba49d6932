import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { MANIFEST_PATH } from '../fhir/packages/chunks.ts';
import { chunkFiles, manifestOf } from './chunk-files.ts';
import { addExpansions, addFrenchShorts, CORE_SHORTS, elementsOf } from './enrich.ts';
import { correctElement } from './errata.ts';
import { addSnapshots } from './guide-snapshots.ts';
import { readGuides, readStandardPackage, STANDARD_PACKAGES } from './sources.ts';

const OUTPUT = 'public/definitions';
const GUIDES = 'profiles';

function fingerprintOfInputs(): string {
  const folders = [GUIDES, CORE_SHORTS, 'src/fhir/snapshot'].filter(existsSync);
  const files = [
    ...folders.flatMap((folder) =>
      readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name)),
    ),
    ...['build-definitions', 'chunk-files', 'enrich', 'errata', 'guide-snapshots', 'sources'].map(
      (name) => `src/build/${name}.ts`,
    ),
    ...['artefacts', 'chunks', 'element-texts'].map((name) => `src/fhir/packages/${name}.ts`),
    ...STANDARD_PACKAGES.map((name) => `node_modules/${name}/package.json`),
  ];
  const hash = createHash('sha256');
  for (const file of files.filter((name) => /\.(json|ts)$/.test(name)).sort())
    hash.update(file).update(readFileSync(file));
  return hash.digest('hex').slice(0, 16);
}

function write(path: string, content: unknown): void {
  mkdirSync(dirname(join(OUTPUT, path)), { recursive: true });
  writeFileSync(join(OUTPUT, path), JSON.stringify(content));
}

function build(fingerprint: string): void {
  const standard = STANDARD_PACKAGES.map(readStandardPackage);
  const [core] = standard;
  if (core) {
    elementsOf(core).forEach(correctElement);
    addFrenchShorts(core, standard);
    addExpansions(core, standard);
  }
  const packages = [...readGuides(GUIDES), ...standard];
  const manifest = manifestOf(packages, fingerprint);
  addSnapshots(packages, manifest);
  rmSync(OUTPUT, { recursive: true, force: true });
  for (const [path, content] of chunkFiles(packages, manifest)) write(path, content);
  // Last, so that an interrupted build is not taken for a finished one.
  write(MANIFEST_PATH, manifest);
  console.log(`Built the definitions of ${packages.length} packages in ${OUTPUT}.`);
}

const fingerprint = fingerprintOfInputs();
const built = join(OUTPUT, MANIFEST_PATH);
if (!existsSync(built) || !readFileSync(built, 'utf8').includes(fingerprint)) build(fingerprint);
