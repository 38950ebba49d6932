export const DATE_ORDERS = ['dmy', 'mdy'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** The form that most values already have. 29 February is left to the full reading. */
const PLAIN_DAY =
  '[12]\\d{3}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)';
const PLAIN_TIME = '(?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d';
const PLAIN = new RegExp(`^${PLAIN_DAY} ${PLAIN_TIME}$`);
const YEAR_FIRST = /^(\d{4})[-/.](\d\d?)(?:[-/.](\d\d?))?(?!\d)(.*)$/;
const COMPACT = /^(\d{4})(\d\d)(\d\d)(?:T?(\d\d)(\d\d)(\d\d)?Z?)?$/;
const YEAR_LAST = /^(\d\d?)[-/.](\d\d?)[-/.](\d{4})(?!\d)(.*)$/;
const DAY_THEN_NAME = /^(?:(\d\d?)(?:er)?[-\s]?)?(\p{L}{3,9})\.?[-\s]?(\d{4})(?!\d)(.*)$/u;
const NAME_THEN_DAY = /^(\p{L}{3,9})\.? (\d\d?),? (\d{4})(?!\d)(.*)$/u;
const TIME = /^[T:,\s]+(\d\d?)[:h](\d\d)(?::(\d\d)(?:[.,]\d+)?)?\s*([ap]m)?\s*(?:Z|UTC|[+-]\d\d(?::?\d\d)?)?$/i;
const MONTH_NAMES = 'jan f[eé][bv] mar a[pv]r ma[iy] jun|juin jul|juil aug|ao[uû] sep oct nov d[eé]c'
  .split(' ')
  .map((start) => new RegExp(`^(?:${start})`, 'i'));

const pad = (value: number): string => (value < 10 ? `0${value}` : `${value}`);
const monthNamed = (name = ''): string => `${MONTH_NAMES.findIndex((pattern) => pattern.test(name)) + 1}`;

function timeOf(text: string): string | undefined {
  if (text === '') return '00:00:00';
  const [, hours, minutes, seconds = '00', half] = TIME.exec(text) ?? [];
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'pm' ? 12 : 0) : Number(hours);
  if (!(hour < 24 && Number(minutes) < 60 && Number(seconds) <= 60)) return undefined;
  return `${pad(hour)}:${minutes}:${seconds === '60' ? '59' : seconds}`;
}

function timestamp(year = '', month = '', day = '1', rest = ''): string | undefined {
  const [m, d] = [Number(month), Number(day)];
  const time = timeOf(rest);
  const exists = d <= 28 || new Date(Date.UTC(Number(year), m - 1, d)).getUTCDate() === d;
  return time && year !== '0000' && m >= 1 && m <= 12 && d >= 1 && exists
    ? `${year}-${pad(m)}-${pad(d)} ${time}`
    : undefined;
}

/**
 * Reads a date as `YYYY-MM-DD HH:MM:SS`. The clock time is kept and the zone dropped: a stay belongs to the month
 * that the hospital saw. `01/02/2024` is read only when an order is given.
 */
export function readTimestamp(text: string, order?: DateOrder): string | undefined {
  if (PLAIN.test(text)) return text;
  let parts = YEAR_FIRST.exec(text);
  if (parts) return timestamp(parts[1], parts[2], parts[3], parts[4]);
  if ((parts = YEAR_LAST.exec(text))) {
    const [day, month] = order === 'mdy' ? [parts[2], parts[1]] : [parts[1], parts[2]];
    return order && timestamp(parts[3], month, day, parts[4]);
  }
  if ((parts = COMPACT.exec(text))) {
    return timestamp(parts[1], parts[2], parts[3], parts[4] && ` ${parts[4]}:${parts[5]}:${parts[6] ?? '00'}`);
  }
  if ((parts = DAY_THEN_NAME.exec(text))) return timestamp(parts[3], monthNamed(parts[2]), parts[1], parts[4]);
  if ((parts = NAME_THEN_DAY.exec(text))) return timestamp(parts[3], monthNamed(parts[1]), parts[2], parts[4]);
  return undefined;
}

/** The two numbers before the year in a date such as `01/02/2024`. */
export function leadingNumbers(text: string): readonly [number, number] | undefined {
  const parts = YEAR_LAST.exec(text);
  return parts ? [Number(parts[1]), Number(parts[2])] : undefined;
}

/** The order that this date proves, if only one of the two can be read. */
export function provenOrder(text: string): DateOrder | undefined {
  const readable = DATE_ORDERS.filter((order) => readTimestamp(text, order));
  return readable.length === 1 ? readable[0] : undefined;
}
