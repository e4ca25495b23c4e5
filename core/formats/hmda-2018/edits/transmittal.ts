import { always, type Edit, edit, guideOnly, valid } from '../language/edit.js';
import { type Field, fields, type Test } from '../language/test.js';
import { ANNUAL, byYear, isFilingYear } from '../period.js';
import type { Row } from '../read/row.js';
import { BLANK } from '../records/kinds.js';
import { transmittal } from '../records/transmittal.js';
import type { Lenders } from '../settings.js';
import type { Facts } from './facts.js';
import { isLettersAndDigits, isState, isZipCode, spreadsheetFix } from './shapes.js';

const t = transmittal.fields;

/** The platform's pattern, which is narrower than what mail allows. */
const EMAIL = /^[\w+-]+(\.[\w-]+)*@[A-Za-z\d-]+(\.[A-Za-z\d]+)*\.[A-Za-z]{2,}$/;
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)([Ee][+-]?\d+)?$/;
const NEEDS_PERIOD = 'the period that the file is meant for: --spec-version, or hmda.period in the profile';
const NEEDS_QUARTER =
  'the quarter that the file is meant for, as in --spec-version 2026-Q4, or hmda.period in the profile';

export function leiEdits(lei: Field): Edit[] {
  const has20 = lei.passes('20 characters long', (row) => row.width(lei) === 20);
  const isAlphanumeric = lei.passes('all letters and digits', (row) => isLettersAndDigits(row, lei));
  return [
    valid('V600', always(has20), { fix: "Enter the institution's LEI, as it is registered with the CFPB." }),
    guideOnly('V600', always(isAlphanumeric)),
  ];
}

/** S303 and Q303: the sheet against what the CFPB has registered, which the profile stands in for. */
function registrationEdits(lenders: Lenders | undefined): Edit[] {
  const lenderOf = (row: Row): Lenders[string] | undefined => lenders?.[row.text(t.institutionLei).toUpperCase()];
  const registered = (field: Field, key: 'agency' | 'taxId', own: (row: Row) => number | string): Test =>
    field.passes('the one registered for that LEI', (row) => (lenderOf(row)?.[key] ?? own(row)) === own(row));
  const lei = t.institutionLei.passes('that of the institution that is filing', (row) => !lenders || !!lenderOf(row));
  const agency = registered(t.federalAgency, 'agency', (row) => row.of(t.federalAgency));
  const taxId = registered(t.taxId, 'taxId', (row) => row.text(t.taxId));
  const details = {
    fix: 'Check that this is the right file, and that it agrees with hmda.lenders in the profile.',
    needs: lenders ? undefined : "the lender's LEI, agency and tax ID: hmda.lenders in the profile",
  };
  return [
    edit('S303', always(lei, agency, taxId), { ...details, until: 2024 }),
    edit('Q303', always(lei, agency, taxId), { ...details, from: 2025, until: 2026, only: 'annual' }),
    edit('S303', always(lei), { ...details, from: 2027 }),
    edit('Q303', always(agency, taxId), { ...details, from: 2027, only: 'annual' }),
  ];
}

/** Filing Instructions Guide, Tables 4, 5 and 10, and its supplement for quarterly filers. */
export function transmittalEdits({ year, period, named, lenders }: Facts): Edit[] {
  const isTheYear = t.calendarYear.passes('the year that is being filed for, 2018 or later', (row) =>
    named.year ? row.of(t.calendarYear) === named.year : isFilingYear(row.of(t.calendarYear)),
  );
  const isTheQuarter = t.calendarQuarter.passes(
    'the quarter that is being filed for',
    (row) => row.of(t.calendarQuarter) === period.quarter,
  );
  const required = fields(t.institutionName, t.contactName, t.contactEmail, t.contactStreet, t.contactCity);
  const isNameTheLei = t.institutionName.passes(
    'the same as the Legal Entity Identifier',
    (row) => row.text(t.institutionName) === row.text(t.institutionLei),
    t.institutionLei,
  );
  // biome-ignore format: one edit to a line
  return [
    valid('S300', always(t.recordId.is(1)), { summary: 'The first line must begin with 1, and every other line with 2.' }),
    ...leiEdits(t.institutionLei),
    valid('S302', always(isTheYear), { needs: named.year ? undefined : NEEDS_PERIOD,
      fix: 'Check that this is the right file, and correct its year or the one that you named.',
      fixFor: () => `The file was checked for ${period.year}. If that is right, and this is the right file, write ${period.year}.` }),
    ...registrationEdits(lenders),
    valid('V601', always(required.noneIs(BLANK)), { fix: 'Fill in the field.' }),
    valid('V602', always(t.calendarQuarter.is(ANNUAL)), { only: 'annual',
      fix: 'Write 4 for the annual filing. Quarterly filings, from 2020 on, have 1, 2 or 3.' }),
    valid('V603', always(t.contactPhone.matches('written as 999-999-9999', /^\d{3}-\d{3}-\d{4}$/))),
    valid('V604', always(isState(t.contactState))),
    valid('V605', always(isZipCode(t.contactZip)), { fixFor: spreadsheetFix(t.contactZip, 5) }),
    valid('V606', always(t.totalEntries.isAbove(0)), { fix: 'Enter the number of loans in the file, which must have at least one.' }),
    valid('V607', always(t.taxId.matches('written as 99-9999999', /^\d\d-\d{7}$/))),
    valid('V717', always(t.contactEmail.matches('written as name@example.com', EMAIL)), { from: 2020, comesBeside: true,
      fix: 'Give one plain address. The platform refuses an apostrophe, and a hyphen after the first dot of the domain.' }),
    valid('V718', always(isTheQuarter), { from: 2020, only: 'quarterly', needs: named.quarter ? undefined : NEEDS_QUARTER,
      fix: 'Check that this is the right file, and correct its quarter or the one that you named.' }),
    valid(byYear(year, { 2021: 'V719', 2023: 'V719-1' }), always(t.institutionName.matches('a number', NUMBER).negated), { from: 2021,
      fix: "Enter the institution's name." }),
    edit('V719-2', always(isNameTheLei.negated), { from: 2023, fix: "Enter the institution's name." }),
  ];
}
