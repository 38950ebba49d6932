// Generates an example of every profile at each depth, validates it, and fails if too few are valid.
// Usage: tsx .ci/examples.ts [--min SHARE] [--out DIR] [--lang fr] [--ig PATH]... PACKAGE-NAME...
import { mkdirSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { generateExample } from '../src/fhir/authoring/example/generate.ts';
import { settle } from '../src/fhir/pending.ts';
import { validate } from '../src/fhir/validation/validate.ts';
import { describeIssue } from '../src/messages/issues/describe.ts';
import { loadPackages } from '../src/node/load-packages.ts';
import { bundledLibrary } from '../src/testing/library.ts';
import { DEPTHS, structuresIn } from '../src/testing/profiles.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    min: { type: 'string', default: '1' },
    out: { type: 'string' },
    lang: { type: 'string', default: 'en' },
    ig: { type: 'string', multiple: true, default: [] },
  },
});
const { library } = await loadPackages(bundledLibrary, values.ig);
if (values.out) mkdirSync(values.out, { recursive: true });

for (const packageId of positionals) {
  const structures = structuresIn(library, packageId);
  const failed = new Set<string>();
  for (const structure of structures) {
    for (const fill of DEPTHS) {
      const { text, notes } = await settle(() => generateExample(structure, { fill, language: values.lang }));
      const { issues } = await settle(() => validate(text, library, { profiles: [structure] }));
      for (const error of issues.filter(({ severity }) => severity === 'error')) {
        failed.add(structure.url);
        console.log(`  ${structure.name} (${fill}) ${error.location}: ${describeIssue(error, 'en')}`);
      }
      if (!values.out) continue;
      const path = `${values.out}/${structure.definition.id}.${fill}`;
      const warnings = issues.filter(({ severity }) => severity === 'warning');
      writeFileSync(`${path}.json`, text);
      writeFileSync(
        `${path}.txt`,
        [...notes, ...warnings].map((one) => `${one.code} ${one.location}: ${describeIssue(one, 'en')}\n`).join(''),
      );
    }
  }
  const valid = structures.length - failed.size;
  console.log(`${packageId}: valid examples at all depths for ${valid} of ${structures.length} definitions`);
  if (!(valid / structures.length >= Number(values.min))) process.exitCode = 1;
}
