import { Upload, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { FileTrigger } from 'react-aria-components';
import { uiMessages } from '../../messages/ui.ts';
import { useMessages } from '../settings/language.ts';
import { Button } from './Button.tsx';
import { classNames } from './class-names.ts';
import { pickedFiles, type PickedFile } from './dropped-files.ts';
import styles from './DropZone.module.css';
import { useFileDrop } from './use-file-drop.ts';

interface DropZoneProps {
  readonly title: string;
  readonly description?: ReactNode;
  readonly icon?: LucideIcon;
  /** Narrows the file picker only: any file can be dropped. */
  readonly accept?: readonly string[];
  readonly allowsMultiple?: boolean;
  readonly allowsFolder?: boolean;
  readonly onFiles: (files: PickedFile[]) => void;
  readonly className?: string;
  /** More buttons, after those that pick files. */
  readonly children?: ReactNode;
}

export function DropZone(props: DropZoneProps): ReactNode {
  const { title, description, icon: Icon = Upload, accept, allowsMultiple, allowsFolder, onFiles } = props;
  const messages = useMessages(uiMessages);
  const { isOver, dropProps } = useFileDrop(onFiles);
  const onSelect = (files: FileList | null): void => {
    if (files?.length) onFiles(pickedFiles(files));
  };
  return (
    <div
      role="group"
      aria-label={title}
      className={classNames(styles.zone, isOver && styles.over, props.className)}
      {...dropProps}
    >
      <Icon aria-hidden size={20} className={styles.icon} />
      <strong>{title}</strong>
      {description && <p className={styles.description}>{description}</p>}
      <div className={styles.buttons}>
        <FileTrigger acceptedFileTypes={accept} allowsMultiple={allowsMultiple} onSelect={onSelect}>
          <Button>{messages.chooseFile}</Button>
        </FileTrigger>
        {allowsFolder && (
          <FileTrigger acceptDirectory onSelect={onSelect}>
            <Button>{messages.chooseFolder}</Button>
          </FileTrigger>
        )}
        {props.children}
      </div>
    </div>
  );
}
