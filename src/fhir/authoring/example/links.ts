import type { Structure } from '../../elements/structure.ts';
import { isResourceShape, targetsOf } from '../field-rules.ts';
import type { Part } from './part.ts';
import { exampleUuid } from './primitives.ts';

const USUAL_TARGETS: readonly [stems: RegExp, types: string[]][] = [
  [/^(subject|patient|for|beneficiary|subscriber)$/, ['Patient']],
  [
    /^(individual|author|recorder|asserter|performer|requester|generalPractitioner)$/,
    ['Practitioner', 'PractitionerRole'],
  ],
];
const MAX_TARGETS = 60;

/** The kind of resource that a reference most plausibly points at. */
export function targetOf(part: Part): Structure | undefined {
  const targets = targetsOf(part.shape);
  const usual = USUAL_TARGETS.find(([stems]) => stems.test(part.stem))?.[1] ?? [];
  return usual.flatMap((name) => targets.filter(({ type }) => type === name))[0] ?? targets[0];
}

/** Makes the `contained` resource or the `entry` that holds a resource of that kind. */
export type TargetMaker = (
  holder: Part,
  stem: 'contained' | 'entry',
  target: Structure | undefined,
) => Part | undefined;

const resourceIn = (host: Part): Part | undefined => (isResourceShape(host.shape) ? host : host.child('resource'));

function setChild(part: Part | undefined, stem: string, value: string): void {
  const child = part?.child(stem);
  if (child && child.prescribed === undefined) child.value = value;
}

function suits(host: Part, reference: Part): boolean {
  const resource = resourceIn(host);
  const targets = targetsOf(reference.shape);
  if (!resource || reference.ancestors.includes(resource)) return false;
  if (targets.length === 0) return true;
  // What a slice is told by must be the very kind that it names first.
  const accepted = reference.needsTarget ? targets.slice(0, 1) : targets;
  return accepted.some(({ url }) =>
    resource.shape.elements.some(({ parent, structure }) => !parent && structure.isA(url)),
  );
}

/**
 * Points references at resources that are there, where they must be: in a bundle, all of them; elsewhere, those by
 * whose target a slice is told. The resources that this takes are added as entries, or contained. Repeatable.
 */
export function linkReferences(root: Part, make: TargetMaker): void {
  const isBundle = root.type === 'Bundle';
  const stem = isBundle ? 'entry' : 'contained';
  root.children = root.children.filter(({ referrer }) => !referrer);
  const queue = root.subtree();
  for (const part of queue) {
    if (part.type !== 'Reference' || !part.child('reference') || !(isBundle || part.needsTarget)) continue;
    let host = root.all(stem).find((candidate) => suits(candidate, part));
    if (!host && root.all(stem).length < MAX_TARGETS) {
      host = part.target ??= make(root, stem, targetOf(part));
      if (!host) continue;
      host.referrer = part;
      root.add(host);
      queue.push(...host.subtree());
    }
    const serial = host ? root.all(stem).indexOf(host) + 1 : 0;
    if (host) setChild(part, 'reference', isBundle ? exampleUuid(serial) : `#example-${serial}`);
  }
  for (const [index, host] of root.all(stem).entries()) {
    setChild(host, 'fullUrl', exampleUuid(index + 1));
    const [resource, request, id] = [resourceIn(host), host.child('request'), `example-${index + 1}`];
    setChild(resource, 'id', id);
    if (isBundle && resource)
      setChild(request, 'url', request?.child('method')?.value === 'POST' ? resource.type : `${resource.type}/${id}`);
  }
}
