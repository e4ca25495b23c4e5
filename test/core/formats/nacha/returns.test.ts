import { parse } from 'csv-parse/sync';
import { describe, expect, it } from 'vitest';
import { crossCheck } from '../../../../core/engine/index.js';
import { collect } from '../../../../core/read/source.js';
import { checked, rulesOf, zeros } from '../../../support/check.js';
import { achFile, answer, batch, entry, oneBatch } from '../../../support/nacha.js';

const back = (changes = {}, answered = {}) => [entry({ 2: '21011000015', 79: '1', ...changes }), answer(answered)];
const change = (code, data) => oneBatch({ 51: 'COR' }, ...back({ 30: zeros(0, 10) }, { 2: `98${code}`, 36: data }));
const rowsOf = async ({ tally }) => parse(await collect(tally.printouts[0].open()), { columns: true });
const together = async (sent, returns) =>
  (await crossCheck([await checked(sent, { name: 'sent.ach' }), await checked(returns)]))[1];

it('says which payment came back, why, and what to do', async () => {
  const result = await checked(oneBatch({}, ...back({}, { 4: 'R02' })));
  expect(result.report.tables[0].rows).toEqual([
    [
      '3',
      'ALEX EXAMPLE',
      '******1234',
      'credit of $100.00',
      '011000010000001',
      'R02 return',
      'The account is closed',
      expect.stringContaining('Stop using'),
    ],
  ]);
  expect(await rowsOf(result)).toMatchObject([{ code: 'R02', entry_amount: '100.00', original_account: '5550001234' }]);
  expect(result.report.notChecked.map(({ rule }) => rule)).toContain('nacha/return-unmatched');
});

it.each([
  ['C01', '777', { new_account_number: '777' }],
  ['C03', '021000021   777', { new_routing_number: '021000021', new_account_number: '777' }],
  ['C06', `${'777'.padEnd(20)}32`, { new_account_number: '777', new_transaction_code: '32' }],
  [
    'C07',
    '0210000211234567890123456732',
    { new_routing_number: '021000021', new_account_number: '12345678901234567', new_transaction_code: '32' },
  ],
  ['C04', '=A NAME', { new_name: "'=A NAME" }],
])('parses the corrected values of %s', async (code, data, values) => {
  expect(await rowsOf(await checked(change(code, data)))).toMatchObject([values]);
});

describe('given with the original', () => {
  it('matches a return to the entry that agrees best, since trace numbers repeat', async () => {
    const sent = achFile([batch({}, [entry({ 30: '0000000001' })]), batch({ 94: '2' })]);
    const result = await together(sent, oneBatch({}, ...back()));
    expect([rulesOf(result.report), result.report.tables[0].rows[0].at(-1)]).toEqual([[], 'sent.ach, record 6']);
    expect(await rowsOf(result)).toMatchObject([{ original_file: 'sent.ach', original_record: '6' }]);
    expect(result.report.notChecked.map(({ rule }) => rule)).not.toContain('nacha/return-unmatched');
  });

  it('matches a change, which has no amount', async () => {
    expect(rulesOf((await together(achFile(), change('C01', '777'))).report)).toEqual([]);
  });

  it.each([
    ['unmatched', back({}, { 21: '9' })],
    ['amount', back({ 30: '0000009999' })],
    ['differs', back({ 13: '777' })],
    ['repeated', [...back(), ...back({ 94: '2' }, { 94: '2' })]],
  ])('finds return-%s', async (rule, records) => {
    expect(rulesOf((await together(achFile(), oneBatch({}, ...records))).report)).toEqual([`nacha/return-${rule}`]);
  });

  it('says nothing of two files of returns', async () => {
    expect(rulesOf((await together(oneBatch({}, ...back()), oneBatch({}, ...back()))).report)).toEqual([]);
  });
});
