import type { Rule } from '../../../findings/rule.js';
import { dollars } from '../../../values/money.js';
import { listed } from '../../../values/words.js';
import { sumOf } from '../../farm-kit/arithmetic.js';
import type { StoredPayment } from '../../farm-kit/history/events.js';
import type { PastPayment } from '../../farm-kit/history/history.js';
import { nameKey } from '../../farm-kit/keys.js';
import type { Books, Outcome, Subject } from '../../farm-kit/outcome.js';
import type { Basis } from '../program.js';
import type { Row } from '../records/rows.js';
import { rules } from '../rules.js';
import type { Account } from './account.js';
import type { Grower, Holding } from './producers.js';
import { centsFor, limitOf, rateOf } from './rates.js';
import { type Part, partsOf } from './routes.js';

const OVERTAKEN_FIX =
  "Nothing, unless this cycle's payment was cancelled after the later one was made. Then upload the later cycle again, without the cancelled amount in paid_before.";

/** One producer's payment for a county and cycle, worked out. */
export interface Earnings {
  readonly grower: Grower;
  readonly holding: Holding;
  readonly rate: number;
  readonly farms: readonly { readonly row: Row; readonly cents: number }[];
  readonly earned: number;
  readonly paidBefore: number;
  /** What the limit takes off. */
  readonly cut: number;
  readonly outcomes: readonly Outcome[];
}

export function subjectOf({ source, name = '', tin = '', county, cycle }: Row): Subject {
  return { record: source.number, producer: { name, tin }, county, period: cycle ? `${cycle} cycle` : '' };
}

/** Settles one holding of a producer whose rows are all sound. */
export class Settlement {
  private readonly subject: Subject;
  private readonly earlier: PastPayment<Basis>[];

  constructor(
    private readonly grower: Grower,
    private readonly holding: Holding,
    private readonly account: Account,
    private readonly books: Books<Basis>,
  ) {
    this.subject = { ...subjectOf(holding.rows[0]), producer: grower.producer, batch: grower.batch.letter };
    this.earlier = account.paymentsFor(holding);
  }

  /** Undefined without an approved CCC-531. `reported` is what the producer's other holdings found overpaid. */
  settle(reported: number): Earnings | undefined {
    const { grower, holding, account, books } = this;
    const rate = rateOf(holding.cycle, books.run.profile);
    const farms = holding.rows.map((row) => ({ row, cents: centsFor(row.acres ?? 0, row.poundsPerAcre ?? 0, rate) }));
    const earned = sumOf(farms, (farm) => farm.cents);
    if (!this.isApproved()) return undefined;
    this.compareWithHistory();
    const unbooked = account.unbookedFor(holding);
    account.book(holding, unbooked);
    const paidBefore = account.bookedFor(holding);
    const room = limitOf(books.run.profile) - account.total;
    const owed = earned - paidBefore;
    const due = Math.min(owed, room < 0 ? Math.min(0, room + reported) : room);
    const first = books.outcomes.length;
    if (this.earlier.length > 0) this.settleAgain(due, owed);
    else if (account.isOvertaken(holding)) {
      this.warn(rules.alreadyPaid, 'is not paid, since the payment for a later cycle includes it', OVERTAKEN_FIX);
      books.unpaid(this.subject, 'nothing-due', 'the payment for a later cycle includes it', 0);
    } else this.settleDue(due, owed);
    const outcomes = books.outcomes.slice(first);
    // Later cycles and the limit must know what only the sheet says was paid, unless it looks like a slip.
    if (unbooked > 0 && due >= 0 && outcomes.every(({ status }) => status !== 'invalid')) {
      this.close([books.entry(grower.producer, 'recorded', 'paid before, by the worksheet', unbooked)]);
    }
    return { grower, holding, rate, farms, earned, paidBefore, cut: owed - due, outcomes };
  }

  private warn(rule: Rule, predicate: string, fix?: string): void {
    const { producer, period, county, record } = this.subject;
    this.books.run.findings.add(rule, {
      record,
      fix,
      message: `The ${period} of ${producer.name} in county ${county} ${predicate}.`,
    });
  }

  private close(payments: readonly StoredPayment[]): void {
    const { county, cycle, rows } = this.holding;
    const farms = rows.map((row) => row.farm ?? '');
    this.books.close({ county, farms, period: this.subject.period, basis: { cycle }, payments });
  }

  private compareWithHistory(): void {
    const { account, holding } = this;
    const [stated, booked] = [account.statedFor(holding), account.bookedAsStated(holding)];
    const differs = stated > 0 && account.bookedFor(holding) > 0 && stated !== booked;
    if (differs || stated < account.recordedFor(holding)) {
      this.warn(rules.paidBefore, `has ${dollars(stated)} as paid before, but ${dollars(booked)} is on the books`);
    }
    const missing = listed(account.farmsMissingFrom(holding), 'and');
    if (missing) this.warn(rules.missingFarm, `lacks farm ${missing}, which has been paid on`);
  }

  private isApproved(): boolean {
    const unapproved = this.holding.rows.filter((row) => !row.isApproved);
    if (!unapproved[0]) return true;
    const farms = unapproved.map((row) => row.farm ?? '');
    const reason = `no approved CCC-531 for farm ${listed(farms, 'and')}`;
    const message = `${this.subject.producer.name} is not paid: there is ${reason}.`;
    unapproved[0].source.report(rules.notApproved, 'ccc531_approved', message);
    this.books.unpaid(this.subject, 'not-approved', reason);
    return false;
  }

  private settleDue(due: number, owed: number): void {
    const { books, subject } = this;
    if (due < 0) {
      this.warn(rules.overpayment, `shows an overpayment of ${dollars(-due)} to collect`);
      books.unpaid(subject, 'overpaid', 'an overpayment to collect', -due);
      return;
    }
    if (due < owed) {
      const limit = dollars(limitOf(books.run.profile));
      this.warn(rules.limit, `is cut from ${dollars(owed)} to ${dollars(due)} by the limit of ${limit}`);
    }
    if (due === 0) {
      const reason = owed > 0 ? 'the payment limit has been reached' : 'nothing more has been earned';
      books.unpaid(subject, 'nothing-due', reason, 0);
      return;
    }
    this.pay(this.partsOf(due));
    this.account.book(this.holding, due);
  }

  /** The history has this cycle. Once it was sent, paragraph 6 C has a difference paid or collected. */
  private settleAgain(due: number, owed: number): void {
    const { books, subject, earlier } = this;
    const unsent = earlier.find(({ state }) => state !== 'sent');
    if (due === 0 || this.account.isOvertaken(this.holding)) {
      for (const payment of earlier) {
        if (due >= 0 && this.release(payment)) continue;
        books.run.findings.add(rules.alreadyPaid, { record: subject.record, message: books.repeat(subject, payment) });
      }
    } else if (unsent) {
      const change = `${dollars(Math.abs(due))} ${due > 0 ? 'more' : 'less'}`;
      this.warn(rules.cycleChanged, `comes to ${change} than it did for payment ${unsent.id}, which has not been sent`);
      books.unpaid(subject, 'invalid', `payment ${unsent.id} must be cancelled or marked as sent first`);
    } else {
      if (due > 0) this.warn(rules.underpayment, `was underpaid, so ${dollars(due)} more is paid`);
      this.settleDue(due, owed);
    }
  }

  private release(payment: PastPayment<Basis>): boolean {
    const { account, holding, books } = this;
    const wasPaidByHand = account.mostStatedIn(holding) > account.bookedFor(holding) - payment.cents;
    if (payment.state !== 'held' || wasPaidByHand) return false;
    const parts = this.partsOf(payment.cents);
    if (!parts[1]) return books.release(this.subject, payment, parts[0]);
    // One payment cannot go to two payees, so two take its place.
    books.events.push({ type: 'cancelled', id: payment.id });
    this.pay(parts);
    return true;
  }

  private partsOf(cents: number): [Part, Part?] {
    const twin = this.account.underAnotherTin(this.holding);
    const hold = twin && `payment ${twin.id} was for this name and farm under another TIN`;
    if (hold) return [{ cents, payee: this.grower.payee, hold }];
    const assignee = nameKey(this.holding.assignee?.name ?? '');
    const assigned = sumOf(this.earlier, (each) => (nameKey(each.delivery.payee) === assignee ? each.cents : 0));
    return partsOf(cents, this.grower, this.holding, assigned);
  }

  private pay(parts: [Part, Part?]): void {
    this.close(parts.flatMap((part) => (part ? this.books.pay(this.subject, part.cents, part) : [])));
  }
}
