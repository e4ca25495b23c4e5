import { describe, expect, it } from 'vitest';
import { converted, reportOf, rulesOf, sampleOf } from '../../../support/check.js';
import { csvOf, rowsOfCsv, workbookOf } from '../../../support/workbook.js';

const clean = String(await sampleOf('hmda-2018', { items: 12 }));
const [sheet, ...loans] = clean
  .trimEnd()
  .split('\n')
  .map((line) => line.split('|'));
const ours = rowsOfCsv(await converted(clean, 'csv'));
/** As a spreadsheet holds them: whatever reads as a number is one, without its leading zeros. */
const asNumbers = (rows) => rows.map((cells) => cells.map((cell) => (/^\d+$/.test(cell) ? Number(cell) : cell)));
const tool = [
  ['LAR File Row'],
  ['', 'Financial Institution Name', 'Calendar Year', 'Calendar Quarter'],
  sheet,
  ['', 'Legal Entity Identifier (LEI)', 'Universal Loan Identifier', 'Application Date'],
  ...loans.map((cells, index) => [index + 2, ...cells.slice(1)]),
  [14],
  [15],
];
const RESOURCES = { name: 'Resources', rows: [['Quick start guide'], ['Enter your data on the next sheet']] };
const filing = async (file, settings = {}) => String(await converted(file, 'hmda-2018', {}, settings));
const change = (column, value, row = 1) => ours.with(row, ours[row].with(ours[0].indexOf(column), value));

describe.each([
  ['our CSV', () => csvOf(ours)],
  ['our CSV without its zeros', () => csvOf(asNumbers(ours).map((cells) => cells.map(String)))],
  ['our columns in a workbook', () => workbookOf([{ rows: asNumbers(ours) }])],
  [
    'the LAR Formatting Tool',
    () =>
      workbookOf([RESOURCES, { name: 'Data', rows: asNumbers(tool) }, { name: 'Export', rows: [['x']], hidden: true }]),
  ],
  ['the tool saved as CSV', () => csvOf(tool.map((cells) => cells.map(String)))],
])('%s', (_, make) => {
  it('is checked as a filing, with a warning that it is none yet', async () => {
    const report = await reportOf(make());
    expect([report.format, report.status, report.totals.items, rulesOf(report)]).toEqual([
      'hmda-2018',
      'accepted',
      12,
      ['hmda-2018/sheet'],
    ]);
  });

  it('becomes the file to upload', async () => expect(await filing(make())).toBe(clean));
});

it('notes the zeros that it puts back, and names the cell of a fault', async () => {
  const { findings } = await reportOf(csvOf(change('loanType', '9').with(2, change('zip', '4101', 2)[2])));
  expect(findings).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ code: 'V611', cell: 'D2' }),
      expect.objectContaining({ rule: 'hmda-2018/respelled', cell: 'O3' }),
    ]),
  );
});

it('writes dates as the guide does', async () => {
  const [, year, month, day] = /(....)(..)(..)/.exec(loans[0][11]);
  expect(await filing(csvOf(change('actionDate', `${year}-${month}-${day}`)))).toBe(clean);
});

it('takes the point off whole numbers, and leaves decimals as they are', async () => {
  const asFloats = asNumbers(ours).map((cells) => cells.map((cell) => (typeof cell === 'number' ? `${cell}.0` : cell)));
  const fields = (await filing(csvOf(asFloats))).split('\n')[3].split('|');
  expect(fields.slice(0, 58)).toEqual(loans[2].slice(0, 58).with(9, `${loans[2][9]}.0`));
  expect(fields[94]).toBe(loans[2][94]);
});

it.each([
  ['a rounded identifier', () => csvOf(change('uli', '1.23457E+17'))],
  ['an identifier too long for a number', () => workbookOf([{ rows: change('uli', 123456789012345000) }])],
  ['a value that its format hides', () => workbookOf([{ rows: change('city', { v: 'ALBANY', z: ';;;' }) }])],
  ['a pipe', () => csvOf(change('city', 'A|B'))],
  ['two transmittal sheets', () => csvOf(change('calendarYear', '2025', 2))],
])('rejects %s', async (_, make) => {
  expect(rulesOf(await reportOf(make()))).toContain('hmda-2018/sheet-cell');
  await expect(filing(make(), { recount: true })).rejects.toThrow('A rejected file');
  await expect(converted(make(), 'repaired')).rejects.toThrow('A rejected file');
});

it('rejects hidden rows, a second table, and a filing with commas for pipes', async () => {
  expect(rulesOf(await reportOf(workbookOf([{ rows: tool, hiddenRows: [6] }])))).toContain('worksheet/hidden-rows');
  expect(rulesOf(await reportOf(csvOf([ours[1], ...ours])))).toContain('worksheet/second-table');
  expect((await reportOf(clean.replaceAll('|', ','))).status).toBe('rejected');
});

it('counts the rows of a sheet when asked', async () => {
  await expect(filing(csvOf(ours.slice(0, -1)))).rejects.toThrow('--recount');
  expect((await filing(csvOf(ours.slice(0, -1)), { recount: true })).split('|')[12]).toBe('11');
});
