/** A folder that the profile does not list has no limits, so to drop a sender from it must not make it such a folder. */
import { type Breach, claimRules } from '../../core/claims/index.js';
import { type Checked, senderProfile } from '../../core/engine/index.js';
import { limitedSenders } from '../../core/engine/profile/check.js';
import { type Source, Unreadable } from '../../core/read/index.js';
import type { SubmissionRecord } from '../submissions/record.js';
import type { Work } from './work.js';

const EVER_LIMITED = { pk: 'site#limited-senders', sk: 'senders' };

/** Kept in the table, since a deployment that forgets the profile forgets its `unlistedFolders` too. */
async function everLimited({ gateway: { table }, site }: Work): Promise<string[]> {
  const limited = limitedSenders((await site()).profile);
  for (;;) {
    const stored = await table.get<{ senders: string[]; revision: number }>(EVER_LIMITED);
    const { senders: known = [], revision = 0 } = stored ?? {};
    const senders = [...new Set([...known, ...limited])];
    if (senders.length === known.length || (await table.putIf({ ...EVER_LIMITED, senders }, revision))) return senders;
  }
}

/** A verdict that has been given stands, whatever the profile says now. */
export async function isRefused(
  work: Work,
  { sender, verdict, findingCounts = {} }: SubmissionRecord,
): Promise<boolean> {
  if (verdict) return claimRules.folderRefused.id in findingCounts;
  const { profile } = await work.site();
  const hadLimits = (await everLimited(work)).includes(sender);
  return !senderProfile(profile, sender) && (hadLimits || profile.unlistedFolders === 'reject');
}

/** The upload is never read, so its report tells nothing of the ledger or the payment histories. */
export function refused({ name, size }: Source, { sender }: SubmissionRecord): Source {
  const message = `The profile does not list the sender ${sender}, so the file was not read.`;
  const next = () => Promise.reject(new Unreadable(claimRules.folderRefused, { found: sender, message }));
  return { name, size, open: () => ({ [Symbol.asyncIterator]: () => ({ next }) }) };
}

/** A warning, where the upload was read although no limit holds it and others are held. */
export function unlistedBreaches({ options, report }: Checked): Breach[] {
  const { profile = {}, sender } = options;
  if (claimRules.folderRefused.id in report.findingCounts) return [];
  if (senderProfile(profile, sender) || limitedSenders(profile).length === 0) return [];
  const message = `The profile limits other senders but does not list ${sender}, so no sender's limits were applied to this file.`;
  return [{ rule: claimRules.folderUnlisted, fault: { found: sender, message } }];
}
