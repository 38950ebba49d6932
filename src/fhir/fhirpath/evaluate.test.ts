import { expect, test } from 'vitest';
import { bundledLibrary } from '../../testing/library.ts';
import { readBound } from '../elements/instance.ts';
import { structuresOf } from '../elements/structure.ts';
import { settle } from '../pending.ts';
import { evaluateAt } from '../validation/evaluate.ts';
import { LocalHost } from '../validation/invariants/host.ts';
import { Walk } from '../validation/walk.ts';
import { compile } from './compile.ts';
import { evaluateWithLibrary } from './fallback.ts';
import { parseExpression } from './syntax.ts';
import { textOf } from './values.ts';

const host = new LocalHost(new Walk(bundledLibrary, { now: 0 }));
const shown = (items) => items.map((item) => textOf(item) ?? item.location);
const both = (expression, context) =>
  [
    compile(parseExpression(expression))([context], { host, context }),
    evaluateWithLibrary(expression, { host, context }),
  ].map(shown);

const { root } = readBound(
  JSON.stringify({
    resourceType: 'Patient',
    contained: [{ resourceType: 'Organization', id: 'o', name: 'Clinique Test' }],
    extension: [{ url: 'urn:a', valueInteger: 3 }],
    active: true,
    name: [
      { family: 'Test', given: ['Un', 'Deux'] },
      { given: ['Un'], period: { start: '2020', end: '2020-06-01T10:00:00+02:00' } },
    ],
    gender: 'other',
    birthDate: '1990-05-17',
    deceasedBoolean: false,
    managingOrganization: { reference: '#o' },
  }),
  bundledLibrary,
);

test.each([
  'Patient.name.given',
  'name.given.distinct().count() + 2 * 3 - 1',
  'name.where(family.exists()).given.first()',
  'name[1].given | name[0].family',
  "name.all(given contains 'Un') and ('Trois' in name.given).not()",
  'name.select(given.count() > 1)',
  'name[0] = name[1] or name.first() != name[0]',
  '{} and false',
  '{} or false',
  '{} implies true',
  'true implies {}',
  'true xor active',
  "photo.title = 'a'",
  'birthDate < @1990-06 and birthDate >= @1990-05-17',
  'name.period.select(start <= end)',
  'name.period.end = @2020-06-01T08:00:00Z',
  'deceased is boolean and deceased.ofType(dateTime).empty()',
  "extension('urn:a').value mod 2",
  "name.family.substring(1, 2).upper() & photo.title & '\\u00e9'",
  "name.family.matches('^T.s') and name.family.startsWith('Te') and name.family.indexOf('s') = 2",
  "iif(active, 'yes', 'no')",
  'name.given.isDistinct() or name[1].given.subsetOf(name[0].given)',
  'managingOrganization.resolve() is Organization',
  'managingOrganization.resolve().name',
  "gender.memberOf('http://hl7.org/fhir/ValueSet/administrative-gender')",
  '%resource.contained.id = %rootResource.contained.id // a comment',
])('%s agrees with the fhirpath library', (expression) => {
  const [own, library] = both(expression, root);
  expect(own).toEqual(library);
});

test('every core invariant agrees with the fhirpath library on the specification’s examples', () => {
  const core = 'hl7.fhir.r4.core#4.0.1';
  const types = new Set();
  const disagreements = [];
  let compared = 0;
  const visit = (node) => {
    const path = node.location.replace(/\[\d+\]/g, '');
    const structure = structuresOf(bundledLibrary).type(
      node.type === 'BackboneElement' ? node.resource.type : node.type,
    );
    const element = node.type === 'BackboneElement' ? structure.element(path) : structure.root;
    for (const { key, expression } of element?.definition.constraint ?? []) {
      // The library throws on dom-3, and ele-1 is on every node.
      if (key === 'dom-3' || key === 'ele-1') continue;
      const [own, library] = both(expression, node);
      compared++;
      if (String(own) !== String(library)) disagreements.push([key, node.location, own, library]);
    }
    node.children.filter(({ type, children }) => type && children.length > 0).forEach(visit);
  };
  for (const { path, resourceType } of bundledLibrary.index(core).examples) {
    if (types.size < types.add(resourceType).size)
      visit(readBound(bundledLibrary.example(core, path).text, bundledLibrary).root);
  }
  expect(compared).toBeGreaterThan(1000);
  expect(disagreements).toEqual([]);
});

test('what the closures do not cover goes to the library, with the same nodes', async () => {
  const run = async (expression) => shown((await settle(() => evaluateAt(root, expression, bundledLibrary))).items);
  expect(await run('birthDate + 1 year')).toEqual(['1991-05-17']);
  expect(await run('0.1 + 0.2 = 0.3')).toEqual(['true']);
  expect(await run('managingOrganization.resolve().single()')).toEqual(['Patient.contained[0]']);
  await expect(run('name.nonsense()')).rejects.toThrow(/nonsense/);
});
