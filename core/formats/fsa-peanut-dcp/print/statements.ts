import { masked } from '../../../findings/mask.js';
import type { Address } from '../../../payment/payment.js';
import { decimal, dollars, grouped } from '../../../values/money.js';
import { unscaled } from '../../farm-kit/arithmetic.js';
import type { Outcome } from '../../farm-kit/outcome.js';
import type { Fact, Printout } from '../../farm-kit/printout.js';
import { amountOf, dispositionOf, totalOf } from '../../farm-kit/tally.js';
import type { Earnings } from '../check/payments.js';
import { QUANTITY_PLACES } from '../check/rates.js';
import { dueOf } from './registers.js';

/** Statements never show the members' shares of a joint operation (paragraph 5 B). */

function addressInWords({ lines, city, stateCode, postalCode }: Address): string {
  return `${[...lines, city, stateCode].join(', ')} ${postalCode}`;
}

function about({ grower: { producer, payee }, holding }: Earnings): { heading: string; facts: Fact[] } {
  const facts: Fact[] = [
    ['TIN', masked(producer.tin)],
    ['Address', payee.address && addressInWords(payee.address)],
    ['County', holding.county],
    ['Payment cycle', `2002 crop, ${holding.cycle}`],
  ];
  return { heading: producer.name, facts };
}

function who({ grower: { producer }, holding }: Earnings): string[] {
  return [holding.county, producer.name, masked(producer.tin), holding.cycle];
}

function quantity(hundredths = 0, least: number): string {
  return unscaled(hundredths, QUANTITY_PLACES, least);
}

function route(outcome: Outcome): string {
  const bank = outcome.method === 'ach' ? outcome.payee?.bank : undefined;
  return dispositionOf(outcome) + (bank ? `, account ${masked(bank.accountNumber)}` : '');
}

export function transactionStatements(all: readonly Earnings[]): Printout {
  const paid = all.filter((earnings) => dueOf(earnings).length > 0);
  return {
    name: 'transaction-statements',
    code: 'TRANSACTION',
    title: "Producer's transaction statement",
    isUnlisted: paid.length === 0,
    *sheets() {
      for (const earnings of paid) {
        const rows = dueOf(earnings).map((each) => [each.id ?? '', route(each), amountOf(each)]);
        rows.push(['Total', '', dollars(totalOf(dueOf(earnings)))]);
        yield {
          ...about(earnings),
          tables: [{ title: 'Payments', columns: ['Payment', 'Goes out by', 'Amount'], rows }],
        };
      }
    },
    csvHeader: ['county', 'producer', 'tin', 'cycle', 'payment_id', 'payee', 'amount', 'status', 'disposition'],
    *csvRows() {
      for (const earnings of paid) {
        for (const each of dueOf(earnings)) {
          yield [...who(earnings), each.id, each.payee?.name, decimal(each.cents ?? 0), each.status, route(each)];
        }
      }
    },
  };
}

function balanceRows(earnings: Earnings): string[][] {
  const { earned, paidBefore, cut, outcomes } = earnings;
  const due = totalOf(dueOf(earnings));
  const balance = earned - paidBefore - cut;
  return [
    ['Earned to date', dollars(earned)],
    ['Less paid before', dollars(paidBefore)],
    ...(cut > 0 ? [['Less the amount over the payment limit', dollars(cut)]] : []),
    ...(due > balance && due > 0 ? [['Plus a payment that was held until now', dollars(due)]] : []),
    due > 0 || !outcomes[0]
      ? ['To pay now', dollars(due)]
      : [dispositionOf(outcomes[0]), dollars(totalOf(outcomes.filter(({ status }) => status === 'overpaid')))],
  ];
}

/** CCC-531E, for every producer with an approved CCC-531. */
export function earningsStatements(all: readonly Earnings[]): Printout {
  return {
    name: 'earnings-statements',
    code: 'CCC-531E',
    title: 'Producer earnings statement',
    *sheets() {
      const columns = ['Farm', 'Acres', 'Yield, lbs. per acre', 'Earned'];
      const separated = (text: string): string => text.replace(/^\d+/, grouped);
      for (const earnings of all) {
        const { heading, facts } = about(earnings);
        const rows = earnings.farms.map(({ row, cents }) => {
          const quantities = [quantity(row.acres, 1), quantity(row.poundsPerAcre, 0)].map(separated);
          return [row.farm ?? '', ...quantities, dollars(cents)];
        });
        const tables = [
          { title: 'Farms', columns, rows: [...rows, ['Total', '', '', dollars(earnings.earned)]] },
          { title: 'Balance', columns: ['Item', 'Amount'], rows: balanceRows(earnings) },
        ];
        const rate: Fact = ['Rate to date', `${dollars(earnings.rate)} per ton, on 85% of the acres`];
        yield { heading, facts: [...facts, rate], tables };
      }
    },
    csvHeader: [
      'county',
      'producer',
      'tin',
      'cycle',
      'farm',
      'acres',
      'yield',
      'rate_per_ton',
      'earned',
      'paid_before',
      'over_limit',
      'to_pay',
    ],
    *csvRows() {
      for (const earnings of all) {
        // The producer's own figures stand on the first farm's row alone, so that every column adds up.
        const balance = [earnings.paidBefore, earnings.cut, totalOf(dueOf(earnings))].map(decimal);
        for (const [index, { row, cents }] of earnings.farms.entries()) {
          const farm = [
            row.farm,
            quantity(row.acres, 1),
            quantity(row.poundsPerAcre, 0),
            decimal(earnings.rate),
            decimal(cents),
          ];
          yield [...who(earnings), ...farm, ...balance.map((figure) => (index === 0 ? figure : ''))];
        }
      }
    },
  };
}
