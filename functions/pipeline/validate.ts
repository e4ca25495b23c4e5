import type { Breach } from '../../core/claims/index.js';
import { isPaymentTarget, standardTargets } from '../../core/engine/convert/index.js';
import type { Checked } from '../../core/engine/index.js';
import { senderProfile, settingsOf } from '../../core/engine/index.js';
import { printoutFiles, reportFiles } from '../../core/report/files.js';
import { backOff } from '../concurrency.js';
import { isOpen } from '../ledger/attempts.js';
import { followUp } from '../ledger/follow-up.js';
import { JournalView } from '../ledger/journal.js';
import { kindOf } from '../ledger/kinds.js';
import { originOf } from '../ledger/repeats/made-files.js';
import { type Settled, settle } from '../ledger/settle.js';
import { NotItsTurn, takeTurn } from '../ledger/turn.js';
import { commonFaults } from '../mail/facts.js';
import { announce } from '../notices/announce.js';
import { resultsFolderOf } from '../submissions/keys.js';
import { type Plan, type SubmissionRecord, withEvent } from '../submissions/record.js';
import { changeRecord } from '../submissions/store.js';
import { checkUpload, recheck, UploadGone, withControlNumber } from './checking.js';
import { unlistedBreaches } from './folders.js';
import { enqueue } from './messages.js';
import { writeReports } from './reports.js';
import { writeResults } from './results.js';
import { isTemporary, setAside } from './temporary.js';
import { callNext, showLife, standBy } from './waiting.js';
import type { Work } from './work.js';

const VERDICT_METRICS = { accepted: 'Accepted', partial: 'Partial', rejected: 'Rejected' } as const;

/** A sender's conversions are for all its uploads, and some have no part in what a given one is on its way to. */
function isBesideThePoint(target: string, checked: Checked, asked: readonly string[]): boolean {
  if (kindOf(checked).isSummary) return target === 'sps-440' || isPaymentTarget(target);
  // Its summary comes when the SPR file that is made from it is uploaded.
  const hasOwnSummary = checked.tally?.claims?.some((claim) => claim.kind === 'use' && claim.awaitsCertification);
  return target === 'sps-440' && asked.includes('pam-spr') && !hasOwnSummary && !checked.format?.isOnlyConverted;
}

/** No payment file is made from one that the gateway made, since the sender would then hold two. */
function planOf(checked: Checked, { key, sender }: SubmissionRecord, isOurs: boolean): Plan {
  const { profile = {} } = checked.options;
  const { format, report } = checked;
  const holdsPayments = format?.isPaymentFile || format?.isDraft || format?.isOnlyConverted;
  const asked = holdsPayments && report.status !== 'rejected' ? senderProfile(profile, sender)?.conversions : [];
  const wanted = [...new Set(asked)].filter(
    (target) => !(isOurs && isPaymentTarget(target)) && !isBesideThePoint(target, checked, asked ?? []),
  );
  const isConvertible = report.status === 'accepted' || settingsOf(checked.options).skipInvalid === true;
  return {
    resultsFolder: resultsFolderOf(key, profile),
    targets: standardTargets(checked),
    wanted,
    makesPaymentFile: isConvertible && wanted.some(isPaymentTarget),
  };
}

/** Checks the file until its verdict is stored: once, unless a journal that it adds to grows in the meantime. */
async function decide(work: Work, seen: SubmissionRecord): Promise<Settled> {
  const { gateway, signal } = work;
  let settled: Settled = { record: seen };
  for (let round = 0; isOpen(settled.record); round++) {
    let { record } = settled;
    if (round > 0) await backOff(round, signal);
    let breaches: Breach[] = [];
    const beforeReading = async (): Promise<void> => {
      breaches = await takeTurn(gateway, record, signal);
      if (record.activeAt) record = await showLife(gateway, record);
    };
    const journals = new JournalView(gateway, { reader: record, signal, beforeReading });
    const checked = await checkUpload(work, record, journals);
    breaches.push(...unlistedBreaches(checked));
    const origin = checked.format?.isPaymentFile ? await originOf(gateway, record, checked.source) : undefined;
    const plan = (final: Checked): Plan => planOf(final, record, origin !== undefined);
    settled = await settle({ gateway, signal, checked, journals, breaches, origin, planOf: plan }, record);
  }
  return settled;
}

/** The sender has taken the upload back, by one means or the other, and there is nothing to give a verdict on. */
async function endUnread({ gateway }: Work, seen: SubmissionRecord, gone: UploadGone): Promise<Settled> {
  const ended = gone.how === 'overwritten' ? 'superseded' : 'withdrawn';
  const record = await changeRecord(gateway, seen, (stored) =>
    isOpen(stored)
      ? withEvent({ ...stored, ended, finished: true, attempt: undefined }, ended, gone.message, { owesNotice: true })
      : undefined,
  );
  return { record };
}

/** Gives an upload its verdict and its reports, and hands it on. Run again, it takes up whatever was left undone. */
export async function validate(work: Work, seen: SubmissionRecord): Promise<void> {
  const { gateway } = work;
  const arrived = isTemporary(seen.key, (await work.site()).profile) ? await setAside(gateway, seen) : seen;
  const settled = await decide(work, arrived).catch((error: unknown): Promise<Settled | undefined> => {
    if (error instanceof NotItsTurn) return standBy(gateway, arrived, error).then(() => undefined);
    if (error instanceof UploadGone) return endUnread(work, arrived, error);
    throw error;
  });
  if (!settled) return;
  if (settled.checked) work.count(VERDICT_METRICS[settled.checked.report.status]);
  let record = await callNext(gateway, settled.record);
  await followUp(gateway, record);
  if (record.finished || record.cause || !record.verdict) {
    await announce(gateway, record);
    return;
  }
  const checked = settled.checked ? withControlNumber(settled.checked, record) : await recheck(work, record);
  const [reportJson, ...others] = [...reportFiles(checked), ...printoutFiles(checked)];
  await writeResults(work, record, [reportJson]);
  const faults = commonFaults(checked.report);
  record = await changeRecord(gateway, record, (stored) =>
    stored.reported ? undefined : { ...stored, reported: true, payable: checked.report.payable, faults },
  );
  await writeReports(work, record, others);
  await enqueue(gateway, 'deliveries', { submissionId: record.id });
}
