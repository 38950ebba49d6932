import type { Catalog } from '../database.ts';
import type { ColumnTypes } from '../duckdb.ts';

/** `presence` keeps only whether there is a value: a note's text is never stored. */
export type ColumnKind = 'id' | 'text' | 'date' | 'presence';

export interface OmopTable {
  /** The columns without which a file is not this table. */
  readonly signature: readonly string[];
  readonly columns: Readonly<Record<string, ColumnKind>>;
  /** The status of the rows that count. */
  readonly validStatus?: string;
}

export const STATUS = 'row_status_source_value';
export const DELETED = 'supprimé';

/** The tables and columns of AP-HP's OMOP model that the probes read. */
export const OMOP_TABLES = {
  visit_occurrence: {
    signature: ['visit_occurrence_id', 'visit_start_datetime', 'care_site_id'],
    validStatus: 'Actif',
    columns: {
      visit_occurrence_id: 'id',
      care_site_id: 'id',
      person_id: 'id',
      visit_start_datetime: 'date',
      visit_end_datetime: 'date',
      visit_source_value: 'text',
      stay_source_value: 'text',
      provenance_source_value: 'text',
      [STATUS]: 'text',
    },
  },
  visit_detail: {
    signature: ['visit_detail_id', 'visit_detail_start_datetime', 'visit_occurrence_id', 'care_site_id'],
    validStatus: 'Actif',
    columns: {
      visit_detail_id: 'id',
      visit_occurrence_id: 'id',
      care_site_id: 'id',
      visit_detail_start_datetime: 'date',
      visit_detail_type_source_value: 'text',
      [STATUS]: 'text',
    },
  },
  note: {
    signature: ['note_id', 'note_datetime', 'visit_occurrence_id'],
    validStatus: 'Actif',
    columns: {
      note_id: 'id',
      visit_occurrence_id: 'id',
      note_datetime: 'date',
      note_class_source_value: 'text',
      note_text: 'presence',
      [STATUS]: 'text',
    },
  },
  condition_occurrence: {
    signature: ['condition_occurrence_id', 'condition_start_datetime', 'visit_occurrence_id'],
    validStatus: 'Actif',
    columns: {
      condition_occurrence_id: 'id',
      visit_occurrence_id: 'id',
      visit_detail_id: 'id',
      condition_start_datetime: 'date',
      condition_source_value: 'text',
      condition_status_source_value: 'text',
      cdm_source: 'text',
      [STATUS]: 'text',
    },
  },
  measurement: {
    signature: ['measurement_id', 'measurement_datetime', 'visit_occurrence_id'],
    validStatus: 'Validé',
    columns: {
      measurement_id: 'id',
      visit_occurrence_id: 'id',
      measurement_datetime: 'date',
      measurement_source_concept_id: 'id',
      measurement_source_value: 'text',
      [STATUS]: 'text',
    },
  },
  care_site: {
    signature: ['care_site_id', 'care_site_type_source_value'],
    columns: {
      care_site_id: 'id',
      care_site_type_source_value: 'text',
      care_site_short_name: 'text',
      place_of_service_source_value: 'text',
    },
  },
  fact_relationship: {
    signature: ['fact_id_1', 'fact_id_2', 'domain_concept_id_1', 'relationship_concept_id'],
    columns: { fact_id_1: 'id', fact_id_2: 'id', domain_concept_id_1: 'id', relationship_concept_id: 'id' },
  },
  person: {
    signature: ['person_id', 'birth_datetime'],
    columns: { person_id: 'id', birth_datetime: 'date', gender_source_value: 'text' },
  },
  cost: {
    signature: ['cost_event_id', 'drg_source_value'],
    columns: { cost_event_id: 'id', drg_source_value: 'text' },
  },
  concept: {
    signature: ['concept_id', 'concept_code', 'vocabulary_id'],
    columns: { concept_id: 'id', concept_code: 'text', vocabulary_id: 'text' },
  },
  concept_relationship: {
    signature: ['concept_id_1', 'concept_id_2', 'relationship_id'],
    columns: { concept_id_1: 'id', concept_id_2: 'id', relationship_id: 'text' },
  },
  note_ref: {
    signature: ['note_id', 'ufr_source_value', 'us_source_value'],
    columns: { note_id: 'id', ufr_source_value: 'text', us_source_value: 'text' },
  },
  care_site_ref: {
    signature: ['care_site_id', 'care_site_source_value'],
    columns: { care_site_id: 'id', care_site_source_value: 'text' },
  },
} satisfies Record<string, OmopTable>;

export type TableName = keyof typeof OMOP_TABLES;

const isTableName = (name: string): name is TableName => Object.hasOwn(OMOP_TABLES, name);
export const TABLE_NAMES: readonly TableName[] = Object.keys(OMOP_TABLES).filter(isTableName);

export const omopTable = (name: TableName): OmopTable => OMOP_TABLES[name];

/** The column itself, or the one that the standard OMOP model has in its place. */
export function columnAmong(available: readonly string[], column: string): string | undefined {
  return [column, column.replace(/_datetime$/, '_date').replace('_short_name', '_name')].find((name) =>
    available.includes(name),
  );
}

export function columnTypes(table: TableName, columns = Object.keys(omopTable(table).columns)): ColumnTypes {
  const kinds = omopTable(table).columns;
  return Object.fromEntries(columns.map((column) => [column, kinds[column] === 'date' ? 'TIMESTAMP' : 'TEXT']));
}

export function fullCatalog(tables: readonly TableName[]): Catalog {
  return Object.fromEntries(tables.map((table) => [table, Object.keys(omopTable(table).columns)]));
}

/** The care-site levels, and how `care_site_type_source_value` writes them. */
export const LEVEL_NAMES = {
  Hospital: 'Hôpital',
  Pole: 'Pôle/DMU',
  UF: 'Unité Fonctionnelle (UF)',
  UC: 'Unité de consultation (UC)',
  UH: 'Unité d’hébergement (UH)',
} as const;

export type Level = keyof typeof LEVEL_NAMES;
export const LEVELS: readonly Level[] = ['Hospital', 'Pole', 'UF', 'UC', 'UH'];

/** The level that a text names, by its short name or its stored one. */
export function levelNamed(text: string): Level | undefined {
  const name = text.toLowerCase().replace("'", '’');
  return LEVELS.find((level) => level.toLowerCase() === name || LEVEL_NAMES[level].toLowerCase() === name);
}

/** The `fact_relationship` rows that place a care site inside another. */
export const SITE_DOMAIN = '57';
export const PART_OF = '46233688';

/** The FHIR resources that can stand in for a table. */
export const RESOURCE_TYPES: Readonly<Record<string, string>> = {
  visit_occurrence: 'Encounter',
  note: 'DocumentReference',
  condition_occurrence: 'Condition',
  measurement: 'Observation',
  person: 'Patient',
};
