import { always, byFormatting, type Edit, edit, guideOnly, valid, when } from '../language/edit.js';
import { fields } from '../language/test.js';
import { EXEMPT, EXEMPT_CODE, NA } from '../records/kinds.js';
import { loan } from '../records/loan.js';

const f = loan.fields;
const { actionTaken, constructionMethod, totalUnits, affordableUnits, submission, initiallyPayable } = f;

/** Table 6, V684 to V687, V689 to V694, V706 to V708, V714 and V715: the loan's features, the home and the channel. */
export function featureEdits(): Edit[] {
  const nonAmortizing = fields(f.balloonPayment, f.interestOnly, f.negativeAmortization, f.otherNonAmortizing);
  const channel = fields(submission, initiallyPayable);
  // biome-ignore format: one edit to a line
  return [
    valid('V684', always(f.balloonPayment.is(1, 2, EXEMPT_CODE))),
    valid('V685', always(f.interestOnly.is(1, 2, EXEMPT_CODE))),
    valid('V686', always(f.negativeAmortization.is(1, 2, EXEMPT_CODE))),
    valid('V687', always(f.otherNonAmortizing.is(1, 2, EXEMPT_CODE))),
    edit('V715', when(nonAmortizing.anyIs(EXEMPT_CODE)).expect(nonAmortizing.eachIs(EXEMPT_CODE))),

    valid('V689-1', always(f.manufacturedHomeType.is(1, 2, 3, EXEMPT_CODE))),
    edit('V689-2', when(affordableUnits.isNumber()).expect(f.manufacturedHomeType.is(3, EXEMPT_CODE))),
    edit('V689-3', when(constructionMethod.is(1)).expect(f.manufacturedHomeType.is(3, EXEMPT_CODE))),
    valid('V690-1', always(f.manufacturedHomeInterest.is(1, 2, 3, 4, 5, EXEMPT_CODE))),
    edit('V690-2', when(affordableUnits.isNumber()).expect(f.manufacturedHomeInterest.is(5, EXEMPT_CODE))),
    edit('V690-3', when(constructionMethod.is(1)).expect(f.manufacturedHomeInterest.is(5, EXEMPT_CODE))),
    valid('V691', always(totalUnits.isAbove(0))),
    byFormatting('V692-1', 'Multifamily Affordable Units must be a whole number, NA or Exempt.'),
    guideOnly('V692-1', always(affordableUnits.isAtLeast(0).or(NA, EXEMPT))),
    edit('V692-2', when(totalUnits.isBelow(5)).expect(affordableUnits.is(NA, EXEMPT))),
    edit('V692-3', when(totalUnits.isAtLeast(5)).expect(affordableUnits.isAtMost(totalUnits).or(NA, EXEMPT))),

    valid('V693-1', always(submission.is(1, 2, 3, EXEMPT_CODE))),
    edit('V693-2', when(actionTaken.is(6)).expect(submission.is(3, EXEMPT_CODE))),
    edit('V693-3', when(submission.is(3)).expect(actionTaken.is(6))),
    valid('V694-1', always(initiallyPayable.is(1, 2, 3, EXEMPT_CODE))),
    edit('V694-2', when(actionTaken.is(6)).expect(initiallyPayable.is(3, EXEMPT_CODE))),
    edit('V694-3', when(actionTaken.is(1)).expect(initiallyPayable.is(1, 2, EXEMPT_CODE)), { from: 2019 }),
    edit('V714', when(channel.anyIs(EXEMPT_CODE)).expect(channel.eachIs(EXEMPT_CODE))),

    valid('V706', always(f.reverseMortgage.is(1, 2, EXEMPT_CODE))),
    valid('V707', always(f.openEnd.is(1, 2, EXEMPT_CODE))),
    valid('V708', always(f.businessPurpose.is(1, 2, EXEMPT_CODE))),
  ];
}
