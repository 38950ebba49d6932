import { ChevronRight } from 'lucide-react';
import { memo, useId, type Dispatch, type ReactNode, type SetStateAction } from 'react';
import type { FormItem } from '../../fhir/authoring/form/model.ts';
import { formMessages } from '../../messages/form.ts';
import { useMessages } from '../settings/language.ts';
import { Badge } from '../ui/Badge.tsx';
import { AddField } from './AddField.tsx';
import { ItemControl } from './controls/ItemControl.tsx';
import { ChoicePicker } from './controls/TypePickers.tsx';
import { FieldLabel, type FieldLabelProps } from './FieldLabel.tsx';
import { FieldView } from './FieldView.tsx';
import { useSession } from './form-session.ts';
import styles from './form.module.css';
import { hasRoomForWord, Issues } from './Issues.tsx';
import { ItemMenu } from './ItemMenu.tsx';

interface ItemViewProps extends FieldLabelProps {
  readonly item: FormItem;
  /** The ids of the field's help and issues start with it. */
  readonly fieldId: string;
  readonly help: string | undefined;
  readonly hasHeading: boolean;
  readonly isLacking: boolean;
  readonly canMoveUp: boolean;
  readonly canMoveDown: boolean;
  readonly setExplained: Dispatch<SetStateAction<boolean>>;
}

export function Fields({ item, label }: { readonly item: FormItem; readonly label?: string }): ReactNode {
  return (
    <>
      {item.fields?.map((field) => (
        <FieldView key={field.key} field={field} />
      ))}
      <AddField itemKey={item.subject} label={label} suggestions={item.suggestions} />
    </>
  );
}

function Heading({ item, label, help, hasHeading, isRequired, isMustSupport }: ItemViewProps): ReactNode {
  const session = useSession();
  const messages = useMessages(formMessages);
  const isOpen = item.fields !== undefined;
  return (
    <button
      type="button"
      aria-expanded={isOpen}
      disabled={!item.hasDetails}
      className={styles.heading}
      onClick={() => session.dispatch({ kind: 'open', key: item.subject, isOpen: !isOpen })}
    >
      <ChevronRight aria-hidden size={14} />
      {hasHeading ? <FieldLabel {...{ label, isRequired, isMustSupport }} /> : messages.details}{' '}
      {item.isResource && <Badge tone="accent">{item.type}</Badge>}{' '}
      <span className={item.summary ? styles.summary : styles.help}>{item.summary || (hasHeading && help)}</span>{' '}
      {item.hiddenErrors > 0 && <Badge tone="danger">{messages.errors(item.hiddenErrors)}</Badge>}
    </button>
  );
}

export const ItemView = memo(function ItemView(props: ItemViewProps): ReactNode {
  const { item, fieldId, label, isRequired, isLacking, canMoveUp, canMoveDown, setExplained } = props;
  const { control, issues } = item;
  const issuesId = useId();
  const aria = {
    'aria-label': label,
    'aria-describedby': `${issuesId} ${fieldId}-issues ${fieldId}-help`,
    'aria-required': isRequired,
    'aria-invalid': isLacking || issues.some(({ severity }) => severity === 'error'),
  };
  // A group's come and go as its fields are filled in: below them, they move nothing that is being typed in.
  const messages = <Issues id={issuesId} issues={issues} canInset={hasRoomForWord(item)} />;
  return (
    <div
      data-key={item.key}
      role={control ? undefined : 'group'}
      aria-label={control ? undefined : label}
      className={styles.item}
    >
      <div className={styles.line}>
        {item.types && <ChoicePicker item={item} aria={aria} />}
        <div data-control className={styles.control}>
          {control ? <ItemControl key={item.type} item={item} control={control} aria={aria} /> : <Heading {...props} />}
        </div>
        <ItemMenu {...{ item, label, canMoveUp, canMoveDown }} onAbout={() => setExplained((shown) => !shown)} />
      </div>
      {control && messages}
      {item.fields && (
        <div className={styles.fields}>
          <Fields item={item} label={label} />
        </div>
      )}
      {!control && messages}
    </div>
  );
});
