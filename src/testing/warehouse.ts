import { openDuckDb } from '../cli/completeness/embedded.ts';
import { Dataset } from '../warehouse/dataset.ts';
import { textFile } from '../warehouse/files/data-file.ts';
import { WarehouseError, type Problem } from '../warehouse/problem.ts';
import { SITE_LEVEL, SITE_NAME, type Predictor } from '../warehouse/results/predictor.ts';

/** A warehouse small enough to count by eye, January to March 2020. */
export const TINY_TABLES: Record<string, string> = {
  care_site: `care_site_id,care_site_type_source_value,care_site_short_name,place_of_service_source_value
1,Hôpital,Nord,
2,Hôpital,Sud,
11,Pôle/DMU,Cœur-Poumons,
111,Unité Fonctionnelle (UF),Cardio,CARDIOLOGIE
112,Unité Fonctionnelle (UF),Pneumo,PNEUMOLOGIE
191,Unité Fonctionnelle (UF),Sans pôle,GERIATRIE
1111,Unité de consultation (UC),Consultations,CARDIOLOGIE
`,
  fact_relationship: `fact_id_1,fact_id_2,domain_concept_id_1,relationship_concept_id
11,1,57,46233688
111,11,57,46233688
112,11,57,46233688
191,1,57,46233688
1111,111,57,46233688
191,11,56,46233688
`,
  person: `person_id,birth_datetime,gender_source_value
1,2002-01-10 00:00:00,f
2,2002-01-30 00:00:00,m
3,1950-06-01 00:00:00,f
`,
  cost: 'cost_event_id,drg_source_value\n2,05M09\n',
  visit_occurrence: `visit_occurrence_id,person_id,care_site_id,visit_source_value,visit_start_datetime,visit_end_datetime,row_status_source_value,stay_source_value,provenance_source_value
1,1,1,urgence,2020-01-10 08:00:00,2020-01-10 20:00:00,Actif,MCO,domicile
2,2,1,hospitalisés,2020-01-31 23:00:00,2020-02-07 23:00:00,Actif,MCO,transfert
3,3,1,hospitalisés,2020-03-15 10:00:00,,Actif,SSR,domicile
4,1,1,urgence,2020-03-01 09:00:00,,supprimé,MCO,domicile
5,9,2,,2020-03-20 09:00:00,2020-03-22 09:00:00,,MCO,domicile
6,1,1,urgence,,,Actif,MCO,domicile
`,
  visit_detail: `visit_detail_id,visit_occurrence_id,care_site_id,visit_detail_type_source_value,visit_detail_start_datetime,row_status_source_value
10,1,111,PASS UF,2020-01-10 08:00:00,Actif
11,1,112,PASS UF,2020-01-10 12:00:00,Actif
12,2,111,PASS UF,2020-02-01 08:00:00,Actif
13,2,111,RUM,2020-02-01 08:00:00,Actif
14,3,191,PASS UF,2020-03-15 10:00:00,Actif
15,3,1111,PASS UC,2020-03-16 10:00:00,Actif
16,4,111,PASS UF,2020-03-01 09:00:00,Actif
17,3,1111,PASS UF,2020-03-17 10:00:00,Actif
18,3,191,RUM,2020-03-15 10:00:00,Actif
19,1,111,PASS UF,2020-01-10 18:00:00,supprimé
`,
  note: `note_id,visit_occurrence_id,note_datetime,note_class_source_value,row_status_source_value,note_text
1,2,2020-02-07 10:00:00,CRH-HOSPI,Actif,"Deux lignes,
et des ""guillemets"""
2,2,2020-02-08 10:00:00,CRH-HOSPI,Actif,texte
3,3,2020-03-16 10:00:00,CRH-HOSPI,Actif,
4,1,2020-01-10 10:00:00,CRH-HOSPI,supprimé,texte
5,3,2021-01-01 10:00:00,ORDO,Actif,texte
`,
  note_ref: 'note_id,ufr_source_value,us_source_value\n1,U111,\n',
  care_site_ref: 'care_site_id,care_site_source_value\n111,U111\n',
  condition_occurrence: `condition_occurrence_id,visit_occurrence_id,visit_detail_id,condition_source_value,condition_start_datetime,condition_status_source_value,row_status_source_value,cdm_source
1,2,13,I260,2020-03-02 00:00:00,DP,Actif,ORBIS
2,2,13,E119,2020-03-02 00:00:00,DAS,Actif,ORBIS
3,3,18,I500,2020-03-20 00:00:00,DP,Actif,AREM
`,
  measurement: `measurement_id,visit_occurrence_id,measurement_datetime,measurement_source_concept_id,row_status_source_value
1,1,2020-01-10 09:00:00,100,Validé
2,1,2020-01-10 15:00:00,100,Validé
3,3,,200,Validé
4,2,2020-02-01 09:00:00,100,Annulé
5,2,2020-02-01 09:00:00,103,Validé
`,
  concept: `concept_id,concept_code,vocabulary_id
100,L1,Analyses Laboratoire
101,G1,GLIMS Nord Anabio
102,11111-1,GLIMS Nord LOINC
103,X1,ITM - ANABIO
200,L2,Analyses Laboratoire
201,G2,GLIMS Nord Anabio
`,
  concept_relationship: `concept_id_1,concept_id_2,relationship_id
100,101,Maps to
100,102,Maps to
101,103,Mapped from
200,201,Maps to
`,
};

export async function tinyDataset(): Promise<Dataset> {
  const dataset = new Dataset(openDuckDb);
  for (const [table, text] of Object.entries(TINY_TABLES)) await dataset.add(textFile(`${table}.csv`, text));
  return dataset;
}

/** Each series on one line: its keys but the site's level and name, then its counts month by month. */
export function summary({ keys, series }: Predictor): string[] {
  return series.map(({ key, months, counts }) => {
    const labels = key.filter((_, index) => keys[index] !== SITE_LEVEL && keys[index] !== SITE_NAME);
    return `${labels.join(' | ')}: ${months.map((_, month) => counts.map((values) => values[month]).join('/')).join(' ')}`;
  });
}

/** The problem that some work fails with. */
export async function problemOf(work: () => unknown): Promise<Problem> {
  try {
    await work();
  } catch (error) {
    if (error instanceof WarehouseError) return error.problem;
    throw error;
  }
  throw new Error('Expected a failure.');
}
