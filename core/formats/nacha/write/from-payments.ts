import { Arrangement, type Group } from '../../../format/convert/arrangement.js';
import type { Conversion } from '../../../format/convert/conversion.js';
import { ConversionError, missingSettings } from '../../../format/convert/errors.js';
import { Fitter } from '../../../format/convert/fitter.js';
import { onlySupported } from '../../../format/convert/supported.js';
import type { ResultFile } from '../../../format/result-file.js';
import { type FieldValue, RecordWriter } from '../../../layout/writer.js';
import type { Payment, Schedule } from '../../../payment/payment.js';
import { dollars, grouped, Sum } from '../../../values/money.js';
import { batchControl, batchHeader, fileControl, fileHeader, form, RECORDS_PER_BLOCK } from '../records/records.js';
import { addendaOf, checkEntry, writeEntry } from './entries.js';
import {
  batchHeaderValues,
  batchIdentity,
  companyNameOf,
  fileHeaderValues,
  type NachaSettings,
  nachaSettings,
} from './headers.js';

const TARGET = 'NACHA';
const PROSE = /^(payeeName|companyName|entryDescription|identificationNumber)$/;
/** The file's total has no more digits than a batch's, so a further batch would be no help. */
const MOST_CENTS = 999_999_999_999n;
const MOST_RECORDS_IN_BATCH = 999_999;
const MOST_RECORDS_IN_FILE = 999_999 * RECORDS_PER_BLOCK;
const HASH_MODULUS = 1e10;

/** The totals of a batch or of the file. */
class Control {
  records = 0;
  private hash = 0;
  private readonly credits = new Sum();

  add({ bank, amount = 0 }: Payment, records: number): void {
    this.records += records;
    this.hash = (this.hash + Number(bank?.routingNumber.slice(0, 8))) % HASH_MODULUS;
    this.credits.add(amount);
  }

  get values(): Record<string, FieldValue> {
    return { entryAndAddendaCount: this.records, entryHash: this.hash, totalDebit: 0, totalCredit: this.credits.total };
  }
}

function unsupported({ method, entryClass = '' }: Schedule): string | undefined {
  if (method === 'check') return 'a check schedule';
  return entryClass === 'IAT' || entryClass === 'IDD' ? `an ${entryClass} schedule` : undefined;
}

async function* write(
  arrangement: Arrangement,
  settings: NachaSettings,
  { today, warn }: Conversion,
): AsyncGenerator<Uint8Array> {
  const writer = new RecordWriter(form);
  const fitter = new Fitter(writer, warn, TARGET, PROSE);
  const file = new Control();
  let batch = new Control();
  let open: Group | undefined;
  let [batchNumber, entryNumber] = [0, 0];
  const endBatch = (): void => {
    if (!open) return;
    const { schedule } = open;
    fitter.write(batchControl, schedule.record, { ...batchIdentity(schedule, settings), ...batch.values, batchNumber });
  };
  fitter.write(fileHeader, 1, fileHeaderValues(settings, today));
  for await (const placed of arrangement.arranged()) {
    for (const [group, payment] of placed) {
      const { schedule } = group;
      const records = 1 + addendaOf(payment).length;
      if (group !== open || batch.records + records > MOST_RECORDS_IN_BATCH) {
        endBatch();
        [open, batch] = [group, new Control()];
        fitter.write(batchHeader, schedule.record, {
          ...batchHeaderValues(schedule, settings, today),
          batchNumber: ++batchNumber,
        });
        fitter.leaveUnmapped(schedule.record, schedule.unmapped);
        if (schedule.alc && (settings.companyId || schedule.employerId)) fitter.leave(schedule.record, 'alc');
      }
      writeEntry(fitter, payment, ++entryNumber, settings, warn);
      batch.add(payment, records);
      file.add(payment, records);
      if (writer.isFull) yield writer.take();
    }
  }
  endBatch();
  if (writer.count >= MOST_RECORDS_IN_FILE) {
    throw new ConversionError(
      `A NACHA file holds ${grouped(MOST_RECORDS_IN_FILE)} records at most. Convert the schedules apart.`,
    );
  }
  const blockCount = Math.ceil((writer.count + 1) / RECORDS_PER_BLOCK);
  fitter.write(fileControl, 1, { batchCount: batchNumber, blockCount, ...file.values });
  while (writer.count % RECORDS_PER_BLOCK !== 0) writer.copy(Buffer.alloc(form.length, '9'), 0);
  yield writer.take();
}

/** One batch of credits for each ACH schedule. */
export async function fromPayments(conversion: Conversion): Promise<ResultFile[]> {
  const settings = nachaSettings(conversion.settings, conversion.today);
  const arrangement = new Arrangement(onlySupported(conversion, TARGET, unsupported).payments);
  const sum = new Sum();
  const groups = await arrangement.survey((_group, payment) => {
    checkEntry(payment, settings);
    sum.add(payment.amount ?? 0);
  });
  if (groups.some(({ schedule }) => !companyNameOf(schedule, settings)))
    throw missingSettings('nacha', ['companyName']);
  if (sum.total > MOST_CENTS) {
    throw new ConversionError(
      `The payments come to ${dollars(sum.total)}, and a NACHA file holds ${dollars(MOST_CENTS)} at most. Convert them in parts.`,
    );
  }
  return [{ name: 'payments.ach', contentType: 'text/plain', open: () => write(arrangement, settings, conversion) }];
}
