import { parse } from 'csv-parse/sync';
import { describe, expect, it } from 'vitest';
import { crossCheck } from '../../../../core/engine/index.js';
import { collect } from '../../../../core/read/source.js';
import { checked, rulesOf, zeros } from '../../../support/check.js';
import { achFile, answer, batch, entry, IAT_ADDENDA, IAT_HEADER, iatEntry, oneBatch } from '../../../support/nacha.js';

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

it.each([
  ['C05', '27', 'turn a credit into a debit'],
  ['C06', `${'777'.padEnd(20)}31`, 'is for a return'],
  ['C01', '0000', 'no digit other than zero'],
])('hands on no value of a %s that holds %s', async (code, data, fault) => {
  const result = await checked(change(code, data));
  expect(result.report.findings).toMatchObject([
    { rule: 'nacha/corrected-data', message: expect.stringContaining(fault) },
  ]);
  expect(await rowsOf(result)).toMatchObject([{ new_account_number: '', new_transaction_code: '' }]);
});

it("shows the date of death and the bank's own words", async () => {
  const result = await checked(oneBatch({}, ...back({}, { 4: 'R15', 22: '261201', 36: 'SSN 900000101' })));
  expect(result.report.tables[0].rows[0][6]).toBe(
    'The beneficiary or account holder has died. Date of death: 2026-12-01. The bank says: SSN *****0101',
  );
  expect(await rowsOf(result)).toMatchObject([{ date_of_death: '2026-12-01', information: 'SSN 900000101' }]);
});

it.each([
  ['CTX', '0002EXAMPLE CO', 'EXAMPLE CO'],
  ['SHR', '0000004111111111111111', `${'*'.repeat(18)}1111`],
])('names the receiver of a change to a %s entry', async (_, field, shown) => {
  const file = oneBatch({ 51: 'COR' }, ...back({ 30: zeros(0, 10), 55: field }, { 2: '98C01', 36: '777' }));
  expect((await checked(file)).report.tables[0].rows[0][1]).toBe(shown);
});

describe('given with the original', () => {
  it("never matches a return to another person's entry of the same trace number", async () => {
    const result = await together(oneBatch({}, entry({ 13: '777', 55: 'DANA' })), oneBatch({}, ...back()));
    expect(rulesOf(result.report)).toEqual(['nacha/return-unmatched']);
    expect(await rowsOf(result)).toMatchObject([{ original_file: '', original_record: '' }]);
  });

  it('finds an entry that two files return', async () => {
    const returns = oneBatch({}, ...back());
    const files = [
      checked(achFile(), { name: 'sent.ach' }),
      checked(returns, { name: 'monday.ach' }),
      checked(returns),
    ];
    expect((await crossCheck(await Promise.all(files)))[2].report.findings).toMatchObject([
      { rule: 'nacha/return-repeated', message: expect.stringContaining('record 3 of monday.ach') },
    ]);
  });

  it.each([
    [10000, []],
    [9900, ['nacha/return-amount']],
  ])('holds an IAT return to the original amount in its addenda, %i', async (cents, rules) => {
    const returned = [iatEntry({ 2: '21', 30: zeros(9900, 10) }), ...IAT_ADDENDA, answer({ 36: zeros(cents, 10) })];
    const result = await together(oneBatch(IAT_HEADER, iatEntry(), ...IAT_ADDENDA), oneBatch(IAT_HEADER, ...returned));
    expect(rulesOf(result.report)).toEqual(rules);
  });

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
    ['differs', back({ 40: 'ID2' })],
    ['differs', back({ 2: '31' })],
    ['repeated', [...back(), ...back({ 94: '2' }, { 94: '2' })]],
  ])('finds return-%s', async (rule, records) => {
    expect(rulesOf((await together(achFile(), oneBatch({}, ...records))).report)).toEqual([`nacha/return-${rule}`]);
  });

  it('says nothing of two files of returns', async () => {
    expect(rulesOf((await together(oneBatch({}, ...back()), oneBatch({}, ...back()))).report)).toEqual([]);
  });
});
