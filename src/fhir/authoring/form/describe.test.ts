import { describe, expect, it } from 'vitest';
import { itemsUnder, TestForm } from '../../../testing/form.ts';
import { bundledLibrary, libraryWith } from '../../../testing/library.ts';
import { profile, TEST_BASE } from '../../../testing/validation.ts';
import { structuresOf } from '../../elements/structure.ts';
import { settle } from '../../pending.ts';
import { descendantsOf } from '../context.ts';
import { generateExample } from '../example/generate.ts';
import { listedStructures } from '../listed-structures.ts';
import { addableTo } from './addable.ts';
import { isLocked } from './controls.ts';
import { describeForm } from './describe.ts';
import { itemAt, itemOf } from './item.ts';
import { EMPTY_VIEW } from './view.ts';

const names = (form: TestForm, key = ''): string[] | undefined => form.shown(key)?.fields?.map(({ name }) => name);
const patient = (changes: Parameters<typeof profile>[2], instance?: object): TestForm =>
  new TestForm(
    'p',
    instance && { resourceType: 'Patient', ...instance },
    libraryWith(profile('p', 'Patient', changes)),
  );

describe('what the form shows', () => {
  it('puts what the profile asks for first, hides the rest, and never offers what it prohibits', () => {
    const form = patient(
      { telecom: { max: '0' }, gender: { mustSupport: true }, birthDate: { min: 1 } },
      { id: 'a', active: true },
    );
    expect(names(form)).toEqual(['gender', 'birthDate', 'active', 'id']);
    const addable = addableTo(form.item(''), '').map(({ name }) => name);
    expect(addable).toContain('address');
    expect(addable.filter((name) => ['telecom', 'gender', 'active'].includes(name))).toEqual([]);
  });

  it('shows a prohibited value that the text has, with a fix that removes it', () => {
    const form = patient({ active: { max: '0' } }, { active: true });
    const [issue] = form.shown('/active#0')!.issues;
    form.do({ kind: 'fix', issue: issue!.id, index: 0 });
    expect(form.json).toEqual({ resourceType: 'Patient' });
  });

  it('locks a fixed value, unless the text differs from it', () => {
    const fixed = { gender: { fixedCode: 'other' } };
    expect(patient(fixed).shown('/gender#0')?.control).toMatchObject({
      kind: 'locked',
      code: 'other',
      display: 'Other',
    });
    expect(patient(fixed, { gender: 'male' }).shown('/gender#0')?.control?.kind).toBe('code');
  });

  it('locks the parts of a pattern and leaves the others free', () => {
    const form = patient({ identifier: { min: 1, patternIdentifier: { system: 'urn:oid:1.2.3.4' } } });
    expect(form.shown('/identifier#0/system#0')?.control?.kind).toBe('locked');
    expect(form.shown('/identifier#0/value#0')?.control?.kind).toBe('primitive');
  });

  it('names a slice in the reader’s language, and shows it as the one thing left to fill in', () => {
    const form = new TestForm('ror-task', undefined, bundledLibrary, 'fr');
    expect(form.field('/input:systemRequester')?.title).toMatch(/^Système/);
    expect(form.field('/input:systemRequester')?.definition ?? '').not.toMatch(/^Additional information/);
    expect(form.shown('/input:systemRequester#0')).toMatchObject({
      subject: '/input:systemRequester#0/value#0',
      control: { kind: 'primitive' },
    });
  });

  it('puts a missing element at its field, and a hidden error on the closed group', () => {
    const form = new TestForm('Observation', { resourceType: 'Observation', component: [{ valueString: 'a' }] });
    expect(form.field('/status')?.issues).toMatchObject([{ code: 'element-required' }]);
    expect(form.field('/component#0/code')?.issues).toHaveLength(1);
    form.do({ kind: 'open', key: '/component#0', isOpen: false });
    expect(form.shown('/component#0')).toMatchObject({ fields: undefined, hiddenErrors: 1, summary: 'a' });
    expect(form.root.issues).toEqual([]);
  });

  it('reports an unknown property at its parent, and gives a malformed value no control', () => {
    const form = patient({}, { colour: 'blue', name: ['Camille'], birthDate: { year: 1990 } });
    expect(form.root.issues).toMatchObject([{ code: 'element-unknown' }]);
    for (const key of ['/name#0', '/birthDate#0'])
      expect(form.shown(key)).toMatchObject({ control: undefined, fields: undefined, canRemove: true, issues: [{}] });
  });

  it('pages a long list, closed, and turns to the page of what is revealed', () => {
    const entry = Array.from({ length: 45 }, (_, at) => ({
      fullUrl: `https://calque.test/Patient/${at}`,
      resource: { resourceType: 'Patient', id: `${at}`, gender: at === 44 ? 'x' : 'other' },
    }));
    const form = new TestForm('Bundle', { resourceType: 'Bundle', type: 'collection', entry });
    expect(form.field('/entry')).toMatchObject({ total: 45, offset: 0, errorsOnOtherPages: 1 });
    expect(itemsUnder(form.root)).toHaveLength(22);
    const key = form.do({ kind: 'reveal', pointer: ['entry', 44, 'resource', 'gender'] });
    expect(form.shown(key!)?.issues).toHaveLength(1);
    expect(form.field('/entry')).toMatchObject({ offset: 40, errorsOnOtherPages: 0 });
  });

  it('leaves the other fields equal when a value grows', () => {
    const form = patient({}, { name: [{ family: 'A' }], gender: 'x' });
    const before = form.field('/gender');
    form.set('/name#0/family#0', 'Much longer');
    expect(form.field('/gender')).toEqual(before);
  });

  it('shows an unfinished resource in the slice that it is meant for', () => {
    const entry = (name: string): object => ({ type: [{ code: 'Resource', profile: [TEST_BASE + name] }] });
    const library = libraryWith(
      profile('born', 'Patient', { birthDate: { min: 1 } }),
      profile('named', 'Practitioner', { name: { min: 1 } }),
      profile('b', 'Bundle', {
        entry: { slicing: { discriminator: [{ type: 'profile', path: 'resource' }], rules: 'open' } },
        'entry:patient': { min: 1, max: '1' },
        'entry:patient.resource': { min: 1, ...entry('born') },
        'entry:doctor': { max: '1' },
        'entry:doctor.resource': { min: 1, ...entry('named') },
      }),
    );
    const form = new TestForm('b', undefined, library);
    form.do({ kind: 'add', key: '/entry:doctor' });
    form.view = EMPTY_VIEW;
    expect(names(form)).toEqual(['type', 'patient', 'doctor', 'meta']);
    expect(form.field('/entry:patient#0/resource#0/birthDate')?.isRequired).toBe(true);
    expect(form.field('/entry:doctor#0/resource#0/name')?.issues).toHaveLength(1);
  });

  it('ends on a profile that requires itself', () => {
    const endless = profile('loop', 'Identifier', {
      assigner: { min: 1 },
      'assigner.identifier': { min: 1, type: [{ code: 'Identifier', profile: [`${TEST_BASE}loop`] }] },
    });
    expect(itemsUnder(new TestForm('loop', {}, libraryWith(endless)).root).length).toBeLessThan(30);
  });

  it('offers only the extensions whose context allows them', () => {
    const found = (form: TestForm): string[] => addableTo(form.item(''), 'birthplace').map(({ name }) => name);
    expect(found(new TestForm('Patient'))).toContain('patient-birthPlace');
    expect(found(new TestForm('Observation'))).not.toContain('patient-birthPlace');
  });

  it('says why a text cannot be read, and does not edit it', () => {
    const broken = new TestForm('Patient', '{ "resourceType": "Patient" "active": true }');
    expect(describeForm(broken.form).status).toBe('unreadable');
    const xml = new TestForm('Patient', '<Patient xmlns="http://hl7.org/fhir"><active value="true"></Patient>');
    expect(describeForm(xml.form).status).toBe('unreadable');
    for (const form of [broken, xml]) expect(() => form.set('/active#0', 'false')).toThrow(/json/);
  });

  const guides = listedStructures(bundledLibrary).filter(({ info }) => info.origin !== 'standard');
  it.each(guides.map(({ artefact }) => artefact.url))('can reach every value of a full %s', async (url) => {
    const { text } = await settle(() =>
      generateExample(structuresOf(bundledLibrary).find(url), { fill: 'all', language: 'en' }),
    );
    const form = new TestForm(url, text);
    const everythingOpen = new Proxy({}, { get: () => true });
    form.view = { ...form.view, open: everythingOpen };
    const { form: state } = form;
    const items = itemsUnder(await settle(() => form.root));
    const shown = new Set(
      items.flatMap(({ subject, control }) =>
        control ? itemAt(state, control.kind === 'quantity' ? control.valueKey : subject)?.node : [],
      ),
    );
    // What a profile fixes in a slice or an extension goes without saying.
    const hidden = descendantsOf(state.validation.root!).filter(
      (node) => node.value !== undefined && node.type && !shown.has(node) && !isLocked(itemOf(state, node)),
    );
    expect(hidden.map(({ location }) => location)).toEqual([]);
  });
});

it('shows no warning at a value that the profile imposes', () => {
  const imposed = { patternCodeableConcept: { coding: [{ system: 'https://calque.test/own', code: 'a' }] } };
  const library = libraryWith(profile('imposed', 'Patient', { maritalStatus: { min: 1, ...imposed } }));
  const form = new TestForm('imposed', undefined, library);
  expect(form.form.validation.issues.map(({ severity }) => severity)).toContain('warning');
  expect(form.shown('/maritalStatus#0')).toMatchObject({ control: { kind: 'locked' }, issues: [] });
});
