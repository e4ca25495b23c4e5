import type { Run } from '../../format/format.js';
import { markOn } from '../../format/worksheet/status.js';
import type { TableRow } from '../../format/worksheet/table-row.js';
import { dollars } from '../../values/money.js';
import { remedyFor, remedyForCancelled, remedyForRepeat } from './advice.js';
import { deliveryBy, type Route } from './delivery.js';
import type { HistoryEvent, Method, Producer, StoredPayable, StoredPayment } from './history/events.js';
import { type History, isRecalled, type PastPayment, stands } from './history/history.js';
import type { State } from './history/words.js';
import type { Payee } from './payee.js';
import type { FarmRules } from './rules.js';

/** `pay` goes into the Treasury file, and `held` is due but kept out of it. Nothing is paid for the others. */
export type OutcomeStatus =
  'pay' | 'held' | 'recorded' | 'in-history' | 'refused' | 'not-approved' | 'nothing-due' | 'overpaid' | 'invalid';

/** Whose payment, and for what. */
export interface Subject {
  /** Its first row. */
  readonly record: number;
  readonly producer: Producer;
  readonly county?: string;
  readonly contract?: string;
  readonly period: string;
  readonly batch?: string;
}

/** What became of one producer's payment, or of the part of it that is assigned. */
export interface Outcome extends Subject {
  readonly status: OutcomeStatus;
  /** Absent when it cannot be computed. */
  readonly cents?: number;
  /** Why it is not in the Treasury file, in words that follow a colon. */
  readonly reason?: string;
  readonly id?: string;
  readonly payee?: Payee;
  readonly method?: Method;
  /** The earlier upload that issued it, while it is not marked as sent. */
  readonly issuedBy?: string;
  readonly issuedAs?: Method;
}

export function isDue({ status }: Pick<Outcome, 'status'>): boolean {
  return status === 'pay' || status === 'held';
}

export function methodInWords({ method }: { readonly method?: Method }): string {
  return method === undefined ? '' : { ach: 'ACH', check: 'Check' }[method];
}

export function faultIn(row: number): string {
  return `row ${row} must be corrected first`;
}

/** Such as `payment DCP-1-1 of $3,094.00, which has been sent`. */
export function paymentInWords({ id, cents, state }: PastPayment): string {
  const standings: Partial<Record<State, string>> = {
    issued: 'is issued but not marked as sent',
    held: 'is held',
    sent: 'has been sent',
    recorded: 'was made elsewhere',
  };
  return `payment ${id} of ${dollars(cents)}, which ${standings[state] ?? `was ${state}`}`;
}

/** Keeps one worksheet's outcomes and its events for the history in step. */
export class Books<Basis> {
  readonly outcomes: Outcome[] = [];
  readonly events: HistoryEvent<Basis>[] = [];
  /** Sentences for the head of the report. */
  readonly remarks: string[] = [];
  /** The earlier uploads whose files hold a cancelled payment, each with the id of one. */
  readonly spoiled = new Map<string, string>();
  /** The earlier uploads whose unsent files hold a payment that this sheet corrects, each with the id of one. */
  readonly corrected = new Map<string, string>();
  private idsMade = 0;

  constructor(
    readonly history: History<Basis>,
    readonly run: Run,
    readonly rules: FarmRules,
  ) {
    for (const payment of history.payments.values()) {
      if (payment.submissionId && isRecalled(payment)) this.spoiled.set(payment.submissionId, payment.id);
    }
  }

  newId(): string {
    return this.history.newId(++this.idsMade);
  }

  unpaid(subject: Subject, status: OutcomeStatus, reason: string, cents?: number): void {
    if (status === 'invalid') this.run.findings.invalidItems.add(subject.record);
    this.outcomes.push({ ...subject, status, reason, cents });
  }

  /** Makes a payment, or holds it out. The caller puts what it gets into a payable. */
  pay(subject: Subject, cents: number, route: Route): StoredPayment {
    const id = this.newId();
    const { delivery, reason } = deliveryBy(route);
    const status = reason ? 'held' : 'pay';
    this.outcomes.push({ ...subject, status, cents, reason, id, payee: route.payee, method: delivery.method });
    if (reason) {
      const message = `The payment of ${dollars(cents)} for ${subject.producer.name} (${subject.period}) is held out of the Treasury file: ${reason}.`;
      const fix = route.repeats && remedyForRepeat(id, route.repeats, Boolean(this.run.journal));
      this.run.findings.add(this.rules.heldOut, { record: subject.record, message, fix });
    }
    return { id, producer: subject.producer, cents, state: reason ? 'held' : 'issued', delivery, remark: reason };
  }

  /** An amount that the history must know of, although nothing is paid. */
  entry(producer: Producer, state: 'recorded' | 'refused', remark: string, cents: number): StoredPayment {
    const id = this.newId();
    return { id, producer, cents, state, remark, delivery: { payee: producer.name } };
  }

  /** An {@link entry} that is also a payment's outcome. */
  enter(subject: Subject, state: 'recorded' | 'refused', reason: string, cents: number): StoredPayment {
    const entry = this.entry(subject.producer, state, reason, cents);
    this.outcomes.push({ ...subject, status: state, reason, cents, id: entry.id });
    return entry;
  }

  /** Whether a payment is held, and this upload may let it go. A hold is lifted only by the sender that placed it. */
  mayRelease(subject: Subject, payment: PastPayment<Basis>, route: Route): boolean {
    const { delivery, reason } = deliveryBy(route);
    const cameBackFrom = payment.delivery.accountMark;
    if (payment.state !== 'held' || reason || (cameBackFrom && cameBackFrom === delivery.accountMark)) return false;
    const { senderName, findings } = this.run;
    if (payment.sender === undefined || payment.sender === senderName) return true;
    const message = `This sheet would release payment ${payment.id} of ${dollars(payment.cents)} for ${subject.producer.name}, which another sender's upload holds: ${payment.remark}. It stays held.`;
    findings.add(this.rules.heldByAnother, { record: subject.record, message });
    return false;
  }

  /** Pays a held payment under its own id, once {@link mayRelease} allows it. */
  release(subject: Subject, { id, cents }: PastPayment<Basis>, route: Route): void {
    const { delivery } = deliveryBy(route);
    this.outcomes.push({ ...subject, status: 'pay', cents, id, payee: route.payee, method: delivery.method });
    this.events.push({ type: 'released', id, delivery });
  }

  /** Says that the sheet bears on a payment, and gives the remedy. `change` follows "the sheet now". */
  corrects({ record, producer }: Subject, payment: PastPayment<Basis>, change: string, remedy?: string): string {
    const message = `${producer.name} has ${paymentInWords(payment)}, for ${payment.payable.period}, but the sheet now ${change}.`;
    const fix = remedy ?? remedyFor(payment, this.history.program);
    this.run.findings.add(this.rules.paymentAffected, { record, message, fix });
    if (payment.state === 'issued' && payment.submissionId && !remedy)
      this.corrected.set(payment.submissionId, payment.id);
    return fix;
  }

  /** Names a payment whose rows the sheet now marks as void, held or paid, unless the history says as much. */
  checkMarks(subject: Subject, payment: PastPayment<Basis>, rows: readonly TableRow[]): void {
    const { id, state } = payment;
    const row = rows.find((each) => markOn(each) === 'stopped') ?? rows.find(markOn);
    if (!row || !stands(payment) || state === 'recorded' || state === 'refused') return;
    const at = { ...subject, record: row.number };
    if (markOn(row) === 'stopped')
      this.corrects(at, payment, `marks row ${row.number} as not to be paid, which does not cancel it`);
    else if (state !== 'sent') {
      const remedy = `If this very payment has gone out, run "fedfile history sent ${id}". If the producer was paid in another way, see that it does not go out too.`;
      this.corrects(at, payment, `marks row ${row.number} as paid`, remedy);
    }
  }

  /** What is left to do about a payment that is not made again, if it may not have reached its payee. */
  adviceOn({ state, submissionId }: PastPayment<Basis>): string | undefined {
    if (state !== 'issued' || !submissionId) return undefined;
    const cancelled = this.spoiled.get(submissionId);
    if (cancelled) return remedyForCancelled(submissionId, cancelled);
    return `It is not paid again, and is not in this upload's file. The report's summary says what to do about submission ${submissionId}, which has it.`;
  }

  /** Says that the history has the payment, so that it is not made again. Gives the words for a finding. */
  repeat(subject: Subject, { id, date, state, cents, remark, submissionId, delivery }: PastPayment<Basis>): string {
    const issuedBy = state === 'issued' ? submissionId : undefined;
    const detail = state === 'held' ? ` (${remark})` : issuedBy ? `, in the results of submission ${issuedBy}` : '';
    const reason = `payment ${id} of ${date} is in the history as ${state}${detail}`;
    this.outcomes.push({ ...subject, status: 'in-history', reason, cents, id, issuedBy, issuedAs: delivery.method });
    return `${subject.producer.name} is not paid again for ${subject.period}: ${reason}.`;
  }

  close(payable: StoredPayable<Basis>): void {
    if (payable.payments.length > 0) this.events.push({ type: 'computed', payable });
  }
}
