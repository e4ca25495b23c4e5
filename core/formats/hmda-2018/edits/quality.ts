import { always, type Clause, type Edit, edit, when } from '../language/edit.js';
import { type Field, Test } from '../language/test.js';
import { byYear } from '../period.js';
import type { Row } from '../read/row.js';
import { applicant as a, coApplicant as co } from '../records/groups.js';
import { EXEMPT, EXEMPT_CODE, NA } from '../records/kinds.js';
import { loan } from '../records/loan.js';
import type { Facts } from './facts.js';
import { isUli } from './loan.js';
import { coversLoanToValue } from './loan-to-value.js';

const f = loan.fields;
const { actionTaken, applicationDate, actionDate, loanType, loanPurpose, loanAmount, totalUnits, income } = f;
const { purchaserType, lienStatus, rateSpread, hoepaStatus, interestRate, debtToIncome, discountPoints } = f;
const { totalLoanCosts, totalPointsAndFees, originationCharges, combinedLoanToValue: cltv, businessPurpose } = f;

const TWO_YEARS = 2_0000;

function isAboveZeroAndBelow(field: Field, limit: number): Test {
  const [above, below] = [field.isAbove(0), field.isBelow(limit)];
  return new Test(
    [field],
    `${above.state} but ${below.state}`,
    (bind) => `(${above.code(bind)} && ${below.code(bind)})`,
  );
}

function isWithinTwoYears(row: Row): boolean {
  return row.of(applicationDate) >= row.of(actionDate) - TWO_YEARS;
}

/** 15% of the amount is rounded half up to cents. */
function arePointsModest(row: Row): boolean {
  return row.of(discountPoints) <= Math.floor((Math.round(row.of(loanAmount) * 100) * 15 + 50) / 100) / 100;
}

/** The LEI counts in capitals, and the ULI as it is written. */
function startsWithLei(row: Row): boolean {
  const { bytes } = row;
  const [lei, uli] = [row.startOf(f.lei), row.startOf(f.uli)];
  for (let at = 0; at < 20; at++) {
    const byte = bytes[lei + at] as number;
    if (bytes[uli + at] !== (byte >= 97 && byte <= 122 ? byte - 32 : byte)) return false;
  }
  return true;
}

/** Table 7, but for the edits that stand with their subject: the property, the street, underwriting and so on. */
export function qualityEdits({ year }: Facts): Edit[] {
  const since = <Value>(values: Record<number, Value>): Value => byYear(year, values);
  const oldest = since({ 2018: 100, 2027: 105 });
  const isUpToFourUnits = totalUnits.isAtMost(4);
  // A negative amount has failed its validity edit, so "more than 0" is the guide's "a nonzero number".
  const exceeds = (total: Field, part: Field): Clause =>
    when(total.isAbove(0), part.isAbove(0)).expect(since({ 2018: total.isAbove(part), 2027: total.isAtLeast(part) }));
  const tinyRate = always(isAboveZeroAndBelow(interestRate, 0.5).negated);
  // biome-ignore format: one edit to a line
  return [
    edit('Q601', when(applicationDate.isNot(NA)).expect(applicationDate.passes('at most two years before Action Taken Date', isWithinTwoYears, actionDate))),
    edit('Q605-1', when(purchaserType.is(1, 3)).expect(loanType.is(1))),
    edit('Q605-2', when(purchaserType.is(2)).expect(loanType.is(2, 3, 4))),
    edit('Q606', always(income.isBelow(since({ 2018: 3000, 2020: 10_000 })).or(NA)),
      { fix: 'Income is in thousands of dollars: 85 for $85,000. If it is right, confirm the edit on the platform.' }),
    edit('Q607', when(lienStatus.is(2)).expect(loanAmount.isAtMost(250_000)), { until: 2026 }),
    edit('Q608', when(actionTaken.is(1), applicationDate.isNot(NA)).expect(actionDate.isAbove(applicationDate, 'after'))),
    edit('Q609', when(purchaserType.is(1, 2, 3, 4)).expect(rateSpread.isAtMost(10).or(NA, EXEMPT))),
    edit('Q610', when(actionTaken.is(1), lienStatus.is(1), rateSpread.isAbove(6.5)).expect(hoepaStatus.is(1))),
    edit('Q611', when(actionTaken.is(1), lienStatus.is(2), rateSpread.isAbove(8.5)).expect(hoepaStatus.is(1))),
    edit('Q612', when(purchaserType.is(1, 3)).expect(hoepaStatus.is(2, 3))),
    edit('Q613', when(businessPurpose.is(1)).expect(loanPurpose.is(1, 2, 31, 32, 5))),
    edit(since({ 2018: 'Q614', 2020: 'Q614-1' }), always(a.age.isBetween(18, oldest).or(8888))),
    edit('Q614-2', always(co.age.isBetween(18, oldest).or(8888, 9999)), { from: 2020 }),
    edit('Q615-1', exceeds(totalLoanCosts, originationCharges)),
    edit('Q615-2', exceeds(totalPointsAndFees, originationCharges)),
    edit('Q616-1', exceeds(totalLoanCosts, discountPoints)),
    edit('Q616-2', exceeds(totalPointsAndFees, discountPoints)),
    edit('Q616-3', when(discountPoints.isNumber()).expect(discountPoints.passes('at most 15% of Loan Amount', arePointsModest, loanAmount)), { from: 2025 }),
    edit('Q617', when(since({ 2018: [], 2020: [loanType.is(1)] }), cltv.isNumber(), f.propertyValue.isNumber())
      .expect(coversLoanToValue(since({ 2018: 0, 2027: 2 }), since({ 2018: true, 2020: false })))),
    edit('Q618', when(f.constructionMethod.is(2)).expect(f.manufacturedHomeType.isNot(3))),
    edit('Q619', when(f.constructionMethod.is(2)).expect(f.manufacturedHomeInterest.isNot(5))),
    edit('Q622', when(f.reverseMortgage.is(1)).expect(a.age.isAtLeast(62))),
    edit('Q623', when(isUpToFourUnits, income.isAtMost(200)).expect(loanAmount.isBelow(2_000_000))),
    edit('Q624', when(loanType.is(2), totalUnits.is(1)).expect(loanAmount.isAtMost(since({ 2018: 637_000, 2027: 1_239_125 })))),
    edit('Q625', when(loanType.is(3), isUpToFourUnits).expect(loanAmount.isAtMost(since({ 2018: 1_050_000, 2027: 1_239_125 })))),
    edit('Q626', when(purchaserType.is(1, 2, 3, 4), isUpToFourUnits).expect(loanAmount.isAtMost(since({ 2018: 1_225_000, 2027: 1_239_125 })))),
    edit('Q627', when(totalUnits.isAtLeast(5)).expect(loanAmount.isBetween(100_000, since({ 2018: 10_000_000, 2027: 50_000_000 })))),
    edit('Q628', when(loanPurpose.is(1), isUpToFourUnits).expect(loanAmount.isAbove(10_000)), { until: 2026 }),
    edit('Q628-1', when(loanPurpose.is(1), lienStatus.is(1)).expect(loanAmount.isAbove(10_000)), { from: 2027 }),
    edit('Q628-2', when(loanPurpose.is(1), lienStatus.is(2)).expect(loanAmount.isAbove(1000)), { from: 2027 }),
    edit('Q629', when(actionTaken.is(1, 2, 3, 4, 5, 7, 8), isUpToFourUnits, loanPurpose.is(1, 2, 4), since({ 2018: [], 2027: [businessPurpose.is(2)] }))
      .expect(income.isNot(NA))),
    edit('Q630', when(totalUnits.isAtLeast(5)).expect(hoepaStatus.is(3))),
    edit('Q631', when(loanType.is(2, 3, 4)).expect(isUpToFourUnits)),
    edit('Q642-1', when(a.score.is(7777)).expect(a.model.is(7, 8))),
    edit('Q642-2', when(co.score.is(7777)).expect(co.model.is(7, 8))),
    edit(since({ 2019: 'Q645-1', 2027: 'Q645' }), always(loanAmount.isAtLeast(500)), { from: 2019 }),
    edit('Q645-2', when(loanPurpose.is(1)).expect(loanAmount.isAtLeast(1000)), { from: 2019, until: 2026 }),
    edit('Q648', when(actionTaken.is(1, 2, 3, 4, 5, 7, 8), isUli()).expect(f.uli.passes('one that starts with the LEI, in capitals', startsWithLei, f.lei)), { from: 2020 }),
    edit('Q649-1', always(a.score.isBetween(300, 900).or(7777, 8888, EXEMPT_CODE)), { from: 2020 }),
    edit('Q649-2', always(co.score.isBetween(300, 900).or(7777, 8888, 9999, EXEMPT_CODE)), { from: 2020 }),
    edit(since({ 2020: 'Q650', 2021: 'Q650-1' }), tinyRate, { from: 2020, until: 2026 }),
    edit('Q650-2', always(interestRate.isAbove(20).negated), { from: 2021, until: 2026 }),
    edit('Q650', always(interestRate.isBetween(0.5, 20).or(0, NA, EXEMPT)), { from: 2027 }),
    edit('Q651', always(isAboveZeroAndBelow(cltv, 1).negated), { from: 2020, until: 2024 }),
    edit('Q651-1', always(isAboveZeroAndBelow(cltv, 1.5).negated), { from: 2025 }),
    edit('Q651-2', always(cltv.isBelow(150).or(NA, EXEMPT)), { from: 2025 }),
    edit('Q652', always(isAboveZeroAndBelow(debtToIncome, 1).negated), { from: 2020 }),
    edit('Q653-1', when(actionTaken.is(1, 2, 8)).expect(cltv.isBetween(0, 250).or(NA, EXEMPT)), { from: 2020 }),
    edit('Q653-2', when(actionTaken.is(3, 4, 5, 6, 7)).expect(cltv.isBetween(0, 1000).or(NA, EXEMPT)), { from: 2020 }),
    edit('Q654', when(income.isAbove(5), actionTaken.is(1, 2, 8)).expect(debtToIncome.isBetween(0, 80).or(NA, EXEMPT)), { from: 2020 }),
    edit('Q655', when(totalUnits.isAtLeast(5)).expect(f.affordableUnits.isNot(NA)), { from: 2021 }),
    edit('Q658', always(f.loanTerm.isAtMost(600).or(NA, EXEMPT)), { from: 2022 }),
    edit('Q661', when(isUpToFourUnits).expect(loanAmount.isBelow(50_000_000)), { from: 2027 }),
  ];
}
