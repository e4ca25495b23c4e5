import type { Findings } from '../../../findings/findings.js';
import type { Rule } from '../../../findings/rule.js';
import type { Run } from '../../../format/format.js';
import { skipEditsOn } from '../edits/loan-editor.js';
import { ON_FILE_EDITS } from '../edits/transaction.js';
import { DESCRIPTION_EDITS, TRANSMITTAL_EDITS } from '../edits/transmittal.js';
import { loanColumns as column } from '../records/columns.js';
import { PANEL_EDITS } from '../reference/references.js';
import { edits } from '../rules.js';

const OF_DESCRIPTION = DESCRIPTION_EDITS.map(([rule]) => rule);
const OF_TRANSMITTAL = [...TRANSMITTAL_EDITS.map(([rule]) => rule), edits.V130, edits.V200];
export const REASONS = column.denialReason1.bit | column.denialReason2.bit | column.denialReason3.bit;

const NEEDS_YEAR = 'a file description, to know which year the agency is processing';

export function skip(findings: Findings, rules: readonly Rule[], needs: string): void {
  for (const rule of rules) findings.notChecked(rule, needs);
}

/** A date that has failed its edit cannot be held against the activity year. */
export function skipAfter(failed: Rule, findings: Findings): void {
  if (failed === edits.V265) findings.notChecked(edits.S270, 'a well-formed action date on each loan');
  if (failed === edits.V210) findings.notChecked(edits.V380, 'a well-formed date received on each loan');
}

/** What a delimited file turned out to lack. */
interface Lacks {
  /** The columns that its header leaves out, as bits. */
  readonly absent: number;
  readonly hasDescription: boolean;
  /** Some loan had no activity year. */
  readonly lacksYear: boolean;
  /** It is a sheet of loans with no transmittal. */
  readonly isBare: boolean;
}

export function skipForDelimited({ findings, journal }: Run, lacks: Lacks): void {
  const { absent, hasDescription, lacksYear, isBare } = lacks;
  if (lacksYear) skip(findings, [edits.S270, edits.V380, edits.Q022], "the loan's activity year");
  if (!hasDescription) {
    skip(findings, OF_DESCRIPTION, 'a file description, which only an agency sends');
    skip(findings, [edits.S020], 'a file description, to know the agency that sends the data');
    skip(findings, [edits.S100], NEEDS_YEAR);
  }
  if (isBare) skip(findings, [edits.S100, ...OF_TRANSMITTAL, ...ON_FILE_EDITS], 'a transmittal');
  if (!journal) skip(findings, ON_FILE_EDITS, "the gateway's record of what is on file");
  // A transmittal names the respondent and agency for the loans below it.
  const unknown = isBare ? absent : absent & ~(column.respondentId.bit | column.agencyCode.bit);
  for (const [{ bit, name }, rules] of [
    [column.recordId, [edits.S010]],
    [column.respondentId, PANEL_EDITS],
    [column.agencyCode, [edits.S020, edits.V385, ...PANEL_EDITS]],
    [column.timestamp, [edits.S028]],
    [column.transactionCode, [edits.S030]],
  ] as const) {
    if (unknown & bit) skip(findings, rules, `the column ${name}`);
  }
  if ((absent & REASONS) === REASONS) {
    skip(findings, [edits.V260, edits.V355, edits.V360, edits.V385], 'the columns of the reasons for denial');
  }
}

/** `absent` are the columns that the public register leaves out. */
export function skipForRegister(findings: Findings, absent: number): void {
  const needs = 'a field that the public register leaves out';
  skip(findings, [...OF_DESCRIPTION, edits.S010, edits.S028, edits.S030, ...ON_FILE_EDITS, ...OF_TRANSMITTAL], needs);
  skipEditsOn(absent, findings, needs);
  skip(findings, [edits.S100], NEEDS_YEAR);
  skip(findings, [edits.S020], 'a file description, to know the agency that sends the data');
}
