import type { Claim, ScheduleFacts } from '../../../claims/claim.js';
import { scheduleMakeup } from '../../../claims/makeup.js';
import { scheduleSubject } from '../../../claims/schedule.js';
import type { ScheduleTotals } from '../../../findings/report.js';
import type { FileChecker } from '../../../format/fixed-width/format.js';
import { checkKnownAlc } from '../../../format/fixed-width/known-alc.js';
import type { Run, Tally } from '../../../format/format.js';
import { checkRouting, routingRules } from '../../../format/routing/directory.js';
import { ConstantField } from '../../../layout/constant-field.js';
import type { Row } from '../../../layout/row.js';
import { SortOrder } from '../../../layout/sort-order.js';
import type { Walked } from '../../../layout/walk.js';
import { PaymentCount } from '../../../payment/payment-count.js';
import { fiscalYear } from '../../../values/dates.js';
import { counted } from '../../../values/words.js';
import type { TapeState, Terms } from '../records/field-checks.js';
import { blockPadding, ccdPayment, header, ppdPayment, scheduleEnd } from '../records/records.js';
import { readsAsCcd } from '../records/versions.js';
import { rules } from '../rules.js';
import { HeaderChecker, type ScheduleHeader } from './header-checker.js';
import { checkSsaCodes } from './ssa-codes.js';

const { payeeId, amount, lineCode, alc, routingNumber, addenda } = ccdPayment.fields;
const NO_TERMS: Terms = {};

interface OpenSchedule extends ScheduleHeader {
  readonly hasHeader: boolean;
  readonly count: PaymentCount;
  readonly alc: ConstantField;
  hasStrayCcd?: boolean;
  /** Which line codes its payments have: V, or any other. */
  hasVendor?: boolean;
  hasOther?: boolean;
}

/** The specification has no such edit, so the tape is taken and the payment comes back. */
const UNLISTED_BANK = { ...routingRules.unlisted, effect: 'warning' } as const;

/** Follows a file's schedules, and makes the edits that span their records. */
export class AchTapeChecker implements FileChecker, TapeState {
  terms = NO_TERMS;
  private readonly headers = new HeaderChecker();
  private readonly order = new SortOrder(routingNumber, payeeId);
  private readonly file = new PaymentCount();
  private readonly schedules: ScheduleTotals[] = [];
  private readonly claims = new Map<string, Claim>();
  /** The last schedule of each entry class with an agency's abbreviation and number. */
  private readonly numbered = new Map<string, number>();
  private schedule: OpenSchedule | undefined;
  /** The last record that was unknown or damaged. What the next one seems to lack may be that record. */
  private lastAstray = -1;
  /** The first of the records of blanks or nines since the last schedule. */
  private padding = 0;
  private hasAddenda = false;

  constructor(private readonly run: Run) {}

  record(row: Row): void {
    const { layout } = row;
    if (layout === blockPadding) {
      if (!row.damaged) this.padding ||= row.number;
      return;
    }
    if (this.padding !== 0) this.refusePadding();
    if (layout === ccdPayment || layout === ppdPayment) this.payment(row);
    else if (layout === header) this.header(row);
    else if (layout === scheduleEnd) this.scheduleEnd(row);
    else this.unknown(row);
    if (row.damaged) this.lastAstray = row.number;
  }

  end({ records, cutShort }: Walked): Omit<Tally, 'framing'> {
    const { findings } = this.run;
    if (this.schedule?.hasHeader && !cutShort && this.lastAstray !== records) {
      const fix = 'The file may have been cut short on its way. Send it again whole.';
      findings.add(rules.recordOrder, { record: records, message: 'The file ends without a DEOR record.', fix });
    }
    this.close();
    if (this.schedules.length === 0 && findings.status !== 'rejected') {
      findings.add(rules.recordOrder, { message: 'The file has no schedules.' });
    } else if (this.padding !== 0) {
      const message = `The last schedule is followed by ${counted(records - this.padding + 1, 'record')} of blanks or nines.`;
      findings.add(rules.padding, { record: this.padding, message });
    }
    findings.notChecked(rules.scheduleEnd, 'the layout of the DEOR record, and so any count or total in it');
    if (this.hasAddenda) findings.notChecked(rules.addenda, 'the ANSI formats, which are published separately');
    return { ...this.file.ofFile(records), schedules: this.schedules, claims: [...this.claims.values()] };
  }

  private header(row: Row): void {
    if (this.schedule?.hasHeader) {
      this.outOfOrder(row, `The schedule that starts in record ${this.schedule.record} has no DEOR record.`);
    }
    this.close();
    this.open(this.headers.check(row), true);
  }

  private open(scheduleHeader: ScheduleHeader, hasHeader: boolean): OpenSchedule {
    this.terms = scheduleHeader.terms;
    this.order.restart();
    const counts = { count: new PaymentCount(), alc: new ConstantField(alc, rules.oneAlc) };
    this.schedule = { ...scheduleHeader, hasHeader, ...counts };
    return this.schedule;
  }

  private openHeadless(row: Row): OpenSchedule {
    this.outOfOrder(row, 'This record is in no schedule: a DHDR record must come first.');
    return this.open({ record: row.number, agency: '', terms: NO_TERMS, number: '' }, false);
  }

  private payment(row: Row): void {
    const schedule = this.schedule ?? this.openHeadless(row);
    const isRead = row.layout === ccdPayment && !row.damaged;
    const cents = isRead ? row.integer(amount) : -1;
    schedule.count.add(cents);
    this.file.add(cents);
    if (row.layout === ppdPayment) this.refuseCcd(row, schedule);
    if (!isRead) return;
    if (schedule.alc.check(row)) checkKnownAlc(this.run, rules.knownAlc, row, alc, schedule.alc.value);
    const misplacedBy = this.order.misplacedBy(row);
    if (misplacedBy) {
      const bank = misplacedBy === payeeId ? ', which has the same routing number' : '';
      const message = `${misplacedBy.label} ${row.show(misplacedBy)} sorts before that of record ${this.order.previous}${bank}.`;
      row.report(rules.sortOrder, misplacedBy, message);
    }
    if (this.run.routing) checkRouting(this.run.routing, UNLISTED_BANK, row, routingNumber);
    this.hasAddenda ||= !row.isBlank(addenda);
    checkSsaCodes(row, this.terms);
    if (row.is(lineCode, 'V')) schedule.hasVendor = true;
    else schedule.hasOther = true;
  }

  /** Whatever the PPD+ layout is, a CCD+ record whose line code the header rules out cannot be right. */
  private refuseCcd(row: Row, schedule: OpenSchedule): void {
    const { service } = schedule;
    if (!service || schedule.hasStrayCcd || row.damaged || !readsAsCcd(row.bytes, row.offset)) return;
    const code = row.raw(lineCode);
    if (!'VMP'.includes(code) || service.lineCodes.includes(code)) return;
    schedule.hasStrayCcd = true;
    const message = `This reads as a CCD+ payment with line code ${code}, which does not go with agency ID ${service.agencyId} in record ${schedule.record}.`;
    const fix = "Correct the header's file ID and agency ID, or move this payment and any like it to a CCD+ schedule.";
    row.report(rules.lineCode, lineCode, message, { fix });
  }

  private scheduleEnd(row: Row): void {
    const { schedule } = this;
    if (!schedule) this.outOfOrder(row, 'This DEOR record ends no schedule.');
    else if (schedule.hasHeader && schedule.record === row.number - 1 && !row.damaged) {
      const message = 'The schedule has no data records.';
      row.findings.add(rules.emptySchedule, { record: schedule.record, message });
    }
    this.close();
  }

  private unknown(row: Row): void {
    if (!this.schedule) this.openHeadless(row);
    else if (this.schedule.hasHeader && !row.damaged) {
      row.report(rules.recordType, undefined, 'The record is not a DHDR, a DEOR or a data record of its schedule.');
    }
    this.lastAstray = row.number;
  }

  private refusePadding(): void {
    const message = 'A record of blanks or nines stands outside any schedule.';
    this.run.findings.add(rules.recordOrder, { record: this.padding, message });
    this.padding = 0;
  }

  private outOfOrder(row: Row, message: string): void {
    if (!row.damaged && this.lastAstray !== row.number - 1) row.report(rules.recordOrder, undefined, message);
  }

  private close(): void {
    const { schedule } = this;
    this.schedule = undefined;
    this.terms = NO_TERMS;
    if (!schedule || (!schedule.hasHeader && schedule.count.items === 0)) return;
    const { record, number, service, terms, count } = schedule;
    const code = schedule.alc.value;
    const kind = ['ACH', service?.entryClass, service?.title, terms.isPrenote && 'prenotes'].filter(Boolean).join(' ');
    const totals = count.ofSchedule(kind);
    this.schedules.push({ record, number, ...(code && { alc: code }), ...totals });
    const types = [
      schedule.hasVendor && 'Vendor',
      schedule.hasOther && 'Miscellaneous',
      terms.isChildSupport && 'ChildSupport',
    ];
    const makeup = scheduleMakeup(totals, {
      isDebit: terms.isDebit,
      types: types.filter((type) => typeof type === 'string'),
    });
    const facts = { alc: code, number, items: totals.items, amount: totals.amount, tasBetc: {}, makeup };
    this.compareAcrossClasses(schedule);
    if (code) this.claim(schedule, scheduleSubject(code, number, this.run.today), facts);
    else if (service?.entryClass === 'PPD' && count.items > 0) this.closeUnread(schedule);
  }

  /** A CCD+ schedule claims its number under its ALC and a PPD+ one under its agency, so their claims never meet. */
  private compareAcrossClasses({ record, agency, number, numberAt, service }: OpenSchedule): void {
    if (!service || !numberAt) return;
    const otherClass = service.entryClass === 'PPD' ? 'CCD' : 'PPD';
    const earlier = this.numbered.get(`${otherClass}/${agency}/${number}`);
    const key = `${service.entryClass}/${agency}/${number}`;
    // A second PPD+ schedule has a finding through its claim.
    const isTold = service.entryClass === 'PPD' && this.numbered.has(key);
    this.numbered.set(key, record);
    if (earlier === undefined || isTold) return;
    const message = `Schedule number ${number} of ${agency} is also in record ${earlier}, on a ${otherClass}+ schedule.`;
    this.run.findings.add(rules.scheduleMaybeUsed, { ...numberAt, message });
  }

  private closeUnread(schedule: OpenSchedule): void {
    const { findings, today } = this.run;
    const { record, agency, number, count } = schedule;
    const message = `This PPD+ schedule has ${counted(count.items, 'payment')}, counted but neither checked nor added up.`;
    findings.add(rules.ppdUnread, { record, message });
    findings.notChecked(rules.ppdUnread, 'the layout of the PPD+ data record');
    for (const rule of [rules.lineCode, rules.knownAlc, rules.scheduleUsed]) {
      findings.notChecked(rule, 'the layout of the PPD+ data record, for PPD+ schedules');
    }
    const year = fiscalYear(today);
    const key = `ppd-schedule/${agency}/${year}/${number}`;
    this.claim(schedule, { key, label: `PPD+ schedule ${number} of ${agency} in FY${year}` });
  }

  /** Without its ALC, a schedule whose number recurs may yet be another's, so that only warns. */
  private claim({ numberAt }: OpenSchedule, subject: { key: string; label: string }, facts?: ScheduleFacts): void {
    if (!numberAt) return;
    const hasAlc = facts !== undefined;
    const earlier = this.claims.get(subject.key);
    if (earlier) {
      const message = `${subject.label} is also in record ${earlier.place.record}.`;
      this.run.findings.add(hasAlc ? rules.duplicateSchedule : rules.scheduleMaybeUsed, { ...numberAt, message });
    } else {
      const rule = hasAlc ? rules.scheduleUsed : rules.scheduleMaybeUsed;
      this.claims.set(subject.key, { kind: 'use', ...subject, rule, place: numberAt, awaitsCertification: facts });
    }
  }
}
