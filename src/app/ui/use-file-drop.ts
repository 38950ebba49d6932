import { useState, type DOMAttributes, type DragEvent } from 'react';
import { droppedFiles, type PickedFile } from './dropped-files.ts';
import { toast } from './toast.ts';

interface FileDrop {
  readonly isOver: boolean;
  readonly dropProps: Pick<DOMAttributes<HTMLElement>, 'onDragOver' | 'onDragLeave' | 'onDrop'>;
}

function claimFiles(event: DragEvent): boolean {
  if (!event.dataTransfer.types.includes('Files') || event.defaultPrevented) return false;
  event.preventDefault();
  return true;
}

/** Makes any element take dropped files and folders. Of nested targets, the innermost gets them. */
export function useFileDrop(onFiles: (files: PickedFile[]) => void): FileDrop {
  const [isOver, setOver] = useState(false);
  return {
    isOver,
    dropProps: {
      onDragOver: (event) => setOver(claimFiles(event)),
      onDragLeave: ({ currentTarget, relatedTarget }) => {
        if (!(relatedTarget instanceof Node && currentTarget.contains(relatedTarget))) setOver(false);
      },
      onDrop: (event) => {
        setOver(false);
        if (!claimFiles(event)) return;
        droppedFiles(event.dataTransfer).then(onFiles, (error: unknown) => toast(String(error), { tone: 'danger' }));
      },
    },
  };
}
