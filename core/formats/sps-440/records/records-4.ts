import { blank, madeOf, numeric, numericOrBlank, oneOf } from '../../../layout/checks.js';
import type { Check, Field, FieldSpec } from '../../../layout/field.js';
import { type RecordLayout, revise } from '../../../layout/record.js';
import { billingText, rules4 as rules } from '../rules.js';
import { atLeast, constant, keyboard, manualCheck, numbered, only, where, zeros } from './field-checks.js';
import { FINANCIAL_CENTERS } from './payment-types.js';
import { checkPayment, sameDayControl, sameDayPayment, TEN_MILLION_DOLLARS } from './payments.js';
import { alcControl, billingAddress, header, scheduleControl, summaryHeader } from './records.js';
import { summaryRemarks } from './summary.js';

/** Version 4, as its differences from 4.1.1. No field moves; these have other edits. */

function edited<Name extends string>(
  base: RecordLayout<Name>,
  edits: Partial<Record<Name, readonly Check<never>[]>>,
): [RecordLayout, RecordLayout] {
  const changes = Object.entries(edits).map(([name, checks]) => [name, { ...base.fields[name as Name], checks }]);
  return [base, revise<string, Record<string, FieldSpec<never>>>(base, Object.fromEntries(changes))];
}

const controlEdits = ({ from, to }: Field) => ({
  constantNines: [constant('9'.repeat(to - from))],
  paymentCount: [numeric(rules.controlTotals)],
  totalAmount: [numeric(rules.controlTotals)],
  recordCode: [constant('C')],
});

/** Record 03 does not refer to the keyboard table, so special characters are invalid in it. */
const noPunctuation = madeOf(billingText, /[A-Z0-9 ]/, 'capital letters, digits and blanks');

/** For each record of 4.1.1 that differs, that of version 4. */
export const revisedIn4: ReadonlyMap<RecordLayout, RecordLayout> = new Map([
  edited(header, {
    financialCenter: [only(summaryHeader, oneOf(rules.financialCenter, ...[...FINANCIAL_CENTERS, 'BFC'].sort()))],
    subType: [
      ...header.fields.subType.checks,
      only(where('a summary or a same-day schedule', 'paymentType', /[DMY]/), blank(rules.subType)),
    ],
  }),
  edited(alcControl, { recordNumber: [numbered('000001')], recordCode: [constant('&')] }),
  edited(billingAddress, {
    recordNumber: [numbered('000002')],
    zeroConstant: [zeros(rules.constant)],
    recordCode: [constant('A')],
    agencyName: [keyboard, noPunctuation],
    addressLine1: [keyboard, noPunctuation],
    addressLine2: [keyboard, noPunctuation],
    addressLine3: [keyboard, noPunctuation],
    telephone: [numericOrBlank(billingText)],
  }),
  edited(checkPayment, {
    amount: [
      ...checkPayment.fields.amount.checks.filter(({ rule }) => rule.id !== rules.manualMinimum.id),
      only(manualCheck, atLeast(rules.manualMinimum, TEN_MILLION_DOLLARS)),
    ],
  }),
  edited(sameDayPayment, { paymentRemarks2: sameDayPayment.fields.paymentRemarks1.checks }),
  edited(scheduleControl, controlEdits(scheduleControl.fields.constantNines)),
  edited(sameDayControl, controlEdits(sameDayControl.fields.constantNines)),
  edited(summaryRemarks, { noCheckTotal: [zeros(rules.constant)] }),
]);
