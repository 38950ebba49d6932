import {
  Box,
  Boxes,
  Braces,
  FileCode,
  FileText,
  Layers2,
  ListChecks,
  Puzzle,
  Shapes,
  Tags,
  type LucideIcon,
} from 'lucide-react';
import type { ArtefactKind } from '../../fhir/packages/artefacts.ts';

export type ItemKind = ArtefactKind | 'example';

/** In the order in which a guide lists them. */
export const ITEM_KINDS: readonly ItemKind[] = [
  'resource',
  'data-type',
  'resource-profile',
  'data-type-profile',
  'logical-model',
  'extension',
  'value-set',
  'code-system',
  'example',
  'other',
];

export const KIND_ICONS: Readonly<Record<ItemKind, LucideIcon>> = {
  resource: Box,
  'data-type': Braces,
  'resource-profile': Layers2,
  'data-type-profile': Shapes,
  'logical-model': Boxes,
  extension: Puzzle,
  'value-set': ListChecks,
  'code-system': Tags,
  example: FileCode,
  other: FileText,
};
