import { masked } from '../../../findings/mask.js';
import type { ReportTable } from '../../../findings/report.js';
import { groupBy, inRunsOf } from '../../../values/groups.js';
import { decimal, dollars, grouped } from '../../../values/money.js';
import { counted } from '../../../values/words.js';
import { percent, split } from '../../farm-kit/arithmetic.js';
import { isDue, type Outcome } from '../../farm-kit/outcome.js';
import type { Printout } from '../../farm-kit/printout.js';
import { amountOf, dispositionOf, totalOf } from '../../farm-kit/tally.js';
import { BATCHES, type Batch } from '../check/batches.js';
import type { Earnings } from '../check/payments.js';

/** As many of a batch's payables as are processed at a time. A payment that is split with an assignee is one payable. */
export interface BatchRun {
  readonly batch: Batch;
  readonly number: number;
  readonly payables: readonly Earnings[];
}

export function runsOf(earnings: readonly Earnings[]): BatchRun[] {
  return BATCHES.flatMap((batch) => {
    const payables = earnings.filter(({ grower, outcomes }) => grower.batch === batch && outcomes.some(isDue));
    return [...inRunsOf(batch.runSize, payables)].map((some, index) => ({ batch, number: index + 1, payables: some }));
  });
}

export function dueOf(...payables: readonly Earnings[]): Outcome[] {
  return payables.flatMap(({ outcomes }) => outcomes.filter(isDue));
}

/** The counts of screen MZAGPN01. */
export function batchTable(runs: readonly BatchRun[]): ReportTable[] {
  const rows = [...groupBy(runs, (run) => run.batch)].map(([{ letter, title }, own]) => {
    const payables = own.flatMap((run) => run.payables);
    const total = totalOf(payables.flatMap((payable) => dueOf(payable)));
    return [`${letter} (${title})`, grouped(payables.length), grouped(own.length), dollars(total)];
  });
  return rows.length > 0 ? [{ title: 'Batches', columns: ['Batch', 'Payables', 'Runs', 'Amount'], rows }] : [];
}

function memberShares(payable: Earnings): { name: string; share: string; cents: number }[] {
  const { members } = payable.grower;
  const parts = split(
    totalOf(dueOf(payable)),
    members.map((member) => member.share),
  );
  return members.map(({ name, share }, index) => ({ name, share: percent(share), cents: parts[index] ?? 0 }));
}

export function pendingRegister(runs: readonly BatchRun[]): Printout {
  return {
    name: 'pending-payment-register',
    code: 'PENDING',
    title: 'Pending payment register',
    isUnlisted: runs.length === 0,
    isWide: true,
    *sheets() {
      const columns = ['County', 'Producer', 'TIN', 'Cycle', 'Amount', "Member's share", 'Payment', 'Disposition'];
      for (const { batch, number, payables } of runs) {
        const rows = payables.flatMap((payable) => [
          ...dueOf(payable).map((each) => {
            const { county = '', producer, id = '' } = each;
            const who = [county, producer.name, masked(producer.tin), payable.holding.cycle];
            return [...who, amountOf(each), '', id, dispositionOf(each)];
          }),
          ...memberShares(payable).map(({ name, share, cents }) => [
            '',
            `Member: ${name}, ${share}`,
            '',
            '',
            '',
            dollars(cents),
            '',
            '',
          ]),
        ]);
        rows.push(['Total', '', '', '', dollars(totalOf(dueOf(...payables))), '', '', '']);
        const tables = [{ title: counted(payables.length, 'payable'), columns, rows }];
        yield { heading: `Batch ${batch.letter} (${batch.title}), run ${number}`, facts: [], tables };
      }
    },
    csvHeader: [
      'batch',
      'run',
      'county',
      'producer',
      'tin',
      'cycle',
      'amount',
      'status',
      'payment_id',
      'disposition',
      'members',
    ],
    *csvRows() {
      for (const { batch, number, payables } of runs) {
        for (const payable of payables) {
          const { producer } = payable.grower;
          const who = [
            batch.letter,
            number,
            payable.holding.county,
            producer.name,
            masked(producer.tin),
            payable.holding.cycle,
          ];
          const members = memberShares(payable).map(({ name, share, cents }) => `${name} ${share} ${decimal(cents)}`);
          for (const [index, each] of dueOf(payable).entries()) {
            yield [
              ...who,
              decimal(each.cents ?? 0),
              each.status,
              each.id,
              dispositionOf(each),
              index === 0 ? members.join('; ') : '',
            ];
          }
        }
      }
    },
  };
}

export function nonpaymentRegister(outcomes: readonly Outcome[]): Printout {
  const unpaid = outcomes.filter((outcome) => !isDue(outcome));
  const who = ({ county = '', producer, period }: Outcome): string[] => [
    county,
    producer.name,
    masked(producer.tin),
    period.replace(' cycle', ''),
  ];
  return {
    name: 'nonpayment-register',
    code: 'MZAGPK-R001',
    title: 'Nonpayment register',
    isWide: true,
    *sheets() {
      if (unpaid.length === 0) return;
      const columns = ['County', 'Producer', 'TIN', 'Cycle', 'Row', 'Exception', 'To collect'];
      const overpaid = unpaid.filter(({ status }) => status === 'overpaid');
      const rows = unpaid.map((each) => [
        ...who(each),
        grouped(each.record),
        dispositionOf(each),
        each.status === 'overpaid' ? amountOf(each) : '',
      ]);
      rows.push(['Total', '', '', '', '', '', dollars(totalOf(overpaid))]);
      const tables = [{ title: counted(unpaid.length, 'exception'), columns, rows }];
      yield { heading: 'Payments not processed', facts: [], tables };
    },
    csvHeader: ['county', 'producer', 'tin', 'cycle', 'row', 'status', 'reason', 'overpayment'],
    csvRows: () =>
      unpaid.map((each) => [
        ...who(each),
        each.record,
        each.status,
        dispositionOf(each),
        each.status === 'overpaid' ? decimal(each.cents ?? 0) : '',
      ]),
  };
}
