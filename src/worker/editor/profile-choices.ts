import { listedStructures } from '../../fhir/authoring/listed-structures.ts';
import type { LocalisedText } from '../../fhir/issue.ts';
import { memoised } from '../../fhir/memo.ts';
import type { Library } from '../../fhir/packages/library.ts';
import { haystack, matchScore, termsOf } from '../search/text-match.ts';
import type { ProfileChoice } from './instance.ts';

export interface ListedProfile extends Required<ProfileChoice> {
  readonly name: string;
  readonly title: LocalisedText;
  readonly type?: string;
}

const MAX_FOUND = 60;

/** Whole resources come before the pieces that they are made of. */
const candidatesOf = memoised((library: Library) =>
  listedStructures(library)
    .filter(({ artefact: { abstract, kind, name } }) => !abstract && !(kind === 'data-type' && /^[a-z]/.test(name)))
    .map(({ artefact: { url, name, title, type, kind, id }, info }) => ({
      profile: { url, name, title, type, packageId: info.id },
      text: haystack([name, id, title.en, title.fr], [type, info.id, url]),
      bonus: (kind.startsWith('resource') ? 2 : 0) + (info.origin === 'standard' ? 0 : 2.5),
    })),
);

/** What an instance can be made of, the best match first. May throw `Pending`. */
export function findProfiles(query: string, library: Library): ListedProfile[] {
  const terms = termsOf(query);
  return candidatesOf(library)
    .map((candidate) => ({ ...candidate, score: terms.length > 0 ? matchScore(candidate.text, terms) : 1 }))
    .filter(({ score }) => score > 0)
    .sort((left, right) => right.score + right.bonus - left.score - left.bonus)
    .slice(0, MAX_FOUND)
    .map(({ profile }) => profile);
}
