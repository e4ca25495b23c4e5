import { ledgerRules } from '../../core/claims/index.js';
import { listed } from '../../core/values/index.js';
import type { Gateway } from '../gateway.js';
import type { SubmissionRecord } from './record.js';
import { recordsById } from './store.js';

const NAMED = 5;

function withdrawnInWords(ids: readonly string[]): string {
  const named = ids.length > NAMED ? [...ids.slice(0, NAMED), `${ids.length - NAMED} more`] : ids;
  return `${ids.length > 1 ? 'Submissions' : 'Submission'} ${listed(named, 'and')} ${ids.length > 1 ? 'have' : 'has'} since been withdrawn`;
}

function adviceNow({ ended }: SubmissionRecord, withdrawn: readonly string[], isAll: boolean): string | undefined {
  if (ended === 'withdrawn') return 'This submission has been withdrawn, so send none of its files.';
  if (withdrawn.length === 0 || ended) return undefined;
  return isAll
    ? `${withdrawnInWords(withdrawn)}, so send the whole file and no remainder, unless an earlier file did go out.`
    : `${withdrawnInWords(withdrawn)}, so a remainder may leave out too much. Send no file of this submission: withdraw it, and upload the file again.`;
}

/** A record's warnings and advice were true when it was delivered. This gives them as they stand after any withdrawal. */
export async function upToDate(gateway: Gateway, record: SubmissionRecord): Promise<SubmissionRecord> {
  const { repeatedPayments: repeats, cautions = [] } = record;
  const named = [...(repeats?.submissions ?? []), ...cautions.map(({ submissionId }) => submissionId)];
  if (named.length === 0) return record;
  const others = await recordsById(gateway, named);
  const isWithdrawn = (id: string): boolean => others.get(id)?.ended === 'withdrawn';
  // A worksheet's payments outlast its withdrawal, until they are cancelled.
  const standing = cautions.filter(({ rule, submissionId: id }) =>
    rule === ledgerRules.paymentsInNoFile.id ? !others.get(id)?.cancelled : !isWithdrawn(id),
  );
  const now = { ...record, cautions: standing.length > 0 ? standing : undefined };
  if (!repeats) return now;
  const withdrawn = repeats.submissions.filter(isWithdrawn);
  const send = adviceNow(record, withdrawn, withdrawn.length === repeats.submissions.length);
  const message = withdrawn.length > 0 ? `${repeats.message} ${withdrawnInWords(withdrawn)}.` : repeats.message;
  const conversions = record.conversions?.map((each) => (each.send && send ? { ...each, send } : each));
  return { ...now, repeatedPayments: { ...repeats, message }, conversions };
}
