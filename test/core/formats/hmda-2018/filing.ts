import { sourceOfBytes } from '../../../../core/read/source.js';
import { reportOf } from '../../../support/check.js';

/** Builds filings by the guide's field numbers, with nothing from the tables under test. */

export const LEI = '10BX939C5543TQA1144M';

export const span = (first, last) => Array.from({ length: last - first + 1 }, (_, step) => first + step);
/** The same value in each of these fields. */
export const all = (numbers, value) => Object.fromEntries(numbers.map((number) => [number, value]));

// biome-ignore format: a table
/** A loan that says as little as it may, so that one change to it seldom touches a second edit. */
const LOAN = {
  1: 2, 2: LEI, 3: ({ line }) => `N${line}`, 4: ({ year }) => `${year}0102`, 5: 1, 6: 1, 7: 2, 8: 1, 9: 1, 10: 200000, 11: 1,
  12: ({ year, quarter }) => `${year}${String(quarter * 3).padStart(2, '0')}15`,
  13: '12 ELM ST', 14: 'ANYTOWN', 15: 'CA', 16: '90049', 17: '06901', 18: '06901000100',
  19: 2, 25: 2, 33: 5, 41: 5, 51: 1, 52: 2, ...all([31, 32, 49, 50, 53, 54], 3), 55: 70, 56: 70, 57: 90, 58: 0, 60: 3, 61: 1,
  62: 8888, 63: 8888, 64: 9, 66: 9, 68: 10, ...all([59, ...span(73, 83), 88, 92], 'NA'), ...all([...span(84, 87), 108, 109, 110], 2),
  89: 3, 90: 5, 91: 1, 93: 1, 94: 1, 95: 123456, 96: 6, 102: 17,
};

/** What an Action Taken needs besides. */
const BY_ACTION = { 3: { 68: 1 }, 6: { 4: 'NA', 93: 3, 94: 3 }, 7: { 7: 1, 68: 1 }, 8: { 7: 1 } };

// biome-ignore format: a table
const SHEET = {
  1: 1, 2: 'FICUS BANK', 3: ({ year }) => year, 4: ({ quarter }) => quarter, 5: 'ALEX EXAMPLE', 6: '202-555-0100', 7: 'alex@example.com',
  8: '1 OAK ST', 9: 'SOMECITY', 10: 'CA', 11: '90049', 12: 3, 13: ({ count }) => count, 14: '00-0000001', 15: LEI,
};

/** A value may be a function of the period, the line and the count of loans. */
function lineOf(length, values, place) {
  const cells = span(1, length).map((number) => values[number] ?? '');
  return `${cells.map((value) => (typeof value === 'function' ? value(place) : value)).join('|')}\n`;
}

/** `loans` and `sheet` hold only what differs from a clean filing. Quarter 4 is the annual filing. */
export function filingOf(loans = [{}], { year = 2026, quarter = 4, sheet = {} } = {}) {
  const lines = loans.map((own, index) =>
    lineOf(110, { ...LOAN, ...BY_ACTION[own[11]], ...own }, { year, quarter, line: index + 2 }),
  );
  return Buffer.from(lineOf(15, { ...SHEET, ...sheet }, { year, quarter, count: loans.length }) + lines.join(''));
}

/** Regulation C, appendix C. */
export function withCheckDigits(stem) {
  const number = BigInt(`${stem.replace(/[a-z]/gi, (letter) => Number.parseInt(letter, 36))}00`);
  return stem + String(98n - (number % 97n)).padStart(2, '0');
}

/** A ULI of that length, which is different on each line. */
export const uli =
  (length, lei = LEI) =>
  ({ line }) =>
    withCheckDigits(lei + String(line).padStart(length, '0').slice(22));

/** Made up: state, county, tract, and S for a small county, T for a large one or I for an island area. */
export const TRACTS = [
  ['06', '901', '000100', 'T'],
  ['06', '901', '000202', 'T'],
  ['06', '903', '950100', 'S'],
  ['48', '905', '010100', 'T'],
  ['78', '907', '970100', 'I'],
];

export const CFPB_HEADER =
  'Collection Year|MSA/MD|State|County|Census Tract|FFIEC Median Family Income|Population|Minority Population %|Number of Owner Occupied Units|Number of 1 to 4 Family Units|Tract MFI|Tract to MSA Income %|Median Age|Small County|MSA/MD Name';

/** A census table as the CFPB publishes it. */
export function censusOf(year, tracts = TRACTS) {
  const rows = tracts.map(
    ([state, county, tract, flag]) => `${year}|99999|${state}|${county}|${tract}|1|2|3.5|4|5|6|7.5|8|${flag}|Peña, CA`,
  );
  return `${[CFPB_HEADER, ...rows].join('\n')}\n`;
}

export const tableOf = (file, name = 'census.txt') => sourceOfBytes(name, Buffer.from(file));

export const check = (file, options = {}) => reportOf(file, { name: 'lar.txt', ...options });
export const nameOf = ({ rule }) => rule.replace('hmda-2018/', '');
