import { Dices } from 'lucide-react';
import type { ChangeEvent, ReactNode } from 'react';
import { jsonKindOf } from '../../../fhir/formats/primitive-types.ts';
import { formMessages } from '../../../messages/form.ts';
import { newDraftId } from '../../drafts/draft.ts';
import { useLanguage, useMessages } from '../../settings/language.ts';
import { classNames } from '../../ui/class-names.ts';
import fields from '../../ui/Field.module.css';
import { IconButton } from '../../ui/IconButton.tsx';
import { narrativeNotation, NUMBER, PLAIN, TIME, type Notation } from '../notation.ts';
import { useTyped } from '../use-typed.ts';
import type { ControlAria } from './control-props.ts';
import styles from './controls.module.css';
import { offersUuid } from './uuid.ts';

interface TextControlProps {
  readonly itemKey: string;
  readonly type: string;
  readonly value: string;
  readonly aria: ControlAria;
}

function notationOf(type: string, value: string): Notation {
  if (jsonKindOf(type) === 'number') return NUMBER;
  return type === 'time' ? TIME : type === 'xhtml' ? narrativeNotation(value) : PLAIN;
}

const PLACEHOLDERS: Readonly<Record<string, string | undefined>> = {
  time: '14:30',
  url: 'https://…',
  canonical: 'https://…',
  uri: 'https://… | urn:…',
  oid: 'urn:oid:…',
  uuid: 'urn:uuid:…',
};

export function TextControl({ itemKey, type, value, aria }: TextControlProps): ReactNode {
  const language = useLanguage();
  const messages = useMessages(formMessages);
  const notation = notationOf(type, value);
  const { shown, isTyped, onChange, onBlur } = useTyped(itemKey, notation.show(value, language), (typed) =>
    notation.read(typed, language),
  );
  const isProse = /^(string|markdown|xhtml)$/.test(type);
  const shared = {
    ...aria,
    value: shown,
    'data-typed': isTyped || undefined,
    placeholder: PLACEHOLDERS[type],
    autoComplete: 'off',
    spellCheck: false,
    onBlur,
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => onChange(target.value),
  };
  // A one-line box would drop the line breaks of a text that has some.
  if (isProse)
    return (
      <textarea
        {...shared}
        rows={type === 'string' ? 1 : 3}
        data-type={type}
        className={classNames(fields.control, styles.prose)}
        onKeyDown={(event) => type === 'string' && event.key === 'Enter' && !event.shiftKey && event.preventDefault()}
      />
    );
  const isShort = notation !== PLAIN;
  return (
    <>
      <input
        {...shared}
        inputMode={notation === NUMBER ? 'decimal' : undefined}
        className={classNames(fields.control, isShort ? styles.short : fields.mono)}
      />
      {offersUuid(type, itemKey) && (
        <IconButton icon={Dices} label={messages.newUuid} onPress={() => onChange(`urn:uuid:${newDraftId()}`)} />
      )}
    </>
  );
}
