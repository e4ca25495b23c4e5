import type { RecordLayout } from '../../../layout/record.js';
import type { Row } from '../../../layout/row.js';
import type { IsoDate } from '../../../values/dates.js';
import { readDate } from '../records/dates.js';
import { iatBatchHeader } from '../records/envelope.js';
import { type TransactionCode, transactionCodeAt } from '../records/transaction-codes.js';

/** A record that outlives its row. */
export class Kept {
  readonly layout: RecordLayout;
  readonly record: number;
  private readonly content: string;

  constructor({ layout, number, bytes, offset }: Row) {
    this.layout = layout;
    this.record = number;
    this.content = bytes.toString('latin1', offset, offset + layout.length);
  }

  /** Without its trailing blanks; empty if the record has no such field. */
  text(name: string): string {
    const field = this.layout.fields[name];
    return field ? this.content.slice(field.from, field.to).trimEnd() : '';
  }

  cents(name: string): number | undefined {
    const field = this.layout.fields[name];
    const digits = field ? this.content.slice(field.from, field.to) : '';
    return /^\d+$/.test(digits) ? Number(digits) : undefined;
  }
}

export interface ReadBatch {
  readonly header: Kept;
  readonly entryClass: string;
  readonly isIat: boolean;
  readonly effectiveDate: IsoDate | undefined;
}

/** An entry with its batch and its addenda. */
export interface Entry {
  readonly batch: ReadBatch;
  readonly detail: Kept;
  readonly code: TransactionCode | undefined;
  readonly addenda: Kept[];
}

/** A field of the entry or, as with IAT's name and id, of the first of its addenda that has one. */
export function valueIn({ detail, addenda }: Entry, name: string): string {
  return ((detail.layout.fields[name] ? detail : addenda.find(({ layout }) => layout.fields[name])) ?? detail).text(
    name,
  );
}

/** Gathers records into entries, and hands each to `emit` when it is whole. Damaged records are passed over. */
export class EntryReader {
  private batch: ReadBatch | undefined;
  private entry: Entry | undefined;

  constructor(
    private readonly today: IsoDate,
    private readonly emit: (entry: Entry) => void,
  ) {}

  record(row: Row): void {
    const { code } = row.layout;
    if (code !== '7') this.end();
    if (code !== '6' && code !== '7')
      this.batch = code === '5' && !row.damaged ? this.batchOf(new Kept(row)) : undefined;
    else if (row.damaged) return;
    else if (code === '7') this.entry?.addenda.push(new Kept(row));
    else if (this.batch) {
      this.entry = {
        batch: this.batch,
        detail: new Kept(row),
        code: transactionCodeAt(row.bytes, row.offset),
        addenda: [],
      };
    }
  }

  end(): void {
    if (this.entry) this.emit(this.entry);
    this.entry = undefined;
  }

  private batchOf(header: Kept): ReadBatch {
    const effectiveDate = readDate(header.text('effectiveDate'), this.today);
    return { header, entryClass: header.text('entryClass'), isIat: header.layout === iatBatchHeader, effectiveDate };
  }
}
