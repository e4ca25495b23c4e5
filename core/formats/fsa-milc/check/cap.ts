import { fiscalYear } from '../../../values/dates.js';
import type { Payable } from '../../farm-kit/history/history.js';
import type { Basis } from '../program.js';
import type { Row } from '../records/rows.js';

/** One operation's pounds against the cap. A month that it has under two contracts counts once. */
export class Cap {
  /** The allowed pounds of each month that the history has, or that has been computed. */
  private readonly used = new Map<string, number>();
  /** By fiscal year: pounds that cannot be computed yet, which may take from the cap once they are corrected. */
  private readonly doubts = new Map<number, { pounds: number; row?: number }>();

  constructor(
    private readonly limit: number,
    payables: readonly Payable<Basis>[],
  ) {
    for (const { month, allowed } of payables.flatMap(({ basis }) => basis.production)) this.use(month, allowed);
  }

  get months(): string[] {
    return [...this.used.keys()];
  }

  /** What the other months of its fiscal year leave for a month. */
  leftFor(month: string): number {
    let left = this.limit;
    for (const [other, pounds] of this.used)
      if (other !== month && fiscalYear(other) === fiscalYear(month)) left -= pounds;
    return Math.max(0, left);
  }

  doubt(month: string, rows: readonly Row[], faultyRow: number): void {
    const { pounds = 0, row = faultyRow } = this.doubts.get(fiscalYear(month)) ?? {};
    const most = rows.reduce((found, each) => Math.max(found, each.pounds ?? Infinity), 0);
    this.doubts.set(fiscalYear(month), { pounds: pounds + most, row });
  }

  /** The row that must be corrected before it is known how many of these pounds fit. */
  waitsFor(month: string, pounds: number): number | undefined {
    const [left, doubt] = [this.leftFor(month), this.doubts.get(fiscalYear(month))];
    return doubt && left > 0 && pounds > left - doubt.pounds ? doubt.row : undefined;
  }

  take(month: string, pounds: number): number {
    const allowed = Math.min(pounds, this.leftFor(month));
    this.use(month, allowed);
    return allowed;
  }

  private use(month: string, pounds: number): void {
    this.used.set(month, Math.max(pounds, this.used.get(month) ?? 0));
  }
}
