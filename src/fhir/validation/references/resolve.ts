import type { InstanceNode } from '../../formats/node.ts';
import { memoisedOnNode } from '../../formats/node-memo.ts';
import { cached } from '../../memo.ts';
import { CORE_STRUCTURES, isAbsoluteUri } from '../../packages/canonical.ts';

const RESTFUL = /^((?:https?:\/\/.*\/)?)([A-Z][A-Za-z]+)\/([A-Za-z0-9.-]{1,64})(?:\/_history\/([A-Za-z0-9.-]{1,64}))?$/;
const NONE: readonly InstanceNode[] = [];

export interface RestfulUrl {
  /** With its final slash; empty for a relative URL. */
  readonly base: string;
  readonly type: string;
  readonly id: string;
  readonly version: string | undefined;
}

export function parseRestful(url: string): RestfulUrl | undefined {
  const [, base, type = '', id = '', version] = RESTFUL.exec(url) ?? [];
  return base === undefined ? undefined : { base, type, id, version };
}

interface ResourceIndex {
  readonly byFullUrl: Map<string, InstanceNode[]>;
  readonly byTypeAndId: Map<string, InstanceNode[]>;
}

const fullUrlOf = (holder: InstanceNode | undefined): string | undefined =>
  holder?.name === 'entry'
    ? holder.text('fullUrl')
    : holder?.extensions(`${CORE_STRUCTURES}parameters-fullUrl`)[0]?.text('value');

/** The resources of a Bundle or of Parameters, indexed once so that large ones stay linear. */
const indexOf = memoisedOnNode((container: InstanceNode): ResourceIndex => {
  const index: ResourceIndex = { byFullUrl: new Map(), byTypeAndId: new Map() };
  const holders = container.all(container.type === 'Bundle' ? 'entry' : 'parameter');
  for (const holder of holders) {
    const [resource, fullUrl] = [holder.child('resource'), fullUrlOf(holder)];
    holders.push(...holder.all('part'));
    if (!resource) continue;
    if (fullUrl !== undefined) cached(index.byFullUrl, fullUrl, () => []).push(resource);
    const id = resource.text('id');
    if (id !== undefined) cached(index.byTypeAndId, `${resource.type}/${id}`, () => []).push(resource);
  }
  return index;
});

export const containedById = memoisedOnNode(
  (resource: InstanceNode): ReadonlyMap<string | undefined, InstanceNode> =>
    new Map(
      resource
        .all('contained')
        .reverse()
        .map((contained) => [contained.text('id'), contained]),
    ),
);

/** The resources of a container that have the type and id of a URL, whatever their base. */
export const namesakesIn = (container: InstanceNode, { type, id }: RestfulUrl): readonly InstanceNode[] =>
  indexOf(container).byTypeAndId.get(`${type}/${id}`) ?? NONE;

function findIn(container: InstanceNode, url: string, sourceUrl: string | undefined): readonly InstanceNode[] {
  const { byFullUrl } = indexOf(container);
  const restful = parseRestful(url);
  if (!restful) return isAbsoluteUri(url) ? (byFullUrl.get(url) ?? NONE) : NONE;
  const { base, type, id, version } = restful;
  const sourceBase = base || (sourceUrl && parseRestful(sourceUrl)?.base);
  let found: readonly InstanceNode[] | undefined;
  if (sourceBase) found = byFullUrl.get(`${sourceBase}${type}/${id}`);
  // The specification gives no meaning to a relative reference from an entry with no RESTful URL; the reference
  // validator reads its id as a URN of the same kind.
  else if (sourceUrl?.startsWith('urn:'))
    found = byFullUrl.get(sourceUrl.slice(0, sourceUrl.lastIndexOf(':') + 1) + id);
  else if (sourceUrl === undefined) found = namesakesIn(container, restful);
  else found = byFullUrl.get(`${type}/${id}`);
  return (
    (version === undefined
      ? found
      : found?.filter((resource) => resource.child('meta')?.text('versionId') === version)) ?? NONE
  );
}

/** The Bundle or Parameters that directly holds a node's resource, and the entry or parameter that does. */
export function containerOf(node: InstanceNode): { container: InstanceNode; holder: InstanceNode } | undefined {
  const holder = node.rootResource.parent;
  const container = holder?.resource;
  return holder && (container?.type === 'Bundle' || container?.type === 'Parameters')
    ? { container, holder }
    : undefined;
}

/** Every resource of the instance that a URL, written at `from`, leads to. Several means that it is ambiguous. */
export function targetsOf(url: string, from: InstanceNode): readonly InstanceNode[] {
  const hash = url.indexOf('#');
  if (hash >= 0) {
    const id = url.slice(hash + 1);
    // A bare `#` is how a contained resource names its container.
    if (url === '#' && from.resource === from.rootResource) return NONE;
    const hosts = hash === 0 ? [from.rootResource] : targetsOf(url.slice(0, hash), from);
    return hosts.flatMap((host) => (id === '' ? host : (containedById(host).get(id) ?? [])));
  }
  const own = from.resource.type === 'Parameters' ? findIn(from.resource, url, undefined) : NONE;
  if (own.length > 0) return own;
  for (let place = containerOf(from); place; place = containerOf(place.container)) {
    const found = findIn(place.container, url, fullUrlOf(place.holder));
    if (found.length > 0) return found;
  }
  return NONE;
}

/** The resource that a Reference, or a URI, leads to within the instance. */
export function resolveReference(node: InstanceNode): InstanceNode | undefined {
  const url = node.value ?? node.text('reference');
  return url === undefined ? undefined : targetsOf(url, node).find(({ isFaulty }) => !isFaulty);
}
