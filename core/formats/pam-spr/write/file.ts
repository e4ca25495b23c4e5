import type { Drafts } from '../../../format/convert/arrangement.js';
import type { Conversion } from '../../../format/convert/conversion.js';
import type { Fitter } from '../../../format/convert/fitter.js';
import type { Field } from '../../../layout/field.js';
import { RecordWriter, writeField } from '../../../layout/writer.js';
import type { Schedule } from '../../../payment/payment.js';
import { integerAt, isBlank } from '../../../values/bytes.js';
import { Balance } from '../check/balance.js';
import {
  achPayment,
  achScheduleHeader,
  checkScheduleHeader,
  fileHeader,
  fileTrailer,
  scheduleTrailer,
} from '../records/records.js';
import { form, version502 } from '../records/versions.js';
import { fitterOf } from './payment.js';
import type { Plan, PlannedSchedule } from './plan.js';
import { NUMBER_LENGTH } from './schedule-numbers.js';

const identify = version502.layout.identifier();
const { amount } = achPayment.fields;

/** Writes one schedule: its header at once, then each payment that it is given, then its trailer. */
class ScheduleWriter {
  private readonly balance = new Balance('schedule');
  private readonly schedule: Schedule;
  private lastMadeId: number;

  constructor(
    private readonly writer: RecordWriter,
    private readonly fitter: Fitter,
    readonly planned: PlannedSchedule,
  ) {
    const { schedule } = planned;
    this.schedule = schedule;
    this.lastMadeId = planned.lastMadeId;
    fitter.write(schedule.method === 'ach' ? achScheduleHeader : checkScheduleHeader, schedule.record, {
      agencyAchText: schedule.agencyText,
      scheduleNumber: schedule.number.padStart(NUMBER_LENGTH, '0'),
      paymentType: schedule.paymentType,
      entryClass: schedule.entryClass,
      alc: schedule.alc,
      employerId: schedule.employerId,
      enclosureCode: schedule.enclosure,
    });
  }

  /** A payment that has no id gets the next one, in each of its records. Returns its amount. */
  add(drafts: Drafts): number {
    const { writer } = this;
    const first = drafts.writeTo(writer);
    const { bytes } = writer;
    const idOf = (offset: number): Field => identify(bytes, offset)?.fields.paymentId as Field;
    const { from, to } = idOf(first);
    if (isBlank(bytes, first + from, first + to)) {
      const id = `P${String(++this.lastMadeId).padStart(8, '0')}`;
      for (let offset = first; offset < writer.used; offset += writer.stride)
        writeField(bytes, offset, idOf(offset), id);
    }
    const cents = integerAt(bytes, first + amount.from, first + amount.to);
    this.balance.add(cents);
    return cents;
  }

  end(): void {
    const { items, sum } = this.balance;
    this.fitter.write(scheduleTrailer, this.schedule.record, { scheduleCount: items, scheduleAmount: sum.total });
  }
}

export async function* writeFile(plan: Plan, warn: Conversion['warn']): AsyncGenerator<Uint8Array> {
  const writer = new RecordWriter(form);
  const fitter = fitterOf(writer, warn);
  const file = new Balance('file');
  let open: ScheduleWriter | undefined;
  fitter.write(fileHeader, 1, {
    inputSystem: plan.inputSystem,
    version: version502.code,
    sameDay: Number(plan.sameDay),
  });
  const drafts = await plan.arrangement.open();
  try {
    while (drafts.next()) {
      const planned = plan.schedules.get(drafts.group) as PlannedSchedule;
      if (open?.planned !== planned) {
        open?.end();
        open = new ScheduleWriter(writer, fitter, planned);
      }
      file.add(open.add(drafts));
      if (writer.isFull) yield writer.lend();
    }
  } finally {
    drafts.close();
  }
  open?.end();
  fitter.write(fileTrailer, 1, {
    recordCount: writer.count + 1,
    paymentCount: file.items,
    totalAmount: file.sum.total,
  });
  yield writer.lend();
}
