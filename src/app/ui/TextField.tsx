import type { ReactNode, Ref } from 'react';
import { Input, TextArea, TextField as AriaTextField, type TextFieldProps as AriaProps } from 'react-aria-components';
import { classNames } from './class-names.ts';
import styles from './Field.module.css';
import { FieldParts, type FieldProps } from './Field.tsx';

interface TextFieldProps extends FieldProps, Omit<AriaProps, 'className' | 'children'> {
  /** Makes it a text area of that height. */
  readonly rows?: number;
  readonly isMonospace?: boolean;
  readonly inputRef?: Ref<HTMLInputElement>;
}

export function TextField(props: TextFieldProps): ReactNode {
  const { label, description, error, placeholder, className, rows, isMonospace, inputRef, ...rest } = props;
  const control = { placeholder, className: classNames(styles.control, isMonospace && styles.mono) };
  return (
    <AriaTextField
      validationBehavior="aria"
      isInvalid={Boolean(error)}
      className={classNames(styles.field, className)}
      {...rest}
    >
      <FieldParts {...{ label, description, error }}>
        {rows ? <TextArea rows={rows} {...control} /> : <Input ref={inputRef} {...control} />}
      </FieldParts>
    </AriaTextField>
  );
}
