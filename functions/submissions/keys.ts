import { createHash } from 'node:crypto';
import type { Profile } from '../../core/engine/index.js';
import { senderProfile } from '../../core/engine/index.js';
import type { Submission } from './submission.js';

export const DEFAULT_SENDER = 'default';

/** S3 allows 1,024; the rest is room for the submission's id and a result's name. */
const LONGEST_PREFIX_BYTES = 880;

export function digestOf(...parts: readonly string[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex');
}

/** The same for every event of one upload. `version` tells the uploads of a key apart. */
export function submissionIdOf(key: string, version: string): string {
  return digestOf(key, version).slice(0, 20);
}

export function senderOf(key: string): string {
  const slash = key.indexOf('/');
  return slash > 0 ? key.slice(0, slash) : DEFAULT_SENDER;
}

export function fileNameOf(key: string): string {
  return key.slice(key.lastIndexOf('/') + 1);
}

/** A submission as a finding names it. Only its own sender is told the file's name. */
export function nameFor(
  { id, key, sender, day }: Pick<Submission, 'id' | 'key' | 'sender' | 'day'>,
  reader: string,
  more = '',
): string {
  return `submission ${id} (${sender === reader ? fileNameOf(key) : "another sender's"}, uploaded on ${day}${more})`;
}

export function isFolderMarker({ key, bytes }: { key: string; bytes: number }): boolean {
  return bytes === 0 && (key.endsWith('/') || key.endsWith('_$folder$'));
}

/** Tools that copy a bucket to a disk would follow these out of the sender's folder. */
function tamed(segment: string): string {
  const plain = segment.replace(/[\\\p{Cc}]/gu, encodeURIComponent);
  return /^\.{1,2}$/.test(plain) ? plain.replaceAll('.', '%2E') : plain || '%2F';
}

function shortened(text: string, bytes: number): string {
  const { read } = new TextEncoder().encodeInto(text, new Uint8Array(bytes));
  return text.slice(0, read);
}

/**
 * The folder of an upload's results: its key, unless that would be too long or lead among another sender's results.
 * A key with no folder is such a danger when it could be a sender's name.
 */
export function resultsFolderOf(key: string, profile: Profile): string {
  const isBare = !key.includes('/');
  const couldBeSender = isBare && (!key.includes('.') || senderProfile(profile, key) !== undefined);
  const owned = couldBeSender || key.startsWith('/') ? `${DEFAULT_SENDER}/${key}` : key;
  const folder = shortened(owned.split('/').map(tamed).join('/'), LONGEST_PREFIX_BYTES);
  return folder === owned ? folder : `${folder}~${digestOf(key).slice(0, 16)}`;
}
