import { maskedLoneTins } from '../../../findings/mask.js';
import type { Fault } from '../../../findings/rule.js';
import type { Cells } from '../../../format/delimited/cells.js';
import type { Counted } from '../edits/macro.js';
import type { OnFile } from '../on-file/on-file.js';
import { loanColumns as column } from '../records/columns.js';
import { respondentKey, shown } from '../records/identity.js';
import type { Lender } from '../reference/panel.js';
import { Totals, type YearTotals } from './totals.js';

/** Empty for a sheet that names no respondent. */
export function keyOf(cells: Cells): string {
  const [id, agency] = [cells.text(column.respondentId), cells.text(column.agencyCode)];
  return id === '' && agency === '' ? '' : respondentKey(id, agency);
}

/** One respondent of a delimited file, from its first row on. */
export class Respondent implements Counted {
  readonly key: string;
  readonly name: string;
  readonly record: number;
  /** Stands in for the column that a sheet's loans may lack. */
  readonly agencyCode: number;
  /** The activity year, or 0 when it is not known. */
  year = 0;
  hasTransmittal = false;
  /** Its identifier and agency code are well-formed, and its agency is the sending one. */
  isIdentified = false;
  /** It has no transmittal, and its first loan failed S020 or S025. */
  isFaulty = false;
  lender?: Lender;
  prior?: YearTotals;
  /** In the gateway these are the totals of all that is on file. */
  totals = new Totals();
  onFile?: OnFile;
  /** Its loan rows in this file. */
  loans = 0;
  /** Faulty rows under its transmittal that may have been meant as its loans. */
  strays = 0;
  /** Loans that failed a syntactical edit. They count in its totals, though they are not on file. */
  pending = 0;
  /** The transmittal's number of loans, and the finding to make if it proves wrong. */
  stated?: { readonly count: number; readonly fault: Fault };
  /** The transmittal's timestamp, if it has had a finding: loans that repeat it get none. */
  faultyTimestamp?: Uint8Array;
  /** The transmittal's transaction code, likewise. */
  faultyCode?: Uint8Array;
  private readonly id: Uint8Array;
  private readonly agency: Uint8Array;

  constructor(
    cells: Cells,
    /** Tells its loan numbers from those of the file's other respondents. */
    readonly index: number,
  ) {
    this.key = keyOf(cells);
    this.name = shown(maskedLoneTins(this.key));
    this.record = cells.record;
    this.agencyCode = cells.digit(column.agencyCode);
    this.id = cells.copyOf(column.respondentId);
    this.agency = cells.copyOf(column.agencyCode);
  }

  /** The row names it in the very same bytes. */
  isNamedBy(cells: Cells): boolean {
    return cells.holds(column.respondentId, this.id) && cells.holds(column.agencyCode, this.agency);
  }
}
