import type { QuestionnaireItem } from 'fhir/r4';
import type { InstanceNode } from '../../formats/node.ts';
import { wholeValueRegex } from '../../formats/regex.ts';
import { message } from '../../issue.ts';
import { isRecord } from '../../json.ts';
import { unversioned } from '../../packages/canonical.ts';
import { extensionsOf } from '../../packages/extensions.ts';
import type { Measure } from '../../terminology/ucum.ts';
import { decodedSize } from '../data-types/attachment.ts';
import { decimalPlaces } from '../data-types/limits.ts';
import { quantityOf, shownQuantity } from '../data-types/quantities.ts';
import { parseRestful, resolveReference } from '../references/resolve.ts';
import { excerpt, type RuleContext } from '../rule.ts';
import { failureAgainst } from '../structure/types.ts';
import { checkBinding } from '../terminology/bindings.ts';
import { bindingTo, errorOn, extensionText, extensionValue, SDC, type Form } from './form.ts';
import { compareAnswer, measureOf } from './values.ts';

type Limit = (value: InstanceNode, item: QuestionnaireItem, context: RuleContext, form: Form) => void;

const isCoded = ({ system, code }: Measure): boolean => system !== undefined && code !== undefined;

const range: Limit = (value, item, context) => {
  const quantity = value.type === 'Quantity' ? quantityOf(value) : undefined;
  const found = quantity ? shownQuantity(quantity) : value.value;
  if (found === undefined || value.type === 'string') return;
  for (const end of ['min', 'max'] as const) {
    const quantityBound = quantity && extensionValue(item, `${SDC}${end}Quantity`);
    const bound = (quantityBound ?? extensionValue(item, `${end}Value`))?.value;
    const severity = quantityBound ? 'error' : errorOn(item, 'integer', 'decimal', 'date', 'dateTime', 'time');
    if (bound === undefined) continue;
    const measure = isRecord(bound) ? measureOf(bound) : undefined;
    const params = { found, limit: measure ? shownQuantity(measure) : String(bound) };
    if (quantity && measure && !(isCoded(quantity) && isCoded(measure)))
      return context.report(severity, value, message('answer-unit-uncoded', params));
    const order = compareAnswer(value, bound);
    if (order === undefined && quantity)
      return context.report(severity, value, message('value-not-comparable', params));
    if (order !== undefined && (end === 'min' ? order < 0 : order > 0))
      context.report(severity, value, message(end === 'min' ? 'value-below-minimum' : 'value-above-maximum', params));
  }
};

const length: Limit = (value, item, context) => {
  if (value.value === undefined) return;
  const found = [...value.value].length;
  const [min, max] = [Number(extensionText(item, 'minLength') ?? 0), item.maxLength ?? Infinity];
  if (found > max) context.report(errorOn(item, 'string'), value, message('value-too-long', { found, max }));
  if (found < min) context.report(errorOn(item, 'string'), value, message('value-too-short', { found, min }));
  if (item.type === 'string' && /[\r\n]/.test(value.value))
    context.report('warning', value, message('answer-line-break', {}));
};

const format: Limit = (value, item, context) => {
  const expected = extensionText(item, 'regex');
  if (expected === undefined || value.value === undefined) return;
  const regex = wholeValueRegex(expected);
  if (!regex) return context.report('unchecked', value, message('regex-invalid', { expected }));
  if (regex.test(value.value)) return;
  const format = extensionText(item, 'entryFormat');
  const hint = format === undefined ? undefined : message('answer-entry-format', { format });
  context.report(errorOn(item, 'string'), value, message('value-format', { found: excerpt(value.value), expected }), {
    hint,
  });
};

const places: Limit = (value, item, context) => {
  const max = Number(extensionText(item, 'maxDecimalPlaces') ?? Infinity);
  const found = value.type === 'decimal' ? value.value : value.text('value');
  if (found !== undefined && decimalPlaces(found) > max)
    context.report('error', value, message('value-decimal-places', { found, max }));
};

const unit: Limit = (value, item, context, form) => {
  if (value.type !== 'Quantity') return;
  const valueSet = extensionText(item, 'questionnaire-unitValueSet');
  const options = extensionsOf(item, 'questionnaire-unitOption').flatMap(({ valueCoding }) => valueCoding ?? []);
  const [system, code, text] = [value.text('system'), value.text('code'), value.text('unit')];
  const isOpen = extensionText(item, `${SDC}unitOpen`) ?? 'optionsOnly';
  if (isOpen === 'optionsOrType' || (isOpen === 'optionsOrString' && code === undefined)) return;
  if (valueSet !== undefined) checkBinding(value, bindingTo(valueSet, form), context);
  const coded = options.filter((option) => (option.code ?? code) === code && (option.system ?? system) === system);
  if (options.length === 0 || coded.some(({ display = text }) => display === text)) return;
  const display = coded.find((option) => option.code !== undefined)?.display;
  if (display !== undefined)
    return context.report('error', value, message('answer-unit-text', { expected: display }), {
      remedy: { kind: 'merge', value: { unit: display } },
    });
  const expected = excerpt(options.map((option) => option.code ?? option.display).join(', '));
  context.report('error', value, message('answer-unit', { found: code ?? text ?? '', linkId: item.linkId, expected }));
};

const attachment: Limit = (value, item, context) => {
  if (value.type !== 'Attachment') return;
  const data = value.text('data');
  const size = data === undefined ? Number(value.text('size') ?? 0) : decodedSize(data);
  const max = Number(extensionText(item, 'maxSize') ?? Infinity);
  if (size > max)
    context.report(
      data === undefined ? 'warning' : 'error',
      value,
      message('attachment-too-large', { found: size, max }),
    );
  const allowed = extensionsOf(item, 'mimeType').flatMap(({ valueCode }) => valueCode ?? []);
  const [found, expected] = [value.text('contentType'), allowed.join(', ')];
  if (allowed.length === 0 || allowed.some((type) => found?.startsWith(type.replace(/\*$/, '')))) return;
  const what =
    found === undefined
      ? message('answer-content-type-missing', { expected })
      : message('attachment-type', { found, expected });
  context.report('error', value, what);
};

/** These are warnings, because the reference validator does not look at what an answer refers to. */
const reference: Limit = (value, item, context, { from }) => {
  if (value.type !== 'Reference') return;
  const target = resolveReference(value);
  const written = value.text('reference') ?? '';
  const found = target?.type ?? parseRestful(written)?.type ?? value.text('type');
  const types = extensionsOf(item, 'questionnaire-referenceResource').flatMap(({ valueCode }) => valueCode ?? []);
  if (found !== undefined && types.length > 0 && !types.some((type) => context.structures.type(found)?.isA(type))) {
    const what = message('reference-target-type', { found, expected: types.join(', ') });
    return context.report('warning', value, what);
  }
  const canonicals = extensionsOf(item, 'questionnaire-referenceProfile').flatMap(
    ({ valueCanonical }) => valueCanonical ?? [],
  );
  if (!target || canonicals.length === 0) return;
  const profiles = canonicals.map((url) =>
    context.structures.usable(context.library.resolve('StructureDefinition', url, from)),
  );
  const roots = profiles.flatMap((profile) => profile?.root ?? []);
  if (roots.length > 0 && !failureAgainst(target, roots, context)) return;
  const missing = canonicals[profiles.indexOf(undefined)];
  if (missing !== undefined) return context.report('unchecked', value, message('profile-unavailable', { missing }));
  context.report(
    'warning',
    value,
    message('reference-target-profile', { found: written, expected: canonicals.map(unversioned).join(', ') }),
  );
};

/** What an item and its extensions ask of each answer. */
export const ANSWER_LIMITS: readonly Limit[] = [range, length, format, places, unit, attachment, reference];
