import type { Claim } from '../../../claims/claim.js';
import { plainScheduleNumber } from '../../../claims/schedule.js';
import type { Place } from '../../../findings/rule.js';
import type { FileChecker } from '../../../format/fixed-width/format.js';
import type { Run, Tally } from '../../../format/format.js';
import { UNKNOWN_TYPE } from '../../../layout/file-layout.js';
import type { Row } from '../../../layout/row.js';
import type { Walked } from '../../../layout/walk.js';
import { PaymentCount } from '../../../payment/payment-count.js';
import { BLANK } from '../../../values/bytes.js';
import { fiscalYear } from '../../../values/dates.js';
import { counted } from '../../../values/words.js';
import { check } from '../records/records.js';
import { rules } from '../rules.js';
import { FileOrder } from './file-order.js';
import { lastLineOf, stateIndex } from './last-line.js';

const { segmentNumber, enclosureCode, overflowA, payeeId, overflowB, amount } = check.fields;
const { addressLine1, addressLine4, paymentIdLines, paymentIdLine2 } = check.fields;

/** Neighbouring checks with one segment number. */
interface Segment {
  readonly place: Place & { readonly record: number };
  /** Empty when it is not valid. */
  readonly number: string;
  readonly count: PaymentCount;
  otherLayouts: number;
}

/** Makes the edits that span a check's fields, and follows the file's segments and order. */
export class CheckTapeChecker implements FileChecker {
  private readonly file = new PaymentCount();
  private readonly segments: Segment[] = [];
  private readonly lastNumber = new Uint8Array(segmentNumber.to - segmentNumber.from);
  private readonly order = new FileOrder();

  constructor(private readonly run: Run) {}

  record(row: Row): void {
    const isRead = row.layout === check && !row.damaged;
    const cents = isRead ? row.integer(amount) : -1;
    this.file.add(cents);
    if (row.damaged || row.layout.type === UNKNOWN_TYPE) {
      this.segments.at(-1)?.count.add(cents);
      const message = `Enclosure code "${row.raw(enclosureCode)}" must be 0, 1, 2, 3 or 4.`;
      if (!row.damaged) row.report(rules.enclosureCode, enclosureCode, message);
      return;
    }
    const segment = this.segmentOf(row);
    segment.count.add(cents);
    if (isRead) checkAcrossFields(row);
    else segment.otherLayouts++;
    if (segment.number !== '') this.order.check(row);
  }

  end({ records }: Walked): Omit<Tally, 'framing'> {
    const { findings, today } = this.run;
    if (records === 0) findings.add(rules.noChecks, { message: 'The file has no checks.' });
    findings.notChecked(rules.schedule, 'the accompanying SF 1166; the tape has no ALC and no total');
    const year = fiscalYear(today);
    const claims = new Map<string, Claim>();
    for (const { place, number, count, otherLayouts } of this.segments) {
      if (otherLayouts > 0) {
        const message = `This segment has ${counted(otherLayouts, 'check')} with enclosure code 0, 1, 2 or 4, counted but neither checked nor added up.`;
        findings.add(rules.unread, { record: place.record, message });
        findings.notChecked(rules.unread, 'the layouts for enclosure codes 0, 1, 2 and 4');
      }
      // Without an ALC the number alone could be another agency's. With the count and amount it hardly can.
      const key = `check-segment/${year}/${number}/${count.items}/${count.amount}`;
      const label = `Check segment ${number} in FY${year}, with this count and amount,`;
      if (number !== '') claims.set(key, { kind: 'use', key, label, rule: rules.segmentResent, place });
    }
    const schedules = this.segments.map(({ place, number, count }) => ({
      record: place.record,
      number,
      ...count.ofSchedule('Check'),
    }));
    return { ...this.file.ofFile(records), schedules, claims: [...claims.values()] };
  }

  private segmentOf(row: Row): Segment {
    const open = this.segments.at(-1);
    if (open && row.compare(segmentNumber, this.lastNumber) === 0) return open;
    row.copyTo(segmentNumber, this.lastNumber);
    const text = row.raw(segmentNumber);
    if (!row.failed(segmentNumber) && !/^0*[^0 ].*(?<! )$/.test(text)) {
      const demand = /[^0 ]/.test(text) ? 'right-justified and zero-filled' : 'more than blanks or zeros';
      row.report(rules.segmentNumber, segmentNumber, `Segment number "${row.show(segmentNumber)}" must be ${demand}.`);
    }
    const number = row.failed(segmentNumber) ? '' : plainScheduleNumber(text);
    const place = { ...row.place(segmentNumber), record: row.number };
    const segment = { place, number, count: new PaymentCount(), otherLayouts: 0 };
    this.segments.push(segment);
    return segment;
  }
}

function checkAcrossFields(row: Row): void {
  checkOverflow(row);
  const lastLine = lastLineOf(row);
  if (!lastLine)
    row.report(rules.address, addressLine1, 'All four address lines are blank.', { end: addressLine4.end });
  else if (!row.failed(lastLine) && stateIndex(row, lastLine) < 0) {
    row.report(
      rules.lastLine,
      lastLine,
      `${lastLine.label} is the last, but does not read as city, state and ZIP code.`,
    );
  }
  const isUsed = !row.isBlank(paymentIdLine2);
  if (!row.failed(paymentIdLines) && row.is(paymentIdLines, '01') !== isUsed) {
    const message = `The number of payment ID lines is ${row.show(paymentIdLines)}, but line 2 is ${isUsed ? 'used' : 'blank'}.`;
    row.report(rules.idLines, paymentIdLines, message);
  }
}

function checkOverflow(row: Row): void {
  if (row.failed(payeeId) || row.failed(overflowA)) return;
  const isShort = row.integer(payeeId) < 0;
  if (isShort && !row.isBlank(overflowA)) {
    row.report(rules.overflowA, overflowA, 'Overflow field A is used, but the payee ID has fewer than nine digits.');
  } else if (!row.failed(overflowB) && !row.isBlank(overflowB) && row.bytes[row.offset + overflowA.from] === BLANK) {
    row.report(rules.overflowB, overflowB, 'Overflow field B is used, but overflow field A is not full.');
  }
}
