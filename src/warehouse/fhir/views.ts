import { type Catalog, catalogFrom, type Database } from '../database.ts';
import { PART_OF, RESOURCE_TYPES, SITE_DOMAIN } from '../omop/tables.ts';
import { UNKNOWN_SITE } from './hierarchy.ts';

const records = (type: string, columns: string): string => `SELECT p.visit_id AS visit_occurrence_id, ${columns}
  FROM staging.record r JOIN fhir.passage p ON p.id = r.encounter_id WHERE r.type = '${type}'`;

/** FHIR resources as the OMOP tables that the probes count, so that each probe is written once. */
const VIEWS = {
  // A part whose whole is not in the files stands as a stay of its own.
  encounter: `SELECT * REPLACE (
      CASE WHEN parent_id <> id AND parent_id IN (SELECT id FROM staging.encounter) THEN parent_id END AS parent_id
    ) FROM staging.encounter`,
  // Each encounter with the whole stay that it is part of, up to three `partOf` away.
  passage: `SELECT e.id, e.started, whole.id AS visit_id, hospital.hospital_id, own.unit_id, own.unit_level
    FROM fhir.encounter e
    LEFT JOIN fhir.encounter p1 ON p1.id = e.parent_id
    LEFT JOIN fhir.encounter p2 ON p2.id = p1.parent_id
    JOIN fhir.encounter whole ON whole.id = COALESCE(p2.parent_id, p1.parent_id, e.parent_id, e.id)
    JOIN staging.site hospital ON hospital.ref = COALESCE(whole.site_ref, '${UNKNOWN_SITE}')
    LEFT JOIN staging.site own ON own.ref = e.site_ref`,
  visit_occurrence: `SELECT e.id AS visit_occurrence_id, s.hospital_id AS care_site_id, e.person_id,
      e.started AS visit_start_datetime, e.ended AS visit_end_datetime, e.stay_type AS visit_source_value,
      e.stay_source AS stay_source_value, e.provenance AS provenance_source_value
    FROM fhir.encounter e JOIN staging.site s ON s.ref = COALESCE(e.site_ref, '${UNKNOWN_SITE}')
    WHERE e.parent_id IS NULL`,
  // A passage serves the visit probe and the condition probe, which look for different types.
  visit_detail: `SELECT p.id AS visit_detail_id, p.visit_id AS visit_occurrence_id, p.unit_id AS care_site_id,
      p.started AS visit_detail_start_datetime, UNNEST(['PASS ' || p.unit_level, 'RUM']) AS visit_detail_type_source_value
    FROM fhir.passage p WHERE p.unit_id IS NOT NULL`,
  note: records(
    'DocumentReference',
    'r.id AS note_id, COALESCE(r.moment, p.started) AS note_datetime, r.code AS note_class_source_value',
  ),
  condition_occurrence: records(
    'Condition',
    `r.id AS condition_occurrence_id, p.id AS visit_detail_id, COALESCE(r.moment, p.started) AS condition_start_datetime,
      r.code AS condition_source_value, r.category AS condition_status_source_value`,
  ),
  measurement: records(
    'Observation',
    'r.id AS measurement_id, COALESCE(r.moment, p.started) AS measurement_datetime, r.code AS measurement_source_value',
  ),
  person: 'SELECT id AS person_id, birth AS birth_datetime, gender AS gender_source_value FROM staging.patient',
  care_site:
    'SELECT id AS care_site_id, level AS care_site_type_source_value, name AS care_site_short_name FROM staging.care_site',
  fact_relationship: `SELECT id AS fact_id_1, parent_id AS fact_id_2, ${SITE_DOMAIN} AS domain_concept_id_1,
      ${PART_OF} AS relationship_concept_id FROM staging.care_site WHERE parent_id IS NOT NULL`,
  checked_resource: `SELECT v.item, v.resource_type, v.verdict, v.shape, COALESCE(v.moment, p.started) AS moment,
      COALESCE(p.hospital_id, s.hospital_id, '${UNKNOWN_SITE}') AS hospital_id, COALESCE(p.unit_id, s.unit_id) AS unit_id
    FROM staging.verdict v
    LEFT JOIN fhir.passage p ON p.id = v.encounter_id
    LEFT JOIN staging.site s ON s.ref = v.site_ref`,
  shape_element: `SELECT shape, element FROM staging.shape JOIN staging.element ON contains(numbers, '/' || number || '/')`,
};

export const CREATE_VIEWS: readonly string[] = Object.entries(VIEWS).map(
  ([name, query]) => `CREATE VIEW fhir.${name} AS ${query}`,
);

export async function fhirCatalog(database: Database, types: ReadonlySet<string>): Promise<Catalog> {
  const text = "SELECT table_name, column_name FROM information_schema.columns WHERE table_schema = 'fhir'";
  const tables = Object.entries(catalogFrom(await database.query({ text })));
  return Object.fromEntries(tables.filter(([table]) => !RESOURCE_TYPES[table] || types.has(RESOURCE_TYPES[table])));
}
