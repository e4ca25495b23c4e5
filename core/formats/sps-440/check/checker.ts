import type { Claim } from '../../../claims/claim.js';
import { plainScheduleNumber, scheduleSubject } from '../../../claims/schedule.js';
import type { FileChecker } from '../../../format/fixed-width/format.js';
import type { Run, Tally } from '../../../format/format.js';
import type { Row } from '../../../layout/row.js';
import type { Walked } from '../../../layout/walk.js';
import type { Head } from '../../../read/content.js';
import { readRules } from '../../../read/rules.js';
import { decimal } from '../../../values/money.js';
import { listed } from '../../../values/words.js';
import { looksLikePayment } from '../recognise.js';
import type { SpsState, Terms } from '../records/field-checks.js';
import { type Kind, PAYMENT_TYPES, SUB_TYPES } from '../records/payment-types.js';
import { header } from '../records/records.js';
import { type SpsVersion, spsVersion } from '../records/versions.js';
import { remarksRecord } from '../rules.js';
import { HeaderChecker } from './header-checker.js';
import { checkNumber, RecordOrder, SUMMARY_PAYMENTS } from './order.js';
import { PaymentChecker } from './payment-checker.js';
import { isTasCode, Reporter } from './reporter.js';
import { SummaryChecker } from './summary-checker.js';
import { TasChecker } from './tas-checker.js';

const SUMMARY_TRAILER_NUMBER = 3;

/** The engine leaves fillers alone, but these three may be nowhere in a schedule. */
function checkFillers(row: Row, { rules }: SpsVersion): void {
  const field = row.layout.list.find((field) => field.kind === 'filler' && /[\0\r\n]/.test(row.raw(field)));
  if (!field || row.failed(field)) return;
  const position = field.start + row.raw(field).search(/[\0\r\n]/);
  row.report(rules.character, field, `Position ${position}, in a filler, holds a null or a line end.`);
}

/** Follows a schedule's structure, and hands each record to the edits of its level. */
export class SpsChecker implements FileChecker, SpsState {
  readonly terms: Terms = { paymentType: '', subType: '', summaryCodes: '', isReporter: false };
  finished = false;
  private readonly version: SpsVersion;
  private readonly order: RecordOrder;
  private readonly reporter: Reporter;
  private readonly tas: TasChecker;
  private readonly payments: PaymentChecker;
  private readonly summary: SummaryChecker;
  private header: HeaderChecker | undefined;
  private kind: Kind | undefined;

  constructor(
    private readonly run: Run,
    head: Head,
  ) {
    this.version = spsVersion(run.version);
    this.order = new RecordOrder(this.version.rules.recordOrder);
    this.reporter = new Reporter(run, this.version, head, this.terms);
    this.tas = new TasChecker(run.findings, this.reporter);
    this.payments = new PaymentChecker(this.version.rules, this.terms, this.tas, run.findings, run.routing);
    this.summary = new SummaryChecker(run, this.version, this.terms, this.tas);
  }

  record(row: Row): void {
    const { code } = row.layout;
    if (code === '') this.unknown(row);
    else if (code === '01' && this.header) this.secondFile(row);
    else {
      checkFillers(row, this.version);
      if (code === '01') this.start(row);
      else this.laterRecord(row);
    }
  }

  end({ records, cutShort }: Walked): Omit<Tally, 'framing'> {
    const { payments, summary, kind } = this;
    if (cutShort) payments.disturb();
    payments.close();
    this.header?.checkNumberLength(kind);
    if (!cutShort && !this.order.disturbed) this.checkWhole(records);
    const counts =
      kind === 'summary'
        ? { items: summary.count ?? 0, amount: decimal(summary.amount ?? 0) }
        : { items: payments.numbers.count, amount: decimal(payments.sum.total) };
    const totals = { records, ...counts };
    if (!this.header) return { totals };
    const { record, alc } = this.header;
    const number = plainScheduleNumber(this.header.number);
    const schedule = { record, number, ...(alc && { alc }), kind: this.describe(), ...counts };
    return { totals, schedules: [schedule], claims: alc && number ? this.claims(this.header, counts) : [] };
  }

  private start(row: Row): void {
    this.header = new HeaderChecker(row, this.run, this.version, this.terms);
    this.kind ??= this.header.kind;
    this.reporter.decide(row, this.header.alc);
  }

  private laterRecord(row: Row): void {
    const { order } = this;
    if (row.number === 1) {
      if (!row.damaged)
        row.report(this.version.rules.recordOrder, undefined, 'The file does not start with a header (01).');
      order.disturb(row);
    }
    if (row.layout.code === '04' && !order.has('04')) this.settleKind(row);
    if (!order.admit(row, this.kind)) this.payments.disturb();
    if (row.damaged) order.disturb(row);
    if (!this.isProcessed(row)) return;
    this.header?.checkRepeats(row);
    if (this.kind === 'summary') this.summaryRecord(row);
    else this.detailRecord(row);
  }

  private settleKind(row: Row): void {
    this.kind = this.version.kindOf(row.layout);
    if (this.kind) this.header?.checkKind(this.kind);
  }

  private isProcessed(row: Row): boolean {
    const { code } = row.layout;
    if (isTasCode(code)) {
      if (this.kind === 'summary' && !this.summary.admitTas(row)) this.order.disturb(row);
      return this.reporter.processes(row);
    }
    const isControl = ['02', '03', '99'].includes(code) || (code === '09' && this.kind !== 'summary');
    return !isControl || this.version.isOld;
  }

  private detailRecord(row: Row): void {
    const { payments } = this;
    const numbers = payments.reliableNumbers;
    const { code, fields } = row.layout;
    if (fields.payeeId) payments.payment(row);
    else if (fields.paymentNumber) payments.child(row);
    else if (code === '09') payments.control(row);
    else if (code === '10') this.tas.scheduleRecord(row, numbers);
    else if (code === '99' && numbers) {
      // It follows the control record's number, which may be counted even when that record is left out.
      const isRight = (stated: number): boolean =>
        numbers.isLast(stated - 2) || (!this.order.has('09') && numbers.isLast(stated - 1));
      checkNumber(row, this.version.rules.recordNumber, numbers.count + 2, isRight);
    }
  }

  private summaryRecord(row: Row): void {
    const { code } = row.layout;
    if (code === '04') this.summary.totals(row);
    else if (code === '05') this.summary.remarks(row);
    else if (code === '09') this.summary.control(row);
    else if (isTasCode(code)) this.tas.scheduleRecord(row, SUMMARY_PAYMENTS);
    else if (code === '99') {
      checkNumber(row, this.version.rules.recordNumber, SUMMARY_TRAILER_NUMBER, (n) => n === SUMMARY_TRAILER_NUMBER);
    }
  }

  /** The edits that need every record in its place. */
  private checkWhole(records: number): void {
    const { kind, order, version } = this;
    const { findings } = this.run;
    const missing = kind ? order.missing(kind) : ['04'];
    const record = records || undefined;
    if (missing.length > 0) {
      findings.add(version.rules.recordOrder, { record, message: `The schedule has no record ${listed(missing)}.` });
    } else if (kind === 'summary') {
      this.summary.end(records);
      if (version.isOld && !order.has('06'))
        findings.add(remarksRecord, { record, message: 'The summary has no record 06.' });
    } else if (this.terms.isReporter) this.tas.checkAgainstPayments(records);
  }

  private unknown(row: Row): void {
    const { recordType } = header.fields;
    const code = row.raw(recordType);
    // Without a kind of schedule, which has had its finding, most record types cannot be read.
    const lacksKind = !this.kind && row.number > 1 && /^(0[4-79]|1[0-2])$/.test(code);
    const hasCharacterFault = /[^ -~]/.test(code);
    const scope = this.version.isOld && isTasCode(code) ? 'version 4, which has no TAS-BETCs' : 'this kind of schedule';
    const message = looksLikePayment(row.bytes.toString('latin1', row.offset, row.offset + row.layout.length))
      ? `This record has the fields of a payment, but "${code}" is not the type of a payment in this kind of schedule.`
      : `"${code}" is not a record type of ${scope}.`;
    if (!row.damaged && !lacksKind && !hasCharacterFault)
      row.report(this.version.rules.recordType, recordType, message);
    this.order.disturb(row);
    this.payments.disturb();
  }

  private secondFile(row: Row): void {
    this.finished = true;
    if (!this.order.has('04')) this.order.disturb(row);
    if (row.damaged) return;
    row.report(readRules.joinedFiles, undefined, 'A second schedule starts here. It was not checked.');
  }

  /** Such as `ACH PPD Salary` or `Summary VE`. */
  private describe(): string {
    const { paymentType, subType, summaryCodes } = this.terms;
    const entryClass = this.kind === 'ach' ? SUB_TYPES[subType]?.entryClass : '';
    const words = [
      PAYMENT_TYPES[paymentType]?.title ?? 'Schedule',
      entryClass,
      SUB_TYPES[subType]?.title,
      summaryCodes,
    ];
    return words.filter(Boolean).join(' ');
  }

  private claims({ alc, number, numberAt: place }: HeaderChecker, counts: { items: number; amount: string }): Claim[] {
    const { summary, version } = this;
    const subject = scheduleSubject(alc, number, this.run.today);
    if (this.kind !== 'summary') return [{ kind: 'use', ...subject, rule: version.rules.scheduleUsed, place }];
    if (summary.count === undefined || summary.amount === undefined) return [];
    const facts = {
      alc,
      number: plainScheduleNumber(number),
      ...counts,
      tasBetc: summary.tasBetc,
      makeup: summary.makeup,
    };
    return [{ kind: 'summary', ...subject, rule: version.rules.secondSummary, place, facts }];
  }
}
