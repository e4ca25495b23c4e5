import type { Claim } from '../../../claims/claim.js';
import type { Fault } from '../../../findings/rule.js';
import type { FileChecker } from '../../../format/fixed-width/format.js';
import type { Run, Tally } from '../../../format/format.js';
import { NEEDS_DIRECTORY } from '../../../format/routing/directory.js';
import type { Row } from '../../../layout/row.js';
import type { Walked } from '../../../layout/walk.js';
import { readRules } from '../../../read/rules.js';
import type { IsoDate } from '../../../values/dates.js';
import { counted } from '../../../values/words.js';
import { type EntryClass, UNKNOWN_CLASS } from '../records/classes.js';
import { readDate } from '../records/dates.js';
import { blockFiller, fileHeader, RECORDS_PER_BLOCK } from '../records/envelope.js';
import type { NachaState } from '../records/field-checks.js';
import { ReturnsSummary } from '../returns/summary.js';
import { rules } from '../rules.js';
import { FileBalance } from './balance.js';
import { Batch } from './batch.js';
import { checkBatchHeader } from './batch-header.js';
import { EntryChecker } from './entry-checker.js';
import { adviceFaults, checkPoints, fileClaim } from './file-header.js';

/** Follows the order of a file's records, and hands each to the edits of its kind. */
export class NachaChecker implements FileChecker, NachaState {
  entryClass: EntryClass = UNKNOWN_CLASS;
  finished = false;
  private readonly entries: EntryChecker;
  private readonly balance: FileBalance;
  private readonly returns: ReturnsSummary;
  private batch: Batch | undefined = undefined;
  private lastBatchNumber = -1;
  private claim: Claim | undefined;
  private created: IsoDate | undefined;
  private adviceFaults: Fault[] = [];
  private hasHeader = false;
  /** The record of the file control. */
  private control = 0;
  private filler = 0;
  private hasOverrun = false;
  /** The last record that was unknown or damaged. What the next one seems to lack may be that record. */
  private lastAstray = -1;

  constructor(
    private readonly run: Run,
    private readonly directory = run.routing,
  ) {
    this.entries = new EntryChecker(run, directory);
    this.balance = new FileBalance(run.findings);
    this.returns = new ReturnsSummary(run.today);
  }

  itemOf(row: Row): number {
    return (row.layout.code === '7' && this.entries.openRecord) || row.number;
  }

  record(row: Row): void {
    const { code } = row.layout;
    if (row.number === 1 && code !== '1' && code !== '')
      this.outOfOrder(row, 'The file does not start with a file header.');
    if (this.control !== 0 && code !== '' && row.layout !== blockFiller) this.overrun(row);
    if (this.finished) return;
    if (code === '6') this.entry(row);
    else if (code === '7') this.addendum(row);
    else if (code === '5') this.batchHeader(row);
    else if (code === '8') this.batchControl(row);
    else if (code === '1') this.fileHeader(row);
    else if (row.layout === blockFiller) this.blockFiller(row);
    else if (code === '9') this.fileControl(row);
    else this.unknown(row);
    if (row.damaged) this.lastAstray = row.number;
  }

  end({ records, cutShort }: Walked): Omit<Tally, 'framing'> {
    const { findings } = this.run;
    if (cutShort) this.entries.abandon();
    const lacking = this.batch ? 'a batch control or a file control' : 'a file control';
    this.closeBatch();
    const isWhole = !cutShort && !this.finished && records > 0;
    if (isWhole && this.control === 0 && this.filler === 0 && this.lastAstray !== records) {
      const fix = 'The file may have been cut short on its way. Send it again whole.';
      findings.add(rules.recordOrder, { record: records, message: `The file ends without ${lacking}.`, fix });
    }
    const lacksFiller = isWhole && this.control !== 0 && !this.hasOverrun && this.checkBlocks(records);
    if (!this.directory && this.balance.entries > 0) {
      findings.notChecked(rules.routingDirectory, NEEDS_DIRECTORY);
    }
    const tally = { ...this.balance.end(records), payable: this.entries.valid.totals, prints: this.entries.prints };
    return { ...this.returns.addTo(tally, findings), claims: this.claim ? [this.claim] : [], repairable: lacksFiller };
  }

  private fileHeader(row: Row): void {
    if (row.number > 1) this.outOfOrder(row, 'This file header is not the first record of the file.');
    if (this.hasHeader || row.damaged) return;
    this.hasHeader = true;
    this.created = readDate(row.raw(fileHeader.fields.creationDate), this.run.today);
    this.claim = fileClaim(row);
    this.adviceFaults = adviceFaults(row);
    if (this.directory) checkPoints(row, this.directory);
  }

  private batchHeader(row: Row): void {
    if (this.batch?.header)
      this.outOfOrder(row, `The batch that starts in record ${this.batch.record} has no batch control.`);
    this.closeBatch();
    const header = row.damaged ? undefined : checkBatchHeader(row, this.run.today, this.created, this.directory);
    if (header && header.number >= 0) {
      if (header.number <= this.lastBatchNumber) {
        const message = `Batch number ${header.number} does not come after ${this.lastBatchNumber}, the one before it.`;
        row.report(rules.batchOrder, row.layout.fields.batchNumber, message);
      }
      this.lastBatchNumber = header.number;
    }
    this.batch = new Batch(row.number, header);
    this.entryClass = this.batch.entryClass;
    if (this.entryClass.id === 'ADV')
      for (const fault of this.adviceFaults.splice(0)) row.findings.add(rules.requiredField, fault);
    this.returns.record(row);
  }

  private openHeadless(row: Row): Batch {
    this.outOfOrder(row, 'This record is outside any batch: a batch header must come first.');
    this.balance.isLost = true;
    this.batch = new Batch(row.number, undefined);
    return this.batch;
  }

  private entry(row: Row): void {
    this.entries.entry(row, this.batch ?? this.openHeadless(row));
    if (this.entries.isAnswer) this.returns.record(row);
  }

  private addendum(row: Row): void {
    const batch = this.batch ?? this.openHeadless(row);
    batch.sums.addenda++;
    if (this.entries.openRecord === 0) {
      if (batch.header && !batch.isLost && batch.sums.addenda === 1)
        this.outOfOrder(row, 'This addenda record does not follow an entry.');
      return;
    }
    this.entries.addendum(row, batch);
    if (this.entries.isAnswer) this.returns.record(row);
  }

  private batchControl(row: Row): void {
    const { batch } = this;
    if (!batch) {
      this.outOfOrder(row, 'This batch control has no batch header before it.');
      this.balance.isLost = true;
      return;
    }
    if (batch.header && batch.sums.records === 0)
      this.outOfOrder(row, `The batch that starts in record ${batch.record} has no entries.`);
    batch.checkControl(row);
    this.closeBatch();
  }

  private fileControl(row: Row): void {
    if (this.batch?.header)
      this.outOfOrder(row, `The batch that starts in record ${this.batch.record} has no batch control.`);
    this.closeBatch();
    if (this.control !== 0) return;
    this.control = row.number;
    this.balance.checkControl(row);
  }

  private blockFiller(row: Row): void {
    if (this.control === 0 && this.filler === 0)
      this.outOfOrder(row, 'Records of nines start here, and no file control has come before them.');
    this.filler++;
  }

  private unknown(row: Row): void {
    if (!row.damaged)
      row.report(rules.recordType, undefined, 'The record does not start with 1, 5, 6, 7, 8 or 9.', {
        start: 1,
        end: 1,
      });
    this.lastAstray = row.number;
    if (this.control !== 0) return;
    this.entries.abandon();
    this.balance.isLost = true;
    if (this.batch) this.batch.isLost = true;
  }

  private overrun(row: Row): void {
    if (row.layout === fileHeader) {
      this.finished = true;
      const message = 'A second file starts here, after the file control. It was not checked.';
      row.findings.add(readRules.joinedFiles, { record: row.number, message });
    } else if (!this.hasOverrun && !row.damaged) {
      row.report(rules.recordOrder, undefined, `The file goes on after its file control in record ${this.control}.`);
    }
    this.hasOverrun = true;
  }

  private outOfOrder(row: Row, message: string): void {
    if (!row.damaged && this.lastAstray !== row.number - 1) row.report(rules.recordOrder, undefined, message);
    // One misplaced record gets one finding.
    if (row.number === 1) this.lastAstray = 0;
  }

  private closeBatch(): void {
    this.entries.close();
    if (this.batch) this.balance.add(this.batch);
    this.batch = undefined;
    this.entryClass = UNKNOWN_CLASS;
  }

  /** True when the last block is short, which the repaired copy mends. */
  private checkBlocks(records: number): boolean {
    const { findings } = this.run;
    this.balance.checkBlockCount(this.control, records);
    const due = (RECORDS_PER_BLOCK - (this.control % RECORDS_PER_BLOCK)) % RECORDS_PER_BLOCK;
    if (this.filler === due || this.lastAstray > this.control || this.balance.isLost) return false;
    const message = `The file control is followed by ${counted(this.filler, 'record')} of nines; its block of ten needs ${due}.`;
    const isShort = this.filler < due;
    findings.add(rules.blockFiller, {
      record: records,
      message,
      ...(isShort && { fix: `${rules.blockFiller.fix} The repaired copy has them.` }),
    });
    return isShort;
  }
}
