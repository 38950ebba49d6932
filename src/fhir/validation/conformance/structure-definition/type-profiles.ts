import type { Structure } from '../../../elements/structure.ts';
import type { InstanceNode } from '../../../formats/node.ts';
import { message, type Message } from '../../../issue.ts';
import { CORE_STRUCTURES, unversioned } from '../../../packages/canonical.ts';
import type { RuleContext } from '../../rule.ts';
import { soundValue } from '../canonicals.ts';
import type { Subject } from './subject.ts';

/** The structure that a canonical names. The differential alone says when one is not loaded. */
function structureAt(
  node: InstanceNode,
  { from, definition, structure }: Subject,
  context: RuleContext,
): Structure | undefined {
  const missing = soundValue(node);
  if (missing === undefined || missing === definition.url) return missing === undefined ? undefined : structure;
  const located = context.library.resolve('StructureDefinition', missing, from);
  if (!located && node.parent?.parent?.parent?.name === 'differential')
    context.report('unchecked', node, message('profile-unavailable', { missing }));
  return context.structures.usable(located);
}

function profileFault(profile: Structure, code: string, path: string): Message | undefined {
  const { url: found, type, name } = profile;
  const ancestor = profile.typeNamed(code);
  const fits =
    type === code || !ancestor || ((ancestor.definition.abstract || code.includes(':')) && profile.isA(code));
  if (!fits) return message('element-profile-type', { found, type, expected: code });
  const [, slot] = /\.(extension|modifierExtension)$/.exec(path) ?? [];
  if (
    type !== 'Extension' ||
    slot === undefined ||
    (slot === 'modifierExtension') === (profile.root.definition.isModifier ?? false)
  )
    return undefined;
  return message(slot === 'extension' ? 'extension-is-modifier' : 'extension-is-not-modifier', { name });
}

/** A profile may apply through one of its elements, which must then be of the type. */
function innerFault(profile: Structure, id: string, code: string): Message | undefined {
  const types = profile.element(id)?.types.map((type) => type.code);
  if (!types) return message('element-profile-element', { profile: profile.url, element: id });
  const [found, type] = [`${profile.url}#${id}`, types.join(', ')];
  return types.length === 0 || types.includes(code)
    ? undefined
    : message('element-profile-type', { found, type, expected: code });
}

/** A logical model says so if references can point to its instances. */
const canBeTarget = ({ definition: { extension = [] } }: Structure): boolean =>
  extension.some(
    ({ url, valueBoolean, valueCode }) =>
      valueCode === 'can-be-target' || (valueBoolean && url.endsWith('/logical-target')),
  );

function isTargetFor(code: string, target: Structure, isInLogicalModel: boolean): boolean {
  const { kind, abstract } = target.definition;
  if (kind !== 'resource') return kind === 'logical' && isInLogicalModel && target.lineage.some(canBeTarget);
  return code !== 'canonical' || abstract || target.root.child('url') !== undefined;
}

/** The element whose constraints a content reference also takes, as `canonical#id`. */
export function checkContentProfile(element: InstanceNode, subject: Subject, context: RuleContext): void {
  const [extension] = element.all('extension').filter((each) => each.text('url')?.endsWith('/contentReferenceProfile'));
  const node = extension?.child('value');
  const found = soundValue(node);
  if (!node || found === undefined) return;
  const [url = '', id] = found.split('#');
  const profile =
    unversioned(url) === subject.definition.url
      ? subject.structure
      : context.structures.usable(context.library.resolve('StructureDefinition', url, subject.from));
  if (url && id && !profile) context.report('unchecked', node, message('profile-unavailable', { missing: url }));
  else if (!id || !profile?.element(id))
    context.report(
      'error',
      node,
      message('content-profile-unresolved', { element: element.text('path') ?? '', found }),
    );
}

/** The profiles and target profiles of one type of an element. */
export function checkTypeProfiles(type: InstanceNode, path: string, subject: Subject, context: RuleContext): void {
  const code = soundValue(type.child('code'));
  if (code === undefined || code.startsWith('http://hl7.org/fhirpath/')) return;
  for (const node of type.all('profile')) {
    const profile = structureAt(node, subject, context);
    const inner = node.extensions(`${CORE_STRUCTURES}elementdefinition-profile-element`)[0]?.text('value');
    const fault =
      profile && (inner === undefined ? profileFault(profile, code, path) : innerFault(profile, inner, code));
    if (fault) context.report('error', node, fault);
  }
  for (const node of type.all('targetProfile')) {
    const target = structureAt(node, subject, context);
    if (target && !isTargetFor(code, target, subject.definition.kind === 'logical'))
      context.report(
        'error',
        node,
        message('element-target-kind', { found: target.url, type: target.type, expected: code }),
      );
  }
}
