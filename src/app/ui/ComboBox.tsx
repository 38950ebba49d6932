import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { ComboBox as AriaComboBox, Group, Input, type ComboBoxProps as AriaProps } from 'react-aria-components';
import { Button } from './Button.tsx';
import { classNames } from './class-names.ts';
import styles from './Field.module.css';
import { FieldParts, type FieldProps } from './Field.tsx';
import { OptionList, type Option } from './OptionList.tsx';
import { Popover } from './Popover.tsx';

/** Give `defaultItems` to have them filtered as the user types, or `items` and `onInputChange` to search yourself. */
interface ComboBoxProps extends FieldProps, Omit<AriaProps<Option>, 'className' | 'children'> {
  readonly emptyText?: string;
}

export function ComboBox(props: ComboBoxProps): ReactNode {
  const { label, description, error, placeholder, className, emptyText, ...rest } = props;
  return (
    <AriaComboBox
      allowsEmptyCollection
      validationBehavior="aria"
      isInvalid={Boolean(error)}
      className={classNames(styles.field, className)}
      {...rest}
    >
      <FieldParts {...{ label, description, error }}>
        <Group className={styles.group}>
          <Input placeholder={placeholder} className={styles.control} />
          <Button variant="ghost" size="sm" icon={ChevronDown} className={styles.trailing} />
        </Group>
      </FieldParts>
      <Popover>
        <OptionList emptyText={emptyText} />
      </Popover>
    </AriaComboBox>
  );
}
