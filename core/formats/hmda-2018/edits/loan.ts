import { always, bothWays, byFormatting, type Edit, edit, valid, when } from '../language/edit.js';
import type { Test } from '../language/test.js';
import { byYear } from '../period.js';
import type { Row } from '../read/row.js';
import { checkDigitsOf, SHORTEST_ULI } from '../read/uli.js';
import { EXEMPT_CODE, NA } from '../records/kinds.js';
import { loan } from '../records/loan.js';
import type { Facts } from './facts.js';
import { spreadsheetFix } from './shapes.js';
import { leiEdits } from './transmittal.js';

const f = loan.fields;
const { uli, actionTaken, preapproval, loanPurpose, constructionMethod, applicationDate, actionDate } = f;

/** A shorter identifier is a NULI. */
export function isUli(): Test {
  return uli.passes(`a ULI (${SHORTEST_ULI} characters or more)`, (row) => row.width(uli) >= SHORTEST_ULI);
}

function isTheSheetsLei(lei: string | undefined): Test {
  const bytes = Buffer.from(lei ?? '');
  const holds = (row: Row): boolean => !lei || row.holds(f.lei, bytes) || row.text(f.lei).toUpperCase() === lei;
  return f.lei.passes("the same as the transmittal sheet's", holds);
}

function checkDigitsFix(row: Row): string {
  const text = row.text(uli);
  const digits = checkDigitsOf(text.slice(0, -2));
  return `Compare the ULI with your records. If all before its last two characters is right, the check digits are ${digits}: ${text.slice(0, -2)}${digits}.`;
}

/** Table 4, and Table 6 from V608 to V619: the identifiers, the kind of loan and the action taken. */
export function loanEdits({ year, period, lei, loanId }: Facts): Edit[] {
  const isPlaceholder = uli.passes(
    'NA, Exempt or 1111',
    (row) =>
      row.spells(uli, 'na') || row.spells(uli, 'exempt') || (row.of(uli) === EXEMPT_CODE && row.width(uli) === 4),
  );
  const isWellFormed = (state: string): Test => uli.passes(state, () => loanId.isWellFormed);
  const hasCheckDigits = uli.passes('completed by the right check digits', () => loanId.hasRightCheckDigits);
  const [newYear, yearsEnd] = [period.year * 10_000, period.year * 10_000 + 1231];
  const isInTheYear = actionDate.passes(
    'in the year that is being filed for',
    (row) => row.of(actionDate) > newYear && row.of(actionDate) <= yearsEnd,
  );
  // biome-ignore format: one edit to a line
  return [
    valid('S300', always(f.recordId.is(2)), { summary: 'The first line must begin with 1, and every other line with 2.' }),
    ...leiEdits(f.lei),
    valid('S301', always(isTheSheetsLei(lei)), { fixFor: () => `Write ${lei}, or correct the transmittal sheet. A file holds the loans of one institution.` }),
    valid('V608-1', when(isUli()).expect(isWellFormed('at most 45 letters and digits'))),
    valid('V608-2', when(isUli().negated).expect(isWellFormed('1 to 22 letters and digits'), byYear(year, { 2018: [], 2022: [isPlaceholder.negated] })),
      { fixFor: spreadsheetFix(uli) }),
    valid('V609', when(isUli()).expect(hasCheckDigits), { from: 2019, fixFor: checkDigitsFix,
      fix: 'Compare the ULI with your records. The finding gives the check digits that fit the rest of it.' }),
    byFormatting('V610-1', 'Application Date must be a real date as YYYYMMDD, or NA.'),
    edit('V610-2', bothWays(actionTaken.is(6), applicationDate.is(NA))),
    valid('V611', always(f.loanType.is(1, 2, 3, 4))),
    valid('V612-1', always(loanPurpose.is(1, 2, 31, 32, 4, 5))),
    edit('V612-2', when(preapproval.is(1)).expect(loanPurpose.is(1))),
    valid('V613-1', always(preapproval.is(1, 2))),
    edit('V613-2', when(actionTaken.is(7, 8)).expect(preapproval.is(1))),
    edit('V613-3', when(actionTaken.is(3, 4, 5, 6)).expect(preapproval.is(2))),
    edit('V613-4', when(preapproval.is(1)).expect(actionTaken.is(1, 2, 7, 8))),
    edit('V614-1', when(loanPurpose.is(2, 4, 31, 32, 5)).expect(preapproval.is(2))),
    edit('V614-2', when(f.affordableUnits.isNumber()).expect(preapproval.is(2))),
    edit('V614-3', when(f.reverseMortgage.is(1)).expect(preapproval.is(2))),
    edit('V614-4', when(f.openEnd.is(1)).expect(preapproval.is(2))),
    valid('V615-1', always(constructionMethod.is(1, 2))),
    edit('V615-2', when(f.manufacturedHomeInterest.is(1, 2, 3, 4)).expect(constructionMethod.is(2))),
    edit('V615-3', when(f.manufacturedHomeType.is(1, 2)).expect(constructionMethod.is(2))),
    valid('V616', always(f.occupancyType.is(1, 2, 3))),
    valid('V617', always(f.loanAmount.isAtLeast(0))),
    valid('V618', always(actionTaken.is(1, 2, 3, 4, 5, 6, 7, 8))),
    byFormatting('V619-1', 'Action Taken Date must be a real date as YYYYMMDD.'),
    valid('V619-2', always(isInTheYear), { fixFor: () => `Correct the date if the action was taken in ${period.year}. Otherwise report the loan in its own year.` }),
    edit('V619-3', when(actionTaken.is(1, 2, 3, 4, 5, 7, 8), applicationDate.isNot(NA)).expect(actionDate.isAtLeast(applicationDate, 'on or after'))),
  ];
}
