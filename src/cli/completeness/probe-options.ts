import type { Language } from '../../messages/catalogue.ts';
import { dataCliMessages } from '../../messages/data-cli.ts';
import type { Warehouse } from '../../warehouse/database.ts';
import { wholeTextOf } from '../../warehouse/files/text.ts';
import type { ReadOptions } from '../../warehouse/omop/load-table.ts';
import { levelNamed } from '../../warehouse/omop/tables.ts';
import { withParameters } from '../../warehouse/probes/parameters.ts';
import {
  defaultSpec,
  type Group,
  type Grouping,
  groupKeys,
  isQualityProbe,
  type ProbeName,
  type ProbeSpec,
} from '../../warehouse/probes/spec.ts';
import { fail } from '../../warehouse/problem.ts';
import { CommandFailure } from '../failure.ts';
import type { PackageOptions } from '../options.ts';
import { openFile } from './inputs.ts';

export interface ProbeOptions extends PackageOptions, ReadOptions {
  readonly per?: ProbeSpec['per'];
  readonly start?: string;
  readonly end?: string;
  readonly level?: readonly string[];
  readonly siteId?: readonly string[];
  readonly siteName?: readonly string[];
  readonly specialty?: readonly string[];
  readonly group?: readonly string[];
  readonly ungroup?: readonly string[];
  readonly lengthOfStay?: readonly number[];
  readonly age?: readonly number[];
  readonly sourceSystem?: readonly string[];
  readonly parameters?: string;
  readonly names?: boolean;
  readonly postgres?: string;
  readonly sparkSql?: boolean;
  readonly schema?: string;
  readonly counts?: string;
  readonly element?: string;
  readonly strict?: boolean;
  readonly profile?: readonly string[];
}

/** An option that would change nothing is refused, since its user expects otherwise. */
export function refuseIdleOptions(probe: ProbeName, options: ProbeOptions, language: Language): void {
  const idle = {
    '--element': options.element !== undefined && probe !== 'fill',
    '--strict': options.strict && probe !== 'conformance',
    '--profile': options.profile && !isQualityProbe(probe),
    '--source-system': options.sourceSystem && probe !== 'condition',
    '--per': options.per && isQualityProbe(probe),
  };
  const [option] = Object.entries(idle).find(([, isIdle]) => isIdle) ?? [];
  if (option) throw new CommandFailure(dataCliMessages[language].notForProbe(option, probe));
}

async function readParameters(path: string | undefined): Promise<unknown> {
  if (path === undefined) return {};
  const text = await wholeTextOf(await openFile(path));
  try {
    return JSON.parse(text);
  } catch {
    return fail('json-invalid', { file: path });
  }
}

function withGroups(spec: ProbeSpec, { group = [], ungroup = [] }: ProbeOptions, language: Language): ProbeSpec {
  const keys = groupKeys(spec.probe);
  const keyNamed = (name: string): (typeof keys)[number] =>
    keys.find((key) => key === name) ?? fail('group-unavailable', { subject: name, value: keys.join(', ') });
  const asked = new Map<string, Grouping | undefined>();
  for (const text of group) {
    const [, name, label, pattern = ''] = /^(\w+)(?::([^=]+)=(.*))?$/s.exec(text) ?? [];
    if (name === undefined) throw new CommandFailure(dataCliMessages[language].badGroup(text));
    const earlier = asked.get(keyNamed(name));
    const groups: readonly Group[] = typeof earlier === 'object' ? earlier : [];
    asked.set(name, label === undefined ? 'values' : [...groups, { label, pattern }]);
  }
  for (const name of ungroup) if (name !== 'length_of_stay') asked.set(keyNamed(name), undefined);
  const lengthsOfStay = ungroup.includes('length_of_stay') ? [] : spec.lengthsOfStay;
  return { ...spec, lengthsOfStay, groups: { ...spec.groups, ...Object.fromEntries(asked) } };
}

/** The probe's defaults, then the parameter file, then the options. The defaults depend on the tables at hand. */
export async function readSpec(
  probe: ProbeName,
  options: ProbeOptions,
  language: Language,
): Promise<(warehouse: Warehouse) => ProbeSpec> {
  const parameters = await readParameters(options.parameters);
  const levels = options.level
    ?.flatMap((list) => list.split(','))
    .map((value) => levelNamed(value.trim()) ?? fail('parameter-invalid', { subject: '--level', value }));
  return (warehouse) => {
    const base = withParameters(defaultSpec(probe, warehouse), parameters);
    const spec: ProbeSpec = {
      ...base,
      // For visits the two measures are the same one.
      per: probe === 'visit' ? base.per : (options.per ?? base.per),
      start: options.start ?? base.start,
      end: options.end ?? base.end,
      levels: levels ?? base.levels,
      siteIds: options.siteId ?? base.siteIds,
      siteNames: options.siteName ?? base.siteNames,
      specialties: options.specialty ?? base.specialties,
      lengthsOfStay: options.lengthOfStay ?? base.lengthsOfStay,
      ages: options.age ?? base.ages,
      sourceSystems: options.sourceSystem ?? base.sourceSystems,
      element: options.element,
      isStrict: options.strict,
    };
    return withGroups(spec, options, language);
  };
}
