import { lackedInWords } from '../claims/repeats/finding.js';
import { PaymentIndex, type Scramble } from '../claims/repeats/payment-index.js';
import { PaymentPrints } from '../claims/repeats/prints.js';
import { plainScheduleNumber } from '../claims/schedule.js';
import { ConversionError, RequestError } from '../format/convert/errors.js';
import type { ConvertSettings } from '../format/convert/settings.js';
import type { Payment } from '../payment/payment.js';
import { dollars } from '../values/money.js';
import { RecordSet } from '../values/record-set.js';
import { listed } from '../values/words.js';
import { type Checked, type CheckOptions, reread, settingsOf } from './check.js';
import type { AlreadySent } from './convert/payable.js';
import { senderProfile } from './profile/profile.js';

function addPayment(prints: PaymentPrints, { record, amount = 0, schedule, bank, payee, address }: Payment): void {
  if (schedule.method === 'check') prints.addTexts(record, 'check', [payee.name, address?.lines[0] ?? ''], amount);
  else if (bank?.entry === 'credit' || bank?.entry === 'remittance') {
    prints.addTexts(record, 'account', [bank.routingNumber, bank.accountNumber], amount);
  }
}

/** JSON Lines pay what the file that they spell out does, and nothing if they spell out none. */
async function spelledOut(lines: Checked): Promise<Checked> {
  const { restore } = await import('./json-lines/restore.js');
  const { profile = {}, sender, convert } = lines.options;
  const target = senderProfile(profile, sender)?.conversions?.[0] ?? '';
  try {
    return (await restore(lines, target, settingsOf(lines.options, convert).recount ?? false)).checked;
  } catch (error) {
    if (error instanceof ConversionError) return lines;
    throw error;
  }
}

/** The payments that a file would pay, or `only` some of them; none if it is rejected. */
export async function paymentIndexOf(
  file: Checked,
  scramble?: Scramble,
  only?: (payment: Payment) => boolean,
): Promise<PaymentIndex> {
  const checked = file.format?.isOnlyConverted && file.report.status !== 'rejected' ? await spelledOut(file) : file;
  const { report, format, tally, findings } = checked;
  const readPayments = report.status === 'rejected' || tally?.payable?.items === 0 ? undefined : format?.readPayments;
  // An index uses its prints up, so those that were taken during the check serve once.
  if (readPayments && !only && tally?.prints?.blocks.length)
    return new PaymentIndex(tally.prints, findings.invalidItems, scramble);
  const prints = new PaymentPrints();
  if (readPayments) {
    for await (const payments of reread(checked, readPayments)) {
      for (const payment of payments) if (only?.(payment) ?? true) addPayment(prints, payment);
    }
  }
  return new PaymentIndex(prints, findings.invalidItems, scramble);
}

/** A payment that was changed matches nothing, so the rest would pay it again. */
async function changesIn(own: PaymentIndex, other: PaymentIndex, name: string): Promise<string[]> {
  const lacked = await own.lacking([other.digests]);
  if (lacked.size === 0) return [];
  const { items, amount, firstRecords } = other.repeatsOf([lacked]);
  return [
    `${name} has ${lackedInWords(items, firstRecords)}, for ${dollars(amount)}. If you have corrected any of them since, the new file pays it again.`,
  ];
}

/** The payments of a file that earlier files hold. All were sent, so each payment of each stands for one here. */
export async function alreadySentIn(checked: Checked, earlier: readonly Checked[]): Promise<AlreadySent> {
  const own = await paymentIndexOf(checked);
  const matches = new RecordSet();
  const changes: string[] = [];
  for (const file of earlier) {
    assertSendable(file);
    const other = await paymentIndexOf(file);
    await own.match([other.digests], matches);
    changes.push(...(await changesIn(own, other, file.source.name)));
  }
  const name = listed(
    earlier.map(({ source }) => source.name),
    'and',
  );
  const numbers = new Set(
    earlier.flatMap(({ tally }) => tally?.schedules ?? []).map(({ number }) => plainScheduleNumber(number)),
  );
  const { items, holds } = own.repeatsOf([matches]);
  return { name, items, holds, changes, mayHaveNumber: (number) => numbers.has(number) };
}

/** How to check a file that was sent. What was said of the new file's format, version and sheet is not true of it. */
export function asEarlier({ today, profile, tables }: CheckOptions, convert: ConvertSettings): CheckOptions {
  return { today, profile, tables, convert, wantsPrints: true };
}

/** To take such a file as holding nothing would pay all of its payments again. */
function assertSendable({ source, format, report }: Checked): void {
  const lead = `${source.name} cannot be used as the file that was already sent`;
  if (report.status === 'rejected') {
    throw new RequestError(`${lead}: it is rejected, and a rejected file pays no one. "fedfile validate" says why.`);
  }
  if (!format?.readPayments) throw new RequestError(`${lead}: a file of the format ${format?.id} holds no payments.`);
}
