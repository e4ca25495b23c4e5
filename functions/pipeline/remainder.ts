import type { AlreadySent } from '../../core/engine/convert/index.js';
import { type Checked, registry } from '../../core/engine/index.js';
import { ConversionError, type ResultFile } from '../../core/format/index.js';
import { counted, listed } from '../../core/values/index.js';
import { isMissingObject } from '../aws/errors.js';
import { keyedIndexOf, readDigests } from '../ledger/repeats/digests.js';
import { type SubmissionRecord, stands } from '../submissions/record.js';
import { recordsById } from '../submissions/store.js';
import type { Work } from './work.js';

/** The payments of an upload that may have gone out in other submissions' files. */
export interface Sent extends AlreadySent {
  readonly items: number;
  readonly isAll: boolean;
}

const NAMED = 5;
const REMAINDER_PREFIX = 'REMAINDER-ONLY-';

/** A sheet whose conversion was refused has paid no one, so leaving its payments out would leave them unpaid. */
function mayHaveBeenSent(record: SubmissionRecord): boolean {
  const { ended, paymentFileMade, finished, settlement } = record;
  if (ended === 'withdrawn') return false;
  if (paymentFileMade) return true;
  const needsOurFile = registry.find(({ id }) => id === record.format)?.isDraft && settlement?.wanted.length;
  return stands(record) && (!needsOurFile || (!finished && settlement?.makesPaymentFile === true));
}

/** Nothing if none of the submissions that it repeats has, as things stand now, a file that could be sent. */
export async function sentBefore(
  { gateway, signal }: Work,
  record: SubmissionRecord,
  checked: Checked,
): Promise<Sent | undefined> {
  const named = record.repeatedPayments?.submissions ?? [];
  const records = await recordsById(gateway, named);
  const ids = named.filter((id) => mayHaveBeenSent(records.get(id) as SubmissionRecord));
  if (ids.length === 0) return undefined;
  const index = await keyedIndexOf(gateway, checked);
  const matches = [];
  try {
    for (const id of ids) matches.push(await index.match(readDigests(gateway, id, signal)));
  } catch (error) {
    if (!isMissingObject(error)) throw error;
    throw new ConversionError('The digests of the earlier payments have expired.');
  }
  const { items, holds } = index.repeatsOf(matches);
  const which = ids.length > NAMED ? [...ids.slice(0, NAMED), `${ids.length - NAMED} more`] : ids;
  const name = `${ids.length > 1 ? 'submissions' : 'submission'} ${listed(which, 'and')}`;
  return { name, holds, items, isAll: items === index.size };
}

export function asRemainder(file: ResultFile): ResultFile {
  return { ...file, name: REMAINDER_PREFIX + file.name };
}

const names = (files: readonly string[]): string => listed(files, 'and');

export function adviceWithoutRepeats(whole: readonly string[]): string {
  return `Send ${names(whole)}. The earlier uploads with the same payments have no payment file that could be sent.`;
}

export function adviceWithoutRemainder(whole: readonly string[], why: string): string {
  return `Do not send ${names(whole)} if an earlier file with the same payments was sent. No remainder could be made. ${why}`;
}

/** The gateway cannot know what went to the bank, so the advice covers both cases. */
export function adviceOn({ name, items }: Sent, whole: readonly string[], remainder: readonly string[]): string {
  const ifSent =
    remainder.length === 0
      ? 'send nothing: all of these payments have gone out'
      : `send only ${names(remainder)}, which leaves out the ${counted(items, 'repeated payment')}`;
  return `If the payments of ${name} were sent or will be, ${ifSent}. Send the whole ${names(whole)} only in their place, or to pay them again.`;
}
