import type { Structure } from '../../elements/structure.ts';
import type { FhirPathHost } from '../../fhirpath/values.ts';
import type { InstanceNode } from '../../formats/node.ts';
import { XHTML_NAMESPACE } from '../../formats/xml-reader.ts';
import { message, type Message } from '../../issue.ts';
import { compareQuantities, type Measure } from '../../terminology/ucum.ts';
import { quantityOf } from '../data-types/quantities.ts';
import { membershipOf } from '../membership.ts';
import { markupFaults } from '../narrative/markup.ts';
import { readXhtml } from '../narrative/xhtml.ts';
import { resolveReference } from '../references/resolve.ts';
import type { RuleContext } from '../rule.ts';
import { matchSlice } from '../slicing/match.ts';
import { failureAgainst } from '../structure/types.ts';
import { homePackage } from '../terminology/codings.ts';

/** Answers FHIRPath's questions about the world from the instance and the library alone. */
export class LocalHost implements FhirPathHost {
  /** Set when an answer was a guess, for want of something that is not at hand. */
  doubt: Message | undefined;
  /** The profile that states the expression. */
  profile: Structure | undefined;
  private readonly context: RuleContext;

  constructor(context: RuleContext) {
    this.context = context;
  }

  resolve(reference: InstanceNode): InstanceNode | undefined {
    const target = resolveReference(reference);
    const found = reference.value ?? reference.text('reference');
    if (!target && found !== undefined && !found.startsWith('#'))
      this.doubt ??= message('reference-outside', { found });
    return target;
  }

  memberOf(item: InstanceNode | string, valueSet: string): boolean {
    const container = valueSet.startsWith('#') ? this.profile?.definition : undefined;
    const answer = membershipOf(item, valueSet, homePackage(this.context), this.context, container);
    if (typeof answer === 'object') this.doubt ??= answer;
    return answer === true;
  }

  conformsTo(node: InstanceNode, profile: string): boolean {
    const structure = this.structureOf(profile);
    return structure !== undefined && !failureAgainst(node, [structure.root], this.context);
  }

  isInSlice(node: InstanceNode, profile: string | undefined, name: string): boolean {
    const structure = profile === undefined ? this.profile : this.structureOf(profile);
    const slices = structure?.root.subtree().filter(({ sliceName, stem }) => sliceName === name && stem === node.stem);
    return (slices ?? []).some((slice) => {
      const { exclusions } = matchSlice(node, slice, this.context);
      if (exclusions.every(({ isUndecided }) => isUndecided)) this.doubt ??= exclusions[0]?.reason();
      return exclusions.length === 0;
    });
  }

  htmlChecks({ type, value = '' }: InstanceNode): boolean {
    // A string holds what would go inside a narrative's div.
    const elements = readXhtml(type === 'xhtml' ? value : `<div xmlns="${XHTML_NAMESPACE}">${value}</div>`);
    return Array.isArray(elements) && markupFaults(elements).length === 0;
  }

  isA(type: string, ancestor: string): boolean {
    return !type.includes(':') && (this.context.structures.type(type)?.isA(ancestor) ?? false);
  }

  compareQuantities(leftNode: InstanceNode, rightNode: InstanceNode): number | undefined {
    const [left, right] = [quantityOf(leftNode) ?? {}, quantityOf(rightNode) ?? {}];
    // Where only one has a code, their units in words are all that they have in common.
    const inWords = ({ value, unit }: Measure): Measure => ({ value, unit });
    return left.code && right.code ? compareQuantities(left, right) : compareQuantities(inWords(left), inWords(right));
  }

  private structureOf(profile: string): Structure | undefined {
    const { library, structures } = this.context;
    const structure = structures.usable(library.resolve('StructureDefinition', profile, homePackage(this.context)));
    if (!structure) this.doubt ??= message('profile-not-found', { profile });
    return structure;
  }
}
