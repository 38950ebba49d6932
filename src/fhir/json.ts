export type Json = string | number | boolean | null | Json[] | JsonRecord;
export interface JsonRecord {
  [key: string]: Json | undefined;
}

/** The keys and indexes that lead from the root of a JSON document to a value. */
export type JsonPointer = readonly (string | number)[];

export function isRecord(value: unknown): value is JsonRecord {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function asList<Item>(value: Item | Item[] | undefined): Item[] {
  if (value === undefined) return [];
  return Array.isArray(value) ? value : [value];
}

export const capitalised = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

/** A value of a choice property: `fixedCode: 'x'` is `{ key: 'fixedCode', suffix: 'Code', value: 'x' }`. */
export interface ChoiceValue {
  readonly key: string;
  readonly suffix: string;
  readonly value: Json;
}

export function isChoiceKey(key: string, stem: string): boolean {
  const next = key.charAt(stem.length);
  return next >= 'A' && next <= 'Z' && key.startsWith(stem);
}

export function choiceOf(holder: object | undefined, stem: string): ChoiceValue | undefined {
  if (!isRecord(holder)) return undefined;
  for (const key in holder) {
    const value = isChoiceKey(key, stem) ? holder[key] : undefined;
    if (value !== undefined) return { key, suffix: key.slice(stem.length), value };
  }
  return undefined;
}
