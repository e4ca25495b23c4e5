import {
  lackedInWords,
  ledgerRules,
  type Matches,
  NAMED_RECORDS,
  type PaymentIndex,
} from '../../../core/claims/index.js';
import type { Gateway } from '../../gateway.js';
import type { Warned } from './cautions.js';
import { readDigests, readRecords } from './digests.js';

async function firstRecords(pieces: AsyncIterable<Uint32Array>, positions: Matches): Promise<number[]> {
  let first: number[] = [];
  let position = 0;
  for await (const records of pieces) {
    for (const record of records) {
      if (!positions.has(position++) || record >= (first[NAMED_RECORDS - 1] ?? Infinity)) continue;
      first = [...new Set([...first, record])].sort((a, b) => a - b).slice(0, NAMED_RECORDS);
    }
  }
  return first;
}

/** Names the payments of an earlier upload that this one lacks. A changed amount or account matches nothing else. */
export async function changedSince(
  gateway: Gateway,
  index: PaymentIndex,
  { id, name }: { id: string; name: string },
  signal: AbortSignal,
): Promise<Warned[]> {
  const lacked = await index.lacking(readDigests(gateway, id, signal));
  if (lacked.size === 0) return [];
  const what = lackedInWords(lacked.size, await firstRecords(readRecords(gateway, id, signal), lacked));
  const message = `A payment file was made from ${name}. That upload has ${what}; its payments.csv shows them. If that file is sent, a payment that was corrected here is paid twice, and one that was removed is still paid.`;
  return [{ rule: ledgerRules.changedPayments, fault: { message }, submissionId: id }];
}
