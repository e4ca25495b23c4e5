import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { hmda2000 } from '../../../../core/formats/hmda-2000/index.js';
import { collect } from '../../../../core/read/source.js';
import { findingsCsv } from '../../../../core/report/findings-csv.js';
import { renderText } from '../../../../core/report/text.js';
import { checked, converted, reportOf, sampleOf } from '../../../support/check.js';
import { codes, file, lines, loan, register, tables, times, transmittal } from './files.js';

const csvOf = async (text) => (await converted(text, 'csv')).toString();
const jsonOf = async (text) =>
  (await converted(text, 'jsonl'))
    .toString()
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

describe('recognition', () => {
  const LEI = 'B90YWS6AFX2LGWOXJ1LD';

  test.each([
    [
      '2018 and later',
      `1|Bank, N.A.|2023|4|Desk|202-555-0100|desk@example.com|1 Main St|Austin|TX|78701|9|1|12-3456789|${LEI}\n`,
    ],
    ['2018 and later', `2|${LEI}|${LEI}00112|20230105${'|1'.repeat(106)}\n`],
    [
      '2018 and later',
      `activity_year,lei,derived_msa-md,state_code,county_code,census_tract,action_taken,loan_type,income\n2022,${LEI},1,TX,1,1,1,1,1\n`,
    ],
    ['2004 to 2017', '1|0123456789|9|201801171330|2017|99-9999999|900|BANK|1 MAIN ST|AUSTIN|TX|78701\n'],
  ])('tells a file of %s that it is not this format', async (years, text) => {
    expect((await reportOf(text)).format).toBe(/^[12]\|B/.test(text) ? 'hmda-2018' : 'hmda-2000');
    expect(await reportOf(text, { format: 'hmda-2000' })).toMatchObject({
      status: 'rejected',
      findings: [{ rule: 'hmda/later-format', message: expect.stringContaining(years) }],
    });
  });

  test.each([
    [
      'a transmittal with every value wrong',
      lines([transmittal({ id: 7, agency: '', timestamp: 'X', code: 9, year: '' }), loan()]),
    ],
    ['loans alone', lines([loan({ timestamp: '' })], ',')],
    ['a register with stray letters', register({ 16: 'A', 24: 'B' }, { 41: 'C', 49: 'D' })],
    ['a register of short records', register({}, {}).replaceAll('1\n', '\n')],
  ])('knows %s', async (_name, text) => {
    expect((await reportOf(text)).format).toBe('hmda-2000');
  });

  test.each([
    '1|apples|3\n2|pears|4\n',
    'state,county,income,amount\n51,059,1,2\n',
    `${'2001 was a year in which much was lent, and some of it repaid'.slice(0, 60)}\n`,
    `${Array.from({ length: 24 }, (_, index) => (index % 2) + 1).join(',')}\n`,
  ])('leaves %j alone', async (text) => {
    expect((await reportOf(text)).format).toBeNull();
  });
});

describe.each(hmda2000.sampleKinds)('samples of the kind %s', (kind) => {
  test('pass every edit at any size', async () => {
    for (const items of [...Array.from({ length: 45 }, (_, index) => index + 1), 4001]) {
      const report = await reportOf(await sampleOf('hmda-2000', { kind, items, seed: items }));
      expect(report, `${items} loans`).toMatchObject({ format: 'hmda-2000', findings: [], totals: { items } });
    }
  });

  test('depend on the seed alone', async () => {
    const sample = (options) => sampleOf('hmda-2000', { kind, ...options });
    expect(await sample({ today: '1999-01-01' })).toEqual(await sample({}));
    expect(await sample({ seed: 2 })).not.toEqual(await sample({}));
  });
});

describe('the examples', () => {
  const example = (name) => readFileSync(new URL(`../../../../examples/hmda-2000/${name}`, import.meta.url));
  const named = Object.entries(JSON.parse(example('profile.json')).tables);
  const options = tables(Object.fromEntries(named.map(([name, path]) => [name, example(path)])));

  test.each([
    ['loans.txt', []],
    ['loans.csv', []],
    ['public-register.txt', []],
    ['loans-faulty.txt', ['Q007', 'S270', 'V220', 'Q024', 'V290', 'S040']],
  ])('%s', async (name, expected) => {
    expect(await codes(example(name), options)).toEqual(expected);
  });
});

describe('conversions', () => {
  test('JSON Lines has every row, restored, and loses no cell', async () => {
    const rows = await jsonOf(
      `${file([{ county: '59', number: 'A"\\\xe9' }], { count: 2 })}${lines([[...loan(), 'X']])}`,
    );
    expect(rows).toMatchObject([
      {
        record: 1,
        type: 'transmittal',
        format: 'hmda-2000',
        specVersion: '2000',
        taxId: '12-3456789',
        fax: '804-555-0101',
      },
      { record: 2, type: 'loan', loanNumber: 'A"\\é', county: '059', loanAmount: '120', denialReason3: '' },
      { record: 3, type: 'unknown', cells: [...loan(), 'X'] },
    ]);
  });

  test('JSON Lines is whole across chunks, and with a very long cell', async () => {
    const number = `A${'\x01'.repeat(100_000)}B`;
    const rows = await jsonOf(file([...times(700), { number }, {}]));
    expect(rows.slice(700).map((row) => row.loanNumber)).toEqual(['A700', number, 'A702']);
  });

  test('JSON Lines of the register has its fields', async () => {
    expect(await jsonOf(register({ 45: 'NA  ' }))).toMatchObject([
      {
        type: 'registerLoan',
        activityYear: '2001',
        loanAmount: '00120',
        tract: '4154.00',
        income: 'NA',
        sequenceNumber: '0000001',
      },
    ]);
  });

  test('JSON Lines of the register go back byte for byte', async () => {
    const text = register({ 19: '  120', 45: 'NA  ', 53: '6' }, { 5: '12-3456789', 24: '3', 51: '9', 54: '      7' });
    expect((await converted(await converted(text, 'jsonl'), 'hmda-2000')).toString()).toBe(text);
  });

  test('CSV is a sheet that gives the same findings', async () => {
    const csv = await csvOf(file([{ number: '=1+1' }, { type: 9 }]));
    expect(csv.split('\n')[1]).toContain(",'=1+1,");
    expect(await codes(csv)).toEqual(['V220']);
    expect(await csvOf(csv)).toBe(csv);
  });

  test('CSV of the register has a row for each record', async () => {
    expect((await csvOf(register({}))).split('\n')[1]).toBe(
      '2001,0000012345,3,1,3,1,00120,1,8840,51,059,4154.00,5,8,1,4,0060,0,,,,,0000001',
    );
  });
});

describe('the edit report', () => {
  test('groups by kind of edit, names each loan, and shows each share beside its threshold', async () => {
    const report = await reportOf(file([{ action: 2 }, { income: 9 }, { type: 9 }, { acted: '20020101' }]));
    const text = renderText(report, hmda2000);
    expect(text).toMatch(/Syntactical.*S270.*\(A4\).*Validity.*V220.*\(A3\).*Quality.*Q024.*\(A2\).*Macro.*Q007/s);
    expect(text).toMatch(/Q007 +Applications approved but not accepted +1 of 4 +25\.00% +at most 15% +review/);
  });

  test('findings.csv is complete beyond what the report keeps, and runs no formula', async () => {
    const loans = times(1002, { type: 9 }).with(0, { type: 9, number: '=1+1' });
    const rows = (await collect(findingsCsv(await checked(file(loans))))).toString().trimEnd().split('\n');
    expect(rows).toHaveLength(1003);
    expect(rows[1]).toContain(",'=1+1,");
    expect(rows[1002]).toContain(',A1002,');
  });
});
