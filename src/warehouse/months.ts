/** Months since January of year 0, for a text that starts with `YYYY-MM`. */
export function monthNumber(date: string): number {
  return Number(date.slice(0, 4)) * 12 + Number(date.slice(5, 7)) - 1;
}

export function monthText(month: number): string {
  return `${String(Math.floor(month / 12)).padStart(4, '0')}-${String((month % 12) + 1).padStart(2, '0')}`;
}

/** The first month that starts at or after a `YYYY-MM-DD HH:MM:SS` timestamp. */
export function monthFrom(timestamp: string): number {
  return monthNumber(timestamp) + (timestamp.endsWith('-01 00:00:00') ? 0 : 1);
}
