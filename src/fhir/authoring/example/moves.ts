import type { Field } from '../../elements/shape.ts';
import { isPrimitiveType } from '../../formats/primitive-types.ts';
import type { Issue } from '../../issue.ts';
import type { Json } from '../../json.ts';
import { isAbsoluteUri } from '../../packages/canonical.ts';
import {
  bindingOf,
  codesOf,
  extensionUrlOf,
  fieldWithRow,
  isQuantityShape,
  membershipOf,
  slicesOf,
} from '../field-rules.ts';
import { buildItem, type Request } from './builder.ts';
import type { Part } from './part.ts';
import { textMatching } from './primitives.ts';
import { isBareExtension, leadsToMustSupport, typesByPreference } from './selection.ts';

/** A change to try on an example. It returns the parts that it took out, or undefined if it does not apply. */
export type Move = () => readonly Part[] | undefined;

const OTHER_CHOICES = 4;

const hasCode = (part: Part | undefined): boolean =>
  part !== undefined && (part.type === 'Coding' || isQuantityShape(part.shape));

/** What an invariant mentions. */
interface Mentions {
  readonly names: ReadonlySet<string>;
  readonly texts: readonly string[];
  readonly numbers: readonly number[];
  readonly regexes: readonly string[];
}

function mentionsOf(expression: string): Mentions {
  const quoted = /'((?:\\.|[^\\'])*)'/g;
  const captured = (pattern: RegExp): string[] =>
    [...expression.matchAll(pattern)].map(([, text = '']) => text.replaceAll('\\\\', '\\'));
  const bare = expression.replace(quoted, '');
  return {
    names: new Set(bare.match(/[A-Za-z_]\w*/g)),
    texts: [...new Set(captured(quoted))],
    numbers: [...new Set(bare.match(/\b\d+(\.\d+)?\b/g))].map(Number),
    regexes: captured(/matches\w*\(\s*'((?:\\.|[^\\'])*)'/g),
  };
}

export const removal =
  (...parts: Part[]): Move =>
  () => {
    const removed = parts.filter((part) => {
      const { parent, isOptional } = part;
      if (parent && isOptional) parent.children = parent.children.filter((child) => child !== part);
      return isOptional;
    });
    return removed.length > 0 ? removed : undefined;
  };

const addition =
  (parent: Part, field: Field, request: Request, complete?: (item: Part) => void): Move =>
  () => {
    const hasRoom =
      parent.value === undefined && parent.all(field.stem).length < (parent.shape.field(field.stem)?.max ?? 0);
    const item = hasRoom && field.max > 0 ? buildItem(parent, field, request) : undefined;
    if (!item) return undefined;
    parent.add(item);
    complete?.(item);
    return [];
  };

const assignment =
  (part: Part, value: Json): Move =>
  () => {
    if (part.prescribed !== undefined || part.value === value) return undefined;
    part.value = value;
    return [];
  };

const rebuilding =
  (part: Part, request: Request): Move =>
  () => {
    const { parent, field, prescribed } = part;
    const item = parent && field && buildItem(parent, field, { type: part.type, prescribed, ...request });
    if (!item || (item.type === part.type && JSON.stringify(item.toJson()) === JSON.stringify(part.toJson())))
      return undefined;
    item.isDiscriminating = part.isDiscriminating;
    parent.children = parent.children.map((child) => (child === part ? item : child));
    return [];
  };

/** The same element with another type, or another code. */
function alternatives(part: Part, request: Request): Move[] {
  if (!part.field || part.prescribed !== undefined) return [];
  const binding = bindingOf(part.shape);
  const codes = binding ? codesOf(binding, { count: OTHER_CHOICES }).codes : [];
  const types = typesByPreference(part.field).filter((type) => type !== part.type);
  return [
    ...codes.map(({ code }) => rebuilding(part, { ...request, wishes: [code] })),
    ...types.slice(0, OTHER_CHOICES).map((type) => rebuilding(part, { ...request, type })),
  ];
}

function otherValues({ value }: Part, { texts, numbers, regexes }: Mentions): Json[] {
  if (typeof value === 'number') return numbers.flatMap((number) => [number, number + 1, number - 1]);
  if (typeof value !== 'string') return [!value];
  const ofLength = numbers.filter((length) => length < 100).map((length) => '0'.repeat(length));
  return [...regexes.flatMap((regex) => textMatching(regex) ?? []), ...texts, ...ofLength, `${value}-2`];
}

/** A code is never made up: it comes from a value set, or from the invariant together with its system. */
function changesOf(part: Part, mentions: Mentions, request: Request): Move[] {
  const { names, texts } = mentions;
  const binding = bindingOf(part.shape);
  const types = (part.field?.types ?? []).filter((type) => type !== part.type && names.has(type));
  const moves: Move[] = [];
  if (binding || hasCode(part)) {
    const codes = texts.filter((code) => !binding || membershipOf(binding, { code }).outcome === 'in');
    moves.push(...codes.map((code) => rebuilding(part, { ...request, wishes: [code] })));
  } else if (isPrimitiveType(part.type) && (typeof part.value === 'number' || !hasCode(part.parent))) {
    moves.push(...otherValues(part, mentions).map((value) => assignment(part, value)));
  }
  for (const system of part.type === 'Coding' ? texts.filter(isAbsoluteUri) : []) {
    const codes = texts.filter((text) => !isAbsoluteUri(text));
    moves.push(
      ...codes.map((code) => rebuilding(part, { ...request, prescribed: part.prescribed ?? { system, code } })),
    );
  }
  return [...moves, ...types.map((type) => rebuilding(part, { ...request, type }))];
}

/** Whatever might make an invariant hold: add, change or remove something that it mentions. */
function invariantMoves(context: Part, expression: string, asked: Request): Move[] {
  const mentions = mentionsOf(expression);
  const { names, texts } = mentions;
  const request = { ...asked, wishes: texts };
  const isMentioned = (field: Field): boolean =>
    field.baseTypes.includes('Extension') && texts.length > 0
      ? texts.includes(extensionUrlOf(field.shape('Extension')) ?? '')
      : names.has(field.stem);
  const scope = [context, ...(names.has('resource') ? context.ancestors.slice(-1) : [])];
  for (const part of scope)
    scope.push(...part.children.filter((child) => child.field && isMentioned(child.field) && !scope.includes(child)));
  const mentionedFields = (part: Part): Field[] =>
    part.shape.fields
      .flatMap((field) => [...slicesOf(field), field])
      .filter((field) => isMentioned(field) && !isBareExtension(field));
  const isAbsent = (part: Part, field: Field): boolean =>
    !part.all(field.stem).some((child) => field.sliceName === undefined || child.field?.sliceName === field.sliceName);
  const complete = (item: Part): void => {
    for (const field of mentionedFields(item))
      if (isAbsent(item, field) && field.sliceName === undefined && field.stem !== item.stem)
        addition(item, field, request)();
  };
  const additions = (absent: boolean): Move[] =>
    scope.flatMap((part) =>
      mentionedFields(part)
        .filter((field) => isAbsent(part, field) === absent)
        .flatMap((field) => [addition(part, field, request), addition(part, field, request, complete)]),
    );
  const changes = scope.flatMap((part) => changesOf(part, mentions, request));

  const isKept = ({ field }: Part): number => Number(field !== undefined && leadsToMustSupport(field));
  const removable = scope
    .filter((part) => part !== context && !context.ancestors.includes(part))
    .reverse()
    .sort((left, right) => isKept(left) - isKept(right));
  const leaves = removable.filter((part) => !part.children.some((child) => scope.includes(child)));
  return [
    ...additions(true),
    ...changes,
    ...[...leaves, ...removable.filter((part) => !leaves.includes(part))].map((part) => removal(part)),
    ...additions(false),
    ...leaves.map((kept) => removal(...leaves.filter((part) => part !== kept))),
    removal(...leaves),
    ...scope.flatMap((part) => alternatives(part, asked)),
  ];
}

/** The changes that might mend an error at a part, the least drastic first. */
export function movesFor({ params, remedy, source }: Issue, part: Part, request: Request): Move[] {
  if (typeof params.expression === 'string') return invariantMoves(part, params.expression, request);
  if (remedy?.kind === 'add') {
    const missing = fieldWithRow(part.shape, source?.elementId);
    return missing ? [addition(part, missing, request)] : [];
  }
  const remedies = remedy?.kind === 'set' && isPrimitiveType(part.type) ? [assignment(part, remedy.value)] : [];
  const holders = [part, ...part.ancestors].slice(0, 3).filter(({ shape }, level) => level === 0 || bindingOf(shape));
  // What cannot be left out may be at odds with a neighbour that can.
  const neighbours = part.isOptional ? [] : (part.parent?.children ?? []).filter(({ isOptional }) => isOptional);
  return [
    ...remedies,
    ...neighbours.map((neighbour) => removal(neighbour)),
    ...holders.flatMap((holder) => alternatives(holder, request)),
  ];
}
