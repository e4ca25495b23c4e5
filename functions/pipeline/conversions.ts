import { convertChecked, isPaymentTarget } from '../../core/engine/convert/index.js';
import { type Checked, registry } from '../../core/engine/index.js';
import type { Finding, Reconciliation } from '../../core/findings/index.js';
import { ConversionError, type ResultFile, textFile } from '../../core/format/index.js';
import { CONTENT_TYPES } from '../../core/write/index.js';
import { type MadeFile, measured, recordMadeFiles } from '../ledger/repeats/made-files.js';
import type { SubmissionRecord } from '../submissions/record.js';
import { changeRecord, getRecord } from '../submissions/store.js';
import type { ConversionSummary } from '../submissions/submission.js';
import { recheck, UploadGone } from './checking.js';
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

async function remainderOf(
  work: Work,
  record: SubmissionRecord,
  checked: Checked,
  { target, files }: ConversionOutcome,
): Promise<Pick<ConversionOutcome, 'remainder' | 'send'>> {
  try {
    const sent = await sentBefore(work, record, checked);
    if (!sent) return { send: adviceWithoutRepeats(files) };
    const remainder = sent.isAll ? undefined : await make(work, record, checked, target, sent);
    return { remainder, send: adviceOn(sent, files, remainder?.files ?? []) };
  } catch (error) {
    if (!(error instanceof ConversionError || error instanceof UploadGone)) throw error;
    return { send: adviceWithoutRemainder(files, error.message) };
  }
}

async function convert(
  work: Work,
  record: SubmissionRecord,
  target: string,
  checkAgain: () => Promise<Checked>,
): Promise<ConversionOutcome> {
  try {
    if (record.settlement?.wanted.includes(target)) refuseIfEnded(await getRecord(work.gateway, record.id));
    const checked = await checkAgain();
    const whole = { target, ...(await make(work, record, checked, target)) };
    if (!record.repeatedPayments || !isPaymentTarget(target)) return whole;
    return { ...whole, ...(await remainderOf(work, record, checked, whole)) };
  } catch (error) {
    if (!(error instanceof ConversionError || error instanceof UploadGone)) throw error;
    return { target, files: [], warnings: [], error: error.message };
  }
}

/** Makes a submission's conversions. One that cannot be made is told of in `conversions.json`, and changes no verdict. */
export async function writeConversions(work: Work, record: SubmissionRecord): Promise<ConversionSummary[] | undefined> {
  const { targets = [], wanted = [] } = record.settlement ?? {};
  let checked: Promise<Checked> | undefined;
  const checkAgain = (): Promise<Checked> => {
    checked ??= recheck(work, record);
    return checked;
  };
  const conversions: ConversionOutcome[] = [];
  for (const target of new Set([...targets, ...wanted])) {
    const outcome = await convert(work, record, target, checkAgain);
    if (wanted.includes(target) || outcome.error || outcome.warnings.length > 0) conversions.push(outcome);
  }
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
