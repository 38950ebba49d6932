import { expect, test } from 'vitest';
import { runCalque } from '../testing/command.ts';
import { born, guideArchive, scratchFolder } from '../testing/packages.ts';
import { profile, TEST_BASE } from '../testing/validation.ts';

const calque = (args, files = {}) =>
  runCalque(scratchFolder({ 'a.json': { resourceType: 'Patient' }, ...files }), args);

test('help is in either language', async () => {
  expect(await calque('--help')).toMatchObject({ code: 0, out: expect.stringMatching(/^Usage: calque[^]*Exit codes/) });
  const { out } = await calque('validate --help --lang fr');
  expect(out).toMatch(/^Utilisation\s: calque validate[^]*par\s+défaut/);
  expect(out).not.toMatch(/default|choices|^\s+[;:]/m);
});

test.each([
  ['valdate', /no command “valdate”\. Did you mean validate\?/],
  ['--lang fr valdate', /La commande «\svaldate\s» n’existe pas\. Vouliez-vous dire validate/],
  ['validate --frmat json --lang fr', /L’option --frmat n’existe pas/],
  ['validate a.json --format csv --lang=fr', /Valeurs possibles\s: text, json/],
  ['validate a.json --jobs 0', /whole number from 1 to 256/],
  ['build --lang fr', /L’option --out <folder> est obligatoire/],
  ['validate absent.json --lang fr', /absent\.json\s: Ce fichier ou dossier n’existe pas/],
  ['validate a.json --profile absent', /No loaded package has the profile “absent”/],
  ['validate a.json --ig example.guide.fr', /add a version: example\.guide\.fr#latest/],
  ['snapshot a.json', /a\.json: This file is not a StructureDefinition/],
])('calque %s cannot run', async (args, said) => {
  expect(await calque(args)).toEqual({ code: 2, out: '', err: expect.stringMatching(said) });
});

test('snapshot regenerates a profile given by name or as a file, whose parent may be another argument', async () => {
  const child = profile('child', 'Patient', { active: { min: 1 } }, { baseDefinition: born.url });
  const required = ({ snapshot }) =>
    snapshot.element.filter(({ id, min }) => min && /^\w+\.\w+$/.test(id)).map(({ id }) => id);
  const one = await calque('snapshot born --ig guide.tgz', { 'guide.tgz': guideArchive() });
  expect(required(JSON.parse(one.out))).toEqual(['Patient.birthDate']);
  const two = await calque('snapshot child.json born.json', { 'child.json': child, 'born.json': born });
  expect(JSON.parse(two.out).entry.map(({ resource }) => required(resource))).toEqual([
    ['Patient.active', 'Patient.birthDate'],
    ['Patient.birthDate'],
  ]);
});

test('a circular profile ends snapshot and validate with a message', async () => {
  const files = { 'ring.json': profile('ring', 'Patient', {}, { baseDefinition: `${TEST_BASE}ring` }) };
  for (const args of ['snapshot ring.json', 'validate a.json --profile ring.json'])
    expect(await calque(args, files)).toEqual({ code: 2, out: '', err: expect.stringContaining('depends on itself') });
});
