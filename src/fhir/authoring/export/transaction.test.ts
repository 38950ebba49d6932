import { describe, expect, it } from 'vitest';
import { bundledLibrary as library } from '../../../testing/library.ts';
import { settle } from '../../pending.ts';
import { validate } from '../../validation/validate.ts';
import { toTransaction } from './transaction.ts';

const uuid = (serial: number) => `00000000-0000-4000-8000-00000000000${serial}`;
const draft = (serial: number, text: string) => ({ name: `draft ${serial}`, uuid: uuid(serial), text });

const observation = draft(
  1,
  `{"resourceType": "Observation", "status": "final", "code": {"text": "a"}, "subject": {"reference": "Patient/p"},
    "encounter": {"reference": "Encounter/far"}, "valueQuantity": {"value": 1.50}}`,
);
const patient = draft(
  2,
  `<Patient xmlns="http://hl7.org/fhir"><id value="p"/><managingOrganization><reference value="urn:uuid:${uuid(3)}"/></managingOrganization></Patient>`,
);
const organization = draft(
  3,
  '{"resourceType": "Organization", "id": "o", "name": "A", "partOf": {"reference": "Organization/o"}}',
);
const unrelated = draft(4, '{"resourceType": "Device"');

describe('toTransaction', () => {
  it('holds the drafts that references lead to, and points the references at their entries', async () => {
    const { text, included, unresolved } = toTransaction(
      observation,
      [unrelated, organization, patient, observation],
      library,
    );
    expect([included, unresolved]).toEqual([[uuid(1), uuid(2), uuid(3)], ['Encounter/far']]);
    expect(JSON.parse(text).entry[0]).toMatchObject({
      fullUrl: `urn:uuid:${uuid(1)}`,
      resource: { subject: { reference: `urn:uuid:${uuid(2)}` } },
      request: { method: 'POST', url: 'Observation' },
    });
    expect(text).toContain('"value": 1.50');
    const { issues } = await settle(() => validate(text, library));
    expect(issues.filter(({ severity }) => severity === 'error')).toEqual([]);
  });

  it('names the draft that it cannot hold', () => {
    expect(() => toTransaction(unrelated, [], library)).toThrow(/export-unreadable.*draft 4/);
    expect(() => toTransaction(draft(5, '{"value": 1}'), [], library)).toThrow(/export-not-a-resource.*draft 5/);
  });
});
