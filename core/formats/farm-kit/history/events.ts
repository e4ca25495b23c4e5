import type { JournalEntry } from '../../../claims/journal.js';
import type { Address, Party } from '../../../payment/payment.js';
import type { IsoDate } from '../../../values/dates.js';
import { FedfileError } from '../../../values/errors.js';
import { inRunsOf } from '../../../values/groups.js';

/**
 * How the payment history is stored: an entry is JSON Lines, a stamp and then one event to a line. Version 2 adds
 * events and changes none. An entry without them is still stamped 1, so that an earlier release can read it.
 */
const VERSION = 2;

export interface Producer {
  readonly name: string;
  readonly tin: string;
}

export type Method = 'ach' | 'check';

/** Whom a payment is made out to, and how it travels. No bank account is ever stored. */
export interface Delivery {
  readonly payee: string;
  readonly payeeTin?: string;
  readonly payeeTinType?: Party['tinType'];
  /** Absent while the payment is held, and for one that was made outside fedfile. */
  readonly method?: Method;
  /** Kept for a check, since its substitute needs it. */
  readonly address?: Address;
  /** Four digits of a hash of the bank account: enough to see that it has changed, and too few to tell it. */
  readonly accountMark?: string;
}

export interface StoredPayment {
  readonly id: string;
  readonly producer: Producer;
  readonly cents: number;
  /** `issued` is in the upload's payment file, `held` was kept out of it, and `recorded` was paid in another way. */
  readonly state: 'issued' | 'held' | 'recorded' | 'refused';
  readonly delivery: Delivery;
  /** Why it is held, or how it was paid. */
  readonly remark?: string;
  /** The months that it pays, in a program that pays by the month. */
  readonly months?: readonly string[];
}

/** Payments that were computed together, and are cancelled together. `Basis` is what its program computed them from. */
export interface StoredPayable<Basis> {
  readonly county?: string;
  readonly contract?: string;
  readonly farms: readonly string[];
  readonly period: string;
  readonly basis: Basis;
  readonly payments: readonly StoredPayment[];
}

/** What a producer now owes in one county. A later one with the same id takes its place. */
export interface StoredOverpayment<Basis> extends Omit<StoredPayable<Basis>, 'payments'> {
  readonly id: string;
  readonly producer: Producer;
  readonly owed: number;
  /** What only the worksheet says was paid. It may be a slip, so it is recorded only once a refund bears it out. */
  readonly unrecorded: number;
  readonly remark: string;
}

export type HistoryEvent<Basis = unknown> =
  | { readonly type: 'computed'; readonly payable: StoredPayable<Basis> }
  | { readonly type: 'released'; readonly id: string; readonly delivery: Delivery }
  | { readonly type: 'sent'; readonly id: string; readonly method: Method }
  /** With all that were computed with it, unless `alone`. */
  | { readonly type: 'cancelled'; readonly id: string; readonly alone?: true }
  | { readonly type: 'held'; readonly id: string; readonly reason: string }
  | { readonly type: 'overpaid'; readonly overpayment: StoredOverpayment<Basis> }
  | { readonly type: 'refunded'; readonly id: string; readonly cents: number }
  | { readonly type: 'reissued'; readonly id: string; readonly reason: string; readonly substitute: StoredPayment };

function isOfVersion1(event: HistoryEvent): boolean {
  return event.type === 'cancelled' ? !event.alone : ['computed', 'released', 'sent', 'reissued'].includes(event.type);
}

export function* entryBytes(date: IsoDate, events: readonly HistoryEvent[]): Generator<Uint8Array> {
  const version = events.every(isOfVersion1) ? 1 : VERSION;
  for (const lines of inRunsOf(500, [{ version, date }, ...events])) {
    yield Buffer.from(lines.map((line) => `${JSON.stringify(line)}\n`).join(''));
  }
}

function damaged(): FedfileError {
  return new FedfileError('An entry of the payment history is damaged. Restore it before anything more is paid.');
}

async function linesOf(entry: JournalEntry): Promise<unknown[]> {
  const decoder = new TextDecoder();
  const parsed: unknown[] = [];
  let rest = '';
  for await (const chunk of entry.open()) {
    const lines = (rest + decoder.decode(chunk, { stream: true })).split('\n');
    rest = lines.pop() ?? '';
    try {
      for (const line of lines) parsed.push(JSON.parse(line));
    } catch {
      throw damaged();
    }
  }
  if (rest !== '') throw damaged();
  return parsed;
}

export async function readEntry<Basis>(entry: JournalEntry): Promise<{ date: IsoDate; events: HistoryEvent<Basis>[] }> {
  const [stamp, ...events] = await linesOf(entry);
  const { version, date } = (stamp ?? {}) as { version?: number; date?: IsoDate };
  if (version !== undefined && version > VERSION) {
    throw new FedfileError(`The payment history was written by a newer fedfile (version ${version}). Upgrade fedfile.`);
  }
  if (!version || !date) throw damaged();
  return { date, events: events as HistoryEvent<Basis>[] };
}
