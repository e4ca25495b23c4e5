import { dollars } from '../../../values/money.js';
import { listed } from '../../../values/words.js';
import type { StoredPayment } from '../../farm-kit/history/events.js';
import type { PastPayment } from '../../farm-kit/history/history.js';
import { nameKey } from '../../farm-kit/keys.js';
import { type Outcome, paymentInWords } from '../../farm-kit/outcome.js';
import type { Basis } from '../program.js';
import type { Row } from '../records/rows.js';
import { rules } from '../rules.js';
import { checkCorrections, checkStillHeld, hasClearFarms, hasSoundPaidBefore, isApproved } from './edits.js';
import { grossOf } from './entries.js';
import type { Overpayments } from './overpayments.js';
import type { Grower, Holding } from './producers.js';
import { limitOf, rateOf } from './rates.js';
import { type Part, partsOf } from './routes.js';
import type { FarmClaims } from './twins.js';
import type { WorkedHolding } from './worked-holding.js';

const OVERTAKEN_FIX =
  "No change is needed unless this cycle's payment was cancelled. Then take its amount out of paid_before, and upload the later cycle again.";
const LATER_CYCLE_FIX =
  "Upload the producer's latest cycle with the same figures. It pays the difference, or reports the overpayment.";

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

function changeInWords(due: number): string {
  return `${dollars(Math.abs(due))} ${due > 0 ? 'more' : 'less'}`;
}

/** Settles one holding. */
export class Settlement {
  private readonly earlier: PastPayment<Basis>[];
  private remedies = new Map<PastPayment<Basis>, string>();

  constructor(
    private readonly worked: WorkedHolding,
    private readonly overpayments: Overpayments,
    private readonly claims: FarmClaims,
  ) {
    this.earlier = worked.account.paymentsFor(worked.holding);
  }

  /** Undefined without an approved CCC-531, or where it cannot be worked out. */
  settle(): Earnings | undefined {
    const { worked } = this;
    const { grower, holding, account, books, earned, earnings } = worked;
    if (!isApproved(worked)) return undefined;
    this.remedies = checkCorrections(worked);
    if (!hasClearFarms(worked) || !hasSoundPaidBefore(worked)) return undefined;
    checkStillHeld(worked);
    const unbooked = account.unbookedFor(holding);
    if (unbooked > 0) account.book(holding, { cents: unbooked, isRecorded: true });
    const paidBefore = account.paidFor(holding);
    const room = limitOf(books.run.profile) - account.total;
    const owed = earned - paidBefore;
    const due = Math.min(owed, room < 0 ? Math.min(0, room + this.overpayments.outside(holding.county)) : room);
    const first = books.outcomes.length;
    this.decide(due, owed);
    const outcomes = books.outcomes.slice(first);
    // Later cycles and the limit must know what only the sheet says was paid, unless it looks like a slip.
    if (due >= 0 && outcomes.every(({ status }) => status !== 'invalid')) this.record();
    const farms = holding.rows.map((row, at) => ({ row, cents: earnings[at]?.cents ?? 0 }));
    const rate = rateOf(holding.cycle, books.run.profile);
    return { grower, holding, rate, farms, earned, paidBefore, cut: owed - due, outcomes };
  }

  private decide(due: number, owed: number): void {
    const { worked, earlier, overpayments } = this;
    const { account, holding, books, subject } = worked;
    const overtaking = account.overtaking(holding);
    const unsent = earlier.find(({ state }) => state !== 'sent');
    const later = account.laterHoldings(holding).filter(({ rows }) => rows.every((row) => row.isApproved));
    if (overtaking.length > 0 || (due < 0 && !unsent && overpayments.isStruckLater(worked))) {
      this.leaveToLaterCycle(due, [...overtaking, ...later.flatMap(({ farms }) => [...farms])], later.length > 0);
    } else if (unsent && due !== 0) {
      const predicate = `comes to ${changeInWords(due)} than it did for payment ${unsent.id}, which has not been sent`;
      worked.refuse(rules.cycleChanged, predicate, `payment ${unsent.id} must be cancelled or marked as sent first`);
    } else if (due < 0 && later.length > 0) {
      overpayments.carry(worked, -due);
      books.unpaid(subject, 'nothing-due', `what was overpaid is set against the ${later.at(-1)?.cycle} cycle`, 0);
    } else {
      if (due >= 0) this.settleDue(due, owed);
      const unrecorded = due < 0 ? account.unrecordedFor(holding) : 0;
      if (later.length === 0) overpayments.strike(worked, Math.max(0, -due), unrecorded);
      this.claims.update(worked.holder, worked.earnings);
    }
  }

  /** The later cycle's rate includes this one's, so any difference is settled there. */
  private leaveToLaterCycle(due: number, included: readonly string[], isOnSheet: boolean): void {
    const { worked, earlier } = this;
    const { books, subject, holding, account } = worked;
    const left = account.newFarmsOf(holding).filter((farm) => !included.includes(farm));
    if (due > 0 && left.length > 0) {
      const predicate = `has farm ${listed(left, 'and')}, which the later cycle that has been paid lacks`;
      const fix = "Add the farm to the rows of the producer's latest cycle, whose rate includes this one's.";
      worked.refuse(rules.farmUnclear, predicate, "the farm must be added to the producer's latest cycle", fix);
      return;
    }
    const [payment] = earlier;
    if (!payment) {
      worked.report(rules.alreadyPaid, 'is not paid, since the payment for a later cycle includes it', OVERTAKEN_FIX);
      books.unpaid(subject, 'nothing-due', 'the payment for a later cycle includes it', 0);
      return;
    }
    if (due !== 0 && !isOnSheet) {
      this.remedies.set(payment, books.corrects(subject, payment, `makes it ${changeInWords(due)}`, LATER_CYCLE_FIX));
    }
    this.repeat(due >= 0);
  }

  /** Once a cycle's payment was sent, paragraph 6 C has a difference paid. */
  private settleDue(due: number, owed: number): void {
    const { worked, earlier } = this;
    const { books, subject, account, holding, earnings } = worked;
    if (earlier.length > 0 && due === 0) return void this.repeat(true);
    if (earlier.length > 0) {
      const by = listed(earlier.map(paymentInWords), 'and');
      worked.report(rules.underpayment, `was underpaid by ${by}, so ${dollars(due)} more is paid`);
    }
    if (due < owed) {
      const limit = dollars(limitOf(books.run.profile));
      worked.report(rules.limit, `is cut from ${dollars(owed)} to ${dollars(due)} by the limit of ${limit}`);
    }
    if (due === 0) {
      const reason = owed > 0 ? 'the payment limit has been reached' : 'nothing more has been earned';
      books.unpaid(subject, 'nothing-due', reason, 0);
      return;
    }
    const twin = this.claims.twinOf(worked.holder, earnings);
    if (twin?.holds === false) worked.report(rules.secondCounty, `is paid, though payment ${twin.id} ${twin.words}`);
    this.pay(this.partsOf(due));
    account.book(holding, { cents: due, earnings });
  }

  private repeat(mayRelease: boolean): void {
    const { books, subject } = this.worked;
    for (const payment of this.earlier) {
      if (mayRelease && this.release(payment)) continue;
      const fault = {
        record: subject.record,
        message: books.repeat(subject, payment),
        fix: this.remedies.get(payment) ?? books.adviceOn(payment),
      };
      books.run.findings.add(rules.alreadyPaid, fault);
    }
  }

  private release(payment: PastPayment<Basis>): boolean {
    const { worked } = this;
    const { account, holding, books, subject } = worked;
    if (payment.state !== 'held') return false;
    const parts = this.partsOf(payment.cents);
    if (!books.mayRelease(subject, payment, parts[0])) return false;
    const { id, cents } = payment;
    const byHand = `If the office paid it by hand, record that with "fedfile history sent ${id}".`;
    if (holding.stated > account.bookedBefore(holding).own && holding.stated > account.paidFor(holding) - cents) {
      const fix = `${byHand} If not, take it out of paid_before on this cycle's rows, and upload the sheet again.`;
      worked.report(rules.paidBefore, `counts held payment ${id} as paid before, so that is not released`, fix);
      return false;
    }
    const counting = account.laterHoldings(holding).find(({ stated }) => stated > account.paidFor(holding) - cents);
    if (counting) {
      const predicate = `releases held payment ${id}, which paid_before in row ${counting.rows[0].source.number} counts, but which is not marked as paid by hand`;
      const fix = `No change is needed unless the office did pay it by hand. Then do not send this upload's file: cancel the submission, and enter the amount under paid_before on this cycle's rows too.`;
      worked.report(rules.paidBefore, predicate, fix);
    }
    if (parts[1]) {
      // One payment cannot go to two payees, so two take its place.
      const hasSibling = payment.payable.payments.length > 1;
      books.events.push({ type: 'cancelled', id, ...(hasSibling && { alone: true }) });
      this.pay(parts);
    } else {
      books.release(subject, payment, parts[0]);
      this.claims.add(worked.holder, holding.farms, id, true);
    }
    return true;
  }

  private partsOf(cents: number): [Part, Part?] {
    const { grower, holding, account, holder, earnings } = this.worked;
    const twin = this.claims.twinOf(holder, earnings);
    if (twin?.holds)
      return [{ cents, payee: grower.payee, hold: `payment ${twin.id} ${twin.words}`, repeats: twin.id }];
    const assignee = nameKey(holding.assignee?.name ?? '');
    const assigned = account
      .paymentsInCycle(holding)
      .filter(({ state, delivery }) => state !== 'held' && nameKey(delivery.payee) === assignee);
    return partsOf(cents, grower, holding, grossOf(assigned));
  }

  private pay(parts: [Part, Part?]): void {
    const { books, subject, holding, earnings } = this.worked;
    const payments = parts.flatMap((part) => (part ? books.pay(subject, part.cents, part) : []));
    for (const { id, state } of payments) this.claims.add(this.worked.holder, holding.farms, id, state !== 'held');
    this.close(payments, { cycle: holding.cycle, earnings });
  }

  private record(): void {
    const { books, subject, holding, account } = this.worked;
    const cents = account.takeUnrecorded(holding);
    if (cents === 0) return;
    const entry = books.entry(subject.producer, 'recorded', 'paid before, by the worksheet', cents);
    this.claims.add(this.worked.holder, holding.farms, entry.id, true);
    this.close([entry], { cycle: holding.cycle });
  }

  private close(payments: readonly StoredPayment[], basis: Basis): void {
    const { books, subject, holding } = this.worked;
    books.close({ county: holding.county, farms: [...holding.farms], period: subject.period, basis, payments });
  }
}
