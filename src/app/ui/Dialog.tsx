import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { uiMessages } from '../../messages/ui.ts';
import { useMessages } from '../settings/language.ts';
import { Button } from './Button.tsx';
import { classNames } from './class-names.ts';
import styles from './Dialog.module.css';

interface DialogProps {
  readonly title: string;
  /** Open by default, so that a dialog can simply be mounted when it is needed. */
  readonly isOpen?: boolean;
  readonly onClose: () => void;
  readonly isWide?: boolean;
  /** The footer's buttons, the main one last. */
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

export function Dialog({ title, isOpen = true, onClose, isWide, actions, children }: DialogProps): ReactNode {
  const { close } = useMessages(uiMessages);
  return (
    <ModalOverlay isDismissable isOpen={isOpen} onOpenChange={onClose} className={styles.backdrop}>
      <Modal className={classNames(styles.modal, isWide && styles.wide)}>
        <AriaDialog className={styles.dialog}>
          <div className={styles.header}>
            <Heading slot="title">{title}</Heading>
            <Button variant="ghost" icon={X} aria-label={close} onPress={onClose} />
          </div>
          <div className={styles.body}>{children}</div>
          {actions && <div className={styles.footer}>{actions}</div>}
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}
