import type { ReactNode } from 'react';
import { classNames } from './class-names.ts';
import type { PickedFile } from './dropped-files.ts';
import styles from './Page.module.css';
import { useFileDrop } from './use-file-drop.ts';
import { usePageTitle } from './use-page-title.ts';

interface PageProps {
  readonly title: string;
  readonly description?: ReactNode;
  /** Above the title: a way back, for instance. */
  readonly eyebrow?: ReactNode;
  readonly actions?: ReactNode;
  readonly width?: 'narrow' | 'medium' | 'wide';
  /** Takes files dropped anywhere on the page. */
  readonly onFiles?: (files: PickedFile[]) => void;
  readonly children?: ReactNode;
}

/** A centred, scrolling page with its heading. Pages made of panes fill the shell with `height: 100%` instead. */
export function Page({
  title,
  description,
  eyebrow,
  actions,
  width = 'medium',
  onFiles,
  children,
}: PageProps): ReactNode {
  usePageTitle(title);
  const { isOver, dropProps } = useFileDrop((files) => onFiles?.(files));
  return (
    <div className={classNames(styles.page, styles[width], isOver && styles.over)} {...(onFiles && dropProps)}>
      <div className={styles.header}>
        <div className={styles.heading}>
          {eyebrow}
          <h1>{title}</h1>
          {description && <div className={styles.description}>{description}</div>}
        </div>
        {actions && <div className={styles.actions}>{actions}</div>}
      </div>
      {children}
    </div>
  );
}
