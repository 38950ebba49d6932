import { fhirPath } from '../fhirpath/evaluate.ts';
import type { Collection } from '../fhirpath/values.ts';
import type { InstanceNode } from '../formats/node.ts';
import type { Message } from '../issue.ts';
import type { Library } from '../packages/library.ts';
import { LocalHost } from './invariants/host.ts';
import { Walk } from './walk.ts';

/**
 * Evaluates FHIRPath on a bound node, as invariants are. `doubt` says what was missing for a sure answer. Throws the
 * fhirpath library's error for a faulty expression, and may throw `Pending`.
 */
export function evaluateAt(
  node: InstanceNode,
  expression: string,
  library: Library,
): { items: Collection; doubt: Message | undefined } {
  const host = new LocalHost(new Walk(library, { now: Date.now() }));
  return { items: fhirPath(expression)({ host, context: node }), doubt: host.doubt };
}
