import type { IsoDate } from '../../../values/dates.js';
import { FedfileError } from '../../../values/errors.js';
import { dollars } from '../../../values/money.js';
import type { HistoryEvent } from './events.js';
import { type History, type Overpayment, type PastPayment, receivableOf } from './history.js';
import { applied, standing } from './office.js';

/** A refund bears out the `paid_before` that the overpayment was worked out from. */
function recordOf(history: History, { producer, payable, unrecorded: cents }: Overpayment): HistoryEvent[] {
  if (cents === 0) return [];
  const { county, farms, period, basis } = payable;
  const about = { id: history.newId(1), producer, cents, delivery: { payee: producer.name } };
  const payments = [{ ...about, state: 'recorded' as const, remark: 'paid before, by the worksheet' }];
  return [{ type: 'computed', payable: { county, farms, period, basis, payments } }];
}

/** The most that can have come back. An overpayment that was deducted may still turn out to have been refunded too. */
function refundable(history: History, payment: PastPayment, isOverpayment: boolean): number {
  if (payment.cancelledAs === 'sent') return receivableOf(payment);
  const wasPaid = payment.state === 'sent' || payment.state === 'recorded';
  if (isOverpayment || (wasPaid && history.program.keepsWhatWasSent)) return payment.cents - (payment.refunded ?? 0);
  throw new FedfileError(
    wasPaid
      ? `Nothing is owed on payment ${payment.id}. Cancel it first: one that was sent then becomes a receivable.`
      : `${standing(payment)} Only money that went out can be refunded.`,
  );
}

/**
 * Records money that a producer paid back, by default all that is owed. A payment's id stands for its producer's
 * overpayment in that county, where there is one, so that one refund cannot be entered under both.
 */
export function refund(history: History, id: string, given: number | undefined, today: IsoDate): HistoryEvent[] {
  const named = history.payment(id);
  const overpayment = history.overpaymentOf(named.producer.tin, named.payable.county);
  const target = overpayment ?? named;
  const most = refundable(history, target, overpayment !== undefined);
  const cents = given ?? overpayment?.owed ?? receivableOf(target);
  if (most === 0) throw new FedfileError(`All of ${target.id} has been refunded already.`);
  if (cents <= 0) throw new FedfileError(`The history shows nothing owed on ${target.id}. Give the refund's --amount.`);
  if (cents > most) {
    throw new FedfileError(`At most ${dollars(most)} can be refunded on ${target.id}, not ${dollars(cents)}.`);
  }
  const recorded = overpayment ? recordOf(history, overpayment) : [];
  return applied(history, [...recorded, { type: 'refunded', id: target.id, cents }], today);
}
