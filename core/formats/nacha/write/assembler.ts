import type { Field } from '../../../layout/field.js';
import type { RecordLayout } from '../../../layout/record.js';
import { type FieldValue, type RecordWriter, writeField, writePlain } from '../../../layout/writer.js';
import { integerAt, NINE, ZERO } from '../../../values/bytes.js';
import { addendum } from '../records/addenda.js';
import {
  addFigures,
  BatchSums,
  blocksOf,
  fillLastBlock,
  MOST_RECORDS_IN_BATCH,
  NO_FIGURES,
} from '../records/control.js';
import { entry } from '../records/entries.js';
import { batchControl, fileControl, fileHeader, LENGTH, RECORDS_PER_BLOCK } from '../records/envelope.js';
import { transactionCodeAt } from '../records/transaction-codes.js';

export type Values = Readonly<Record<string, FieldValue>>;
export type Draft = readonly [RecordLayout, Values];

type Write = (layout: RecordLayout, values: Values) => void;

const { routingNumber, amount, traceNumber } = entry.fields;
const { addendaType, entryNumber } = addendum.fields;
const BANK_DIGITS = 8;
const traceBank = { ...traceNumber, to: traceNumber.from + BANK_DIGITS };

/** Writes an entry and its addenda, all but their trace numbers, which {@link Assembler.number} fills in. */
export function writeEntry(
  writer: RecordWriter,
  write: Write,
  [layout, values]: Draft,
  addenda: readonly Draft[],
): void {
  const fill = (field: Field | undefined, value: number): void => {
    if (field) writeField(writer.bytes, writer.used - writer.stride, field, value);
  };
  write(layout, values);
  fill(layout.fields.addendaCount, addenda.length);
  fill(layout.fields.addendaIndicator, Math.min(addenda.length, 1));
  let addendumNumber = 0;
  for (const [part, own] of addenda) {
    write(part, own);
    if (part.fields.addendumNumber) fill(part.fields.addendumNumber, ++addendumNumber);
  }
}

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
    private readonly write: Write,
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

  entry(draft: Draft, addenda: readonly Draft[]): void {
    this.makeRoom(1 + addenda.length);
    const first = this.writer.used;
    writeEntry(this.writer, this.write, draft, addenda);
    this.number(first);
  }

  /** A batch that has no room for an entry's records is continued in another. */
  makeRoom(records: number): void {
    if (this.sums.records + records > MOST_RECORDS_IN_BATCH) this.batch(this.header as Draft);
  }

  /** Numbers and adds up the entry that was written last, which starts at `first`, and its addenda. */
  number(first: number): void {
    const { bytes, used, stride } = this.writer;
    // Its first digits are the batch's bank. The rest are counted in place, since a string for each entry costs more.
    writePlain(bytes, first, traceBank, (this.header as Draft)[1].originatingBank as string);
    for (let at = first + traceNumber.to - 1, rest = ++this.entries; at >= first + traceBank.to; at--) {
      bytes[at] = ZERO + (rest % 10);
      rest = Math.floor(rest / 10);
    }
    for (let at = first + stride; at < used; at += stride) {
      // The addenda of returns and changes, types 98 and 99, repeat all of the trace number.
      const { from, to } = bytes[at + addendaType.from] === NINE ? traceNumber : entryNumber;
      bytes.copyWithin(at + from, first + from, first + to);
      this.sums.addenda++;
    }
    const bank = integerAt(bytes, first + routingNumber.from, first + routingNumber.from + BANK_DIGITS);
    const isDebit = transactionCodeAt(bytes, first)?.isDebit === true;
    this.sums.add(bank, integerAt(bytes, first + amount.from, first + amount.to), isDebit);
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
