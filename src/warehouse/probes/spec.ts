import type { Catalog } from '../database.ts';
import { type Level, LEVELS } from '../omop/tables.ts';

export const RECORD_PROBES = ['visit', 'note', 'condition', 'biology'] as const;
/** The probes that count the verdicts of a conformance check. */
export const QUALITY_PROBES = ['conformance', 'fill'] as const;
export const PROBES = [...RECORD_PROBES, ...QUALITY_PROBES] as const;
export type ProbeName = (typeof PROBES)[number];

export const isQualityProbe = (probe: ProbeName): boolean => probe === 'conformance' || probe === 'fill';

export interface Group {
  readonly label: string;
  readonly pattern: string;
}

/** Labelled patterns, or one series for each value met. */
export type Grouping = readonly Group[] | 'values';

const SITE_KEYS = ['care_site_specialty', 'care_sites_set', 'specialties_set'] as const;
const VISIT_KEYS = ['stay_type', 'stay_source', 'provenance_source', 'gender_source_value', 'drg_source'] as const;
const RECORD_KEYS = {
  visit: [],
  note: ['note_type'],
  condition: ['diag_type', 'condition_type'],
  biology: ['concepts_set'],
  conformance: ['resource_type'],
  fill: ['resource_type'],
} as const;

export type GroupKey = (typeof SITE_KEYS | typeof VISIT_KEYS | (typeof RECORD_KEYS)[ProbeName])[number];

/** The key columns that a probe can group by. */
export function groupKeys(probe: ProbeName): readonly GroupKey[] {
  return isQualityProbe(probe) ? RECORD_KEYS[probe] : [...RECORD_KEYS[probe], ...VISIT_KEYS, ...SITE_KEYS];
}

export interface ProbeSpec {
  readonly probe: ProbeName;
  /** `visit`: the share of visits with a record. `record`: the number of records over its monthly maximum. */
  readonly per: 'visit' | 'record';
  /** The window is start ≤ date < end. */
  readonly start?: string;
  readonly end?: string;
  /** Every level that the probe and the tables offer, if absent. */
  readonly levels?: readonly Level[];
  readonly siteIds: readonly string[];
  readonly siteNames: readonly string[];
  readonly specialties: readonly string[];
  readonly groups: Readonly<Partial<Record<GroupKey, Grouping>>>;
  /** Bounds in days. */
  readonly lengthsOfStay: readonly number[];
  /** Bounds in years. */
  readonly ages: readonly number[];
  /** Values of `cdm_source` that the condition probe keeps. */
  readonly sourceSystems: readonly string[];
  /** The id of the element that the fill probe looks for. */
  readonly element?: string;
  /** Whether the conformance probe also refuses the resources that could only be checked in part. */
  readonly isStrict?: boolean;
}

const groupsOf = (patterns: Record<string, string>): Group[] =>
  Object.entries(patterns).map(([label, pattern]) => ({ label, pattern }));

const NOTE_TYPES = groupsOf({ Urgence: 'urge', Ordonnance: 'ordo', CRH: 'crh' });

/** EDS-TeVa's eight common blood tests, by AP-HP's ANABIO codes. */
const ANABIO_SETS = groupsOf({
  Leucocytes: 'A0174|K3232|H6740|E4358|C9784|C8824|E6953',
  Plaquettes: 'E4812|C0326|A1636|A0230|H6751|A1598|G7728|G7727|G7833|A2538|A2539|J4463',
  Créatinine: 'E3180|G1974|J1002|A7813|A0094|G1975|J1172|G7834|F9409|F9410|C0697|H4038|F2621',
  Potassium: 'A1656|C8757|C8758|A2380|E2073|L5014|F2618|E2337|J1178|A3819|J1181',
  Sodium: 'A1772|C8759|C8760|A0262|J1177|F8162|L5013|F2617|K9086|J1180',
  Chlorure: 'B5597|F2359|A0079|J1179|F2619|J1182|F2358',
  Glucose:
    'A1245|E7961|C8796|H7753|A8029|H7749|A0141|H7323|J7401|F2622|B9553|C7236|E7312|G9557|A7338|H7324|C0565|E9889|' +
    'A8424|F6235|F5659|F2406',
  Bicarbonate: 'A0422|H9622|C6408|F4161',
});

/** The same tests by LOINC code, for data that comes without AP-HP's concept tables. */
const LOINC_SETS = groupsOf({
  Leucocytes: '^(6690-2|26464-8)$',
  Plaquettes: '^(777-3|26515-7)$',
  Créatinine: '^(2160-0|14682-9|38483-4)$',
  Potassium: '^(2823-3|6298-4)$',
  Sodium: '^(2951-2|2947-0)$',
  Chlorure: '^(2075-0|2069-3)$',
  Glucose: '^(2345-7|14749-6|2339-0)$',
  Bicarbonate: '^(1963-8|1959-6)$',
});

export const hasConcepts = (catalog: Catalog): boolean => Boolean(catalog.concept && catalog.concept_relationship);

/** EDS-TeVa's defaults. FHIR documents have no common set of type codes, so they are split by value. */
export function defaultSpec(probe: ProbeName, { catalog, schema }: { catalog: Catalog; schema?: string }): ProbeSpec {
  const groups: ProbeSpec['groups'] = {
    ...(isQualityProbe(probe) ? { resource_type: 'values' } : { stay_type: 'values' }),
    ...(probe === 'note' && { note_type: schema === 'fhir' ? 'values' : NOTE_TYPES }),
    ...(probe === 'biology' && { concepts_set: hasConcepts(catalog) ? ANABIO_SETS : LOINC_SETS }),
  };
  return {
    probe,
    per: probe === 'note' || probe === 'condition' ? 'visit' : 'record',
    siteIds: [],
    siteNames: [],
    specialties: [],
    groups,
    lengthsOfStay: probe === 'biology' ? [1] : [],
    ages: [],
    sourceSystems: ['ORBIS'],
  };
}

/** The levels at which a probe can count, given the tables at hand. */
export function offeredLevels({ probe, per }: Pick<ProbeSpec, 'probe' | 'per'>, catalog: Catalog): readonly Level[] {
  const below = (): readonly Level[] => {
    if (isQualityProbe(probe)) return LEVELS;
    if (probe === 'note' && !(catalog.note_ref && catalog.care_site_ref)) return [];
    if (!catalog.visit_detail && !(probe === 'note' && per === 'record')) return [];
    if (probe === 'biology') return per === 'visit' ? ['UF', 'UC', 'UH'] : [];
    if (probe !== 'condition') return LEVELS;
    return catalog.condition_occurrence?.includes('visit_detail_id') ? ['Pole', 'UF'] : [];
  };
  return LEVELS.filter(
    (level) => level === 'Hospital' || (below().includes(level) && (level !== 'Pole' || catalog.fact_relationship)),
  );
}
