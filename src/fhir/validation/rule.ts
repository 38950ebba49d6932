import type { ElementNode } from '../elements/element-node.ts';
import type { Shape } from '../elements/shape.ts';
import type { Structures } from '../elements/structure.ts';
import type { InstanceNode } from '../formats/node.ts';
import type { CodeQuestion, Issue, Message, Remedy, Severity, TextRange } from '../issue.ts';
import type { Library } from '../packages/library.ts';
import type { PackageInfo } from '../packages/package.ts';
import type { Concept } from '../terminology/codes.ts';
import type { LocalHost } from './invariants/host.ts';

export interface IssueDetails {
  /** The element that holds the rule. */
  readonly element?: ElementNode;
  /** By default, the node's value or its label. */
  readonly range?: TextRange;
  readonly remedy?: Remedy;
  readonly hint?: Message;
  readonly question?: CodeQuestion;
}

export interface Trial {
  readonly errors: readonly Issue[];
  /** False if a part of it could not be checked. */
  readonly isSure: boolean;
}

/** What a check can see and do. Lookups may throw `Pending`. */
export interface RuleContext {
  readonly library: Library;
  readonly structures: Structures;
  /** The reader's language, for code displays where the resource names none. */
  readonly language: string | undefined;
  /** The time in milliseconds, for limits that are relative to it. */
  readonly now: number;
  /** The packages of the profiles that apply to the instance. */
  readonly packages: ReadonlySet<PackageInfo>;
  /** What bindings have already said of each coding, so that its own check does not say it again. */
  readonly codingFindings: Map<InstanceNode, Concept | 'reported' | 'unchecked'>;
  readonly host: LocalHost;
  report(severity: Severity, node: InstanceNode, what: Message, details?: IssueDetails): void;
  /** Tries a node against an element, such as a profile's root or a slice. Nothing is reported. */
  trial(node: InstanceNode, element: ElementNode): Trial;
}

export type Check = (node: InstanceNode, context: RuleContext) => void;

/** Compiles the check that every value of a shape must pass; undefined if the rule has nothing to say of it. */
export type Rule = (shape: Shape) => Check | undefined;

/** A rule for every value of one type, such as `Coding` or `Bundle`. */
export const forType =
  (type: string, check: Check): Rule =>
  (shape) =>
    shape.type === type ? check : undefined;

/** One check that runs them all; undefined if there is none. */
export function allOf(candidates: readonly (Check | undefined)[]): Check | undefined {
  const checks = candidates.filter((check) => check !== undefined);
  if (checks.length < 2) return checks[0];
  return (node, context) => {
    for (const check of checks) check(node, context);
  };
}

const QUOTED_LENGTH = 120;

/** A value cut to a length that suits a message. */
export const excerpt = (text: string): string =>
  text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text;
