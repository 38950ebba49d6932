import { type Structure, structuresOf } from '../../fhir/elements/structure.ts';
import type { Library } from '../../fhir/packages/library.ts';
import { settle } from '../../fhir/pending.ts';
import { validate } from '../../fhir/validation/validate.ts';
import type { Verdict } from '../../fhir/validation/verdict.ts';
import { type FoundResource, readResources } from '../fhir/read-resources.ts';
import { textAt, textsAt } from '../fhir/resource-facts.ts';
import { type DataFile, stopIfCancelled } from '../files/data-file.ts';
import { BadLines, fail } from '../problem.ts';
import { type Cause, Causes } from './causes.ts';
import { filledElements, type FillRow, fillRows } from './fill.ts';

export type VerdictCounts = Record<Verdict, number>;

/** The resources of one type that were held to the same profile. */
export interface ProfileReport {
  readonly resourceType: string;
  /** Absent for a type that FHIR R4 does not have. */
  readonly profile?: { readonly url: string; readonly name: string; readonly packageId: string };
  readonly resources: number;
  readonly verdicts: VerdictCounts;
  readonly elements: readonly FillRow[];
}

export interface ConformanceReport {
  readonly resources: number;
  readonly verdicts: VerdictCounts;
  readonly badLines: Pick<BadLines, 'count' | 'first'>;
  readonly causes: readonly Cause[];
  readonly profiles: readonly ProfileReport[];
}

export interface CheckOptions {
  /** Each applies to every resource of its type, beside those of `meta.profile`. */
  readonly profiles?: readonly Structure[];
  readonly language?: string;
  readonly signal?: AbortSignal;
  /** Told how many resources have been checked, a few times a second. */
  readonly onProgress?: (count: number) => void;
  readonly onVerdict?: (found: FoundResource, verdict: Verdict, filled: ReadonlySet<string>) => Promise<void>;
}

interface Tally {
  readonly resourceType: string;
  readonly verdicts: VerdictCounts;
  readonly filled: Map<string, number>;
}

const BREATH_MS = 100;

const noVerdicts = (): VerdictCounts => ({ valid: 0, incomplete: 0, invalid: 0 });
const total = ({ valid, incomplete, invalid }: VerdictCounts): number => valid + incomplete + invalid;

/** The profile whose table counts this resource: the one chosen, else the first that it declares, else its type. */
function tableProfile(
  { type, resource }: FoundResource,
  chosen: readonly Structure[],
  library: Library,
): Structure | undefined {
  if (chosen[0] || !library.bundled.resourceTypes.has(type)) return chosen[0];
  const structures = structuresOf(library);
  const declared = textsAt(resource, 'meta.profile').map((url) =>
    structures.usable(library.resolve('StructureDefinition', url)),
  );
  return declared.find((profile) => profile?.type === type) ?? structures.type(type);
}

function profileReport(profile: Structure | string, { resourceType, verdicts, filled }: Tally): ProfileReport {
  const counts = { resourceType, resources: total(verdicts), verdicts };
  if (typeof profile === 'string') return { ...counts, elements: [] };
  const { url, name } = profile;
  return { ...counts, profile: { url, name, packageId: profile.package.id }, elements: fillRows(profile, filled) };
}

/** Validates every resource of the files, one at a time: memory grows with the causes found, not with the files. */
export async function checkResources(
  files: readonly DataFile[],
  library: Library,
  options: CheckOptions = {},
): Promise<ConformanceReport> {
  const { profiles = [], language } = options;
  const unfit = profiles.find(({ definition }) => definition.kind !== 'resource');
  if (unfit) fail('profile-unfit', { value: unfit.name });
  const [badLines, causes, verdicts] = [new BadLines(), new Causes(), noVerdicts()];
  const tallies = new Map<Structure | string, Tally>();

  const check = async (found: FoundResource, file: string): Promise<void> => {
    const { type, text, line } = found;
    const chosen = profiles.filter((profile) => profile.type === type);
    const { result, filled, profile } = await settle(() => {
      const result = validate(text, library, { profiles: chosen, language });
      return { result, filled: filledElements(result, type), profile: tableProfile(found, chosen, library) ?? type };
    });
    const tally = tallies.get(profile) ?? {
      resourceType: type,
      verdicts: noVerdicts(),
      filled: new Map<string, number>(),
    };
    tallies.set(profile, tally);
    for (const counts of [verdicts, tally.verdicts]) counts[result.verdict]++;
    for (const id of filled) tally.filled.set(id, (tally.filled.get(id) ?? 0) + 1);
    const name = [type, textAt(found.resource, 'id')].filter(Boolean).join('/');
    causes.add(type, result.issues, { file, line, name, text });
    await options.onVerdict?.(found, result.verdict, filled);
  };

  let breathedAt = Date.now();
  for (const file of files) {
    for await (const batch of readResources(file, (problem) => badLines.add(problem), { signal: options.signal })) {
      for (const found of batch) {
        await check(found, file.name);
        if (Date.now() - breathedAt < BREATH_MS) continue;
        options.onProgress?.(total(verdicts));
        // A request to cancel can only arrive while the thread is idle.
        await new Promise((resolve) => setTimeout(resolve));
        stopIfCancelled(options);
        breathedAt = Date.now();
      }
    }
  }
  const reports = await settle(() => [...tallies].map(([profile, tally]) => profileReport(profile, tally)));
  return {
    resources: total(verdicts),
    verdicts,
    badLines: { ...badLines },
    causes: causes.list(),
    profiles: reports.sort((a, b) => b.resources - a.resources),
  };
}
