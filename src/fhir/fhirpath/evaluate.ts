import { cached } from '../memo.ts';
import { onDemand } from '../pending.ts';
import { compile } from './compile.ts';
import { parseExpression, Unsupported } from './syntax.ts';
import type { Collection, Environment, Evaluator } from './values.ts';

export type FhirPath = (environment: Environment) => Collection;

const fallback = onDemand(() => import('./fallback.ts'));
const compiled = new Map<string, FhirPath>();

function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Unsupported) return undefined;
    throw error;
  }
}

/**
 * An expression, ready to run. The common part of the language runs as closures on Calque's own nodes; the rest goes
 * to the fhirpath library, which is loaded then (`Pending`) and throws for a faulty expression.
 */
export function fhirPath(expression: string): FhirPath {
  return cached(compiled, expression, () => {
    const own: Evaluator | undefined = attempt(() => compile(parseExpression(expression)));
    return (environment) =>
      (own && attempt(() => own([environment.context], environment))) ??
      fallback().evaluateWithLibrary(expression, environment);
  });
}
