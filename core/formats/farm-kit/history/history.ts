import type { JournalEntry } from '../../../claims/journal.js';
import type { IsoDate } from '../../../values/dates.js';
import { FedfileError } from '../../../values/errors.js';
import {
  type Delivery,
  type HistoryEvent,
  readEntry,
  type StoredOverpayment,
  type StoredPayable,
  type StoredPayment,
} from './events.js';
import type { State } from './words.js';

export interface Payable<Basis = unknown> extends Omit<StoredPayable<Basis>, 'payments'> {
  readonly payments: PastPayment<Basis>[];
  /** Rises from one payable to the next. */
  readonly order: number;
  isCancelled: boolean;
}

/** A payment as it stands now, or an overpayment. */
export interface PastPayment<Basis = unknown> extends Omit<StoredPayment, 'state' | 'delivery' | 'remark'> {
  payable: Payable<Basis>;
  readonly date: IsoDate;
  state: State;
  delivery: Delivery;
  remark?: string;
  /** The upload whose payment file holds it, or that held it out. A substitute has none until an upload releases it. */
  submissionId?: string;
  /** Whose upload entered it. */
  readonly sender?: string;
  replacedBy?: string;
  /** It was held, and the office paid it itself. */
  isByHand?: boolean;
  /** How it stood when it was cancelled. If it was sent, the payee owes it back. */
  cancelledAs?: State;
  refunded?: number;
}

/** What one producer owes in one county. Its `cents` is all that was ever found overpaid there. */
export interface Overpayment<Basis = unknown> extends PastPayment<Basis> {
  cents: number;
  owed: number;
  unrecorded: number;
}

/** One thing that happened to one payment. */
export interface Happening<Basis = unknown> {
  readonly date: IsoDate;
  readonly event: State | 'released' | 'refunded';
  readonly payment: PastPayment<Basis>;
  /** Where it is not the payment's own amount. */
  readonly cents?: number;
  readonly remark?: string;
}

/** What tells the programs' histories apart. */
export interface Program<Basis = unknown> {
  /** The format's id, and the key of its journal. */
  readonly id: string;
  /** Starts the id of each of its payments. */
  readonly prefix: string;
  /** A payment that was sent stands, and what was too much is refunded. Otherwise it is cancelled and owed back whole. */
  readonly keepsWhatWasSent: boolean;
  /** Why its notice forbids cancelling these payments of a payable now, if it does. */
  cancelRefusal(
    payable: Payable<Basis>,
    payments: readonly PastPayment<Basis>[],
    history: History<Basis>,
  ): string | undefined;
}

type Origin = Pick<JournalEntry, 'submissionId' | 'sender'>;

/** A payment that was neither cancelled nor replaced by a substitute. */
export function stands({ state }: PastPayment): boolean {
  return state !== 'cancelled' && state !== 'replaced' && state !== 'overpaid' && state !== 'settled';
}

/** It was cancelled after a payment file may have been made of it, and before that was sent. */
export function isRecalled({ cancelledAs }: PastPayment): boolean {
  return cancelledAs === 'issued';
}

/** What is still owed of a payment that was sent and then cancelled. */
export function receivableOf({ cancelledAs, cents, refunded = 0 }: PastPayment): number {
  return cancelledAs === 'sent' ? cents - refunded : 0;
}

/** One program's payments, folded from its journal. */
export class History<Basis = unknown> {
  /** Oldest first, as are the others. */
  readonly payables: Payable<Basis>[] = [];
  /** With the overpayments. */
  readonly payments = new Map<string, PastPayment<Basis>>();
  readonly happenings: Happening<Basis>[] = [];
  private readonly overpayments = new Map<string, Overpayment<Basis>>();

  private constructor(
    readonly program: Program<Basis>,
    /** The number of the entry that comes next; 0 where there is no journal. */
    private readonly nextEntry: number,
  ) {}

  static async of<Basis>(program: Program<Basis>, entries?: readonly JournalEntry[]): Promise<History<Basis>> {
    const history = new History(program, entries ? entries.length + 1 : 0);
    for (const entry of entries ?? []) {
      const { date, events } = await readEntry<Basis>(entry);
      for (const event of events) history.apply(event, date, entry);
    }
    return history;
  }

  /** The id of the next entry's payment of that number. Only one entry can be next, so no id is used twice. */
  newId(number: number): string {
    return `${this.program.prefix}-${this.nextEntry}-${number}`;
  }

  payment(id: string): PastPayment<Basis> {
    const payment = this.payments.get(id);
    if (!payment) throw new FedfileError(`There is no payment ${id}. "fedfile history list" shows the ids.`);
    return payment;
  }

  overpaymentOf(tin: string, county: string | undefined): Overpayment<Basis> | undefined {
    return this.overpayments.get(`${tin} ${county}`);
  }

  apply(event: HistoryEvent<Basis>, date: IsoDate, origin: Origin = {}): void {
    if (event.type === 'computed') this.enter(event.payable, date, origin);
    else if (event.type === 'overpaid') this.owe(event.overpayment, date, origin);
    else this.change(this.payment(event.id), event, date, origin);
  }

  private change(payment: PastPayment<Basis>, event: HistoryEvent<Basis>, date: IsoDate, origin: Origin): void {
    const { payable, sender } = payment;
    switch (event.type) {
      case 'released':
        Object.assign(payment, { state: 'issued', delivery: event.delivery, submissionId: origin.submissionId });
        this.happenings.push({ date, event: 'released', payment });
        break;
      case 'held':
        Object.assign(payment, { remark: event.reason, delivery: { payee: payment.delivery.payee } });
        this.move(payment, 'held', date, event.reason);
        break;
      case 'sent':
        payment.isByHand = payment.state === 'held';
        payment.delivery = { ...payment.delivery, method: event.method };
        this.move(payment, 'sent', date);
        break;
      case 'cancelled':
        for (const each of event.alone ? [payment] : payable.payments.filter(stands)) this.cancel(each, date);
        payable.isCancelled = !payable.payments.some(stands);
        break;
      case 'reissued':
        payment.replacedBy = event.substitute.id;
        this.move(payment, 'replaced', date, `${event.reason}; replaced by ${event.substitute.id}`);
        this.add({ ...event.substitute, payable, date, sender });
        break;
      case 'refunded':
        this.refund(payment, event.cents, date);
    }
  }

  private open(stored: Omit<StoredPayable<Basis>, 'payments'>): Payable<Basis> {
    const { county, contract, farms, period, basis } = stored;
    return { county, contract, farms, period, basis, payments: [], order: this.happenings.length, isCancelled: false };
  }

  private enter(stored: StoredPayable<Basis>, date: IsoDate, { submissionId, sender }: Origin): void {
    const payable = this.open(stored);
    this.payables.push(payable);
    for (const payment of stored.payments) {
      this.add({ ...payment, payable, date, submissionId, sender });
      const overpayment = payment.state === 'recorded' && this.overpaymentOf(payment.producer.tin, stored.county);
      if (overpayment) overpayment.unrecorded = 0;
    }
  }

  private owe(stored: StoredOverpayment<Basis>, date: IsoDate, { submissionId, sender }: Origin): void {
    const { id, producer, county, owed, unrecorded, remark } = stored;
    const now = { payable: this.open(stored), owed, unrecorded };
    const overpayment = this.overpaymentOf(producer.tin, county) ?? {
      ...{ id, producer, date, submissionId, sender, delivery: { payee: producer.name } },
      ...{ ...now, state: 'overpaid', cents: 0, owed: 0 },
    };
    overpayment.cents += Math.max(0, owed - overpayment.owed);
    Object.assign(overpayment, now, { state: owed > 0 ? 'overpaid' : 'settled' });
    this.overpayments.set(`${producer.tin} ${county}`, overpayment);
    this.payments.set(id, overpayment);
    this.happenings.push({ date, event: overpayment.state, payment: overpayment, cents: owed, remark });
  }

  private refund(payment: PastPayment<Basis>, cents: number, date: IsoDate): void {
    payment.refunded = (payment.refunded ?? 0) + cents;
    const overpayment = this.overpaymentOf(payment.producer.tin, payment.payable.county);
    if (overpayment === payment) {
      overpayment.owed = Math.max(0, overpayment.owed - cents);
      if (overpayment.owed === 0) overpayment.state = 'settled';
    }
    this.happenings.push({ date, event: 'refunded', payment, cents });
  }

  private add(payment: PastPayment<Basis>): void {
    payment.payable.payments.push(payment);
    this.payments.set(payment.id, payment);
    this.move(payment, payment.state, payment.date, payment.remark);
  }

  private cancel(payment: PastPayment<Basis>, date: IsoDate): void {
    payment.cancelledAs = payment.state;
    const remarks: Partial<Record<State, string>> = {
      sent: 'a receivable, since it was sent',
      recorded: 'the record only, not the payment that was made elsewhere',
    };
    this.move(payment, 'cancelled', date, remarks[payment.state]);
  }

  private move(payment: PastPayment<Basis>, state: State, date: IsoDate, remark?: string): void {
    payment.state = state;
    this.happenings.push({ date, event: state, payment, remark });
  }
}
