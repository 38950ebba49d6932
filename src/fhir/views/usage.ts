import { cached } from '../memo.ts';
import type { ExampleSummary } from '../packages/artefacts.ts';
import { unversioned } from '../packages/canonical.ts';
import type { Library } from '../packages/library.ts';
import type { Located, ResourceOf } from '../packages/package.ts';
import { locate } from './header.ts';
import { listedFrom, listedLink, type Address, type Link, type LinkType, type Listed } from './links.ts';

/** Where a definition is used, in its own package and in the loaded guides. */
export interface Usage {
  readonly derived: readonly Link[];
  readonly usedBy: readonly Link[];
  readonly examples: readonly (ExampleSummary & { readonly packageId: string })[];
}

function examplesOf(library: Library, located: Located<ResourceOf<LinkType>>, urls: Set<string>): Usage['examples'] {
  const { resource, package: from } = located;
  if (resource.resourceType !== 'StructureDefinition') return [];
  const { url, id, type, kind, derivation } = resource;
  const isExample = ({ profiles, resourceType, path }: ExampleSummary): boolean => {
    if (profiles.some((profile) => urls.has(unversioned(profile)))) return true;
    // An instance of a logical model cannot name it: its file does.
    if (kind === 'logical') return path.slice(path.lastIndexOf('/') + 1).startsWith(`${id}-`);
    if (type === 'Extension') return derivation === 'constraint' && isMentioned(path);
    return derivation !== 'constraint' && resourceType === type;
  };
  const isMentioned = (path: string): boolean =>
    from.origin !== 'standard' && (library.example(from.id, path)?.text.includes(`"${url}"`) ?? false);
  return library
    .index(from.id)
    .examples.filter(isExample)
    .map((example) => ({ ...example, packageId: from.id }));
}

export function usageAt(library: Library, type: LinkType, address: Address): Usage {
  const located = locate(library, type, address);
  if (!located) return { derived: [], usedBy: [], examples: [] };
  const { url = '' } = located.resource;
  // Of several versions of a profile, the first stands for all: that of the same package, if there is one.
  const byUrl = new Map<string, Listed>();
  for (const listed of listedFrom(library, located.package)) cached(byUrl, listed.artefact.url, () => listed);
  const others = [...byUrl.values()].filter(({ artefact }) => artefact.url !== url);
  const childrenOf = (parent: string): Listed[] =>
    others.filter(({ artefact }) => unversioned(artefact.baseDefinition ?? '') === parent);
  // An instance of a derived profile is an example of its ancestors too.
  const family = new Set([url]);
  for (const member of family) for (const { artefact } of childrenOf(member)) family.add(artefact.url);
  const linkTo = (listed: Listed): Link => listedLink('StructureDefinition', listed);
  return {
    derived: childrenOf(url).map(linkTo),
    usedBy: others.filter(({ artefact }) => artefact.uses?.includes(url)).map(linkTo),
    examples: examplesOf(library, located, family),
  };
}
