import type { Place } from '../../../findings/rule.js';
import { checkKnownAlc } from '../../../format/fixed-width/known-alc.js';
import type { Run } from '../../../format/format.js';
import type { Row } from '../../../layout/row.js';
import { type Terms, validText } from '../records/field-checks.js';
import { type Kind, PAYMENT_TYPES } from '../records/payment-types.js';
import { header } from '../records/records.js';
import type { SpsVersion } from '../records/versions.js';

const { fields } = header;
const PREFIX = '0000';
const KIND_NAMES: Readonly<Record<Kind, string>> = {
  check: 'a check schedule',
  ach: 'an ACH schedule',
  sameDay: 'a same-day schedule',
  summary: 'a summary',
};

/** What the header says, and the edits that hold later records to it. A value that failed its edit is empty. */
export class HeaderChecker {
  readonly record: number;
  readonly number: string;
  readonly alc: string;
  readonly numberAt: Place;
  readonly kind: Kind | undefined;
  private readonly paymentTypeAt: Place;
  /** A wrong value has one finding, since it may be the header's that is wrong. */
  private readonly reported = { scheduleNumber: '', alc: '' };

  constructor(
    row: Row,
    private readonly run: Run,
    private readonly version: SpsVersion,
    private readonly terms: Terms,
  ) {
    this.record = row.number;
    this.number = validText(row, fields.scheduleNumber) ?? '';
    this.numberAt = row.place(fields.scheduleNumber);
    this.alc = validText(row, fields.alc) ?? '';
    this.paymentTypeAt = row.place(fields.paymentType);
    terms.paymentType = validText(row, fields.paymentType) ?? '';
    this.kind = PAYMENT_TYPES[terms.paymentType]?.kind;
    if (this.kind === 'check' || this.kind === 'ach') terms.subType = validText(row, fields.subType) ?? '';
    checkKnownAlc(run, version.rules.knownAlc, row, fields.alc, this.alc);
  }

  /** A later record repeats the schedule number, and some the ALC. */
  checkRepeats(row: Row): void {
    const { rules } = this.version;
    const repeats = [
      ['scheduleNumber', this.number, rules.sameScheduleNumber],
      ['alc', this.alc, rules.alc],
    ] as const;
    for (const [name, expected, rule] of repeats) {
      const field = row.layout.fields[name];
      if (!field || !expected || row.failed(field) || row.is(field, expected)) continue;
      if (this.reported[name] === row.raw(field)) continue;
      this.reported[name] = row.raw(field);
      row.report(rule, field, `${field.label} "${row.show(field)}" is not the header's, ${expected}.`);
    }
  }

  /** The records have shown what kind of schedule this is. */
  checkKind(kind: Kind): void {
    const { terms } = this;
    if (this.kind === undefined || this.kind === kind) return;
    const message = `Payment type ${terms.paymentType} is for ${KIND_NAMES[this.kind]}, but the records are those of ${KIND_NAMES[kind]}.`;
    this.run.findings.add(this.version.rules.paymentType, { ...this.paymentTypeAt, message });
    terms.paymentType = terms.subType = '';
  }

  /** Only a tax summary may use all 14 positions, which its record 04 tells. */
  checkNumberLength(kind: Kind | undefined): void {
    const { isOld, rules } = this.version;
    if (!this.number || this.number.startsWith(PREFIX)) return;
    if (!isOld && kind === 'summary' && /^([IX]|$)/.test(this.terms.summaryCodes)) return;
    const exception = isOld ? '' : ', except in a summary with payment code I or X';
    const message = `Schedule number ${this.number} must start with four zeros${exception}.`;
    this.run.findings.add(rules.scheduleNumber, { ...this.numberAt, message });
  }
}
