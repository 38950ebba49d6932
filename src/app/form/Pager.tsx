import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { FormField } from '../../fhir/authoring/form/model.ts';
import { PAGE_SIZE } from '../../fhir/authoring/form/view.ts';
import { formMessages } from '../../messages/form.ts';
import { useMessages } from '../settings/language.ts';
import { Badge } from '../ui/Badge.tsx';
import { IconButton } from '../ui/IconButton.tsx';
import { useSession } from './form-session.ts';
import styles from './form.module.css';

export function Pager({ field }: { readonly field: FormField }): ReactNode {
  const session = useSession();
  const messages = useMessages(formMessages);
  const { key, offset, items, total, errorsOnOtherPages } = field;
  const [current, last] = [offset / PAGE_SIZE, Math.ceil(total / PAGE_SIZE) - 1];
  // At either end the buttons stay enabled: a disabled one would drop the focus.
  const button = (icon: LucideIcon, label: string, page: number): ReactNode => (
    <IconButton size="sm" icon={icon} label={label} onPress={() => session.dispatch({ kind: 'page', key, page })} />
  );
  return (
    <div className={styles.pager}>
      {button(ChevronFirst, messages.firstPage, 0)}
      {button(ChevronLeft, messages.previousPage, Math.max(current - 1, 0))}
      <span aria-live="polite">{messages.range(offset + 1, offset + items.length, total)}</span>
      {button(ChevronRight, messages.nextPage, Math.min(current + 1, last))}
      {button(ChevronLast, messages.lastPage, last)}
      {errorsOnOtherPages > 0 && <Badge tone="danger">{messages.errorsElsewhere(errorsOnOtherPages)}</Badge>}
    </div>
  );
}
