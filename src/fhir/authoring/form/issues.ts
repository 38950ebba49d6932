import type { InstanceNode } from '../../formats/node.ts';
import type { Issue } from '../../issue.ts';
import { cached } from '../../memo.ts';
import { nodeNear } from '../context.ts';
import { fieldWithRow } from '../field-rules.ts';
import type { Fix } from '../fixes/fix.ts';
import { fixesFor } from '../fixes/remedies.ts';
import { itemOf, type Form, type Item } from './item.ts';
import { issueId, type FormIssue } from './model.ts';
import { namingOf } from './naming.ts';
import type { Slot } from './slot.ts';

/** The problems panel has them all. */
const MAX_SHOWN = 5;

/** The fixes that a field's own control does not already offer. */
export function fixesOf(issue: Issue, { text, validation, library, language }: Form): Fix[] {
  const kind = issue.remedy?.kind;
  return kind === 'add' || kind === 'choose-code' ? [] : fixesFor(text, issue, validation, { library, language });
}

/** The slot of an item that an issue finds empty. */
export function slotLacking({ slots, shape }: Item, { remedy, source }: Issue): Slot | undefined {
  const field = remedy?.kind === 'add' ? fieldWithRow(shape, source?.elementId) : undefined;
  if (!field) return undefined;
  const own = slots.filter(({ list, extension }) => list.stem === field.stem && !extension);
  return own.find((slot) => slot.field.sliceName === field.sliceName) ?? own.at(-1);
}

/** An extension with no value breaks `ext-1`, whose words mean nothing to someone who sees an empty box. */
const saysMissing = ({ code, params }: Issue): boolean =>
  code === 'element-required' || (code === 'invariant' && params.key === 'ext-1');

export const countErrors = (issues: readonly Issue[]): number =>
  issues.filter(({ severity }) => severity === 'error').length;

/** Hands each issue out once. Children take theirs first, so each ends at the innermost field on show. */
export class IssueDealer {
  private readonly form: Form;
  private readonly nodes = new Map<Issue, InstanceNode>();
  private readonly under = new Map<InstanceNode, Issue[]>();
  private readonly dealt = new Set<Issue>();

  constructor(form: Form) {
    this.form = form;
    const { root, issues } = form.validation;
    for (const issue of issues) {
      if (!root || issue.severity === 'best-practice' || issue.severity === 'information') continue;
      const own = nodeNear(root, issue.pointer);
      this.nodes.set(issue, own);
      for (let node: InstanceNode | undefined = own; node; node = node.parent)
        cached(this.under, node, () => []).push(issue);
    }
  }

  /** The issues at or under a node that are not dealt yet, and that pass a test. */
  take(node: InstanceNode | undefined, test: (issue: Issue, at?: InstanceNode) => boolean = () => true): Issue[] {
    const candidates = (node && this.under.get(node)) ?? [];
    const taken = candidates.filter((issue) => !this.dealt.has(issue) && test(issue, this.nodes.get(issue)));
    for (const issue of taken) this.dealt.add(issue);
    return taken;
  }

  /** `isEmpty` says that they stand at a field that has no value. */
  describe(issues: readonly Issue[], isEmpty: boolean): FormIssue[] {
    const lack = isEmpty ? issues.find(saysMissing) : undefined;
    const errorsFirst = issues
      .filter((issue) => !lack || issue === lack || !saysMissing(issue))
      .toSorted((left, right) => countErrors([right]) - countErrors([left]));
    return errorsFirst.slice(0, MAX_SHOWN).map((issue) => {
      const { severity, code, params, hint } = issue;
      const node = code === 'element-required' ? this.nodes.get(issue) : undefined;
      const lacking = node && slotLacking(itemOf(this.form, node), issue);
      const missing = issue === lack ? 'own' : lacking && namingOf(lacking);
      const fixes = fixesOf(issue, this.form).map(({ title }) => title);
      return { id: issueId(issue), severity, code, params, hint, missing, fixes };
    });
  }
}
