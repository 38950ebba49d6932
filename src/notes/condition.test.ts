import type { ElementDefinition } from 'fhir/r4';
import { expect, it } from 'vitest';
import { structuresOf } from '../fhir/elements/structure.ts';
import { settle } from '../fhir/pending.ts';
import { validate } from '../fhir/validation/validate.ts';
import { libraryWith } from '../testing/library.ts';
import { draftCondition, type Finding } from './condition.ts';

const CATEGORY = 'http://terminology.hl7.org/CodeSystem/condition-category';
const ASTHMA: Finding = { text: 'asthme', history: true, isRefuted: false, sentence: 'Antécédent\nd’asthme.' };

async function drafted(finding: Partial<Finding>, ...element: ElementDefinition[]) {
  const url = 'http://example.org/StructureDefinition/problem';
  const library = libraryWith({
    resourceType: 'StructureDefinition',
    url,
    name: 'Problem',
    status: 'draft',
    kind: 'resource',
    abstract: false,
    type: 'Condition',
    derivation: 'constraint',
    baseDefinition: 'http://hl7.org/fhir/StructureDefinition/Condition',
    differential: { element: [{ path: 'Condition' }, ...element] },
  });
  const profile = structuresOf(library).find(url);
  const { text, leftOut } = draftCondition(profile, { ...ASTHMA, ...finding }, { subject: 'Patient/example' });
  const { issues } = await settle(() => validate(text, library));
  expect(issues.filter(({ severity }) => severity === 'error')).toEqual([]);
  return { condition: JSON.parse(text), leftOut };
}

it('gives history neither a status nor a code that the note does not', async () => {
  expect((await drafted({ onset: { kind: 'date', date: '2010', text: '2010' } })).condition).toEqual({
    resourceType: 'Condition',
    meta: { profile: ['http://example.org/StructureDefinition/problem'] },
    category: [{ coding: [{ system: CATEGORY, code: 'problem-list-item' }] }],
    code: { text: 'asthme' },
    subject: { reference: 'Patient/example' },
    onsetDateTime: '2010',
    note: [{ text: 'Antécédent d’asthme.' }],
  });
});

it('makes a current mention an active diagnosis, with the code of its value set', async () => {
  const coding = { system: 'http://example.org/codes', code: 'J45' };
  const onset = { kind: 'age', value: 6, unit: 'a', text: 'à 6 ans' } as const;
  expect((await drafted({ history: false, coding, onset })).condition).toMatchObject({
    clinicalStatus: { coding: [{ code: 'active' }] },
    category: [{ coding: [{ code: 'encounter-diagnosis' }] }],
    code: { coding: [coding], text: 'asthme' },
    onsetAge: { value: 6, code: 'a' },
  });
});

it('gives what is refuted no onset and no clinical status', async () => {
  const { condition } = await drafted({ history: false, isRefuted: true, onset: { kind: 'words', text: 'hier' } });
  expect(condition.verificationStatus.coding[0].code).toBe('refuted');
  expect(Object.keys(condition).filter((key) => /^(onset|clinical)/.test(key))).toEqual([]);
});

it('keeps the sentence from being read as Markdown', async () => {
  const { condition } = await drafted({ sentence: '<b>asthme</b> *2, DEP < 60' });
  expect(condition.note[0].text).toBe('\\<b>asthme\\</b> \\*2, DEP < 60');
});

it('yields to the profile, and says where', async () => {
  const diagnosis = { coding: [{ system: CATEGORY, code: 'encounter-diagnosis' }] };
  const { condition, leftOut } = await drafted(
    { onset: { kind: 'date', date: '2010', text: '2010' } },
    { path: 'Condition.category', min: 1, patternCodeableConcept: diagnosis },
    { path: 'Condition.onset[x]', type: [{ code: 'Period' }] },
    { path: 'Condition.note', max: '0' },
  );
  expect(condition).toMatchObject({ category: [diagnosis], onsetPeriod: { start: '2010' } });
  expect(leftOut).toEqual(['category', 'note']);
});
