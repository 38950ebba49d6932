import type { Library } from '../../packages/library.ts';
import type { PackageInfo } from '../../packages/package.ts';
import { EngineError, type Message } from '../../issue.ts';
import { settle } from '../../pending.ts';
import type { Expansion } from '../expansion.ts';
import { terminologyOf, type ExpandOptions } from '../terminology.ts';
import { isUnclosed } from '../value-set.ts';
import type { TerminologyServer, ValueSetReference } from './client.ts';

/** A value set as a server is told of it. A partial definition is left out: it would give false answers. */
export function referenceTo(canonical: string, library: Library, from?: PackageInfo): ValueSetReference {
  const resource = library.resolve('ValueSet', canonical, from)?.resource;
  if (!resource?.compose || isUnclosed(resource) || isUnclosed(resource.compose)) return { canonical };
  return { canonical, definition: { resourceType: 'ValueSet', status: 'active', compose: resource.compose } };
}

/** The local expansion if it is complete; otherwise the server's, or the local one and why the server's is lacking. */
export async function expandWithServer(
  valueSet: string,
  options: ExpandOptions,
  library: Library,
  server: TerminologyServer,
): Promise<Expansion & { readonly failure?: Message }> {
  const local = await settle(() => terminologyOf(library).expand(valueSet, options));
  const isLocalMatter = local.missing.every(({ code }) => code === 'code-system-unlistable');
  if (isLocalMatter || valueSet.startsWith('#')) return local;
  try {
    return await server.expand(await settle(() => referenceTo(valueSet, library, options.from)), options);
  } catch (error) {
    if (error instanceof EngineError) return { ...local, failure: error.problem };
    throw error;
  }
}
