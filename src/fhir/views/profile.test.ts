import { describe, expect, test } from 'vitest';
import { bundledLibrary, libraryWith } from '../../testing/library.ts';
import { profile, TEST_BASE } from '../../testing/validation.ts';
import { elementDetail, profileDetails } from './details.ts';
import { profileView, structureAt } from './profile.ts';
import { filterRows } from './row-filter.ts';
import { linesOf, rowsInView } from './row-tree.ts';
import { extensionContentsOf, rowsInside } from './rows.ts';
import { bindingLines, factsOf, invariantLines, mappingTables } from './tables.ts';
import { usageAt } from './usage.ts';

function viewOf(id: string, library = bundledLibrary) {
  const view = profileView(library, { id });
  if (!('rows' in view)) throw new Error(JSON.stringify(view));
  return view;
}
const idsOf = (rows) => rows.map(({ id }) => id);

describe('views', () => {
  test('key elements keep an optional branch that leads to a constrained element', () => {
    expect(idsOf(rowsInView(viewOf('DMProcedure').rows, 'key')).map((id) => id.slice('Procedure.'.length))).toEqual([
      ...['', 'implicitRules', 'modifierExtension', 'partOf', 'status', 'code', 'subject', 'encounter', 'performer'],
      ...['performer.modifierExtension', 'performer.actor', 'performer.onBehalfOf', 'location', 'reasonReference'],
    ]);
  });

  test('the differential and must-support views keep the ancestors of their elements', () => {
    const library = libraryWith(profile('p', 'Patient', { active: { min: 1 }, 'name.given': { mustSupport: true } }));
    const { rows } = viewOf('p', library);
    expect(idsOf(rowsInView(rows, 'diff'))).toEqual([
      'Patient',
      'Patient.active',
      'Patient.name',
      'Patient.name.given',
    ]);
    expect(idsOf(rowsInView(rows, 'must-support'))).toEqual(['Patient', 'Patient.name', 'Patient.name.given']);
  });

  test('every bundled structure lays out each row of its snapshot once, in order', () => {
    for (const { id: packageId } of bundledLibrary.packages.filter(({ origin }) => origin === 'restated')) {
      for (const { id } of bundledLibrary.index(packageId).artefacts.filter(({ type }) => type)) {
        const view = profileView(bundledLibrary, { id, packageId });
        const lines = linesOf(rowsInView(view.rows, 'snapshot'), new Map(), new Set());
        const { snapshot } = structureAt(bundledLibrary, { id, packageId }).definition;
        expect(idsOf(lines.map(({ row }) => row))).toEqual(idsOf(snapshot!.element));
      }
    }
  });

  test('a filter reads both languages without accents, and keeps ancestors', () => {
    const { rows } = viewOf('Patient');
    expect(idsOf(filterRows(rows, 'DECEDE'))).toEqual(['Patient', 'Patient.deceased[x]']);
    expect(idsOf(filterRows(rows, 'link', 'mandatory'))).toEqual([
      'Patient',
      'Patient.link',
      'Patient.link.other',
      'Patient.link.type',
    ]);
  });

  test('a choice, a data type and a recursive element open in place', () => {
    const open = (name: string, id: string) =>
      idsOf(rowsInside(structureAt(bundledLibrary, { id: name }), [id]).get(id));
    expect(open('Patient', 'Patient.deceased[x]')).toEqual([
      'Patient.deceased[x]:deceasedBoolean',
      'Patient.deceased[x]:deceasedDateTime',
    ]);
    expect(open('Patient', 'Patient.name.period')).toContain('Patient.name.period.end');
    expect(open('vs-plandefinition', 'PlanDefinition.action.action')).toContain('PlanDefinition.action.action.action');
    expect(open('Patient', 'Patient.nothing')).toEqual([]);
  });
});

describe('the first screen', () => {
  const coverage = viewOf('preadmission-coverage-fr');

  test('counts as the IG Publisher does', () => {
    expect(coverage.summary).toMatchObject({ mandatory: 5, nestedMandatory: 1, mustSupport: 6, fixed: 0 });
  });

  test('names the type and the package of a target that is not bundled', () => {
    const [target] = coverage.rows.find(({ id }) => id === 'Coverage.beneficiary')!.types[0].targets;
    expect(target.missing).toEqual({ type: 'Patient', package: 'hl7.fhir.fr.core#2.1.0' });
  });

  test('tells a complex extension from a simple one', () => {
    const contents = extensionContentsOf(structureAt(bundledLibrary, coverage.header.address));
    expect(contents.get('Coverage.extension:informationsAmc')?.types).toEqual([]);
  });

  test('lists examples, those of derived profiles included', () => {
    const examplesOf = (id: string) => idsOf(usageAt(bundledLibrary, 'StructureDefinition', { id }).examples);
    expect(examplesOf('preadmission-coverage-fr')).toEqual(['amc', 'amo']);
    expect(examplesOf(viewOf('EDSClaimRSS').ancestors[0].id)).toEqual(examplesOf('EDSClaimRSS'));
  });

  test('says why there is no table', () => {
    expect(profileView(bundledLibrary, { id: 'LogicalBundle' }).homonyms).toHaveLength(2);
    expect(profileView(bundledLibrary, { id: 'x', packageId: 'a.b#1.0.0' }).absent).toEqual({ package: 'a.b#1.0.0' });
    const orphan = profile('orphan', 'Patient', {}, { baseDefinition: `${TEST_BASE}gone` });
    expect(profileView(libraryWith(orphan), { id: 'orphan' }).failure.code).toBe('snapshot-base-missing');
  });
});

describe('details', () => {
  const library = libraryWith(
    profile('parent', 'Patient', {
      name: { min: 1 },
      'name.family': { min: 1 },
      gender: { binding: { strength: 'required', valueSet: 'urn:test:genders' } },
    }),
    profile('child', 'Patient', { name: { max: '2' } }, { baseDefinition: `${TEST_BASE}parent` }),
  );
  const child = structureAt(library, { id: 'child' });
  const history = (id: string) =>
    factsOf(elementDetail(child, id)!, 'cardinality')[0].history.map(({ by, value }) => `${by.name} ${value.code}`);

  test('say which ancestor set a value, and what it was before', () => {
    expect(history('Patient.name')).toEqual(['child 1..2', 'parent 1..*', 'Patient 0..*']);
    expect(history('Patient.name.family')).toEqual(['parent 1..1', 'HumanName 0..1']);
    expect(history('Patient.name.period.start')).toEqual(['Period 0..1']);
  });

  test('are gathered into tables', () => {
    const details = profileDetails(child);
    expect(bindingLines(details).find(({ elementId }) => elementId === 'Patient.gender')?.setBy?.name).toBe('parent');
    expect(invariantLines(details).filter(({ invariant }) => invariant.key === 'pat-1')).toMatchObject([
      { elementIds: ['Patient.contact'], setBy: { name: 'Patient' } },
    ]);
    expect(mappingTables(details).find(({ target }) => target.identity === 'v2')?.lines).toContainEqual({
      elementId: 'Patient.gender',
      map: 'PID-8',
    });
  });
});
