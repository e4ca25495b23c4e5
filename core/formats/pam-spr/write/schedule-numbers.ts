import { createHash } from 'node:crypto';
import { CERTIFIABLE_LENGTH, plainScheduleNumber } from '../../../claims/schedule.js';
import type { Payment, Schedule } from '../../../payment/payment.js';

export const NUMBER_LENGTH = 14;

function digest(values: readonly unknown[]): Buffer {
  return createHash('sha256').update(values.join('\n')).digest();
}

/** Who is paid, how much and what for. Added up, these give a schedule one mark whatever the order of its rows. */
export function fingerprint({
  amount,
  payee,
  bank,
  address,
  id,
  agencyAccount,
  addenda,
  legend,
  stubLines,
}: Payment): bigint {
  const where = bank ? [bank.routingNumber, bank.accountNumber] : [address?.lines[0], address?.postalCode];
  const purpose = [id, agencyAccount, ...[addenda, legend, stubLines].map((lines) => lines?.join(''))];
  return digest([amount, payee.name.toUpperCase(), payee.tin, ...where, ...purpose]).readBigUInt64BE();
}

/**
 * A number made from the payments alone, with no date or counter in it. The same payments converted again get the
 * same number, which Treasury and the gateway refuse as used; any others get another.
 */
export function madeNumber(
  fingerprints: bigint,
  { alc, entryClass, paymentType, agencyText, employerId, enclosure }: Schedule,
): string {
  const terms = [alc, entryClass, paymentType?.toLowerCase(), agencyText, employerId, enclosure];
  const digits = digest([fingerprints, ...terms])
    .readBigUInt64BE()
    .toString(36)
    .toUpperCase();
  return `F${digits.padStart(CERTIFIABLE_LENGTH, '0').slice(1 - CERTIFIABLE_LENGTH)}`;
}

/** A number that is too long for its suffix loses its first characters, so that it can still be certified. */
function withSuffix(number: string, suffix: number): string {
  return plainScheduleNumber(`${number}-${suffix}`.slice(-CERTIFIABLE_LENGTH));
}

/** Gives each schedule the number that it wants. Where several want one, the later get `-2`, `-3` and so on. */
export function distinctNumbers(wanted: readonly string[]): string[] {
  const taken = new Set(wanted.map(plainScheduleNumber));
  const lastSuffix = new Map<string, number>();
  return wanted.map((number) => {
    const plain = plainScheduleNumber(number);
    let suffix = (lastSuffix.get(plain) ?? 0) + 1;
    while (suffix > 1 && taken.has(withSuffix(plain, suffix))) suffix++;
    lastSuffix.set(plain, suffix);
    const given = suffix === 1 ? plain : withSuffix(plain, suffix);
    taken.add(given);
    return given;
  });
}
