import type { Encounter, Observation, Organization } from 'fhir/r4';
import { type DemoSite, demoSites, type DemoStay, demoStays, MONTHS, type Random, seeded } from './hospitals.ts';

export const DEMO_PROFILE = 'https://aphp.github.io/IG-fhir-dm/StructureDefinition/DMEncounter';

const TERMINOLOGY = 'http://terminology.hl7.org/CodeSystem';
/** The arc of OIDs set aside for examples. */
const EXAMPLE_OID = 'urn:oid:2.999.1';

const instant = (timestamp: string): string => `${timestamp.replace(' ', 'T')}+01:00`;

function organization({ id, name, parent }: DemoSite): Organization {
  return {
    resourceType: 'Organization',
    id: `${id}`,
    name,
    partOf: parent ? { reference: `Organization/${parent}` } : undefined,
  };
}

/** Each hospital's export has faults until it mends them, a year or two after it starts. */
const isEarly = ({ month, unit }: DemoStay): boolean => month < 14 + unit.hospital * 16;

function encounter(stay: DemoStay, random: Random): Encounter {
  const { id, unit, start, end, isInpatient } = stay;
  const slips = (share: number): boolean => random() < (isEarly(stay) ? share : 0.012);
  const type = { coding: [{ system: 'http://terminology.hl7.org/CodeSystem/v2-0203', code: 'VN' }] };
  return {
    resourceType: 'Encounter',
    id: `stay-${id}`,
    identifier: [{ type, system: slips(0.6) ? undefined : EXAMPLE_OID, value: `V${id}` }],
    status: 'finished',
    class: { system: `${TERMINOLOGY}/v3-ActCode`, code: isInpatient ? 'IMP' : 'AMB' },
    subject: { reference: `Patient/fictif-${id % 900}` },
    period: {
      start: slips(0.4) ? start.replace(' ', 'T') : instant(start),
      end: slips(0.7) ? undefined : instant(end),
    },
    hospitalization:
      isInpatient && !slips(0.9)
        ? { admitSource: { coding: [{ system: `${TERMINOLOGY}/admit-source`, code: 'emd' }] } }
        : undefined,
    serviceProvider: { reference: `Organization/${unit.id}` },
  };
}

function observation(stay: DemoStay, random: Random): Omit<Observation, 'status'> & { status: string } {
  const slips = (share: number): boolean => isEarly(stay) && random() < share;
  return {
    resourceType: 'Observation',
    id: `creatinine-${stay.id}`,
    status: slips(0.4) ? 'validé' : 'final',
    category: [{ coding: [{ system: `${TERMINOLOGY}/observation-category`, code: 'laboratory' }] }],
    code: { coding: [{ system: 'http://loinc.org', code: '14682-9' }] },
    subject: { reference: `Patient/fictif-${stay.id % 900}` },
    encounter: { reference: `Encounter/stay-${stay.id}` },
    effectiveDateTime: instant(stay.start),
    valueQuantity: {
      value: 50 + Math.floor(random() * 70),
      system: 'http://unitsofmeasure.org',
      code: slips(0.3) ? 'µmol/L' : 'umol/L',
    },
  };
}

/** Generated NDJSON for the same hospitals, with the faults of a real export, down to one line cut short. */
export function fhirDemo(encounterCount: number): Record<string, string> {
  const random = seeded(23);
  const { sites, units } = demoSites();
  const stays = [
    ...demoStays(
      units.map((unit) => ({ ...unit, opens: 0, closes: MONTHS })),
      encounterCount,
      random,
    ),
  ];
  const lines = (resources: readonly object[]): string =>
    resources.map((resource) => `${JSON.stringify(resource)}\n`).join('');
  const observations = stays.filter(({ id }) => id % 5 === 0).map((stay) => observation(stay, random));
  return {
    'Organization.ndjson': lines(sites.map(organization)),
    'Encounter.ndjson': lines(stays.map((stay) => encounter(stay, random))),
    'Observation.ndjson': `${lines(observations)}{"resourceType":"Observation","id":"creat\n`,
  };
}
