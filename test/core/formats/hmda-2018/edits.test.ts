import { describe, expect, it } from 'vitest';
import { rulesIn } from '../../../../core/formats/hmda-2018/catalogue.js';
import { groupBy } from '../../../../core/values/groups.js';
import { holdsIn, PERIODS, periodName, spelledOut } from './edits/cases.js';
import { QUALITY } from './edits/quality.js';
import { VALIDITY } from './edits/validity.js';
import { WHOLE_FILE } from './edits/whole-file.js';
import { censusOf, check, filingOf, nameOf, tableOf } from './filing.js';

/** The first and the last period in which a case holds. */
function edgesOf(one) {
  const periods = PERIODS.filter((period) => holdsIn(one, period));
  return [...new Set([periods[0], periods.at(-1)])];
}

const OF_A_LOAN = [...VALIDITY, ...QUALITY].map((one) => ({
  ...one,
  passes: spelledOut(one.passes),
  fails: spelledOut(one.fails),
  edges: edgesOf(one),
}));

/** What is amiss with the findings on a case. One that passes must be valid too, or another edit could hide it. */
function faultsOf({ rule, as = rule }, shouldFail, findings) {
  if (shouldFail) return findings.some((finding) => nameOf(finding) === as) ? [] : [`no ${as}`];
  return findings.filter((finding) => nameOf(finding) === rule || finding.effect === 'reject').map(nameOf);
}

const withOutcome = ({ passes, fails }) => [...passes.map((one) => [one, false]), ...fails.map((one) => [one, true])];

describe.each(PERIODS)('$year, quarter $quarter', (period) => {
  // The tables are written from the guide for 2026, so all that hold in it are tried there too.
  const isDue = (one) => (periodName(period) === '2026-Q4' ? holdsIn(one, period) : one.edges.includes(period));
  const rows = OF_A_LOAN.filter(isDue).flatMap((one) =>
    withOutcome(one).map(([loan, shouldFail]) => ({ one, loan, shouldFail })),
  );

  if (rows.length > 0)
    it(`gives each of ${rows.length} loans its result`, async () => {
      const file = filingOf(
        rows.map(({ loan }) => loan),
        period,
      );
      const { findings } = await check(file, { tables: { census: tableOf(censusOf(period.year)) } });
      const byLine = groupBy(findings, ({ record }) => record);
      const faults = rows.flatMap(({ one, loan, shouldFail }, index) =>
        faultsOf(one, shouldFail, byLine.get(index + 2) ?? []).map(
          (fault) => `${one.rule} ${JSON.stringify(loan)}: ${fault}`,
        ),
      );
      expect(faults).toEqual([]);
    });

  it('runs just the conditions that have a case to pass and one to fail', () => {
    const cases = [...OF_A_LOAN, ...WHOLE_FILE].filter((one) => holdsIn(one, period));
    const having = (side) => new Set(cases.filter((one) => one[side].length > 0).map(({ rule }) => rule));
    const [passed, failed] = [having('passes'), having('fails')];
    const running = new Set(rulesIn(period).map(({ id }) => nameOf({ rule: id })));
    expect([...running].sort()).toEqual([...failed].sort());
    expect([...failed].filter((rule) => !passed.has(rule))).toEqual([]);
  });
});

it.each(WHOLE_FILE)('$rule on a whole filing (case %#)', async (one) => {
  const faults = [];
  for (const edge of edgesOf(one)) {
    for (const [index, [filing, shouldFail]] of withOutcome(one).entries()) {
      const { loans, sheet, profile, quarter = edge.quarter } = filing;
      const period = { ...edge, quarter };
      const { findings } = await check(filingOf(loans, { ...period, sheet }), {
        profile,
        specVersion: periodName(period),
      });
      faults.push(...faultsOf(one, shouldFail, findings).map((fault) => `${periodName(period)} #${index}: ${fault}`));
    }
  }
  expect(faults).toEqual([]);
});

it('finds nothing in the loan that the cases start from, whatever the action', async () => {
  const loans = spelledOut({ 11: [1, 1, 2, 3, 4, 5, 6, 7, 8] });
  expect((await check(filingOf(loans), { tables: { census: tableOf(censusOf(2026)) } })).findings).toEqual([]);
});
