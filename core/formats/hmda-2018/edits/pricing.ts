import { always, byFormatting, type Clause, type Edit, edit, guideOnly, valid, when } from '../language/edit.js';
import { type Field, fields, type Test } from '../language/test.js';
import { byYear } from '../period.js';
import { applicant, coApplicant, hasNoCoApplicant, isNotNatural } from '../records/groups.js';
import { BLANK, EXEMPT, NA } from '../records/kinds.js';
import { loan } from '../records/loan.js';
import type { Facts } from './facts.js';

const f = loan.fields;
const { actionTaken, rateSpread, totalLoanCosts, totalPointsAndFees, originationCharges, discountPoints } = f;
const { lenderCredits, interestRate, prepaymentPenaltyTerm, debtToIncome, combinedLoanToValue, loanTerm } = f;

/** "If …, then the field must be NA or Exempt." */
function unreported(field: Field, ...conditions: (Test | Test[])[]): Clause {
  return when(...conditions).expect(field.is(NA, EXEMPT));
}

/** Table 6, V656 to V659, V672 to V683, V688 and V712: the sale, the price and the ratios. */
export function pricingEdits({ year }: Facts): Edit[] {
  const isReverse = f.reverseMortgage.is(1);
  const isOpenEnd = f.openEnd.is(1);
  const isBusiness = f.businessPurpose.is(1);
  const isNeitherMadeNorBought = actionTaken.is(2, 3, 4, 5, 7, 8);
  const costs = fields(totalLoanCosts, totalPointsAndFees);
  // biome-ignore format: one edit to a line
  return [
    valid('V656-1', always(f.purchaserType.is(0, 1, 2, 3, 4, 5, 6, 71, 72, 8, 9))),
    edit('V656-2', when(isNeitherMadeNorBought).expect(f.purchaserType.is(0))),
    byFormatting('V657-1', 'Rate Spread must be a number, NA or Exempt.'),
    edit('V657-2', unreported(rateSpread, actionTaken.is(3, 4, 5, 6, 7))),
    edit('V657-3', unreported(rateSpread, isReverse)),
    valid('V658-1', always(f.hoepaStatus.is(1, 2, 3))),
    edit('V658-2', when(isNeitherMadeNorBought).expect(f.hoepaStatus.is(3))),
    valid('V659', always(f.lienStatus.is(1, 2))),

    valid('V672-1', always(totalLoanCosts.isAtLeast(0).or(NA, EXEMPT))),
    edit('V672-2', when(totalPointsAndFees.isAtLeast(0)).expect(totalLoanCosts.is(NA))),
    edit('V672-3', unreported(totalLoanCosts, isReverse)),
    edit('V672-4', unreported(totalLoanCosts, isOpenEnd)),
    edit('V672-5', unreported(totalLoanCosts, isBusiness)),
    edit('V672-6', unreported(totalLoanCosts, isNeitherMadeNorBought)),
    valid('V673-1', always(totalPointsAndFees.isAtLeast(0).or(NA, EXEMPT))),
    edit('V673-2', unreported(totalPointsAndFees, actionTaken.is(2, 3, 4, 5, 6, 7, 8))),
    edit('V673-3', unreported(totalPointsAndFees, isReverse)),
    edit('V673-4', unreported(totalPointsAndFees, isBusiness)),
    edit('V673-5', when(totalLoanCosts.isAtLeast(0)).expect(totalPointsAndFees.is(NA))),
    edit('V712', when(costs.anyIs(EXEMPT)).expect(costs.eachIs(EXEMPT))),
    valid('V674-1', always(originationCharges.isAtLeast(0).or(NA, EXEMPT))),
    edit('V674-2', unreported(originationCharges, isReverse)),
    edit('V674-3', unreported(originationCharges, isOpenEnd)),
    edit('V674-4', unreported(originationCharges, isBusiness)),
    edit('V674-5', unreported(originationCharges, isNeitherMadeNorBought)),
    valid('V675-1', always(discountPoints.isAbove(0).or(BLANK, NA, EXEMPT)), { fix: 'Enter the amount in dollars. If no points were paid, leave the field blank.' }),
    edit('V675-2', unreported(discountPoints, isReverse)),
    edit('V675-3', unreported(discountPoints, isOpenEnd)),
    edit('V675-4', unreported(discountPoints, isBusiness)),
    edit('V675-5', unreported(discountPoints, isNeitherMadeNorBought)),
    valid('V676-1', always(lenderCredits.isAbove(0).or(BLANK, NA, EXEMPT)), { fix: 'Enter the amount in dollars, without a minus. If there were no credits, leave the field blank.' }),
    edit('V676-2', unreported(lenderCredits, isReverse)),
    edit('V676-3', unreported(lenderCredits, isOpenEnd)),
    edit('V676-4', unreported(lenderCredits, isBusiness)),
    edit('V676-5', unreported(lenderCredits, isNeitherMadeNorBought)),

    valid('V677-1', always(byYear(year, { 2018: interestRate.isAbove(0), 2019: interestRate.isAtLeast(0) }).or(NA, EXEMPT))),
    edit('V677-2', unreported(interestRate, actionTaken.is(3, 4, 5, 7))),
    valid('V678-1', always(prepaymentPenaltyTerm.isAtLeast(0).or(NA, EXEMPT))),
    guideOnly('V678-1', always(prepaymentPenaltyTerm.isNot(0)), { fix: 'Write NA for a loan that has no prepayment penalty.' }),
    edit('V678-2', unreported(prepaymentPenaltyTerm, actionTaken.is(6))),
    edit('V678-3', unreported(prepaymentPenaltyTerm, isReverse)),
    edit('V678-4', unreported(prepaymentPenaltyTerm, isBusiness)),
    edit('V678-5', when(prepaymentPenaltyTerm.isNumber(), loanTerm.isNumber()).expect(prepaymentPenaltyTerm.isAtMost(loanTerm))),
    byFormatting('V679-1', 'Debt-to-Income Ratio must be a number, NA or Exempt.'),
    edit('V679-2', unreported(debtToIncome, actionTaken.is(4, 5, 6))),
    edit('V679-3', unreported(debtToIncome, f.affordableUnits.isNumber())),
    edit('V680-1', unreported(debtToIncome, isNotNatural(applicant), hasNoCoApplicant())),
    edit('V680-2', unreported(debtToIncome, isNotNatural(applicant), isNotNatural(coApplicant))),
    valid('V681-1', always(combinedLoanToValue.isAbove(0).or(NA, EXEMPT))),
    edit('V681-2', unreported(combinedLoanToValue, actionTaken.is(4, 5, 6))),
    valid('V682-1', always(loanTerm.isAbove(0).or(NA, EXEMPT))),
    edit('V682-2', unreported(loanTerm, isReverse)),
    valid('V683', always(f.introductoryRatePeriod.isAbove(0).or(NA, EXEMPT))),
    valid('V688-1', always(f.propertyValue.isAbove(0).or(NA, EXEMPT))),
    edit('V688-2', unreported(f.propertyValue, actionTaken.is(4, 5))),
  ];
}
