import type { Run, Tally } from '../../../format/format.js';
import { decimal, Sum } from '../../../values/money.js';
import type { Facts } from '../edits/facts.js';
import { editsOf } from '../edits/index.js';
import { periodInWords } from '../period.js';
import type { Row } from '../read/row.js';
import type { Layout } from '../records/layout.js';
import { loan } from '../records/loan.js';
import { transmittal } from '../records/transmittal.js';
import { ruleOf, rules } from '../rules.js';
import type { HmdaSender } from '../settings.js';
import { AcrossLines, type Stated } from './across-lines.js';
import { Editor } from './editor.js';
import { Formatting } from './formatting.js';
import { MacroFigures } from './macro-figures.js';
import { Reporter } from './reporter.js';

const { institutionLei, federalAgency, totalEntries } = transmittal.fields;
const { loanAmount } = loan.fields;
/** The most cents that a sum takes exactly. No real loan comes near it. */
const MOST_CENTS = 1e15;

/** What checks the loans. It is made at the first, when the transmittal sheet is known. */
interface LoanChecks {
  readonly editor: Editor;
  readonly acrossLines: AcrossLines;
  readonly figures: MacroFigures;
}

/** Runs all the platform's stages over the lines of a filing. */
export class Checker {
  readonly formatting: Formatting;
  readonly reporter: Reporter;
  private readonly years: string;
  private readonly cents = new Sum();
  private checks: LoanChecks | undefined;
  private stated: Stated | undefined;
  private hasStarted = false;
  private loans = 0;
  private misshapenLoans = 0;

  constructor(
    private facts: Facts,
    private readonly run: Run,
  ) {
    this.reporter = new Reporter(run.findings);
    this.formatting = new Formatting(this.reporter);
    this.years = String(facts.year);
  }

  /** False if the line's fields cannot be told apart. */
  take(row: Row, layout: Layout): boolean {
    if (!this.hasStarted && layout === loan) {
      const message = 'The first line is a loan. The platform takes it for a transmittal sheet with too many fields.';
      this.run.findings.add(rules.noTransmittal, { record: row.record, message });
    }
    this.hasStarted = true;
    const isReadable = this.formatting.shape(row, layout);
    if (!isReadable) this.misshapenLoans += layout === loan ? 1 : 0;
    else if (layout === loan) this.loan(row);
    else this.transmittal(row);
    return isReadable;
  }

  end(): Pick<Tally, 'remarks' | 'tables' | 'version'> & { readonly items: number; readonly amount: string } {
    const { findings } = this.run;
    if (!this.hasStarted)
      findings.add(rules.noTransmittal, { message: 'The file has no transmittal sheet and no loans.' });
    const { acrossLines, figures } = this.checks ?? this.startLoans();
    acrossLines.end(this.stated, this.loans, this.misshapenLoans);
    const tables = [figures.judge(findings, this.years)];
    const remarks = [`Checked as ${periodInWords(this.facts.period)}.`];
    return {
      items: this.loans + this.misshapenLoans,
      amount: decimal(this.cents.total),
      remarks,
      tables,
      version: String(this.facts.period.year),
    };
  }

  private transmittal(row: Row): void {
    const edits = editsOf.transmittal(this.facts);
    const editor = new Editor(edits, transmittal, this.years, this.reporter);
    this.formatting.fields(row, transmittal, editor);
    editor.run(row);
    const { failed } = editor;
    const lei = failed.has(institutionLei) ? undefined : row.text(institutionLei).toUpperCase();
    this.facts = { ...this.facts, lei, agency: failed.has(federalAgency) ? undefined : row.of(federalAgency) };
    if (!editor.unparsed.has(totalEntries)) this.stated = { record: row.record, entries: row.of(totalEntries) };

    const lender = lei ? this.facts.lenders?.[lei] : undefined;
    const registration = edits.findLast(({ code }) => code.endsWith('303'));
    if (lender && registration && !(lender.agency && lender.taxId)) {
      this.run.findings.notChecked(
        ruleOf(registration, this.years),
        "the lender's agency and tax ID: hmda.lenders in the profile",
      );
    }
    const allowed = (this.run.sender as HmdaSender | undefined)?.leis;
    if (allowed && !allowed.includes(row.text(institutionLei).toUpperCase())) {
      const message = 'This sender may not file for that LEI.';
      this.reporter.add(rules.senderLei, row, transmittal, () => ({ fields: [institutionLei], message }));
    }
  }

  private startLoans(): LoanChecks {
    const { facts, reporter } = this;
    this.checks = {
      editor: new Editor(editsOf.loan(facts), loan, this.years, reporter),
      acrossLines: new AcrossLines(facts, reporter),
      figures: new MacroFigures(editsOf.macro(facts)),
    };
    return this.checks;
  }

  private loan(row: Row): void {
    const { editor, acrossLines, figures } = this.checks ?? this.startLoans();
    this.loans++;
    editor.reset();
    this.formatting.fields(row, loan, editor);
    this.facts.loanId.read(row);
    editor.run(row);
    acrossLines.take(row, editor);
    figures.take(row, editor);
    const cents = Math.round(row.of(loanAmount) * 100);
    if (cents >= 0 && cents < MOST_CENTS) this.cents.add(cents);
  }
}
