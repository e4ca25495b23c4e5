import type { Run } from '../../format/format.js';
import { plainSpelling } from '../../values/ascii.js';
import { dollars } from '../../values/money.js';
import type { Delivery, HistoryEvent, Method, Producer, StoredPayable, StoredPayment } from './history/events.js';
import type { History, PastPayment } from './history/history.js';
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

/** Where a payment should go, and why it must not go yet, if so. */
export interface Route {
  readonly payee: Payee;
  readonly hold?: string;
}

/** One payee that a Treasury file cannot hold would stop the file for all. */
export function obstacleTo({ name, bank, address }: Payee): string | undefined {
  if (!bank && !address) return 'the payee has neither bank details nor an address';
  const isSpellable = plainSpelling([name, address?.city, ...(address?.lines ?? [])].join(' ')) !== undefined;
  return isSpellable ? undefined : "the payee's name or address has a character that a Treasury file cannot hold";
}

function settle({ payee, hold }: Route): { delivery: Delivery; reason?: string } {
  const reason = hold ?? obstacleTo(payee);
  const method = reason ? undefined : payee.bank ? 'ach' : 'check';
  const address = method === 'ach' ? undefined : payee.address;
  return { delivery: { payee: payee.name, payeeTin: payee.tin, method, address }, reason };
}

/** Keeps one worksheet's outcomes and its events for the history in step. */
export class Books<Basis> {
  readonly outcomes: Outcome[] = [];
  readonly events: HistoryEvent<Basis>[] = [];
  private idsMade = 0;

  constructor(
    readonly history: History<Basis>,
    readonly run: Run,
    readonly rules: FarmRules,
  ) {}

  unpaid(subject: Subject, status: OutcomeStatus, reason: string, cents?: number): void {
    if (status === 'invalid') this.run.findings.invalidItems.add(subject.record);
    this.outcomes.push({ ...subject, status, reason, cents });
  }

  /** Makes a payment, or holds it out. The caller puts what it gets into a payable. */
  pay(subject: Subject, cents: number, route: Route): StoredPayment {
    const id = this.history.newId(++this.idsMade);
    const { delivery, reason } = settle(route);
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
    const id = this.history.newId(++this.idsMade);
    return { id, producer, cents, state, remark, delivery: { payee: producer.name } };
  }

  /** An {@link entry} that is also a payment's outcome. */
  enter(subject: Subject, state: 'recorded' | 'refused', reason: string, cents: number): StoredPayment {
    const entry = this.entry(subject.producer, state, reason, cents);
    this.outcomes.push({ ...subject, status: state, reason, cents, id: entry.id });
    return entry;
  }

  /** Pays, under its own id, a payment that an earlier upload held out. False if it is not held, or must stay so. */
  release(subject: Subject, { id, state, cents }: PastPayment<Basis>, route: Route): boolean {
    const { delivery, reason } = settle(route);
    if (state !== 'held' || reason) return false;
    this.outcomes.push({ ...subject, status: 'pay', cents, id, payee: route.payee, method: delivery.method });
    this.events.push({ type: 'released', id, delivery });
    return true;
  }

  /** Says that the history has the payment, so that it is not made again. Gives the words for a finding. */
  repeat(subject: Subject, { id, date, state, cents, remark }: PastPayment<Basis>): string {
    const reason = `payment ${id} of ${date} is in the history as ${state}${state === 'held' ? ` (${remark})` : ''}`;
    this.outcomes.push({ ...subject, status: 'in-history', reason, cents, id });
    return `${subject.producer.name} is not paid again for ${subject.period}: ${reason}.`;
  }

  close(payable: StoredPayable<Basis>): void {
    if (payable.payments.length > 0) this.events.push({ type: 'computed', payable });
  }
}
