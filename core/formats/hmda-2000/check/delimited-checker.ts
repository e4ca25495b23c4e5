import type { Run } from '../../../format/format.js';
import type { Content } from '../../../read/content.js';
import { noteWrappings } from '../../../read/wrappings.js';
import { counted } from '../../../values/words.js';
import { DelimitedFile } from '../read/delimited-file.js';
import { loanColumns as column, type RowKind } from '../records/columns.js';
import { isAgency, isRespondentId } from '../records/identity.js';
import type { References } from '../reference/references.js';
import { edits, rules } from '../rules.js';
import { LoanChecker } from './loan-checker.js';
import { skipForDelimited } from './not-checked.js';
import { keyOf, Respondent } from './respondent.js';
import { RowReporter } from './row-reporter.js';
import type { Survey } from './survey.js';
import { totalsOf } from './totals.js';
import { TransmittalChecker } from './transmittal-checker.js';
import { WaitingLoans } from './waiting-loans.js';

/** Gives each row of a delimited file to its respondent, and to the checker of its kind. */
class DelimitedChecker {
  private readonly report: RowReporter;
  private readonly transmittals: TransmittalChecker;
  private readonly loans: LoanChecker;
  /** Those with a transmittal, and all of a sheet's. */
  private readonly respondents = new Map<string, Respondent>();
  /** Those whose loans came with no transmittal. */
  private readonly orphans = new Map<string, Respondent>();
  private readonly waiting: WaitingLoans;
  /** The respondent of the last transmittal or loan. */
  private current?: Respondent;

  constructor(
    private readonly file: DelimitedFile,
    private readonly run: Run,
    private readonly references: References,
  ) {
    this.waiting = new WaitingLoans(file.cells);
    this.report = new RowReporter(file, run.findings, { lowerToWarning: run.profile.lowerToWarning });
    this.transmittals = new TransmittalChecker(file.cells, this.report, run, references);
    this.loans = new LoanChecker(file.cells, this.report, run.findings, references.geography);
  }

  /** Only a transmittal has to wait, for its respondent's journal. */
  row(kind: RowKind | undefined): Promise<void> | undefined {
    this.report.isLoan = kind === 'loan';
    if (kind === 'transmittal') return this.transmittal();
    if (kind === 'loan') this.loan();
    else if (kind === 'fileDescription') this.transmittals.description();
    else this.unknownRow();
    return undefined;
  }

  async end(): Promise<Survey> {
    const { file, loans, transmittals, run } = this;
    this.report.isLoan = true;
    this.waiting.releaseAll((under) => this.orphan(under));
    const respondents = [...this.respondents.values()];
    for (const respondent of respondents) {
      transmittals.checkCount(respondent);
      await transmittals.readPriorYear(respondent);
    }
    if (respondents.length === 0 && loans.count === 0) {
      run.findings.add(rules.noRows, { message: 'The file has no transmittal and no loans.' });
    }
    const isBare = respondents.some((respondent) => !respondent.hasTransmittal);
    skipForDelimited(run, {
      absent: loans.absent,
      lacksYear: loans.lacksYear,
      hasDescription: transmittals.hasDescription,
      isBare,
    });
    const remarks = this.remarks(
      isBare,
      respondents.filter(({ onFile }) => onFile),
    );
    const tally = {
      totals: totalsOf(file.rowCount, loans.count, loans.amount),
      framing: file.framing,
      repairable: file.respeller.hasChanged && !file.damage,
      journalAdditions: transmittals.isTest ? [] : respondents.flatMap(({ onFile }) => onFile?.addition ?? []),
      ...(remarks.length > 0 && { remarks }),
    };
    return { tally, respondents };
  }

  private remarks(isBare: boolean, filers: readonly Respondent[]): string[] {
    const remarks: string[] = [];
    const { usualYear } = this.file;
    if (isBare && usualYear > 0) {
      remarks.push(`The sheet has no transmittal. Its activity year is taken as ${usualYear}, from its action dates.`);
    }
    if (filers.length > 0 && this.transmittals.isTest) {
      remarks.push('The file description calls the file a test, so it is not put on file.');
    } else if (this.run.findings.status !== 'rejected') {
      for (const { name, year, totals, pending } of filers) {
        const onFile = counted(totals.applications - pending, 'loan');
        remarks.push(`With this file, respondent ${name} has ${onFile} on file for ${year}.`);
      }
      if (this.loans.invalidOnFile > 0) {
        const loans = counted(this.loans.invalidOnFile, 'loan');
        remarks.push(
          `${loans} failed only validity edits and went on file. Send the corrections with transaction code 3.`,
        );
      }
    }
    if (!this.run.journal && this.loans.changesEarlierData) {
      remarks.push('The file revises or deletes earlier data, but the macro edits could measure only its own loans.');
    }
    return remarks;
  }

  private async transmittal(): Promise<void> {
    const { cells } = this.file;
    const earlier = this.respondents.get(keyOf(cells));
    if (earlier) {
      const why = earlier.hasTransmittal
        ? `this respondent's data starts at record ${earlier.record} already`
        : `under a header its transmittal must stand above its loans, which start at record ${earlier.record}`;
      this.report.cell(edits.S040, column.respondentId, why);
      // The count of one transmittal cannot be held against the loans of two.
      earlier.stated = undefined;
      return;
    }
    const respondent = this.open(this.respondents);
    respondent.hasTransmittal = true;
    respondent.loans = this.orphans.get(respondent.key)?.loans ?? 0;
    this.current = respondent;
    await this.transmittals.transmittal(respondent);
    this.report.isLoan = true;
    this.waiting.release(respondent.key, () => this.loans.check(respondent));
  }

  private loan(): void {
    const { current, loans } = this;
    const { cells, header } = this.file;
    loans.absent = header?.absent ?? 0;
    const known = current?.isNamedBy(cells) ? current : this.respondents.get(keyOf(cells));
    if (known) {
      this.current = known;
      // With no transmittal to reject, each of a faulty respondent's loans must fail by itself.
      if (!known.hasTransmittal && known.isFaulty && !cells.misshape) this.transmittals.identify(known, loans.absent);
      loans.check(known);
    } else if (current && this.isMeantFor(current)) {
      if (!cells.misshape) this.transmittals.checkIdentity(loans.absent);
      loans.check(current);
    } else if (header && !current?.hasTransmittal)
      loans.check(cells.misshape ? (current ?? this.open(this.orphans)) : this.openBare());
    else this.wait();
  }

  /** The row names nobody that could be, or the transmittal above it does not. */
  private isMeantFor(current: Respondent): boolean {
    const { cells } = this.file;
    const namesOne = isAgency(cells.text(column.agencyCode)) && isRespondentId(cells.text(column.respondentId));
    return current.hasTransmittal && (!namesOne || !current.isIdentified || cells.misshape !== undefined);
  }

  private open(among: Map<string, Respondent>): Respondent {
    const respondent = new Respondent(this.file.cells, this.respondents.size + this.orphans.size);
    among.set(respondent.key, respondent);
    return respondent;
  }

  /** A sheet of loans needs no transmittal. */
  private openBare(): Respondent {
    const respondent = this.open(this.respondents);
    this.transmittals.identify(respondent, this.loans.absent);
    respondent.isFaulty = this.run.findings.invalidItems.has(respondent.record);
    respondent.year = this.transmittals.year || this.file.usualYear;
    respondent.prior = this.references.priorYears?.before(respondent.key, respondent.year);
    this.current = respondent;
    return respondent;
  }

  private wait(): void {
    const { waiting, current } = this;
    if (waiting.hasOverflowed) this.orphan(current);
    else waiting.add(keyOf(this.file.cells), current);
    if (waiting.hasOverflowed) waiting.releaseAll((under) => this.orphan(under));
  }

  private orphan(under?: Respondent): void {
    const respondent = this.orphans.get(keyOf(this.file.cells)) ?? this.open(this.orphans);
    respondent.year = this.transmittals.year;
    if (under) under.strays++;
    if (!this.file.cells.misshape && this.transmittals.checkIdentity()) {
      this.report.row(edits.V200, `The loan is under no transmittal of its respondent, ${respondent.name}.`);
    }
    this.loans.check(respondent);
  }

  private unknownRow(): void {
    const { findings } = this.run;
    const { record, misshape } = this.file.cells;
    if (misshape) {
      findings.add(rules.columns, { record, message: misshape, fix: 'Remove the row.' });
    } else {
      const fault = this.report.fault(edits.S010, column.recordId, 'it must be 1 (transmittal) or 2 (loan)');
      findings.add(edits.S010, { ...fault, effect: undefined });
    }
    if (this.current) this.current.strays++;
  }
}

export async function checkDelimited(content: Content, run: Run, references: References): Promise<Survey> {
  const file = new DelimitedFile(content, run.findings);
  const checker = new DelimitedChecker(file, run, references);
  for await (const batch of file.batches()) {
    for (const kind of batch) {
      const waiting = checker.row(kind);
      if (waiting) await waiting;
    }
  }
  noteWrappings(content, run.findings);
  return checker.end();
}
