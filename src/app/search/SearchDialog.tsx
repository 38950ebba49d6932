import { useState, type ReactNode } from 'react';
import { Dialog, Modal, ModalOverlay } from 'react-aria-components';
import { searchMessages } from '../../messages/search.ts';
import { useMessages } from '../settings/language.ts';
import { classNames } from '../ui/class-names.ts';
import dialog from '../ui/Dialog.module.css';
import styles from './SearchBox.module.css';
import { SearchBox } from './SearchBox.tsx';

export function SearchDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const messages = useMessages(searchMessages);
  const [query, setQuery] = useState('');
  return (
    <ModalOverlay isOpen isDismissable onOpenChange={onClose} className={dialog.backdrop}>
      <Modal className={classNames(dialog.modal, dialog.wide)}>
        <Dialog aria-label={messages.label} className={classNames(dialog.dialog, styles.dialog)}>
          <SearchBox query={query} onChange={setQuery} onDone={onClose}>
            <p className={styles.hint}>{messages.hint}</p>
          </SearchBox>
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
