import type { IsoDate } from '../../../values/dates.js';
import { FedfileError } from '../../../values/errors.js';
import { groupBy } from '../../../values/groups.js';
import type { HistoryEvent, Method } from './events.js';
import { type History, isRecalled, type PastPayment, stands } from './history.js';

/**
 * What the office may do to a history. Each decision applies its events to the history and returns them to be stored,
 * or throws a `FedfileError` that says why not.
 */

/** Payments by their ids, or all those of one upload. `only` is the one method that the upload's file can hold. */
export type Selection = { readonly ids: readonly string[] } | { readonly submissionId: string; readonly only?: Method };

export function selected(history: History, selection: Selection): PastPayment[] {
  if ('ids' in selection) return [...new Set(selection.ids)].map((id) => history.payment(id));
  const { submissionId, only } = selection;
  return [...history.payments.values()].filter(
    (payment) => payment.submissionId === submissionId && (!only || payment.delivery.method === only),
  );
}

export function standing({ id, state, replacedBy }: PastPayment): string {
  const words = {
    issued: 'has not been marked as sent',
    held: 'is held, and has not been marked as sent',
    sent: 'is marked as sent already',
    recorded: 'only records a payment that was made elsewhere',
    refused: 'was refused by its producer',
    cancelled: 'has been cancelled',
    replaced: `has been replaced by ${replacedBy}`,
    overpaid: 'is an overpayment to collect',
    settled: 'is an overpayment that has been settled',
  };
  return `Payment ${id} ${words[state]}.`;
}

export function applied(history: History, events: HistoryEvent[], today: IsoDate): HistoryEvent[] {
  for (const event of events) history.apply(event, today);
  return events;
}

/** An upload's payment file holds its issued payments, and never those that were held out. */
function inPaymentFile(payments: readonly PastPayment[]): PastPayment[] {
  const recalled = payments.find(isRecalled);
  if (recalled) {
    const advice = "That upload's payment file holds it, so the file must not be sent. Mark the other payments by id.";
    throw new FedfileError(`${standing(recalled)} ${advice}`);
  }
  const unsent = payments.filter(({ state }) => state === 'issued');
  if (unsent.length > 0) return unsent;
  throw new FedfileError(
    "That upload's payment file has no payment left to mark. Mark a held payment, or a check that a NACHA file left out, by its id.",
  );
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

/**
 * Cancels the most recent first. A payment that is named by its id goes with all that were computed with it. An
 * upload's payments go without any that another upload, or a substitute, has put in a file of its own.
 */
export function cancel(history: History, selection: Selection, today: IsoDate): HistoryEvent[] {
  const payments = selected(history, selection);
  const gone = payments.filter((payment) => !stands(payment));
  if (gone[0] && ('ids' in selection || gone.length === payments.length)) throw new FedfileError(standing(gone[0]));
  const chosen = groupBy(payments.filter(stands), ({ payable }) => payable);
  return history.payables.toReversed().flatMap((payable) => {
    const own = chosen.get(payable);
    if (!own) return [];
    const all = payable.payments.filter(stands);
    const isWhole = 'ids' in selection || own.length === all.length;
    const refusal = history.program.cancelRefusal(payable, isWhole ? all : own, history);
    if (refusal) throw new FedfileError(`Payment ${own[0].id} cannot be cancelled. ${refusal}`);
    const events: HistoryEvent[] = isWhole
      ? [{ type: 'cancelled', id: own[0].id }]
      : own.map(({ id }) => ({ type: 'cancelled', id, alone: true }));
    return applied(history, events, today);
  });
}

/**
 * Gives up an upload's payments that no file was ever made of, so that the next upload pays them. They are cancelled,
 * to be computed anew, unless a later payment may rest on them: then they are held, to be released as they are.
 */
export function giveBack(history: History, submissionId: string, today: IsoDate): HistoryEvent[] {
  const own = new Set(selected(history, { submissionId }).filter(stands));
  const unfiled = [...own].filter(({ state }) => state === 'issued');
  if (unfiled.length === 0) return cancel(history, { submissionId }, today);
  const marksOf = ({ producer, payable }: PastPayment): string[] => [producer.tin, payable.contract ?? producer.tin];
  const marks = new Set([...own].flatMap(marksOf));
  const first = [...own].reduce((least, { payable }) => Math.min(least, payable.order), Infinity);
  const restsOnThem = (other: PastPayment): boolean =>
    stands(other) && !own.has(other) && other.payable.order >= first && marksOf(other).some((mark) => marks.has(mark));
  if ([...own].every(({ state }) => state !== 'sent') && ![...history.payments.values()].some(restsOnThem)) {
    return cancel(history, { submissionId }, today);
  }
  const reason = 'its upload was cancelled before any file held it';
  return applied(
    history,
    unfiled.map(({ id }) => ({ type: 'held', id, reason })),
    today,
  );
}
