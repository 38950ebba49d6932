import type { UsageContext } from 'fhir/r4';
import type { ElementNode } from '../../elements/element-node.ts';
import type { InstanceNode } from '../../formats/node.ts';
import { unversioned } from '../../packages/canonical.ts';
import { extensionOf, extensionsOf } from '../../packages/extensions.ts';
import type { Check } from '../rule.ts';
import { checkBinding, membershipIn, type Binding, type Strength } from './bindings.ts';
import { codesIn, holdersOf } from './coded-nodes.ts';

/** R5's `binding.additional`, in the two forms that R4 guides give it. */
export const ADDITIONAL_BINDING_URLS = [
  'http://hl7.org/fhir/tools/StructureDefinition/additional-binding',
  'http://hl7.org/fhir/5.0/StructureDefinition/extension-ElementDefinition.binding.additional',
];

/** The other purposes only document. */
export const ENFORCED_PURPOSES: ReadonlyMap<string | undefined, Strength> = new Map([
  ['maximum', 'required'],
  ['required', 'required'],
  ['extensible', 'extensible'],
  ['preferred', 'preferred'],
]);

export function bindingAt(element: ElementNode, valueSet: string, strength: Strength): Binding {
  return { valueSet, strength, element, from: element.structure.package, container: element.structure.definition };
}

/** A usage can be decided when it names an element of the profile and a code that the element has. */
function isInUse({ code, valueCodeableConcept }: UsageContext, element: ElementNode, node: InstanceNode): boolean {
  if (!element.structure.isA(unversioned(code?.system ?? ''))) return false;
  const steps = code.code?.replaceAll('[x]', '').split('.').slice(1) ?? [];
  const values = steps.reduce((nodes, name) => nodes.flatMap((parent) => parent.all(name)), [node.resource]);
  return values
    .flatMap(codesIn)
    .some((found) =>
      valueCodeableConcept?.coding?.some(
        ({ system, code }) => code === found.code && (found.system ?? system) === system,
      ),
    );
}

export function additionalBindingChecks(element: ElementNode): Check[] {
  return ADDITIONAL_BINDING_URLS.flatMap((url) => extensionsOf(element.definition.binding, url)).flatMap(
    (extension) => {
      const strength = ENFORCED_PURPOSES.get(extensionOf(extension, 'purpose')?.valueCode);
      const valueSet = extensionOf(extension, 'valueSet')?.valueCanonical;
      if (!strength || !valueSet) return [];
      const binding = bindingAt(element, valueSet, strength);
      const usages = extensionsOf(extension, 'usage').flatMap(({ valueUsageContext }) => valueUsageContext ?? []);
      const isForAnyRepeat = extensionOf(extension, 'any')?.valueBoolean;
      const check: Check = (node, context) => {
        if (!usages.every((usage) => isInUse(usage, element, node))) return;
        const repeats = (isForAnyRepeat && node.index === 0 && node.parent?.all(node.name)) || [];
        const isMet = repeats.flatMap(holdersOf).some((holder) => membershipIn(holder, binding, context)?.concept);
        if (!isMet && (!isForAnyRepeat || node.index === 0)) checkBinding(node, binding, context);
      };
      return [check];
    },
  );
}
