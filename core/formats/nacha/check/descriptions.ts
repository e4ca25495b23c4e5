import type { Fault } from '../../../findings/rule.js';
import type { Row } from '../../../layout/row.js';
import type { IsoDate } from '../../../values/dates.js';
import type { EntryClass } from '../records/classes.js';
import { batchHeader } from '../records/envelope.js';
import { rules } from '../rules.js';

const { entryDescription, companyName } = batchHeader.fields;

export const PAYROLL_FROM = '2026-03-20';
export const REVERSAL = 'REVERSAL';
export const MICRO_ENTRIES = 'ACCTVERIFY';
export const HEALTH_CARE = 'HCCLAIMPMT';

const RESERVED = new Set([
  ...[REVERSAL, MICRO_ENTRIES, HEALTH_CARE, 'RECLAIM', 'RETURN FEE', 'NONSETTLED', 'RETRY PYMT'],
  ...['AUTOENROLL', 'REDEPCHECK', 'NO CHECK', 'PURCHASE'],
]);

/** A file does not say what a payment is for, so its description is the only sign. */
export function soundsLikePay(description: string): boolean {
  return /SALAR|\bWAGE|PAY ?ROLL|PAYCHECK/i.test(description);
}

/** Looser than the operator's edit, since paying what was meant as a reversal is the worse mistake. */
export function soundsLikeReversal(description: string): boolean {
  return /^ *REVERSAL/i.test(description);
}

function faultOf(description: string, { id, description: due }: EntryClass): string | undefined {
  if (due && description !== due) return `must be ${due} in a batch of class ${id}`;
  const capitals = description.toUpperCase();
  if (description !== capitals && RESERVED.has(capitals))
    return `is a reserved description, and must be in capitals: ${capitals}`;
  const suits = id === 'CCD' || id === 'COR' || id === 'ACK' || id === '';
  return description === HEALTH_CARE && !suits ? 'is for CCD entries' : undefined;
}

export function checkDescription(row: Row, entryClass: EntryClass): void {
  const description = row.text(entryDescription);
  const subject = (): string => `Entry description "${row.show(entryDescription)}"`;
  const fault = description === REVERSAL ? undefined : faultOf(description, entryClass);
  if (fault) row.report(rules.description, entryDescription, `${subject()} ${fault}.`);
  if (entryClass.id === 'XCK' && !row.failed(companyName) && !row.is(companyName, 'CHECK DESTROYED')) {
    row.report(rules.description, companyName, 'The company name of an XCK batch must be CHECK DESTROYED.');
  }
}

/** It stands only if the batch turns out to hold credits: a return must keep its original's description. */
export function payrollFault(row: Row, { id }: EntryClass, day: IsoDate): Fault | undefined {
  const description = row.text(entryDescription);
  if (id !== 'PPD' || day < PAYROLL_FROM || description.startsWith('PAYROLL') || !soundsLikePay(description))
    return undefined;
  const message = `Entry description "${row.show(entryDescription)}" suggests wages, but does not start with PAYROLL.`;
  return { ...row.place(entryDescription), message };
}
