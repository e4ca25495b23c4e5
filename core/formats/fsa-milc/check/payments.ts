import { type Group, groupBy } from '../../../values/groups.js';
import { dollars } from '../../../values/money.js';
import { sumOf, unscaled } from '../../farm-kit/arithmetic.js';
import { changeOf, type Route } from '../../farm-kit/delivery.js';
import type { StoredPayment } from '../../farm-kit/history/events.js';
import { type PastPayment, receivableOf } from '../../farm-kit/history/history.js';
import { type Books, faultIn, type Subject } from '../../farm-kit/outcome.js';
import type { Basis } from '../program.js';
import type { Row } from '../records/rows.js';
import { rules } from '../rules.js';
import type { Sharer } from './contracts.js';
import { type Month, monthInWords, type Paid } from './months.js';
import type { Past } from './past.js';
import { RATE_PLACES, rateOf } from './rates.js';
import type { PaidMonths } from './twins.js';
import { type Part, readOperationFigure, URGENT_TOLERANCE, urgentReadings } from './urgent.js';

/** One contract, with all that its payments are settled against. */
export interface Settling extends Paid {
  readonly paidMonths: PaidMonths;
  readonly books: Books<Basis>;
}

/** One producer's payment for one period. */
class ProducerPayment {
  private readonly past: Past;
  private readonly paidMonths: PaidMonths;
  private readonly books: Books<Basis>;

  constructor(
    private readonly subject: Subject,
    private readonly sharer: Sharer,
    { past, paidMonths, books }: Settling,
  ) {
    this.past = past;
    this.paidMonths = paidMonths;
    this.books = books;
  }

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
    for (const payment of payments) this.paidMonths.remember(this.past, payment);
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

  private routeFor(months: readonly string[], own?: PastPayment<Basis>): Route {
    const twin = this.paidMonths.underAnotherContract(this.past, months, own);
    const hold = twin && `payment ${twin} was for this operation and month under another contract`;
    return { payee: this.sharer.payee, hold, repeats: twin };
  }

  /** How the sheet and the profile differ from what a payment rests on, in words that follow "the sheet now". */
  private changeTo(payment: PastPayment<Basis>, parts: Group<Part>): string | undefined {
    if (payment.state === 'recorded') return undefined;
    if (parts.some(({ row }) => row.refused)) return 'says that the producer refuses payment';
    for (const { month } of parts) {
      const [then, now] = [this.past.production.get(month)?.rate, rateOf(month, this.books.run.profile)];
      if (then === undefined || now === undefined || then === now) continue;
      const [before, after] = [then, now].map((rate) => `$${unscaled(rate, RATE_PLACES, 4)}`);
      return `has a rate of ${after} for ${monthInWords(month)}, not ${before}`;
    }
    const wentInFile = payment.state !== 'held' && payment.submissionId && !payment.isByHand;
    return wentInFile ? changeOf(payment.delivery, this.sharer.payee) : undefined;
  }

  private repeat(payment: PastPayment<Basis>, parts: Group<Part>): void {
    const { books } = this;
    const subject = this.subjectOf(parts);
    const change = this.changeTo(payment, parts);
    const route = this.routeFor(payment.months ?? [], payment);
    if (!change && parts.length === payment.months?.length && books.mayRelease(subject, payment, route)) {
      books.release(subject, payment, route);
      this.paidMonths.remember(this.past, payment);
      return;
    }
    const fix = change ? books.corrects(subject, payment, change) : books.adviceOn(payment);
    parts[0].row.source.report(rules.alreadyPaid, 'month', books.repeat(subject, payment), { fix });
  }

  private disagree(parts: readonly Part[], but: string, cents?: number): [] {
    const { source } = (parts.find(({ urgent }) => urgent > 0) as Part).row;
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
    for (const cancelled of past.receivablesFor(sharer.producer.tin, months)) {
      const message = `${sharer.producer.name} is paid again for ${subject.period}, and owes ${dollars(receivableOf(cancelled))} from cancelled payment ${cancelled.id}.`;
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

function settlePeriod(months: Group<Month>, settling: Settling): StoredPayment[] {
  const { contract, past, books } = settling;
  const [{ period, isTransition }] = months;
  const parts = months.flatMap(({ month, rows, production }) =>
    rows.map(
      (row): Part => ({
        row,
        month,
        urgent: row.urgent,
        cents: production?.shares.find(({ tin }) => tin === row.tin)?.cents ?? 0,
      }),
    ),
  );
  let faultyInAll = months.find((month) => month.faultyRow)?.faultyRow;
  for (const some of groupBy(parts, ({ month }) => past.production.has(month)).values()) {
    faultyInAll ??= readOperationFigure(some, period)?.source.number;
  }
  return [...groupBy(parts, ({ row }) => row.tin ?? '')].flatMap(([tin, own]) => {
    const sharer = contract.sharers.get(tin);
    const subject = { ...subjectOf(own[0].row, period), ...(sharer && { producer: sharer.producer }) };
    const faultyRow = faultyInAll ?? sharer?.faultyRow;
    if (sharer && !faultyRow) return new ProducerPayment(subject, sharer, settling).settle(own, isTransition);
    books.unpaid(subject, 'invalid', faultIn(faultyRow ?? subject.record));
    for (const payment of past.paymentsOf(tin)) {
      const rows = own.filter(({ month }) => payment.months?.includes(month)).map(({ row }) => row.source);
      books.checkMarks(subject, payment, rows);
    }
    if (contract.rows.every(({ source }) => source.get('approval_date') === '')) {
      const paid = past.paymentsOf(tin).filter((payment) => own.some(({ month }) => payment.months?.includes(month)));
      for (const payment of paid) books.corrects(subject, payment, 'has no approval date');
    }
    return [];
  });
}

/** Makes one payable of each period: a fiscal year's transition months, or a single later month. */
export function settleContract(months: readonly Month[], settling: Settling): void {
  const { contract, past, books } = settling;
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
    const payments = settlePeriod(own, settling);
    const production = own.flatMap((month) => (past.production.has(month.month) ? [] : (month.production ?? [])));
    books.close({ county: past.county, contract: number, farms, period, basis: { ...terms, production }, payments });
  }
}
