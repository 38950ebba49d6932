import type { LucideIcon } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import { classNames } from './class-names.ts';
import styles from './SegmentedControl.module.css';

interface SegmentedControlProps<Id extends string> {
  readonly label: string;
  readonly options: readonly { readonly id: Id; readonly label: ReactNode; readonly icon?: LucideIcon }[];
  readonly value: Id | undefined;
  readonly onChange: (id: Id) => void;
  readonly className?: string;
}

/** One choice among a few. Native radio buttons bring the keyboard behaviour at no weight. */
export function SegmentedControl<Id extends string>(props: SegmentedControlProps<Id>): ReactNode {
  const name = useId();
  return (
    <div role="radiogroup" aria-label={props.label} className={classNames(styles.control, props.className)}>
      {props.options.map(({ id, label, icon: Icon }) => (
        <label key={id} className={styles.segment}>
          <input type="radio" name={name} checked={id === props.value} onChange={() => props.onChange(id)} />
          {Icon && <Icon aria-hidden size={14} />}
          {label}
        </label>
      ))}
    </div>
  );
}
