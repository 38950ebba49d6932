import { PackagePlus } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { packageMessages } from '../../messages/packages.ts';
import { engine } from '../engine/engine.ts';
import { useMessages } from '../settings/language.ts';
import type { PickedFile } from '../ui/dropped-files.ts';
import { DropZone } from '../ui/DropZone.tsx';

export function PackageDropZone({ onFiles }: { readonly onFiles: (files: PickedFile[]) => void }): ReactNode {
  const messages = useMessages(packageMessages);
  // A failure shows later, if an import is tried.
  useEffect(() => void engine.prepareImport().catch(() => undefined), []);
  return (
    <DropZone
      title={messages.dropTitle}
      description={messages.dropHelp}
      icon={PackagePlus}
      allowsMultiple
      allowsFolder
      onFiles={onFiles}
    />
  );
}
