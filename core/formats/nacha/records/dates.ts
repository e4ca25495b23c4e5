import { type IsoDate, isoDate } from '../../../values/dates.js';

export function yymmdd(date: IsoDate): string {
  return date.slice(2).replaceAll('-', '');
}

/** The day that six digits name, in the century that puts it nearest to `today`. */
export function readDate(text: string, today: IsoDate): IsoDate | undefined {
  if (!/^\d{6}$/.test(text)) return undefined;
  const [year, month, day] = [0, 2, 4].map((at) => Number(text.slice(at, at + 2))) as [number, number, number];
  const century = Math.round((Number(today.slice(0, 4)) - year) / 100) * 100;
  return isoDate(century + year, month, day);
}

/** Newest first: the day from which each holds, and its cents. */
const SAME_DAY_LIMITS = [
  ['2027-09-17', 1_000_000_000],
  ['2022-03-18', 100_000_000],
  ['2020-03-20', 10_000_000],
  ['2016-09-23', 2_500_000],
] as const;

/** The most that one same-day entry may be for. Before there was same-day ACH, no amount was over a limit. */
export function sameDayLimitOn(day: IsoDate): number {
  return SAME_DAY_LIMITS.find(([from]) => day >= from)?.[1] ?? Infinity;
}
