import { ledgerRules, type Unsent } from '../../../core/claims/index.js';
import type { Gateway } from '../../gateway.js';
import { isAchOnly } from '../../submissions/payment-files.js';
import type { SubmissionRecord } from '../../submissions/record.js';
import { recordsById } from '../../submissions/store.js';
import type { Warned } from './cautions.js';

/** A sender who wants no conversion makes every Treasury file from `payments.csv`, and needs no warning of that. */
function lacksFile({ settlement, finished, conversions = [] }: SubmissionRecord): boolean {
  const wanted = settlement?.wanted.filter((target) => target === 'pam-spr' || target === 'nacha') ?? [];
  if (wanted.length === 0) return false;
  return finished
    ? !conversions.some(({ target, made }) => made && wanted.some((one) => one === target))
    : !settlement?.makesPaymentFile;
}

function messageOn(
  { submissionId: id, payments, checks, isSpoiled, remark }: Unsent,
  record: SubmissionRecord,
): string | undefined {
  if (isSpoiled) return remark;
  if (lacksFile(record)) {
    return `In no Treasury file that the gateway made: ${payments}, of submission ${id}. Run "fedfile history cancel --submission ${id}" and upload this sheet again. But if you made a file of its payments.csv, send that and run "fedfile history sent --submission ${id} --converted".`;
  }
  if (!checks || !isAchOnly(record, record.settlement?.wanted)) return undefined;
  return `In no Treasury file that the gateway made: ${checks}, of submission ${id}, whose NACHA file holds no checks. Unless that is done, write the checks, and mark each with "fedfile history sent".`;
}

/** A worksheet does not pay again what its history has, even if no file that can be sent holds that. */
export async function unfiledPayments(gateway: Gateway, unsent: readonly Unsent[] = []): Promise<Warned[]> {
  if (unsent.length === 0) return [];
  const records = await recordsById(
    gateway,
    unsent.map(({ submissionId }) => submissionId),
  );
  return unsent.flatMap((each) => {
    const { submissionId } = each;
    const record = records.get(submissionId);
    const message = record && messageOn(each, record);
    return message ? { rule: ledgerRules.paymentsInNoFile, fault: { message }, submissionId } : [];
  });
}
