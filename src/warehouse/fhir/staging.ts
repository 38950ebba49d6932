import type { Awaitable, ColumnTypes, DuckDb } from '../duckdb.ts';
import type { DataFile, Watch } from '../files/data-file.ts';
import { readTimestamp } from '../files/dates.ts';
import { type Level, levelNamed } from '../omop/tables.ts';
import type { BadLines } from '../problem.ts';
import { TableWriter } from '../table-writer.ts';
import { type FoundResource, readResources } from './read-resources.ts';
import {
  dateOf,
  encounterOf,
  identifierKey,
  ownId,
  referencedId,
  textAt,
  textsAt,
  valuesAt,
} from './resource-facts.ts';

/** What is kept of each resource. `views.ts` presents these tables as OMOP's. */
export const STAGING = {
  encounter: {
    id: 'TEXT',
    parent_id: 'TEXT',
    site_ref: 'TEXT',
    site_name: 'TEXT',
    person_id: 'TEXT',
    stay_type: 'TEXT',
    stay_source: 'TEXT',
    provenance: 'TEXT',
    started: 'TIMESTAMP',
    ended: 'TIMESTAMP',
  },
  record: { id: 'TEXT', type: 'TEXT', encounter_id: 'TEXT', moment: 'TIMESTAMP', code: 'TEXT', category: 'TEXT' },
  patient: { id: 'TEXT', birth: 'TIMESTAMP', gender: 'TEXT' },
  organization: { ref: 'TEXT', id: 'TEXT', name: 'TEXT', level: 'TEXT', parent_ref: 'TEXT' },
  verdict: {
    item: 'INTEGER',
    resource_type: 'TEXT',
    encounter_id: 'TEXT',
    site_ref: 'TEXT',
    moment: 'TIMESTAMP',
    verdict: 'TEXT',
    shape: 'INTEGER',
  },
  shape: { shape: 'INTEGER', numbers: 'TEXT' },
  element: { number: 'INTEGER', element: 'TEXT' },
  site: { ref: 'TEXT', hospital_id: 'TEXT', unit_id: 'TEXT', unit_level: 'TEXT' },
  care_site: { id: 'TEXT', name: 'TEXT', level: 'TEXT', parent_id: 'TEXT' },
} satisfies Record<string, ColumnTypes>;

export function stagingWriter(database: Awaitable<DuckDb>, table: keyof typeof STAGING, fileNumber = 0): TableWriter {
  return new TableWriter(database, `staging.${table}`, STAGING[table], fileNumber);
}

type Cells = (string | undefined)[];
type ReadDate = (text: string | undefined) => string | undefined;

function levelOf({ resource }: FoundResource): Level | undefined {
  const types = textsAt(resource, 'type.coding.code', 'type.coding.display', 'type.text');
  // FR Core's code for a hospital site; its POLE and UF are the levels' own names.
  return types.map((type) => (type === 'GEOGRAPHICAL-ENTITY' ? 'Hospital' : levelNamed(type))).find(Boolean);
}

function encounterRow(found: FoundResource, id: string, date: ReadDate): Cells {
  const { resource } = found;
  return [
    id,
    referencedId(found, 'Encounter', 'partOf'),
    referencedId(found, 'Organization', 'serviceProvider'),
    textAt(resource, 'serviceProvider.display'),
    referencedId(found, 'Patient', 'subject'),
    textAt(resource, 'class.code'),
    textAt(resource, 'serviceType.coding.code', 'serviceType.text'),
    textAt(resource, 'hospitalization.admitSource.coding.code', 'hospitalization.admitSource.text'),
    date(textAt(resource, 'period.start')),
    date(textAt(resource, 'period.end')),
  ];
}

/** The codes under which a resource counts as a note, a condition or a measurement; none if it does not count. */
function recordCodes({ type, resource }: FoundResource): (string | undefined)[] {
  const statuses = textsAt(resource, 'status', 'docStatus', 'verificationStatus.coding.code');
  if (statuses.some((status) => ['entered-in-error', 'superseded', 'refuted'].includes(status))) return [];
  if (type === 'Condition') return [textAt(resource, 'code.coding.code', 'code.text')];
  if (type === 'DocumentReference') {
    const hasText = textAt(resource, 'content.attachment.data', 'content.attachment.url');
    return hasText ? [textAt(resource, 'type.coding.code', 'type.text')] : [];
  }
  if (type !== 'Observation' || !['final', 'amended', 'corrected'].includes(statuses[0] ?? '')) return [];
  const categories = textsAt(resource, 'category.coding.code');
  if (categories.length > 0 && !categories.includes('laboratory')) return [];
  const codes = textsAt(resource, 'code.coding.code');
  return codes.length > 0 ? codes : [textAt(resource, 'code.text')];
}

/** Stores what the probes need from a file of resources, and counts the resources of each type. */
export async function stageResources(
  database: Promise<DuckDb>,
  file: DataFile,
  fileNumber: number,
  badLines: BadLines,
  watch: Watch,
): Promise<Record<string, number>> {
  const writer = (table: keyof typeof STAGING): TableWriter => stagingWriter(database, table, fileNumber);
  const writers = {
    encounters: writer('encounter'),
    records: writer('record'),
    patients: writer('patient'),
    sites: writer('organization'),
  };
  const counts = new Map<string, number>();
  let position = 0;

  const stage = (found: FoundResource): void => {
    const { type, resource, line } = found;
    const id = ownId(found) ?? `#${fileNumber}-${position++}`;
    const date: ReadDate = (value) => {
      // A year alone is a valid FHIR date, but names no month.
      if (value === undefined || /^\d{4}$/.test(value)) return undefined;
      const read = readTimestamp(value);
      if (!read) badLines.add({ code: 'date-invalid', file: file.name, line, subject: type, value });
      return read;
    };
    if (type === 'Encounter') {
      const tookPlace = !['planned', 'cancelled', 'entered-in-error'].includes(textAt(resource, 'status') ?? '');
      if (tookPlace) writers.encounters.add(encounterRow(found, id, date));
    } else if (type === 'Patient') {
      writers.patients.add([
        id,
        date(textAt(resource, 'birthDate')?.replace(/^\d{4}$/, '$&-07')),
        textAt(resource, 'gender'),
      ]);
    } else if (type === 'Organization') {
      const facts = [id, textAt(resource, 'name'), levelOf(found), referencedId(found, 'Organization', 'partOf')];
      for (const ref of [id, ...valuesAt(resource, 'identifier').map(identifierKey)])
        writers.sites.add([ref, ...facts]);
    } else {
      const codes = recordCodes(found);
      if (codes.length === 0) return;
      const facts = [id, type, encounterOf(found), date(dateOf(found))];
      for (const code of codes) writers.records.add([...facts, code, textAt(resource, 'category.coding.code')]);
    }
  };

  for await (const batch of readResources(file, (problem) => badLines.add(problem), watch)) {
    for (const found of batch) {
      counts.set(found.type, (counts.get(found.type) ?? 0) + 1);
      stage(found);
    }
    for (const one of Object.values(writers)) await one.flushIfFull();
  }
  for (const one of Object.values(writers)) await one.close();
  return Object.fromEntries(counts);
}
