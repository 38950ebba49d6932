import type { InstanceNode } from '../../formats/node.ts';
import { message } from '../../issue.ts';
import type { Check, Rule } from '../rule.ts';

const checkContent: Check = (node, context) => {
  if (node.value !== undefined || !node.parent) return;
  for (const child of node.children) if (child.name !== 'id') return;
  context.report('error', node, message('element-empty', { name: node.name }), { remedy: { kind: 'remove' } });
  node.isFaulty = true;
};

/** JSON always has `resourceType`, but in XML a resource with nothing in it is an empty element. */
const checkXmlRoot: Check = (node, context) => {
  if (!node.parent && node.writtenAs === 'element' && node.children.length === 0)
    context.report('error', node, message('element-empty', { name: node.resourceType ?? '' }));
};

/** ele-1: every element has a value or children. */
export const contentRule: Rule = ({ elements }) => {
  const kind = elements[0]?.structure.definition.kind;
  if (kind === 'resource') return checkXmlRoot;
  return kind === 'logical' ? undefined : checkContent;
};

const checkIds: Check = (resource, context) => {
  let seen: Set<string> | undefined;
  const visit = (node: InstanceNode): void => {
    for (const child of node.children) {
      // Element definitions repeat their ids from the differential to the snapshot.
      if (child.resourceType !== undefined || child.type === 'ElementDefinition') continue;
      if (child.children.length > 0) visit(child);
      if (child.name !== 'id' || node === resource || child.value === undefined) continue;
      if (seen?.has(child.value)) context.report('error', child, message('id-duplicate', { found: child.value }));
      (seen ??= new Set()).add(child.value);
    }
  };
  visit(resource);
};

/** The ids of elements are unique within their resource. */
export const uniqueIdsRule: Rule = ({ elements }) =>
  elements[0]?.structure.definition.kind === 'resource' ? checkIds : undefined;
