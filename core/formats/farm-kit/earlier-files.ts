import type { Unsent } from '../../claims/journal.js';
import type { Run } from '../../format/format.js';
import { groupBy } from '../../values/groups.js';
import { dollars } from '../../values/money.js';
import { counted } from '../../values/words.js';
import { remedyForCancelled, remedyForUnsent } from './advice.js';
import { sumOf } from './arithmetic.js';
import type { Worked } from './worksheet.js';

interface Waiting {
  readonly cents?: number;
  readonly isCheck: boolean;
}

function inWords(payments: readonly Waiting[]): string {
  return `${counted(payments.length, 'payment')}, ${dollars(sumOf(payments, ({ cents = 0 }) => cents))}`;
}

/** A corrected sheet's own file holds only what is new, so the clerk must know what to do about the earlier ones. */
export function earlierFiles({ outcomes, history, spoiled, corrected }: Worked['books'], run: Run): Unsent[] {
  const waiting = new Map<string, Waiting[]>();
  for (const [id, own] of groupBy(outcomes, ({ issuedBy }) => issuedBy)) {
    waiting.set(
      id,
      own.map(({ cents, issuedAs }) => ({ cents, isCheck: issuedAs === 'check' })),
    );
  }
  // What shares a file with a cancelled payment is stranded, whether or not this sheet has its rows.
  const stranded = groupBy(history.payments.values(), ({ state, submissionId = '' }) =>
    state === 'issued' && spoiled.has(submissionId) ? submissionId : undefined,
  );
  for (const [id, own] of stranded) {
    if (!waiting.has(id) && own[0].sender !== run.senderName) continue;
    waiting.set(
      id,
      own.map(({ cents, delivery }) => ({ cents, isCheck: delivery.method === 'check' })),
    );
  }
  return [...waiting].map(([submissionId, own]) => {
    const [cancelled, changed] = [spoiled.get(submissionId), corrected.get(submissionId)];
    const checks = own.filter(({ isCheck }) => isCheck);
    let advice = remedyForUnsent(submissionId);
    if (cancelled) advice = remedyForCancelled(submissionId, cancelled);
    else if (changed)
      advice = `Do not send its Treasury file before you have dealt with the finding on payment ${changed}.`;
    return {
      submissionId,
      payments: inWords(own),
      checks: checks.length > 0 ? inWords(checks) : undefined,
      isSpoiled: cancelled !== undefined,
      remark: `Not in this upload's file, and not marked as sent: ${inWords(own)}, of submission ${submissionId}. ${advice}`,
    };
  });
}
