import type { JournalEntry } from '../../../claims/journal.js';
import type { IsoDate } from '../../../values/dates.js';
import { FedfileError } from '../../../values/errors.js';
import { type Delivery, type HistoryEvent, readEntry, type StoredPayable, type StoredPayment } from './events.js';
import type { State } from './words.js';

export interface Payable<Basis = unknown> extends Omit<StoredPayable<Basis>, 'payments'> {
  readonly payments: PastPayment<Basis>[];
  isCancelled: boolean;
}

/** A payment as it stands now. */
export interface PastPayment<Basis = unknown> extends Omit<StoredPayment, 'state' | 'delivery'> {
  readonly payable: Payable<Basis>;
  readonly date: IsoDate;
  state: State;
  delivery: Delivery;
  /** The upload whose payment file holds it, or that held it out. A substitute has none. */
  submissionId?: string;
  replacedBy?: string;
  /** It was cancelled after it was sent, so the payee owes it back. */
  isReceivable?: boolean;
}

/** One thing that happened to one payment. */
export interface Happening<Basis = unknown> {
  readonly date: IsoDate;
  readonly event: State | 'released';
  readonly payment: PastPayment<Basis>;
  readonly remark?: string;
}

/** What tells the programs' histories apart. */
export interface Program<Basis = unknown> {
  /** The format's id, and the key of its journal. */
  readonly id: string;
  /** Starts the id of each of its payments. */
  readonly prefix: string;
  /** Why its notice forbids cancelling this payable now, if it does. */
  cancelRefusal(payable: Payable<Basis>, history: History<Basis>): string | undefined;
}

/** All but what was cancelled, or replaced by a substitute. */
export function stands({ state }: PastPayment): boolean {
  return state !== 'cancelled' && state !== 'replaced';
}

/** One program's payments, folded from its journal. */
export class History<Basis = unknown> {
  /** Oldest first, as are the others. */
  readonly payables: Payable<Basis>[] = [];
  readonly payments = new Map<string, PastPayment<Basis>>();
  readonly happenings: Happening<Basis>[] = [];

  private constructor(
    readonly program: Program<Basis>,
    /** The number of the entry that comes next; 0 where there is no journal. */
    private readonly nextEntry: number,
  ) {}

  static async of<Basis>(program: Program<Basis>, entries?: readonly JournalEntry[]): Promise<History<Basis>> {
    const history = new History(program, entries ? entries.length + 1 : 0);
    for (const entry of entries ?? []) {
      const { date, events } = await readEntry<Basis>(entry);
      for (const event of events) history.apply(event, date, entry.submissionId);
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

  apply(event: HistoryEvent<Basis>, date: IsoDate, submissionId?: string): void {
    if (event.type === 'computed') {
      const payable: Payable<Basis> = { ...event.payable, payments: [], isCancelled: false };
      this.payables.push(payable);
      for (const stored of event.payable.payments) this.add({ ...stored, payable, date, submissionId });
      return;
    }
    const payment = this.payment(event.id);
    switch (event.type) {
      case 'released':
        Object.assign(payment, { state: 'issued', delivery: event.delivery, submissionId });
        this.happenings.push({ date, event: 'released', payment });
        break;
      case 'sent':
        payment.delivery = { ...payment.delivery, method: event.method };
        this.move(payment, 'sent', date);
        break;
      case 'cancelled':
        payment.payable.isCancelled = true;
        for (const each of payment.payable.payments.filter(stands)) this.cancel(each, date);
        break;
      case 'reissued':
        payment.replacedBy = event.substitute.id;
        this.move(payment, 'replaced', date, `${event.reason}; replaced by ${event.substitute.id}`);
        this.add({ ...event.substitute, payable: payment.payable, date });
    }
  }

  private add(payment: PastPayment<Basis>): void {
    payment.payable.payments.push(payment);
    this.payments.set(payment.id, payment);
    this.move(payment, payment.state, payment.date, payment.remark);
  }

  private cancel(payment: PastPayment<Basis>, date: IsoDate): void {
    payment.isReceivable = payment.state === 'sent';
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
