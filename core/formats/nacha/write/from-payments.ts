import { Arrangement, type Drafting, type Group } from '../../../format/convert/arrangement.js';
import type { Conversion } from '../../../format/convert/conversion.js';
import { ConversionError, missingSettings } from '../../../format/convert/errors.js';
import { Fitter } from '../../../format/convert/fitter.js';
import { onlySupported } from '../../../format/convert/supported.js';
import type { ResultFile } from '../../../format/result-file.js';
import { RecordWriter } from '../../../layout/writer.js';
import type { Payment, Schedule } from '../../../payment/payment.js';
import { dollars, grouped, Sum } from '../../../values/money.js';
import { MOST_RECORDS_IN_FILE } from '../records/control.js';
import { layout } from '../records/versions.js';
import { Assembler, writeEntry } from './assembler.js';
import { checkEntry, draftsOf, restLeaver } from './entries.js';
import { batchHeaderOf, companyNameOf, fileHeaderValues } from './headers.js';
import { lackingForIat } from './iat-terms.js';
import { type NachaSettings, nachaSettings } from './settings.js';

const TARGET = 'NACHA';
const PROSE =
  /^(payeeName|companyName|entryDescription|identificationNumber|originatorName|bankName|street|cityAndState)$/;
/** The file's total has no more digits than a batch's, so a further batch would be no help. */
const MOST_CENTS = 999_999_999_999n;
const MINUTES = 24 * 60;

function drafting(settings: NachaSettings, conversion: Conversion): Drafting {
  const writer = new RecordWriter(layout.form);
  const fitter = new Fitter(writer, conversion.warn, TARGET, PROSE);
  const leaveRest = restLeaver(fitter);
  return {
    writer,
    draft(payment) {
      const [entry, addenda] = draftsOf(payment, settings, conversion);
      writeEntry(writer, (own, values) => fitter.write(own, payment.record, values), entry, addenda);
      leaveRest(payment);
    },
  };
}

async function* write(
  arrangement: Arrangement,
  settings: NachaSettings,
  minute: number,
  conversion: Conversion,
): AsyncGenerator<Uint8Array> {
  const writer = new RecordWriter(layout.form);
  const fitter = new Fitter(writer, conversion.warn, TARGET, PROSE);
  let record = 1;
  let open: Group | undefined;
  const file = new Assembler(writer, (own, values) => fitter.write(own, record, values));
  file.start(fileHeaderValues(settings, conversion.today, minute));
  const drafts = await arrangement.open();
  try {
    while (drafts.next()) {
      if (drafts.group !== open) {
        const { schedule } = drafts.group;
        [open, record] = [drafts.group, schedule.record];
        file.batch(batchHeaderOf(schedule, settings, conversion));
        if (!schedule.batchHeader) fitter.leaveUnmapped(record, schedule.unmapped);
        if (schedule.alc && (settings.companyId || schedule.employerId)) fitter.leave(record, 'alc');
      }
      file.makeRoom(drafts.length / writer.stride);
      file.number(drafts.writeTo(writer));
      if (writer.count + 2 > MOST_RECORDS_IN_FILE) {
        throw new ConversionError(
          `A NACHA file holds ${grouped(MOST_RECORDS_IN_FILE)} records at most. Convert the schedules apart.`,
        );
      }
      if (writer.isFull) yield writer.lend();
    }
  } finally {
    drafts.close();
  }
  file.end();
  yield writer.lend();
}

/** Added up, these give the same payments one number, whatever their order. */
function markOf({ amount = 0, bank }: Payment): number {
  let mark = 0;
  for (const character of `${bank?.accountNumber} ${amount}`)
    mark = Math.imul(mark ^ character.charCodeAt(0), 0x01000193);
  return (mark >>> 8) % MINUTES;
}

/** One batch of credits for each ACH schedule. */
export async function fromPayments(conversion: Conversion): Promise<ResultFile[]> {
  const settings = nachaSettings(conversion.settings, conversion.today);
  const lacking = ({ entryClass }: Schedule): string | undefined =>
    entryClass === 'IAT' ? lackingForIat(settings, conversion) : undefined;
  const unsupported = (schedule: Schedule): string | undefined => {
    if (schedule.method === 'check') return 'a check schedule';
    return schedule.entryClass === 'IDD' || lacking(schedule) ? `an ${schedule.entryClass} schedule` : undefined;
  };
  const arrangement = new Arrangement(
    onlySupported(conversion, TARGET, unsupported, lacking),
    drafting(settings, conversion),
  );
  const sum = new Sum();
  // An operator takes one file for each origin, date, time and modifier. In the gateway no one picks a modifier, so the
  // time is made from the payments: other payments get another, and the very same ones are refused as a duplicate.
  // A remainder may hold the very payments of the file before it once more, so what it leaves out counts too.
  let minute = conversion.isInGateway ? (conversion.earlier?.items ?? 0) % MINUTES : 0;
  const see = (_group: Group, payment: Payment): void => {
    checkEntry(payment, settings);
    sum.add(payment.amount ?? 0);
    if (conversion.isInGateway) minute = (minute + markOf(payment)) % MINUTES;
  };
  await arrangement.survey(see, (groups) => {
    if (groups.some(({ schedule }) => !companyNameOf(schedule, settings)))
      throw missingSettings('nacha', ['companyName']);
    if (sum.total > MOST_CENTS) {
      throw new ConversionError(
        `The payments come to ${dollars(sum.total)}, and a NACHA file holds ${dollars(MOST_CENTS)} at most. Convert them in parts.`,
      );
    }
  });
  return [
    {
      name: 'payments.ach',
      contentType: 'text/plain',
      expectedBytes: arrangement.bytes,
      open: () => write(arrangement, settings, minute, conversion),
    },
  ];
}
