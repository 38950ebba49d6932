import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Select as AriaSelect, SelectValue } from 'react-aria-components';
import { uiMessages } from '../../messages/ui.ts';
import { useMessages } from '../settings/language.ts';
import { classNames } from './class-names.ts';
import styles from './Field.module.css';
import { FieldParts, type FieldProps } from './Field.tsx';
import { OptionList, type Option } from './OptionList.tsx';
import { Popover } from './Popover.tsx';

interface SelectProps<Id extends string> extends FieldProps {
  readonly options: readonly Option<Id>[];
  readonly value: Id | undefined;
  readonly onChange: (id: Id) => void;
  readonly id?: string;
  readonly isDisabled?: boolean;
  readonly 'aria-label'?: string;
  readonly 'aria-labelledby'?: string;
  readonly 'aria-describedby'?: string;
}

export function Select<Id extends string>(props: SelectProps<Id>): ReactNode {
  const { label, description, error, placeholder, className, options, value, onChange, ...rest } = props;
  const { choose } = useMessages(uiMessages);
  return (
    <AriaSelect
      validationBehavior="aria"
      isInvalid={Boolean(error)}
      placeholder={placeholder ?? choose}
      value={value ?? null}
      onChange={(key) => {
        const chosen = options.find(({ id }) => id === key);
        if (chosen) onChange(chosen.id);
      }}
      className={classNames(styles.field, className)}
      {...rest}
    >
      <FieldParts {...{ label, description, error }}>
        <Button className={classNames(styles.control, styles.trigger)}>
          <SelectValue className={styles.value}>
            {({ isPlaceholder, selectedText, defaultChildren }) => (isPlaceholder ? defaultChildren : selectedText)}
          </SelectValue>
          <ChevronDown aria-hidden size={14} />
        </Button>
      </FieldParts>
      <Popover>
        <OptionList options={options} />
      </Popover>
    </AriaSelect>
  );
}
