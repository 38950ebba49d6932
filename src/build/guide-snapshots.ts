import { BundledDefinitions } from '../fhir/packages/bundled.ts';
import type { ChunkManifest } from '../fhir/packages/chunks.ts';
import { Library } from '../fhir/packages/library.ts';
import { snapshotsOf } from '../fhir/snapshot/snapshots.ts';
import { chunkFiles } from './chunk-files.ts';
import type { SourcePackage } from './sources.ts';

/** Generates the guides' snapshots ahead of time, so that a profile's first table needs none of its ancestors. */
export function addSnapshots(packages: readonly SourcePackage[], manifest: ChunkManifest): void {
  const files = chunkFiles(packages, manifest);
  const snapshots = snapshotsOf(
    new Library(new BundledDefinitions(manifest, (path) => JSON.stringify(files.get(path)))),
  );
  const generated = packages.flatMap(({ info, resources }) =>
    resources
      .filter((resource) => resource.resourceType === 'StructureDefinition')
      .filter(() => info.origin === 'restated')
      .map((resource) => ({ resource, element: snapshots.generate({ resource, package: info }).elements })),
  );
  for (const { resource, element } of generated) resource.snapshot = { element };
}
