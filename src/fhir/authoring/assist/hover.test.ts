import { describe, expect, it } from 'vitest';
import { bundledLibrary as library } from '../../../testing/library.ts';
import { structuresOf } from '../../elements/structure.ts';
import { hoverAt, profileRowAt } from './hover.ts';

const at = <Result>(
  find: (text: string, offset: number, context: never) => Result,
  marked: string,
  profile?: string,
  language = 'en',
) =>
  find(marked.replace('‸', ''), marked.indexOf('‸'), {
    library,
    language,
    profiles: profile ? [structuresOf(library).find(profile)] : [],
  } as never);

describe('hoverAt', () => {
  it.each([
    '{"resourceType": "Patient", "gender": "fe‸male"}',
    '<Patient xmlns="http://hl7.org/fhir"><gender value="fe‸male"/></Patient>',
  ])('describes the element and its code in %s', (marked) => {
    expect(at(hoverAt, marked)).toMatchObject({
      source: { elementId: 'Patient.gender' },
      cardinality: '0..1',
      type: 'code',
      binding: { strength: 'required' },
      concept: { code: 'female', display: 'Female' },
    });
  });

  it('speaks the language of the reader', () => {
    expect(at(hoverAt, '{"resourceType": "Patient", "birth‸Date": "1970"}', undefined, 'fr')?.short).toMatch(
      /naissance/,
    );
  });

  it('describes an extension from its URL', () => {
    const url = 'http://hl7.org/fhir/StructureDefinition/patient-birthPlace';
    expect(at(hoverAt, `{"resourceType": "Patient", "extension": [{"url": "‸${url}"}]}`)?.source.url).toBe(url);
  });

  it('says nothing of an unknown property', () => {
    expect(at(hoverAt, '{"resourceType": "Patient", "x‸x": 1}')).toBeUndefined();
  });
});

describe('profileRowAt', () => {
  const observation = (rest: string) =>
    `{"resourceType": "Observation", "component": [{"code": {"coding": [{"system": "http://loinc.org", "code": "8480-6"}]}, ${rest}}]}`;

  it('finds the row in the slice', () => {
    expect(at(profileRowAt, observation('"valueQuantity": {"val‸ue": 1}'), 'bp')?.elementId).toBe(
      'Observation.component:SystolicBP.value[x].value',
    );
  });

  it('falls back on the nearest row that the profile lists', () => {
    expect(at(profileRowAt, observation('"interpretation": [{"text": "‸a"}]'), 'bp')?.elementId).toBe(
      'Observation.component:SystolicBP.interpretation',
    );
  });
});
