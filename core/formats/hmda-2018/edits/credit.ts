import { always, bothWays, byFormatting, type Edit, edit, valid, when } from '../language/edit.js';
import { fields, range } from '../language/test.js';
import { byYear } from '../period.js';
import { applicant as a, coApplicant as co, denial, isNotNatural } from '../records/groups.js';
import { BLANK, EXEMPT_CODE } from '../records/kinds.js';
import { loan } from '../records/loan.js';
import type { Facts } from './facts.js';

const { actionTaken, denialReasonText } = loan.fields;

const REASONS = range(1, 9);

/** Table 6, V660 to V671, V710, V711 and V720: credit scores and reasons for denial. */
export function creditEdits({ year }: Facts): Edit[] {
  const newerModels = byYear<number[]>(year, { 2018: [], 2022: [11], 2024: [11, 12, 13, 14, 15] });
  const modelsFrom280 = byYear(year, { 2022: [1, 2, 3, 4, 5, 6, 11], 2024: [1, 2, 3, 4, 5, 6, 11, 12] });
  const scoresAndModels = fields(a.score, co.score, a.model, co.model);
  const otherNeedsText = when(denial.all.anyIs(9)).expect(denialReasonText.isNot(BLANK));
  const textNeedsOther = when(denialReasonText.isNot(BLANK)).expect(denial.all.anyIs(9));
  // biome-ignore format: one edit to a line
  return [
    byFormatting('V660-1', 'Credit Score of Applicant must be a whole number.'),
    valid('V660-2', always(a.model.is(...range(1, 9), ...newerModels, EXEMPT_CODE))),
    edit('V661', bothWays(a.score.is(8888), a.model.is(9))),
    edit('V662-1', bothWays(a.model.is(...range(1, 7), 9, ...newerModels, EXEMPT_CODE), a.modelText.is(BLANK))),
    edit('V662-2', bothWays(a.model.is(8), a.modelText.isNot(BLANK))),
    edit('V663', when(actionTaken.is(4, 5, 6)).expect(a.score.is(8888, EXEMPT_CODE), a.model.is(9, EXEMPT_CODE), a.modelText.is(BLANK))),
    edit('V664', when(actionTaken.is(4, 5, 6)).expect(co.score.is(8888, EXEMPT_CODE), co.model.is(9, EXEMPT_CODE), co.modelText.is(BLANK))),
    byFormatting('V665-1', 'Credit Score of Co-Applicant must be a whole number.'),
    valid('V665-2', always(co.model.is(...range(1, 10), ...newerModels, EXEMPT_CODE))),
    edit('V666-1', bothWays(co.score.is(8888), co.model.is(9))),
    edit('V666-2', bothWays(co.score.is(9999), co.model.is(10))),
    edit('V667-1', bothWays(co.model.is(...range(1, 7), 9, 10, ...newerModels, EXEMPT_CODE), co.modelText.is(BLANK))),
    edit('V667-2', bothWays(co.model.is(8), co.modelText.isNot(BLANK))),
    edit('V668-1', when(isNotNatural(a)).expect(a.score.is(8888, EXEMPT_CODE))),
    edit('V668-2', when(isNotNatural(co)).expect(co.score.is(8888, EXEMPT_CODE))),
    edit('V710', when(scoresAndModels.anyIs(EXEMPT_CODE)).expect(scoresAndModels.eachIs(EXEMPT_CODE), a.modelText.is(BLANK), co.modelText.is(BLANK))),
    edit('V720-1', when(a.model.is(...modelsFrom280)).expect(a.score.isAtLeast(280)), { from: 2022 }),
    edit('V720-2', when(co.model.is(...modelsFrom280)).expect(co.score.isAtLeast(280)), { from: 2022 }),
    edit('V720-3', when(a.model.is(13, 14, 15)).expect(a.score.isAtLeast(300)), { from: 2024 }),
    edit('V720-4', when(co.model.is(13, 14, 15)).expect(co.score.isAtLeast(300)), { from: 2024 }),

    valid('V669-1', always(denial.first.is(...REASONS, 10, EXEMPT_CODE))),
    valid('V669-2', always(denial.others.eachIs(...REASONS, BLANK))),
    edit('V669-3', always(denial.all.areDistinct())),
    edit('V669-4', when(denial.first.is(10, EXEMPT_CODE)).expect(denial.others.eachIs(BLANK))),
    edit('V670-1', when(actionTaken.is(3, 7)).expect(denial.first.is(...REASONS, EXEMPT_CODE))),
    edit('V670-2', when(denial.first.is(...REASONS)).expect(actionTaken.is(3, 7)), { from: 2019 }),
    edit('V670-3', when(actionTaken.is(1, 2, 4, 5, 6, 8)).expect(denial.first.is(10, EXEMPT_CODE)), { from: 2019 }),
    edit('V670-4', when(denial.first.is(10)).expect(actionTaken.is(1, 2, 4, 5, 6, 8))),
    edit('V671-1', otherNeedsText, { until: 2026 }),
    edit('V671-2', textNeedsOther, { until: 2026 }),
    edit('V671', [otherNeedsText, textNeedsOther], { from: 2027, fix: 'Give reason 9 and its free text together, or neither.' }),
    edit('V711', when(denial.first.is(EXEMPT_CODE)).expect(denial.others.eachIs(BLANK), denialReasonText.is(BLANK))),
  ];
}
