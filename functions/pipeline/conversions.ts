import { convertChecked, isPaymentTarget } from '../../core/engine/convert/index.js';
import { type Checked, registry } from '../../core/engine/index.js';
import type { Finding, Reconciliation } from '../../core/findings/index.js';
import { ConversionError, type ResultFile, textFile } from '../../core/format/index.js';
import { CONTENT_TYPES } from '../../core/write/index.js';
import { isDiskFull } from '../../disk/file-error.js';
import { type MadeFile, measured, recordMadeFiles } from '../ledger/repeats/made-files.js';
import type { SubmissionRecord } from '../submissions/record.js';
import { changeRecord, getRecord } from '../submissions/store.js';
import type { ConversionSummary } from '../submissions/submission.js';
import { UploadGone } from './checking.js';
import {
  adviceOn,
  adviceWithoutRemainder,
  adviceWithoutRepeats,
  asRemainder,
  type Sent,
  sentBefore,
} from './remainder.js';
import { writeResults } from './results.js';
import type { Work } from './work.js';

interface Made {
  files: string[];
  warnings: readonly Finding[];
  reconciliation?: Reconciliation;
}

/** One entry of `conversions.json`. */
export interface ConversionOutcome extends Made {
  target: string;
  /** Why no file was made. */
  error?: string;
  /** Where payments repeat: the same file without them. */
  remainder?: Made;
  /** Where payments repeat: which file to send. */
  send?: string;
}

const tooLargeFor = (what: string): string =>
  `It could not be made in the ${what} that a function has. Send the file in smaller parts.`;

/** A payment file made from an upload that has been replaced could be paid beside its replacement. */
function refuseIfEnded({ ended, cancelled, settlement }: SubmissionRecord): void {
  // A worksheet's payments are in the history, and no later upload pays them, until they are cancelled.
  if (cancelled || (ended && !settlement?.permanent)) {
    throw new ConversionError(`The submission was ${cancelled ? 'cancelled' : ended} before it was converted.`);
  }
}

/** The ledger learns of a file before the file appears, so none can be sent that it does not know. */
async function make(
  work: Work,
  record: SubmissionRecord,
  checked: Checked,
  target: string,
  sent?: Sent,
): Promise<Made> {
  const { gateway } = work;
  const isWanted = record.settlement?.wanted.includes(target);
  const converted = await convertChecked(checked, target, { controlNumber: record.controlNumber }, sent);
  const files = sent ? converted.files.map(asRemainder) : converted.files;
  const made: MadeFile[] = [];
  const canComeBack = target === 'repaired' || registry.some(({ id }) => id === target);
  const note = (file: ResultFile): ResultFile => measured(file, (size) => made.push({ ...size, isRemainder: !!sent }));
  await writeResults(work, record, canComeBack ? files.map(note) : files, async () => {
    await recordMadeFiles(gateway, record, made);
    if (!isWanted) return;
    await changeRecord(gateway, await getRecord(gateway, record.id), (stored) => {
      refuseIfEnded(stored);
      return isPaymentTarget(target) && !stored.paymentFileMade ? { ...stored, paymentFileMade: true } : undefined;
    });
  });
  return {
    files: files.map(({ name }) => name),
    warnings: converted.warnings,
    reconciliation: converted.reconciliation,
  };
}

/** Why a file cannot be made. Any other error is a fault of the gateway, and is thrown again. */
function obstacleIn(error: unknown, ranOutOfTime: boolean): string {
  if (error instanceof ConversionError || error instanceof UploadGone) return error.message;
  if (ranOutOfTime) return tooLargeFor('time');
  if (isDiskFull(error)) return tooLargeFor('disk space');
  throw error;
}

/** Whether the conversion's payments repeat others, and it does not say yet which file to send. */
export function lacksRemainder(record: SubmissionRecord, { target, error, send }: ConversionOutcome): boolean {
  return record.repeatedPayments !== undefined && isPaymentTarget(target) && !error && !send;
}

export async function withRemainder(
  work: Work,
  record: SubmissionRecord,
  whole: ConversionOutcome,
  checkAgain: () => Promise<Checked>,
): Promise<ConversionOutcome> {
  const { target, files } = whole;
  let checked: Checked | undefined;
  try {
    checked = await checkAgain();
    const sent = await sentBefore(work, record, checked);
    if (!sent) return { ...whole, send: adviceWithoutRepeats(files) };
    const remainder = sent.isAll ? undefined : await make(work, record, checked, target, sent);
    return { ...whole, remainder, send: adviceOn(sent, files, remainder?.files ?? []) };
  } catch (error) {
    const why = obstacleIn(error, checked !== undefined && work.signal.aborted);
    return { ...whole, send: adviceWithoutRemainder(files, why) };
  }
}

/** Makes one conversion. One that cannot be made, or not in a function's whole time, changes no verdict. */
export async function convert(
  work: Work,
  record: SubmissionRecord,
  target: string,
  checkAgain: () => Promise<Checked>,
): Promise<ConversionOutcome> {
  let checked: Checked | undefined;
  try {
    if (record.settlement?.wanted.includes(target)) refuseIfEnded(await getRecord(work.gateway, record.id));
    checked = await checkAgain();
    return { target, ...(await make(work, record, checked, target)) };
  } catch (error) {
    // The same check once fitted in a function's time, so if it does not now, a retry may help.
    return { target, files: [], warnings: [], error: obstacleIn(error, checked !== undefined && work.signal.aborted) };
  }
}

/** Writes `conversions.json`, of those that were asked for or have something to say. */
export async function summarise(
  work: Work,
  record: SubmissionRecord,
  outcomes: readonly ConversionOutcome[],
): Promise<ConversionSummary[] | undefined> {
  const conversions = outcomes.filter(
    ({ target, error, warnings }) => record.settlement?.wanted.includes(target) || error || warnings.length > 0,
  );
  if (conversions.length === 0) return undefined;
  const text = (): string => `${JSON.stringify({ schemaVersion: 1, conversions }, null, 2)}\n`;
  await writeResults(work, record, [textFile({ name: 'conversions.json', contentType: CONTENT_TYPES.json }, text)]);
  return conversions.map(({ target, error, warnings, reconciliation, send }) => ({
    target,
    made: !error,
    warnings: warnings.filter(({ effect }) => effect !== 'note').length,
    ...(send && { send }),
    ...(reconciliation && { reconciliation }),
  }));
}
