import { convert } from '../../elements/convert.ts';
import { readBound } from '../../elements/instance.ts';
import { formatOf } from '../../formats/decode.ts';
import { readInstance } from '../../formats/read.ts';
import { EngineError, message } from '../../issue.ts';
import type { JsonRecord } from '../../json.ts';
import type { Library } from '../../packages/library.ts';
import { descendantsOf } from '../context.ts';
import { editJson, type JsonEdit } from '../edits/edit-json.ts';
import { JsonDocument } from '../edits/json-document.ts';
import { printJson, valueOfSyntax } from '../edits/layout.ts';

export interface LinkedDraft {
  /** For messages. */
  readonly name: string;
  /** JSON or XML. */
  readonly text: string;
  /** Makes the entry's `fullUrl`. Other drafts refer to it as `urn:uuid:` and this, or by its type and id. */
  readonly uuid: string;
}

export interface Transaction {
  /** The Bundle, as JSON. */
  readonly text: string;
  /** The uuids of the drafts that it holds, in its order. */
  readonly included: readonly string[];
  /** The references that name no draft, and that the server must know. */
  readonly unresolved: readonly string[];
}

const fullUrlOf = ({ uuid }: LinkedDraft): string => `urn:uuid:${uuid}`;

function addressesOf(draft: LinkedDraft): string[] {
  const { root } = readInstance(draft.text);
  const id = root?.text('id');
  return root?.resourceType && id ? [fullUrlOf(draft), `${root.resourceType}/${id}`] : [fullUrlOf(draft)];
}

function jsonOf({ name, text }: LinkedDraft, library: Library): string {
  try {
    return formatOf(text) === 'xml' ? convert(text, 'json', library) : new JsonDocument(text).text;
  } catch (error) {
    throw error instanceof EngineError
      ? new EngineError(message('export-unreadable', { name, reason: error.problem }))
      : error;
  }
}

/**
 * A transaction that creates a draft and every draft that its references lead to. Of `others` that have the same type
 * and id, the first is meant. Throws an `EngineError` if one is not a readable resource. May throw `Pending`.
 */
export function toTransaction(first: LinkedDraft, others: readonly LinkedDraft[], library: Library): Transaction {
  const candidates = [first, ...others.filter(({ uuid }) => uuid !== first.uuid)].map((draft) => ({
    draft,
    addresses: addressesOf(draft),
  }));
  const included = new Set([first]);
  const unresolved = new Set<string>();
  const entry: JsonRecord[] = [];
  for (const draft of included) {
    const json = jsonOf(draft, library);
    const { root } = readBound(json, library);
    const type = root?.resourceType ?? '';
    if (!root || !library.bundled.resourceTypes.has(type))
      throw new EngineError(message('export-not-a-resource', { name: draft.name }));
    // The references inside a bundle are its own business.
    const references =
      type === 'Bundle'
        ? []
        : descendantsOf(root).filter(({ name, parent }) => name === 'reference' && parent?.type === 'Reference');
    const edits = references.flatMap(({ value, pointer }): JsonEdit[] => {
      if (!value || value.startsWith('#')) return [];
      const named = candidates.filter(({ addresses }) => addresses.includes(value)).map((candidate) => candidate.draft);
      const target = named.find((other) => other !== draft) ?? named[0];
      if (target) included.add(target);
      else unresolved.add(value);
      return target ? [{ kind: 'set', pointer, value: fullUrlOf(target) }] : [];
    });
    const resource = valueOfSyntax(new JsonDocument(editJson(json, edits)).root);
    entry.push({ fullUrl: fullUrlOf(draft), resource, request: { method: 'POST', url: type } });
  }
  const text = `${printJson({ resourceType: 'Bundle', type: 'transaction', entry })}\n`;
  return { text, included: [...included].map(({ uuid }) => uuid), unresolved: [...unresolved] };
}
