import { expect, it } from 'vitest';
import { spelledOut } from './edits/cases.js';
import { check, filingOf, nameOf } from './filing.js';

const PROBES = ['', '7', '-7', '+7', '7.5', '7E1', '2147483648', '20260101', 'NA', 'Exempt', 'na', 'A B', 'A,B'];
const INTEGER = ['7', '-7', '+7', '20260101'];
const LONG = [...INTEGER, '2147483648'];
const DECIMAL = [...LONG, '7.5', '7E1'];

/** The fields of a loan by their numbers in the guide, and the probes that the platform's parser takes in them. */
// biome-ignore format: a table
const TAKES = [
  ['1 5-9 11 31 32 49-56 58 60-64 66 68 84-87 89-91 93 94 96 102 108-110', INTEGER],
  ['19-23 25-29 33-37 41-45 69-71 97-100 103-106', [...INTEGER, '']],
  ['57', [...LONG, 'NA']],
  ['79 82 83 92', [...LONG, 'NA', 'Exempt']],
  ['10', DECIMAL],
  ['59 73-75 78 80 81 88', [...DECIMAL, 'NA', 'Exempt']],
  ['76 77', [...DECIMAL, 'NA', 'Exempt', '']],
  ['4', ['20260101', 'NA']],
  ['12', ['20260101']],
  ['2 3', PROBES.slice(0, -2)],
  ['13-18 24 30 38-40 46-48 65 67 72 95 101 107', PROBES],
];

const linesWith = ({ findings }, rule) => findings.filter((one) => nameOf(one) === rule).map(({ record }) => record);

it('lists each of the 110 fields once', () => {
  const numbers = TAKES.flatMap(([fields]) => spelledOut({ [fields]: '' }).flatMap(Object.keys));
  expect([numbers.length, new Set(numbers).size]).toEqual([110, 110]);
});

it.each(TAKES)('parses the fields %s as the platform does', async (fields, takes) => {
  const loans = spelledOut({ [fields]: PROBES });
  const refused = linesWith(await check(filingOf(loans)), 'field-format');
  expect(refused.map((line) => loans[line - 2])).toEqual(
    loans.filter((loan) => !takes.includes(Object.values(loan)[0])),
  );
});

it('holds each free text to its width', async () => {
  const loans = (over) =>
    spelledOut([{ '24 30 38-40 46-48 65 67': 'X'.repeat(100 + over) }, { '72 101 107': 'X'.repeat(255 + over) }]);
  expect(linesWith(await check(filingOf(loans(0))), 'long-text')).toEqual([]);
  expect(linesWith(await check(filingOf(loans(1))), 'long-text')).toHaveLength(13);
});

it.each(spelledOut([{ '1 3 4 12 13': 'X' }, { 12: 4 }, { 15: '' }]))(
  'refuses the transmittal sheet with %j, and nothing follows from it',
  async (sheet) => expect((await check(filingOf([{}], { sheet }))).findings.map(nameOf)).toEqual(['field-format']),
);
