import { masked } from '../../../findings/mask.js';
import type { IsoDate } from '../../../values/dates.js';
import { decimal } from '../../../values/money.js';
import { nameKey, numberKey } from '../keys.js';
import type { Method } from './events.js';
import type { Happening, History, PastPayment } from './history.js';
import type { State } from './words.js';

/** One line of the printed history, and of `fedfile history --json`. */
export interface HistoryLine {
  date: IsoDate;
  event: Happening['event'];
  id: string;
  format: string;
  /** Where the payment stands now. */
  state: State;
  /** On the line of an overpayment, what was then owed. */
  amount: string;
  /** What the payee owes back; set on the line that cancels a payment that was sent. */
  receivable?: string;
  producer: string;
  tin: string;
  payee: string;
  method?: Method;
  county?: string;
  contract?: string;
  farms: readonly string[];
  period: string;
  submissionId?: string;
  remark?: string;
}

export interface Filter {
  /** A TIN, its last four digits, or part of a name. */
  readonly producer?: string;
  /** Numbers and ranges, such as `101,200-250`. */
  readonly farm?: string;
  readonly contract?: string;
  readonly county?: string;
  readonly submission?: string;
  readonly state?: State;
}

function isProducer({ producer }: PastPayment, asked: string): boolean {
  const key = nameKey(asked);
  return /^(\d{4}|\d{9})$/.test(key) ? producer.tin.endsWith(key) : nameKey(producer.name).includes(key);
}

function isFarm(farm: string, asked: string): boolean {
  return asked.split(',').some((part) => {
    const range = /^\s*(\d+)\s*-\s*(\d+)\s*$/.exec(part);
    return farm === numberKey(part) || (range && Number(farm) >= Number(range[1]) && Number(farm) <= Number(range[2]));
  });
}

function matches(payment: PastPayment, filter: Filter): boolean {
  const { producer, farm, contract, county, submission, state } = filter;
  const { payable } = payment;
  return (
    (producer === undefined || isProducer(payment, producer)) &&
    (farm === undefined || payable.farms.some((each) => isFarm(each, farm))) &&
    (contract === undefined || payable.contract === numberKey(contract)) &&
    (county === undefined || payable.county === county.padStart(5, '0')) &&
    (submission === undefined || payment.submissionId === submission) &&
    (state === undefined || payment.state === state)
  );
}

function lineOf(format: string, happening: Happening): HistoryLine {
  const { date, event, payment, remark, cents = payment.cents } = happening;
  const { id, state, producer, delivery, payable, submissionId } = payment;
  return {
    ...{ date, event, id, format, state, amount: decimal(cents) },
    receivable: event === 'cancelled' && payment.cancelledAs === 'sent' ? decimal(cents) : undefined,
    ...{ producer: producer.name, tin: masked(producer.tin), payee: delivery.payee, method: delivery.method },
    ...{ county: payable.county, contract: payable.contract, farms: payable.farms, period: payable.period },
    ...{ submissionId, remark },
  };
}

/** In the order that they happened. */
export function linesOf({ happenings, program }: History, filter: Filter = {}): HistoryLine[] {
  return happenings.filter(({ payment }) => matches(payment, filter)).map((each) => lineOf(program.id, each));
}

export function inDateOrder(lines: readonly HistoryLine[]): HistoryLine[] {
  return lines.toSorted((a, b) => a.date.localeCompare(b.date));
}
