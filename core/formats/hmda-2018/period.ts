import type { Periods } from './language/edit.js';

export const FIRST_YEAR = 2018;
export const LAST_YEAR = 2027;
export const FIRST_QUARTERLY_YEAR = 2020;
/** The transmittal sheet's quarter in an annual filing. */
export const ANNUAL = 4;

/** A year, and a quarter if one is meant: `2026`, `2026-Q2`, or `2026-Q4` for the annual filing. */
export const PERIOD_PATTERN = /^(?!201[89]-?[Qq][123])(201[89]|20[2-9]\d)(?:-?[Qq]([1-4]))?$/;

/** What a file is filed for. */
export interface Period {
  /** The activity year. */
  readonly year: number;
  readonly quarter: number;
}

export function periodNamed(text: string | undefined): Partial<Period> {
  const [, year, quarter] = PERIOD_PATTERN.exec(text ?? '') ?? [];
  return { year: year ? Number(year) : undefined, quarter: quarter ? Number(quarter) : undefined };
}

export function isFilingYear(year: number): boolean {
  return PERIOD_PATTERN.test(String(year));
}

/** The year whose edits a period runs. */
export function editYearOf({ year }: Pick<Period, 'year'>): number {
  return Math.min(year, LAST_YEAR);
}

export function periodInWords({ year, quarter }: Period): string {
  return quarter === ANNUAL ? `the annual filing for ${year}` : `the filing for quarter ${quarter} of ${year}`;
}

export function runsIn(
  period: Period,
  { from = FIRST_YEAR, until = LAST_YEAR, only, notInQuartersOf }: Periods,
): boolean {
  const year = editYearOf(period);
  if (year < from || year > until) return false;
  return period.quarter === ANNUAL ? only !== 'quarterly' : only !== 'annual' && !notInQuartersOf?.includes(year);
}

/** A value that moves with the years. Each entry holds from its year until the next. */
export function byYear<Value>(year: number, values: Readonly<Record<number, Value>>): Value {
  const entries = Object.entries(values);
  return ((entries.findLast(([from]) => Number(from) <= year) ?? entries[0]) as [string, Value])[1];
}
