import type { Findings } from '../../../findings/findings.js';
import { maskedNumbers } from '../../../findings/mask.js';
import { bitsOf } from '../../../format/delimited/columns.js';
import { Unreadable } from '../../../read/content.js';
import { headerIndex, matchHeadings, type Column as SheetColumn } from '../../../read/worksheet/columns.js';
import { worksheetRules } from '../../../read/worksheet/rules.js';
import { cellName, columnLetters, type SheetRow } from '../../../read/worksheet/sheet-row.js';
import { listed } from '../../../values/words.js';
import { COLUMNS_OF, type loanColumns, REQUIRED_COLUMNS } from '../records/columns.js';
import { shown } from '../records/identity.js';

/** Headings that lenders use, beside each column's own name and label. */
// biome-ignore format: a table
const ALIASES: Partial<Record<keyof typeof loanColumns, readonly string[]>> = {
  recordId: ['record', 'record type'],
  respondentId: ['respondent'],
  agencyCode: ['agency'],
  transactionCode: ['transaction'],
  loanNumber: ['application/loan number', 'application or loan number', 'application number', 'loan no', 'loan id', 'loan'],
  dateReceived: ['date application received', 'application date', 'application received', 'received date', 'received'],
  loanType: ['type', 'type of loan'],
  purpose: ['purpose of loan'],
  occupancy: ['owner occupancy'],
  loanAmount: ['amount', 'loan amount (000s)', 'loan amount in thousands'],
  action: ['action taken type', 'action type', 'type of action taken', 'type of action'],
  actionDate: ['action taken date', 'date of action', 'date action taken', 'date of action taken'],
  msa: ['msa number', 'msa code'],
  state: ['state code'],
  county: ['county code'],
  tract: ['census tract-bna', 'census tract number'],
  applicantRace: ['race'],
  coApplicantRace: ['co-race'],
  applicantSex: ['sex'],
  coApplicantSex: ['co-sex'],
  income: ['applicant income', 'gross annual income', 'income (000s)', 'income in thousands'],
  purchaser: ['purchaser type'],
  denialReason1: ['reason for denial 1', 'reasons for denial 1', 'denial 1', 'reason 1', 'denial reason', 'reasons for denial'],
  denialReason2: ['reason for denial 2', 'reasons for denial 2', 'denial 2', 'reason 2'],
  denialReason3: ['reason for denial 3', 'reasons for denial 3', 'denial 3', 'reason 3'],
};

export const SHEET_COLUMNS: readonly SheetColumn[] = COLUMNS_OF.loan.map((column) => ({
  name: column.name,
  aliases: [column.label, ...(ALIASES[column.name as keyof typeof ALIASES] ?? [])],
  required: REQUIRED_COLUMNS.includes(column),
  meaning: column.meaning,
}));

/** Fewer known headings than these do not make a header. */
const FEWEST_HEADINGS = 8;

/** The index of the header among the first rows, or -1. */
export function findHeader(rows: readonly (readonly string[])[]): number {
  const index = headerIndex(SHEET_COLUMNS, rows);
  return matchHeadings(SHEET_COLUMNS, rows[index] ?? []).filter(Boolean).length >= FEWEST_HEADINGS ? index : -1;
}

/** The index of the loan column that each heading names, or -1. */
function indexesOf(headings: readonly string[]): number[] {
  const indexes = matchHeadings(SHEET_COLUMNS, headings).map((column) => (column ? SHEET_COLUMNS.indexOf(column) : -1));
  // Where every known heading stands in the register's own order, so must the columns between them.
  const shifts = new Set(indexes.flatMap((index, place) => (index < 0 ? [] : [index - place])));
  const [shift = 0] = shifts;
  if (shifts.size > 1) return indexes;
  return indexes.map((index, place) =>
    index < 0 && REQUIRED_COLUMNS.some((column) => column.index === place + shift) ? place + shift : index,
  );
}

/** Where a sheet's header puts each column of a loan. */
export class Header {
  /** For each loan column, its place in the sheet or -1. */
  readonly places: readonly number[];
  /** The loan columns that the sheet lacks, as bits. */
  readonly absent: number;
  readonly width: number;

  /** Throws `Unreadable` when one of columns A to R is missing. */
  constructor({ number: record, cells }: SheetRow, findings: Findings) {
    const indexes = indexesOf(cells);
    this.width = cells.length;
    this.places = COLUMNS_OF.loan.map(({ index }) => indexes.indexOf(index));
    this.absent = bitsOf(COLUMNS_OF.loan.filter(({ index }) => this.places[index] === -1));
    for (const [place, index] of indexes.entries()) {
      const at = { record, cell: cellName(place, record) };
      const found = shown(maskedNumbers(cells[place] ?? ''));
      const first = indexes.indexOf(index);
      if (index < 0 && found !== '') {
        const message = `The heading "${found}" is not a known one, so column ${columnLetters(place)} is not read.`;
        findings.add(worksheetRules.unknownColumn, { ...at, found, message });
      } else if (index >= 0 && first !== place) {
        const message = `Columns ${columnLetters(first)} and ${columnLetters(place)} are both ${SHEET_COLUMNS[index]?.name}.`;
        findings.add(worksheetRules.repeatedColumn, { ...at, message });
      }
    }
    const missing = REQUIRED_COLUMNS.filter(({ bit }) => bit & this.absent).map(({ name }) => name);
    if (missing.length > 0) {
      const found = COLUMNS_OF.loan.filter(({ bit }) => !(bit & this.absent)).map(({ name }) => name);
      throw new Unreadable(worksheetRules.missingColumn, {
        record,
        message: `The header has no column ${listed(missing)}. It has ${listed(found, 'and')}.`,
      });
    }
  }

  /** Empty where the sheet lacks the column. */
  cellOf(cells: readonly string[], { index }: { readonly index: number }): string {
    return cells[this.places[index] as number] ?? '';
  }

  /** A row's cells in the order of a loan's columns. Cells beyond the header follow them. */
  arrange(cells: readonly string[]): string[] {
    const arranged = this.places.map((place) => cells[place] ?? '');
    return cells.length > this.width ? [...arranged, ...cells.slice(this.width)] : arranged;
  }
}
