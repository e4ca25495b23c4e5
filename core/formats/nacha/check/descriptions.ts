import type { Row } from '../../../layout/row.js';
import type { IsoDate } from '../../../values/dates.js';
import type { EntryClass } from '../records/classes.js';
import { batchHeader } from '../records/envelope.js';
import { rules } from '../rules.js';

const { entryDescription, companyName, serviceClass } = batchHeader.fields;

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

function faultOf(description: string, { id, description: due }: EntryClass): string | undefined {
  if (due && description !== due) return `must be ${due} in a batch of class ${id}`;
  const capitals = description.toUpperCase();
  if (description !== capitals && RESERVED.has(capitals)) return `is a reserved word, which counts only as ${capitals}`;
  const suits = id === 'CCD' || id === 'COR' || id === 'ACK' || id === '';
  return description === HEALTH_CARE && !suits ? 'is for CCD entries' : undefined;
}

export function checkDescription(row: Row, entryClass: EntryClass, day: IsoDate): void {
  const description = row.text(entryDescription);
  const subject = (): string => `Entry description "${row.show(entryDescription)}"`;
  const fault = description === REVERSAL ? undefined : faultOf(description, entryClass);
  if (fault) row.report(rules.description, entryDescription, `${subject()} ${fault}.`);
  if (entryClass.id === 'XCK' && !row.failed(companyName) && !row.is(companyName, 'CHECK DESTROYED')) {
    row.report(rules.description, companyName, 'The company name of an XCK batch must be CHECK DESTROYED.');
  }
  const mayPayWages = entryClass.id === 'PPD' && day >= PAYROLL_FROM && !row.is(serviceClass, '225');
  if (mayPayWages && !description.startsWith('PAYROLL') && soundsLikePay(description)) {
    row.report(rules.payroll, entryDescription, `${subject()} reads as pay, but does not start with PAYROLL.`);
  }
}
