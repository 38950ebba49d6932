import { EngineError, message } from '../../issue.ts';
import type { Library } from '../../packages/library.ts';
import { snapshotsOf } from '../../snapshot/snapshots.ts';
import { locate } from '../header.ts';
import type { Address, LinkType } from '../links.ts';

/** A definition as indented JSON. A structure with no differential keeps its snapshot. */
export function definitionJson(library: Library, type: LinkType, address: Address, hasSnapshot: boolean): string {
  const located = locate(library, type, address);
  if (!located) throw new EngineError(message('profile-not-found', { profile: address.id }));
  const { resource } = located;
  if (resource.resourceType !== 'StructureDefinition' || !resource.differential)
    return JSON.stringify(resource, null, 2);
  const { differential, snapshot: _, ...header } = resource;
  const snapshot = hasSnapshot ? { element: snapshotsOf(library).elementsOf({ ...located, resource }) } : undefined;
  return JSON.stringify({ ...header, snapshot, differential }, null, 2);
}
