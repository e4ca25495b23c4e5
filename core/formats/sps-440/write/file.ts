import type { RecordLayout } from '../../../layout/record.js';
import { type FieldValue, RecordWriter } from '../../../layout/writer.js';
import type { IsoDate } from '../../../values/dates.js';
import { form } from '../recognise.js';
import { MOST_ACCOUNT_SYMBOLS } from '../records/payment-types.js';
import { header, symbolsOf } from '../records/records.js';
import { summaryControl, summaryRemarks, summaryRemarksContinued, summaryTotals } from '../records/summary.js';
import { SLOTS, type TasAmount, tasValues } from '../records/tas.js';

export type Values = Record<string, FieldValue>;
export type SymbolTotals = readonly (readonly [symbol: string, cents: number | bigint])[];

export function writtenDate(date: IsoDate): string {
  return date.replace(/^(\d+)-(\d+)-(\d+)$/, '$2$3$1');
}

/** The values of a record's account symbols, the first of which is the schedule's number `first`. */
export function symbolValues(layout: RecordLayout, symbols: SymbolTotals, first = 1): Values {
  const pairs = symbolsOf(layout).flatMap(({ symbol, total }, index) => {
    const [name = '', cents = 0] = symbols[first - 1 + index] ?? [];
    return [
      [symbol.name, name],
      [total.name, cents],
    ];
  });
  return Object.fromEntries(pairs);
}

/** Writes one schedule, giving each record its type and the schedule's number. */
export class ScheduleWriter {
  private readonly writer = new RecordWriter(form);
  private readonly scheduleNumber: string;

  constructor(number: string, headerValues: Values) {
    const { from, to } = header.fields.scheduleNumber;
    this.scheduleNumber = number.padStart(to - from, '0');
    this.write(header, headerValues);
  }

  write(layout: RecordLayout, values: Values): void {
    this.writer.write(layout, { recordType: layout.code, scheduleNumber: this.scheduleNumber, ...values });
  }

  /** As many records as the TAS-BETCs need, for the payment with this number or after the last one. */
  writeTas(layout: RecordLayout, paymentNumber: number, all: readonly TasAmount[]): void {
    for (let sequence = 1; sequence <= Math.ceil(all.length / SLOTS.length); sequence++) {
      const number = layout.fields.paymentNumber ? { paymentNumber } : { recordNumber: paymentNumber + sequence };
      this.write(layout, { ...number, ...tasValues(all, sequence) });
    }
  }

  take(): Buffer {
    return this.writer.take();
  }
}

export interface Summary {
  readonly number: string;
  readonly alc: string;
  readonly financialCenter: string;
  readonly paymentDate: IsoDate;
  readonly summaryCodes: string;
  readonly controlNumber: string;
  readonly paymentCount: number;
  /** Cents. Zero makes it a summary of prenotes. */
  readonly totalAmount: number | bigint;
  readonly symbols: SymbolTotals;
  /** The counts and amounts of a mixed summary's checks and EFTs. */
  readonly mixedParts?: Values;
}

/** Writes a summary up to its TAS-BETC records. */
export function startSummary({ number, financialCenter, symbols, mixedParts, ...summary }: Summary): ScheduleWriter {
  const { alc, paymentCount, totalAmount } = summary;
  const writer = new ScheduleWriter(number, { financialCenter, alc, paymentType: totalAmount > 0 ? 'M' : 'Y' });
  const paymentDate = writtenDate(summary.paymentDate);
  const firstInRemarks = MOST_ACCOUNT_SYMBOLS - symbolsOf(summaryRemarks).length + 1;
  writer.write(summaryTotals, { paymentNumber: 1, ...summary, paymentDate, ...symbolValues(summaryTotals, symbols) });
  writer.write(summaryRemarks, {
    paymentNumber: 1,
    ...symbolValues(summaryRemarks, symbols, firstInRemarks),
    noCheckTotal: 0,
  });
  writer.write(summaryRemarksContinued, { paymentNumber: 1 });
  const constants = { recordNumber: 2, constantNines: '9'.repeat(13), recordCode: 'C' };
  writer.write(summaryControl, { ...constants, paymentCount, totalAmount, ...mixedParts });
  return writer;
}
