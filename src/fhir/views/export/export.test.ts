import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { aspectNames } from '../../../messages/element-details.ts';
import { exportMessages } from '../../../messages/profile-export.ts';
import { bundledLibrary, libraryWith } from '../../../testing/library.ts';
import { profile } from '../../../testing/validation.ts';
import { profileDetails } from '../details.ts';
import { structureAt } from '../profile.ts';
import { definitionJson } from './definition-json.ts';
import { schematronOf } from './schematron.ts';
import { sheetOf } from './sheet.ts';

/** Each assertion as `context: test`, read by a strict XML parser. */
function assertionsOf(id: string, library = bundledLibrary): string[] {
  const found: string[] = [];
  let context = '';
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    if (name === 'sch:rule') context = attributes.context;
    if (name === 'sch:assert') found.push(`${context}: ${attributes.test}`);
  });
  parser.write(schematronOf(structureAt(library, { id }), exportMessages.en.schematron)).close();
  return found;
}

const library = libraryWith(
  profile('p', 'Patient', {
    identifier: { slicing: { discriminator: [{ type: 'pattern', path: 'type' }], rules: 'open' } },
    'identifier:ward': { max: '1' },
    'identifier:ward.type': { patternCodeableConcept: { coding: [{ code: "l'aile" }] } },
    'identifier:ward.value': { min: 1 },
    name: { constraint: [{ key: 'n-1', severity: 'error', human: '<b> & "c"\u0001', xpath: 'count(f:given) < 3' }] },
    'deceased[x]': { max: '0' },
  }),
);

test('Schematron counts elements, choices and slices, and keeps invariants that have an XPath', () => {
  const ward = "f:identifier[f:type[f:coding[f:code[@value = 'l''aile']]]]";
  expect(assertionsOf('p', library)).toEqual(
    expect.arrayContaining([
      `f:Patient: count(${ward}) <= 1`,
      `f:Patient/${ward}: count(f:value) >= 1`,
      'f:Patient: count(*[self::f:deceasedBoolean or self::f:deceasedDateTime]) <= 0',
      'f:Patient/f:name: count(f:given) < 3',
    ]),
  );
});

test('Schematron leaves out the XPath that R4 got wrong', () => {
  const text = schematronOf(structureAt(bundledLibrary, { id: 'vitalsigns' }), exportMessages.en.schematron);
  expect(text.match(/(?<=is faulty: )\S+/g)).toEqual(['dom-3', 'vs-1']);
  expect(text).not.toContain('$contained[');
});

test('Schematron finds extensions by URL, and names the slices that it cannot check', () => {
  expect(assertionsOf('fr-drug-characteristic')[0]).toMatch(/^f:extension\[@url = '.*fr-drug-characteristic'\]: /);
  const text = schematronOf(structureAt(bundledLibrary, { id: 'ror-practitionerrole' }), exportMessages.en.schematron);
  expect(text).toMatch(/<!-- Not checked.*PractitionerRole.specialty:expertiseType -->/);
});

test('a sheet has a line for each element, in the language asked for', () => {
  const structure = structureAt(library, { id: 'p' });
  const [titles, ...lines] = sheetOf(
    profileDetails(structure),
    { ...aspectNames.fr, ...exportMessages.fr.columns },
    'fr',
  );
  expect(lines.map(([id]) => id)).toEqual(structure.elements.map(({ id }) => id));
  const line = lines.find(([id]) => id === 'Patient.identifier:ward.value')!;
  expect(Object.fromEntries(titles.map((title, at) => [title, line[at]]))).toMatchObject({
    Chemin: 'Patient.identifier.value',
    Min: '1',
    Max: '1',
    Type: 'string',
    'Description courte': expect.stringMatching(/valeur/i),
  });
});

test('the JSON has a snapshot only when asked', () => {
  const read = (hasSnapshot: boolean) =>
    JSON.parse(definitionJson(library, 'StructureDefinition', { id: 'p' }, hasSnapshot));
  expect(read(false).snapshot).toBeUndefined();
  expect(read(true).snapshot.element[1].id).toBe('Patient.id');
});
