import type { ElementNode } from '../elements/element-node.ts';
import { shapeUnder, type Field, type Shape } from '../elements/shape.ts';
import { structuresOf, type Structure, type Structures } from '../elements/structure.ts';
import type { InstanceNode } from '../formats/node.ts';
import type { Issue, Message, Severity } from '../issue.ts';
import { cached, memoised } from '../memo.ts';
import type { Library } from '../packages/library.ts';
import type { PackageInfo } from '../packages/package.ts';
import { withExtensionDefinition } from './extensions/definition.ts';
import { withImpliedProfiles, withProfile } from './implied-profiles.ts';
import { LocalHost } from './invariants/host.ts';
import type { Check, IssueDetails, RuleContext, Trial } from './rule.ts';
import { PROFILE_RULES, TYPE_RULES } from './rules.ts';
import { assignSlices, isSliced, type SliceAssignments } from './slicing/assign.ts';
import { withContentProfiles } from './structure/content-profiles.ts';
import { typeRefusal } from './structure/types.ts';

export interface WalkOptions {
  readonly language?: string;
  readonly now: number;
  /** The profiles that the caller asks for, by the node that they apply to. */
  readonly profiles?: ReadonlyMap<InstanceNode, readonly Structure[]>;
  /** Told the final shape of each node, and the slices that it is in. */
  readonly observe?: (node: InstanceNode, shape: Shape, slices: readonly ElementNode[] | undefined) => void;
}

interface Plan {
  readonly refusal: Check | undefined;
  readonly profileChecks: readonly Check[];
  readonly allChecks: readonly Check[];
  readonly slicedFields: readonly Field[];
}

const planOf = memoised((shape: Shape): Plan => {
  const profileChecks = PROFILE_RULES.flatMap((rule) => rule(shape) ?? []);
  return {
    refusal: typeRefusal(shape),
    profileChecks,
    allChecks: [...TYPE_RULES.flatMap((rule) => rule(shape) ?? []), ...profileChecks],
    slicedFields: shape.fields.filter(isSliced),
  };
});

/** Trials that follow references stop here, well before the call stack would. */
const MAX_TRIAL_DEPTH = 40;
const ASSUMED: Trial = { errors: [], isSure: false };

/** Visits an instance once, running on each node the checks compiled for its shape. */
export class Walk implements RuleContext {
  readonly issues: Issue[] = [];
  readonly library: Library;
  readonly structures: Structures;
  readonly language: string | undefined;
  readonly now: number;
  readonly packages: Set<PackageInfo>;
  readonly codingFindings: RuleContext['codingFindings'] = new Map();
  readonly host: LocalHost = new LocalHost(this);
  private readonly options: WalkOptions;
  private readonly trials: Map<InstanceNode, Map<ElementNode, Trial>>;
  /** Above zero, the walk only asks whether a profile fits: it leaves out the rules that hold whatever the profile. */
  private readonly trialDepth: number;

  constructor(library: Library, options: WalkOptions, outer?: Walk) {
    this.library = library;
    this.structures = structuresOf(library);
    this.language = options.language;
    this.now = options.now;
    this.options = options;
    this.packages = outer?.packages ?? new Set();
    this.trials = outer?.trials ?? new Map();
    this.trialDepth = outer ? outer.trialDepth + 1 : 0;
  }

  report(severity: Severity, node: InstanceNode, what: Message, details: IssueDetails = {}): void {
    const { element, range = node.range, remedy, hint, question } = details;
    // What the base types refuse is reported by the main walk, and says nothing of the profile on trial.
    if (this.trialDepth > 0 && ((severity !== 'error' && severity !== 'unchecked') || !element?.structure.isConstraint))
      return;
    const { code, params } = what;
    const { location, pointer } = node;
    this.issues.push({
      code,
      params,
      severity,
      location,
      pointer,
      range,
      source: element?.source,
      remedy,
      hint,
      question,
    });
  }

  trial(node: InstanceNode, element: ElementNode): Trial {
    const results = cached(this.trials, node, () => new Map<ElementNode, Trial>());
    const known = results.get(element);
    if (known || this.trialDepth >= MAX_TRIAL_DEPTH || !node.type) return known ?? ASSUMED;
    // A reference that leads back here is taken to conform.
    results.set(element, ASSUMED);
    const walk = new Walk(this.library, { language: this.language, now: this.now }, this);
    walk.visit(node, shapeUnder(element, node.type));
    const errors = walk.issues.filter(({ severity }) => severity === 'error');
    const trial = { errors, isSure: errors.length === walk.issues.length };
    results.set(element, trial);
    return trial;
  }

  visit(node: InstanceNode, declared: Shape, slices?: readonly ElementNode[]): void {
    let shape = declared;
    if (this.trialDepth === 0) {
      const asked = node.resourceType !== undefined || !node.parent ? this.options.profiles?.get(node) : undefined;
      for (const profile of asked ?? []) shape = withProfile(node, shape, profile, this, this.packages);
      if (node.type === 'Extension') shape = withExtensionDefinition(node, shape, this);
      else if (node.resourceType !== undefined) shape = withImpliedProfiles(node, shape, this, this.packages);
    }
    if (node.type === 'BackboneElement') shape = withContentProfiles(node, shape, this);
    this.options.observe?.(node, shape, slices);
    if (node.isFaulty) return;
    const plan = planOf(shape);
    if (plan.refusal) return plan.refusal(node, this);
    let assignments: SliceAssignments | undefined;
    for (const field of plan.slicedFields) assignSlices(node, field, (assignments ??= new Map()), this);
    for (const child of node.children) {
      const field = child.type === undefined ? undefined : shape.properties.get(child.name)?.field;
      if (!field || child.type === undefined) continue;
      const childSlices = assignments?.get(child);
      const childShape = field.shape(child.type);
      this.visit(
        child,
        childSlices?.reduce((refined, slice) => refined.refine(slice), childShape) ?? childShape,
        childSlices,
      );
    }
    // After the children, so that a check can tell which of them are already reported.
    for (const check of this.trialDepth > 0 ? plan.profileChecks : plan.allChecks) {
      check(node, this);
      if (node.isFaulty) return;
    }
  }
}
