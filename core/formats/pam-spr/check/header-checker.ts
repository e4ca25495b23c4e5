import { CERTIFIABLE_LENGTH, plainScheduleNumber } from '../../../claims/schedule.js';
import type { Place } from '../../../findings/rule.js';
import { checkKnownAlc } from '../../../format/fixed-width/known-alc.js';
import type { Run } from '../../../format/format.js';
import { NEEDS_DIRECTORY } from '../../../format/routing/directory.js';
import type { Field } from '../../../layout/field.js';
import type { Row } from '../../../layout/row.js';
import type { Terms } from '../records/field-checks.js';
import { achScheduleHeader, checkScheduleHeader, fileHeader } from '../records/records.js';
import type { SprRules } from '../rules.js';
import { agencyRuleOf } from '../settings.js';

const APPENDIX_E: readonly string[] = [
  'Allotment',
  'Annuity',
  'ChildSupport',
  'Daily Benefit',
  'Education',
  'Fee',
  'Insurance',
  'Miscellaneous',
  'Monthly Benefit',
  'Refund',
  'Salary',
  'Thrift',
  'Travel',
  'Vendor',
];

/** What a schedule's header says. A value that failed its edit is empty. */
export interface ScheduleHeader {
  readonly record: number;
  readonly isCheck: boolean;
  readonly terms: Terms;
  readonly number: string;
  readonly alc: string;
  readonly paymentType: string;
  /** Of the number; absent when the schedule has no number of its own to claim. */
  readonly claimAt?: Place;
}

/** The edits of the file's and the schedules' headers that need the profile or another header. */
export class HeaderChecker {
  sameDay = false;
  private isIrs = false;
  private readonly numbers = new Map<string, number>();

  constructor(
    private readonly run: Run,
    private readonly rules: SprRules,
  ) {}

  /** Returns the input system. */
  file(row: Row): string {
    const { inputSystem } = fileHeader.fields;
    const { sameDay } = row.layout.fields;
    this.sameDay = sameDay !== undefined && !row.damaged && row.is(sameDay, '1');
    this.isIrs = agencyRuleOf(this.run.profile, row.text(inputSystem)) === 'IRS';
    this.checkJustified(row, inputSystem);
    const known = this.run.profile.inputSystems;
    if (!known) row.findings.notChecked(this.rules.knownInputSystem, 'a list of input systems in the profile');
    else if (!row.failed(inputSystem) && !known.includes(row.text(inputSystem))) {
      row.report(
        this.rules.knownInputSystem,
        inputSystem,
        `Input system "${row.show(inputSystem)}" is not in the profile.`,
      );
    }
    return row.text(inputSystem);
  }

  schedule(row: Row): ScheduleHeader {
    const isCheck = row.layout.code === checkScheduleHeader.code;
    const { fields } = isCheck ? checkScheduleHeader : achScheduleHeader;
    const valid = (field: Field): string | undefined => (row.failed(field) ? undefined : row.text(field));
    const paymentType = valid(fields.paymentType)?.trim();
    const terms: Terms = {
      entryClass: (isCheck ? undefined : valid(achScheduleHeader.fields.entryClass)) ?? '',
      isVendor: paymentType === undefined ? undefined : paymentType.toLowerCase() === 'vendor',
      enclosure: isCheck ? valid(checkScheduleHeader.fields.enclosureCode) : undefined,
    };
    const number = plainScheduleNumber(valid(fields.scheduleNumber) ?? '');
    const alc = valid(fields.alc) ?? '';
    const isOwn = number !== '' && this.isNewNumber(row, fields.scheduleNumber, number);
    if (isOwn && number.length > CERTIFIABLE_LENGTH && !(this.isIrs && paymentType?.toLowerCase() === 'refund')) {
      const message = `Schedule number ${number} has ${number.length} characters, and the summary that certifies it takes ${CERTIFIABLE_LENGTH}.`;
      row.report(this.rules.longScheduleNumber, fields.scheduleNumber, message);
    }
    this.checkPaymentType(row, fields.paymentType, paymentType);
    this.checkJustified(row, fields.paymentType);
    checkKnownAlc(this.run, this.rules.knownAlc, row, fields.alc, alc);
    if (this.sameDay) this.checkSameDay(row, isCheck, terms);
    if (!isCheck && !this.run.routing) row.findings.notChecked(this.rules.routingDirectory, NEEDS_DIRECTORY);
    const claimAt = isOwn && alc !== '' ? row.place(fields.scheduleNumber) : undefined;
    return { record: row.number, isCheck, terms, number, alc, paymentType: paymentType ?? '', claimAt };
  }

  private checkJustified(row: Row, field: Field): void {
    if (row.failed(field) || !row.text(field).startsWith(' ')) return;
    row.report(this.rules.leftJustified, field, `${field.label} "${row.show(field)}" has leading blanks.`);
  }

  private isNewNumber(row: Row, field: Field, number: string): boolean {
    const earlier = this.numbers.get(number);
    if (earlier)
      row.report(this.rules.duplicateSchedule, field, `Schedule number ${number} is also that of record ${earlier}.`);
    else this.numbers.set(number, row.number);
    return !earlier;
  }

  private checkPaymentType(row: Row, field: Field, type: string | undefined): void {
    const { rules } = this;
    const configured = this.run.profile.paymentTypes;
    if (!configured) row.findings.notChecked(rules.knownPaymentType, 'a list of payment types in the profile');
    if (type === undefined || (configured ?? APPENDIX_E).some((known) => known.toLowerCase() === type.toLowerCase()))
      return;
    const [rule, list] = configured
      ? [rules.knownPaymentType, 'the profile']
      : [rules.unlistedPaymentType, 'Appendix E'];
    row.report(rule, field, `Payment type "${row.show(field)}" is not in ${list}.`);
  }

  private checkSameDay(row: Row, isCheck: boolean, { entryClass }: Terms): void {
    const { rules } = this;
    row.findings.notChecked(
      rules.sameDayPaymentType,
      "Treasury's list of restricted types, which the specification gives as empty",
    );
    if (isCheck)
      row.report(rules.sameDayCheck, undefined, 'The file asks for same-day ACH, but this is a check schedule.');
    if (entryClass === 'IAT') {
      row.report(
        rules.sameDayIat,
        achScheduleHeader.fields.entryClass,
        'The file asks for same-day ACH, but this schedule is IAT.',
      );
    }
  }
}
