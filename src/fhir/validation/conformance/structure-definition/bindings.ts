import type { InstanceNode } from '../../../formats/node.ts';
import { message } from '../../../issue.ts';
import type { RuleContext } from '../../rule.ts';
import { ADDITIONAL_BINDING_URLS } from '../../terminology/additional-bindings.ts';
import { checkIsValueSet } from '../canonicals.ts';
import { elementsIn, type Subject } from './subject.ts';

const valuesOf = (extension: InstanceNode, part: string): InstanceNode[] =>
  extension.extensions(part).flatMap((node) => node.child('value') ?? []);

/** A usage whose system is the profile itself makes the binding depend on the code of one of its elements. */
function checkUsage(usage: InstanceNode, { definition, structure }: Subject, context: RuleContext): void {
  const [coding, value] = [usage.child('code'), usage.child('value')];
  const found = coding?.text('code');
  if (!structure || !coding || found === undefined || coding.text('system') !== definition.url) return;
  if (!structure.elements.some((element) => element.definition.path === found))
    context.report('error', coding, message('binding-usage-element', { found }));
  else if (value?.type !== undefined && value.type !== 'CodeableConcept')
    context.report('error', value, message('binding-usage-type', { found: value.type }));
}

/** The additional bindings that the differential sets. */
export function checkBindings(subject: Subject, context: RuleContext): void {
  for (const binding of elementsIn(subject.node, 'differential').flatMap((element) => element.child('binding') ?? [])) {
    for (const extension of ADDITIONAL_BINDING_URLS.flatMap((url) => binding.extensions(url))) {
      for (const valueSet of valuesOf(extension, 'valueSet')) checkIsValueSet(valueSet, context);
      for (const usage of valuesOf(extension, 'usage')) checkUsage(usage, subject, context);
    }
  }
}
