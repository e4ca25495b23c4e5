import type { Findings } from '../../../findings/findings.js';
import type { YearTotals } from '../check/totals.js';
import { edits } from '../rules.js';
import { Geography } from './geography.js';
import type { Lender, Panel } from './panel.js';

/** The years that these edits were published for. */
export const EDITED_YEARS = [2000, 2001];

/** What the profile's tables know. */
export class References {
  readonly geography = new Geography();
  panel?: Panel;
  /** A respondent's totals of the year before `year`. */
  priorYears?: { before(key: string, year: number): YearTotals | undefined };

  /** `years` may be processed without a file description that names them. */
  constructor(readonly years: readonly number[] = EDITED_YEARS) {}

  /** A respondent's entry on the panel. The edits that need what the entry leaves out are listed as not checked. */
  lender(key: string, findings: Findings): Lender | undefined {
    const lender = this.panel?.get(key);
    if (lender && lender.assets === undefined) {
      const skipped = lender.kind === 'depository' ? [edits.Q026, edits.Q027, edits.Q030] : [edits.Q026, edits.Q027];
      for (const rule of skipped) findings.notChecked(rule, "the respondent's assets in the panel table");
    }
    if (lender && !lender.msas) {
      for (const rule of [edits.Q595, edits.Q029]) findings.notChecked(rule, 'the column msas in the panel table');
    }
    return lender;
  }
}

/** The edits that cannot run without knowing the respondent. */
export const PANEL_EDITS = [edits.S025, edits.Q026, edits.Q027, edits.Q595, edits.Q029, edits.Q030];
