import { missingSettings, wrongSetting } from '../../../format/convert/errors.js';
import type { ConvertSettings } from '../../../format/convert/settings.js';
import type { FieldValue } from '../../../layout/writer.js';
import { entryClassOf } from '../../../payment/ach.js';
import type { Schedule } from '../../../payment/payment.js';
import { isPlainAscii } from '../../../values/ascii.js';
import { addDays, type IsoDate, isIsoDate } from '../../../values/dates.js';
import { routingFault } from '../../../values/routing-number.js';
import { form, RECORDS_PER_BLOCK } from '../records/records.js';

const TEXT_WIDTHS = {
  originName: 23,
  destinationName: 23,
  companyName: 16,
  companyId: 10,
  entryDescription: 10,
} as const;
const CREDITS_ONLY = 220;

/** Types of payment whose names would not do as they are. Nacha requires `PAYROLL` of wages. */
const DESCRIPTIONS = new Map([
  ['SALARY', 'PAYROLL'],
  ['CHILDSUPPORT', 'CHILD SUPP'],
  ['DAILY BENEFIT', 'BENEFIT'],
  ['MONTHLY BENEFIT', 'BENEFIT'],
  ['MISCELLANEOUS', 'MISC PAY'],
]);

export interface NachaSettings extends ConvertSettings {
  readonly origin: string;
  readonly destination: string;
}

export function nachaSettings(settings: ConvertSettings, today: IsoDate): NachaSettings {
  const { origin, destination, paymentDate, fileIdModifier = 'A' } = settings;
  const banks = ['origin', 'destination'] as const;
  if (!origin || !destination)
    throw missingSettings(
      'nacha',
      banks.filter((name) => !settings[name]),
    );
  for (const name of banks) {
    const fault = routingFault(settings[name] ?? '');
    if (fault) throw wrongSetting(name, `a routing number; this one ${fault}`);
  }
  for (const name of Object.keys(TEXT_WIDTHS) as (keyof typeof TEXT_WIDTHS)[]) {
    const text = settings[name] ?? '';
    if (text.length > TEXT_WIDTHS[name] || !isPlainAscii(text)) {
      throw wrongSetting(name, `up to ${TEXT_WIDTHS[name]} plain characters`);
    }
  }
  if (paymentDate !== undefined && !(isIsoDate(paymentDate) && paymentDate >= today)) {
    throw wrongSetting('paymentDate', `a date like ${today}, and not before that day`);
  }
  if (!/^[A-Z0-9]$/.test(fileIdModifier)) throw wrongSetting('fileIdModifier', 'one capital letter or digit');
  return { ...settings, origin, destination, fileIdModifier };
}

const yymmdd = (date: IsoDate): string => date.slice(2).replaceAll('-', '');

function weekdayFrom(date: IsoDate): IsoDate {
  const day = new Date(date).getUTCDay();
  return addDays(date, day === 6 ? 2 : day === 0 ? 1 : 0);
}

/** It holds no time of day, so that a conversion done again gives the same bytes. */
export function fileHeaderValues(settings: NachaSettings, today: IsoDate): Record<string, FieldValue> {
  return {
    priority: 1,
    destination: ` ${settings.destination}`,
    origin: ` ${settings.origin}`,
    creationDate: yymmdd(today),
    creationTime: 0,
    fileIdModifier: settings.fileIdModifier,
    recordSize: form.length,
    blockingFactor: RECORDS_PER_BLOCK,
    formatCode: 1,
    destinationName: settings.destinationName,
    originName: settings.originName,
  };
}

/** The payer's name on a statement; undefined when neither the settings nor the source have one. */
export function companyNameOf(schedule: Schedule, settings: ConvertSettings): string | undefined {
  return settings.companyName || schedule.agencyText?.trim() || schedule.inputSystem || settings.inputSystem;
}

function companyIdOf({ employerId, alc }: Schedule, settings: NachaSettings): string {
  if (settings.companyId) return settings.companyId;
  // A leading 1 marks an EIN.
  if (employerId && /^\d{9}$/.test(employerId)) return `1${employerId}`;
  return employerId || (alc || settings.alc || settings.origin).padStart(10, '0');
}

/** What a batch's header and its control record both hold, but for its number. */
export function batchIdentity(schedule: Schedule, settings: NachaSettings): Record<string, FieldValue> {
  return {
    serviceClass: CREDITS_ONLY,
    companyId: companyIdOf(schedule, settings),
    originatingBank: settings.origin.slice(0, 8),
  };
}

export function batchHeaderValues(
  schedule: Schedule,
  settings: NachaSettings,
  today: IsoDate,
): Record<string, FieldValue> {
  const type = (schedule.paymentType || settings.paymentType || 'PAYMENT').toUpperCase();
  return {
    ...batchIdentity(schedule, settings),
    companyName: companyNameOf(schedule, settings),
    discretionaryData: schedule.number || settings.scheduleNumber,
    entryClass: entryClassOf(schedule, settings.paymentType),
    entryDescription: settings.entryDescription || (DESCRIPTIONS.get(type) ?? type),
    effectiveDate: yymmdd(settings.paymentDate ?? weekdayFrom(addDays(today, schedule.sameDay ? 0 : 1))),
    originatorStatus: 1,
  };
}
