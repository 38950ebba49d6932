import { describe, expect, it } from 'vitest';
import { structuresOf } from '../fhir/elements/structure.ts';
import type { Issue } from '../fhir/issue.ts';
import { translationOf } from '../fhir/packages/extensions.ts';
import type { PackageExample } from '../fhir/packages/package.ts';
import { settle } from '../fhir/pending.ts';
import { snapshotsOf } from '../fhir/snapshot/snapshots.ts';
import { validate } from '../fhir/validation/validate.ts';
import { describeIssue } from '../messages/issues/describe.ts';
import { bundledLibrary } from '../testing/library.ts';
import { readGuides, readJsonFiles } from './sources.ts';

/** The problems that a definition has as published, which its page shows as notes. */
const PUBLISHED_DEFECTS: Record<string, string[]> = {
  'StructureDefinition-FrCurrentMedicationComposition.json': ['sdf-21', ...Array(4).fill('meaningWhenMissing')],
};

/** A definition keeps its publisher's names and codes, warnings and all. An example has no such excuse. */
const isProblem = ({ severity }: Issue, path: string): boolean =>
  severity === 'error' || (severity === 'warning' && path.startsWith('example/'));

describe.each(readGuides('profiles'))('$info.id', ({ info, resources, examples }) => {
  const from = bundledLibrary.package(info.id) ?? info;
  const structures = resources.filter((resource) => resource.resourceType === 'StructureDefinition');

  // An instance of a logical model has no `meta`, so its file name gives the model.
  const modelOf = ({ path }: PackageExample) =>
    structures.find(({ kind, id }) => kind === 'logical' && path.startsWith(`example/${id}-`));

  it.each([...readJsonFiles(`profiles/${info.name}-${info.version}`), ...examples])('$path is valid', async (file) => {
    const model = modelOf(file);
    const { issues } = await settle(() =>
      validate(file.text, bundledLibrary, { profiles: model && [structuresOf(bundledLibrary).find(model.url)] }),
    );
    const problems = issues
      .filter((issue) => isProblem(issue, file.path))
      .map((issue) => `${issue.location}: ${describeIssue(issue, 'en')}`);
    expect(problems).toEqual((PUBLISHED_DEFECTS[file.path] ?? []).map((defect) => expect.stringContaining(defect)));
  });

  it('has an example of every concrete resource profile and logical model', () => {
    const shown = examples.flatMap((example) => modelOf(example)?.url ?? JSON.parse(example.text).meta?.profile ?? []);
    const needed = structures.filter(({ kind, abstract }) => kind !== 'complex-type' && !abstract);
    expect(needed.filter(({ url }) => !shown.includes(url)).map(({ id }) => id)).toEqual([]);
  });

  it('has a French short on every row of every snapshot', () => {
    const untranslated = structures.flatMap((resource) =>
      snapshotsOf(bundledLibrary)
        .elementsOf({ resource, package: from })
        .filter(({ _short }) => !translationOf(_short, 'fr'))
        .map(({ id }) => `${resource.id} ${id}`),
    );
    expect(untranslated).toEqual([]);
  });
});
