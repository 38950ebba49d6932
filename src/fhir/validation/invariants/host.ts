import type { FhirPathHost } from '../../fhirpath/values.ts';
import type { InstanceNode } from '../../formats/node.ts';
import { message, type Message } from '../../issue.ts';
import { compareQuantities } from '../../terminology/ucum.ts';
import { quantityOf } from '../data-types/quantities.ts';
import { membershipOf } from '../membership.ts';
import { markupFaults } from '../narrative/markup.ts';
import { readXhtml } from '../narrative/xhtml.ts';
import { resolveReference } from '../references/resolve.ts';
import type { RuleContext } from '../rule.ts';
import { failureAgainst } from '../structure/types.ts';

/** Answers FHIRPath's questions about the world from the instance and the library alone. */
export class LocalHost implements FhirPathHost {
  /** Set when an answer was a guess, for want of something that is not at hand. */
  doubt: Message | undefined;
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
    const answer = membershipOf(item, valueSet, this.context.packages.values().next().value, this.context);
    if (typeof answer === 'object') this.doubt ??= answer;
    return answer === true;
  }

  conformsTo(node: InstanceNode, profile: string): boolean {
    const { library, structures, packages } = this.context;
    const structure = structures.usable(
      library.resolve('StructureDefinition', profile, packages.values().next().value),
    );
    if (!structure) this.doubt ??= message('profile-not-found', { profile });
    return structure !== undefined && !failureAgainst(node, [structure.root], this.context);
  }

  htmlChecks(div: InstanceNode): boolean {
    const elements = readXhtml(div.value ?? '');
    return Array.isArray(elements) && markupFaults(elements).length === 0;
  }

  isA(type: string, ancestor: string): boolean {
    return !type.includes(':') && (this.context.structures.type(type)?.isA(ancestor) ?? false);
  }

  compareQuantities(left: InstanceNode, right: InstanceNode): number | undefined {
    return compareQuantities(quantityOf(left) ?? {}, quantityOf(right) ?? {});
  }
}
