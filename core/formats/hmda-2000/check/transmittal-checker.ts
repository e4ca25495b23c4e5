import type { Findings } from '../../../findings/findings.js';
import type { Cells } from '../../../format/delimited/cells.js';
import type { Run } from '../../../format/format.js';
import { counted } from '../../../values/words.js';
import * as transaction from '../edits/transaction.js';
import { DESCRIPTION_EDITS, runTextEdits, TRANSMITTAL_EDITS } from '../edits/transmittal.js';
import { emptyChange } from '../on-file/entry.js';
import { INITIAL, NOT_ON_FILE, OnFile } from '../on-file/on-file.js';
import { RECORD_IDS } from '../read/row-kind.js';
import { transmittalColumns as column, descriptionColumns, loanColumns } from '../records/columns.js';
import { AGENCY_CODES, isAgency, isRespondentId, RESPONDENT_ID_FORM, respondentKey } from '../records/identity.js';
import type { References } from '../reference/references.js';
import { edits, rules } from '../rules.js';
import type { HmdaSender } from '../settings.js';
import type { Respondent } from './respondent.js';
import type { RowReporter } from './row-reporter.js';

/** The source that is no agency's code. We take it for the Federal Reserve, which loads every agency's data. */
const ANY_AGENCY = '9';

/** Edits the file description and the transmittals, and so settles what is known of each respondent. */
export class TransmittalChecker {
  hasDescription = false;
  /** The file description calls the file a test. */
  isTest = false;
  /** The year being processed, or 0 when no file description gives it. */
  year = 0;
  private source?: string;
  /** The first transmittal with a valid year. An agency processes one year at a time. */
  private first?: { readonly year: number; readonly record: number };
  private readonly findings: Findings;

  constructor(
    private readonly cells: Cells,
    private readonly report: RowReporter,
    private readonly run: Run,
    private readonly references: References,
  ) {
    this.findings = run.findings;
  }

  description(): void {
    const { cells } = this;
    const { source, year, fileStatus } = descriptionColumns;
    this.hasDescription = true;
    if (cells.misshape) {
      this.report.row(rules.columns, cells.misshape);
      return;
    }
    const failed = runTextEdits(DESCRIPTION_EDITS, cells, this.report);
    this.isTest = cells.text(fileStatus) === 'T';
    if (!(failed & year.bit)) this.year = cells.number(year, 4);
    if (cells.text(source) === ANY_AGENCY) {
      this.findings.notChecked(edits.S020, `a source other than ${ANY_AGENCY}, to know the agency that sends the data`);
    } else if (!(failed & source.bit)) this.source = cells.text(source);
  }

  /** S020 and S025 as far as the row's own values go. `absent` are the columns that a sheet lacks. */
  checkIdentity(absent = 0): boolean {
    const { cells, report } = this;
    const { agencyCode, respondentId } = loanColumns;
    const hasAgency = isAgency(cells.text(agencyCode));
    const hasId = isRespondentId(cells.text(respondentId));
    if (!hasAgency && !(absent & agencyCode.bit)) report.cell(edits.S020, agencyCode, `it must be ${AGENCY_CODES}`);
    if (!hasId && !(absent & respondentId.bit))
      report.cell(edits.S025, respondentId, `it must be ${RESPONDENT_ID_FORM}`);
    return hasAgency && hasId;
  }

  /** S020 and S025 in full, once for each respondent. */
  identify(respondent: Respondent, absent = 0): void {
    const { cells, report, references, source } = this;
    const agency = cells.text(column.agencyCode);
    if (!this.checkIdentity(absent)) return;
    if (source && agency !== source) {
      report.cell(edits.S020, column.agencyCode, `the file description says that agency ${source} sends the data`);
      return;
    }
    // It stays unidentified, so that nothing is read of what it has on file.
    const sender: HmdaSender | undefined = this.run.sender;
    if (sender?.respondents?.every((allowed) => respondentKey(allowed, agency) !== respondent.key)) {
      report.cell(rules.notSenders, column.respondentId, 'this sender may not file for it');
      return;
    }
    respondent.isIdentified = true;
    respondent.lender = references.lender(respondent.key, this.findings);
    if (references.panel && !respondent.lender) {
      report.cell(edits.S025, column.respondentId, `the panel has no such respondent under agency ${agency}`);
    }
  }

  async transmittal(respondent: Respondent): Promise<void> {
    const { cells, report } = this;
    if (cells.misshape) {
      report.row(rules.columns, cells.misshape);
      // A year in its place shows that the columns before it have not slipped.
      if (cells.number(column.activityYear, 4) < 0) return;
    }
    const timestamp = cells.number(column.timestamp, transaction.TIMESTAMP_DIGITS);
    const code = cells.digit(column.transactionCode);
    if (cells.digit(column.recordId) !== RECORD_IDS.transmittal) {
      report.cell(edits.S010, column.recordId, 'on a transmittal it must be 1');
    }
    this.identify(respondent);
    transaction.checkTimestamp(timestamp, report);
    transaction.checkTransactionCode(code, report);
    if (timestamp < 0) respondent.faultyTimestamp = cells.copyOf(column.timestamp);
    if (!transaction.isTransactionCode(code)) respondent.faultyCode = cells.copyOf(column.transactionCode);
    respondent.year = this.activityYear();
    if (!cells.misshape) this.checkColumns(respondent);
    respondent.prior = this.references.priorYears?.before(respondent.key, respondent.year);
    if (respondent.isIdentified && respondent.year > 0) await this.checkAgainstFile(respondent, code, timestamp);
  }

  /** The prior year's totals on file count before any table's. */
  async readPriorYear(respondent: Respondent): Promise<void> {
    const { journal } = this.run;
    if (!journal || !respondent.isIdentified || respondent.year === 0) return;
    const { totals } = await OnFile.read(journal, respondent.key, respondent.year - 1);
    if (totals.applications > 0) respondent.prior = totals;
  }

  /** V130, once all the rows are counted. */
  checkCount({ stated, loans, strays }: Respondent): void {
    if (!stated || (stated.count >= loans && stated.count <= loans + strays)) return;
    const { fault } = stated;
    const message = `${fault.message.slice(0, -1)} ${counted(loans, 'loan row')} for this respondent.`;
    this.findings.add(edits.V130, { ...fault, message });
  }

  /** S100. When it fails, loans are held to the file description's year, if there is one. */
  private activityYear(): number {
    const year = this.cells.number(column.activityYear, 4);
    if (this.year > 0 ? year === this.year : this.references.years.includes(year)) {
      this.first ??= { year, record: this.cells.record };
      if (year === this.first.year) return year;
      const other = `a file is for one year, and the transmittal in record ${this.first.record} is for ${this.first.year}`;
      this.report.cell(edits.S100, column.activityYear, other);
      return year;
    }
    const why = this.year > 0 ? `the file description's year is ${this.year}` : 'these edits are for 2000 and 2001';
    this.report.cell(edits.S100, column.activityYear, why);
    return this.year;
  }

  private checkColumns(respondent: Respondent): void {
    const { cells, report } = this;
    runTextEdits(TRANSMITTAL_EDITS, cells, report);
    const count = cells.number(column.loanCount, 1, 15);
    respondent.stated = { count, fault: report.fault(edits.V130, column.loanCount, 'the file has') };
  }

  private async checkAgainstFile(respondent: Respondent, code: number, timestamp: number): Promise<void> {
    const { journal } = this.run;
    if (!journal) return;
    const { key, year } = respondent;
    const onFile = await OnFile.read(journal, key, year);
    respondent.onFile = onFile;
    respondent.totals = onFile.totals;
    // Loans can outlast their transmittal. Then it may be sent anew, and there is still data to revise or delete.
    const isOnFile = code === INITIAL ? onFile.transmittalTimestamp !== NOT_ON_FILE : !onFile.isEmpty;
    transaction.checkAgainstFile(code, isOnFile, `this respondent's transmittal for ${year}`, this.report);
    if (!transaction.checkOrder(timestamp, onFile.transmittalTimestamp, this.report)) {
      respondent.faultyTimestamp = this.cells.copyOf(column.timestamp);
    }
    onFile.record({ ...emptyChange(), code, timestamp });
  }
}
