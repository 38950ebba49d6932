import type { Structure } from '../../elements/structure.ts';
import { fhirPath } from '../../fhirpath/evaluate.ts';
import { FALSE, TRUE, valueOf, type Environment } from '../../fhirpath/values.ts';
import type { InstanceNode } from '../../formats/node.ts';
import { EngineError, message, type Message, messageOf } from '../../issue.ts';
import { Pending } from '../../pending.ts';
import { excerpt, type RuleContext } from '../rule.ts';

/** A message says why the expression could not be decided. */
export type Outcome = boolean | 'empty' | Message;

/** Compiles a FHIRPath expression that is meant to be true. `profile` is the one that states it. */
export function condition(
  expression: string,
  profile?: Structure,
): (node: InstanceNode, context: RuleContext, variables?: Pick<Environment, 'extension' | 'resource'>) => Outcome {
  const evaluate = fhirPath(expression);
  return (node, context, variables) => {
    const { host } = context;
    host.doubt = undefined;
    host.profile = profile;
    try {
      const result = evaluate({ host, context: node, extension: variables?.extension, resource: variables?.resource });
      if (result === TRUE && !host.doubt) return true;
      const isTrue = result !== FALSE && result.length > 0 && result.every((item) => valueOf(item) !== false);
      return host.doubt ?? (result.length === 0 ? 'empty' : isTrue);
    } catch (error) {
      if (error instanceof Pending || error instanceof EngineError) throw error;
      return message('expression-faulty', { reason: excerpt(messageOf(error)) });
    }
  };
}
