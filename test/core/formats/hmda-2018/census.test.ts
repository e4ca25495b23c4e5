import { describe, expect, it } from 'vitest';
import { notCheckedIn } from '../../../support/rule-cases.js';
import { utf16, zipped } from '../../read/wrap.js';
import { CFPB_HEADER, censusOf, check, filingOf, nameOf, TRACTS, tableOf } from './filing.js';

const PLACES = filingOf([
  {},
  { 17: '06903', 18: '06903999999' },
  { 17: '06903', 18: 'NA' },
  { 18: '06901000202' },
  { 18: '06901000203' },
  { 17: '06902', 18: 'NA' },
  { 18: 'NA' },
  { 15: 'VI', 17: '78907', 18: '78907970100' },
]);
const found = ({ findings }) => findings.map((finding) => `${finding.record ?? ''} ${nameOf(finding)}`.trim());

const cfpb = censusOf(2026);
/** The FFIEC's flat file has no header, and over a thousand columns. */
const flat = (quote = '') =>
  TRACTS.map(([state, county, tract, flag]) =>
    [2026, 99999, state, county, tract, 0, flag, 'N', 'D', ...Array(1200).fill(12)]
      .map((cell) => quote + cell + quote)
      .join(),
  ).join('\r\n');
const headed = (header, rowOf) => [header, ...TRACTS.map(rowOf)].join('\n');

it.each([
  ["the CFPB's file", cfpb],
  ['with a byte-order mark, CRLF and blank lines', `\ufeff${cfpb.replaceAll('\n', '\r\n')}\r\n`],
  ['in UTF-16', utf16(`\ufeff${cfpb}`)],
  ['with tabs', cfpb.replaceAll('|', '\t')],
  ['saved by a spreadsheet', cfpb.replaceAll(/\|0+/g, '|').replaceAll('Peña, CA', '"$&"').replaceAll('|', ',')],
  ["the FFIEC's flat file", flat()],
  ['in quotes', flat('"')],
  ['in its ZIP archive', zipped({ 'CensusFlatFile2026.csv': flat() })],
  [
    'other headings, and tracts with a point',
    headed(
      'Tract code;FIPS state code;FIPS county code;Small county flag',
      ([state, county, tract, flag]) => `${tract.slice(0, 4)}.${tract.slice(4)};${state};${county};${flag}`,
    ),
  ],
])('reads a census table: %s', async (_, file) => {
  const report = await check(PLACES, { tables: { census: tableOf(file) } });
  expect(found(report)).toEqual(['6 V625-2', '7 V626', '8 Q603']);
});

it.each([
  ['no rows', CFPB_HEADER, 'It has no rows'],
  ['no small-county flag', cfpb.replace('Small County', 'Size'), 'It lacks one of the columns'],
  ['a damaged row', cfpb.replace('|000202|', '|2O2|'), 'row 3'],
  ['a register in its place', PLACES, 'row 1'],
])('stops at a census table with %s', (_, file, message) =>
  expect(check(PLACES, { tables: { census: tableOf(file) } })).rejects.toThrow(message),
);

it('runs what it can without a table, and lists the rest', async () => {
  const loans = [{ 17: '06902', 18: '06902000100' }, { 18: 'NA' }, { 17: 6901 }, { 18: '06903950100' }, { 15: 'TX' }];
  const report = await check(filingOf(loans), { specVersion: '2026-Q4' });
  expect(found(report)).toEqual(['4 V626', '5 V627', '6 V716']);
  expect(notCheckedIn(report)).toEqual(
    ['Q303', 'Q603', 'V625-2', 'V626', 'V627', 'V716'].map((code) => `hmda-2018/${code}`),
  );
});

describe('among several tables', () => {
  /** Each has one tract of its own, which tells which was used. */
  const yearly = (year) => tableOf(censusOf(year, [['06', '901', `00${year}`, 'T']]));
  const byYear = { census2019: yearly(2019), census2021: yearly(2021), census2023: yearly(2023) };

  it.each([
    ["the year's own is used", { year: 2023 }, { ...byYear, census: yearly(2026) }, 2023, []],
    ['then the one for no year', { year: 2024 }, { ...byYear, census: yearly(2026) }, 2026, [/2026, not 2024\.$/]],
    ["then the nearest year's", { year: 2024 }, byYear, 2023, [/Connecticut/]],
    ['one from before the tracts were redrawn is doubted', { year: 2022 }, { census: yearly(2021) }, 2021, [/redrawn/]],
    ['a nearest year with the same tracts goes first', { year: 2022 }, byYear, 2023, [/2023, not 2022\.$/]],
    ['and so for Connecticut', { year: 2024 }, { ...byYear, census2026: yearly(2026) }, 2026, [/2026, not 2024\.$/]],
    ['the quarters of 2021 use that of 2019', { year: 2021, quarter: 1 }, byYear, 2019, []],
  ])('%s', async (_, period, tables, used, notes) => {
    const { findings } = await check(filingOf([{ 18: `0690100${used}` }], period), { tables });
    expect(findings).toMatchObject(
      notes.map((note) => ({ rule: 'hmda-2018/census-year', effect: 'note', message: expect.stringMatching(note) })),
    );
  });
});
