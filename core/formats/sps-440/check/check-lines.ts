import type { Findings } from '../../../findings/findings.js';
import type { Place } from '../../../findings/rule.js';
import type { Field } from '../../../layout/field.js';
import type { RecordLayout } from '../../../layout/record.js';
import type { Row } from '../../../layout/row.js';
import { listed } from '../../../values/words.js';
import { validNumber, validText } from '../records/field-checks.js';
import { checkPayment } from '../records/payments.js';
import type { SpsRules } from '../rules.js';

const { fields } = checkPayment;
const ID_LINE = 'paymentIdLine';
const STUB_RECORDS = ['05', '06'];

export const ADDRESS_LINES = [fields.addressLine1, fields.addressLine2, fields.addressLine3, fields.addressLine4];

function idLinesOf({ list }: RecordLayout): Field[] {
  return list.filter(({ name }) => name.startsWith(ID_LINE));
}

/** The edits of what one check prints: its address, its payment ID lines and its stub. */
export class CheckLines {
  private readonly enclosure: string | undefined;
  private readonly enclosureAt: Place;
  private readonly statedLines: number | undefined;
  private readonly statedLinesAt: Place;
  private readonly stubs = new Set<string>();
  private lastLine = 1;
  private hasStubText = false;

  constructor(
    row: Row,
    private readonly rules: SpsRules,
  ) {
    this.enclosure = validText(row, fields.enclosureCode);
    this.enclosureAt = row.place(fields.enclosureCode);
    this.statedLines = validNumber(row, fields.idLineCount);
    this.statedLinesAt = row.place(fields.idLineCount);
    this.countLines(row);
    if (this.enclosure === '1' || this.enclosure === '2') this.checkLastAddressLine(row);
  }

  stub(row: Row): void {
    this.stubs.add(row.layout.code);
    this.hasStubText ||= idLinesOf(row.layout).some((line) => !row.isBlank(line));
    this.countLines(row);
  }

  close(findings: Findings): void {
    const { enclosure, rules, statedLines, lastLine } = this;
    const missing = STUB_RECORDS.filter((code) => !this.stubs.has(code));
    if (enclosure === '2' && missing.length > 0) {
      const message = `The enclosure code is 2, but the check has no stub record ${listed(missing)}.`;
      findings.add(rules.stub, { ...this.enclosureAt, message });
      return;
    }
    if (enclosure !== undefined && enclosure !== '2' && this.stubs.size > 0) {
      // The specification ties only the use of a stub's lines to the code.
      const [what, effect] = this.hasStubText
        ? ['stub lines', 'reject' as const]
        : ['a blank stub record', 'warning' as const];
      const message = `The check has ${what}, but its enclosure code is ${enclosure}, not 2.`;
      findings.add(rules.stub, { ...this.enclosureAt, message, effect });
      if (this.hasStubText) return;
    }
    if (statedLines !== undefined && statedLines !== lastLine) {
      const message = `The number of payment ID lines is ${statedLines}, but by the last line in use it must be ${lastLine}.`;
      findings.add(rules.idLineCount, { ...this.statedLinesAt, message });
    }
  }

  private countLines(row: Row): void {
    const last = idLinesOf(row.layout).findLast((line) => !row.isBlank(line));
    if (last) this.lastLine = Number(last.name.slice(ID_LINE.length));
  }

  private checkLastAddressLine(row: Row): void {
    const last = ADDRESS_LINES.findLast((line) => !row.isBlank(line));
    if (!last || ADDRESS_LINES.some((line) => row.failed(line)) || /[A-Z].*\d{5}/.test(row.text(last))) return;
    row.report(this.rules.lastAddressLine, last, 'The last line of the address has no city, state and ZIP code.');
  }
}
