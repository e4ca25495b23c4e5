import { withTrialConversions } from '../../core/engine/convert/index.js';
import { programs, withFiledPayments } from '../../core/engine/history/index.js';
import { amend, type Checked, check, senderProfile } from '../../core/engine/index.js';
import type { Source } from '../../core/read/index.js';
import { FedfileError } from '../../core/values/index.js';
import { scratchFile } from '../../disk/scratch-file.js';
import { httpStatusOf, isMissingObject } from '../aws/errors.js';
import { JournalView } from '../ledger/journal.js';
import { withJournals } from '../ledger/office.js';
import type { Evidence } from '../ledger/settle.js';
import { fileNameOf } from '../submissions/keys.js';
import type { SubmissionRecord } from '../submissions/record.js';
import { isRefused, refused } from './folders.js';
import type { Work } from './work.js';

const PRECONDITION_FAILED = 412;

/** The upload can no longer be read, and no retry will bring it back. */
export class UploadGone extends FedfileError {
  override name = 'UploadGone';

  constructor(readonly how: 'overwritten' | 'deleted') {
    super(`The upload was ${how} before it could be read.`);
  }
}

/** Every pass reads the very bytes that the event told of, whatever has been uploaded under the key since. */
export function sourceOf(
  { gateway, signal }: Work,
  { key, bytes, versionId, etag }: SubmissionRecord,
): Source & { readonly size: number } {
  const which = versionId ? { VersionId: versionId } : { IfMatch: etag && `"${etag}"` };
  async function* open(): AsyncGenerator<Uint8Array> {
    try {
      yield* gateway.inbox.read(key, { ...which, signal });
    } catch (error) {
      if (isMissingObject(error)) throw new UploadGone('deleted');
      throw httpStatusOf(error) === PRECONDITION_FAILED ? new UploadGone('overwritten') : error;
    }
  }
  return { name: fileNameOf(key), size: bytes, open };
}

export async function checkUpload(
  work: Work,
  record: SubmissionRecord,
  journals: JournalView,
  upload: Source = sourceOf(work, record),
): Promise<Checked> {
  const { sender, day: today } = record;
  const { profile, tables } = await work.site();
  const forConversion = Boolean(senderProfile(profile, sender)?.conversions?.length);
  const wantsPrints =
    profile.repeatedPayments?.effect !== 'off' && (!record.verdict || record.repeatedPayments !== undefined);
  const options = { today, profile, tables, sender, settlesClaims: true, journal: journals.read, forConversion };
  const source = (await isRefused(work, record)) ? refused(upload, record) : upload;
  const checked = await withTrialConversions(await check(source, { ...options, wantsPrints, scratch: scratchFile }));
  return withFiledPayments(checked, async () => withJournals(work.gateway, await programs()));
}

export function withControlNumber(checked: Checked, { controlNumber }: SubmissionRecord): Checked {
  return controlNumber ? { ...checked, report: { ...checked.report, controlNumber } } : checked;
}

/** Checks a decided submission again, against the journals and the ledger as they were when it was decided. */
export async function recheck(work: Work, record: SubmissionRecord, upload?: Source): Promise<Checked> {
  const { gateway, signal } = work;
  const key = record.settlement?.evidenceKey;
  const { breaches, snapshots } = key ? await gateway.ledger.load<Evidence>(key) : { breaches: [], snapshots: [] };
  const journals = new JournalView(gateway, { reader: record, signal }, snapshots);
  const checked = amend(await checkUpload(work, record, journals, upload), breaches);
  const { status, totals } = checked.report;
  if (status !== record.verdict || totals.amount !== record.totals?.amount || totals.items !== record.totals.items) {
    throw new FedfileError(
      'The profile or the release has changed since the verdict, and the file would now get a different verdict.',
    );
  }
  return withControlNumber(checked, record);
}
