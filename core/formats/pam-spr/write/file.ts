import type { Conversion } from '../../../format/convert/conversion.js';
import { Fitter } from '../../../format/convert/fitter.js';
import { convertRules } from '../../../format/convert/rules.js';
import { RecordWriter } from '../../../layout/writer.js';
import type { Payment, Schedule } from '../../../payment/payment.js';
import { Balance } from '../check/balance.js';
import {
  achScheduleHeader,
  checkScheduleHeader,
  fileHeader,
  fileTrailer,
  scheduleTrailer,
} from '../records/records.js';
import { form, version502 } from '../records/versions.js';
import { writePayment } from './payment.js';
import { type Plan, type PlannedSchedule, TARGET } from './plan.js';
import { NUMBER_LENGTH } from './schedule-numbers.js';

const PROSE =
  /^(payeeName|secondaryName|addressLine\d|city|stateName|countryName|legend\d|line\d+|specialHandling|agencyAchText)$/;

/** Writes one schedule: its header at once, then each payment that it is given, then its trailer. */
class ScheduleWriter {
  private readonly balance = new Balance('schedule');
  private readonly schedule: Schedule;
  private lastMadeId: number;

  constructor(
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
    fitter.leaveUnmapped(schedule.record, schedule.unmapped);
  }

  add(payment: Payment): void {
    const id = payment.id || `P${String(++this.lastMadeId).padStart(8, '0')}`;
    writePayment(this.fitter, payment, this.schedule, id);
    this.balance.add(payment.amount ?? 0);
  }

  end(): void {
    const { items, sum } = this.balance;
    this.fitter.write(scheduleTrailer, this.schedule.record, { scheduleCount: items, scheduleAmount: sum.total });
  }
}

export async function* writeFile(plan: Plan, warn: Conversion['warn']): AsyncGenerator<Uint8Array> {
  const writer = new RecordWriter(form);
  const fitter = new Fitter(writer, warn, TARGET, PROSE);
  const file = new Balance('file');
  let open: ScheduleWriter | undefined;
  let firstOldReconcilement: number | undefined;
  fitter.write(fileHeader, 1, {
    inputSystem: plan.inputSystem,
    version: version502.code,
    sameDay: Number(plan.sameDay),
  });
  for await (const batch of plan.arrangement.arranged()) {
    for (const [group, payment] of batch) {
      const planned = plan.schedules.get(group) as PlannedSchedule;
      if (open?.planned !== planned) {
        open?.end();
        open = new ScheduleWriter(fitter, planned);
      }
      open.add(payment);
      file.add(payment.amount ?? 0);
      if (payment.reconcilementIsOld) firstOldReconcilement ??= payment.record;
      if (writer.isFull) yield writer.take();
    }
  }
  open?.end();
  fitter.write(fileTrailer, 1, {
    recordCount: writer.count + 1,
    paymentCount: file.items,
    totalAmount: file.sum.total,
  });
  if (firstOldReconcilement) {
    const message = 'The reconcilement field was copied as 4.2.1 lays it out, here and wherever it recurs.';
    warn(convertRules.oldReconcilement, { record: firstOldReconcilement, field: 'reconcilement', message });
  }
  yield writer.take();
}
