import { plainScheduleNumber } from '../../../claims/schedule.js';
import type { Conversion } from '../../../format/convert/conversion.js';
import { ConversionError, missingSettings, RequestError, wrongSetting } from '../../../format/convert/errors.js';
import { settingName } from '../../../format/convert/settings.js';
import type { ResultFile } from '../../../format/result-file.js';
import type { Schedule } from '../../../payment/payment.js';
import { sourceOfBytes } from '../../../read/source.js';
import { addDays, isIsoDate } from '../../../values/dates.js';
import { FedfileError } from '../../../values/errors.js';
import { listed } from '../../../values/words.js';
import { reporterInProfile } from '../check/reporter.js';
import { FINANCIAL_CENTERS, MOST_DAYS_AHEAD } from '../records/payment-types.js';
import { CONTROL_NUMBER } from '../records/summary.js';
import { scheduleTas, type TasAmount } from '../records/tas.js';
import { standInSymbol, tasLeftOut } from '../rules.js';
import { type Summary, type SymbolTotals, startSummary } from './file.js';
import { ScheduleAccounts } from './schedule-accounts.js';

type Given = Pick<Summary, 'controlNumber' | 'paymentDate' | 'financialCenter'>;

/** The first summary payment code, by entry class and then by type of payment. Any other is M, miscellaneous. */
const FIRST_CODES = new Map([
  ['ctx', 'Z'],
  ['iat', 'H'],
  ['idd', 'H'],
  ['allotment', 'A'],
  ['annuity', 'B'],
  ['monthly benefit', 'B'],
  ['daily benefit', 'D'],
  ['salary', 'S'],
  ['travel', 'T'],
  ['vendor', 'V'],
]);

function summaryCodesOf({ entryClass = '', paymentType = '', method }: Schedule, isIrs: boolean): string {
  const type = paymentType.toLowerCase();
  // X is for tax refunds, not for another agency's.
  const first =
    FIRST_CODES.get(entryClass.toLowerCase()) ?? FIRST_CODES.get(type) ?? (isIrs && type === 'refund' ? 'X' : 'M');
  return first + (method === 'check' ? 'C' : 'E');
}

function givenSettings({ settings, source, today }: Conversion): Given {
  const { controlNumber = source.controlNumber, paymentDate, financialCenter } = settings;
  if (!controlNumber || !paymentDate || !financialCenter) {
    const missing = Object.entries({ controlNumber, paymentDate, financialCenter }).filter(([, value]) => !value);
    throw missingSettings(
      'sps-440',
      missing.map(([name]) => name as keyof Given),
    );
  }
  const given = {
    controlNumber: controlNumber.toUpperCase(),
    paymentDate,
    financialCenter: financialCenter.toUpperCase(),
  };
  const lastDay = addDays(today, MOST_DAYS_AHEAD);
  if (!CONTROL_NUMBER.test(given.controlNumber))
    throw wrongSetting('controlNumber', 'a letter and six digits, such as C000123');
  if (!FINANCIAL_CENTERS.includes(given.financialCenter))
    throw wrongSetting('financialCenter', listed(FINANCIAL_CENTERS));
  if (!isIsoDate(paymentDate) || paymentDate < today || paymentDate > lastDay) {
    throw wrongSetting('paymentDate', `a day from ${today} to ${lastDay}`);
  }
  return given;
}

function checkSource({ source }: Conversion): void {
  if (!source.claims.some((claim) => claim.kind === 'use' && claim.awaitsCertification)) {
    throw new RequestError('A summary certifies a schedule of an SPR file or a CCD+ tape, and this file is neither.');
  }
  if (source.status === 'partial') {
    throw new ConversionError(
      'Treasury matches a summary against the whole schedule, so invalid payments cannot be left out of it. ' +
        'Correct them, or leave them out with --to pam-spr and make the summary of that file.',
    );
  }
}

async function accountsOf(conversion: Conversion): Promise<ScheduleAccounts[]> {
  const all: ScheduleAccounts[] = [];
  let open: ScheduleAccounts | undefined;
  for await (const payments of conversion.payments()) {
    for (const payment of payments) {
      // A tape's schedule is certified whole, though its line codes give it two types of payment.
      if (open?.schedule.record !== payment.schedule.record) {
        open = new ScheduleAccounts(payment.schedule);
        all.push(open);
      }
      open.add(payment);
    }
  }
  return all;
}

/** The summary's bytes, or why SPS would not take it. */
async function attempt(
  { verdictOn }: Conversion,
  summary: Summary,
  tas: readonly TasAmount[],
): Promise<Buffer | string> {
  let bytes: Buffer;
  try {
    const writer = startSummary(summary);
    writer.writeTas(scheduleTas, 1, tas);
    bytes = writer.take();
  } catch (error) {
    if (error instanceof FedfileError) return error.message;
    throw error;
  }
  const report = await verdictOn(bytes);
  const faults = report.findings.filter(({ effect }) => effect === 'reject').map(({ message }) => message);
  return faults.length === 0 ? bytes : faults.slice(0, 3).join(' ');
}

/** A reporter's summary has TAS-BETCs, another's has account symbols. Without the profile's word, the former is tried first. */
async function summaryOf(conversion: Conversion, given: Given, accounts: ScheduleAccounts): Promise<ResultFile> {
  const { schedule, tasAmounts, tasObstacle } = accounts;
  const { alc = '', record, agencyRule } = schedule;
  const number = plainScheduleNumber(schedule.number);
  const totals = { paymentCount: accounts.count, totalAmount: accounts.sum.total };
  const summaryCodes = summaryCodesOf({ ...schedule, paymentType: accounts.paymentType }, agencyRule === 'IRS');
  const write = (symbols: SymbolTotals, tas: readonly TasAmount[]): Promise<Buffer | string> =>
    attempt(conversion, { ...given, ...totals, number, alc, summaryCodes, symbols }, tas);
  const isReporter = reporterInProfile(conversion.profile, alc);
  const { accountSymbol } = conversion.settings;
  const known: SymbolTotals | undefined =
    accounts.symbols(agencyRule === 'generic') ??
    (accountSymbol ? [[accountSymbol.toUpperCase(), totals.totalAmount]] : undefined);
  const standIn = `ALC${alc}`;
  const symbols = known ?? [[standIn, totals.totalAmount]];

  let result: Buffer | string | undefined = tasObstacle;
  if (tasAmounts.length > 0) result ??= await write(isReporter === false ? symbols : [], tasAmounts);
  else if (isReporter) result = `ALC ${alc} is a GWA reporter, but the schedule has no TAS/BETC records.`;
  const tasFault = typeof result === 'string' ? result : undefined;
  const lacksTas = !isReporter && !Buffer.isBuffer(result);
  if (lacksTas || result === undefined) result = await write(symbols, []);
  if (typeof result === 'string')
    throw new ConversionError(`Schedule ${number} cannot have a valid summary. ${result}`);

  if (tasFault) {
    const message = `The summary of schedule ${number} has no TAS-BETCs, since SPS would not take them. ${tasFault}`;
    conversion.warn(tasLeftOut, { record, message });
  }
  if (!known && (lacksTas || isReporter === false)) {
    const message = `Schedule ${number} does not say which accounts pay for all of it, so its summary has ${standIn} for an account symbol.`;
    conversion.warn(standInSymbol, { record, message, fix: `Name the account with ${settingName('accountSymbol')}.` });
  }
  return { name: `summary-${number}.440`, contentType: 'text/plain', open: sourceOfBytes(number, result).open };
}

/** One summary, in version 4.1.1, for each schedule of an SPR file. */
export async function fromPayments(conversion: Conversion): Promise<readonly ResultFile[]> {
  checkSource(conversion);
  const given = givenSettings(conversion);
  const files: ResultFile[] = [];
  for (const accounts of await accountsOf(conversion)) files.push(await summaryOf(conversion, given, accounts));
  return files;
}
