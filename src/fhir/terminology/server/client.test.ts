import { afterEach, describe, expect, test, vi } from 'vitest';
import { libraryWith } from '../../../testing/library.ts';
import { answer, json, terminologyServer } from '../../../testing/terminology-server.ts';
import { TerminologyServer } from './client.ts';
import { expandWithServer } from './expand.ts';
import { REST_MS } from './transport.ts';

const asthma = { system: 'http://snomed.info/sct', code: '195967001' };
const findings = { canonical: 'http://example.org/findings|2' };
const page = (codes, total?) => ({
  resourceType: 'ValueSet',
  expansion: { total, contains: codes.map((code) => ({ system: 'urn:s', code })) },
});

afterEach(() => vi.useRealTimers());

describe('$validate-code', () => {
  test('asks a code system or a value set, once for each question', async () => {
    const { server, requests } = await terminologyServer((request, response) =>
      json(response, answer(request.path.startsWith('/CodeSystem'))),
    );
    const outcomes = await Promise.all([asthma, asthma].map((code) => server.validateCode(code)));
    expect(outcomes).toEqual([{ outcome: 'in' }, { outcome: 'in' }]);
    expect(await server.validateCode(asthma, findings)).toEqual({ outcome: 'out' });
    expect(requests.map(({ path, query }) => [path, query])).toEqual([
      ['/CodeSystem/$validate-code', { url: asthma.system, code: asthma.code }],
      ['/ValueSet/$validate-code', { url: 'http://example.org/findings', valueSetVersion: '2', ...asthma }],
    ]);
  });

  test('sends the definition of a value set that the server lacks', async () => {
    const { server, requests } = await terminologyServer(({ body }, response) =>
      body ? json(response, answer(true)) : json(response, {}, 404),
    );
    const definition = { resourceType: 'ValueSet', status: 'active' };
    expect(await server.validateCode(asthma, { ...findings, definition })).toEqual({ outcome: 'in' });
    expect(JSON.parse(requests[1].body).parameter).toEqual([
      { name: 'valueSet', resource: definition },
      { name: 'system', valueUri: asthma.system },
      { name: 'code', valueCode: asthma.code },
    ]);
  });

  test.each([
    [{ name: 'x-caused-by-unknown-system', valueCanonical: asthma.system }, 'unknown'],
    [{ name: 'issues', resource: { issue: [{ code: 'not-found' }] } }, 'unknown'],
    [{ name: 'message', valueString: 'CodeSystem is unknown' }, 'unknown'],
    [{ name: 'message', valueString: 'Unknown code 1 in the CodeSystem http://snomed.info/sct' }, 'out'],
  ])('tells a wrong code from a missing definition: %j', async (parameter, outcome) => {
    const { server } = await terminologyServer((_, response) => json(response, answer(false, parameter)));
    expect((await server.validateCode(asthma)).outcome).toBe(outcome);
  });

  test('follows a redirect', async () => {
    const { server } = await terminologyServer(({ path }, response) =>
      path === '/moved' ? json(response, answer(true)) : response.writeHead(302, { location: '/moved' }).end(),
    );
    expect(await server.validateCode(asthma)).toEqual({ outcome: 'in' });
  });

  test.each([
    ['an error', 'server-refused', (response) => json(response, { issue: [{ diagnostics: 'Out of order' }] }, 500)],
    ['an empty reply', 'server-unreadable', (response) => response.end()],
    ['a web page', 'server-unreadable', (response) => response.end('<html>Sign in</html>')],
    ['another resource', 'server-unreadable', (response) => json(response, { resourceType: 'Bundle' })],
    ['no result', 'server-unreadable', (response) => json(response, { resourceType: 'Parameters', parameter: [null] })],
    ['half a reply', 'server-unreadable', (response) => response.write('{"resourceType":', () => response.destroy())],
    ['a dropped connection', 'server-unreachable', (response) => response.destroy()],
    ['endless redirects', 'server-unreachable', (response) => response.writeHead(302, { location: '/' }).end()],
  ])('%s leaves the code unknown', async (_, code, reply) => {
    const { server } = await terminologyServer((__, response) => reply(response));
    expect(await server.validateCode(asthma)).toMatchObject({ outcome: 'unknown', reason: { code } });
  });

  test.each([
    ['silence', () => {}],
    ['a reply that never ends', (response) => response.write('{')],
  ])('%s ends in a time-out, and later codes do not wait', async (_, reply) => {
    const { server, requests } = await terminologyServer((__, response) => reply(response), 100);
    const codes = Array.from({ length: 50 }, (__, code) => ({ ...asthma, code: String(code) }));
    const answers = await Promise.all(codes.map((code) => server.validateCode(code)));
    expect(new Set(answers.map(({ reason }) => reason.code))).toEqual(new Set(['server-timeout']));
    expect(requests.length).toBeLessThanOrEqual(4);
  });

  test('tries again once a server has had time to recover', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    const { server, requests } = await terminologyServer((_, response) =>
      json(response, answer(true), requests.length === 1 ? 503 : 200),
    );
    expect((await server.validateCode(asthma)).outcome).toBe('unknown');
    expect((await server.validateCode(asthma)).outcome).toBe('unknown');
    vi.setSystemTime(Date.now() + REST_MS);
    expect((await server.validateCode(asthma)).outcome).toBe('in');
  });
});

test.each(['', 'smt.example.org/fhir', 'ftp://example.org', 'http://'])('refuses the address “%s”', (address) => {
  expect(() => new TerminologyServer(address, { fetch: vi.fn() })).toThrow('server-address-invalid');
});

describe('$expand', () => {
  test('asks for one page', async () => {
    const { server, requests } = await terminologyServer((_, response) => json(response, page(['c', 'd'], 9)));
    const expansion = await server.expand(findings, { filter: 'é&x=1', offset: 2, count: 2, language: 'fr' });
    expect(expansion).toMatchObject({ codes: [{ code: 'c' }, { code: 'd' }], total: 9, isComplete: true });
    expect(requests[0].query).toMatchObject({ filter: 'é&x=1', offset: '2', count: '2', displayLanguage: 'fr' });
  });

  test('pages for a server that does not', async () => {
    const { server } = await terminologyServer((_, response) => json(response, page(['a', 'b', 'c'])));
    expect(await server.expand(findings, { offset: 2, count: 2 })).toMatchObject({ codes: [{ code: 'c' }], total: 3 });
  });

  test('a full page without a total may have a next one', async () => {
    const { server } = await terminologyServer((_, response) => json(response, page(['a', 'b'])));
    expect((await server.expand(findings, { count: 2 })).isComplete).toBe(false);
  });

  test('is only for what is not known locally, which remains if it fails', async () => {
    const include = [{ system: 'urn:s', concept: [{ code: 'a' }] }, { system: asthma.system }];
    const library = libraryWith({ resourceType: 'ValueSet', url: 'urn:vs', compose: { include } });
    const { server, requests } = await terminologyServer((_, response) => json(response, {}, 500));
    const genders = await expandWithServer('http://hl7.org/fhir/ValueSet/administrative-gender', {}, library, server);
    expect([genders.total, requests.length]).toEqual([4, 0]);
    expect(await expandWithServer('urn:vs', {}, library, server)).toMatchObject({
      codes: [{ code: 'a' }],
      failure: { code: 'server-refused' },
    });
  });
});
