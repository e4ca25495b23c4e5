import { CERTIFIABLE_LENGTH, plainScheduleNumber } from '../../../claims/schedule.js';
import type { Payment, Schedule } from '../../../payment/payment.js';
import { isPlainAscii } from '../../../values/ascii.js';
import { TextHash } from '../../../values/text-hash.js';

export const NUMBER_LENGTH = 14;

const hash = new TextHash();

/** Programs save the same text with other kinds of blank, or with accents apart from their letters. */
function settled(text = ''): string {
  if (isPlainAscii(text)) return text;
  return text
    .replace(/\p{Zs}/gu, ' ')
    .replace(/\p{Cf}/gu, '')
    .normalize('NFC');
}

/** One mark for a schedule's payments, whatever the order of its rows. */
export class Fingerprint {
  private readonly sums = new Uint32Array(3);

  /** Who is paid, how much and what for. */
  add({ amount, payee, bank, address, id, agencyAccount, addenda, legend, stubLines }: Payment): void {
    hash.add(String(amount));
    hash.add(settled(payee.name).toUpperCase());
    hash.add(payee.tin);
    hash.add(bank ? bank.routingNumber : settled(address?.lines[0]));
    hash.add(bank ? bank.accountNumber : address?.postalCode);
    hash.add(id);
    hash.add(agencyAccount);
    for (const lines of [addenda, legend, stubLines]) hash.add(lines?.some(Boolean) ? settled(lines.join('')) : '');
    hash.finish();
    for (let index = 0; index < 3; index++) this.sums[index] = (this.sums[index] as number) + hash.word(index);
  }

  /**
   * A number made from the payments alone, with no date or counter in it. The same payments converted again get the
   * same number, which Treasury and the gateway refuse as used; any others get another. So does a remainder, by
   * the count of what it leaves out, since it may hold the very payments of the file before it once more.
   */
  numberOf({ alc, entryClass, paymentType, agencyText, employerId, enclosure }: Schedule, leftOut = 0): string {
    const terms = [this.sums.join(), alc, entryClass, paymentType?.toLowerCase(), agencyText, employerId, enclosure];
    for (const term of terms) hash.add(settled(term));
    if (leftOut > 0) hash.add(String(leftOut));
    hash.finish();
    const digits = ((BigInt(hash.word(1)) << 32n) + BigInt(hash.word(2))).toString(36).toUpperCase();
    return `F${digits.padStart(CERTIFIABLE_LENGTH, '0').slice(1 - CERTIFIABLE_LENGTH)}`;
  }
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
