import type { Row } from '../../../layout/row.js';
import type { RecordVisitor } from '../../../layout/walk.js';
import { isTasCode } from '../check/reporter.js';
import { checkStub, checkStubContinued, sameDayHeader } from '../records/payments.js';
import { summaryTotals } from '../records/summary.js';
import { readSlots, type TasAmount } from '../records/tas.js';

export type Texts = Readonly<Record<string, string>>;

/** A payment or a summary, with the fields of all its records by name. */
export interface Gathered {
  readonly record: number;
  readonly texts: Record<string, string>;
  readonly tas: TasAmount[];
}

function textsOf(row: Row): Record<string, string> {
  const fields = row.layout.list.filter(({ kind }) => kind !== 'filler');
  return Object.fromEntries(fields.map((field) => [field.name, row.text(field)]));
}

/** Holds a checked schedule whole. It is small, and what it converts to depends on all of its payments. */
export class Gatherer implements RecordVisitor {
  readonly header: Record<string, string> = {};
  readonly items: Gathered[] = [];
  private isSummary = false;

  record(row: Row): void {
    const { code, type, fields } = row.layout;
    const open = this.items.at(-1);
    this.isSummary ||= type === summaryTotals.type;
    const isPartOfItem = this.isSummary ? code !== '99' : code === checkStub.code || code === checkStubContinued.code;
    if (code === '01' || type === sameDayHeader.type) Object.assign(this.header, textsOf(row));
    else if (fields.payeeId || type === summaryTotals.type) {
      this.items.push({ record: row.number, texts: textsOf(row), tas: [] });
    } else if (this.isSummary ? isTasCode(code) : code === '07') open?.tas.push(...readSlots(row));
    else if (open && isPartOfItem) Object.assign(open.texts, textsOf(row));
  }
}
