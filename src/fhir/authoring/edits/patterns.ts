import { isRecord, type Json, type JsonRecord } from '../../json.ts';
import { rawNumberText } from './layout.ts';

const plain = (value: Json | undefined): Json | undefined => {
  const written = rawNumberText(value);
  return written === undefined ? value : Number(written);
};

/** Whether a value holds all that a pattern does. */
export function meetsPattern(value: Json | undefined, pattern: Json | undefined): boolean {
  const [found, wanted] = [plain(value), plain(pattern)];
  if (Array.isArray(wanted))
    return Array.isArray(found) && wanted.every((item) => found.some((own) => meetsPattern(own, item)));
  if (!isRecord(wanted)) return wanted === undefined || found === wanted;
  return isRecord(found) && Object.keys(wanted).every((key) => meetsPattern(found[key], wanted[key]));
}

/** Whether one value can meet both patterns. Two lists always can: by holding the items of both. */
export function areCompatible(left: Json | undefined, right: Json | undefined): boolean {
  const [one, other] = [plain(left), plain(right)];
  if (one === undefined || other === undefined || (Array.isArray(one) && Array.isArray(other))) return true;
  if (!isRecord(one) || !isRecord(other)) return one === other;
  return Object.keys(one).every((key) => areCompatible(one[key], other[key]));
}

/** The smallest value that meets both patterns; where they disagree, the second wins. */
export function mergePatterns(left: Json | undefined, right: Json): Json {
  if (Array.isArray(left) && Array.isArray(right)) {
    const items = [...left];
    for (const item of right) {
      const position = items.findIndex((own) => areCompatible(own, item));
      if (position < 0) items.push(item);
      else items[position] = mergePatterns(items[position], item);
    }
    return items;
  }
  if (!isRecord(left) || !isRecord(right)) return right;
  const merged: JsonRecord = { ...left };
  for (const [key, value] of Object.entries(right))
    if (value !== undefined) merged[key] = mergePatterns(left[key], value);
  return merged;
}
