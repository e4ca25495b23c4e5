/** Shares a submission's conversions among as many invocations as they need. Each invocation fetches the upload once. */
import type { Checked } from '../../core/engine/index.js';
import { spooled } from '../../disk/spool.js';
import { isMissingObject } from '../aws/errors.js';
import { FUNCTIONS, SPOOL_MIB } from '../resources.js';
import { resultKey, type SubmissionRecord } from '../submissions/record.js';
import { recheck, sourceOf } from './checking.js';
import { type ConversionOutcome, convert, lacksRemainder, withRemainder } from './conversions.js';
import { enqueue } from './messages.js';
import type { Work } from './work.js';

/** A further output is begun only this early in an invocation, so each has nearly all of a function's time. */
const SHARED_SECONDS = 30;

/** In a folder of its own, so that it is not listed among the results. */
const progressKey = (record: SubmissionRecord): string => resultKey(record, 'progress/conversions.json');

async function madeSoFar({ gateway }: Work, record: SubmissionRecord): Promise<ConversionOutcome[]> {
  try {
    return (await gateway.results.load<{ outcomes: ConversionOutcome[] }>(progressKey(record))).outcomes;
  } catch (error) {
    if (isMissingObject(error)) return [];
    throw error;
  }
}

/** The outcome of every conversion, or undefined if some are left to another invocation, which has been queued. */
export async function makeOutputs(work: Work, record: SubmissionRecord): Promise<ConversionOutcome[] | undefined> {
  const { gateway, signal } = work;
  const { targets = [], wanted = [] } = record.settlement ?? {};
  const all = [...new Set([...targets, ...wanted])];
  if (all.length === 0) return [];
  const outcomes = await madeSoFar(work, record);
  const upload = spooled(sourceOf(work, record), SPOOL_MIB * 2 ** 20, signal);
  let checked: Promise<Checked> | undefined;
  const checkAgain = (): Promise<Checked> => {
    checked ??= recheck(work, record, upload);
    return checked;
  };
  try {
    for (let isFirst = true; ; isFirst = false) {
      const [last, target] = [outcomes.at(-1), all[outcomes.length]];
      const whole = last && lacksRemainder(record, last) ? last : undefined;
      if (!whole && target === undefined) return outcomes;
      const isLate = signal.aborted || work.secondsLeft() < FUNCTIONS.deliver.timeoutSeconds - SHARED_SECONDS;
      if (isLate && !isFirst) break;
      if (whole) outcomes[outcomes.length - 1] = await withRemainder(work, record, whole, checkAgain);
      else if (target) outcomes.push(await convert(work, record, target, checkAgain));
    }
  } finally {
    await upload.close();
  }
  await gateway.results.store(progressKey(record), { outcomes });
  await enqueue(gateway, 'deliveries', { submissionId: record.id });
  return undefined;
}
