import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { bundledLibrary } from '../../testing/library.ts';
import { profile, TEST_BASE } from '../../testing/validation.ts';
import { settle } from '../pending.ts';
import { BundledDefinitions } from './bundled.ts';
import { compareVersions } from './canonical.ts';
import { Library } from './library.ts';

const guide = (name, version, dependencies = {}, resources = [profile('shared', 'Patient', {}, { version })]) => ({
  manifest: { name, version, dependencies },
  resources,
  examples: [],
  problems: [],
});
const library = bundledLibrary.with(
  guide('base', '1.2.3'),
  guide('base', '2.0.0-ballot'),
  guide('base', '1.10.0'),
  guide('user', '1.0.0', { base: '1.2.x' }, []),
);
const versionFrom = (canonical, from) =>
  library.resolve('StructureDefinition', canonical, library.package(from))?.resource.version;

test('a canonical resolves in its package, then its dependencies, then as the newest', () => {
  expect(versionFrom(`${TEST_BASE}shared`, 'base#1.10.0')).toBe('1.10.0');
  expect(versionFrom(`${TEST_BASE}shared`, 'user#1.0.0')).toBe('1.2.3');
  expect(versionFrom(`${TEST_BASE}shared`)).toBe('2.0.0-ballot');
  expect(versionFrom(`${TEST_BASE}shared|1.10`, 'user#1.0.0')).toBe('1.10.0');
});

test('another version stands in for a reference, but not for what a user names', () => {
  expect(versionFrom(`${TEST_BASE}shared|9`)).toBe('2.0.0-ballot');
  expect(library.find('StructureDefinition', 'shared|9')).toBeUndefined();
});

test('versions are ordered by number, a ballot before its release', () => {
  expect(['1.10.0', '2.0.0', '1.9.0', '2.0.0-ballot'].sort(compareVersions)).toEqual([
    '1.9.0',
    '1.10.0',
    '2.0.0-ballot',
    '2.0.0',
  ]);
});

test('an imported package takes precedence over a restated one', () => {
  const restated = bundledLibrary.find('StructureDefinition', 'ror-task');
  const official = guide(restated.package.name, restated.package.version, {}, [restated.resource]);
  expect(bundledLibrary.with(official).find('StructureDefinition', 'ror-task').package.origin).toBe('imported');
});

test('a name that fits several profiles is refused, but a type wins its own name', () => {
  expect(() => bundledLibrary.find('StructureDefinition', 'LogicalBundle')).toThrow(/profile-ambiguous/);
  const named = bundledLibrary.with(guide('named', '1', {}, [profile('mine', 'Patient', {}, { name: 'Patient' })]));
  expect(named.find('StructureDefinition', 'Patient').package.name).toBe('hl7.fhir.r4.core');
});

test('missing dependencies are named', () => {
  const needy = bundledLibrary.with(guide('needy', '1', { 'hl7.fhir.r4.core': '4.0.1', absent: '1.0.0' }));
  expect(needy.missingDependencies(needy.package('needy#1'))).toEqual(['absent#1.0.0']);
});

test('chunks arrive on demand, and a failed one is asked for again', async () => {
  const asked = [];
  const read = async (path) => {
    if (asked.push(path) === 2) throw new Error('offline');
    return readFileSync(`public/definitions/${path}`, 'utf8');
  };
  const remote = new Library(await BundledDefinitions.open(read));
  const find = () => remote.find('StructureDefinition', 'Patient').resource.type;
  await expect(settle(find)).rejects.toThrow(/definitions-unavailable.*offline/);
  expect(await settle(find)).toBe('Patient');
  expect(asked).toHaveLength(3);
});
