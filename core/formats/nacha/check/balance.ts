import type { Findings } from '../../../findings/findings.js';
import type { ScheduleTotals } from '../../../findings/report.js';
import type { Tally } from '../../../format/format.js';
import type { Row } from '../../../layout/row.js';
import { decimal, dollars, grouped } from '../../../values/money.js';
import { counted } from '../../../values/words.js';
import { addFigures, blocksOf, figuresFrom, NO_FIGURES } from '../records/control.js';
import { fileControl } from '../records/envelope.js';
import { rules } from '../rules.js';
import type { Batch } from './batch.js';
import { MICRO_ENTRIES } from './descriptions.js';
import { checkFigures, statedFigures } from './figures.js';
import { checkTiming } from './timing.js';

const { batchCount, blockCount } = fileControl.fields;
const KEPT_BATCHES = 1000;
const UNKNOWN_FIGURES = figuresFrom(() => undefined);

const FIGURE_RULES = {
  entryAndAddendaCount: rules.fileEntryCount,
  entryHash: rules.fileHash,
  totalDebit: rules.fileTotal,
  totalCredit: rules.fileTotal,
};

/** Such as `ACH PPD credits`. */
function kindOf({ entryClass, kind, hasForwardCredit, hasForwardDebit }: Batch): string {
  const directions = [hasForwardCredit && 'credits', hasForwardDebit && 'debits'].filter(Boolean).join(' and ');
  const forward = entryClass.movesMoney ? directions : '';
  return ['ACH', entryClass.id, kind && kind !== 'forward' ? 'returns' : forward].filter(Boolean).join(' ');
}

/** Adds up a file's batches, and holds the file control against them. */
export class FileBalance {
  entries = 0;
  /** A record could not be told to belong to a batch or not. Its own finding rejects the file. */
  isLost = false;
  private batches = 0;
  private unread = 0;
  private debits = 0n;
  private credits = 0n;
  private counted = NO_FIGURES;
  private stated = NO_FIGURES;
  private statedBlocks = -1;
  /** Debits less credits under the description of micro-entries, and the first such batch. */
  private microDebt = 0n;
  private microRecord = 0;
  private readonly schedules: ScheduleTotals[] = [];

  constructor(private readonly findings: Findings) {}

  add(batch: Batch): void {
    const { sums, header, record } = batch;
    const [debits, credits] = [sums.debits.total, sums.credits.total];
    this.batches++;
    this.entries += sums.entries;
    this.unread += sums.unread;
    this.debits += debits;
    this.credits += credits;
    this.counted = addFigures(this.counted, sums.figures);
    this.stated = addFigures(this.stated, batch.stated ?? UNKNOWN_FIGURES);
    this.isLost ||= !header;
    const isForward = batch.hasForwardCredit || batch.hasForwardDebit;
    if (isForward && header?.timing) checkTiming(header.timing, batch.hasForwardDebit, record, this.findings);
    if (batch.hasForwardCredit && header?.payrollFault) this.findings.add(rules.payroll, header.payrollFault);
    if (isForward && header?.isMicro) {
      this.microDebt += debits - credits;
      this.microRecord ||= record;
    }
    if (this.schedules.length === KEPT_BATCHES) return;
    const number = header && header.number >= 0 ? String(header.number) : '';
    this.schedules.push({
      record,
      number,
      kind: kindOf(batch),
      items: sums.entries,
      amount: decimal(debits + credits),
    });
  }

  /** A wrong batch control has had its finding, so the file control may agree with either it or the entries. */
  checkControl(row: Row): void {
    if (this.isLost || row.damaged) return;
    checkFigures(row, 'file', FIGURE_RULES, statedFigures(row), [this.counted, this.stated]);
    this.statedBlocks = row.integer(blockCount);
    const stated = row.integer(batchCount);
    if (stated >= 0 && stated !== this.batches) {
      const message = `The file control counts ${counted(stated, 'batch', 'batches')}, but the file has ${grouped(this.batches)}.`;
      row.report(rules.batchCount, batchCount, message);
    } else if (this.batches === 0) row.report(rules.noBatches, undefined, 'The file has no batches.');
  }

  /** Whole blocks of filler may be counted or not. */
  checkBlockCount(control: number, records: number): void {
    const stated = this.statedBlocks;
    if (stated < 0 || stated === blocksOf(control) || stated === blocksOf(records)) return;
    const { name: field, start, end } = blockCount;
    const message = `The file control counts ${counted(stated, 'block')}, but the file's ${grouped(records)} records make ${grouped(blocksOf(records))}.`;
    this.findings.add(rules.blockCount, { record: control, field, start, end, message });
  }

  end(records: number): Pick<Tally, 'totals' | 'schedules' | 'remarks'> {
    const { entries: items, unread, debits, credits, schedules } = this;
    if (this.microDebt > 0n) {
      const message = `The debits described as ${MICRO_ENTRIES} are ${dollars(this.microDebt)} more than the credits.`;
      this.findings.add(rules.description, { record: this.microRecord, message });
    }
    const totals = {
      records,
      items,
      amount: decimal(debits + credits),
      credits: decimal(credits),
      debits: decimal(debits),
    };
    if (unread === 0) return { totals, schedules };
    const remark = `The amount is not the file's total: it leaves out ${counted(unread, 'entry')} that cannot be read.`;
    return { totals: { ...totals, itemsNotInAmount: unread }, schedules, remarks: [remark] };
  }
}
