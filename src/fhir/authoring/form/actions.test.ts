import { describe, expect, it } from 'vitest';
import { TestForm } from '../../../testing/form.ts';
import { libraryWith } from '../../../testing/library.ts';
import { profile } from '../../../testing/validation.ts';
import { UCUM } from '../../terminology/ucum.ts';
import { codesFor, referencesFor } from './choices.ts';
import { ABSENT_REASON } from './controls.ts';

const resource = (resourceType: string, rest: object = {}): TestForm =>
  new TestForm(resourceType, { resourceType, ...rest });
const search = (form: TestForm, key: string, filter = ''): ReturnType<typeof codesFor> =>
  codesFor(form.item(key), { filter, offset: 0, count: 5 });
const unknown = { extension: [{ url: ABSENT_REASON, valueCode: 'unknown' }] };
const ward = { system: 'https://calque.test/ward' };
const sliced = libraryWith(
  profile('p', 'Patient', {
    identifier: { slicing: { discriminator: [{ type: 'value', path: 'system' }], rules: 'open', ordered: true } },
    'identifier:ward': { max: '*' },
    'identifier:ward.system': { min: 1, fixedUri: ward.system },
    'identifier:bed': { max: '1' },
    'identifier:bed.system': { min: 1, fixedUri: 'https://calque.test/bed' },
  }),
);

describe('writing a value', () => {
  it('creates its parents, and takes them away with it', () => {
    const form = resource('Patient');
    const before = form.text;
    form.set('/contact#0/name#0/given#0', 'Camille');
    expect(form.json.contact).toEqual([{ name: { given: ['Camille'] } }]);
    form.set('/contact#0/name#0/given#0', '');
    expect(form.text).toBe(before);
    expect(form.shown('/contact#0/name#0/given#0')?.isWritten).toBe(false);
  });

  it('writes the URLs of a complex extension, and takes it away once it says nothing', () => {
    const form = new TestForm('preadmission-coverage-fr');
    const before = form.text;
    const key = '/extension:informationsAmc#0/extension:numeroAMC#0/value#0';
    form.set(key, '0012');
    expect(form.json.extension).toMatchObject([{ extension: [{ url: 'numeroAMC', valueString: '0012' }] }]);
    form.set(key, '');
    expect(form.text).toBe(before);
  });

  it('keeps a required slice that is emptied', () => {
    const form = new TestForm('ror-task');
    const before = form.text;
    form.set('/input:systemRequester#0/value#0', 'a');
    form.set('/input:systemRequester#0/value#0', '');
    expect(form.text).toBe(before);
  });

  it('keeps the place of an item that is emptied and typed again', () => {
    const form = resource('Patient', { name: [{ given: ['A'] }, { given: ['B', 'C'] }] });
    for (const key of ['/name#0/given#0', '/name#1/given#0']) for (const value of ['', 'X', 'XY']) form.set(key, value);
    expect(form.json.name).toEqual([{ given: ['XY'] }, { given: ['XY', 'C'] }]);
  });

  it('keeps an item’s key while its typed value passes through a slice’s', () => {
    const form = new TestForm('p', { resourceType: 'Patient', identifier: [{ value: '1' }, { value: '2' }] }, sliced);
    for (const value of [ward.system, `${ward.system}robe`]) form.set('/identifier#0/system#0', value);
    expect(form.json.identifier).toEqual([{ system: `${ward.system}robe`, value: '1' }, { value: '2' }]);
  });

  it('writes numbers as they are typed', () => {
    const form = resource('Observation');
    form.set('/value#0/value#0', '1.50');
    expect(form.text).toContain('"value": 1.50');
  });
});

describe('lists', () => {
  it('adds a slice in its place, and moves an item among those of its slice', () => {
    const form = new TestForm('p', { resourceType: 'Patient', identifier: [{ value: 'other' }] }, sliced);
    for (const [slice, value] of [
      ['bed', 'b'],
      ['ward', '1'],
      ['ward', '2'],
    ] as const)
      form.set(`${form.do({ kind: 'add', key: `/identifier:${slice}` })}/value#0`, value);
    form.do({ kind: 'move', key: '/identifier:ward#1', by: -1 });
    form.set('/identifier:ward#1/value#0', 'first');
    expect(form.json.identifier).toMatchObject([
      { ...ward, value: 'first' },
      { value: '1' },
      { value: 'b' },
      { value: 'other' },
    ]);
    expect(form.errors).toEqual([]);
    expect(form.do({ kind: 'add', key: '/identifier:bed' })).toBeUndefined();
  });

  it('removes an item, and its neighbours keep their keys', () => {
    const form = resource('Patient', { name: [{ given: ['A', 'B', 'C'] }] });
    form.do({ kind: 'remove', key: '/name#0/given#0' });
    form.set('/name#0/given#2', 'Z');
    expect(form.json.name).toEqual([{ given: ['B', 'Z'] }]);
  });

  it('nests a recursive element', () => {
    const form = resource('Questionnaire');
    form.set('/item#0/item#0/item#0/linkId#0', 'deep');
    expect(form.json.item).toEqual([{ item: [{ item: [{ linkId: 'deep' }] }] }]);
  });
});

describe('choices', () => {
  it('carries a value over to a type of the same kind, and drops it otherwise', () => {
    const form = resource('Parameters', { parameter: [{ name: 'a', valueDate: '2026' }] });
    const key = '/parameter#0/value#0';
    form.do({ kind: 'type', key, type: 'dateTime' });
    expect(form.json.parameter).toEqual([{ name: 'a', valueDateTime: '2026' }]);
    form.do({ kind: 'type', key, type: 'boolean' });
    expect(form.shown(key)).toMatchObject({ type: 'boolean', isWritten: false });
    form.set(key, 'true');
    expect(form.json.parameter).toEqual([{ name: 'a', valueBoolean: true }]);
  });

  it('gives a contained resource an id, which a reference is then offered', () => {
    const form = resource('Observation');
    for (const type of ['Patient', 'Patient', 'Basic'])
      form.do({ kind: 'type', key: form.do({ kind: 'add', key: '/contained' })!, type });
    expect(referencesFor(form.item('/subject#0')).nearby.map(({ reference }) => reference)).toEqual([
      '#patient-1',
      '#patient-2',
    ]);
  });

  it('starts a bundle entry from a profile, and shows that profile’s fields', () => {
    const form = resource('Bundle');
    const key = '/entry#0/resource#0';
    form.do({ kind: 'type', key, type: 'https://interop.esante.gouv.fr/ig/fhir/ror/StructureDefinition/ror-task' });
    expect(form.field(`${key}/input:systemRequester`)?.isRequired).toBe(true);
  });

  it('starts an empty text from a resource type', () => {
    const form = new TestForm('Patient', '');
    form.do({ kind: 'type', key: '', type: 'Patient' });
    expect(form.json).toEqual({ resourceType: 'Patient' });
  });
});

describe('a reason for absence', () => {
  it('stands in for a value, until a value is wanted again', () => {
    const form = resource('Patient', { birthDate: '1990' });
    const key = '/birthDate#0';
    form.do({ kind: 'absent', key, isAbsent: true });
    expect(form.json).toEqual({ resourceType: 'Patient', _birthDate: unknown });
    expect(form.shown(key)).toMatchObject({ control: { kind: 'absent', code: 'unknown' }, fields: undefined });
    form.do({ kind: 'absent', key, isAbsent: false });
    expect(form.json).toEqual({ resourceType: 'Patient' });
    expect(form.shown(key)?.control).toEqual({ kind: 'primitive', value: '' });
  });

  it('keeps a list and its companion aligned', () => {
    const form = resource('Patient', { name: [{ given: ['A'] }] });
    const key = form.do({ kind: 'add', key: '/name#0/given' })!;
    form.do({ kind: 'absent', key, isAbsent: true }, { kind: 'move', key, by: -1 });
    expect(form.json.name).toEqual([{ given: [null, 'A'], _given: [unknown, null] }]);
    form.do({ kind: 'absent', key, isAbsent: false });
    form.set(key, 'B');
    expect(form.json.name).toEqual([{ given: ['B', 'A'] }]);
  });
});

describe('codes and units', () => {
  it('takes a concept’s codes from a binding on its coding’s code', () => {
    const form = new TestForm('preadmission-coverage-fr');
    const { codes, takesText } = search(form, '/type#0', 'EHC');
    expect([codes.map(({ code }) => code), takesText]).toEqual([['EHCPOL'], false]);
  });

  it('replaces a code with its version and the text that repeated it, but keeps other codings', () => {
    const [old, other] = [{ system: 'urn:a', version: '1', code: 'a', display: 'A' }, { code: 'z' }];
    const form = resource('Observation', { code: { coding: [old, other], text: 'A' } });
    form.do({ kind: 'pick', key: '/code#0', choice: { system: 'urn:b', code: 'b' } });
    expect(form.json.code).toEqual({ coding: [{ system: 'urn:b', code: 'b' }, other] });
  });

  it('replaces a code with free text', () => {
    const form = resource('Observation', { code: { coding: [{ code: 'a' }] } });
    form.do({ kind: 'pick', key: '/code#0', choice: { text: 'Pulse' } });
    expect(form.json.code).toEqual({ text: 'Pulse' });
  });

  it('finds a unit by its name, as an expression, or from a near miss', () => {
    const form = resource('Observation');
    const first = (filter: string): string | undefined => search(form, '/value#0', filter).codes[0]?.code;
    expect(['milligram', 'mg/kg/h', 'mmHg', 'no such unit'].map(first)).toEqual(['mg', 'mg/kg/h', 'mm[Hg]', undefined]);
  });

  it('fills a ratio of profiled quantities', () => {
    const form = new TestForm('FrRatioUcum');
    form.do({ kind: 'pick', key: '/numerator#0', choice: { system: UCUM, code: 'mg' } });
    form.set('/numerator#0/value#0', '500');
    expect(form.json).toEqual({ numerator: { value: 500, unit: 'mg', system: UCUM, code: 'mg' } });
  });
});
