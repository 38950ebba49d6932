import { nodeNear } from '../../fhir/authoring/context.ts';
import type { Structure } from '../../fhir/elements/structure.ts';
import type { Format } from '../../fhir/formats/decode.ts';
import type { InstanceNode } from '../../fhir/formats/node.ts';
import type { Issue, RuleSource, Severity } from '../../fhir/issue.ts';
import { verdictOf, type Verdict } from '../../fhir/validation/verdict.ts';
import type { Analysis } from './analysis.ts';
import type { ProfileChoice } from './instance.ts';
import { placeholderIssues } from './placeholders.ts';
import { withServerAnswers } from './server-answers.ts';
import { suppliersOf } from './suppliers.ts';

export interface CheckOptions {
  /** What the generator said of the text. */
  readonly notes?: readonly Issue[];
  /** The terminology server whose answers so far apply. */
  readonly server?: string;
}

export interface ReportedIssue extends Issue {
  /** The row that holds the rule, or else that of the element, for a rule of FHIR itself. */
  readonly row?: RuleSource;
  /** Packages that may hold what is missing, as `name#version` or a name. */
  readonly suppliers?: readonly string[];
}

export interface AppliedProfile extends Required<ProfileChoice> {
  readonly name: string;
  /** False for a base resource or type, which applies when no profile does. */
  readonly isProfile: boolean;
}

export interface Report {
  readonly verdict: Verdict;
  readonly format: Format;
  /** In the order of the text, and at most `MAX_LISTED` of each severity. */
  readonly issues: readonly ReportedIssue[];
  readonly counts: Readonly<Record<Severity, number>>;
  /** What the root was checked against, the chosen profile first. */
  readonly profiles: readonly AppliedProfile[];
}

/** Nobody reads more, and copying them to the page would hold up typing. */
const MAX_LISTED = 500;

/** The chosen profile and those that the root claims, without their ancestors. */
function appliedProfiles({ profiles, validation: { root, shapeAt } }: Analysis): Structure[] {
  const governing = (root && shapeAt(root)?.elements.map(({ structure }) => structure)) ?? [];
  const all = [...new Set([...profiles, ...governing])];
  return all.filter((structure) => !all.some((other) => other !== structure && other.lineage.includes(structure)));
}

function rowOf({ location, pointer }: Issue, { validation: { root, shapeAt } }: Analysis): RuleSource | undefined {
  const rowAt = (node: InstanceNode | undefined): RuleSource | undefined => {
    if (!node) return undefined;
    const profile = shapeAt(node.resource)?.profile;
    return shapeAt(node)?.elements.findLast(({ structure }) => structure === profile)?.source ?? rowAt(node.parent);
  };
  return root && location !== '' ? rowAt(nodeNear(root, pointer)) : undefined;
}

/** Every issue that the editor knows of, in the order of the text. */
export function issuesOf(analysis: Analysis, { notes = [], server }: CheckOptions): Issue[] {
  const issues = [...withServerAnswers(analysis, server), ...placeholderIssues(analysis, notes)];
  return issues.sort((left, right) => left.range.start - right.range.start);
}

export function reportOf(analysis: Analysis, options: CheckOptions): Report {
  const all = issuesOf(analysis, options);
  const counts = { error: 0, warning: 0, unchecked: 0, 'best-practice': 0, information: 0 };
  const issues = all
    .filter(({ severity }) => ++counts[severity] <= MAX_LISTED)
    .map((issue) => ({
      ...issue,
      row: issue.source ?? rowOf(issue, analysis),
      suppliers: issue.severity === 'unchecked' ? suppliersOf(issue, analysis.library) : undefined,
    }));
  const profiles = appliedProfiles(analysis).map(({ url, name, package: { id }, isConstraint, definition }) => ({
    url,
    name,
    packageId: id,
    isProfile: isConstraint || definition.kind === 'logical',
  }));
  return { verdict: verdictOf(all), format: analysis.validation.format, issues, counts, profiles };
}
