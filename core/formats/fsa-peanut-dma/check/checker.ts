import type { Claim } from '../../../claims/claim.js';
import type { FileChecker } from '../../../format/fixed-width/format.js';
import type { Run, Tally } from '../../../format/format.js';
import { ConstantField } from '../../../layout/constant-field.js';
import type { Row } from '../../../layout/row.js';
import type { Walked } from '../../../layout/walk.js';
import { readRules } from '../../../read/rules.js';
import { decimal, grouped } from '../../../values/money.js';
import { counted } from '../../../values/words.js';
import { applicationTable, faultyReceiptTable, remarksOn, weightTable } from '../records/notice.js';
import { type DmaState, header, MOST_RECEIPTS, receipt, trailer } from '../records/records.js';
import { rules } from '../rules.js';
import { receiptClaim, sequenceClaim } from './claims.js';
import { type Application, checkHeader } from './header-checker.js';
import { ReceiptChecker } from './receipt-checker.js';

const { stateCode, countyCode, cropYear, sequenceNumber, recordType } = header.fields;
const { receiptNumber } = receipt.fields;

/** Follows a file's structure and counts, and hands each record to the edits of its kind. */
export class DmaChecker implements FileChecker, DmaState {
  peanutType = '';
  finished = false;
  private application: Application | undefined;
  private readonly key = [stateCode, countyCode, cropYear, sequenceNumber].map(
    (field) => new ConstantField(field, rules.sameKey),
  );
  private readonly receipts = new ReceiptChecker();
  private readonly claims: Claim[] = [];
  private readonly faulty: string[][] = [];
  private count = 0;
  private trailerCount: Application['count'];
  private ended = false;
  /** The last record that was unknown, damaged or out of place. What seems to be missing may be that record. */
  private lastAstray = -1;

  constructor(
    private readonly run: Run,
    /** Undefined for a file that came without a name. */
    private readonly fileName: string | undefined,
  ) {}

  record(row: Row): void {
    if (this.ended) {
      this.afterEnd(row);
      return;
    }
    if (row.damaged) this.lastAstray = row.number;
    if (row.layout === header) this.header(row);
    else if (row.layout === receipt) this.receipt(row);
    else if (row.layout === trailer) this.trailer(row);
    else {
      this.lastAstray = row.number;
      if (!row.damaged)
        row.report(rules.recordType, recordType, `Record type "${row.raw(recordType)}" must be A, W or ZZ.`);
    }
  }

  end({ records, cutShort }: Walked): Omit<Tally, 'framing'> {
    const { application, receipts, faulty } = this;
    const { findings } = this.run;
    if (this.ended) this.checkCounts(records);
    else if (!cutShort && this.lastAstray !== records) {
      const fix = 'The file may have been cut short on its way. Send it again whole.';
      findings.add(rules.recordOrder, {
        record: records || undefined,
        message: 'The file ends without a trailer.',
        fix,
      });
    }
    if (!application) findings.notChecked(rules.fileName, 'a header');
    findings.notChecked(rules.bundling, 'Notice CMA-83');
    if (application?.medium === 'electronic') findings.notChecked(rules.holder, 'the Peanut EWR System');
    return {
      totals: {
        records,
        items: this.count,
        amount: decimal(receipts.charges.total),
        pounds: Number(receipts.total.pounds.total),
        tons: decimal(receipts.total.tons.total),
      },
      remarks: remarksOn(application),
      tables: [
        ...(faulty.length > 0 ? [faultyReceiptTable(faulty)] : []),
        ...(application ? [applicationTable(application)] : []),
        weightTable([receipts.net, receipts.lsk, receipts.total]),
      ],
      claims: this.claims,
    };
  }

  private header(row: Row): void {
    if (this.application) {
      this.lastAstray = row.number;
      if (!row.damaged) row.report(rules.recordOrder, undefined, 'The file has a second header.');
      return;
    }
    this.application = checkHeader(row, this.run.profile, this.fileName);
    this.peanutType = this.application.values.peanutType;
    this.checkKey(row);
    const claim = sequenceClaim(this.application);
    if (claim) this.claims.push(claim);
  }

  private receipt(row: Row): void {
    this.checkStart(row);
    this.count++;
    if (row.damaged) return;
    this.checkKey(row);
    this.receipts.check(row);
    // A longer file is rejected by its counts, so nothing more need be kept of it.
    if (this.count > MOST_RECEIPTS) return;
    const number = row.show(receiptNumber);
    if (row.lastFaulty === row.number) this.faulty.push([String(row.number), number]);
    if (row.failed(receiptNumber) || !this.application) return;
    const claim = receiptClaim(this.application, number, row.place(receiptNumber));
    if (claim) this.claims.push(claim);
  }

  private trailer(row: Row): void {
    this.checkStart(row);
    this.checkKey(row);
    this.ended = true;
    const { receiptCount } = trailer.fields;
    if (!row.failed(receiptCount))
      this.trailerCount = { stated: row.integer(receiptCount), place: row.place(receiptCount) };
  }

  private checkStart(row: Row): void {
    if (row.number === 1 && !row.damaged)
      row.report(rules.recordOrder, undefined, 'The file does not start with a header.');
  }

  private checkKey(row: Row): void {
    for (const part of this.key) part.check(row);
  }

  /** When header and trailer agree, the fault is in the receipts, and is one fault. */
  private checkCounts(records: number): void {
    if (this.lastAstray > 0 || this.finished || records === 1) return;
    if (this.count === 0) {
      this.run.findings.add(rules.recordOrder, { record: records, message: 'The file has no receipts.' });
      return;
    }
    const [first, last] = [this.application?.count, this.trailerCount];
    const counts =
      first && first.stated === last?.stated
        ? [{ who: 'header and the trailer count', count: last }]
        : [
            { who: 'header counts', count: first },
            { who: 'trailer counts', count: last },
          ];
    for (const { who, count } of counts) {
      if (!count || count.stated === this.count) continue;
      const message = `The ${who} ${counted(count.stated, 'receipt')}, but the file has ${grouped(this.count)}.`;
      this.run.findings.add(rules.count, { ...count.place, message });
    }
  }

  private afterEnd(row: Row): void {
    this.finished = true;
    if (row.damaged) return;
    const [rule, what] =
      row.layout === header
        ? [readRules.joinedFiles, 'A second file starts here, after the trailer of the first. It was']
        : [rules.recordOrder, 'Records follow the trailer, which must be the last. They were'];
    row.report(rule, undefined, `${what} not checked.`);
  }
}
