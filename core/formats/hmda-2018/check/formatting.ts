import { USE_REPAIRED } from '../../../read/rules.js';
import { grouped } from '../../../values/money.js';
import { counted, listed } from '../../../values/words.js';
import type { Field } from '../language/test.js';
import { isWhole } from '../read/lines.js';
import { isDate, kindInWords, type Liberty, type Reading, readingOf } from '../read/reading.js';
import { DROPPED, type Row } from '../read/row.js';
import { EXEMPT, EXEMPT_CODE, LEAST_NUMBER, NA } from '../records/kinds.js';
import type { Layout } from '../records/layout.js';
import { loan } from '../records/loan.js';
import { AGENCIES, transmittal } from '../records/transmittal.js';
import { rules } from '../rules.js';
import type { Editor } from './editor.js';
import type { Reporter } from './reporter.js';

const LONGEST_LINE = 2048;

const WHAT_THE_PLATFORM_DOES: Readonly<Record<Liberty, (reading: Reading, field: Field) => string>> = {
  scientificNotation: ({ value, plain }) =>
    `The platform reads that as ${plain ?? value}${plain ? '' : ', but a spreadsheet may have rounded digits away'}. The guide for 2026 forbids the notation.`,
  leadingZeros: ({ plain }) => `The platform reads that as ${plain}. The guide forbids leading zeros.`,
  zeroForBlank: () => 'The platform reads that as blank, which is what the guide asks for.',
  longText: (_, { kind }) => `The platform takes it, but the guide allows ${kind.width} characters.`,
  singleQuotes: () => 'The platform keeps the quotes as part of the value. The guide forbids them.',
};

function formatFix(text: string, { kind, codes }: Field): string {
  if (/[\u00a0\u2000-\u200f\u202f]/.test(text))
    return 'Retype the value. It holds a no-break space or an invisible character, which the platform keeps.';
  if (/^n\/?a$/i.test(text) && kind.also.includes(NA)) return 'Write NA, in capitals.';
  if (/^exempt$/i.test(text) && kind.also.includes(EXEMPT))
    return 'Write Exempt, with only its first letter a capital.';
  if (/^exempt$/i.test(text) && codes[EXEMPT_CODE]) return `The exemption code of this field is ${EXEMPT_CODE}.`;
  return `Write ${kindInWords(kind)}.`;
}

function miscountInWords(row: Row, layout: Layout): string {
  const wanted = `${layout === loan ? 'a loan' : 'the transmittal sheet'} has ${layout.list.length}`;
  const has = `The line has ${counted(row.count, 'field')}, and ${wanted}.`;
  if (isWhole(row, layout)) return `${has} The extra ones are empty, but the platform drops only one pipe at the end.`;
  if (layout === loan && row.filled === transmittal.list.length && row.values[0] === 1) {
    return `${has} It looks like a second transmittal sheet, as when two files are joined.`;
  }
  return row.dropped & DROPPED.quotes ? `${has} Quotes do not protect a pipe or a line break.` : has;
}

/** The platform's first stage, on one line. */
export class Formatting {
  /** The repaired copy would differ in some field or line. */
  hasMendable = false;
  /** Lines whose fields cannot be told apart. */
  misshapen = 0;

  constructor(private readonly reporter: Reporter) {}

  blank({ record }: Row): void {
    const message = 'The line is blank. The platform reads it as a line with the wrong number of fields.';
    this.reporter.findings.add(rules.blankLine, { record, message });
    this.hasMendable = true;
  }

  /** False if the line's fields cannot be told apart. */
  shape(row: Row, layout: Layout): boolean {
    const length = row.lineTo - row.lineFrom;
    if (length > LONGEST_LINE) {
      const message = `The line has ${grouped(length)} bytes. The platform's upload fails at more than ${grouped(LONGEST_LINE)}.`;
      this.reporter.add(rules.lineLength, row, layout, () => ({ message }));
    }
    const isReadable = isWhole(row, layout);
    // A title that a spreadsheet has padded with pipes would otherwise fail in dozens of fields.
    if (isReadable && layout === loan && row.filled <= transmittal.list.length) {
      const message = `The line has nothing after field ${row.filled}, so it is not a whole loan.`;
      const fix = 'Remove the line if it is a title, a note or a second transmittal sheet. Otherwise complete it.';
      this.reporter.add(rules.fieldCount, row, layout, () => ({ message, fix }));
      this.misshapen++;
      return false;
    }
    if (isReadable && row.count <= layout.list.length + 1) return true;
    const fix = isReadable ? `Remove the pipes at the end of the line. ${USE_REPAIRED}` : undefined;
    this.reporter.add(rules.fieldCount, row, layout, () => ({ message: miscountInWords(row, layout), fix }));
    if (isReadable) this.hasMendable = true;
    else this.misshapen++;
    return isReadable;
  }

  /** Settles the value of each field, and tells the editor of those that have none. */
  fields(row: Row, layout: Layout, editor: Editor): void {
    for (let at = 0; at < row.unusualCount; at++) {
      const field = layout.list[row.unusual[at] as number] as Field;
      const reading = readingOf(row.text(field), field.kind);
      const { value, liberty, plain, isRefused } = reading;
      if (value !== undefined) row.values[field.index] = value;
      if (isRefused) this.refuse(row, layout, field, editor);
      if (plain !== undefined) this.hasMendable = true;
      if (!liberty) continue;
      this.reporter.add(rules[liberty], row, layout, () => ({
        fields: [field],
        message: WHAT_THE_PLATFORM_DOES[liberty](reading, field),
      }));
    }
    if (layout === transmittal) this.transmittal(row, editor);
    else {
      this.date(row, loan.fields.applicationDate, editor);
      this.date(row, loan.fields.actionDate, editor);
    }
  }

  private date(row: Row, field: Field, editor: Editor): void {
    const value = row.of(field);
    if (value > LEAST_NUMBER && !isDate(value)) this.refuse(row, loan, field, editor);
  }

  private transmittal(row: Row, editor: Editor): void {
    const { federalAgency, institutionLei } = transmittal.fields;
    const agency = row.of(federalAgency);
    if (agency === -1) {
      this.reporter.add(rules.unknownAgency, row, transmittal, () => ({
        fields: [federalAgency],
        message: 'The platform accepts that, but it is not the code of any agency.',
      }));
    } else if (agency > LEAST_NUMBER && !(agency in AGENCIES)) {
      this.refuse(row, transmittal, federalAgency, editor, listed(Object.keys(AGENCIES)));
    }
    // The platform drops the pipe before an empty last field, and then misses the field.
    if (row.width(institutionLei) === 0) this.refuse(row, transmittal, institutionLei, editor, 'an LEI');
  }

  private refuse(row: Row, layout: Layout, field: Field, editor: Editor, wanted?: string): void {
    editor.refuse(field);
    this.reporter.add(rules.fieldFormat, row, layout, () => ({
      fields: [field],
      message: `The platform's parser takes only ${wanted ?? kindInWords(field.kind)}.`,
      fix: wanted ? `Write ${wanted}.` : formatFix(row.text(field), field),
    }));
  }
}
