import { convertChecked } from '../../core/engine/convert/index.js';
import type { Checked } from '../../core/engine/index.js';
import type { Finding, Reconciliation } from '../../core/findings/index.js';
import { ConversionError, textFile } from '../../core/format/index.js';
import { CONTENT_TYPES } from '../../core/write/index.js';
import type { SubmissionRecord } from '../submissions/record.js';
import { getRecord } from '../submissions/store.js';
import type { ConversionSummary } from '../submissions/submission.js';
import { recheck, UploadGone } from './checking.js';
import { writeResults } from './results.js';
import type { Work } from './work.js';

/** One entry of `conversions.json`. */
export interface ConversionOutcome {
  target: string;
  files: string[];
  warnings: readonly Finding[];
  reconciliation?: Reconciliation;
  /** Why no file was made. */
  error?: string;
}

/** A payment file made from an upload that has been replaced could be paid beside its replacement. */
async function refuseIfEnded({ gateway }: Work, { id }: SubmissionRecord): Promise<void> {
  const { ended } = await getRecord(gateway, id);
  if (ended) throw new ConversionError(`The submission was ${ended} before it was converted.`);
}

async function convert(
  work: Work,
  record: SubmissionRecord,
  target: string,
  checkAgain: () => Promise<Checked>,
): Promise<ConversionOutcome> {
  try {
    const isWanted = record.settlement?.wanted.includes(target) && !record.settlement.permanent;
    const confirm = isWanted ? () => refuseIfEnded(work, record) : undefined;
    await confirm?.();
    const converted = await convertChecked(await checkAgain(), target, { controlNumber: record.controlNumber });
    await writeResults(work, record, converted.files, confirm);
    const { files, warnings, reconciliation } = converted;
    return { target, files: files.map(({ name }) => name), warnings, reconciliation };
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
  return conversions.map(({ target, error, warnings, reconciliation }) => ({
    target,
    made: !error,
    warnings: warnings.length,
    ...(reconciliation && { reconciliation }),
  }));
}
