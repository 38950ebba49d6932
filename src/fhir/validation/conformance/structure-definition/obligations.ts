import type { StructureDefinition } from 'fhir/r4';
import type { InstanceNode } from '../../../formats/node.ts';
import { message } from '../../../issue.ts';
import type { RuleContext } from '../../rule.ts';
import { ADDITIONAL_BINDING_URLS } from '../../terminology/additional-bindings.ts';
import { claimedProfileAt } from '../canonicals.ts';
import type { Change, Subject } from './subject.ts';

/** These extensions began in HL7's tooling guide, then moved to core. */
const isNamed = (url: string | undefined, name: string): boolean =>
  url?.replace('/tools/', '/') === `http://hl7.org/fhir/StructureDefinition/${name}`;

const isObligationProfile = ({ extension = [] }: StructureDefinition): boolean =>
  extension.some(
    ({ url, valueBoolean }) =>
      valueBoolean && (isNamed(url, 'obligation-profile') || isNamed(url, 'obligation-profile-flag')),
  );

const HARMLESS_PROPERTIES = new Set(['id', 'path', 'mustSupport', 'min', 'max']);

function isAdvisoryBinding(extension: InstanceNode): boolean {
  const purpose = extension.extensions('purpose')[0]?.text('value') ?? '';
  return (
    ADDITIONAL_BINDING_URLS.includes(extension.text('url') ?? '') &&
    !['maximum', 'required', 'extensible'].includes(purpose)
  );
}

function excessOf({ node, element }: Change): InstanceNode[] {
  const inherited = element.base?.definition.binding;
  return node.children.flatMap((child) => {
    if (child.name === 'binding' && inherited)
      return child.children.filter((part) =>
        part.name === 'strength' ? part.value !== inherited.strength : !isAdvisoryBinding(part),
      );
    return child.type === undefined || HARMLESS_PROPERTIES.has(child.name) || isNamed(child.text('url'), 'obligation')
      ? []
      : [child];
  });
}

export function checkObligations({ node, definition, structure, changes }: Subject, context: RuleContext): void {
  const derivation = node.child('derivation');
  if (isObligationProfile(definition) && derivation?.value === 'specialization')
    context.report('error', derivation, message('obligation-profile-excess', { property: 'specialization' }));
  for (const excess of isObligationProfile(definition) ? changes.flatMap(excessOf) : [])
    context.report(
      'error',
      excess,
      message('obligation-profile-excess', { property: excess.text('url') ?? excess.name }),
    );
  for (const change of isObligationProfile(definition) ? changes : []) {
    const { id: element } = change.element;
    if (structure?.parent && !structure.parent.element(element))
      context.report('error', change.node, message('obligation-profile-element', { element }));
  }
  for (const extension of node
    .all('extension')
    .filter((candidate) => isNamed(candidate.text('url'), 'inherit-obligations'))) {
    const value = extension.child('value');
    const source = claimedProfileAt(value, context)?.resource;
    if (!value || !source) continue;
    const [found, expected = ''] = [source.url, definition.baseDefinition];
    if (!isObligationProfile(source)) context.report('error', value, message('obligation-profile-expected', { found }));
    else if (source.baseDefinition !== expected)
      context.report('error', value, message('obligation-profile-base', { found, expected }));
  }
}
