import type { PastPayment, Program } from './history/history.js';

/** What a clerk is told to do about a payment. Following it must neither pay twice nor leave anyone unpaid. */

/** For a payment that a corrected sheet would not have made so. */
export function remedyFor({ id, state, delivery, submissionId }: PastPayment, { keepsWhatWasSent }: Program): string {
  const cancel = `"fedfile history cancel ${id}"`;
  if (state === 'issued') {
    const how = submissionId
      ? `cancel all of its payments with "fedfile history cancel --submission ${submissionId}"`
      : `cancel the payment with ${cancel}`;
    return `Do not send the file that holds it: ${how}, and upload the sheet again. If it has gone out, run "fedfile history sent ${id}" and upload the sheet again.`;
  }
  if (state !== 'sent') return `Cancel it with ${cancel}, and upload the sheet again.`;
  const lost = delivery.method === 'ach' ? 'If the bank sends it back' : 'If the check is not cashed';
  const wrong = keepsWhatWasSent
    ? 'If it was not earned, upload its farms as approved with the right acres, or 0, to have the overpayment worked out.'
    : `If it was not due as it was paid, ${cancel} makes it a receivable; then upload the sheet again.`;
  return `No change is needed if it was right when it was sent. ${lost}, replace it with "fedfile history reissue ${id}". ${wrong}`;
}

/** For a payment that is held because it seems to repeat another. Outside the gateway there is nothing to cancel. */
export function remedyForRepeat(id: string, repeats: string, hasHistory: boolean): string {
  const lead = `Do not pay it by hand: it may repeat payment ${repeats}.`;
  if (!hasHistory) return `${lead} Correct or remove the row that has the wrong name, TIN, county or contract.`;
  return `${lead} Cancel it with "fedfile history cancel ${id}", correct or remove its rows, and upload the sheet again. If ${repeats} is the wrong one and has not gone out, cancel that instead. Only if both are owed in full, pay this one yourself and run "fedfile history sent ${id}".`;
}

export function remedyForCancelled(submissionId: string, cancelled: string): string {
  return `Do not send the Treasury file of submission ${submissionId}: it still holds cancelled payment ${cancelled}. Run "fedfile history cancel --submission ${submissionId}", and upload a sheet with the rest of its payments again.`;
}

export function remedyForUnsent(submissionId: string): string {
  return `Send the Treasury file of submission ${submissionId}, or convert its payments.csv if no file holds the payments. If it has neither, run "fedfile history cancel --submission ${submissionId}" and upload this sheet again.`;
}
