import type { Issue, Message, RuleSource, Severity } from '../../fhir/issue.ts';

export interface Sample {
  readonly file: string;
  readonly line: number;
  /** `Type/id`, or the type alone. */
  readonly name: string;
  readonly issue: Message & { readonly hint?: Message };
  /** The resource as written, to be opened in the editor. */
  readonly text: string;
}

/** One rule broken at one element, whatever the resource and the value found there. */
export interface Cause {
  readonly severity: Severity;
  readonly code: Issue['code'];
  readonly resourceType: string;
  /** A FHIRPath location without its indexes. */
  readonly path: string;
  readonly source?: RuleSource;
  resources: number;
  issues: number;
  /** The first resources met, with different wordings of the issue before repeated ones. */
  readonly samples: Sample[];
}

export const SEVERITIES: readonly Severity[] = ['error', 'warning', 'unchecked', 'best-practice', 'information'];

/** The parameters that name a rule. The others quote the resource. */
const RULE_PARAMETERS = ['name', 'element', 'key', 'slice', 'missing', 'canonical', 'valueSet', 'system', 'profile'];
const MOST_SAMPLES = 5;
/** Past this many causes, as with random property names, new ones are told apart by their rule alone. */
const MOST_CAUSES = 2000;
/** A resource this long is only kept as the first sample of a cause. */
const LONG_TEXT = 100_000;

interface Tally {
  readonly cause: Cause;
  readonly wordings: string[];
}

function addSample({ cause: { samples }, wordings }: Tally, sample: Sample): void {
  if (samples.length > 0 && sample.text.length > LONG_TEXT) return;
  const repeated = wordings.findLastIndex((wording, index) => wordings.indexOf(wording) !== index);
  if (samples.length === MOST_SAMPLES && repeated === -1) return;
  const wording = JSON.stringify(sample.issue.params);
  if (samples.length === MOST_SAMPLES) {
    if (wordings.includes(wording)) return;
    samples.splice(repeated, 1);
    wordings.splice(repeated, 1);
  }
  samples.push(sample);
  wordings.push(wording);
}

export class Causes {
  private readonly tallies = new Map<string, Tally>();

  /** Counts the issues of one resource. */
  add(resourceType: string, issues: readonly Issue[], origin: Omit<Sample, 'issue'>): void {
    const met = new Set<Tally>();
    for (const issue of issues) {
      const tally = this.tallyOf(resourceType, issue);
      tally.cause.issues++;
      if (met.has(tally)) continue;
      met.add(tally);
      tally.cause.resources++;
      addSample(tally, { ...origin, issue: { code: issue.code, params: issue.params, hint: issue.hint } });
    }
  }

  /** The gravest first, then the most widespread. */
  list(): Cause[] {
    const rank = ({ severity }: Cause): number => SEVERITIES.indexOf(severity);
    return [...this.tallies.values()]
      .map(({ cause }) => cause)
      .sort((a, b) => rank(a) - rank(b) || b.resources - a.resources);
  }

  private tallyOf(resourceType: string, { severity, code, location, params, source }: Issue): Tally {
    const rule = [severity, code, resourceType, source?.url, source?.elementId].join(' ');
    let path = location.replace(/\[\d+\]/g, '') || resourceType;
    let id = `${rule} ${path} ${JSON.stringify(RULE_PARAMETERS.map((name) => params[name]))}`;
    if (!this.tallies.has(id) && this.tallies.size >= MOST_CAUSES)
      [id, path] = [rule, source?.elementId ?? resourceType];
    const tally = this.tallies.get(id) ?? {
      cause: { severity, code, resourceType, path, source, resources: 0, issues: 0, samples: [] },
      wordings: [],
    };
    this.tallies.set(id, tally);
    return tally;
  }
}
