import { effectOf, type Findings, type Policy } from '../../../findings/findings.js';
import { masked, maskedLoneTins } from '../../../findings/mask.js';
import type { Fault, Rule } from '../../../findings/rule.js';
import type { Column } from '../../../format/delimited/columns.js';
import type { DelimitedFile } from '../read/delimited-file.js';
import { loanColumns, transmittalColumns } from '../records/columns.js';
import { sentence, shown } from '../records/identity.js';

/** Makes the findings of the delimited row at hand. */
export class RowReporter {
  /** A loan's findings name it by its number. On any other row, an edit that would fail a loan fails the file. */
  isLoan = false;
  /** The last row that failed a syntactical edit. Only such a loan is kept off file. */
  lastSyntactical = 0;

  constructor(
    private readonly file: DelimitedFile,
    private readonly findings: Findings,
    private readonly policy: Policy,
  ) {}

  /** `why` completes "Loan type is 7; …". */
  cell(rule: Rule, column: Column, why: string): void {
    if (!this.onlyCounts(rule)) this.findings.add(rule, this.fault(rule, column, why));
  }

  row(rule: Rule, message: string): void {
    if (!this.onlyCounts(rule)) this.findings.add(rule, { ...this.about(rule), message });
  }

  /** For a finding that can only be made after the row has gone. */
  fault(rule: Rule, column: Column, why: string): Fault {
    const text = this.file.cells.text(column);
    const found = shown(column === transmittalColumns.taxId ? masked(text) : maskedLoneTins(text));
    const place = { field: column.name, cell: this.file.cellOf(column, this.isLoan), found };
    return { ...this.about(rule), ...place, message: sentence(column.label, found, why) };
  }

  /** Counts a loan's finding whose words would be dropped, as those of a million resent loans are. */
  private onlyCounts(rule: Rule): boolean {
    const isSyntactical = rule.category === 'syntactical' && effectOf(rule, this.policy) !== 'warning';
    if (isSyntactical) this.lastSyntactical = this.file.cells.record;
    if (!this.isLoan || this.findings.wantsDetail(rule)) return false;
    this.findings.count(rule, this.file.cells.record);
    return true;
  }

  private about(rule: Rule): Omit<Fault, 'message'> {
    const { cells } = this.file;
    if (this.isLoan) return { record: cells.record, item: shown(cells.text(loanColumns.loanNumber)) || undefined };
    return { record: cells.record, effect: rule.effect === 'invalid' ? 'reject' : undefined };
  }
}
