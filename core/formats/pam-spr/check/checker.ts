import type { Claim } from '../../../claims/claim.js';
import { scheduleMakeup } from '../../../claims/makeup.js';
import { PaymentPrints } from '../../../claims/repeats/prints.js';
import { scheduleSubject } from '../../../claims/schedule.js';
import { maskedTins } from '../../../findings/mask.js';
import type { ScheduleTotals } from '../../../findings/report.js';
import type { FileChecker } from '../../../format/fixed-width/format.js';
import type { Run, Tally } from '../../../format/format.js';
import { checkRouting } from '../../../format/routing/directory.js';
import type { Row } from '../../../layout/row.js';
import type { Walked } from '../../../layout/walk.js';
import { PaymentCount } from '../../../payment/payment-count.js';
import { readRules } from '../../../read/rules.js';
import { decimal, grouped } from '../../../values/money.js';
import { counted } from '../../../values/words.js';
import type { SprState, Terms } from '../records/field-checks.js';
import { Reconcilement } from '../records/reconcilement.js';
import { achPayment, checkPayment, fileHeader, fileTrailer, scheduleTrailer } from '../records/records.js';
import { type SprVersion, sprVersion, version502 } from '../records/versions.js';
import type { SprRules } from '../rules.js';
import { Balance } from './balance.js';
import { ChildChecker } from './child-checker.js';
import { HeaderChecker, type ScheduleHeader } from './header-checker.js';
import { addPrint, amountOf, PaymentChecker } from './payment-checker.js';

const NO_TERMS: Terms = { entryClass: '', isVendor: undefined, enclosure: undefined };
const OUT_OF_DATE =
  'This verdict is by the rules of version 4.2.1. Treasury has since replaced that version. Convert the file to pam-spr, which writes 5.0.2, and confirm with Treasury which version it takes from you.';

/** Follows a file's structure, and hands each record to the edits of its level. */
export class SprChecker implements FileChecker, SprState {
  terms = NO_TERMS;
  finished = false;
  private readonly version: SprVersion;
  private readonly rules: SprRules;
  private readonly headers: HeaderChecker;
  private readonly payments: PaymentChecker;
  private readonly children: ChildChecker;
  private reconcilement: Reconcilement | undefined;
  private readonly file = new Balance('file');
  private readonly payable = new PaymentCount();
  private readonly prints: PaymentPrints | undefined;
  /** The last payment. A record that follows it may yet make it invalid. */
  private lastRecord = 0;
  private lastAmount = 0;
  private balance = new Balance('schedule');
  private schedule: ScheduleHeader | undefined;
  private readonly schedules: ScheduleTotals[] = [];
  private readonly claims: Claim[] = [];
  private headerSeen = false;
  private ended = false;
  /** The last record that was unknown, damaged or out of place. What the next one seems to lack may be that record. */
  private lastAstray = -1;
  /** A record is missing or extra and has had its finding, so the trailer's count of records needs none. */
  private miscounted = false;

  constructor(private readonly run: Run) {
    this.version = sprVersion(run.version);
    this.rules = this.version.rules;
    this.prints = run.wantsPrints ? new PaymentPrints() : undefined;
    this.headers = new HeaderChecker(run, this.rules);
    this.payments = new PaymentChecker(this.rules);
    this.children = new ChildChecker(this.rules, run.findings);
  }

  record(row: Row): void {
    const { code } = row.layout;
    if (this.ended) {
      this.afterEnd(row);
      return;
    }
    if (row.number === 1 && code !== 'H' && code !== '')
      this.missing(row, 'The file does not start with a file header (H).');
    if (code === '02') this.payment(row, false);
    else if (code === '12') this.payment(row, true);
    else if (code === '01' || code === '11') this.scheduleHeader(row);
    else if (code === 'T') this.scheduleTrailer(row);
    else if (code === 'H') this.fileHeader(row);
    else if (code === 'E') this.fileTrailer(row);
    else if (code === '') this.unknown(row);
    else this.child(row);
  }

  end({ records, cutShort }: Walked): Omit<Tally, 'framing'> {
    if (!this.ended && !cutShort && this.lastAstray !== records) {
      const lacks = this.schedule ? 'a schedule trailer (T) or a file trailer (E)' : 'a file trailer (E)';
      const fix = 'The file may have been cut short on its way. Send it again whole.';
      this.run.findings.add(this.rules.recordOrder, {
        record: records || undefined,
        message: `The file ends without ${lacks}.`,
        fix,
      });
    }
    this.children.abandon();
    this.closeSchedule();
    const totals = { records, items: this.file.items, amount: decimal(this.file.sum.total) };
    const remarks = this.version === version502 ? undefined : [OUT_OF_DATE];
    const { prints, schedules, claims } = this;
    return { totals, payable: this.payable.totals, prints, remarks, schedules, claims };
  }

  private fileHeader(row: Row): void {
    if (this.headerSeen || (row.number > 1 && this.lastAstray !== row.number - 1)) {
      this.astray(row, 'A file header (H) may only be the first record.');
      return;
    }
    this.headerSeen = true;
    this.reconcilement = Reconcilement.of(this.run.profile, this.version, this.headers.file(row));
    this.payments.sameDay = this.headers.sameDay;
    if (!this.reconcilement) {
      row.findings.notChecked(this.rules.reconcilement, "the input system's agency rule in the profile, if it has one");
    }
  }

  private scheduleHeader(row: Row): void {
    if (this.schedule)
      this.missing(row, `The schedule that starts in record ${this.schedule.record} has no trailer (T).`);
    this.closeSchedule();
    this.openSchedule(this.headers.schedule(row));
  }

  private openSchedule(header: ScheduleHeader): ScheduleHeader {
    this.schedule = header;
    this.terms = header.terms;
    this.balance = new Balance('schedule');
    this.payments.startSchedule();
    this.reconcilement?.startSchedule();
    return header;
  }

  private payment(row: Row, isCheck: boolean): void {
    this.closePayment();
    const schedule = this.schedule ?? this.openHeadless(row, isCheck);
    const { fields } = isCheck ? checkPayment : achPayment;
    const amount = amountOf(row);
    this.lastRecord = row.number;
    this.lastAmount = amount;
    this.balance.add(amount);
    this.file.add(amount);
    if (row.damaged) this.balance.lost = this.file.lost = true;
    else if (isCheck !== schedule.isCheck) {
      const message = isCheck ? 'A check is in an ACH schedule.' : 'An ACH payment is in a check schedule.';
      row.report(this.rules.mixedSchedule, fields.recordCode, message);
    } else if (!isCheck) {
      this.payments.checkAch(row, this.terms, amount);
      if (this.run.routing)
        checkRouting(this.run.routing, this.rules.routingDirectory, row, achPayment.fields.routingNumber);
    }
    if (this.prints) addPrint(this.prints, row, isCheck, amount);
    this.payments.checkId(row, fields.paymentId);
    this.payments.checkOffset(row, fields.offsetAmount, amount);
    this.reconcilement?.check(row);
    this.children.open(row, fields.paymentId, this.terms, isCheck, amount);
  }

  private openHeadless(row: Row, isCheck: boolean): ScheduleHeader {
    if (row.number > 1) this.missing(row, `This payment has no schedule header (${isCheck ? '11' : '01'}) before it.`);
    const header = this.openSchedule({
      record: row.number,
      isCheck,
      terms: NO_TERMS,
      number: '',
      alc: '',
      paymentType: '',
    });
    this.balance.lost = true;
    return header;
  }

  private child(row: Row): void {
    if (this.children.payment !== 0) this.children.child(row);
    else if (this.lastAstray === row.number - 1 || row.number === 1) this.lastAstray = row.number;
    else this.astray(row, `This ${row.layout.title} record (${row.layout.code}) does not follow a payment.`);
  }

  private scheduleTrailer(row: Row): void {
    const { schedule, balance, rules } = this;
    if (!schedule) {
      if (this.lastAstray !== row.number - 1 && row.number > 1)
        this.astray(row, 'This schedule trailer (T) ends no schedule.');
      return;
    }
    const { scheduleCount, scheduleAmount } = scheduleTrailer.fields;
    if (balance.items === 0 && !balance.lost) {
      const message = `The schedule that starts in record ${schedule.record} has no payments.`;
      // A schedule that was written empty has lost nothing, so the trailers must still balance.
      if (!row.failed(scheduleCount) && row.integer(scheduleCount) === 0)
        row.report(rules.recordOrder, undefined, message);
      else {
        this.missing(row, message);
        balance.lost = this.file.lost = true;
      }
    }
    balance.checkCount(row, scheduleCount, schedule.isCheck ? rules.checkScheduleCount : rules.achScheduleCount);
    balance.checkAmount(row, scheduleAmount, schedule.isCheck ? rules.checkScheduleAmount : rules.achScheduleAmount);
    this.closeSchedule();
  }

  private closePayment(): void {
    this.children.close();
    if (this.lastRecord !== 0 && !this.run.findings.invalidItems.has(this.lastRecord))
      this.payable.add(this.lastAmount);
    this.lastRecord = 0;
  }

  private closeSchedule(): void {
    this.closePayment();
    if (!this.schedule) return;
    const { record, number, alc, isCheck, terms, paymentType, claimAt } = this.schedule;
    const counts = { items: this.balance.items, amount: decimal(this.balance.sum.total) };
    const kind = [isCheck ? 'Check' : 'ACH', terms.entryClass, maskedTins(paymentType)].filter(Boolean).join(' ');
    const tasBetc = this.children.tasTotals.take();
    this.schedules.push({ record, number, ...(alc && { alc }), kind, ...counts });
    if (claimAt) {
      const makeup = scheduleMakeup(counts, { types: [paymentType], entryClass: terms.entryClass, isCheck });
      this.claims.push({
        kind: 'use',
        ...scheduleSubject(alc, number, this.run.today),
        rule: this.rules.scheduleUsed,
        place: claimAt,
        awaitsCertification: { alc, number, ...counts, tasBetc, makeup },
      });
    }
    this.schedule = undefined;
    this.terms = NO_TERMS;
  }

  private fileTrailer(row: Row): void {
    const { rules, file } = this;
    if (this.schedule)
      this.missing(row, `The schedule that starts in record ${this.schedule.record} has no trailer (T).`);
    else if (this.schedules.length === 0 && row.number > 1) this.missing(row, 'The file has no schedules.');
    this.closeSchedule();
    this.ended = true;
    const { recordCount, paymentCount, totalAmount } = fileTrailer.fields;
    const stated = row.failed(recordCount) ? undefined : row.bigInteger(recordCount);
    if (!this.miscounted && stated !== undefined && stated !== BigInt(row.number)) {
      const message = `The trailer counts ${counted(stated, 'record')}, but the file has ${grouped(row.number)}, headers and trailers included.`;
      row.report(rules.fileRecordCount, recordCount, message);
    }
    file.checkCount(row, paymentCount, rules.filePaymentCount);
    file.checkAmount(row, totalAmount, rules.fileAmount);
  }

  private afterEnd(row: Row): void {
    this.finished = true;
    if (row.damaged) return;
    if (row.layout.code === 'H') {
      row.report(
        readRules.joinedFiles,
        undefined,
        'A second file starts here, after the trailer of the first. It was not checked.',
      );
    } else {
      row.report(
        this.rules.recordOrder,
        undefined,
        'Records follow the file trailer (E), which must be the last. They were not checked.',
      );
    }
  }

  private unknown(row: Row): void {
    if (!row.damaged) {
      const { recordCode } = fileHeader.fields;
      const code = row.raw(recordCode);
      const message = `"${code}" is not a record code of SPR ${this.run.version}.`;
      if (/^ \S/.test(code)) {
        const shift = 'The record starts with a leading blank, so its fields may be shifted to the right.';
        row.report(this.rules.recordCode, recordCode, `${message} ${shift}`, { fix: 'Remove the leading blank.' });
      } else row.report(this.rules.recordCode, recordCode, message);
    }
    this.children.abandon();
    this.balance.lost = this.file.lost = this.miscounted = true;
    this.lastAstray = row.number;
  }

  /** A record is missing before this one. */
  private missing(row: Row, message: string): void {
    this.miscounted = true;
    if (!row.damaged && this.lastAstray !== row.number - 1) row.report(this.rules.recordOrder, undefined, message);
  }

  /** This record has no place where it is. */
  private astray(row: Row, message: string): void {
    this.miscounted = true;
    this.lastAstray = row.number;
    if (!row.damaged) row.report(this.rules.recordOrder, undefined, message);
  }
}
