import type { BankAccount } from '../../../payment/payment.js';
import type { IsoDate } from '../../../values/dates.js';
import { FedfileError } from '../../../values/errors.js';
import { listed } from '../../../values/words.js';
import { accountMarkOf } from '../delivery.js';
import type { HistoryEvent, StoredPayment } from './events.js';
import { type History, type PastPayment, stands } from './history.js';
import { applied, standing } from './office.js';
import type { ReissueReason } from './words.js';

/** The conditions of Notice DCP-52, paragraphs 6 B and 7, as the office attests them. */
export interface Reissue {
  readonly reason: ReissueReason;
  readonly notCashed?: boolean;
  readonly payeeStatement?: boolean;
  readonly dataCorrect?: boolean;
  /** A corrected name. */
  readonly payee?: string;
  /** Where a transfer that came back goes now. Without it, the substitute is held for an upload to release. */
  readonly bank?: BankAccount;
}

type Substitute = Pick<StoredPayment, 'state' | 'delivery' | 'remark'>;

function unmetConditions({ reason, notCashed, payeeStatement, dataCorrect }: Reissue): string[] {
  const unmet = notCashed ? [] : ['verification that it has not been cashed (--not-cashed)'];
  if (reason === 'expired') {
    if (!dataCorrect) unmet.push("confirmation that all its data but the payee's name are correct (--data-correct)");
  } else if (!payeeStatement) unmet.push("the payee's statement that it was not received (--payee-statement)");
  return unmet;
}

function forCheck({ id, delivery }: PastPayment, request: Reissue): Substitute {
  const unmet = unmetConditions(request);
  if (unmet.length > 0) {
    throw new FedfileError(`A check that is ${request.reason} is reissued only with ${listed(unmet, 'and')}.`);
  }
  if (request.bank) throw new FedfileError("A check's substitute is a check, so it takes no bank account.");
  return { state: 'issued', delivery, remark: `substitute for ${id}` };
}

function forTransfer({ id, delivery }: PastPayment, { bank }: Reissue): Substitute {
  const remark = `substitute for ${id}`;
  if (bank) return { state: 'issued', delivery: { ...delivery, accountMark: accountMarkOf(bank) }, remark };
  const waits = 'which came back; it waits for a worksheet with another account, or an address';
  return { state: 'held', delivery: { ...delivery, method: undefined }, remark: `${remark}, ${waits}` };
}

/** Voids a check that was sent, or a transfer that came back, and puts a substitute for the same amount in its place. */
export function reissue(history: History, id: string, request: Reissue, today: IsoDate): HistoryEvent[] {
  const payment = history.payment(id);
  const { producer, cents, months } = payment;
  const { method } = payment.delivery;
  const isReturned = request.reason === 'returned';
  if (stands(payment) && method === (isReturned ? 'check' : 'ach')) {
    throw new FedfileError(
      isReturned
        ? `Payment ${id} is a check. Only an electronic transfer is reissued as returned.`
        : `Payment ${id} is an electronic transfer. Only a check can be reissued as ${request.reason}; if the bank sent it back, give --reason returned.`,
    );
  }
  if (payment.state !== 'sent')
    throw new FedfileError(`${standing(payment)} Only a payment that was sent is reissued.`);
  if (payment.refunded) throw new FedfileError(`Payment ${id} has had a refund, so its payee did receive it.`);
  const { delivery, ...made } = isReturned ? forTransfer(payment, request) : forCheck(payment, request);
  const payee = request.payee?.trim() ?? delivery.payee;
  if (payee === '') throw new FedfileError("The payee's name is empty.");
  const substitute = { id: history.newId(1), producer, cents, months, ...made, delivery: { ...delivery, payee } };
  return applied(history, [{ type: 'reissued', id, reason: request.reason, substitute }], today);
}
