import { Search, X } from 'lucide-react';
import type { ReactNode, Ref } from 'react';
import { Input, SearchField as AriaSearchField, type SearchFieldProps as AriaProps } from 'react-aria-components';
import { Button } from './Button.tsx';
import { classNames } from './class-names.ts';
import styles from './Field.module.css';

interface SearchFieldProps extends Omit<AriaProps, 'className' | 'children'> {
  /** The accessible name, and the placeholder unless one is given. */
  readonly label: string;
  readonly placeholder?: string;
  readonly className?: string;
  readonly inputRef?: Ref<HTMLInputElement>;
}

export function SearchField({ label, placeholder = label, className, inputRef, ...rest }: SearchFieldProps): ReactNode {
  return (
    <AriaSearchField aria-label={label} className={classNames(styles.field, className)} {...rest}>
      <div className={styles.group}>
        <Search aria-hidden size={15} className={styles.leading} />
        <Input ref={inputRef} placeholder={placeholder} spellCheck={false} className={styles.control} />
        <Button variant="ghost" size="sm" icon={X} className={styles.trailing} />
      </div>
    </AriaSearchField>
  );
}
