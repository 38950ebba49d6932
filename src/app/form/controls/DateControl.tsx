import { CalendarDays, Clock } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { formMessages } from '../../../messages/form.ts';
import { useLanguage, useMessages } from '../../settings/language.ts';
import { classNames } from '../../ui/class-names.ts';
import fields from '../../ui/Field.module.css';
import { IconButton } from '../../ui/IconButton.tsx';
import { DATE, momentAt, readMoment, showMoment, zoneOf, zoneText, type Moment } from '../notation.ts';
import { useTyped } from '../use-typed.ts';
import { partOf, type ControlProps } from './control-props.ts';
import styles from './controls.module.css';

const ODD_HOURS = [-9.5, -3.5, 3.5, 4.5, 5.5, 5.75, 6.5, 8.75, 9.5, 10.5, 12.75, 13.75];
const ZONES = [...Array.from({ length: 27 }, (_, step) => step - 12), ...ODD_HOURS]
  .sort((left, right) => left - right)
  .map((hours) => zoneText(hours * 60));

/** A date, whole or partial; for a date-time or an instant, also a time and its zone. */
export function DateControl({ item, aria, value }: ControlProps & { readonly value: string }): ReactNode {
  const language = useLanguage();
  const messages = useMessages(formMessages);
  const calendar = useRef<HTMLInputElement>(null);
  const hasTime = item.type !== 'date';
  const current = hasTime ? showMoment(value, language) : { date: DATE.show(value, language), time: '', zone: '' };
  const { shown, isTyped, onChange, onBlur } = useTyped(item.subject, current, (moment) =>
    readMoment(moment, language),
  );
  const change = (changes: Partial<Moment>): void => onChange({ ...shown, ...changes });
  const [day, zone] = [DATE.read(shown.date, language), zoneOf(shown, language)];
  return (
    <div className={styles.moment} data-typed={isTyped || undefined} onBlur={onBlur}>
      <div className={classNames(fields.group, styles.date)}>
        <input
          {...aria}
          className={fields.control}
          autoComplete="off"
          placeholder={messages.datePlaceholder}
          title={item.type === 'instant' ? undefined : messages.partialDates}
          value={shown.date}
          onChange={({ target }) => change({ date: target.value })}
        />
        <input
          ref={calendar}
          type="date"
          aria-hidden
          tabIndex={-1}
          className={styles.calendar}
          value={/^\d{4}-\d\d-\d\d$/.test(day) ? day : ''}
          onChange={({ target }) => change({ date: DATE.show(target.value, language) })}
        />
        <IconButton
          excludeFromTabOrder
          size="sm"
          icon={CalendarDays}
          label={messages.calendar}
          className={fields.trailing}
          onPress={() => calendar.current?.showPicker()}
        />
      </div>
      {hasTime && (
        <div className={classNames(fields.group, styles.time)}>
          <input
            {...partOf(aria, messages.time)}
            aria-invalid={aria['aria-invalid'] && (shown.time !== '' || item.type === 'instant')}
            className={fields.control}
            autoComplete="off"
            placeholder="hh:mm"
            value={shown.time}
            onChange={({ target }) => change({ time: target.value })}
          />
          <IconButton
            excludeFromTabOrder
            size="sm"
            icon={Clock}
            label={messages.now}
            className={fields.trailing}
            onPress={() => onChange(momentAt(new Date(), language))}
          />
        </div>
      )}
      {shown.time !== '' && (
        <select
          aria-label={partOf(aria, messages.zone)['aria-label']}
          className={classNames(fields.control, styles.zone)}
          value={zone}
          onChange={({ target }) => change({ zone: target.value })}
        >
          {[...new Set(['Z', ...ZONES, zone])].map((offset) => (
            <option key={offset} value={offset}>
              UTC{offset === 'Z' ? '' : offset}
            </option>
          ))}
        </select>
      )}
    </div>
  );
}
