import type { Rule } from '../../../findings/rule.js';
import { grouped } from '../../../values/money.js';
import { counted } from '../../../values/words.js';
import type { Facts } from '../edits/facts.js';
import { editsOf } from '../edits/index.js';
import type { Field } from '../language/test.js';
import type { Row } from '../read/row.js';
import { loan } from '../records/loan.js';
import { transmittal } from '../records/transmittal.js';
import { ruleOf } from '../rules.js';
import { Duplicates } from './duplicates.js';
import type { Editor } from './editor.js';
import type { Reporter } from './reporter.js';

const { uli, actionTaken, actionDate } = loan.fields;

/** The last day of each quarter as MMDD, after a 0 for none. */
const QUARTER_ENDS = [0, 331, 630, 930, 1231];

/** The transmittal sheet's number of entries, and its line. */
export interface Stated {
  readonly record: number;
  readonly entries: number;
}

/** Judges the edits of `edits/whole-file.ts`. */
export class AcrossLines {
  private readonly rules: Readonly<Record<string, Rule | undefined>>;
  private readonly duplicates = new Duplicates();
  private readonly quarter: { readonly after: number; readonly last: number };
  private soundDates = 0;
  private datesInQuarter = 0;

  constructor(
    private readonly facts: Facts,
    private readonly reporter: Reporter,
  ) {
    this.rules = Object.fromEntries(editsOf.wholeFile(facts).map((edit) => [edit.code, ruleOf(edit, `${facts.year}`)]));
    const [after = 0, last = 0] = QUARTER_ENDS.slice(facts.period.quarter - 1).map(
      (day) => facts.period.year * 10_000 + day,
    );
    this.quarter = { after, last };
  }

  take(row: Row, { failed, isClean }: Editor): void {
    if (this.duplicates.add(row, this.facts.loanId, row.of(actionTaken) === 1)) this.repeated(row, !failed.has(uli));
    if (!this.rules.S307 || (!isClean && failed.has(actionDate))) return;
    const date = row.of(actionDate);
    this.soundDates++;
    if (date > this.quarter.last) {
      this.report(
        'S307',
        row,
        [actionDate],
        `That is after quarter ${this.facts.period.quarter}, and the platform takes no later date.`,
      );
    } else if (date > this.quarter.after) this.datesInQuarter++;
  }

  /** `misshapen` lines may be loans, or pieces of loans. */
  end(stated: Stated | undefined, loans: number, misshapen: number): void {
    const { findings } = this.reporter;
    const { S304, S307 } = this.rules;
    if (S304 && stated && (stated.entries < loans || stated.entries > loans + misshapen)) {
      const { title, name } = transmittal.fields.totalEntries;
      const message = `${title} is ${grouped(stated.entries)}, but the file has ${counted(loans + misshapen, 'loan')}.`;
      findings.add(S304, { record: stated.record, field: name, found: String(stated.entries), message });
    }
    if (S307 && this.datesInQuarter === 0 && loans > 0 && this.soundDates === loans + misshapen) {
      const { year, quarter } = this.facts.period;
      findings.add(S307, { message: `No ${actionDate.title} is in quarter ${quarter} of ${year}.` });
    }
  }

  private repeated(row: Row, isIdSound: boolean): void {
    const { sameText, sameId, sameOrigination } = this.duplicates;
    const isOriginatedTwice = isIdSound && sameOrigination > 0 && this.rules.S306 !== undefined;
    if (sameText > 0) this.report('S305', row, [], `The line is the same as line ${sameText}.`);
    if (isOriginatedTwice)
      this.report(
        'S306',
        row,
        [uli, actionTaken],
        `Line ${sameOrigination} is an origination with the same identifier.`,
      );
    else if (isIdSound && sameText === 0) this.report('Q600', row, [uli], `Line ${sameId} has the same identifier.`);
  }

  private report(code: string, row: Row, fields: Field[], message: string): void {
    this.reporter.add(this.rules[code] as Rule, row, loan, () => ({ fields, message }));
  }
}
