import type { Field } from '../../elements/shape.ts';
import type { InstanceNode } from '../../formats/node.ts';
import { isPrimitiveType } from '../../formats/primitive-types.ts';
import { message } from '../../issue.ts';
import type { ValidationResult } from '../../validation/validate.ts';
import type { JsonEdit } from '../edits/edit-json.ts';
import { buildItem, type Request } from '../example/builder.ts';
import { Part } from '../example/part.ts';
import { typesByPreference } from '../example/selection.ts';
import { bindingOf, codesOf, slicesOf } from '../field-rules.ts';
import type { Fix } from './fix.ts';

const MAX_CHOICES = 12;

/** Whether the profile sets every value of it. */
const isSet = (part: Part): boolean =>
  part
    .subtree()
    .every(
      ({ value, prescribed, type }) => prescribed !== undefined || (value === undefined && !isPrimitiveType(type)),
    );

/** After the items of its own slice and of earlier ones, in case the slices are ordered. */
function indexFor(field: Field, node: InstanceNode, analysis: ValidationResult): number | undefined {
  const list = analysis.shapeAt(node)?.field(field.stem);
  const names = (list ? slicesOf(list) : []).map(({ sliceName }) => sliceName);
  const rank = names.indexOf(field.sliceName);
  const isOrdered = field.elements.some(
    ({ definition: { slicing } }) => slicing?.ordered || slicing?.rules === 'openAtEnd',
  );
  if (rank < 0 || !isOrdered) return undefined;
  return (
    node.all(field.stem).findLastIndex((item) => names.slice(0, rank + 1).includes(analysis.fieldAt(item)?.sliceName)) +
    1
  );
}

/** Adds an element: with its set value, with each code of a short list, or with a sample of each type. */
export function additions(field: Field, node: InstanceNode, analysis: ValidationResult, language = 'en'): Fix[] {
  const shape = analysis.shapeAt(node);
  if (!shape) return [];
  const parent = new Part(shape, analysis.fieldAt(node));
  // Stand-ins for the items that are there, so that a new one is numbered after them.
  parent.children = node.all(field.stem).map(() => new Part(shape, field, parent));
  const types = typesByPreference(field).slice(0, MAX_CHOICES);
  const build = (request: Partial<Request>): Part | undefined =>
    buildItem(parent, field, { depth: 'required', language, wishes: [], ...request });
  const editFor = (item: Part): JsonEdit[] => {
    const [pointer, value] = [[...node.childPointer, item.name], item.toJson()];
    return [
      field.repeats
        ? { kind: 'append', pointer, value, index: indexFor(field, node, analysis) }
        : { kind: 'set', pointer, value },
    ];
  };
  return types.flatMap((type): Fix[] => {
    const item = build({ type });
    if (!item) return [];
    const name = field.repeats && field.sliceName ? `${item.name}:${field.sliceName}` : item.name;
    if (isSet(item))
      return [{ title: message('fix-add', { name }), action: editFor(item), isCertain: types.length === 1 }];
    const binding = types.length === 1 ? bindingOf(item.shape) : undefined;
    const codes =
      binding && binding.strength !== 'example' ? codesOf(binding, { language, count: MAX_CHOICES }).codes : [];
    if (codes.length === 0)
      return [{ title: message('fix-add-sample', { name }), action: editFor(item), isCertain: false }];
    return codes.flatMap(({ code, display }) => {
      const coded = build({ type, wishes: [code] });
      const title = message('fix-add-code', { name, code: codeLabel(code, display) });
      return coded ? [{ title, action: editFor(coded), isCertain: false }] : [];
    });
  });
}

export const codeLabel = (code: string, display: string | undefined): string =>
  display && display.toLowerCase() !== code.toLowerCase() ? `${code} (${display})` : code;
