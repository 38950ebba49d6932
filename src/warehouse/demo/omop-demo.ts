import { LEVEL_NAMES, PART_OF, SITE_DOMAIN, STATUS } from '../omop/tables.ts';
import { demoSites, demoStays, pick, seeded } from './hospitals.ts';

const PATIENTS = 5000;

/** Generated OMOP tables as CSV texts, by file name. Notes, diagnoses and results arrive later than the stays. */
export function omopDemo(visitCount: number, withRecords = true): Record<string, string> {
  const random = seeded(11);
  const { sites, units } = demoSites();
  const tables = {
    care_site: [
      'care_site_id,care_site_type_source_value,care_site_short_name,place_of_service_source_value',
      ...sites.map(({ id, level, name, specialty = '' }) => `${id},${LEVEL_NAMES[level]},${name},${specialty}`),
    ],
    fact_relationship: [
      'fact_id_1,fact_id_2,domain_concept_id_1,relationship_concept_id',
      ...sites.flatMap(({ id, parent }) => (parent ? `${id},${parent},${SITE_DOMAIN},${PART_OF}` : [])),
    ],
    person: [
      'person_id,birth_datetime,gender_source_value',
      ...Array.from(
        { length: PATIENTS },
        (_, id) => `${id},${1930 + Math.floor(random() * 86)}-06-15,${pick(random, ['f', 'm'])}`,
      ),
    ],
    visit_occurrence: [
      `visit_occurrence_id,person_id,care_site_id,visit_source_value,visit_start_datetime,visit_end_datetime,${STATUS}`,
    ],
    visit_detail: [
      `visit_detail_id,visit_occurrence_id,care_site_id,visit_detail_type_source_value,visit_detail_start_datetime,${STATUS}`,
    ],
    note: [`note_id,visit_occurrence_id,note_datetime,note_class_source_value,${STATUS}`],
    condition_occurrence: [
      `condition_occurrence_id,visit_occurrence_id,visit_detail_id,condition_source_value,condition_start_datetime,condition_status_source_value,cdm_source,${STATUS}`,
    ],
    measurement: [`measurement_id,visit_occurrence_id,measurement_datetime,measurement_source_value,${STATUS}`],
  };
  for (const { id, unit, month, start, end, isInpatient } of demoStays(units, visitCount, random)) {
    const type = isInpatient ? 'hospitalisés' : 'consultation externe';
    const status = random() < 0.01 ? 'supprimé' : 'Actif';
    tables.visit_occurrence.push(
      `${id},${Math.floor(random() * PATIENTS)},${unit.hospital},${type},${start},${end},${status}`,
    );
    tables.visit_detail.push(`${2 * id},${id},${unit.id},PASS UF,${start},Actif`);
    if (!withRecords) continue;
    const isRecorded = (delay: number, share: number): boolean => month >= unit.opens + delay && random() < share;
    if (isRecorded(12, 0.8)) tables.note.push(`${id},${id},${end},${isInpatient ? 'CRH-HOSPI' : 'ORDO'},Actif`);
    if (!isInpatient) continue;
    tables.visit_detail.push(`${2 * id + 1},${id},${unit.id},RUM,${start},Actif`);
    if (isRecorded(4, 0.95)) {
      tables.condition_occurrence.push(
        `${id},${id},${2 * id + 1},${pick(random, ['I500', 'J189', 'I260', 'E119'])},${end},DP,ORBIS,Actif`,
      );
    }
    if (isRecorded(18, 0.9))
      tables.measurement.push(`${id},${id},${start},${pick(random, ['14682-9', '2951-2'])},Validé`);
  }
  const filled = Object.entries(tables).filter(([, lines]) => lines.length > 1);
  return Object.fromEntries(filled.map(([table, lines]) => [`${table}.csv`, `${lines.join('\n')}\n`]));
}
