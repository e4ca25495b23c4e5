import { masked } from '../../../findings/mask.js';
import type { ReportTable } from '../../../findings/report.js';
import { fiscalYear } from '../../../values/dates.js';
import { groupBy } from '../../../values/groups.js';
import { decimal, dollars, grouped } from '../../../values/money.js';
import { sumOf, unscaled } from '../../farm-kit/arithmetic.js';
import { faultIn, isDue, type Outcome } from '../../farm-kit/outcome.js';
import type { Fact, Printout } from '../../farm-kit/printout.js';
import { amountOf, dispositionOf, ROWS_IN_REPORT, totalOf } from '../../farm-kit/tally.js';
import type { Contract } from '../check/contracts.js';
import { type Month, monthInWords } from '../check/months.js';
import { RATE_PLACES } from '../check/rates.js';
import type { Production } from '../program.js';

/** One contract, worked out. */
export interface Computed {
  readonly contract: Contract;
  readonly months: readonly Month[];
  readonly outcomes: readonly Outcome[];
}

function centsOf({ shares }: Production): number {
  return sumOf(shares, (share) => share.cents);
}

function hundredweight(pounds: number): string {
  return dollars(pounds).slice(1);
}

function about({ number, operation = '', county, farms, start, sharers }: Contract): {
  heading: string;
  facts: Fact[];
} {
  const [contact] = sharers.values();
  const facts: Fact[] = [
    ['Contact producer', contact?.producer.name],
    ['County', county],
    ['Farm', farms.join(', ')],
    ['Contract start', start],
  ];
  return { heading: `MILC ${number}: ${operation}`, facts };
}

/** One table for each fiscal year, as on screen PMD10500. */
function yearTables({ months }: Computed): ReportTable[] {
  const columns = ['Month/Year', 'Production lbs.', 'Allowed cwt.', 'Rate', 'Payment Amount'];
  const byYear = groupBy(
    months.flatMap((month) => month.production ?? []),
    ({ month }) => fiscalYear(month),
  );
  return [...byYear].map(([year, all]) => {
    const figures = (some: readonly Production[], rate: string): string[] => [
      grouped(sumOf(some, (each) => each.pounds)),
      hundredweight(sumOf(some, (each) => each.allowed)),
      rate,
      dollars(sumOf(some, centsOf)),
    ];
    const rows = all.map((each) => [monthInWords(each.month), ...figures([each], unscaled(each.rate, RATE_PLACES))]);
    return { title: `Fiscal year ${year}`, columns, rows: [...rows, ['Totals', ...figures(all, '')]] };
  });
}

/** The summaries go into the report too, while they are few enough to read there. */
export function productionTables(computed: readonly Computed[]): ReportTable[] {
  if (computed.length > 10 || sumOf(computed, ({ months }) => months.length) > ROWS_IN_REPORT) return [];
  return computed.flatMap((each) =>
    yearTables(each).map((table) => ({
      ...table,
      title: `Production of MILC ${each.contract.number}, ${table.title.toLowerCase()}`,
    })),
  );
}

export function productionSummary(computed: readonly Computed[]): Printout {
  return {
    name: 'production-summary',
    code: 'PMD10500',
    title: 'Production summary',
    *sheets() {
      for (const each of computed) {
        const { heading, facts } = about(each.contract);
        const missing = each.months
          .filter(({ production }) => !production)
          .map(
            ({ month, faultyRow }): Fact => [
              monthInWords(month),
              `Left out: ${faultyRow ? faultIn(faultyRow) : 'it cannot be paid'}`,
            ],
          );
        yield { heading, facts: [...facts, ...missing], tables: yearTables(each) };
      }
    },
    csvHeader: ['contract', 'operation', 'fiscal_year', 'month', 'period', 'pounds', 'allowed_cwt', 'rate', 'amount'],
    *csvRows() {
      for (const { contract, months } of computed) {
        for (const { month, period, production } of months) {
          if (!production) continue;
          const { pounds, allowed, rate } = production;
          const figures = [pounds, unscaled(allowed, 2), unscaled(rate, RATE_PLACES), decimal(centsOf(production))];
          yield [contract.number, contract.operation, fiscalYear(month), month, period, ...figures];
        }
      }
    },
  };
}

function urgentFlag({ status }: Outcome): string {
  return status === 'recorded' ? 'Y' : isDue({ status }) ? 'N' : '';
}

/** Screen PMD05500, with what became of each payment. */
export function paymentSummary(computed: readonly Computed[]): Printout {
  return {
    name: 'producer-payment-summary',
    code: 'PMD05500',
    title: 'Producer payment summary',
    isWide: true,
    *sheets() {
      const columns = ['Period', 'Producer', 'TIN', 'Amount', '02URGENT', 'Payment', 'Disposition'];
      for (const { contract, outcomes } of computed) {
        const rows = outcomes.map((each) => {
          const { period, producer, id = '' } = each;
          return [
            period,
            producer.name,
            masked(producer.tin),
            amountOf(each),
            urgentFlag(each),
            id,
            dispositionOf(each),
          ];
        });
        rows.push(['To pay now', '', '', dollars(totalOf(outcomes.filter(isDue))), '', '', '']);
        yield { ...about(contract), tables: [{ title: 'Payments', columns, rows }] };
      }
    },
    csvHeader: ['contract', 'operation', 'period', 'producer', 'tin', 'amount', 'status', 'payment_id', 'disposition'],
    *csvRows() {
      for (const { contract, outcomes } of computed) {
        for (const each of outcomes) {
          const { period, producer, cents, status, id } = each;
          const payment = [cents === undefined ? '' : decimal(cents), status, id, dispositionOf(each)];
          yield [contract.number, contract.operation, period, producer.name, masked(producer.tin), ...payment];
        }
      }
    },
  };
}
