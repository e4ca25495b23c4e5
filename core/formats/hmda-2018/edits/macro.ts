import { type Edit, edit } from '../language/edit.js';
import { anyOf, type Test } from '../language/test.js';
import { loan } from '../records/loan.js';
import type { Facts } from './facts.js';
import { ELIGIBILITY, exemptions, NON_DEPOSITORY } from './placeholders.js';

const { actionTaken, loanPurpose, preapproval, income } = loan.fields;

const CHECK_ACTIONS =
  'Check how the actions were coded, and that no loans are missing. If all is right, confirm the edit on the platform.';

/** Some of the loans: what they are called, and the tests that pick them. */
type Loans = readonly [words: string, ...tests: Test[]];

/** An edit of the file as a whole, which sets one count of loans against another. */
export interface Macro extends Edit {
  readonly part: Loans;
  readonly whole: Loans;
  /** In a few words, for the table of figures. */
  readonly limit: string;
  readonly passes: (part: number, whole: number) => boolean;
}

function macro(code: string, summary: string, rest: Omit<Macro, 'code' | 'clauses'>): Macro {
  return { ...edit(code, [], { summary, fix: CHECK_ACTIONS }), ...rest };
}

function atMost(percent: number): Pick<Macro, 'limit' | 'passes'> {
  return { limit: `at most ${percent}%`, passes: (part, whole) => part * 100 <= whole * percent };
}

/** Table 8, and Q646 and Q647 in the years when they were macro edits. */
export function macroEdits({ agency }: Facts): Macro[] {
  const all: Loans = ['all loans'];
  const exempt: Loans = ['with an exemption code', anyOf(exemptions())];
  // biome-ignore format: one edit to a block
  return [
    macro('Q634', 'If more than 25 home purchase loans were originated, they should be at most 95% of the loans for home purchase.', {
      part: ['originated', actionTaken.is(1), loanPurpose.is(1)], whole: ['loans for home purchase', loanPurpose.is(1)],
      limit: 'at most 95%, or 25 loans', passes: (part, whole) => part <= 25 || atMost(95).passes(part, whole) }),
    macro('Q635', 'At most 15% of the loans should have Action Taken 2.', {
      part: ['approved but not accepted', actionTaken.is(2)], whole: all, ...atMost(15) }),
    macro('Q636', 'At most 30% of the loans should have Action Taken 4.', {
      part: ['withdrawn', actionTaken.is(4)], whole: all, ...atMost(30) }),
    macro('Q637', 'At most 15% of the loans should have Action Taken 5.', {
      part: ['closed as incomplete', actionTaken.is(5)], whole: all, ...atMost(15) }),
    macro('Q638', 'At least 20% of the loans with Action Taken 1 to 6 should have Action Taken 1.', {
      part: ['originated', actionTaken.is(1)], whole: ['loans with Action Taken 1 to 6', actionTaken.is(1, 2, 3, 4, 5, 6)],
      limit: 'at least 20%', passes: (part, whole) => whole > 0 && part * 100 >= whole * 20 }),
    macro('Q639', 'If more than 1000 loans have Preapproval 1, at least one should have Action Taken 7.', {
      part: ['preapproval denied', actionTaken.is(7)], whole: ['preapproval requests', preapproval.is(1)],
      limit: 'at least 1, above 1,000', passes: (part, whole) => whole <= 1000 || part > 0 }),
    macro('Q640', 'At most 20% of the loans that report an income should have one below 10, which is $10,000.', {
      part: ['income below $10,000', income.isBelow(10)], whole: ['loans with an income', income.isNumber()], ...atMost(20),
      fix: 'Income is in thousands of dollars: 85 for $85,000. If the incomes are right, confirm the edit on the platform.' }),
    macro('Q646', 'Only an institution with a partial exemption should use an exemption code.', { from: 2019, until: 2024,
      part: exempt, whole: all, limit: 'none', passes: (part) => part === 0, fix: ELIGIBILITY.Q646 }),
    macro('Q647', 'If Federal Agency is 7, then no field should hold an exemption code.', { from: 2019, until: 2024,
      part: exempt, whole: all, limit: 'none, for agency 7', passes: (part) => part === 0 || agency !== NON_DEPOSITORY, fix: ELIGIBILITY.Q647 }),
  ];
}
