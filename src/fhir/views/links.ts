import { cached, memoised } from '../memo.ts';
import { artefactOf, type Artefact } from '../packages/artefacts.ts';
import { CORE_STRUCTURES, lastSegment, unversioned } from '../packages/canonical.ts';
import type { Library } from '../packages/library.ts';
import { CORE_PACKAGE, type CanonicalResource, type Located, type PackageInfo } from '../packages/package.ts';
import { mapTogether } from '../pending.ts';
import { proseOf, type Prose } from '../elements/prose.ts';

export type LinkType = 'StructureDefinition' | 'ValueSet' | 'CodeSystem';

/** Names a definition as an address does: by id, name or canonical URL, seen from a package. */
export interface Address {
  readonly id: string;
  readonly packageId?: string;
}

export interface Link extends Address {
  readonly type: LinkType;
  readonly canonical: string;
  readonly title: Prose;
  readonly name: string;
  /** Set when the target is not loaded, with what the guide knows of it. */
  readonly missing?: Supplier;
}

export interface Supplier {
  readonly type?: string;
  readonly package?: string;
}

export type Linker = (type: LinkType, canonical: string) => Link;

export interface Listed {
  readonly artefact: Artefact;
  readonly packageId: string;
}

const listings = memoised((library: Library) => {
  const guides = library.packages.filter(({ origin }) => origin !== 'standard');
  return new Map(mapTogether(guides, ({ id }) => [id, library.index(id).artefacts]));
});

/** The artefacts of one package, then those of every guide. */
export function listedFrom(library: Library, from: PackageInfo | undefined): Listed[] {
  const own = from ? [[from.id, library.index(from.id).artefacts] as const] : [];
  return [...new Map([...own, ...listings(library)])].flatMap(([packageId, artefacts]) =>
    artefacts.map((artefact) => ({ artefact, packageId })),
  );
}

const directories = memoised((library: Library) =>
  memoised((from: PackageInfo) => {
    const byUrl = new Map<string, Listed[]>();
    // Core's index outweighs any table, and its URLs end with their names.
    for (const listed of listedFrom(library, from.name === CORE_PACKAGE ? undefined : from))
      cached(byUrl, listed.artefact.url, () => []).push(listed);
    return byUrl;
  }),
);

/** What the indexes know of a canonical, without loading it. */
export const listingsOf = (library: Library, from: PackageInfo, canonical: string): readonly Listed[] =>
  directories(library)(from).get(unversioned(canonical)) ?? [];

export function supplierOf(library: Library, canonical: string, from?: PackageInfo): Supplier | undefined {
  const url = unversioned(canonical);
  return [from, ...library.packages].map((info) => info?.calque?.suppliers?.[url]).find(Boolean);
}

export const titleOf = ({ title, name }: Artefact): Prose =>
  title.fr === undefined ? (proseOf(title.en) ?? { en: name }) : title;

export function listedLink(type: LinkType, { artefact, packageId }: Listed): Link {
  return {
    type,
    canonical: artefact.url,
    id: artefact.id || artefact.url,
    packageId,
    title: titleOf(artefact),
    name: artefact.name,
  };
}

export const locatedLink = (type: LinkType, { resource, package: { id } }: Located<CanonicalResource>): Link =>
  listedLink(type, { artefact: artefactOf(resource), packageId: id });

function coreTypeLink({ bundled }: Library, canonical: string): Link | undefined {
  const name = lastSegment(canonical);
  const isType = bundled.dataTypes.has(name) || bundled.resourceTypes.has(name) || /^(Domain)?Resource$/.test(name);
  if (!isType || unversioned(canonical) !== CORE_STRUCTURES + name) return undefined;
  return { type: 'StructureDefinition', canonical, id: name, name, title: { en: name, fr: name } };
}

const unknownLink = (type: LinkType, canonical: string, from: PackageInfo, missing?: Supplier): Link => {
  const name = lastSegment(canonical);
  return { type, canonical, id: canonical, packageId: from.id, name, title: { en: name, fr: name }, missing };
};

/** Links from the guides' indexes alone, so that a table waits for none of the definitions that it mentions. */
export function quickLinker(library: Library, from: PackageInfo): Linker {
  return (type, canonical) => {
    const core = coreTypeLink(library, canonical);
    if (core) return core;
    const [first, second] = listingsOf(library, from, canonical);
    if (first) {
      const link = { ...listedLink(type, first), canonical };
      // Among several versions, the library chooses when the link is followed.
      return second ? { ...link, id: canonical, packageId: from.id } : link;
    }
    const mayBeStandard = type !== 'StructureDefinition' || canonical.startsWith('http://hl7.org/fhir/');
    return unknownLink(type, canonical, from, supplierOf(library, canonical, from) ?? (mayBeStandard ? undefined : {}));
  };
}

/** Links that load their target, for its exact version and title. */
export function exactLinker(library: Library, from: PackageInfo): Linker {
  return (type, canonical) => {
    const core = coreTypeLink(library, canonical);
    if (core) return core;
    const found = library.resolve(type, canonical, from);
    if (found) return { ...locatedLink(type, found), canonical };
    return unknownLink(type, canonical, from, supplierOf(library, canonical, from) ?? {});
  };
}
