import { always, type Clause, type Details, type Edit, edit, guideOnly, valid, when } from '../language/edit.js';
import { type Field, fields, range, Test, valuesInWords } from '../language/test.js';
import { ANNUAL, byYear } from '../period.js';
import { applicant, aus, ausPairs, ausResult, coApplicant, hasNoCoApplicant, isNotNatural } from '../records/groups.js';
import { BLANK, EXEMPT_CODE } from '../records/kinds.js';
import { loan } from '../records/loan.js';
import type { Facts } from './facts.js';

const { actionTaken, ausText, ausResultText } = loan.fields;

const RESULTS_OF_2018 = range(1, 16);
const RESULTS = [...RESULTS_OF_2018, ...range(18, 24)];

/** "If a system is `system`, then its result must be one of `results`", in each of the five slots. */
function resultsOf(code: string, system: number, results: number[]): Edit {
  const clauses = ausPairs.map((pair) => when(pair.system.is(system)).expect(pair.result.is(...results)));
  const verb = code.startsWith('Q') ? 'should' : 'must';
  const summary = `If an Automated Underwriting System is ${system}, then its result ${verb} be ${valuesInWords(results)}.`;
  return edit(code, clauses, { summary });
}

function areAsMany(): Test {
  const count = (list: readonly Field[]): string => list.map(({ index }) => `+(v[${index}] !== ${BLANK})`).join(' + ');
  const all = [...ausResult.all.list, ...aus.all.list] as [Field, ...Field[]];
  const code = (): string => `${count(aus.all.list)} === ${count(ausResult.all.list)}`;
  return new Test(all, 'the number of systems', code, 'the number of automated underwriting results');
}

/** Table 6, V696 to V705 and V713, and the quality edits on automated underwriting. */
export function underwritingEdits({ year, period }: Facts): Edit[] {
  const internal = byYear<number[]>(year, { 2018: [], 2021: [7] });
  const laterSlots = fields(...aus.others.list, ...ausResult.others.list);
  const firstSlots = fields(aus.first, ausResult.first);
  const isNotUsed = [aus.first.is(6, EXEMPT_CODE), ausResult.first.is(17, EXEMPT_CODE)];
  const noResultWithoutSystem = ausPairs
    .slice(1)
    .map(({ system, result }) => when(system.is(BLANK)).expect(result.is(BLANK)));
  const noSystemWithoutResult = ausPairs
    .slice(1)
    .map(({ system, result }) => when(result.is(BLANK)).expect(system.is(BLANK)));
  const pairing: [Clause | Clause[], Details] =
    year === 2021 && period.quarter === ANNUAL
      ? [
          [...noResultWithoutSystem, ...noSystemWithoutResult],
          {
            summary:
              'Each Automated Underwriting System must have a result in the same slot, and each result a system.',
          },
        ]
      : [always(areAsMany()), { fix: 'Give each system its result, in the slot of the same number.' }];
  // biome-ignore format: one edit to a line
  return [
    valid('V696-1', always(aus.first.is(1, 2, 3, 4, 5, 6, ...internal, EXEMPT_CODE), aus.others.eachIs(1, 2, 3, 4, 5, ...internal, BLANK))),
    valid('V696-2', always(ausResult.first.is(...range(1, 24), EXEMPT_CODE), ausResult.others.eachIs(...RESULTS, BLANK))),
    guideOnly('V696-2', always(ausResult.all.noneIs(...range(18, 24))), { until: 2018 }),
    edit('V696-3', ...pairing),
    { ...resultsOf('V699', 5, byYear(year, { 2018: RESULTS_OF_2018, 2019: RESULTS })), comesBeside: true },
    edit('V700-1', when(aus.first.is(6)).expect(ausResult.first.is(17), laterSlots.eachIs(BLANK))),
    edit('V700-2', when(ausResult.first.is(17)).expect(aus.first.is(6), laterSlots.eachIs(BLANK))),
    edit('V701', noResultWithoutSystem, { summary: 'If one of Automated Underwriting System: 2 to 5 is blank, then its result must be blank.' }),
    edit('V702-1', when(aus.all.anyIs(5)).expect(ausText.isNot(BLANK))),
    edit('V702-2', when(ausText.isNot(BLANK)).expect(aus.all.anyIs(5))),
    edit('V703-1', when(ausResult.all.anyIs(16)).expect(ausResultText.isNot(BLANK))),
    edit('V703-2', when(ausResultText.isNot(BLANK)).expect(ausResult.all.anyIs(16))),
    edit('V704-1', when(actionTaken.is(6)).expect(aus.first.is(6, EXEMPT_CODE))),
    edit('V704-2', when(actionTaken.is(6)).expect(ausResult.first.is(17, EXEMPT_CODE))),
    edit('V705-1', when(isNotNatural(applicant), hasNoCoApplicant()).expect(isNotUsed)),
    edit('V705-2', when(isNotNatural(applicant), isNotNatural(coApplicant)).expect(isNotUsed)),
    edit('V713', when(firstSlots.anyIs(EXEMPT_CODE)).expect(firstSlots.eachIs(EXEMPT_CODE), laterSlots.eachIs(BLANK), ausText.is(BLANK), ausResultText.is(BLANK))),

    resultsOf('Q632', 3, byYear(year, { 2018: [8, 13], 2019: [1, 2, 3, 4, 8, 13, 16, 18, 19] })),
    resultsOf('Q633', 4, byYear(year, { 2018: [5, 8, 10, 13, 14, 15, 16], 2019: [3, 4, 10, 15, 16, ...range(18, 24)] })),
    resultsOf('Q643', 1, byYear(year, { 2018: [...range(1, 7), 15], 2019: [...range(1, 7), 15, 16] })),
    resultsOf('Q644', 2, byYear(year, { 2018: range(8, 12), 2019: [...range(8, 13), 16] })),
  ];
}
