import type { InstanceNode } from '../../formats/node.ts';
import { message } from '../../issue.ts';
import type { Check, RuleContext } from '../rule.ts';
import { packageOf, soundValue } from './canonicals.ts';

function checkSearchParameters(holder: InstanceNode, context: RuleContext): void {
  const from = packageOf(holder, context);
  for (const parameter of holder.all('searchParam')) {
    const [definition, type] = [soundValue(parameter.child('definition')), parameter.child('type')];
    if (definition === undefined || !type?.value) continue;
    const expected = context.library.resolve('SearchParameter', definition, from)?.resource.type;
    if (expected === undefined || expected === type.value) continue;
    const remedy = { kind: 'set', value: expected } as const;
    context.report('error', type, message('capability-search-type', { definition, expected }), { remedy });
  }
}

/** The reference validator does not look at these, so a profile of another type is only a warning. */
function checkProfiles(resource: InstanceNode, context: RuleContext): void {
  const [expected, from] = [resource.text('type'), packageOf(resource, context)];
  for (const node of [...resource.all('profile'), ...resource.all('supportedProfile')]) {
    const found = soundValue(node);
    const type = found && context.library.resolve('StructureDefinition', found, from)?.resource.type;
    if (found && type && expected && !context.structures.type(expected)?.isA(type))
      context.report('warning', node, message('element-profile-type', { found, type, expected }));
  }
}

export const checkCapabilityStatement: Check = (statement, context) => {
  for (const rest of statement.all('rest')) {
    checkSearchParameters(rest, context);
    for (const resource of rest.all('resource')) {
      checkSearchParameters(resource, context);
      checkProfiles(resource, context);
    }
  }
};
