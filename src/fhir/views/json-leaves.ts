import { isRecord, type Json } from '../json.ts';

/** The primitives inside a value, each with its path. A list of one needs no index. */
export function leavesOf(json: Json | undefined, path = ''): (readonly [path: string, text: string])[] {
  if (Array.isArray(json)) return json.flatMap((item, at) => leavesOf(item, json.length > 1 ? `${path}[${at}]` : path));
  if (!isRecord(json)) return [[path, String(json)]];
  return Object.entries(json).flatMap(([key, inner]) => leavesOf(inner, path ? `${path}.${key}` : key));
}
