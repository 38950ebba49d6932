import { capitalised } from '../json.ts';
import { onDemand } from '../pending.ts';

const TAG =
  /^([a-z]{2,3})((?:-[a-z]{3}){0,3})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?((?:-(?:[a-z\d]{5,8}|\d[a-z\d]{3}))*)(?:-[a-wyz\d](?:-[a-z\d]{2,8})+)*(?:-x(?:-[a-z\d]{1,8})+)?$/;
const PRIVATE_TAG = /^x(-[a-z\d]{1,8})+$/;
const PRIVATE_SUBTAG = { language: /^q[a-t][a-z]$/, script: /^qa[ab][a-z]$/, region: /^(q[m-z]|x[a-z])$/ };
/** Most instances use one of these, and need not load the registry. */
const EVERYDAY_TAG = /^(en|fr)(-(US|GB|FR|CA|BE|CH|AU))?$/;

const subtagsOf = async (file: Promise<{ default: object }>): Promise<Set<string>> =>
  new Set(Object.keys((await file).default));

const registry = onDemand(async () => {
  const [language, script, region, variant, grandfathered] = await Promise.all([
    subtagsOf(import('language-subtag-registry/data/json/language.json')),
    subtagsOf(import('language-subtag-registry/data/json/script.json')),
    subtagsOf(import('language-subtag-registry/data/json/region.json')),
    subtagsOf(import('language-subtag-registry/data/json/variant.json')),
    subtagsOf(import('language-subtag-registry/data/json/grandfathered.json')),
  ]);
  return { language, script, region, variant, grandfathered };
});

/** The tag in its conventional case, if it is well formed and IANA's registry has its subtags. */
export function canonicalLanguageTag(tag: string): string | undefined {
  if (EVERYDAY_TAG.test(tag)) return tag;
  const lower = tag.toLowerCase();
  const known = registry();
  if (PRIVATE_TAG.test(lower) || known.grandfathered.has(lower)) return tag;
  const [, language, extended = '', script, region, variants = ''] = TAG.exec(lower) ?? [];
  const isKnown = (kind: keyof typeof PRIVATE_SUBTAG, subtag: string | undefined): boolean =>
    subtag === undefined || known[kind].has(subtag) || PRIVATE_SUBTAG[kind].test(subtag);
  const parts = (subtags: string): string[] => subtags.split('-').slice(1);
  const isValid =
    language !== undefined &&
    [language, ...parts(extended)].every((subtag) => isKnown('language', subtag)) &&
    isKnown('script', script) &&
    isKnown('region', region) &&
    parts(variants).every((variant) => known.variant.has(variant));
  if (!isValid) return undefined;
  const head = [language + extended, script && capitalised(script), region?.toUpperCase()].filter(Boolean).join('-');
  return head + lower.slice(head.length);
}

export const commonLanguages = (): string[] => [...registry().language].filter((subtag) => subtag.length === 2);
