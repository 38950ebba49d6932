import type { InstanceNode } from '../../formats/node.ts';
import { wholeValueRegex } from '../../formats/regex.ts';
import { Temporal } from '../../formats/temporal.ts';
import { message } from '../../issue.ts';
import { didYouMean, nearMiss } from '../../near-miss.ts';
import { CORE_STRUCTURES, splitCanonical } from '../../packages/canonical.ts';
import type { CodeSource } from '../../terminology/code-system.ts';
import { terminologyOf } from '../../terminology/terminology.ts';
import { excerpt, type RuleContext } from '../rule.ts';
import { soundValue } from './canonicals.ts';
import { reportUnknownCode } from './codes.ts';
import { RELATIONS, STANDARD_PROPERTIES } from './concept-properties.ts';
import { checkComputedValue } from './value-set-parameters.ts';

const CONCEPT_OPERATORS = ['=', 'in', 'not-in', 'is-a', 'is-not-a', 'descendent-of', 'generalizes'];
const VALUE_OPERATORS = ['=', 'in', 'not-in', 'regex', 'exists'];
const EXPRESSION = `${CORE_STRUCTURES}cqf-expression`;

interface FilterRule {
  readonly operators: readonly string[];
  readonly type?: string;
  readonly values?: readonly string[];
}

/** The filters of the two large systems that no package holds, by system and property. */
const KNOWN_FILTERS: ReadonlyMap<string, FilterRule> = new Map([
  ['http://snomed.info/sct constraint', { operators: ['='] }],
  ['http://snomed.info/sct concept', { operators: ['is-a', 'is-not-a', 'descendent-of', 'in'] }],
  ['http://snomed.info/sct inactive', { operators: ['=', 'in'] }],
  ['http://snomed.info/sct attribute', { operators: ['=', 'in'] }],
  ['http://loinc.org concept', { operators: ['=', 'is-a', 'is-not-a'] }],
  ['http://snomed.info/sct expressions', { operators: ['=', 'in'], type: 'boolean' }],
  ['http://loinc.org copyright', { operators: VALUE_OPERATORS, values: ['LOINC', '3rdParty'] }],
  ...'parent child ancestor COMPONENT PROPERTY TIME_ASPCT SYSTEM SCALE_TYP METHOD_TYP CLASS CLASSTYPE STATUS ORDER_OBS'
    .split(' ')
    .map((property): [string, FilterRule] => [`http://loinc.org ${property}`, { operators: VALUE_OPERATORS }]),
]);
const SEARCH_PREFIX = /^(eq|ne|gt|lt|ge|le|sa|eb|ap)/;

const IS_OF_TYPE: ReadonlyMap<string | undefined, (value: string) => boolean> = new Map([
  ['boolean', (value: string) => value === 'true' || value === 'false'],
  ['integer', (value: string) => /^-?\d+$/.test(value.replace(SEARCH_PREFIX, ''))],
  ['decimal', (value: string) => /^-?\d+(\.\d+)?([eE][+-]?\d+)?$/.test(value.replace(SEARCH_PREFIX, ''))],
  ['dateTime', (value: string) => Temporal.parse(value.replace(SEARCH_PREFIX, ''))?.isTimeOfDay === false],
]);

/** `system#code`, or `system|code` as earlier guides wrote it. */
function checkCodingValue(node: InstanceNode, property: string, found: string, context: RuleContext): void {
  const [, canonical, code] =
    /^([a-zA-Z][\w+.-]*:\S+)#(.+)$/.exec(found) ?? /^([a-zA-Z][\w+.-]*:\S+)\|(.+)$/.exec(found) ?? [];
  if (canonical === undefined || code === undefined)
    return context.report('error', node, message('filter-value-coding', { property, found: excerpt(found) }));
  const { url, version } = splitCanonical(canonical);
  const source = terminologyOf(context.library).codeSystem(url, version);
  if (source?.test(code).outcome === 'out') reportUnknownCode('error', node, source, code, context);
}

function checkValue(
  node: InstanceNode,
  property: string,
  op: string,
  rule: FilterRule | undefined,
  source: CodeSource | undefined,
  context: RuleContext,
): void {
  const written = node.value ?? '';
  if (op === 'regex') {
    if (!wholeValueRegex(written))
      context.report('error', node, message('regex-malformed', { found: excerpt(written) }));
    return;
  }
  const declared = source?.resource?.property?.find(({ code }) => code === property)?.type;
  const type = op === 'exists' ? 'boolean' : (rule?.type ?? declared ?? STANDARD_PROPERTIES.get(property));
  const isConcept = op !== 'exists' && (property === 'concept' || property === 'code');
  const isRelation = type === 'code' && RELATIONS.has(property);
  const isHierarchy = isRelation && property !== 'synonym' && !declared && source?.resource?.hierarchyMeaning;
  for (const found of op === 'in' || op === 'not-in' ? written.split(',') : [written]) {
    if (type === 'Coding') checkCodingValue(node, property, found, context);
    else if ((isConcept || type === 'code') && found !== found.trim())
      context.report('error', node, message('filter-value-type', { property, type: 'code', found: excerpt(found) }));
    else if (type && IS_OF_TYPE.get(type)?.(found) === false)
      context.report('error', node, message('filter-value-type', { property, type, found: excerpt(found) }));
    else if (rule?.values && op !== 'exists' && !rule.values.includes(found))
      context.report(
        'warning',
        node,
        message('filter-value-unknown', { property, found: excerpt(found), expected: rule.values.join(', ') }),
      );
    else if ((isConcept || isRelation) && source?.test(found).outcome === 'out')
      reportUnknownCode(isConcept || isHierarchy ? 'error' : 'warning', node, source, found, context);
  }
}

/** A value may be left to an expression over the parameters of the expansion, but it cannot be both. */
function isLiteral(value: InstanceNode, context: RuleContext): boolean {
  const [expression] = value.extensions(EXPRESSION);
  if ((value.value === undefined) === (expression === undefined))
    context.report('error', value, message('filter-value-source', {}));
  const written = expression?.child('value');
  if (written) checkComputedValue(written, context);
  return value.value !== undefined;
}

export function checkFilter(filter: InstanceNode, source: CodeSource | undefined, context: RuleContext): void {
  const [propertyNode, opNode, valueNode] = ['property', 'op', 'value'].map((name) => filter.child(name));
  const [property, op] = [soundValue(propertyNode), soundValue(opNode)];
  if (!propertyNode || !opNode || property === undefined || op === undefined) return;
  const { filter: filters = [], property: properties = [] } = source?.resource ?? {};
  const known = ['concept', 'code', ...[...filters, ...properties].map(({ code }) => code)];
  // SNOMED CT names its attributes by their codes.
  const rule = KNOWN_FILTERS.get(`${filter.parent?.text('system')} ${property.replace(/^\d{6,18}$/, 'attribute')}`);
  // R4 makes `deprecated` a date, but the v2 tables have used it for a version.
  const isStandard = STANDARD_PROPERTIES.has(property) && property !== 'deprecated';
  if (!rule && !isStandard && !known.includes(property)) {
    const what = message('filter-property-unknown', { system: source?.url ?? '', found: property });
    if (source?.resource && !source.gap)
      context.report('warning', propertyNode, what, { hint: didYouMean(nearMiss(property, known)) });
    return;
  }
  const implied =
    property === 'concept' ? CONCEPT_OPERATORS : property === 'code' ? [...CONCEPT_OPERATORS, 'regex'] : [];
  const operators = [
    ...(rule?.operators ?? implied),
    ...filters.flatMap(({ code, operator = [] }) => (code === property ? operator : [])),
  ];
  if (operators.length > 0 && !operators.includes(op))
    return context.report(
      'error',
      opNode,
      message('filter-operator', { found: op, property, expected: operators.join(', ') }),
    );
  if (valueNode && !valueNode.isFaulty && isLiteral(valueNode, context))
    checkValue(valueNode, property, op, rule, source, context);
}
