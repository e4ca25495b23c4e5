import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { FedfileError } from '../../../../core/values/errors.js';
import { hasSharedSamples, reportOf, SHARED_SAMPLES, sampleOf } from '../../../support/check.js';
import { codes, codesOf, description, file, Journals, lines, register, skipped, tables, times } from './files.js';

const ALL = {
  msa: 'msa,state,county\n8840,51,59\n',
  counties: 'state,county,small\n51,59,\n',
  tracts: 'state,county,tract\n51,59,4154\n',
  panel: 'Respondent ID;Agency Code;Kind;Assets;MSAs\n12345;3;Depository;45000;8840\n',
  priorYear: 'respondent,agency,year,applications,salable,sold\n12345,3,2000,10,5,1\n',
};

const skippedWith = async (texts) =>
  skipped(await new Journals().upload(lines([description()]) + file(), tables(texts))).sort();

describe('without a table', () => {
  test('with them all, every edit runs', async () => {
    expect(await skippedWith(ALL)).toEqual([]);
    expect(await codes(file(), tables(ALL))).toEqual([]);
  });

  test.each([
    ['msa', ['Q029', 'V280', 'V290']],
    ['counties', ['Q029', 'Q030', 'V295', 'V300']],
    ['tracts', ['V300']],
    ['panel', ['Q026', 'Q027', 'Q029', 'Q030', 'Q595', 'S025']],
    ['priorYear', ['Q011', 'Q028']],
  ])('%s', async (name, expected) => {
    const { [name]: _, ...others } = ALL;
    expect(await skippedWith(others)).toEqual(expected);
  });

  test.each([
    [{ panel: 'respondent,agency,kind,msas\n12345,3,depository,8840\n' }, ['Q026', 'Q027', 'Q030']],
    [{ panel: 'respondent,agency,kind,assets\n12345,3,depository,1\n' }, ['Q029', 'Q595']],
    [{ counties: 'state,county\n51,059\n' }, ['Q029', 'Q030', 'V300']],
    [{ priorYear: 'respondent,agency,applications\n12345,3,10\n' }, ['Q028']],
    [{ priorYear: 'respondent,agency,year,applications\n12345,3,1999,10\n' }, ['Q011', 'Q028']],
  ])('or without a part of one: %j', async (texts, expected) => {
    expect(await skippedWith({ ...ALL, ...texts })).toEqual(expected);
  });
});

test("S020 is not checked in full under a source that is no agency's", async () => {
  expect(skipped(await reportOf(lines([description({ source: 9 })]) + file()))).toContain('S020');
});

test('a consolidated area with no county is told so, and no county is made up', async () => {
  const options = tables({ msa: 'msa,pmsa,state,county\n8872,8840,51,059\n' });
  const { findings } = await reportOf(file([{ msa: '8872', county: 'NA', tract: 'NA' }]), options);
  expect(findings).toMatchObject([{ code: 'V280', message: expect.stringMatching(/primary MSA is wanted\.$/) }]);
});

describe('a bad table is an error that names the table and row', () => {
  test.each([
    [
      'msa',
      'msa,state,county\n8840,51,059\n88400,51,059\n',
      'msa (msa.csv), row 3: Cell A3 (msa) "88400" is not a code of 4 digits.',
    ],
    ['msa', 'msa,state\n8840,51\n', 'row 1: The header has no column county.'],
    ['msa', 'msa,state,county\n', 'It has no rows.'],
    ['msa', '', 'The reference table msa'],
    ['counties', 'state,county,small\n51,059,maybe\n', 'row 2: Cell C2 (small)'],
    ['tracts', 'state,county,tract\n51,059,\n', 'row 2: Cell C2 (tract) is empty.'],
    ['panel', 'respondent,agency,kind\n1,3,bank\n', 'is not depository, subsidiary or nondepository'],
    [
      'panel',
      'respondent,agency,kind\n1,3,depository\n01,3,depository\n',
      'row 3: Cell A3 (respondent) "01" is on an earlier row too.',
    ],
    ['panel', 'respondent,agency,kind,msas\n1,3,depository,8840,6760\n', 'row 2: Row 2 has 5 cells'],
    ['priorYear', 'respondent,agency,applications,salable,sold\n1,3,9,5,6\n', 'is more than the salable'],
    ['priorYear', file([{}], { count: 2 }), 'priorYear (priorYear.csv), row 1: Number of loans is 2'],
  ])('%s: %j', async (name, text, message) => {
    const error = await reportOf(file(), tables({ [name]: text })).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(FedfileError);
    expect(error.message).toContain(message);
  });
});

describe("the prior year's file", () => {
  const sold = { received: '20000101', acted: '20000102', purchaser: 1 };

  test.each([
    ['delimited', file(times(500, sold), { year: 2000 })],
    ['a public register', register(...times(500, { 1: '2000', 49: '1' }), { 1: '2000', 15: '2' })],
  ])('may be %s', async (_form, priorYear) => {
    const report = await reportOf(file(times(626)), tables({ priorYear }));
    expect(report.findings.map(({ code, found }) => [code, found])).toEqual([
      ['Q011', '25.20%'],
      ['Q028', '100.00%'],
    ]);
  });

  test('may be of 1999', async () => {
    const priorYear = file([{ received: '19990101', acted: '19990102' }], { year: 1999 });
    const report = await reportOf(file([sold], { year: 2000 }), tables({ priorYear }));
    expect(report.tables[0].rows.find(([edit]) => edit === 'Q011')).toContain('1 against 1');
  });

  test('of another year is not used', async () => {
    expect(skipped(await reportOf(file(), tables({ priorYear: file() })))).toContain('Q011');
  });
});

describe.skipIf(!hasSharedSamples)("the Census Bureau's list of 1999", () => {
  const withList = (others = {}) => tables({ msa: readFileSync(`${SHARED_SAMPLES}msa-1999.csv`), ...others });

  test('passes the clean files', async () => {
    for (const text of [readFileSync(`${SHARED_SAMPLES}hmda-2001.txt`), await sampleOf('hmda-2000', { items: 50 })]) {
      expect(await reportOf(text, withList())).toMatchObject({ status: 'accepted', findings: [] });
    }
  });

  test('wants the primary MSA of a consolidated area', async () => {
    const report = await reportOf(file([{ msa: '8872' }, { msa: '0040' }]), withList());
    expect(codesOf(report)).toEqual(['V280', 'V290']);
    for (const { message } of report.findings) expect(message).toContain('county 059 of state 51 is in MSA 8840');
  });

  test('tells split counties from whole ones', async () => {
    const panel = 'respondent,agency,kind,msas\n12345,3,depository,8840 0730 1120\n';
    const loans = [
      ['23', '019'],
      ['25', '005'],
      ['25', '025'],
    ].map(([state, county]) => ({ msa: 'NA', state, county }));
    const report = await reportOf(file([...loans, ...times(7)]), withList({ panel }));
    expect(report.findings).toMatchObject([{ code: 'Q029', item: 'A3' }]);
  });
});
