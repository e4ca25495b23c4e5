import type { Profile } from '../../core/engine/index.js';
import type { Gateway } from '../gateway.js';
import { isOpen } from '../ledger/attempts.js';
import { fileNameOf } from '../submissions/keys.js';
import { type SubmissionRecord, withEvent } from '../submissions/record.js';
import { changeRecord } from '../submissions/store.js';
import { enqueue, LONGEST_DELAY_MS } from './messages.js';

/** `.filepart` is never a real name. The others might be, unless they follow another ending. */
const USUAL_SUFFIXES = /\.filepart$|.\.\w+\.(part|partial|tmp|temp)$/i;
const RENAMED_WITHIN_MS = LONGEST_DELAY_MS - 60_000;

const NOT_READ = 'Its name is that of an unfinished transfer, so it was not read. It is checked once it is renamed.';
const NEVER_RENAMED =
  'It still has the name of an unfinished transfer, and has not been checked. Send it again, or rename it if it is whole.';

/** SFTP clients write under such a name, and rename the file when it is whole. In S3 that is a second upload. */
export function isTemporary(key: string, { temporarySuffixes }: Profile): boolean {
  const name = fileNameOf(key).toLowerCase();
  return temporarySuffixes?.some((suffix) => name.endsWith(suffix.toLowerCase())) ?? USUAL_SUFFIXES.test(name);
}

async function isStillThere({ inbox }: Gateway, { key, versionId }: SubmissionRecord): Promise<boolean> {
  const object = await inbox.head(key);
  return object !== undefined && (!versionId || object.VersionId === versionId);
}

/** Ends an upload with a temporary name unread. Its sender is told only if a later look finds it not renamed. */
export async function setAside(gateway: Gateway, seen: SubmissionRecord): Promise<SubmissionRecord> {
  if (seen.verdict) return seen;
  const isOverdue = Date.now() - Date.parse(seen.uploadedAt) >= RENAMED_WITHIN_MS;
  const isForgotten = isOverdue && (await isStillThere(gateway, seen));
  if (!isOverdue && isOpen(seen)) await enqueue(gateway, 'uploads', { submissionId: seen.id }, LONGEST_DELAY_MS);
  return changeRecord(gateway, seen, (stored) => {
    const ended = { ...stored, ended: 'withdrawn', finished: true } as const;
    if (isForgotten && !stored.verdict && stored.history.at(-1)?.message !== NEVER_RENAMED) {
      return withEvent(ended, 'withdrawn', NEVER_RENAMED, { owesNotice: true });
    }
    return isOpen(stored) ? withEvent(ended, 'withdrawn', NOT_READ) : undefined;
  });
}
