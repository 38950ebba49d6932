import type { Language } from '../../messages/catalogue.ts';

/** How people write a type of value, and how FHIR does. What cannot be read is kept as typed, for the validator. */
export interface Notation {
  readonly show: (written: string, language: Language) => string;
  readonly read: (typed: string, language: Language) => string;
}

const twoDigits = (digits: string | number): string => String(digits).padStart(2, '0');

export const PLAIN: Notation = { show: (written) => written, read: (typed) => typed.trim() };

export const NUMBER: Notation = {
  show: (written, language) => (language === 'fr' ? written.replace(/^(-?\d+)\.(?=\d)/, '$1,') : written),
  read(typed, language) {
    const text = typed.trim();
    // In English, 1,500 could be either number.
    if (language === 'en' && /^[+-]?[1-9]\d{0,2},\d{3}$/.test(text)) return text;
    const compact = text.replace(/(?<=\d)\s(?=\d{3}(?!\d))/g, '').replace('−', '-');
    const [, sign, whole, fraction, exponent = ''] = /^([+-]?)(\d*)(?:[.,](\d*))?([eE][+-]?\d+)?$/.exec(compact) ?? [];
    if (!whole && !fraction) return text;
    const digits = (whole || '0').replace(/^0+(?=\d)/, '');
    return `${sign === '-' ? '-' : ''}${digits}${fraction ? `.${fraction}` : ''}${exponent}`;
  },
};

/** A year, a month or a day. In English, 03/04/2026 could be either day, so only the year can come first. */
export const DATE: Notation = {
  show: (written, language) =>
    language === 'fr' && /^\d{4}(-\d\d){1,2}$/.test(written) ? written.split('-').reverse().join('/') : written,
  read(typed, language) {
    const text = typed.trim();
    const parts = text.replace(/[-/. ]$/, '').split(/[-/. ]/);
    const isYearLast = /^\d{4}$/.test(parts.at(-1) ?? '') && (language === 'fr' || parts.length < 3);
    const [year = '', ...rest] = isYearLast ? parts.reverse() : parts;
    const isDate = /^\d{4}$/.test(year) && rest.length < 3 && rest.every((part) => /^\d\d?$/.test(part));
    return isDate ? [year, ...rest.map(twoDigits)].join('-') : text;
  },
};

/** FHIR wants the seconds; people seldom give them. */
export const TIME: Notation = {
  show: (written) => written.replace(/^(\d\d:\d\d):00$/, '$1'),
  read(typed) {
    const match = /^(\d\d?)(?:\s*[:h]\s*(?:(\d\d)(?::(\d\d(?:[.,]\d+)?)?)?)?)?$/i.exec(typed.trim());
    const [, hours, minutes = '00', seconds = '00'] = match ?? [];
    return hours ? `${twoDigits(hours)}:${minutes}:${seconds.replace(',', '.')}` : typed.trim();
  },
};

const DIV = '<div xmlns="http://www.w3.org/1999/xhtml">';

/** A narrative without markup is edited as its words. It keeps the opening tag that it has, with its language. */
export function narrativeNotation(current: string): Notation {
  const opening = /^<div xmlns="http:\/\/www\.w3\.org\/1999\/xhtml"[^<>]*>/.exec(current)?.[0] ?? DIV;
  return {
    show(written) {
      const words = written.startsWith(opening) && written.endsWith('</div>') ? written.slice(opening.length, -6) : '<';
      return /<|&(?!amp;|lt;)/.test(words) ? written : words.replaceAll('&lt;', '<').replaceAll('&amp;', '&');
    },
    read(typed) {
      const text = typed.trim();
      return text === '' || text.startsWith('<div')
        ? text
        : `${opening}${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</div>`;
    },
  };
}

/** A date-time as its three controls show it. An empty zone is the user's own. */
export interface Moment {
  readonly date: string;
  readonly time: string;
  readonly zone: string;
}

export function showMoment(written: string, language: Language): Moment {
  const [, date = written, time = '', zone = ''] = /^([\d-]*)T([\d:.]+)(Z|[+-]\d\d:\d\d)?$/.exec(written) ?? [];
  return { date: DATE.show(date, language), time: TIME.show(time, language), zone };
}

export function zoneText(minutesEast: number): string {
  const minutes = Math.round(Math.abs(minutesEast));
  return `${minutesEast < 0 ? '-' : '+'}${twoDigits(Math.floor(minutes / 60))}:${twoDigits(minutes % 60)}`;
}

/** The user's own offset is the one in force on that day. */
export function zoneOf({ date, time, zone }: Moment, language: Language): string {
  const local = new Date(`${DATE.read(date, language)}T${TIME.read(time, language)}`);
  return zone || zoneText(-(Number.isNaN(local.getTime()) ? new Date() : local).getTimezoneOffset());
}

export function readMoment(moment: Moment, language: Language): string {
  const [date, time] = [DATE.read(moment.date, language), TIME.read(moment.time, language)];
  return time === '' ? date : `${date}T${time}${zoneOf(moment, language)}`;
}

export function momentAt(clock: Date, language: Language): Moment {
  const date = [clock.getFullYear(), twoDigits(clock.getMonth() + 1), twoDigits(clock.getDate())].join('-');
  const time = `${twoDigits(clock.getHours())}:${twoDigits(clock.getMinutes())}`;
  return { date: DATE.show(date, language), time, zone: '' };
}
