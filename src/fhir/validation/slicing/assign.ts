import { distance } from 'fastest-levenshtein';
import { slicingOf, testsOf } from '../../elements/discriminators.ts';
import type { ElementNode } from '../../elements/element-node.ts';
import type { Field } from '../../elements/shape.ts';
import type { InstanceNode } from '../../formats/node.ts';
import { message, type Message } from '../../issue.ts';
import type { RuleContext } from '../rule.ts';
import { reportTooFew, reportTooMany } from '../structure/cardinality.ts';
import { refusesType } from '../structure/types.ts';
import { matchSlice, type SliceMatch } from './match.ts';

/** The slices that each item is in, outermost first. */
export type SliceAssignments = Map<InstanceNode, ElementNode[]>;

const DEFAULT_SLICE = '@default';

const sortsItems = ({ slices }: ElementNode): boolean => slices.length > 0;
export const isSliced = ({ elements }: Field): boolean => elements.some(sortsItems);

const isUndecided = ({ exclusions }: SliceMatch): boolean =>
  exclusions.length > 0 && exclusions.every((exclusion) => exclusion.isUndecided);

/** The trial that came closest: the fewest failed tests, then the most similar value. */
function nearest(trials: readonly SliceMatch[]): { trial: SliceMatch; reason: Message } | undefined {
  let best: { trial: SliceMatch; reason: Message; score: number } | undefined;
  for (const trial of trials.slice(0, 200)) {
    const reason = trial.exclusions.find((exclusion) => !exclusion.isUndecided)?.reason();
    if (!reason) continue;
    const { found, expected } = reason.params;
    const gap =
      typeof found === 'string' && typeof expected === 'string'
        ? distance(found, expected) / Math.max(found.length, expected.length, 1)
        : 1;
    const score = trial.exclusions.length + gap;
    if (!best || score < best.score) best = { trial, reason, score };
  }
  return best;
}

/** Sorts the items of one element among its slices, and checks the counts and the slicing's own rules. */
class Sorting {
  private readonly members = new Map<ElementNode, InstanceNode[]>();
  /** The failed trials of each item that is in no slice. */
  private readonly strays = new Map<InstanceNode, SliceMatch[]>();
  private readonly sliced: ElementNode;
  private readonly context: RuleContext;

  constructor(sliced: ElementNode, context: RuleContext) {
    this.sliced = sliced;
    this.context = context;
  }

  run(
    parent: InstanceNode,
    items: readonly InstanceNode[],
    assignments: SliceAssignments,
    hasFaultyItem: boolean,
  ): void {
    const { slices } = this.sliced;
    for (const slice of slices) this.members.set(slice, []);
    const places = items.map((item) => this.place(item));
    items.forEach((item, position) => {
      const slice = places[position];
      if (slice) assignments.set(item, [...(assignments.get(item) ?? []), slice]);
    });
    this.checkOrder(items, places);
    for (const [slice, members] of this.members) {
      if (members.length > slice.max) reportTooMany(members, slice, this.context);
      const isDemandedByReslices = slice.slices.reduce((sum, { min }) => sum + min, 0) >= slice.min;
      if (members.length < slice.min && !hasFaultyItem && !isDemandedByReslices)
        this.reportMissing(parent, slice, members.length);
      if (sortsItems(slice)) new Sorting(slice, this.context).run(parent, members, assignments, hasFaultyItem);
    }
    for (const [item, trials] of this.strays) this.reportStray(item, trials);
  }

  private place(item: InstanceNode): ElementNode | undefined {
    const { sliced, context } = this;
    const named = sliced.slices.filter(({ sliceName }) => sliceName !== DEFAULT_SLICE);
    const trials = named.map((slice) => matchSlice(item, slice, context));
    const matches = trials.filter(({ exclusions }) => exclusions.length === 0);
    const sure = matches.filter(({ isSure }) => isSure);
    const first = (sure[0] ?? matches[0])?.slice;
    if (sure.length > 1) {
      const what = message('slice-ambiguous', {
        element: sliced.id,
        slices: sure.map(({ slice }) => slice.sliceName).join(', '),
      });
      context.report('error', item, what, { element: sliced });
    }
    const slice =
      first ??
      (trials.some(isUndecided) ? undefined : sliced.slices.find(({ sliceName }) => sliceName === DEFAULT_SLICE));
    if (slice) this.members.get(slice)?.push(item);
    else this.strays.set(item, trials);
    if (first && testsOf(first).length === 0 && slicingOf(sliced)?.discriminator?.length) {
      context.report(
        'warning',
        item,
        message('profile-defect', { reason: message('slice-undiscriminated', { element: first.id }) }),
        { element: first },
      );
    }
    return slice;
  }

  private checkOrder(items: readonly InstanceNode[], places: readonly (ElementNode | undefined)[]): void {
    const { sliced: element, context } = this;
    const { ordered, rules } = slicingOf(element) ?? {};
    let [latest, followsStray]: [ElementNode | undefined, boolean] = [undefined, false];
    items.forEach((item, position) => {
      const slice = places[position];
      if (!slice) return void (followsStray ||= !this.strays.get(item)?.some(isUndecided));
      if (rules === 'openAtEnd' && followsStray)
        context.report('error', item, message('slice-after-stray', { element: slice.id }), { element });
      if (ordered && latest && element.slices.indexOf(slice) < element.slices.indexOf(latest)) {
        context.report('error', item, message('slice-order', { element: slice.id, other: latest.id }), { element });
      } else latest = slice;
    });
  }

  private reportMissing(parent: InstanceNode, slice: ElementNode, found: number): void {
    const trials = [...this.strays.values()].flat().filter((trial) => trial.slice === slice);
    // Reported with the item that could not be placed.
    if (found + trials.filter(isUndecided).length >= slice.min) return;
    const near = nearest(trials);
    const hint = near && message('nearest-item', { item: near.trial.item.location, reason: near.reason });
    reportTooFew(parent, slice, found, this.context, hint);
    if (near) this.strays.delete(near.trial.item);
  }

  private reportStray(item: InstanceNode, trials: readonly SliceMatch[]): void {
    const { sliced: element, context } = this;
    const doubt = trials.find(isUndecided)?.exclusions[0]?.reason();
    if (doubt)
      return context.report('unchecked', item, message('slice-undecided', { element: element.id, reason: doubt }), {
        element,
      });
    if (slicingOf(element)?.rules !== 'closed') return;
    const near = nearest(trials);
    const hint = near && message('nearest-slice', { slice: near.trial.slice.sliceName ?? '', reason: near.reason });
    context.report('error', item, message('slice-none', { element: element.id }), { element, hint });
  }
}

export function assignSlices(
  parent: InstanceNode,
  field: Field,
  assignments: SliceAssignments,
  context: RuleContext,
): void {
  const all = parent.children.filter(({ stem }) => stem === field.stem);
  for (const sliced of field.elements) {
    if (
      !sortsItems(sliced) ||
      (all.length === 0 &&
        !sliced.subtree().some((slice) => slice.parent === sliced.parent && slice.sliced && slice.min > 0))
    )
      continue;
    // An item that is malformed, or of a refused type, has its own issue, and may be the one that a slice lacks.
    const items = all.filter(({ isFaulty, type }) => !isFaulty && type !== undefined && !refusesType(sliced, type));
    new Sorting(sliced, context).run(parent, items, assignments, items.length < all.length);
  }
}
