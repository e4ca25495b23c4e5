import type { Run } from '../../format/format.js';
import { dollars } from '../../values/money.js';
import { deliveryBy, type Route } from './delivery.js';
import type { HistoryEvent, Method, Producer, StoredPayable, StoredPayment } from './history/events.js';
import type { History, PastPayment, Program } from './history/history.js';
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

/** What to do about a payment that a corrected sheet would not have made so. */
function remedyFor({ id, state, delivery }: PastPayment, { keepsWhatWasSent }: Program): string {
  const cancel = `"fedfile history cancel ${id}"`;
  if (state === 'issued') {
    return `Do not send the file that holds it: cancel the payment with ${cancel}, and upload the sheet again. If it has gone out, run "fedfile history sent ${id}" and upload the sheet again.`;
  }
  if (state !== 'sent') return `Cancel it with ${cancel}, and upload the sheet again.`;
  const lost = delivery.method === 'ach' ? 'If the bank sends it back' : 'If the check is not cashed';
  const wrong = keepsWhatWasSent
    ? 'If it was not earned, upload its farms as approved with the right acres, or 0, to have the overpayment worked out.'
    : `If it was not due as it was paid, ${cancel} makes it a receivable; then upload the sheet again.`;
  return `No change is needed if it was right when it was sent. ${lost}, replace it with "fedfile history reissue ${id}". ${wrong}`;
}

/** Keeps one worksheet's outcomes and its events for the history in step. */
export class Books<Basis> {
  readonly outcomes: Outcome[] = [];
  readonly events: HistoryEvent<Basis>[] = [];
  /** Sentences for the head of the report. */
  readonly remarks: string[] = [];
  private idsMade = 0;

  constructor(
    readonly history: History<Basis>,
    readonly run: Run,
    readonly rules: FarmRules,
  ) {}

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
      this.run.findings.add(this.rules.heldOut, { record: subject.record, message });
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
    return fix;
  }

  /** Says that the history has the payment, so that it is not made again. Gives the words for a finding. */
  repeat(subject: Subject, { id, date, state, cents, remark, submissionId }: PastPayment<Basis>): string {
    const issuedBy = state === 'issued' ? submissionId : undefined;
    const detail = state === 'held' ? ` (${remark})` : issuedBy ? `, in the results of submission ${issuedBy}` : '';
    const reason = `payment ${id} of ${date} is in the history as ${state}${detail}`;
    this.outcomes.push({ ...subject, status: 'in-history', reason, cents, id, issuedBy });
    return `${subject.producer.name} is not paid again for ${subject.period}: ${reason}.`;
  }

  close(payable: StoredPayable<Basis>): void {
    if (payable.payments.length > 0) this.events.push({ type: 'computed', payable });
  }
}
