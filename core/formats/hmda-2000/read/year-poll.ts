import { commonest } from './commonest.js';

const DATES_POLLED = 170;
/** Rows are held until the year is known, so only this many are looked through for dates. */
const MOST_ROWS = 50_000;

/** Finds the activity year of a sheet with no transmittal: that of most of its first action dates. */
export class YearPoll {
  private readonly years: string[] = [];
  private rows = 0;

  get isOver(): boolean {
    return this.years.length >= DATES_POLLED || this.rows >= MOST_ROWS;
  }

  /** 0 when no row had a date. */
  get year(): number {
    return Number(commonest(this.years) ?? 0);
  }

  /** Takes one row, with the year of its action date if it has one. */
  add(year: string | undefined): void {
    this.rows++;
    if (year) this.years.push(year);
  }
}
