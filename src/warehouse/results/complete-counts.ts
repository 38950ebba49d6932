import { monthFrom, monthNumber, monthText } from '../months.ts';
import { checkedWindow, type Window } from '../probes/check-spec.ts';
import { fail } from '../problem.ts';
import { compareKeys, type Predictor, type Series } from './predictor.ts';

/** One stray date such as 9999-12-31 would otherwise stretch every series over millennia. */
const MOST_MONTHS = 150 * 12;

function monthsOf({ series, countColumns }: Predictor, window: Window): string[] {
  // EDS-TeVa takes a missing bound from the records found. A month where no resource conforms still counts.
  const bounding = Math.max(0, countColumns.indexOf('n_resource'));
  let [first, last] = [Infinity, -Infinity];
  for (const { months, counts } of series) {
    for (const [index, month] of months.entries()) {
      if (!counts[bounding]?.[index]) continue;
      first = Math.min(first, monthNumber(month));
      last = Math.max(last, monthNumber(month));
    }
  }
  const { start, end } = checkedWindow(window);
  if (start) first = monthFrom(start);
  if (end) last = monthFrom(end) - 1;
  if (last - first >= MOST_MONTHS) fail('window-too-long', { subject: monthText(first), value: monthText(last) });
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => monthText(first + index));
}

/** Gives every series every month of the window, and computes c from the counts. */
export function completeCounts(counted: Predictor, window: Window): Predictor {
  const months = monthsOf(counted, window);
  const series = counted.series.map((one): Series => {
    const positions = new Map(one.months.map((month, index) => [month, index]));
    const counts = one.counts.map((values) => months.map((month) => values[positions.get(month) ?? -1] ?? 0));
    const [found = [], totals] = counts;
    const most = Math.max(0, ...found);
    const c = found.map((count, index) => {
      const divisor = totals ? totals[index] : most;
      return divisor ? count / divisor : 0;
    });
    return { key: one.key, months, counts, c };
  });
  return { ...counted, series: months.length > 0 ? series.sort((a, b) => compareKeys(a.key, b.key)) : [] };
}
