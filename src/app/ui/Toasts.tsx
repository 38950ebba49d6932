import { X } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { uiMessages } from '../../messages/ui.ts';
import { useMessages } from '../settings/language.ts';
import { useStore } from '../store.ts';
import { Button } from './Button.tsx';
import { classNames } from './class-names.ts';
import { dismissToast, toastStore, type Toast } from './toast.ts';
import styles from './Toasts.module.css';
import tones from './tone.module.css';
import { STATUS_ICONS } from './tone.ts';

const READING_MS = 5_000;
const DECIDING_MS = 12_000;

function ToastCard({ id, message, tone = 'info', action, isPersistent }: Toast): ReactNode {
  const { close } = useMessages(uiMessages);
  const [isAttended, setAttended] = useState(false);
  const stays = isPersistent || tone === 'danger' || isAttended;
  useEffect(() => {
    if (stays) return;
    const timer = setTimeout(() => dismissToast(id), action ? DECIDING_MS : READING_MS);
    return () => clearTimeout(timer);
  }, [id, action, stays]);

  const Icon = STATUS_ICONS[tone];
  return (
    <div
      className={classNames(styles.toast, tones[tone])}
      onPointerEnter={() => setAttended(true)}
      onPointerLeave={() => setAttended(false)}
      onFocus={() => setAttended(true)}
      onBlur={() => setAttended(false)}
    >
      <Icon aria-hidden size={16} className={styles.icon} />
      <span className={styles.message}>{message}</span>
      {action && (
        <Button
          size="sm"
          onPress={() => {
            dismissToast(id);
            action.onAction();
          }}
        >
          {action.label}
        </Button>
      )}
      <Button variant="ghost" size="sm" icon={X} aria-label={close} onPress={() => dismissToast(id)} />
    </div>
  );
}

export function Toasts(): ReactNode {
  const { notifications } = useMessages(uiMessages);
  const toasts = useStore(toastStore);
  return (
    // The data attribute keeps toasts usable while a dialog makes the rest of the page inert.
    <section
      aria-label={notifications}
      aria-live="polite"
      data-react-aria-top-layer
      className={`${styles.region} no-print`}
    >
      {toasts.map((shown) => (
        <ToastCard key={shown.id} {...shown} />
      ))}
    </section>
  );
}
