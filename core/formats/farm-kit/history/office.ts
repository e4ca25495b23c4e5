import type { IsoDate } from '../../../values/dates.js';
import { FedfileError } from '../../../values/errors.js';
import { listed } from '../../../values/words.js';
import type { HistoryEvent, Method } from './events.js';
import { type History, type PastPayment, stands } from './history.js';
import type { ReissueReason } from './words.js';

/**
 * What the office may do to a history. Each decision applies its events to the history and returns them to be stored,
 * or throws a `FedfileError` that says why not.
 */

/** Payments by their ids, or all those of one upload. */
export type Selection = { readonly ids: readonly string[] } | { readonly submissionId: string };

function selected(history: History, selection: Selection): PastPayment[] {
  if ('ids' in selection) return [...new Set(selection.ids)].map((id) => history.payment(id));
  return [...history.payments.values()].filter((payment) => payment.submissionId === selection.submissionId);
}

function standing({ id, state, replacedBy }: PastPayment): string {
  const words = {
    issued: 'has not been marked as sent',
    held: 'is held, and has not been marked as sent',
    sent: 'is marked as sent already',
    recorded: 'only records a payment that was made elsewhere',
    refused: 'was refused by its producer',
    cancelled: 'has been cancelled',
    replaced: `has been replaced by ${replacedBy}`,
  };
  return `Payment ${id} ${words[state]}.`;
}

/** An upload's payment file holds its issued payments, and never those that were held out. */
function inPaymentFile(payments: readonly PastPayment[]): PastPayment[] {
  const recalled = payments.find(
    ({ state, isReceivable, delivery }) => state === 'cancelled' && !isReceivable && delivery.method,
  );
  if (recalled) {
    const advice = "That upload's payment file holds it, so the file must not be sent. Mark the other payments by id.";
    throw new FedfileError(`${standing(recalled)} ${advice}`);
  }
  const unsent = payments.filter(({ state }) => state === 'issued');
  if (unsent.length > 0) return unsent;
  throw new FedfileError("That upload's payment file has no payment left to mark. Mark a held payment by its id.");
}

/** `byHand` is how the office itself paid a held payment. */
export function markSent(history: History, selection: Selection, byHand: Method, today: IsoDate): HistoryEvent[] {
  const payments = selected(history, selection);
  return ('ids' in selection ? payments : inPaymentFile(payments)).map((payment) => {
    if (payment.state !== 'issued' && payment.state !== 'held') throw new FedfileError(standing(payment));
    const event: HistoryEvent = { type: 'sent', id: payment.id, method: payment.delivery.method ?? byHand };
    history.apply(event, today);
    return event;
  });
}

/** Cancels each payment with all that were computed with it, the most recent first. */
export function cancel(history: History, selection: Selection, today: IsoDate): HistoryEvent[] {
  const payments = selected(history, selection);
  const gone = payments.filter((payment) => !stands(payment));
  if (gone[0] && ('ids' in selection || gone.length === payments.length)) throw new FedfileError(standing(gone[0]));
  const ids = new Map(payments.filter(stands).map(({ payable, id }) => [payable, id]));
  return history.payables.toReversed().flatMap((payable) => {
    const id = ids.get(payable);
    if (id === undefined) return [];
    const refusal = history.program.cancelRefusal(payable, history);
    if (refusal) throw new FedfileError(`Payment ${id} cannot be cancelled. ${refusal}`);
    const event: HistoryEvent = { type: 'cancelled', id };
    history.apply(event, today);
    return [event];
  });
}

/** The conditions of Notice DCP-52, paragraph 7, as the office attests them. */
export interface Reissue {
  readonly reason: ReissueReason;
  readonly notCashed?: boolean;
  readonly payeeStatement?: boolean;
  readonly dataCorrect?: boolean;
  /** A corrected name. */
  readonly payee?: string;
}

function unmetConditions({ reason, notCashed, payeeStatement, dataCorrect }: Reissue): string[] {
  const unmet = notCashed ? [] : ['verification that it has not been cashed (--not-cashed)'];
  if (reason === 'expired') {
    if (!dataCorrect) unmet.push("confirmation that all its data but the payee's name are correct (--data-correct)");
  } else if (!payeeStatement) unmet.push("the payee's statement that it was not received (--payee-statement)");
  return unmet;
}

/** Voids a check that was sent, and puts a substitute for the same amount in its place. */
export function reissue(history: History, id: string, request: Reissue, today: IsoDate): HistoryEvent[] {
  const payment = history.payment(id);
  const { producer, cents, delivery, months } = payment;
  if (delivery.method === 'ach' && stands(payment)) {
    throw new FedfileError(`Payment ${id} is an electronic transfer. Only a check can be reissued.`);
  }
  if (payment.state !== 'sent') throw new FedfileError(`${standing(payment)} Only a check that was sent is reissued.`);
  const unmet = unmetConditions(request);
  if (unmet.length > 0) {
    throw new FedfileError(`A check that is ${request.reason} is reissued only with ${listed(unmet, 'and')}.`);
  }
  if (request.payee?.trim() === '') throw new FedfileError("The payee's name is empty.");
  const substitute = {
    ...{ id: history.newId(1), producer, cents, months, remark: `substitute for ${id}` },
    state: 'issued' as const,
    delivery: { ...delivery, payee: request.payee?.trim() ?? delivery.payee },
  };
  const event: HistoryEvent = { type: 'reissued', id, reason: request.reason, substitute };
  history.apply(event, today);
  return [event];
}
