import { describe, expect, test } from 'vitest';
import { CORE, issuesOf } from '../../../testing/validation.ts';

const COLOURS = 'https://calque.test/colours';
const WARM = 'https://calque.test/warm';
const STANDARD = 'http://hl7.org/fhir/concept-properties#';

const definition = (resourceType, rest) => ({ resourceType, name: 'Test', status: 'draft', ...rest });
const codeSystem = (rest = {}) =>
  definition('CodeSystem', {
    url: COLOURS,
    content: 'complete',
    concept: [{ code: 'red' }, { code: 'blue' }],
    ...rest,
  });
const valueSet = (include, url = WARM) => definition('ValueSet', { url, compose: { include: [include] } });
const colours = codeSystem({
  identifier: [{ system: 'urn:ietf:rfc:3986', value: 'urn:oid:2.999.1.1' }],
  property: [
    { code: 'wavelength', type: 'integer' },
    { code: 'like', type: 'Coding' },
  ],
});
const codes = async (instance, ...definitions) =>
  (await issuesOf(instance, ...definitions))
    .filter(({ severity }) => severity !== 'unchecked')
    .map(({ severity, code }) => (severity === 'error' ? code : `${severity} ${code}`));

describe('ValueSet', () => {
  const parameter = (kind) => ({
    url: `http://hl7.org/fhir/tools/StructureDefinition/${kind}-parameter`,
    extension: [{ url: 'name', valueCode: 'colour' }],
  });
  const listed = (...list) => ({ system: COLOURS, concept: list.map((code) => ({ code })) });
  const filtered = (property, op, value, system = COLOURS) => ({ system, filter: [{ property, op, value }] });

  test.each([
    [listed('red', 'blue'), []],
    [listed('green'), ['code-unknown']],
    [listed('red', 'red'), ['warning include-code-repeated']],
    [{ ...listed('green'), version: '0.9' }, []],
    [{ system: `${COLOURS}|1` }, ['include-system-versioned']],
    [{ system: 'http://hl7.org/fhir/ValueSet/administrative-gender' }, ['system-is-value-set']],
    [{ system: 'urn:oid:2.999.1.1' }, ['include-system-oid']],
    [{ system: 'urn:oid:2.16.840.1.113883.5.1' }, ['include-system-oid']],
    [{ system: 'urn:oid:2.999.1.2' }, []],
    [filtered('concept', 'is-a', 'red'), []],
    [filtered('concept', 'in', 'red,green'), ['code-unknown']],
    [filtered('concept', 'regex', 'r.*'), ['filter-operator']],
    [filtered('code', 'regex', '('), ['regex-malformed']],
    [filtered('wavelength', '=', 'gt600'), []],
    [filtered('wavelength', '=', 'long'), ['filter-value-type']],
    [filtered('wavelength', 'exists', 'yes'), ['filter-value-type']],
    [filtered('like', '=', `${COLOURS}#red`), []],
    [filtered('like', '=', 'red'), ['filter-value-coding']],
    [filtered('hue', '=', 'x'), ['warning filter-property-unknown']],
    [filtered('deprecated', '=', '2.9'), ['warning filter-property-unknown']],
    [filtered('constraint', '=', '<< 404684003', 'http://snomed.info/sct'), []],
    [filtered('constraint', 'is-a', '404684003', 'http://snomed.info/sct'), ['filter-operator']],
    [filtered('copyright', '=', 'mine', 'http://loinc.org'), ['warning filter-value-unknown']],
    [filtered('concept', 'in', 'red, blue'), ['filter-value-type']],
    [filtered('concept', 'descendent-of', 'LP1-1', 'http://loinc.org'), ['filter-operator']],
    [filtered('concept', 'is-a', '404684003', 'http://snomed.info/sct'), []],
    [filtered('concept', '=', '404684003', 'http://snomed.info/sct'), ['filter-operator']],
    [filtered('363698007', 'is-a', '404684003', 'http://snomed.info/sct'), ['filter-operator']],
  ])('%j', async (include, expected) => {
    expect(await codes(valueSet(include), colours)).toEqual(expected);
  });

  test('a filter has a value or an expression, not both', async () => {
    const computed = (expression, language = 'text/fhirpath') => ({
      property: 'concept',
      op: '=',
      _value: { extension: [{ url: `${CORE}cqf-expression`, valueExpression: { language, expression } }] },
    });
    const extension = [parameter('valueset')];
    const check = (filter) => codes({ ...valueSet({ system: COLOURS, filter: [filter] }), extension }, colours);
    expect(await check(computed('%colour'))).toEqual([]);
    expect(await check({ ...computed('%colour'), value: 'red' })).toEqual(['filter-value-source']);
    expect(await check(computed('%shade'))).toEqual(['value-set-parameter-unknown']);
    expect(await check(computed('colour', 'text/cql'))).toEqual(['filter-value-language']);
  });
  test('a question supplies the parameters of its value set', async () => {
    const options = { ...valueSet({ system: COLOURS }), extension: [parameter('valueset')] };
    const form = (rest) =>
      definition('Questionnaire', { item: [{ linkId: 'a', type: 'choice', answerValueSet: WARM, ...rest }] });
    expect(await codes(form({}), options)).toEqual(['value-set-parameter-missing']);
    expect(await codes(form({ _answerValueSet: { extension: [parameter('binding')] } }), options)).toEqual([]);
  });
  test('a parent in a hierarchy is one of its codes', async () => {
    expect(await codes(valueSet(filtered('parent', '=', 'green')), codeSystem({ hierarchyMeaning: 'is-a' }))).toEqual([
      'code-unknown',
    ]);
  });
  test('the expansion of all of a code system has as many codes', async () => {
    const all = (...list) => ({
      ...valueSet({ system: COLOURS }),
      expansion: { contains: list.map((code) => ({ code })) },
    });
    expect(await codes(codeSystem({ valueSet: WARM }), all('red', 'blue'))).toEqual([]);
    expect(await codes(codeSystem({ valueSet: WARM }), all('red'))).toEqual(['code-system-value-set']);
  });
  test('imports that lead back to it', async () => {
    const other = 'https://calque.test/other';
    const instance = valueSet({ valueSet: [other] });
    expect(await codes(instance, valueSet({ valueSet: [WARM] }, other))).toEqual(['warning value-set-circular']);
    expect(await codes(instance, valueSet({ valueSet: [other] }, other))).toEqual([]);
  });
});

describe('CodeSystem', () => {
  const withProperty = (declaration, value) => ({
    property: [{ code: 'p', ...declaration }],
    concept: [{ code: 'red', property: [{ code: 'p', ...value }] }],
  });
  const genders = {
    url: `${CORE}codesystem-property-valueset`,
    valueCanonical: 'http://hl7.org/fhir/ValueSet/administrative-gender',
  };
  const supplement = { url: 'https://calque.test/more', content: 'supplement', supplements: COLOURS };

  test.each([
    [{ count: 2 }, []],
    [{ count: 3 }, ['concept-count']],
    [{ count: 3, content: 'fragment' }, []],
    [{ content: 'not-present' }, ['concept-not-present']],
    [{ concept: undefined }, ['warning concept-none']],
    [{ concept: [{ code: 'red', concept: [{ code: 'red' }] }] }, ['concept-duplicate']],
    [{ valueSet: 'http://hl7.org/fhir/ValueSet/administrative-gender' }, ['code-system-value-set']],
    [supplement, []],
    [{ ...supplement, content: 'complete' }, ['supplement-content']],
    [{ ...supplement, caseSensitive: true }, ['supplement-redefines']],
    [{ ...supplement, concept: [{ code: 'green' }] }, ['code-unknown']],
    [{ property: [0, 1].map(() => ({ code: 'p', type: 'string' })) }, ['property-duplicate']],
    [{ property: [{ code: 'p', uri: `${STANDARD}hue`, type: 'string' }] }, ['property-uri-unknown']],
    [{ property: [{ code: 'p', uri: `${STANDARD}inactive`, type: 'string' }] }, ['property-type']],
    [{ property: [{ code: 'child', uri: `${STANDARD}parent`, type: 'code' }] }, ['property-code-mismatch']],
    [withProperty({ type: 'integer' }, { valueString: '1' }), ['property-type']],
    [withProperty({ type: 'string' }, { code: 'q', valueString: '1' }), ['warning property-undeclared']],
    [withProperty({ type: 'code', uri: `${STANDARD}parent` }, { valueCode: 'green' }), ['code-unknown']],
    [withProperty({ type: 'code' }, { valueCode: 'green' }), ['warning code-unknown']],
    [withProperty({ type: 'code', extension: [genders] }, { valueCode: 'male' }), []],
    [withProperty({ type: 'code', extension: [genders] }, { valueCode: 'red' }), ['binding-required']],
  ])('%j', async (changes, expected) => {
    expect(await codes(codeSystem(changes), colours)).toEqual(expected);
  });
});

describe('ConceptMap', () => {
  const warm = valueSet({ system: COLOURS, concept: [{ code: 'red' }] });
  const map = (from, to, rest = {}) =>
    definition('ConceptMap', {
      group: [
        { source: COLOURS, target: COLOURS, element: [{ code: from, target: [{ code: to, equivalence: 'equal' }] }] },
      ],
      ...rest,
    });

  test.each([
    [map('red', 'blue', { sourceCanonical: WARM }), []],
    [map('green', 'blue'), ['code-unknown']],
    [map('red', 'green'), ['code-unknown']],
    [map('red', 'blue', { targetUri: WARM }), ['map-code-outside-scope']],
    [map('red', 'blue', { sourceUri: COLOURS }), ['definition-wrong-type']],
  ])('%j', async (instance, expected) => {
    expect(await codes(instance, colours, warm)).toEqual(expected);
  });
});
