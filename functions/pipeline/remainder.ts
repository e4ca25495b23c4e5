import { ledgerRules, type Matches, type PaymentIndex } from '../../core/claims/index.js';
import type { AlreadySent } from '../../core/engine/convert/index.js';
import { type Checked, registry } from '../../core/engine/index.js';
import { ConversionError, type ResultFile } from '../../core/format/index.js';
import { counted, listed } from '../../core/values/index.js';
import { isMissingObject } from '../aws/errors.js';
import type { Gateway } from '../gateway.js';
import { keyedIndexOf, readDigests } from '../ledger/repeats/digests.js';
import { isAchOnly } from '../submissions/payment-files.js';
import { type SubmissionRecord, stands } from '../submissions/record.js';
import { recordsById } from '../submissions/store.js';
import type { Work } from './work.js';

/** The payments of an upload that may have gone out in other submissions' files. */
export interface Sent extends AlreadySent {
  readonly isAll: boolean;
  /** Some of those files have payments that the upload lacks, and so may have corrected. */
  readonly mayBeChanged: boolean;
}

const NAMED = 5;
const REMAINDER_PREFIX = 'REMAINDER-ONLY-';

const isDraft = ({ format }: SubmissionRecord): boolean => registry.some((each) => each.id === format && each.isDraft);

/** A sheet whose conversion was refused has paid no one, so leaving its payments out would leave them unpaid. */
function mayHaveBeenSent(record: SubmissionRecord): boolean {
  const { ended, paymentFileMade, finished, settlement } = record;
  if (ended === 'withdrawn') return false;
  if (paymentFileMade) return true;
  const needsOurFile = isDraft(record) && settlement?.wanted.length;
  return stands(record) && (!needsOurFile || (!finished && settlement?.makesPaymentFile === true));
}

/** A sheet cannot be sent as it is, so its checks went nowhere if only a NACHA file was made of it. */
function wentByAchAlone(record: SubmissionRecord): boolean {
  const { settlement, ended } = record;
  return Boolean(isDraft(record) || settlement?.permanent || ended) && isAchOnly(record, settlement?.wanted);
}

function mayHaveLeftOut({ conversions, payable, totals }: SubmissionRecord): boolean {
  const written = conversions?.find(({ target }) => target === 'nacha')?.reconciliation?.written;
  return written?.items !== (payable ?? totals)?.items;
}

/** Of an upload's payments, the checks, which no NACHA file holds, and those that one holds only with more settings. */
async function beyondAch(
  gateway: Gateway,
  checked: Checked,
  index: PaymentIndex,
): Promise<{ checks: Matches; foreign: Matches }> {
  const checks = await keyedIndexOf(gateway, checked, ({ schedule }) => schedule.method === 'check');
  const foreign = await keyedIndexOf(gateway, checked, ({ schedule }) => /^(IAT|IDD)$/.test(schedule.entryClass ?? ''));
  return { checks: await index.match([checks.digests]), foreign: await index.match([foreign.digests]) };
}

/** What each earlier submission's payment file holds of the upload. One that holds nothing is left out. */
async function holdersOf(
  { gateway, signal }: Work,
  earlier: readonly SubmissionRecord[],
  checked: Checked,
  index: PaymentIndex,
): Promise<{ other: SubmissionRecord; matches: Matches }[]> {
  const beyond = earlier.some(wentByAchAlone) ? await beyondAch(gateway, checked, index) : undefined;
  const holders = [];
  for (const other of earlier) {
    const all = await index.match(readDigests(gateway, other.id, signal)).catch((error: unknown) => {
      throw isMissingObject(error)
        ? new ConversionError("The gateway's records of the earlier payments have expired.")
        : error;
    });
    const lacks = wentByAchAlone(other) ? beyond : undefined;
    if (lacks && mayHaveLeftOut(other) && index.where((at) => all.has(at) && lacks.foreign.has(at)).size > 0) {
      throw new ConversionError(
        `The NACHA file of submission ${other.id} may have left out its foreign payments. Give that file to "fedfile convert --already-sent".`,
      );
    }
    const matches = lacks ? index.where((at) => all.has(at) && !lacks.checks.has(at)) : all;
    if (matches.size > 0) holders.push({ other, matches });
  }
  return holders;
}

/** Nothing if none of the submissions that it repeats has, as things stand now, a file that could be sent. */
export async function sentBefore(work: Work, record: SubmissionRecord, checked: Checked): Promise<Sent | undefined> {
  const named = record.repeatedPayments?.submissions ?? [];
  const records = await recordsById(work.gateway, named);
  const earlier = named.flatMap((id) => records.get(id) ?? []).filter(mayHaveBeenSent);
  if (earlier.length === 0) return undefined;
  const index = await keyedIndexOf(work.gateway, checked);
  const holders = await holdersOf(work, earlier, checked, index);
  if (holders.length === 0) return undefined;
  const { items, holds } = index.repeatsOf(holders.map(({ matches }) => matches));
  const others = holders.map(({ other }) => other);
  const changed = others.filter(({ id }) =>
    record.cautions?.some(({ rule, submissionId }) => rule === ledgerRules.changedPayments.id && submissionId === id),
  );
  const isAll = items === index.size;
  const corrected = changed.find(({ key }) => key === record.key);
  if (corrected && !isAll) {
    throw new ConversionError(
      `It would pay again any row that was changed since submission ${corrected.id}. If that one's file was not sent, withdraw it and send the whole file. If it was, withdraw this submission and upload the sheet with those rows as they were sent. If no row was changed, "fedfile convert --already-sent" makes the remainder.`,
    );
  }
  const ids = others.map(({ id }) => id);
  const which = ids.length > NAMED ? [...ids.slice(0, NAMED), `${ids.length - NAMED} more`] : ids;
  const name = `${ids.length > 1 ? 'submissions' : 'submission'} ${listed(which, 'and')}`;
  // The ledger has held the numbers of two SPR files that stand against each other, and no others.
  const mayShareNumbers =
    record.format !== 'pam-spr' || others.some(({ ended, format }) => ended || format !== 'pam-spr');
  return { name, holds, items, isAll, mayBeChanged: changed.length > 0, mayHaveNumber: () => mayShareNumbers };
}

export function asRemainder(file: ResultFile): ResultFile {
  return { ...file, name: REMAINDER_PREFIX + file.name };
}

const names = (files: readonly string[]): string => listed(files, 'and');

export function adviceWithoutRepeats(whole: readonly string[]): string {
  return `Send ${names(whole)}. The earlier uploads with the same payments have no payment file that holds them and could be sent.`;
}

export function adviceWithoutRemainder(whole: readonly string[], why: string): string {
  return `Do not send ${names(whole)} if an earlier file with the same payments was sent. No remainder could be made. ${why}`;
}

/** The gateway cannot know what went to the bank, so the advice covers both cases. */
export function adviceOn(
  { name, items, mayBeChanged }: Sent,
  whole: readonly string[],
  remainder: readonly string[],
): string {
  const ifSent =
    remainder.length === 0
      ? 'send nothing: all of these payments have gone out'
      : `send only ${names(remainder)}, which leaves out the ${counted(items, 'repeated payment')}`;
  const check =
    mayBeChanged && remainder.length > 0
      ? ' First check that no payment in it is a correction of an earlier one, since that payee would be paid twice.'
      : '';
  return `If the payments of ${name} were sent or will be, ${ifSent}.${check} Send the whole ${names(whole)} only in their place, or to pay them again.`;
}
