import { plainScheduleNumber } from '../../../claims/schedule.js';
import { maskedTins } from '../../../findings/mask.js';
import { Arrangement, type Drafting, type Group } from '../../../format/convert/arrangement.js';
import type { Conversion } from '../../../format/convert/conversion.js';
import { ConversionError, missingSettings, wrongSetting } from '../../../format/convert/errors.js';
import { convertRules } from '../../../format/convert/rules.js';
import { type ConvertSettings, flagOf, settingName } from '../../../format/convert/settings.js';
import { onlySupported } from '../../../format/convert/supported.js';
import { RecordWriter } from '../../../layout/writer.js';
import { entryClassOf } from '../../../payment/ach.js';
import type { Payment, Schedule } from '../../../payment/payment.js';
import { listed } from '../../../values/words.js';
import { form } from '../records/versions.js';
import { fitterOf, TARGET, writePayment } from './payment.js';
import { distinctNumbers, Fingerprint } from './schedule-numbers.js';

const PRENOTES = 1;
/** The form of the payment ids that are made. */
const MADE_ID = /^P(\d{8})$/;

const SETTING_FORMS = {
  inputSystem: [/^[!-~][ -~]{0,39}$/, 'up to 40 plain characters'],
  alc: [/^(?!0{8})\d{8}$/, 'eight digits, not all zeros'],
  paymentType: [/^[!-~][ -~]{0,24}$/, 'up to 25 plain characters'],
  scheduleNumber: [/^[A-Za-z0-9-]{1,14}$/, 'up to 14 letters, digits and dashes'],
} as const;

export interface PlannedSchedule {
  /** With all that the source's lacked. */
  readonly schedule: Schedule;
  /** Made ids count on from here, past any like them that the source has. */
  readonly lastMadeId: number;
}

/** All that must be known before the first record is written. */
export interface Plan {
  readonly inputSystem: string;
  readonly sameDay: boolean;
  readonly schedules: ReadonlyMap<Group, PlannedSchedule>;
  readonly arrangement: Arrangement;
}

function checkForms(settings: ConvertSettings): void {
  for (const name of Object.keys(SETTING_FORMS) as (keyof typeof SETTING_FORMS)[]) {
    const [pattern, demand] = SETTING_FORMS[name];
    const value = settings[name];
    if (value !== undefined && !pattern.test(value)) throw wrongSetting(name, demand);
  }
}

/** Asks for what the source lacks, and says when a flag gives way to what it has. */
function checkNeeds(schedules: readonly Schedule[], { settings, asked, warn }: Conversion): void {
  const lacking = (['inputSystem', 'alc', 'paymentType'] as const).filter(
    (name) => !settings[name] && schedules.some((schedule) => !schedule[name]),
  );
  if (lacking.length > 0) throw missingSettings('pam-spr', lacking);
  for (const [name, key] of [
    ['alc', 'alc'],
    ['paymentType', 'paymentType'],
    ['scheduleNumber', 'number'],
  ] as const) {
    const flag = asked[name];
    const differs = (schedule: Schedule): boolean =>
      plainScheduleNumber(schedule[key] ?? '') !== plainScheduleNumber(flag ?? '');
    if (!flag || !schedules.every((schedule) => schedule[key]) || !schedules.some(differs)) continue;
    warn(convertRules.settingUnused, {
      message: `${flagOf(name)} was not used: every schedule of the source has its own.`,
    });
  }
}

/** One setting cannot stand for two types of payment, nor for a type that the source rules out. */
function checkOpenTypes(schedules: readonly Schedule[], { paymentType = '' }: ConvertSettings): void {
  const open = [...new Set(schedules.flatMap(({ openType }) => openType ?? []))];
  const remedy = 'Convert the file to csv, fill in payment_type for each row, and convert that.';
  if (open.length > 1) {
    throw new ConversionError(
      `The file has ${listed(open, 'and')} payments, which cannot all be of one type. ${remedy}`,
    );
  }
  if (open.length > 0 && /^(vendor|miscellaneous)$/i.test(paymentType)) {
    throw new ConversionError(
      `The file marks some payments as ${open[0]}, not ${paymentType}. Give their type with ${settingName('paymentType')}.`,
    );
  }
}

/** What the file's header says once for all schedules. */
function fileTerms(
  schedules: readonly Schedule[],
  { settings, asked }: Conversion,
): Pick<Plan, 'inputSystem' | 'sameDay'> {
  const systems = new Set(schedules.map(({ inputSystem }) => asked.inputSystem || inputSystem || settings.inputSystem));
  if (systems.size > 1) {
    throw new ConversionError(
      'The payments name several input systems, and a file has one. Choose it with --input-system.',
    );
  }
  const sameDay = schedules.some((schedule) => schedule.sameDay);
  if (sameDay && !schedules.every((schedule) => schedule.sameDay)) {
    throw new ConversionError(
      'Some payments are same-day and some are not. A file is one or the other: convert them apart.',
    );
  }
  return { inputSystem: [...systems][0] ?? '', sameDay };
}

function completed(schedule: Schedule, settings: ConvertSettings): Schedule {
  return {
    ...schedule,
    number: schedule.number || settings.scheduleNumber || '',
    alc: schedule.alc || settings.alc,
    paymentType: schedule.paymentType || settings.paymentType,
    entryClass: schedule.method === 'ach' ? entryClassOf(schedule, settings.paymentType) : undefined,
  };
}

function kindOf({ method, entryClass, paymentType, alc }: Schedule, part: number): string {
  return `${method === 'ach' ? entryClass : 'check'} ${maskedTins(paymentType ?? '')} ${part === PRENOTES ? 'prenotes' : 'payments'} of ALC ${alc}`;
}

/** What a group's payments say of its number and its ids. */
class Seen {
  readonly fingerprint = new Fingerprint();
  lastMadeId = 0;

  constructor(private readonly mayBeRenumbered: boolean) {}

  add(payment: Payment): void {
    if (this.mayBeRenumbered || !payment.schedule.number) this.fingerprint.add(payment);
    const likeMade = MADE_ID.exec(payment.id ?? '');
    if (likeMade) this.lastMadeId = Math.max(this.lastMadeId, Number(likeMade[1]));
  }
}

function drafting({ settings, warn }: Conversion): Drafting {
  const writer = new RecordWriter(form);
  const fitter = fitterOf(writer, warn);
  const schedules = new WeakMap<Schedule, Schedule>();
  let hasToldOfOld = false;
  return {
    writer,
    partOf: ({ bank }) => (bank?.entry === 'prenote' ? PRENOTES : 0),
    keyOf: ({ bank }) => Number(bank?.routingNumber) || 0,
    draft(payment) {
      const { schedule, record } = payment;
      if (!schedules.has(schedule)) {
        schedules.set(schedule, completed(schedule, settings));
        fitter.leaveUnmapped(schedule.record, schedule.unmapped);
      }
      writePayment(fitter, payment, schedules.get(schedule) as Schedule);
      if (!payment.reconcilementIsOld || hasToldOfOld) return;
      hasToldOfOld = true;
      const message = 'The reconcilement field was copied as 4.2.1 lays it out, here and wherever it recurs.';
      warn(convertRules.oldReconcilement, { record, field: 'reconcilement', message });
    },
  };
}

/** Reads the payments, settles the schedules and their numbers, and refuses what cannot be written. */
export async function planFile(conversion: Conversion): Promise<Plan> {
  checkForms(conversion.settings);
  const supported = onlySupported(conversion, TARGET, ({ entryClass }) =>
    entryClass === 'IDD' ? 'an IDD schedule' : undefined,
  );
  const arrangement = new Arrangement(supported, drafting(conversion));
  const seen = new Map<Group, Seen>();
  const see = (group: Group, payment: Payment): void => {
    if (!seen.has(group)) seen.set(group, new Seen(conversion.earlier !== undefined));
    seen.get(group)?.add(payment);
  };
  return { ...(await arrangement.survey(see, (groups) => planSchedules(groups, seen, conversion))), arrangement };
}

function planSchedules(
  groups: readonly Group[],
  seen: ReadonlyMap<Group, Seen>,
  conversion: Conversion,
): Omit<Plan, 'arrangement'> {
  const { settings, warn, earlier } = conversion;
  const sources = groups.map(({ schedule }) => schedule);
  checkNeeds(sources, conversion);
  checkOpenTypes(sources, settings);
  const terms = fileTerms(sources, conversion);
  const drafts = groups.map((group) => {
    const schedule = completed(group.schedule, settings);
    const kind = kindOf(schedule, group.part);
    const { fingerprint, lastMadeId } = seen.get(group) as Seen;
    const usual = schedule.number || fingerprint.numberOf(schedule);
    const isUsed = earlier?.mayHaveNumber(plainScheduleNumber(usual));
    return {
      group,
      schedule,
      kind,
      lastMadeId,
      wanted: isUsed ? fingerprint.numberOf(schedule, earlier?.items) : usual,
    };
  });
  const numbers = distinctNumbers(drafts.map(({ wanted }) => wanted));
  const schedules = new Map<Group, PlannedSchedule>();
  for (const [index, { group, schedule, kind, wanted, lastMadeId }] of drafts.entries()) {
    const number = numbers[index] as string;
    const { record } = schedule;
    if (!schedule.number) {
      warn(convertRules.scheduleNumberMade, {
        record,
        message: `The ${kind} are schedule ${number}, a number generated from those payments.`,
      });
    } else if (wanted !== schedule.number) {
      const message = `Schedule ${plainScheduleNumber(schedule.number)} may have gone out with ${earlier?.name}, so the ${kind} that are left are schedule ${number}.`;
      warn(convertRules.scheduleRenumbered, { record, message });
    } else if (number !== plainScheduleNumber(wanted)) {
      const message = `The ${kind} cannot share schedule ${plainScheduleNumber(wanted)}, so they are schedule ${number}.`;
      warn(convertRules.scheduleSplit, { record, message });
    }
    schedules.set(group, { schedule: { ...schedule, number }, lastMadeId });
  }
  return { ...terms, schedules };
}
