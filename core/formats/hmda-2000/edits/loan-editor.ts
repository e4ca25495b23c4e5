import type { Findings } from '../../../findings/findings.js';
import { ColumnSet } from '../../../format/delimited/columns.js';
import { Editor } from '../../../format/delimited/edits.js';
import { COLUMNS_OF } from '../records/columns.js';
import type { Loan } from '../records/loan.js';
import type { Geography } from '../reference/geography.js';
import type { LoanEdit } from './loan-edit.js';
import { locationEdits, locationQualityEdits } from './location.js';
import { qualityEdits } from './quality.js';
import { columnEdits, crossEdits } from './validity.js';

/** An edit comes after those that vouch for the columns it reads. */
const LOAN_EDITS = [...columnEdits, ...locationEdits, ...crossEdits, ...qualityEdits, ...locationQualityEdits];

/** Runs the edits that a loan must pass by itself, the same for every form of file. */
export class LoanEditor {
  private readonly editor: Editor<Loan, Geography>;
  private readonly failed = new ColumnSet(COLUMNS_OF.loan.length);

  constructor(geography: Geography) {
    this.editor = new Editor(LOAN_EDITS, geography);
  }

  /** Marks the columns that fail in `loan.failed`. The list is valid until the next loan. */
  run(loan: Loan): readonly LoanEdit[] {
    const { words } = this.failed;
    words[0] = loan.failed;
    const failures = this.editor.run(loan, this.failed);
    loan.failed = words[0];
    return failures;
  }
}

/** Lists the edits that need one of the columns which a form of file lacks. */
export function skipEditsOn(absent: number, findings: Findings, needs: string): void {
  const lacking = new ColumnSet(
    COLUMNS_OF.loan.length,
    COLUMNS_OF.loan.filter(({ bit }) => bit & absent),
  );
  for (const edit of LOAN_EDITS) {
    if (edit.rule.code && lacking.meets(edit.needs)) findings.notChecked(edit.rule, needs);
  }
}
