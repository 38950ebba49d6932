import { sparkWarehouse } from '../warehouse/probes/spark.ts';
import { withParameters } from '../warehouse/probes/parameters.ts';
import { defaultSpec, type ProbeName, type ProbeSpec } from '../warehouse/probes/spec.ts';

export interface ProbeCase {
  readonly title: string;
  readonly spec: ProbeSpec;
  /** As `summary` writes it, worked out from `TINY_TABLES`. */
  readonly expected: readonly string[];
}

const QUARTER = { start_date: '2020-01-01', end_date: '2020-04-01', stay_types: null, length_of_stays: null };
const HOSPITAL = { care_site_levels: 'Hospital' };
export const AWKWARD_LABEL = `l'a "b" \\ $1 \${x}; --`;

function probeCase(
  title: string,
  variant: `${ProbeName}${'' | ' visit' | ' record'}`,
  parameters: object,
  ...expected: string[]
): ProbeCase {
  const [probe, per] = variant.split(' ') as [ProbeName, ProbeSpec['per']?];
  const spec = withParameters(defaultSpec(probe, sparkWarehouse()), { ...QUARTER, ...parameters });
  return { title, spec: { ...spec, per: per ?? spec.per }, expected };
}

/** What every database must answer alike. */
export const PROBE_CASES: readonly ProbeCase[] = [
  probeCase(
    'visits at every level, a pole counting each passage',
    'visit',
    {},
    '1: 2 0 1',
    '2: 0 0 1',
    '11: 2 1 0',
    '111: 1 1 0',
    '112: 1 0 0',
    '191: 0 0 1',
    '1111: 0 0 1',
  ),
  probeCase(
    'raw values, the empty one included',
    'visit',
    { ...HOSPITAL, stay_types: true },
    '1 | hospitalisés: 1 0 1',
    '1 | urgence: 1 0 0',
    '2 | : 0 0 1',
  ),
  probeCase(
    'overlapping groups, which ignore case but not accents',
    'visit',
    { ...HOSPITAL, stay_types: { All: '.*', Upper: 'HOSPITALISÉS', Plain: 'hospitalises' } },
    '1 | All: 2 0 1',
    '1 | Upper: 1 0 1',
    '2 | All: 0 0 1',
  ),
  probeCase(
    'word boundaries and classes',
    'visit',
    { ...HOSPITAL, stay_types: { Word: '^\\w{12}$', Edge: '\\burg[^\\d\\s]', Range: '[À-É]S$' } },
    '1 | Edge: 1 0 0',
    '1 | Range: 1 0 1',
    '1 | Word: 1 0 1',
  ),
  probeCase(
    'labels and patterns as data',
    'visit',
    { ...HOSPITAL, stay_types: { [AWKWARD_LABEL]: "urg|l'a;--" } },
    `1 | ${AWKWARD_LABEL}: 1 0 0`,
  ),
  probeCase(
    'a start in mid-month loses the month, an end keeps its half',
    'visit',
    { ...HOSPITAL, start_date: '2020-01-15', end_date: '2020-03-18' },
    '1: 0 1',
  ),
  probeCase(
    'missing bounds come from the whole table',
    'visit',
    { ...HOSPITAL, start_date: null, end_date: null },
    '1: 2 0 1',
    '2: 0 0 1',
  ),
  probeCase(
    'a site filter keeps ancestors and descendants, and narrows the pole',
    'visit',
    { care_site_short_names: 'Cardio' },
    '1: 2 0 1',
    '11: 1 1 0',
    '111: 1 1 0',
    '1111: 0 0 1',
  ),
  probeCase('a filter by id', 'visit', { care_site_ids: [2] }, '2: 0 0 1'),
  probeCase(
    'specialty groups',
    'visit',
    { specialties_sets: { Heart: 'cardio' } },
    '111 | Heart: 1 1 0',
    '1111 | Heart: 0 0 1',
  ),
  probeCase(
    'lengths of stay, a bound belonging to the longer range',
    'visit',
    { ...HOSPITAL, length_of_stays: [7, 1] },
    '1 | <= 1 days: 1 0 0',
    '1 | >= 7 days: 1 0 0',
    '1 | Incomplete stay: 0 0 1',
    '2 | 1 days - 7 days: 0 0 1',
  ),
  probeCase(
    'true age, which passes 18 the day after the birthday',
    'visit',
    { ...HOSPITAL, age_ranges: [18, 65] },
    '1 | 18 < age <= 65: 1 0 0',
    '1 | age <= 18: 1 0 0',
    '1 | age > 65: 0 0 1',
    '2 | Not specified: 0 0 1',
  ),
  probeCase(
    'source, provenance, gender and DRG',
    'visit',
    {
      ...HOSPITAL,
      stay_sources: 'MCO',
      provenance_sources: true,
      gender_source_values: { Any: '.*' },
      drg_sources: { All: '.*', Heart: '^05' },
    },
    '1 | MCO | domicile | Any | All: 1 0 0',
    '1 | MCO | transfert | Any | All: 1 0 0',
    '1 | MCO | transfert | Any | Heart: 1 0 0',
    '2 | MCO | domicile | Any | All: 0 0 1',
  ),
  probeCase(
    "notes per visit, in the visit's month wherever the note falls",
    'note visit',
    {},
    'CRH | 1: 1/2 0/0 0/1',
    'CRH | 11: 0/2 2/2 0/0',
    'CRH | 111: 0/1 2/2 0/0',
    'Ordonnance | 1: 0/2 0/0 1/1',
  ),
  probeCase(
    'notes, in their own month even if the visit is outside',
    'note record',
    { start_date: '2020-02-01' },
    'CRH | 1: 2 0',
    'CRH | 11: 1 0',
    'CRH | 111: 1 0',
  ),
  probeCase(
    'conditions per visit, by RUM in the units',
    'condition visit',
    { condition_types: { Embolism: 'I26' } },
    'Embolism | ORBIS | 1: 1/2 0/0 0/1',
    'Embolism | ORBIS | 11: 0/0 1/1 0/0',
    'Embolism | ORBIS | 111: 0/0 1/1 0/0',
  ),
  probeCase(
    'conditions by source system',
    'condition record',
    { source_systems: ['ORBIS', 'AREM'], diag_types: 'DP', care_site_levels: 'UF' },
    'DP | AREM | 191: 0 0 1',
    'DP | ORBIS | 111: 0 0 1',
  ),
  probeCase(
    'measurements by either code, the ITM one hiding the GLIMS one',
    'biology record',
    { concepts_sets: { Both: 'X1|11111-1', Hidden: 'G1', Loinc: '11111-1' } },
    'Both | 1: 2 0 0',
    'Loinc | 1: 2 0 0',
  ),
  probeCase(
    'measurements per visit, undated ones included',
    'biology visit',
    { concepts_sets: { Glims: 'G2' } },
    'Glims | 1: 0/2 0/0 1/1',
    'Glims | 191: 0/0 0/0 1/1',
    'Glims | 1111: 0/0 0/0 1/1',
  ),
];
