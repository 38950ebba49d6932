import { describe, expect, it } from 'vitest';
import { bundledLibrary as library } from '../../../testing/library.ts';
import { structuresOf } from '../../elements/structure.ts';
import { settle } from '../../pending.ts';
import { applyChange } from '../edits/text-change.ts';
import { completionsAt } from './complete.ts';

/** `‸` marks the cursor. */
function offered(marked: string, profile?: string, language = 'en') {
  const profiles = profile ? [structuresOf(library).find(profile)] : [];
  return settle(
    () => completionsAt(marked.replace('‸', ''), marked.indexOf('‸'), { library, profiles, language }).items,
  );
}
const labels = async (marked: string, profile?: string) => (await offered(marked, profile)).map(({ label }) => label);

/** The text after accepting a completion, on one line, with `‸` at each tab stop. */
async function accept(label: string, marked: string, profile?: string) {
  const { range, snippet, extraChanges } = (await offered(marked, profile)).find((item) => item.label === label)!;
  const text = snippet
    .replace(/(?<!\\)\$(?:\d+|\{\d+[:|]([^,}]*)[^}]*\})/g, '‸$1')
    .replace(/\\([\\$])/g, '$1')
    .replace(/,\n\t*/g, ', ')
    .replace(/\n\t*/g, '');
  return [{ ...range, text }, ...extraChanges]
    .sort((left, right) => right.start - left.start)
    .reduce(applyChange, marked.replace('‸', ''));
}

const patient = (content: string) => `{"resourceType": "Patient", ${content}}`;

describe('properties', () => {
  it.each([
    ['‸', '"gender": "‸"'],
    ['"gen‸"', '"gender": "‸"'],
    ['gen‸', '"gender": "‸"'],
    ['"gen‸\n', '"gender": "‸"\n'],
    ['"gen‸dr": "male"', '"gender": "male"'],
    ['"‸"\n  "active": true', '"gender": "‸",\n  "active": true'],
    ['"active": true\n  ‸', '"active": true,\n  "gender": "‸"'],
  ])('completes %j', async (before, after) => {
    expect(await accept('gender', patient(before))).toBe(patient(after));
  });

  it('completes in a text that is not closed', async () => {
    expect(await accept('family', '{"resourceType": "Patient", "name": [{"fa‸')).toBe(
      '{"resourceType": "Patient", "name": [{"family": "‸"',
    );
  });

  it('writes each type in its form', async () => {
    expect(await accept('active', patient('‸'))).toBe(patient('"active": ‸true'));
    expect(await accept('birthDate', patient('‸'))).toBe(patient('"birthDate": "‸YYYY-MM-DD"'));
    expect(await accept('link', patient('‸'))).toBe(patient('"link": [{"other": {‸}, "type": "‸"}]'));
  });

  it('offers required properties first, and neither what is there nor another form of it', async () => {
    const names = await labels('{"resourceType": "Observation", "valueString": "a", "status": "final", ‸}');
    expect(names[0]).toBe('code');
    expect(names.filter((name) => /^(value|status)/.test(name))).toEqual([]);
  });

  it('leaves out what the profile prohibits, and writes what it fixes', async () => {
    expect(await labels('{"numerator": {‸}}', 'FrRatioUcum')).not.toContain('comparator');
    expect(await accept('use', '{"resourceType": "Claim", ‸}', 'EDSClaimRSS')).toBe(
      '{"resourceType": "Claim", "use": "claim"}',
    );
  });

  it('offers the id and extensions of a primitive', async () => {
    expect(await labels(patient('"_birthDate": {‸}'))).toEqual(['id', 'extension']);
  });

  it('offers nothing inside an unknown property', async () => {
    expect(await labels(patient('"x": {‸}'))).toEqual([]);
  });
});

describe('slices and extensions', () => {
  it('writes a whole slice, with what tells it apart', async () => {
    const text = await accept('SystolicBP', '{"resourceType": "Observation", "component": [‸]}', 'bp');
    expect(text).toContain('"component": [{"code": {"coding": [{"system": "http://loinc.org", "code": "8480-6"}]}');
  });

  it('no longer offers a slice that is full', async () => {
    const systolic = '{"code": {"coding": [{"system": "http://loinc.org", "code": "8480-6"}]}}';
    expect(await labels(`{"resourceType": "Observation", "component": [${systolic}, ‸]}`, 'bp')).toEqual([
      'DiastolicBP',
      '{…}',
    ]);
  });

  it('writes an extension with its URL and a place for its value', async () => {
    const text = await accept(
      'extension:ror-meta-creation-date',
      '{"resourceType": "PractitionerRole", ‸}',
      'ror-practitionerrole',
    );
    expect(text).toMatch(
      /"extension": \[\{"url": "https:\S+\/ror-meta-creation-date", "valueDateTime": "‸YYYY-MM-DD"\}\]/,
    );
  });

  it('offers the extensions that a guide defines for the type', async () => {
    expect(await labels('{"resourceType": "Medication", "extension": [‸]}')).toContain('fr-drug-characteristic');
    expect(await labels(patient('"extension": [‸]'))).not.toContain('fr-drug-characteristic');
  });

  it('completes the URL of an extension, then the value that it allows', async () => {
    const url = 'http://hl7.org/fhir/StructureDefinition/patient-birthPlace';
    expect(await labels(patient('"extension": [{"url": "‸"}]'))).toContain(url);
    expect(await labels(patient(`"extension": [{"url": "${url}", ‸}]`))).toEqual(['valueAddress', 'id']);
  });
});

describe('values', () => {
  const married =
    '"system": "http://terminology.hl7.org/CodeSystem/v3-MaritalStatus", "code": "M", "display": "Married"';

  it.each(['"gender": "f‸"', '"gender": ‸', '"gender": f‸'])('completes the code of %s', async (content) => {
    expect(await accept('female', patient(content))).toBe(patient('"gender": "female"'));
  });

  it.each([
    '‸',
    '{‸}',
    '{"coding": [‸]}',
    '{"coding": [{‸}]}',
    '{"coding": [{"code": "marr‸"}]}',
    '{"coding": [{"system": "x", "code": "‸", "display": "y"}]}',
  ])('writes the system and the display from %s', async (content) => {
    expect(await accept('M', patient(`"maritalStatus": ${content}`))).toBe(
      patient(`"maritalStatus": {"coding": [{${married}}]}`),
    );
  });

  it('searches UCUM for the unit of a quantity', async () => {
    expect(await accept('mg', '{"numerator": {"value": 1.50, "code": "milligram‸"}}', 'FrRatioUcum')).toBe(
      '{"numerator": {"value": 1.50, "unit": "mg", "system": "http://unitsofmeasure.org", "code": "mg"}}',
    );
  });

  it('completes the resource type', async () => {
    expect(await accept('resourceType', '{‸}', 'EDSClaimRSS')).toBe('{"resourceType": "Claim"}');
    expect(await accept('Patient', '{"resourceType": "Pat‸"}')).toBe('{"resourceType": "Patient"}');
    expect(await labels(patient('"contained": [{‸}]'))).toEqual(['resourceType']);
  });

  it('offers the profiles of the type in meta.profile', async () => {
    const urls = await labels('{"resourceType": "Claim", "meta": {"profile": ["‸"]}}');
    expect(urls.map((url) => url.replace(/.*\//, ''))).toEqual(['EDSClaimPMSI', 'EDSClaimPMSIMCO', 'EDSClaimRSS']);
  });

  it('offers what a reference may name', async () => {
    const contained =
      '"contained": [{"resourceType": "Organization", "id": "o"}, {"resourceType": "Device", "id": "d"}]';
    expect(await labels(patient(`${contained}, "managingOrganization": {"reference": "‸"}`))).toEqual([
      '#o',
      'Organization/',
    ]);
  });

  it('starts an empty text with what the profile requires', async () => {
    expect(await accept('Observation', '‸', 'Observation')).toBe(
      '{"resourceType": "Observation", "status": "‸", "code": {‸}}',
    );
  });
});

describe('XML', () => {
  const xml = (content: string, type = 'Patient') => `<${type} xmlns="http://hl7.org/fhir">${content}</${type}>`;

  it.each(['‸', 'gen‸', '<‸', '<gen‸', '<gen‸>', '<g‸en'])('completes the element of %s', async (content) => {
    expect(await accept('gender', xml(content))).toBe(xml('<gender value="‸"/>'));
  });

  it.each(['<gender value="f‸"/>', '<gender value="‸x"/>', '<gender value="f‸', '<gender value="f‸/>'])(
    'completes the value of %s',
    async (content) => expect(await accept('female', xml(content))).toBe(xml('<gender value="female"/>')),
  );

  it('writes what an element requires, and whole slices', async () => {
    expect(await accept('link', xml('‸'))).toBe(xml('<link><other>‸</other><type value="‸"/></link>'));
    expect(await accept('birthDate', xml('‸'))).toBe(xml('<birthDate value="‸YYYY-MM-DD"/>'));
    expect(await accept('extension', xml('‸'))).toBe(xml('<extension url="‸"/>'));
    expect(await accept('component:SystolicBP', xml('‸', 'Observation'), 'bp')).toContain(
      '<component><code><coding><system value="http://loinc.org"/><code value="8480-6"/></coding></code>',
    );
  });

  it('offers first what the order allows, and not what is full', async () => {
    const names = await labels(xml('<gender value="male"/>‸<deceasedBoolean value="false"/>'));
    expect([names[0], names.includes('gender'), names.includes('name')]).toEqual(['birthDate', false, true]);
  });

  it('writes the system and the display of a code', async () => {
    const status = (coding: string) => xml(`<maritalStatus><coding>${coding}</coding></maritalStatus>`);
    expect(await accept('M', status('<code value="marr‸"/>'))).toBe(
      status(
        '<system value="http://terminology.hl7.org/CodeSystem/v3-MaritalStatus"/><code value="M"/><display value="Married"/>',
      ),
    );
  });

  it('completes in empty, contained and unclosed elements, and the root', async () => {
    expect(await labels(xml('<name>‸</name>'))).toContain('family');
    expect(await labels(xml('<contained>‸</contained>'))).toContain('Device');
    expect(await labels(xml('<contained><Device>‸</Device></contained>'))).toContain('serialNumber');
    expect(await labels(xml('<extension url="‸"/>'))).toContain(
      'http://hl7.org/fhir/StructureDefinition/patient-birthPlace',
    );
    expect(await labels('<Patient xmlns="http://hl7.org/fhir"><name><fa‸')).toContain('family');
    expect(await accept('Claim', '<‸', 'EDSClaimRSS')).toBe(xml('‸', 'Claim'));
  });

  it.each([
    '<!-- ‸ -->',
    '<x>‸</x>',
    '<gen‸der value="male"/>',
    '<text><div xmlns="http://www.w3.org/1999/xhtml">‸</div></text>',
  ])('offers nothing in %s', async (content) => expect(await labels(xml(content))).toEqual([]));
});
