import { masked } from '../../findings/mask.js';
import type { PaymentTotals, ReportTable } from '../../findings/report.js';
import type { Format, Run, Tally } from '../../format/format.js';
import { decimal, dollars } from '../../values/money.js';
import { capitalized, counted } from '../../values/words.js';
import { sumOf } from './arithmetic.js';
import { earlierFiles } from './earlier-files.js';
import { entryBytes } from './history/events.js';
import { isDue, methodInWords, type Outcome } from './outcome.js';
import { filesOf } from './printout.js';
import type { Worked } from './worksheet.js';

export const ROWS_IN_REPORT = 1000;

export function totalOf(outcomes: readonly Outcome[]): number {
  return sumOf(outcomes, (outcome) => outcome.cents ?? 0);
}

export function amountOf({ cents }: Outcome): string {
  return cents === undefined ? '' : dollars(cents);
}

/** How a payment goes out, or why it does not. */
export function dispositionOf(outcome: Outcome): string {
  const { status, reason = '', payee, producer } = outcome;
  if (status === 'held') return `Held out: ${reason}`;
  if (status !== 'pay') return capitalized(reason);
  return methodInWords(outcome) + (payee?.name === producer.name ? '' : ` to ${payee?.name}`);
}

function outcomeTable(title: string, last: string, outcomes: readonly Outcome[]): ReportTable[] {
  const rows = outcomes.slice(0, ROWS_IN_REPORT).map((outcome) => {
    const { producer, contract, county, period } = outcome;
    return [
      producer.name,
      masked(producer.tin),
      contract ?? county ?? '',
      period,
      amountOf(outcome),
      dispositionOf(outcome),
    ];
  });
  const columns = [
    'Producer',
    'TIN',
    outcomes.some(({ contract }) => contract) ? 'Contract' : 'County',
    'Period',
    'Amount',
    last,
  ];
  const shown = rows.length < outcomes.length ? ` (the first ${counted(rows.length, 'line')})` : '';
  return rows.length > 0 ? [{ title: title + shown, columns, rows }] : [];
}

function remarksOn(outcomes: readonly Outcome[], run: Run): string[] {
  const some = (status: Outcome['status'], noun: string): string | undefined => {
    const those = outcomes.filter((outcome) => outcome.status === status);
    return those.length > 0 ? `${counted(those.length, noun)}, ${dollars(totalOf(those))}` : undefined;
  };
  const [paid, held, overpaid] = [some('pay', 'payment'), some('held', 'payment'), some('overpaid', 'overpayment')];
  const isInHistory = paid && run.journal && run.findings.status === 'partial';
  return [
    paid && `For the Treasury file: ${paid}.`,
    held && `Due, but held out of the Treasury file: ${held}.`,
    overpaid && `To collect: ${overpaid}.`,
    isInHistory &&
      'The valid payments are now in the history, so a corrected upload pays only the rest. They are in payments.csv, which converts to a Treasury file.',
  ].filter((remark) => typeof remark === 'string');
}

export function tallyOf(
  { sheet, books, tables, printouts }: Worked,
  format: Pick<Format, 'id' | 'title'>,
  run: Run,
): Tally {
  const { outcomes, events } = books;
  const due = outcomes.filter(isDue);
  const earlier = earlierFiles(books, run);
  const totalsOf = (status: Outcome['status']): PaymentTotals => {
    const those = outcomes.filter((outcome) => outcome.status === status);
    return { items: those.length, amount: decimal(totalOf(those)) };
  };
  const bytes = (): Iterable<Uint8Array> => entryBytes(run.today, events);
  return {
    framing: sheet.framing,
    totals: { records: sheet.rows.length, items: due.length, amount: decimal(totalOf(due)) },
    payable: totalsOf('pay'),
    held: totalsOf('held'),
    remarks: [...remarksOn(outcomes, run), ...books.remarks, ...earlier.map(({ remark }) => remark)],
    ...(earlier.length > 0 && { unsent: earlier }),
    tables: [
      ...tables,
      ...outcomeTable('Payments', 'Goes out by', due),
      ...outcomeTable(
        'Not paid',
        'Reason',
        outcomes.filter((outcome) => !isDue(outcome)),
      ),
    ],
    printouts: printouts.flatMap((printout) => filesOf(printout, format.title, run.today)),
    journalAdditions: run.journal && events.length > 0 ? [{ key: format.id, permanent: true, bytes }] : [],
  };
}
