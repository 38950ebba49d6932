import type { Questionnaire } from 'fhir/r4';
import type { InstanceNode } from '../../formats/node.ts';
import { Temporal } from '../../formats/temporal.ts';
import { toJsonValue } from '../../formats/write.ts';
import { message } from '../../issue.ts';
import { parseRestful, targetsOf } from '../references/resolve.ts';
import { forType, type RuleContext } from '../rule.ts';
import { containerOf } from '../terminology/coded-nodes.ts';
import { homePackage } from '../terminology/codings.ts';
import { checkConstraints } from './expressions.ts';
import type { Form } from './form.ts';
import { ItemChecker } from './items.ts';

/** The questionnaire that a canonical names: a contained one, or else one of the library. */
export function findForm(canonical: InstanceNode, context: RuleContext): Form | undefined {
  const url = canonical.value ?? '';
  if (url.startsWith('#')) {
    const [node] = targetsOf(url, canonical);
    if (node?.type !== 'Questionnaire') return undefined;
    const contained = [node, node.rootResource].flatMap((holder) => containerOf(holder).contained ?? []);
    return { questionnaire: toJsonValue<Questionnaire>(node), from: homePackage(context), container: { contained } };
  }
  const found = context.library.resolveExact('Questionnaire', url, homePackage(context));
  return found && { questionnaire: found.resource, from: found.package, container: found.resource };
}

function checkUse(
  response: InstanceNode,
  { status, effectivePeriod, subjectType }: Questionnaire,
  context: RuleContext,
): void {
  if (status === 'retired')
    context.report('warning', response.child('questionnaire') ?? response, message('questionnaire-retired', {}));
  const authored = response.child('authored');
  const order = (limit = ''): number => {
    const [left, right] = [Temporal.parse(authored?.value ?? ''), Temporal.parse(limit)];
    return (right && left?.compare(right)) ?? 0;
  };
  if (authored && (order(effectivePeriod?.start) < 0 || order(effectivePeriod?.end) > 0))
    context.report('warning', authored, message('questionnaire-not-in-effect', {}));
  const subject = response.child('subject');
  const found = parseRestful(subject?.text('reference') ?? '')?.type;
  if (subject && found && subjectType && !subjectType.some((type) => context.structures.type(found)?.isA(type)))
    context.report(
      'warning',
      subject,
      message('questionnaire-subject-type', { found, expected: subjectType.join(', ') }),
    );
}

export const responseRule = forType('QuestionnaireResponse', (response, context) => {
  const canonical = response.child('questionnaire');
  if (!canonical) return context.report('information', response, message('questionnaire-not-named', {}));
  if (canonical.value === undefined || canonical.isFaulty) return;
  const form = findForm(canonical, context);
  if (!form) {
    // A local reference that leads nowhere is already an error.
    const missing = canonical.value;
    if (!missing.startsWith('#'))
      context.report('unchecked', canonical, message('questionnaire-unavailable', { missing }));
    return;
  }
  const isFinal = ['completed', 'amended'].includes(response.text('status') ?? '');
  checkUse(response, form.questionnaire, context);
  new ItemChecker(form, isFinal, context).checkItems(response, form.questionnaire.item);
  checkConstraints(response, [form.questionnaire], context);
});
