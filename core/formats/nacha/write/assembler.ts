import type { RecordLayout } from '../../../layout/record.js';
import type { FieldValue, RecordWriter } from '../../../layout/writer.js';
import {
  addFigures,
  BatchSums,
  blocksOf,
  fillLastBlock,
  MOST_RECORDS_IN_BATCH,
  NO_FIGURES,
} from '../records/control.js';
import { batchControl, fileControl, fileHeader, LENGTH, RECORDS_PER_BLOCK } from '../records/envelope.js';
import { transactionCodeOf } from '../records/transaction-codes.js';

export type Values = Readonly<Record<string, FieldValue>>;
export type Draft = readonly [RecordLayout, Values];

/** Puts a file together: it numbers batches, entries and addenda, and writes the control records and the filler. */
export class Assembler {
  private header: Draft | undefined;
  private sums = new BatchSums();
  private figures = NO_FIGURES;
  private batches = 0;
  private entries = 0;

  constructor(
    private readonly writer: RecordWriter,
    /** Writes one record to `writer`. */
    private readonly write: (layout: RecordLayout, values: Values) => void,
  ) {}

  start(values: Values): void {
    this.write(fileHeader, {
      priority: 1,
      recordSize: LENGTH,
      blockingFactor: RECORDS_PER_BLOCK,
      formatCode: 1,
      ...values,
    });
  }

  batch(header: Draft): void {
    this.endBatch();
    this.header = header;
    this.write(header[0], { ...header[1], batchNumber: ++this.batches });
  }

  /** A batch that has no room for the entry is continued in another. */
  entry([layout, values]: Draft, addenda: readonly Draft[]): void {
    const header = this.header as Draft;
    if (this.sums.records + 1 + addenda.length > MOST_RECORDS_IN_BATCH) this.batch(header);
    const entryNumber = ++this.entries;
    const traceNumber = `${header[1].originatingBank}${String(entryNumber).padStart(7, '0')}`;
    const addendaCount = layout.fields.addendaCount && addenda.length;
    this.write(layout, { ...values, addendaCount, addendaIndicator: Math.min(addenda.length, 1), traceNumber });
    let addendumNumber = 0;
    for (const [part, own] of addenda) {
      const link = part.fields.traceNumber ? { traceNumber } : { entryNumber };
      this.write(part, { ...own, ...link, addendumNumber: part.fields.addendumNumber && ++addendumNumber });
    }
    const isDebit = transactionCodeOf(String(values.transactionCode))?.isDebit === true;
    this.sums.add(Number(String(values.routingNumber).slice(0, 8)), Number(values.amount), isDebit);
    this.sums.addenda += addenda.length;
  }

  end(): void {
    this.endBatch();
    this.write(fileControl, { batchCount: this.batches, blockCount: blocksOf(this.writer.count + 1), ...this.figures });
    fillLastBlock(this.writer);
  }

  private endBatch(): void {
    if (!this.header) return;
    const { serviceClass, companyId, originatingBank } = this.header[1];
    const { figures } = this.sums;
    this.write(batchControl, { serviceClass, companyId, originatingBank, batchNumber: this.batches, ...figures });
    this.figures = addFigures(this.figures, figures);
    this.sums = new BatchSums();
  }
}
