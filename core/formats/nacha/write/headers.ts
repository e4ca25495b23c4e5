import type { Conversion } from '../../../format/convert/conversion.js';
import type { ConvertSettings } from '../../../format/convert/settings.js';
import { entryClassOf } from '../../../payment/ach.js';
import type { Schedule } from '../../../payment/payment.js';
import { addBankingDays, bankingDayFrom } from '../../../values/banking-days.js';
import type { IsoDate } from '../../../values/dates.js';
import { PAYROLL_FROM, soundsLikePay } from '../check/descriptions.js';
import { yymmdd } from '../records/dates.js';
import { batchHeader, iatBatchHeader } from '../records/envelope.js';
import { rules } from '../rules.js';
import type { Draft, Values } from './assembler.js';
import { IAT_IN_DOLLARS } from './iat.js';
import { isFilled, type NachaSettings } from './settings.js';

const CREDITS_ONLY = 220;

/** Types of payment whose names would not do as they are. Nacha requires `PAYROLL` of wages. */
const DESCRIPTIONS = new Map([
  ['SALARY', 'PAYROLL'],
  ['CHILDSUPPORT', 'CHILD SUPP'],
  ['DAILY BENEFIT', 'BENEFIT'],
  ['MONTHLY BENEFIT', 'BENEFIT'],
  ['MISCELLANEOUS', 'MISC PAY'],
]);

/** `minute` counts from midnight. It is never the clock's, so that a conversion done again gives the same bytes. */
export function fileHeaderValues(settings: NachaSettings, today: IsoDate, minute: number): Values {
  return {
    destination: ` ${settings.destination}`,
    origin: settings.origin,
    creationDate: yymmdd(today),
    creationTime: Math.floor(minute / 60) * 100 + (minute % 60),
    fileIdModifier: settings.fileIdModifier,
    destinationName: settings.destinationName,
    originName: settings.originName,
  };
}

/** The payer's name on a statement; undefined when neither the settings nor the source have one. */
export function companyNameOf(schedule: Schedule, settings: ConvertSettings): string | undefined {
  return [
    settings.companyName,
    schedule.batchHeader?.companyName,
    schedule.agencyText?.trim(),
    schedule.inputSystem,
    settings.inputSystem,
  ].find(isFilled);
}

function companyIdOf({ employerId, alc }: Schedule, settings: NachaSettings): string {
  if (settings.companyId) return settings.companyId;
  // A leading 1 marks an EIN.
  if (isFilled(employerId)) return /^\d{9}$/.test(employerId) ? `1${employerId}` : employerId;
  return ([alc, settings.alc].find(isFilled) ?? settings.origin.trim()).padStart(10, '0');
}

export function paymentTypeOf(schedule: Schedule, settings: ConvertSettings): string {
  return (schedule.paymentType || settings.paymentType || 'PAYMENT').toUpperCase();
}

/** A batch that is made from another keeps its terms, but for those that the user changes. */
function keptTerms({ batchHeader = {} }: Schedule, asked: ConvertSettings): Values {
  const { companyName, companyId, entryDescription, paymentDate, scheduleNumber } = asked;
  const changed: Values = {
    companyName,
    companyId,
    entryDescription,
    effectiveDate: paymentDate,
    discretionaryData: scheduleNumber,
  };
  return Object.fromEntries(Object.entries(batchHeader).filter(([name, value]) => value !== '' && !changed[name]));
}

export function batchHeaderOf(schedule: Schedule, settings: NachaSettings, { today, warn, asked }: Conversion): Draft {
  const kept = keptTerms(schedule, asked);
  const type = paymentTypeOf(schedule, settings);
  const entryClass = entryClassOf(schedule, settings.paymentType);
  const entryDescription = String(kept.entryDescription ?? settings.entryDescription ?? DESCRIPTIONS.get(type) ?? type);
  const isSameDay = schedule.sameDay && entryClass !== 'IAT';
  const day = settings.paymentDate ?? (isSameDay ? bankingDayFrom(today) : addBankingDays(today, 1));
  // The validator warns of a description that reads as pay; only the source knows of the others.
  if (type === 'SALARY' && entryClass === 'PPD' && day >= PAYROLL_FROM && !soundsLikePay(entryDescription)) {
    warn(rules.payroll, {
      record: schedule.record,
      message: `These salaries are described as ${entryDescription}, not PAYROLL.`,
    });
  }
  const values = {
    serviceClass: CREDITS_ONLY,
    companyId: companyIdOf(schedule, settings),
    entryClass,
    entryDescription,
    effectiveDate: yymmdd(day),
    originatorStatus: 1,
    originatingBank: settings.originatingBank.slice(0, 8),
  };
  if (entryClass === 'IAT') return [iatBatchHeader, { ...values, ...IAT_IN_DOLLARS, ...kept }];
  const discretionaryData = schedule.number || settings.scheduleNumber;
  return [batchHeader, { ...values, companyName: companyNameOf(schedule, settings), discretionaryData, ...kept }];
}
