import { shapeOf } from '../../elements/shape.ts';
import type { Structure } from '../../elements/structure.ts';
import { parseJson, type JsonSyntax } from '../../formats/json-parser.ts';
import { EngineError, message, type Issue, type Message, type Severity } from '../../issue.ts';
import { validate } from '../../validation/validate.ts';
import { syntaxAt } from '../edits/json-document.ts';
import { printJson } from '../edits/layout.ts';
import { mergePatterns } from '../edits/patterns.ts';
import { blankInstance, headerOf } from '../seed.ts';
import { buildItem, fillPart, type Request } from './builder.ts';
import { linkReferences, type TargetMaker } from './links.ts';
import { Part } from './part.ts';
import { repair } from './repair.ts';
import type { Depth } from './selection.ts';

export type Fill = 'blank' | Depth;

export interface ExampleOptions {
  /** `required` by default. */
  readonly fill?: Fill;
  /** Of the sample texts and the displays; English by default. */
  readonly language?: string;
}

export interface Example {
  /** JSON. The same for the same profile, options and packages. */
  readonly text: string;
  /** An `error` could not be mended; a `warning` marks a placeholder; an `information` names what was left out. */
  readonly notes: readonly Issue[];
}

const targetMaker =
  (request: Request): TargetMaker =>
  (holder, stem, target) => {
    const wanted = { ...request, type: target?.type, profile: target?.root };
    const field = holder.shape.field(stem);
    if (!field || stem === 'contained') return field && buildItem(holder, field, wanted);
    const entry = buildItem(holder, field, request);
    const inner = entry?.shape.field('resource');
    const resource = entry && inner && buildItem(entry, inner, wanted);
    if (!resource) return undefined;
    entry.children = entry.children.filter((child) => child.stem !== 'resource');
    entry.add(resource);
    return entry;
  };

function notesOf(part: Part, root: JsonSyntax | undefined): Issue[] {
  const note = (severity: Severity, what: Message): Issue => {
    const { pointer, path, field } = part;
    const { start = 0, end = 0 } = syntaxAt(root, pointer) ?? {};
    const steps = pointer.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`));
    const location = [path.split('.', 1), ...steps].join('');
    const range = { start, end: severity === 'warning' ? end : start + 1 };
    return { ...what, severity, location, pointer, range, source: field?.element.source };
  };
  const { placeholder, omissions, path } = part;
  const marks = placeholder
    ? [note('warning', message('example-placeholder', { element: path, reason: placeholder }))]
    : [];
  return [...marks, ...omissions.map((omission) => note('information', omission))];
}

/**
 * An instance of a profile, extension, data type or logical model: built to satisfy the definitions, then validated
 * and mended. Throws an `EngineError` for what can have no instance. May throw `Pending`.
 */
export function generateExample(structure: Structure, options: ExampleOptions = {}): Example {
  const { fill = 'required', language = 'en' } = options;
  const { library, name, type } = structure;
  const { kind } = structure.definition;
  if (kind === 'primitive-type' || (kind === 'resource' && !library.bundled.resourceTypes.has(type)))
    throw new EngineError(message('example-impossible', { profile: name }));
  if (fill === 'blank') return { text: `${printJson(blankInstance(structure))}\n`, notes: [] };

  const root = new Part(shapeOf(structure));
  fillPart(root, { depth: fill, language, wishes: [] });
  const minimal: Request = { depth: 'required', language, wishes: [] };
  const { resourceType } = headerOf(structure);
  let last: Example | undefined;
  const check = (): Example => {
    linkReferences(root, targetMaker(minimal));
    const text = `${printJson(mergePatterns({ resourceType }, root.toJson()))}\n`;
    if (text === last?.text) return last;
    const { issues } = validate(text, library, { profiles: [structure], language });
    return (last = { text, notes: issues.filter(({ severity }) => severity === 'error') });
  };
  repair(root, minimal, () => check().notes);
  const { text, notes: errors } = check();
  const syntax = parseJson(text).root;
  return { text, notes: [...errors, ...root.subtree().flatMap((part) => notesOf(part, syntax))] };
}
