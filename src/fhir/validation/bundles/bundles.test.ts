import { describe, expect, test } from 'vitest';
import { outline, profile } from '../../../testing/validation.ts';

const BASE = 'https://calque.test/fhir/';
const entry = (resource, more = {}) => ({
  fullUrl: `${BASE}${resource.resourceType}/${resource.id}`,
  resource,
  ...more,
});
const bundle = (type, entries, more = {}) => ({ resourceType: 'Bundle', type, ...more, entry: entries });
const patient = { resourceType: 'Patient', id: 'p' };

test.each([
  [[{ resource: patient }], 'bundle-full-url-missing Bundle.entry[0]'],
  [[{ fullUrl: 'Patient/p', resource: patient }], 'bundle-full-url-relative Bundle.entry[0].fullUrl'],
  [[{ fullUrl: `${BASE}Patient/q`, resource: patient }], 'bundle-full-url-mismatch Bundle.entry[0].fullUrl'],
  [
    [entry({ ...patient, managingOrganization: { reference: 'o' } })],
    'reference-malformed Bundle.entry[0].resource.managingOrganization.reference',
  ],
  [
    [
      {
        fullUrl: `${BASE}form`,
        resource: { resourceType: 'Questionnaire', url: `${BASE}form`, name: 'Form', status: 'draft' },
      },
    ],
    'bundle-full-url-canonical Bundle.entry[0].fullUrl',
  ],
  [[entry(patient), entry(patient)], 'bundle-full-url-duplicate Bundle.entry[1].fullUrl'],
  [[entry({ ...patient, birthDate: 'soon' })], 'date-invalid Bundle.entry[0].resource.birthDate'],
])('entries %j', async (entries, expected) => {
  expect(await outline(bundle('collection', entries))).toEqual([expected]);
});

describe('a document', () => {
  const composition = (author) => ({
    resourceType: 'Composition',
    id: 'c',
    status: 'final',
    type: { text: 'Test' },
    date: '2026',
    author: [{ reference: author }],
    title: 'Test',
  });
  const document = (...entries) =>
    bundle('document', entries, { identifier: { system: 'urn:a', value: '1' }, timestamp: '2026-01-01T00:00:00Z' });

  test('holds what its Composition refers to, and nothing unlinked', async () => {
    const head = entry(composition('Patient/p'));
    expect(await outline(document(head, entry(patient)))).toEqual([]);
    expect(await outline(document(head))).toEqual(['bundle-reference-missing Bundle.entry[0].resource.author[0]']);
    expect(await outline(document(head, entry(patient), entry({ ...patient, id: 'q' })))).toEqual([
      'bundle-entry-unlinked Bundle.entry[2]',
    ]);
  });
  test('a link to a part of an entry is a link to that entry', async () => {
    const author = entry({ ...patient, photo: [{ url: `${BASE}Patient/q#name` }] });
    const other = entry({ ...patient, id: 'q', name: [{ id: 'name', text: 'Test' }] });
    expect(await outline(document(entry(composition('Patient/p')), author, other))).toEqual([]);
  });
  test('a reference from another base gives one issue', async () => {
    const elsewhere = { fullUrl: 'https://other.test/Patient/p', resource: patient };
    expect(await outline(document(entry(composition('Patient/p')), elsewhere))).toEqual([
      'bundle-reference-missing Bundle.entry[0].resource.author[0]',
    ]);
  });
  test('may be checked against its Composition’s profile', async () => {
    const instance = document(entry(composition('Patient/p')), entry(patient));
    expect(await outline(instance, profile('p', 'Composition', { subject: { min: 1 } }))).toEqual([
      'element-required Bundle.entry[0].resource',
    ]);
  });
});

test('a message holds its focus', async () => {
  const header = {
    resourceType: 'MessageHeader',
    id: 'h',
    eventUri: 'urn:a',
    source: { endpoint: 'urn:b' },
    focus: [{ reference: 'Patient/p' }],
  };
  expect(await outline(bundle('message', [entry(header)]))).toEqual([
    'bundle-reference-missing Bundle.entry[0].resource.focus[0]',
  ]);
});

test('a search set holds what was searched for', async () => {
  const link = [{ relation: 'self', url: `${BASE}Device?type=a` }];
  expect(await outline(bundle('searchset', [entry(patient, { search: { mode: 'include' } })], { link }))).toEqual([]);
  expect(await outline(bundle('searchset', [entry(patient, { search: { mode: 'match' } })], { link }))).toEqual([
    'bundle-search-type Bundle.entry[0].resource',
  ]);
  expect(await outline(bundle('collection', [entry(patient)], { link: [{ relation: 'next', url: BASE }] }))).toEqual([
    'bundle-link-paging Bundle.link[0].relation',
  ]);
});

test('a transaction sends each resource to its own address', async () => {
  const put = (url) => bundle('transaction', [{ resource: patient, request: { method: 'PUT', url } }]);
  expect(await outline(put('Patient/p'))).toEqual([]);
  expect(await outline(put('Patient/q'))).toEqual(['warning bundle-request-url Bundle.entry[0].request.url']);
});

test('a transaction may refer by a search, from an entry that has a fullUrl', async () => {
  const request = { method: 'POST', url: 'Patient' };
  const resource = { ...patient, managingOrganization: { reference: 'Organization?name=test' } };
  expect(await outline(bundle('transaction', [entry(resource, { request }), { resource: patient, request }]))).toEqual(
    [],
  );
  expect(await outline(bundle('transaction', [{ resource, request }]))).toEqual([
    'bundle-full-url-needed Bundle.entry[0]',
  ]);
});

test('in a message, a relative reference that is meant for an entry must reach it', async () => {
  const header = {
    resourceType: 'MessageHeader',
    id: 'h',
    eventUri: 'urn:event',
    source: { endpoint: BASE },
    focus: [{ reference: 'Patient/p' }],
  };
  const clinic = { resourceType: 'Organization', id: 'o', name: 'Clinique Test' };
  const entries = [entry(header), entry({ ...patient, managingOrganization: { reference: 'Organization/o' } })];
  expect(await outline(bundle('message', entries))).toEqual([]);
  expect(
    await outline(bundle('message', [...entries, entry(clinic, { fullUrl: `${BASE}other/Organization/o` })])),
  ).toEqual(['bundle-reference-missing Bundle.entry[1].resource.managingOrganization']);
});

test('a profile of its first resource applies to that resource', async () => {
  expect(await outline(bundle('collection', [entry(patient)]), profile('p', 'Patient', { name: { min: 1 } }))).toEqual([
    'element-required Bundle.entry[0].resource',
  ]);
});

test('a profile may constrain what several types of entry have in common', async () => {
  const versioned = profile('p', 'Bundle', {
    'entry.resource': { type: [{ code: 'Patient' }, { code: 'Device' }] },
    'entry.resource.meta': { min: 1 },
  });
  expect(await outline(bundle('collection', [entry(patient)]), versioned)).toEqual([
    'element-required Bundle.entry[0].resource',
  ]);
});

test('a search that stands for a reference names the type that the reference announces', async () => {
  const resource = { ...patient, generalPractitioner: [{ reference: 'Organization?name=a', type: 'Practitioner' }] };
  expect(
    await outline(bundle('transaction', [entry(resource, { request: { method: 'POST', url: 'Patient' } })])),
  ).toEqual(['reference-type-mismatch Bundle.entry[0].resource.generalPractitioner[0].type']);
});
