import { queryOptions, type UnusedSkipTokenOptions } from '@tanstack/react-query';
import type { PackageIndex } from '../../fhir/packages/artefacts.ts';
import { engine } from '../engine/engine.ts';

export const packagesQuery = queryOptions({ queryKey: ['packages'], queryFn: () => engine.packages() });

export function packageIndexQuery(packageId: string): UnusedSkipTokenOptions<PackageIndex> {
  return { queryKey: ['package-index', packageId], queryFn: () => engine.packageIndex(packageId) };
}

export const guidesQuery = queryOptions({ queryKey: ['guides'], queryFn: () => engine.guides() });

export const inventoryQuery = queryOptions({ queryKey: ['inventory'], queryFn: () => engine.inventory() });
