import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { runCalque } from '../testing/command.ts';
import { born, guideArchive, scratchFolder } from '../testing/packages.ts';
import { answer, json, terminologyServer } from '../testing/terminology-server.ts';
import { outline, profile } from '../testing/validation.ts';

const GOOD = { resourceType: 'Patient', birthDate: '1980-01-01' };
const BAD = { resourceType: 'Patient', birthDate: '18/12/2020' };
const FILES = { 'good.json': GOOD, 'bad.json': BAD, 'bare.json': { resourceType: 'Patient' }, 'born.json': born };
const lines = (...resources) => resources.map((resource) => `${JSON.stringify(resource)}\n`).join('');
const validate = (args, files = {}, options = {}) =>
  runCalque(scratchFolder({ ...FILES, ...files }), `validate --level warning ${args}`, options);
const places = (out) => out.match(/^\S+:\d+:\d+(?=:)/gm) ?? [];
const codesOf = ({ issue }) => issue.map(({ severity, details }) => `${severity} ${details.coding[0].code}`);

describe('text output', () => {
  test('a valid file exits with 0', async () => {
    expect(await validate('good.json')).toEqual({ code: 0, out: '1 resource: no errors\n', err: '' });
  });

  test('an error exits with 1, and says where it is and which profile asks', async () => {
    expect(await validate('bare.json --ig guide.tgz --profile born', { 'guide.tgz': guideArchive() })).toEqual({
      code: 1,
      out:
        'bare.json:2:3: error: Patient.birthDate is required, but missing. (Patient, rule of born) [element-required]\n' +
        '1 resource: 1 error\n',
      err: '',
    });
  });

  test('follows the locale, unless --lang says otherwise', async () => {
    const env = { LANG: 'fr_FR.UTF-8' };
    const { out } = await validate('bare.json --profile born.json', {}, { env });
    expect(out).toMatch(/^bare\.json:2:3: erreur\s: .*obligatoire.*règle de born.*\n1 ressource\s: 1 erreur\n$/);
    expect((await validate('good.json --lang en', {}, { env })).out).toBe('1 resource: no errors\n');
  });

  test('a file cannot send control codes to the terminal', async () => {
    const { out } = await validate('a.json', { 'a.json': { resourceType: 'Patient', '\x1b[2J\nx': 1 } });
    expect(out).toContain('\\u001b[2J x');
    expect(out).not.toContain('\x1b');
  });

  test('what is not checked is counted, and is no error', async () => {
    const patient = { ...GOOD, meta: { profile: ['http://example.org/absent'] } };
    const { code, out } = await validate('a.json --level error', { 'a.json': patient });
    expect([code, out]).toEqual([0, '1 resource: no errors, 1 point not checked\n']);
  });
});

describe('JSON output', () => {
  test('one input gives an OperationOutcome, which is valid FHIR', async () => {
    const { code, out } = await validate('bare.json --format json --lang fr --profile born.json');
    const [issue] = JSON.parse(out).issue;
    expect(code).toBe(1);
    expect(issue).toMatchObject({ severity: 'error', code: 'required', expression: ['Patient'] });
    expect(issue.details.text).toContain('obligatoire');
    expect(issue.extension.map((one) => one.valueInteger ?? one.valueString)).toEqual([
      2,
      '3',
      `${born.url}#Patient.birthDate`,
    ]);
    expect((await outline(out)).filter((line) => !/^(unchecked|warning|information) /.test(line))).toEqual([]);
  });

  test('several give a Bundle in their order, past one that cannot be read', async () => {
    const files = { 'cut.gz': gzipSync(lines(GOOD)).subarray(0, 20), 'half.json': '{"resourceType":"Patient"' };
    const { code, out } = await validate('good.json cut.gz half.json bad.json --format json', files);
    expect(code).toBe(2);
    expect(
      JSON.parse(out).entry.map(({ resource }) => [resource.extension[0].valueString, ...codesOf(resource)]),
    ).toEqual([
      ['good.json', 'information nothing-to-report'],
      ['cut.gz', 'fatal validation-failed'],
      ['half.json', 'error json-unclosed'],
      ['bad.json', 'error date-day-first'],
    ]);
  });
});

describe('inputs', () => {
  test('a folder is searched in depth, whatever the case and the content of its files', async () => {
    const { out } = await validate('data', {
      'data/a.JSON': BAD,
      'data/deep/b.json': '<Patient xmlns="http://hl7.org/fhir">\n<active value="oui"/></Patient>',
      'data/c.ndjson.gz': gzipSync(lines(GOOD, BAD)),
      'data/.git/d.json': BAD,
      'data/notes.txt': 'Not a resource',
    });
    expect(places(out.replaceAll('\\', '/'))).toEqual([
      'data/a.JSON:3:16',
      'data/c.ndjson.gz:2:39',
      'data/deep/b.json:2:15',
    ]);
    expect(out).toContain('4 resources: 3 errors in 3 resources');
  });

  test('standard input', async () => {
    expect(places((await validate('', {}, { input: lines(GOOD, BAD) })).out)).toEqual(['<stdin>:2:39']);
  });

  test('threads give the report that one thread gives', async () => {
    const padding = {
      text: { status: 'generated', div: `<div xmlns="http://www.w3.org/1999/xhtml">${'a'.repeat(5000)}</div>` },
    };
    const resources = Array.from({ length: 1000 }, (_, at) => ({
      ...(at % 7 ? GOOD : { resourceType: 'Patient' }),
      ...padding,
    }));
    const run = (jobs) => validate(`a.ndjson --profile born.json --jobs ${jobs}`, { 'a.ndjson': lines(...resources) });
    const alone = await run(1);
    expect(alone.out).toContain('1,000 resources: 143 errors');
    expect(await run(3)).toEqual(alone);
  });
});

describe('a runaway rule is stopped, and the next resource is validated', () => {
  const regex = { url: 'http://hl7.org/fhir/StructureDefinition/regex', valueString: '(a+)+b' };
  const invariant = { key: 'a-1', severity: 'error', human: 'Ends with b', expression: "matches('^(a+)+b$')" };
  test.each([
    ['regex', { type: [{ code: 'string', extension: [regex] }] }],
    ['invariant', { constraint: [invariant] }],
  ])('%s', async (_name, rule) => {
    const { code, out } = await validate('a.ndjson --profile slow.json --timeout 2', {
      'slow.json': profile('slow', 'Patient', { 'name.family': rule }),
      'a.ndjson': lines({ ...GOOD, name: [{ family: 'a'.repeat(60) }] }, BAD),
    });
    expect(code).toBe(2);
    expect(out).toMatch(/^a\.ndjson:1:1: error: Validation was stopped after 2 s.*\na\.ndjson:2:39: .*date-day-first/);
  });
});

describe('--tx', () => {
  const condition = {
    resourceType: 'Condition',
    subject: { display: 'Camille Exemple' },
    code: { coding: [{ system: 'http://snomed.info/sct', code: '22298006' }] },
  };

  test('settles a code, and is not sent the instance', async () => {
    const { address, requests } = await terminologyServer((_request, response) => json(response, answer(false)));
    expect((await validate(`a.json --tx ${address}`, { 'a.json': condition })).code).toBe(1);
    expect(JSON.stringify(requests)).toContain('22298006');
    expect(JSON.stringify(requests)).not.toContain('Camille');
  });

  test('a failing server leaves the code not checked', async () => {
    const { address } = await terminologyServer((_request, response) => response.writeHead(500).end());
    const { code, out } = await validate(`a.json --tx ${address}`, { 'a.json': condition });
    expect([code, out]).toEqual([0, expect.stringMatching(/no errors, .*not checked/)]);
  });
});
