import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { ListBox, ListBoxItem, Text } from 'react-aria-components';
import { uiMessages } from '../../messages/ui.ts';
import { useMessages } from '../settings/language.ts';
import styles from './Popover.module.css';

export interface Option<Id extends string = string> {
  readonly id: Id;
  readonly label: string;
  readonly description?: string;
}

interface OptionListProps {
  /** Left out inside a combo box, which supplies the options that match. */
  readonly options?: readonly Option[];
  readonly emptyText?: string;
}

export function OptionList({ options, emptyText }: OptionListProps): ReactNode {
  const { noMatch } = useMessages(uiMessages);
  return (
    <ListBox<Option>
      items={options}
      className={styles.list}
      renderEmptyState={() => <div className={styles.empty}>{emptyText ?? noMatch}</div>}
    >
      {({ label, description }) => (
        <ListBoxItem textValue={label} className={styles.item}>
          <span className={styles.text}>
            <Text slot="label">{label}</Text>
            {description && (
              <Text slot="description" className={styles.detail}>
                {description}
              </Text>
            )}
          </span>
          <Check aria-hidden size={14} className={styles.check} />
        </ListBoxItem>
      )}
    </ListBox>
  );
}
