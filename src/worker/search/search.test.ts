import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { BundledDefinitions } from '../../fhir/packages/bundled.ts';
import { Library } from '../../fhir/packages/library.ts';
import { bundledLibrary, libraryWith } from '../../testing/library.ts';
import { searchLibrary } from './search.ts';

const nameOf = (hit) => hit.elementId ?? hit.artefact?.id ?? hit.example.id;
async function search(query, kind, library = bundledLibrary) {
  const { groups } = await searchLibrary(library, query, 20);
  return (kind ? groups.find((group) => group.kind === kind) : groups[0]).hits.map(nameOf);
}

describe('searchLibrary', () => {
  it.each([
    ['patient', 'Patient'],
    ['ror-task', 'ror-task'],
    ['Patient.birthDate', 'Patient.birthDate'],
    ['couverture preadmission', 'preadmission-coverage-fr'],
    ['http://hl7.org/fhir/ValueSet/administrative-gender', 'administrative-gender'],
  ])('puts first, for %j, %s', async (query, expected) => {
    expect((await search(query))[0]).toBe(expected);
  });

  it.each(['patient date de naissance', 'patient date of birth'])('finds an element by %j', async (query) => {
    expect(await search(query, 'element')).toContain('Patient.birthDate');
  });

  it('lists once what R4 and the extensions pack both define', async () => {
    const names = await search('patient-birthPlace', 'artefact');
    expect(names.filter((name) => name === 'patient-birthPlace')).toHaveLength(1);
  });

  it('covers an imported package', async () => {
    const valueSet = {
      resourceType: 'ValueSet',
      id: 'wards',
      url: 'http://example.org/wards',
      title: 'Unités hébergeuses',
    };
    expect(await search('hebergeuses', 'artefact', libraryWith(valueSet))).toEqual(['wards']);
  });

  it('names a package whose index cannot be fetched, and searches the others', async () => {
    const read = async (path) => {
      if (path.includes('hl7.terminology')) throw new Error('offline');
      return readFileSync(`public/definitions/${path}`, 'utf8');
    };
    const { groups, unsearched } = await searchLibrary(new Library(await BundledDefinitions.open(read)), 'patient', 1);
    expect(unsearched).toEqual([expect.stringContaining('hl7.terminology.r4#')]);
    expect(groups[0].hits.map(nameOf)).toEqual(['Patient']);
    expect(groups[0].total).toBeGreaterThan(1);
  });
});
