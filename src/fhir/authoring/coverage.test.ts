import { describe, expect, it } from 'vitest';
import { bundledLibrary as library } from '../../testing/library.ts';
import { structuresOf } from '../elements/structure.ts';
import { settle } from '../pending.ts';
import { validate } from '../validation/validate.ts';
import { coverageOf } from './coverage.ts';

const profile = structuresOf(library).find('bp');
const cover = (content: object) =>
  settle(() =>
    coverageOf(
      validate(JSON.stringify({ resourceType: 'Observation', ...content }), library, { profiles: [profile] }),
      profile,
    ),
  );
const systolic = { code: { coding: [{ system: 'http://loinc.org', code: '8480-6' }] }, valueQuantity: { value: 120 } };

describe('coverageOf', () => {
  it('tells filled, missing and wrong rows apart, slices included', async () => {
    const { elements } = await cover({
      status: 'done',
      subject: { reference: 'Patient/1' },
      note: [{ text: 'a' }, { text: 'b' }],
      component: [systolic],
    });
    expect(elements).toMatchObject({
      'Observation.status': { status: 'wrong', count: 1 },
      'Observation.subject': { status: 'filled', count: 1 },
      'Observation.note': { status: 'filled', count: 2 },
      'Observation.code': { status: 'missing', count: 0 },
      'Observation.component:SystolicBP': { status: 'filled' },
      'Observation.component:SystolicBP.value[x].value': { status: 'filled' },
      'Observation.component:SystolicBP.value[x].unit': { status: 'missing' },
      'Observation.component:DiastolicBP': { status: 'missing' },
    });
    expect(elements['Observation.issued']).toBeUndefined();
  });

  it('puts an error on the nearest row that the profile lists', async () => {
    const { elements } = await cover({ note: [{ text: 'a', time: 'noon' }] });
    expect(elements['Observation.note']?.status).toBe('wrong');
  });

  it('lists the must-support elements, but not those that are prohibited', async () => {
    const { filled, empty } = (await cover({ status: 'final' })).mustSupport;
    expect(filled).toEqual(['Observation.status']);
    expect(empty).toContain('Observation.subject');
    expect(empty).not.toContain('Observation.value[x]:valueQuantity');
  });

  it('does not count a contained resource of the same profile', async () => {
    const contained = [
      { resourceType: 'Observation', meta: { profile: [profile.url] }, issued: '2024-01-15T09:00:00Z' },
    ];
    const { elements } = await cover({ contained });
    expect([elements.Observation?.count, elements['Observation.issued']]).toEqual([1, undefined]);
  });
});
