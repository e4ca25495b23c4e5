import type { Findings } from '../../../findings/findings.js';
import type { Rule } from '../../../findings/rule.js';
import type { Field } from '../language/test.js';
import type { Layout } from '../records/layout.js';
import { loan } from '../records/loan.js';
import { transmittal } from '../records/transmittal.js';
import { rules } from '../rules.js';

/** A row of a sheet, as the fields of a line of the filing. */
export interface SheetLine {
  readonly record: number;
  readonly layout: Layout;
  readonly texts: string[];
  cellOf(field: Field): string | undefined;
}

const { uli, zip, county, tract, nmlsrId } = loan.fields;

/** Each code, the digits that it has once a spreadsheet has dropped its zeros, and its full width. */
const CODES = new Map<Field, readonly [RegExp, number]>([
  [zip, [/^\d{3,4}$/, 5]],
  [transmittal.fields.contactZip, [/^\d{3,4}$/, 5]],
  [county, [/^\d{4}$/, 5]],
  [tract, [/^\d{10}$/, 11]],
]);

/** Programs such as pandas write 1 as 1.0 in a column that has blanks. */
const NEEDLESS_POINT = /^(-?\d+)\.0+$/;

function takesNoPoint(field: Field): boolean {
  return field.kind.base === 'integer' || field.kind.base === 'date' || field === nmlsrId || CODES.has(field);
}

/** A spreadsheet keeps 15 digits of a number. */
const ROUNDED = /^\d{15,}0$/;

/** Undoes what a spreadsheet does to values, where nothing is in doubt. */
export class Respeller {
  private readonly noted = new Set<Field>();

  constructor(
    private readonly findings: Findings,
    private readonly isWorkbook: boolean,
  ) {}

  respell(line: SheetLine): void {
    const { texts, layout } = line;
    for (const field of layout.list) {
      const [, whole] = NEEDLESS_POINT.exec(texts[field.index] as string) ?? [];
      if (whole && takesNoPoint(field)) this.change(line, field, whole, 'is written without its decimal point');
      const text = texts[field.index] as string;
      if (/[|\r\n]/.test(text)) {
        this.report(rules.sheetCell, line, field, 'holds a pipe or a line break, which a filing cannot');
        texts[field.index] = text.replace(/[|\r\n]/g, ' ');
      } else if (text === '#HIDDEN!') {
        this.report(rules.sheetCell, line, field, "is hidden by the cell's number format");
      } else if (field === uli && (/^[\d.]+E\+\d+$/i.test(text) || (this.isWorkbook && ROUNDED.test(text)))) {
        this.report(
          rules.sheetCell,
          line,
          field,
          'seems to have been rounded as a number, and its last digits cannot be guessed',
        );
      } else if (field.kind.base === 'date' && /^\d{4}-\d\d-\d\d$/.test(text)) {
        this.change(line, field, text.replaceAll('-', ''), 'is written as YYYYMMDD');
      } else {
        const [short, width = 0] = CODES.get(field) ?? [];
        // 1111 is a lender's slip for the exemption, not a ZIP code in Massachusetts.
        if (short?.test(text) && text !== '1111')
          this.change(line, field, text.padStart(width, '0'), 'has its leading zeros put back');
      }
    }
  }

  private change(line: SheetLine, field: Field, text: string, how: string): void {
    line.texts[field.index] = text;
    if (!this.noted.has(field)) this.report(rules.respelled, line, field, `${how}, here and wherever that is needed`);
    this.noted.add(field);
  }

  private report(rule: Rule, { record, cellOf }: SheetLine, field: Field, predicate: string): void {
    this.findings.add(rule, {
      record,
      field: field.name,
      cell: cellOf(field),
      message: `${field.title} ${predicate}.`,
    });
  }
}
