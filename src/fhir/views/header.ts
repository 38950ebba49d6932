import { EngineError } from '../issue.ts';
import { artefactOf, type ArtefactKind } from '../packages/artefacts.ts';
import { isAbsoluteUri, splitCanonical, versioned } from '../packages/canonical.ts';
import { extensionOf } from '../packages/extensions.ts';
import type { Library } from '../packages/library.ts';
import type { Located, PackageInfo, ResourceOf } from '../packages/package.ts';
import { locatedLink, supplierOf, titleOf, type Address, type Link, type LinkType, type Supplier } from './links.ts';
import { proseOf, type Prose } from '../elements/prose.ts';

/** What the page of any definition starts with. */
export interface Header {
  /** Names this very version, whatever the address that found it. */
  readonly address: Address;
  readonly kind: ArtefactKind;
  readonly id: string;
  readonly url: string;
  readonly version?: string;
  readonly name: string;
  readonly title: Prose;
  readonly status?: string;
  readonly isExperimental: boolean;
  readonly standardsStatus?: string;
  readonly maturity?: number;
  readonly date?: string;
  readonly publisher?: string;
  readonly description?: Prose;
  readonly purpose?: Prose;
  readonly copyright?: Prose;
  readonly package: PackageInfo;
  /** The dependencies of its package that are not loaded. */
  readonly missingPackages: readonly string[];
  readonly otherVersions: readonly Link[];
}

/** An address that names nothing, with the package that would supply it if a guide says so. */
export interface Absent {
  readonly absent: Supplier;
  /** The definitions that share the id or name, when that is why it names none. */
  readonly homonyms: readonly Link[];
}

export function headerOf(library: Library, { resource, package: from }: Located<ResourceOf<LinkType>>): Header {
  const artefact = artefactOf(resource);
  const { kind, id, url, version, name } = artefact;
  return {
    address: { id: versioned(resource), packageId: from.id },
    ...{ kind, id, url, version, name },
    title: titleOf(artefact),
    status: resource.status,
    isExperimental: resource.experimental === true,
    standardsStatus: extensionOf(resource, 'structuredefinition-standards-status')?.valueCode,
    maturity: extensionOf(resource, 'structuredefinition-fmm')?.valueInteger,
    date: resource.date?.slice(0, 10),
    publisher: resource.publisher ?? from.calque?.publisher,
    description: proseOf(resource.description, resource._description),
    purpose: proseOf(resource.purpose, resource._purpose),
    copyright: proseOf(resource.copyright, resource._copyright),
    package: from,
    missingPackages: library.missingDependencies(from),
    otherVersions: library
      .versions(resource.resourceType, url)
      .filter((other) => other.package.id !== from.id && library.package(other.package.id) === other.package)
      .map((other) => locatedLink(resource.resourceType, other)),
  };
}

/** The definition at an address. As everywhere in the engine, another version stands in for one that is not loaded. */
export function locate<Type extends LinkType>(
  library: Library,
  type: Type,
  { id, packageId }: Address,
): Located<ResourceOf<Type>> | undefined {
  const from = library.package(packageId);
  if (isAbsoluteUri(splitCanonical(id).url)) return library.resolve(type, id, from);
  try {
    return library.find(type, id, from);
  } catch (error) {
    if (error instanceof EngineError && error.problem.code === 'profile-ambiguous') return undefined;
    throw error;
  }
}

export function absentAt(library: Library, type: LinkType, { id, packageId }: Address): Absent {
  const from = library.package(packageId);
  const named = library.urlsNamed(type, id).flatMap((url) => library.resolve(type, url) ?? []);
  return {
    absent: supplierOf(library, id, from) ?? { package: from ? undefined : packageId },
    homonyms: named.map((located) => locatedLink(type, located)),
  };
}
