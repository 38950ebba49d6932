import type { InstanceNode } from '../../formats/node.ts';
import { message } from '../../issue.ts';
import { extensionOf } from '../../packages/extensions.ts';
import type { RuleContext } from '../rule.ts';
import { soundValue } from './canonicals.ts';
import { checkExpression } from './expression-check.ts';

const TOOLS = 'http://hl7.org/fhir/tools/StructureDefinition/';
const DECLARATION = `${TOOLS}valueset-parameter`;
const STRING_OR_VARIABLE = /'(?:\\.|[^\\'])*'|%(?:`([^`]*)`|([\w-]+))/g;

const parametersOn = (node: InstanceNode, url: string): (string | undefined)[] =>
  node.extensions(url).map((parameter) => parameter.extensions('name')[0]?.text('value'));

/** The Expression that gives a filter its value: FHIRPath, over the parameters that the value set declares. */
export function checkComputedValue(written: InstanceNode, context: RuleContext): void {
  const [language, expression] = [written.child('language'), written.child('expression')];
  if (language?.value !== 'text/fhirpath')
    return context.report('error', language ?? written, message('filter-value-language', {}));
  checkExpression(expression, undefined, 'error', context);
  const declared = parametersOn(written.resource, DECLARATION);
  for (const [, quoted, name = quoted] of soundValue(expression)?.matchAll(STRING_OR_VARIABLE) ?? []) {
    if (name !== undefined && !declared.includes(name))
      context.report('error', expression ?? written, message('value-set-parameter-unknown', { name }));
  }
}

/** A use of a value set must supply each of its parameters. */
export function checkSuppliedParameters(canonical: InstanceNode, context: RuleContext): void {
  const valueSet = soundValue(canonical) ?? '';
  const supplied = parametersOn(canonical, `${TOOLS}binding-parameter`);
  for (const parameter of context.library.resolve('ValueSet', valueSet)?.resource.extension ?? []) {
    const name = parameter.url === DECLARATION ? extensionOf(parameter, 'name')?.valueCode : undefined;
    if (name !== undefined && !supplied.includes(name))
      context.report('error', canonical, message('value-set-parameter-missing', { name, valueSet }));
  }
}
