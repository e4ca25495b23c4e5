import type { Findings } from '../../../findings/findings.js';
import type { Rule } from '../../../findings/rule.js';
import { Cells } from '../../../format/delimited/cells.js';
import { bitsOf } from '../../../format/delimited/columns.js';
import { walkToEnd } from '../../../format/fixed-width/format.js';
import type { Run } from '../../../format/format.js';
import type { Field } from '../../../layout/field.js';
import type { Row } from '../../../layout/row.js';
import { type RecordVisitor, Walk, type Walked } from '../../../layout/walk.js';
import type { Content, Head } from '../../../read/content.js';
import { Sum } from '../../../values/money.js';
import { LoanEditor } from '../edits/loan-editor.js';
import type { Counted } from '../edits/macro.js';
import { commonest } from '../read/commonest.js';
import { firstRecords, hasLines } from '../recognise.js';
import { COLUMNS_OF } from '../records/columns.js';
import {
  AGENCY_CODES,
  isAgency,
  isRespondentId,
  RESPONDENT_ID_FORM,
  respondentKey,
  sentence,
  shown,
} from '../records/identity.js';
import { Loan, within } from '../records/loan.js';
import { registerLayout, registerLoan } from '../records/register.js';
import type { Lender } from '../reference/panel.js';
import type { References } from '../reference/references.js';
import { edits } from '../rules.js';
import { skipForRegister } from './not-checked.js';
import type { Survey } from './survey.js';
import { amountOf, Totals, totalsOf, traitsOf } from './totals.js';

const { activityYear, respondentId, agencyCode, sequenceNumber } = registerLoan.fields;
const fieldsByName: Readonly<Record<string, Field | undefined>> = registerLoan.fields;
/** For each loan column, the register's field. */
const FIELDS = COLUMNS_OF.loan.map(({ name }) => fieldsByName[name]);
const ABSENT = bitsOf(COLUMNS_OF.loan.filter(({ index }) => !FIELDS[index]));
/** The respondent identifier and the agency code, which lie side by side. */
const CONTROL_NUMBER: Field = { ...respondentId, to: agencyCode.to };

interface Respondent extends Counted {
  readonly lender?: Lender;
}

/** The year being processed: that of most of the first records, or 0 if none is a year of the register. */
function yearOf(head: Head): number {
  const years = firstRecords(head).map((record) => record.slice(activityYear.from, activityYear.to));
  return Number(commonest(years.filter((year) => within(Number(year), 1990, 2003))) ?? 0);
}

/**
 * In an unbroken file, the reader looks for records that start as the head does. The first record's own year may be
 * what has slipped, so every pass is shown a head that starts with the register's year.
 */
export function ledByItsYear(content: Content): Content {
  const { head } = content;
  const year = yearOf(head);
  if (year === 0 || hasLines(head)) return content;
  const text = { value: year + head.text.slice(activityYear.to) };
  return Object.create(content, { head: { value: Object.create(head, { text }) } });
}

/** Runs the edits over the public register, which holds many respondents and no dates. */
export class RegisterChecker implements RecordVisitor {
  private readonly findings: Findings;
  private readonly cells = new Cells(COLUMNS_OF.loan.length);
  private readonly loan = new Loan();
  private readonly editor: LoanEditor;
  private readonly amount = new Sum();
  private readonly respondents = new Map<string, Respondent>();
  private readonly year: number;
  /** The last record's control number and, if it was well-formed, its respondent. */
  private readonly controlNumber = new Uint8Array(CONTROL_NUMBER.to - CONTROL_NUMBER.from);
  private current?: Respondent;

  constructor(
    run: Run,
    head: Head,
    private readonly references: References,
  ) {
    this.findings = run.findings;
    this.editor = new LoanEditor(references.geography);
    this.year = yearOf(head);
  }

  record(row: Row): void {
    if (row.damaged) return;
    const { loan, year } = this;
    if (row.integer(activityYear) !== year || year === 0) {
      const why = year > 0 ? `this register is for ${year}` : 'the public register in this layout is for 1990 to 2003';
      this.report(row, edits.S100, activityYear, why);
    }
    const respondent = this.respondentOf(row);
    this.read(row);
    loan.lender = respondent?.lender;
    for (const { rule, column, why } of this.editor.run(loan)) {
      if (!this.findings.wantsDetail(rule)) this.findings.count(rule, row.number);
      else this.report(row, rule, FIELDS[column.index] as Field, why(loan, this.references.geography));
    }
    this.amount.add(amountOf(loan));
    respondent?.totals.add(traitsOf(loan), amountOf(loan));
  }

  end({ records }: Walked): Pick<Survey['tally'], 'totals' | 'remarks'> {
    skipForRegister(this.findings, ABSENT);
    const isOtherYear = this.year > 0 && !this.references.years.includes(this.year);
    return {
      totals: { ...totalsOf(records, records, this.amount), respondents: this.respondents.size },
      ...(isOtherYear && { remarks: [`This register is for ${this.year}; the edits are those of 2000 and 2001.`] }),
    };
  }

  get counted(): Counted[] {
    return [...this.respondents.values()];
  }

  private read(row: Row): void {
    const { cells, loan } = this;
    cells.bytes = row.bytes;
    loan.failed = ABSENT;
    for (let index = 0; index < FIELDS.length; index++) {
      const field = FIELDS[index];
      if (!field) continue;
      cells.set(index, row.offset + field.from, row.offset + field.to);
      if (row.failed(field)) loan.failed |= 1 << index;
    }
    loan.read(cells);
  }

  /** Runs S020 and S025. */
  private respondentOf(row: Row): Respondent | undefined {
    if (!this.current || row.compare(CONTROL_NUMBER, this.controlNumber) !== 0) {
      row.copyTo(CONTROL_NUMBER, this.controlNumber);
      this.current = this.identify(row);
    }
    if (this.current && this.references.panel && !this.current.lender) {
      this.report(
        row,
        edits.S025,
        respondentId,
        `the panel has no such respondent under agency ${row.text(agencyCode)}`,
      );
    }
    return this.current;
  }

  private identify(row: Row): Respondent | undefined {
    const [id, agency] = [row.text(respondentId).trim(), row.text(agencyCode)];
    if (!isAgency(agency)) this.report(row, edits.S020, agencyCode, `it must be ${AGENCY_CODES}`);
    if (!isRespondentId(id)) this.report(row, edits.S025, respondentId, `it must be ${RESPONDENT_ID_FORM}`);
    if (!isAgency(agency) || !isRespondentId(id)) return undefined;
    const { references, year } = this;
    const key = respondentKey(id, agency);
    const respondent = this.respondents.get(key) ?? {
      key,
      year,
      name: shown(key),
      record: row.number,
      totals: new Totals(),
      lender: references.lender(key, this.findings),
      prior: references.priorYears?.before(key, year),
    };
    this.respondents.set(key, respondent);
    return respondent;
  }

  /** The register has no loan numbers, so a loan is named by its respondent and sequence number. */
  private report(row: Row, rule: Rule, field: Field, why: string): void {
    if (row.failed(field)) return;
    const found = shown(row.text(field).trim());
    const item = shown(`${row.text(respondentId)}-${row.text(agencyCode)} ${row.text(sequenceNumber)}`);
    row.report(rule, field, sentence(field.label, found, why), { found, item });
  }
}

export async function checkRegister(content: Content, run: Run, references: References): Promise<Survey> {
  const checker = new RegisterChecker(run, content.head, references);
  const walked = await walkToEnd(new Walk(ledByItsYear(content), registerLayout, run.findings, checker), content);
  const { framing, repairable } = walked;
  return { tally: { ...checker.end(walked), framing, repairable }, respondents: checker.counted };
}
