import { Plus } from 'lucide-react';
import { memo, useId, useState, type ReactNode } from 'react';
import type { FormField } from '../../fhir/authoring/form/model.ts';
import { formMessages } from '../../messages/form.ts';
import { useLanguage, useMessages } from '../settings/language.ts';
import { FieldLabel } from './FieldLabel.tsx';
import { useSession } from './form-session.ts';
import styles from './form.module.css';
import { hasRoomForWord, Issues } from './Issues.tsx';
import { ItemView } from './ItemView.tsx';
import { typeLabel, wordingOf } from './labels.ts';
import { Pager } from './Pager.tsx';

function About({ field }: { readonly field: FormField }): ReactNode {
  const language = useLanguage();
  const messages = useMessages(formMessages);
  const type = field.items[0]?.type;
  const facts = [type && typeLabel(type, language), field.cardinality, field.isMustSupport && messages.mustSupport];
  return (
    <div role="note" className={styles.about}>
      {[...new Set([field.short, field.definition])].map((text) => text && <p key={text}>{text}</p>)}
      <p>
        <code>{field.elementId}</code> · {facts.filter(Boolean).join(' · ')}
      </p>
    </div>
  );
}

/** A field and its values. Controls stand beside its label; a group carries the label itself, as its heading. */
export const FieldView = memo(function FieldView({ field }: { readonly field: FormField }): ReactNode {
  const session = useSession();
  const messages = useMessages(formMessages);
  const { label, help } = wordingOf(field, useLanguage());
  const id = useId();
  const [isExplained, setExplained] = useState(false);
  const { key, items, offset, total, isRequired, isMustSupport } = field;
  const isStacked = items.some((item) => !item.control && !item.types);
  const isLastBlank = offset + items.length === total && items.at(-1)?.isWritten === false;
  return (
    <div data-key={key} className={isStacked ? styles.stack : styles.row}>
      {!isStacked && (
        <div className={styles.caption} title={[...new Set([help, field.definition])].join('\n').trim()}>
          <FieldLabel {...{ label, isRequired, isMustSupport }} />
          {help && (
            <span id={`${id}-help`} className={styles.help}>
              {help}
            </span>
          )}
        </div>
      )}
      <div className={styles.values}>
        {total > items.length && <Pager field={field} />}
        {items.map((item, index) => (
          <ItemView
            key={item.key}
            item={item}
            fieldId={id}
            label={total > 1 ? `${label} ${offset + index + 1}` : label}
            help={help}
            hasHeading={isStacked}
            isRequired={isRequired && offset + index === 0}
            isMustSupport={isMustSupport}
            isLacking={field.issues.length > 0}
            canMoveUp={offset + index > 0}
            canMoveDown={offset + index < total - 1}
            setExplained={setExplained}
          />
        ))}
        {field.canAdd && !isLastBlank && (
          <button
            type="button"
            aria-label={messages.add(label)}
            className={styles.add}
            onClick={() => session.dispatch({ kind: 'add', key })}
          >
            <Plus aria-hidden size={14} />
            {isStacked ? messages.add(label) : messages.addFirst}
          </button>
        )}
        <Issues canInset={items.every(hasRoomForWord)} id={`${id}-issues`} issues={field.issues} />
        {isExplained && <About field={field} />}
      </div>
    </div>
  );
});
