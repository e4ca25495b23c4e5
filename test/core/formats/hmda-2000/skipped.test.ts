import { describe, expect, test } from 'vitest';
import { reportOf } from '../../../support/check.js';
import { codes, codesOf, description, file, lines, loan, register, skipped, times } from './files.js';

const HEADINGS =
  `recordId respondentId agencyCode timestamp transactionCode loanNumber dateReceived loanType purpose occupancy
  loanAmount action actionDate msa state county tract applicantRace coApplicantRace applicantSex coApplicantSex income
  purchaser denialReason1 denialReason2 denialReason3`.split(/\s+/);

/** A sheet with only the columns at these places. */
function sheet(rows, places = [...HEADINGS.keys()]) {
  return lines(
    [HEADINGS, ...rows].map((row) => places.map((place) => row[place] ?? '')),
    ',',
  );
}
const deletion = (number) => loan({ number, code: 1 }).slice(0, 6);

describe('the activity year', () => {
  test('is not known to be the one being processed without a file description', async () => {
    expect(skipped(await reportOf(file()))).toContain('S100');
    expect(skipped(await reportOf(register({})))).toContain('S100');
    expect(skipped(await reportOf(lines([description()]) + file()))).not.toContain('S100');
  });

  test('is one for the whole file', async () => {
    const other = (year) =>
      file([{ received: `${year}0305`, acted: `${year}0412` }], { year }, { respondent: '0000054321' });
    expect(await codes(file() + other(2001))).toEqual([]);
    const report = await reportOf(file() + other(2000));
    expect([report.status, report.findings]).toMatchObject(['rejected', [{ code: 'S100', record: 3 }]]);
  });

  test("is found below a sheet's deletions", async () => {
    const loans = [{}, {}, {}, { acted: '20020412' }, { received: '19960305' }];
    const rows = [
      ...times(500).map((_, at) => deletion(`D${at}`)),
      ...loans.map((own, at) => loan({ number: `A${at}`, ...own })),
    ];
    expect(await codes(sheet(rows))).toEqual(['S270', 'V380']);
  });

  test.each([
    ['S270', sheet([loan({ acted: 'soon' })])],
    ['V380', sheet([loan({ acted: 'soon' })])],
    ['S270', file([{ acted: '20011301' }])],
    ['V380', file([{ received: '20011301' }])],
  ])('leaves %s listed where a date cannot be held against it', async (code, text) => {
    expect(skipped(await reportOf(text))).toContain(code);
    expect(skipped(await reportOf(file()))).not.toContain(code);
  });
});

test('V385 runs on a sheet that lacks the first reason for denial', async () => {
  const places = [...HEADINGS.keys()].filter((place) => HEADINGS[place] !== 'denialReason1');
  const denied = (reason2) => sheet([loan({ agency: 1, action: 3, reason2 })], places);
  expect([await codes(denied('')), await codes(denied('4'))]).toEqual([['V385'], []]);
});

test('a deletion of two cells is no remark, and a total is no deletion', async () => {
  const places = [5, 4, ...[...HEADINGS.keys()].slice(6)];
  const report = await reportOf(sheet([loan(), deletion('L-9')], places));
  expect([codesOf(report), report.totals.items]).toEqual([[], 2]);
  expect(await codes(sheet([loan(), deletion('Total')], places))).toEqual(['hmda/columns']);
});

describe('pipe-delimited text', () => {
  test.each([
    ['V210', { received: '3/5/2001' }],
    ['V265', { acted: '2001-04-12' }],
    ['V295', { county: '59' }],
    ['V285', { state: '1' }],
    ['V280', { msa: '520' }],
    ['S025', { respondent: '12345' }],
  ])('warns of a value that %s would refuse, and rejects it when strict', async (code, changes) => {
    const finding = { rule: 'hmda/respelled', code, record: 2 };
    expect(await reportOf(file([changes]))).toMatchObject({
      status: 'accepted',
      findings: [{ ...finding, effect: 'warning' }],
    });
    expect(await reportOf(file([changes]), { strict: true })).toMatchObject({
      status: 'rejected',
      findings: [finding],
    });
    expect(await reportOf(file([changes]).replaceAll('|', ','), { strict: true })).toMatchObject({
      findings: [{ effect: 'note' }],
    });
  });

  test.each([{ tract: '4154' }, { amount: '120.0' }])(
    'has one verdict on %j in any order of rows',
    async (doubtful) => {
      const rows = [{ county: '59' }, doubtful];
      const [first, second] = [await reportOf(file(rows)), await reportOf(file(rows.toReversed()))];
      expect([first.status, codesOf(first).sort()]).toEqual(['partial', codesOf(second).sort()]);
    },
  );
});
