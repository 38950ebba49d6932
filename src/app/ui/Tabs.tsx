import type { LucideIcon } from 'lucide-react';
import { useId, type KeyboardEvent, type ReactNode } from 'react';
import { classNames } from './class-names.ts';
import styles from './Tabs.module.css';

export interface TabItem<Id extends string> {
  readonly id: Id;
  readonly label: ReactNode;
  readonly icon?: LucideIcon;
  readonly count?: number;
}

interface TabsProps<Id extends string> {
  readonly label: string;
  readonly tabs: readonly TabItem<Id>[];
  readonly value: Id;
  readonly onChange: (id: Id) => void;
  /** Shown at the end of the tab bar. */
  readonly actions?: ReactNode;
  readonly className?: string;
  readonly panelClassName?: string;
  /** The content of the selected tab. */
  readonly children: ReactNode;
}

/** Not React Aria's, whose panel forces a layout at each change of its content: at each key, in the editor. */
export function Tabs<Id extends string>(props: TabsProps<Id>): ReactNode {
  const { label, tabs, value, onChange, actions, className, panelClassName, children } = props;
  const panelId = useId();
  const tabId = (id: Id): string => `${panelId}-${id}`;
  const choose = (id: Id): void => {
    if (id !== value) onChange(id);
  };
  const onKeyDown = (event: KeyboardEvent, at: number): void => {
    const targets: Record<string, number> = { ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1 };
    const target = event.altKey ? undefined : targets[event.key];
    const next = target === undefined ? undefined : tabs.at(target);
    if (!next) return;
    event.preventDefault();
    document.getElementById(tabId(next.id))?.focus();
    choose(next.id);
  };
  return (
    <div className={classNames(styles.tabs, className)}>
      <div className={styles.bar}>
        <div role="tablist" aria-label={label} className={styles.list}>
          {tabs.map(({ id, label, icon: Icon, count }, at) => (
            <button
              key={id}
              id={tabId(id)}
              type="button"
              role="tab"
              aria-selected={id === value}
              aria-controls={id === value ? panelId : undefined}
              tabIndex={id === value ? 0 : -1}
              className={styles.tab}
              onClick={() => choose(id)}
              onKeyDown={(event) => onKeyDown(event, at)}
            >
              {Icon && <Icon aria-hidden size={14} />}
              {label}
              {count !== undefined && <span className={styles.count}>{count}</span>}
            </button>
          ))}
        </div>
        {actions}
      </div>
      <div
        key={value}
        id={panelId}
        role="tabpanel"
        aria-labelledby={tabId(value)}
        tabIndex={0}
        className={classNames(styles.panel, panelClassName)}
      >
        {children}
      </div>
    </div>
  );
}
