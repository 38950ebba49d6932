import { ArrowDown, ArrowUp, Braces, CircleSlash, Ellipsis, Info, ListTree, PenLine, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { FormItem } from '../../fhir/authoring/form/model.ts';
import { formMessages } from '../../messages/form.ts';
import { useMessages } from '../settings/language.ts';
import { Button } from '../ui/Button.tsx';
import { Menu, MenuItem, MenuSeparator } from '../ui/Menu.tsx';
import { useSession } from './form-session.ts';
import styles from './form.module.css';

export interface ItemMenuProps {
  readonly item: FormItem;
  readonly label: string;
  readonly canMoveUp: boolean;
  readonly canMoveDown: boolean;
  readonly onAbout: () => void;
}

/** Rendered only while the menu is open. */
function Entries({ item, canMoveUp, canMoveDown, onAbout }: ItemMenuProps): ReactNode {
  const session = useSession();
  const messages = useMessages(formMessages);
  const { key, subject, control } = item;
  const isAbsent = control?.kind === 'absent';
  return (
    <>
      {canMoveUp && (
        <MenuItem icon={ArrowUp} onAction={() => session.dispatch({ kind: 'move', key, by: -1 })}>
          {messages.moveUp}
        </MenuItem>
      )}
      {canMoveDown && (
        <MenuItem icon={ArrowDown} onAction={() => session.dispatch({ kind: 'move', key, by: 1 })}>
          {messages.moveDown}
        </MenuItem>
      )}
      {control && item.hasDetails && (
        <MenuItem
          icon={ListTree}
          onAction={() => session.dispatch({ kind: 'open', key: subject, isOpen: !item.fields })}
        >
          {item.fields ? messages.hideDetails : messages.showDetails}
        </MenuItem>
      )}
      {(item.canBeAbsent || isAbsent) && (
        <MenuItem
          icon={isAbsent ? PenLine : CircleSlash}
          onAction={() => session.dispatch({ kind: 'absent', key: subject, isAbsent: !isAbsent })}
        >
          {isAbsent ? messages.giveValue : messages.sayAbsent}
        </MenuItem>
      )}
      {item.isWritten && (
        <MenuItem icon={Braces} onAction={() => void session.showInText(key)}>
          {messages.showInText}
        </MenuItem>
      )}
      <MenuItem icon={Info} onAction={onAbout}>
        {messages.about}
      </MenuItem>
      {item.canRemove && <MenuSeparator />}
      {item.canRemove && (
        <MenuItem isDanger icon={Trash2} onAction={() => session.dispatch({ kind: 'remove', key })}>
          {messages.remove}
        </MenuItem>
      )}
    </>
  );
}

export function ItemMenu(props: ItemMenuProps): ReactNode {
  const { actionsFor } = useMessages(formMessages);
  return (
    <Menu
      trigger={
        <Button
          variant="ghost"
          size="sm"
          icon={Ellipsis}
          aria-label={actionsFor(props.label)}
          className={styles.menu}
        />
      }
    >
      <Entries {...props} />
    </Menu>
  );
}
