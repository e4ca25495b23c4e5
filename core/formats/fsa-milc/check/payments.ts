import { type Group, groupBy } from '../../../values/groups.js';
import { dollars } from '../../../values/money.js';
import { sumOf } from '../../farm-kit/arithmetic.js';
import type { StoredPayment } from '../../farm-kit/history/events.js';
import type { PastPayment } from '../../farm-kit/history/history.js';
import { type Books, faultIn, type Route, type Subject } from '../../farm-kit/outcome.js';
import type { Basis } from '../program.js';
import type { Row } from '../records/rows.js';
import { rules } from '../rules.js';
import type { Contract, Sharer } from './contracts.js';
import type { Month } from './months.js';
import type { Past } from './past.js';

const URGENT_TOLERANCE = 999;

/** One producer's part of one month. */
interface Part {
  readonly row: Row;
  readonly month: string;
  readonly cents: number;
}

/** What the rows may mean was paid under 02URGENT: their sum, or one figure that is repeated on them all. */
function urgentReadings(parts: readonly Part[]): [sum: number, other: number] {
  const sum = sumOf(parts, ({ row }) => row.urgent);
  const first = parts[0]?.row.urgent ?? 0;
  return [sum, parts.every(({ row }) => row.urgent === first) ? first : sum];
}

/** One producer's payment for one period. */
class ProducerPayment {
  constructor(
    private readonly subject: Subject,
    private readonly sharer: Sharer,
    private readonly past: Past,
    private readonly books: Books<Basis>,
  ) {}

  /** What it adds to the history. */
  settle(parts: readonly Part[], isTransition: boolean): StoredPayment[] {
    const earlier = this.past.paymentsOf(this.sharer.producer.tin);
    const paid = groupBy(parts, ({ month }) => earlier.find((payment) => payment.months?.includes(month)));
    const inHistory = [...paid.values()].flat();
    const recorded = sumOf([...paid.keys()], ({ state, cents }) => (state === 'recorded' ? cents : 0));
    const [, stated] = urgentReadings(inHistory);
    if (stated > recorded + (recorded > 0 ? URGENT_TOLERANCE : 0)) {
      return this.disagree(inHistory, `but the history has those months as payment ${[...paid.keys()][0]?.id}`);
    }
    for (const [payment, own] of paid) this.repeat(payment, own);
    const open = parts.filter((part) => !inHistory.includes(part));
    const payments = open.length > 0 ? this.pay(open) : [];
    for (const payment of [...paid.keys(), ...payments]) this.past.remember(payment);
    const follows = earlier.find(({ payable }) => payable.period === this.subject.period);
    if (isTransition && follows && payments.some(({ state }) => state !== 'refused')) {
      const message = `${this.subject.producer.name} has had a ${this.subject.period} payment, ${follows.id}, without these months.`;
      open[0]?.row.source.report(rules.secondTransition, 'month', message);
    }
    return payments;
  }

  private subjectOf(parts: readonly Part[]): Subject {
    return { ...this.subject, record: parts[0]?.row.source.number ?? this.subject.record };
  }

  private routeFor(months: readonly string[]): Route {
    const { producer, payee } = this.sharer;
    const twin = this.past.underAnotherContract(producer.tin, months);
    return { payee, hold: twin && `payment ${twin} was for this operation and month under another contract` };
  }

  private repeat(payment: PastPayment<Basis>, parts: Group<Part>): void {
    const subject = this.subjectOf(parts);
    const isWhole = parts.filter(({ row }) => !row.refused).length === payment.months?.length;
    if (isWhole && this.books.release(subject, payment, this.routeFor(payment.months ?? []))) return;
    parts[0].row.source.report(rules.alreadyPaid, 'month', this.books.repeat(subject, payment));
  }

  private disagree(parts: readonly Part[], but: string, cents?: number): [] {
    const { source } = (parts.find(({ row }) => row.urgent > 0) as Part).row;
    const { producer, period } = this.subject;
    const paid = `${dollars(urgentReadings(parts)[1])} under 02URGENT`;
    source.report(rules.urgentAmount, 'paid_02urgent', `${producer.name} was paid ${paid} for ${period}, ${but}.`);
    this.books.unpaid(this.subjectOf(parts), 'invalid', `${paid} does not agree`, cents);
    return [];
  }

  private pay(open: readonly Part[]): StoredPayment[] {
    const { books, past, sharer } = this;
    const wanted = open.filter(({ row }) => !row.refused);
    const cents = sumOf(wanted, (part) => part.cents);
    const readings = urgentReadings(open);
    const urgent = readings.find((reading) => reading > 0 && Math.abs(reading - cents) <= URGENT_TOLERANCE);
    if (readings[0] > 0 && !urgent) return this.disagree(open, `but the payment comes to ${dollars(cents)}`, cents);
    const refusal = this.refusal(open.filter(({ row }) => row.refused));
    const subject = this.subjectOf(wanted);
    const months = wanted.map((part) => part.month);
    if (urgent) return [{ ...books.enter(subject, 'recorded', 'paid under 02URGENT', urgent), months }, ...refusal];
    if (cents === 0) {
      if (wanted.length > 0) books.unpaid(subject, 'nothing-due', 'the payment comes to nothing', 0);
      return refusal;
    }
    for (const { id, cents: owed } of past.receivablesFor(sharer.producer.tin, months)) {
      const message = `${sharer.producer.name} is paid anew for ${subject.period}, and owes ${dollars(owed)} from cancelled payment ${id}.`;
      books.run.findings.add(rules.receivable, { record: subject.record, message });
    }
    return [{ ...books.pay(subject, cents, this.routeFor(months)), months }, ...refusal];
  }

  /** A refused share enters the history once, since its pounds count toward the cap. */
  private refusal(parts: readonly Part[]): StoredPayment[] {
    if (parts.length === 0) return [];
    const subject = this.subjectOf(parts);
    const cents = sumOf(parts, (part) => part.cents);
    const reason = 'the producer refused payment';
    if (parts.some(({ month }) => !this.past.production.has(month))) {
      return [this.books.enter(subject, 'refused', reason, cents)];
    }
    this.books.unpaid(subject, 'refused', reason, cents);
    return [];
  }
}

export function subjectOf({ source, name = '', tin = '', county, contract }: Row, period: string): Subject {
  return { record: source.number, producer: { name, tin }, county, contract, period };
}

function settlePeriod(months: Group<Month>, contract: Contract, past: Past, books: Books<Basis>): StoredPayment[] {
  const [{ period, isTransition }] = months;
  const faultyMonth = months.find((month) => month.faultyRow);
  const parts = months.flatMap(({ month, rows, production }) =>
    rows.map((row) => ({ row, month, cents: production?.shares.find(({ tin }) => tin === row.tin)?.cents ?? 0 })),
  );
  return [...groupBy(parts, ({ row }) => row.tin ?? '')].flatMap(([tin, own]) => {
    const sharer = contract.sharers.get(tin);
    const subject = { ...subjectOf(own[0].row, period), ...(sharer && { producer: sharer.producer }) };
    const faultyRow = faultyMonth?.faultyRow ?? sharer?.faultyRow;
    if (sharer && !faultyRow) return new ProducerPayment(subject, sharer, past, books).settle(own, isTransition);
    books.unpaid(subject, 'invalid', faultIn(faultyRow ?? subject.record));
    return [];
  });
}

/** Makes one payable of each period: a fiscal year's transition months, or a single later month. */
export function settleContract(contract: Contract, months: readonly Month[], past: Past, books: Books<Basis>): void {
  const isCovered = (month: Month): boolean => Boolean(month.production ?? month.faultyRow);
  for (const { rows, month } of months.filter((each) => !isCovered(each))) {
    for (const row of rows) books.unpaid(subjectOf(row, month), 'invalid', 'the month cannot be paid');
  }
  for (const row of contract.rows.filter(({ month }) => month === undefined)) {
    books.unpaid(subjectOf(row, ''), 'invalid', faultIn(row.source.number));
  }
  const { number, farms, operation = '', start: contractStart = '', transition = false } = contract;
  const terms = { operation, contractStart, transition, startMonths: [...contract.startMonths.values()] };
  for (const [period, own] of groupBy(months.filter(isCovered), (month) => month.period)) {
    const payments = settlePeriod(own, contract, past, books);
    const production = own.flatMap((month) => (past.production.has(month.month) ? [] : (month.production ?? [])));
    books.close({ county: past.county, contract: number, farms, period, basis: { ...terms, production }, payments });
  }
}
