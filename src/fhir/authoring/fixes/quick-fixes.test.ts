import { describe, expect, it } from 'vitest';
import { describeMessage } from '../../../messages/issues/describe.ts';
import { bundledLibrary as library, libraryWith } from '../../../testing/library.ts';
import { profile } from '../../../testing/validation.ts';
import { structuresOf } from '../../elements/structure.ts';
import { settle } from '../../pending.ts';
import { analyse } from '../context.ts';
import { applyChange } from '../edits/text-change.ts';
import { fixAll } from './fix-all.ts';
import { quickFixes } from './quick-fixes.ts';

const contextFor = (profile?: string) => ({ library, profiles: profile ? [structuresOf(library).find(profile)] : [] });

/** The text after each fix on offer, by its title. */
const outcomes = (text: string, profile?: string) =>
  settle(() => {
    const context = contextFor(profile);
    const fixes = analyse(text, context).issues.flatMap((issue) => quickFixes(text, issue, context));
    return Object.fromEntries(
      fixes.map(({ title, change }) => [describeMessage(title, 'en'), applyChange(text, change)]),
    );
  });
const errorsOf = (text: string, profile?: string) =>
  settle(() => analyse(text, contextFor(profile)).issues.filter(({ severity }) => severity === 'error'));
const patient = (content: string) => `{"resourceType": "Patient", ${content}}`;
const MARITAL = '"system": "http://terminology.hl7.org/CodeSystem/v3-MaritalStatus", "code": "M"';

describe('quickFixes', () => {
  it.each([
    ['Rename to “gender”', '"gendre": "male"', '"gender": "male"'],
    ['Remove “colour”', '"colour": 1.50, "active": true', '"active": true'],
    ['Put “name” in an array', '"name": {"text": "A"}', '"name": [{"text": "A"}]'],
    ['Take “gender” out of its array', '"gender": ["male"]', '"gender": "male"'],
    ['Replace with true', '"active": "true"', '"active": true'],
    ['Insert the comma', '"active": true "gender": "male"', '"active": true, "gender": "male"'],
    ['Use the code female', '"gender": "femme"', '"gender": "female"'],
    [
      'Add “type”: refer',
      '"link": [{"other": {"display": "A"}}]',
      '"link": [{"other": {"display": "A"}, "type": "refer"}]',
    ],
    [
      'Add “other” with a sample value',
      '"link": [{"type": "refer"}]',
      '"link": [{"other": {"reference": "Patient/example"}, "type": "refer"}]',
    ],
    [
      'Set “display” to “Married”',
      `"maritalStatus": {"coding": [{${MARITAL}, "display": "Wed"}]}`,
      `"maritalStatus": {"coding": [{${MARITAL}, "display": "Married"}]}`,
    ],
  ])('%s', async (title, before, after) => {
    expect((await outcomes(patient(before)))[title]).toBe(patient(after));
  });

  it('sets a fixed value', async () => {
    const fixes = await outcomes('{"resourceType": "Claim", "use": "predetermination"}', 'EDSClaimRSS');
    expect(fixes['Set “use” to “claim”']).toBe('{"resourceType": "Claim", "use": "claim"}');
  });

  it('replaces the system, code and display of a coding together', async () => {
    const condition = (coding: string) => `{"resourceType": "Condition", "clinicalStatus": {"coding": [{${coding}}]}}`;
    expect(
      (await outcomes(condition('"system": "urn:x:y", "code": "active", "display": "On"')))['Use the code active'],
    ).toBe(
      condition(
        '"system": "http://terminology.hl7.org/CodeSystem/condition-clinical", "code": "active", "display": "Active"',
      ),
    );
  });

  it('offers to add or remove what an invariant names, if that satisfies it', async () => {
    expect(await outcomes(patient('"telecom": [{"value": "1"}]'))).toMatchObject({
      'Add “system”: phone': patient('"telecom": [{"system": "phone", "value": "1"}]'),
    });
    const both = '"valueString": "a", "dataAbsentReason": {"text": "b"}';
    const fixes = await outcomes(`{"resourceType": "Observation", "status": "final", "code": {"text": "c"}, ${both}}`);
    expect(Object.keys(fixes).filter((title) => title.startsWith('Remove'))).toEqual([
      'Remove “valueString”',
      'Remove “dataAbsentReason”',
    ]);
  });

  it.each([
    ['a line comment', '// note\n"active": true', '\n"active": true'],
    ['a block comment', '"active": /* note */true', '"active": true'],
    ['a trailing comma', '"name": [{"text": "A"},],', '"name": [{"text": "A"}]'],
    ['curly quotes', '“gender”: “male”', '"gender": "male"'],
    ['one curly quote', '"gender": "male”,\n"active": true', '"gender": "male",\n"active": true'],
    ['guillemets', '"gender": « male »', '"gender": "male"'],
    ['a French date', '"birthDate": "18/12/1970"', '"birthDate": "1970-12-18"'],
    ['a short French date', '"birthDate": "8.2.1970"', '"birthDate": "1970-02-08"'],
  ])('mends %s, with no choice to make', async (_, before, after) => {
    expect(Object.keys(await outcomes(patient(before)))).not.toEqual([]);
    expect((await settle(() => fixAll(patient(before), contextFor()))).text).toBe(patient(after));
  });

  it('mends only the syntax while the text does not parse', async () => {
    expect(Object.keys(await outcomes(patient('"gendre": "male",')))).toEqual(['Remove “,”']);
  });

  it.each(
    ['EDSClaimRSS', 'ror-task', 'preadmission-coverage-fr', 'bp'].flatMap((name) => [
      [name, 'JSON'],
      [name, 'XML'],
    ]),
  )('leads from nothing to a valid %s in %s', async (profile, format) => {
    const context = contextFor(profile);
    const { type } = context.profiles[0]!;
    let text = format === 'XML' ? `<${type} xmlns="http://hl7.org/fhir"/>` : `{"resourceType": "${type}"}`;
    for (let step = 0; step < 30; step++) {
      const errors = await errorsOf(text, profile);
      const [fix] = await settle(() => errors.flatMap((issue) => quickFixes(text, issue, context)));
      if (fix) text = applyChange(text, fix.change);
    }
    expect(await errorsOf(text, profile)).toEqual([]);
  });
});

describe('quickFixes in XML', () => {
  const xml = (content: string, type = 'Patient') => `<${type} xmlns="http://hl7.org/fhir">${content}</${type}>`;
  const telecom = (system: string) => `<telecom><system value="${system}"/></telecom>`;

  it.each([
    ['Use the code female', '<gender value="femme"/>', '<gender value="female"/>'],
    ['Use the code fax', telecom('phone') + telecom('telex'), telecom('phone') + telecom('fax')],
    ['Remove “colour”', '\n  <active value="true"/>\n  <colour value="red"/>\n', '\n  <active value="true"/>\n'],
    ['Rename to “name”', '<nme><text value="nme"/></nme>', '<name><text value="nme"/></name>'],
    ['Set “birthDate” to “1970-12-18”', '<birthDate value="18/12/1970"/>', '<birthDate value="1970-12-18"/>'],
    [
      'Add “other” with a sample value',
      '\r\n\t<link>\r\n\t\t<type value="refer"/>\r\n\t</link>\r\n',
      '\r\n\t<link>\r\n\t\t<other>\r\n\t\t\t<reference value="Patient/example"/>\r\n\t\t</other>\r\n\t\t<type value="refer"/>\r\n\t</link>\r\n',
    ],
    [
      'Add “system”: phone',
      '<telecom><value value="1"/></telecom>',
      '<telecom><system value="phone"/><value value="1"/></telecom>',
    ],
    [
      'Put the elements in the order of the definition',
      '\n  <gender value="male"/>\n  <!-- alive -->\n  <active value="true"/>\n',
      '\n  <!-- alive -->\n  <active value="true"/>\n  <gender value="male"/>\n',
    ],
  ])('%s', async (title, before, after) => {
    expect((await outcomes(xml(before)))[title]).toBe(xml(after));
  });

  it('opens an empty tag to add to it, in a contained resource too', async () => {
    const fixes = await outcomes(xml('<contained><Flag/></contained>'));
    expect(fixes['Add “status”: active']).toBe(xml('<contained><Flag><status value="active"/></Flag></contained>'));
  });

  it('adds what a pattern asks for, and keeps the rest', async () => {
    const patternCodeableConcept = { coding: [{ system: 'urn:x:y', code: 'a&b' }] };
    const definition = profile('p', 'Patient', { maritalStatus: { patternCodeableConcept } });
    const own = libraryWith(definition);
    const context = { library: own, profiles: [structuresOf(own).find(definition.url)] };
    const status = (content: string) => xml(`<maritalStatus>${content}<text value="T"/></maritalStatus>`);
    expect((await settle(() => fixAll(status(''), context))).text).toBe(
      status('<coding><system value="urn:x:y"/><code value="a&amp;b"/></coding>'),
    );
  });
});

describe('fixAll', () => {
  const fixed = (text: string, profile?: string) => settle(() => fixAll(text, contextFor(profile)));

  it('goes on as one fix uncovers another', async () => {
    expect(await fixed(patient(`'nam': {"givn": "A", "prefix": []}, "active": "true",`))).toEqual({
      text: patient('"name": [{"given": ["A"]}], "active": true'),
      count: 8,
    });
  });

  it('mends more slips of syntax than one reading reports', async () => {
    const names = (quoted: string) => patient(`"name": [{"given": [${Array(1500).fill(quoted)}]}]`);
    expect((await fixed(names('“A”'))).text).toBe(names('"A"'));
  });

  it('makes no choice: it invents no value and drops no content', async () => {
    const text = patient('"gender": "femme", "colour": "red", "link": [{"type": "refer"}]');
    expect(await fixed(text)).toEqual({ text, count: 0 });
  });

  it('removes the right items when several go', async () => {
    const { text } = await fixed(patient('"name": [{}, {"text": "A"}, {"given": []}, {}, {"text": "B"}]'));
    expect(text).toBe(patient('"name": [{"text": "A"}, {"text": "B"}]'));
  });

  it('adds what the profile sets, and removes what it prohibits', async () => {
    expect((await fixed('{"resourceType": "Claim"}', 'EDSClaimRSS')).text).toContain('"use": "claim"');
    expect((await fixed('{"value": 1.50, "comparator": "<"}', 'SimpleQuantity')).text).toBe('{"value": 1.50}');
  });
});
