import { describe, expect, test } from 'vitest';
import { reportOf, rulesOf } from '../../../support/check.js';
import { achRow, at, checkRow, conversion, ofCode, sheet, TO_SPR } from '../../../support/convert.js';
import { workbookOf } from '../../../support/workbook.js';

const rulesFor = async (...rows) => rulesOf(await reportOf(sheet(...rows)));

describe('a status', () => {
  test.each([
    'VOID',
    'Voided',
    'paid',
    'Paid 12/1',
    'held',
    'On Hold',
    'on_hold',
    'Cancelled',
    'canceled',
    'stop payment',
    'Do not pay',
    'not approved',
  ])('%s makes the row invalid', async (status) =>
    expect(await rulesFor(achRow({ status }))).toEqual(['worksheet/not-to-pay']),
  );

  test.each(['', 'valid', 'invalid', 'unreadable', 'pay'])('"%s" leaves the row to its checks', async (status) => {
    expect(await rulesFor(achRow({ status }))).toEqual([]);
  });

  test.each(['approved', 'Unpaid', 'not yet paid', 'blue'])('%s is not known, and warns', async (status) => {
    expect(await rulesFor(achRow({ status }))).toEqual(['worksheet/unknown-status']);
  });

  test('is overruled by a reason for holding', async () => {
    expect(await rulesFor(achRow({ status: 'pay', held_because: 'bankruptcy' }))).toEqual(['worksheet/not-to-pay']);
  });

  test('that is merged down two rows holds for both, as an amount does not', async () => {
    const rows = [
      ['name', 'amount', 'address', 'status'],
      ['A', 1, '1 ST', 'VOID'],
      ['B', 2, '2 ST'],
      ['C', 4, '3 ST'],
      ['D', null, '4 ST'],
    ];
    const report = await reportOf(workbookOf([{ rows, merges: ['D2:D3', 'B4:B5'] }]));
    expect(report.payable).toEqual({ items: 1, amount: '4.00' });
  });
});

describe('an account number', () => {
  test.each([
    ['4521-10-01', 'is a date'],
    ['10/1/4521', 'is a date'],
    ['Oct-21', 'is a date'],
    ['1-Oct', 'is a date'],
    ['2003-01-02T10:30:00', 'is a date'],
    ['1-2-24', 'is a date'],
    ['TBD1', 'is a placeholder'],
    ['Acct 1234', 'has a word'],
    ['1234 savings', 'has a word'],
    ['1234/5678', 'two numbers'],
    ['1234 or 5678', 'two numbers'],
    ['N/A', 'is a placeholder'],
    ['TBD', 'is a placeholder'],
    ['-', 'is a placeholder'],
    ['see row 2', 'is a placeholder'],
    ['xx1234', 'is masked'],
    ['••••1234', 'is masked'],
    ['...1234', 'is masked'],
    ['ending in 1234', 'is masked'],
    ['-4511', 'is negative'],
    ['00-000', 'is all zeros'],
  ])('is not %s', async (account_number, reason) => {
    const { findings } = await reportOf(sheet(achRow({ account_number })));
    expect(findings).toMatchObject([
      { rule: 'payment-sheet/account-number', message: expect.stringContaining(reason) },
    ]);
  });

  test.each(['10-4521', '12-34-5678', 'A1234', '12345S', '1234 5678', '40-51-22', '00012', 'X12345678', 'BONDS'])(
    'may be %s',
    async (account_number) => {
      expect(await rulesFor(achRow({ account_number }))).toEqual([]);
    },
  );
});

test.each([
  [{ entry_type: 'debit' }, 1],
  [{ entry_type: 'prenote' }, 1],
  [{ entry_type: 'remittance' }, 1],
  [{ transaction_code: '27' }, 1],
  [{ transaction_code: '23' }, 1],
  [{ prenote: 'N', entry_type: 'debit' }, 1],
  [{ prenote: 'x' }, 1],
  [{ prenote: 'N', entry_type: 'credit' }, 0],
])('a row with an address and %j has %i faults', async (cells, count) => {
  expect(await rulesFor(checkRow(cells))).toEqual(Array(count).fill('payment-sheet/value'));
});

describe('a payment id', () => {
  const pair = (cells) => sheet(achRow({ payment_id: 'INV1', ...cells }), achRow({ payment_id: 'INV1' }));

  test.each([{ entry_class: 'CCD' }, { alc: '12345678' }, { payment_type: 'vendor' }, { input_system: 'TEST SYSTEM' }])(
    'is repeated though one row spells out the default %j',
    async (cells) => expect(conversion(pair(cells), 'pam-spr', TO_SPR)).rejects.toThrow('is also that of row 2'),
  );

  test('is unique under one schedule number, even where the schedule must be split', async () => {
    const settings = { ...TO_SPR, scheduleNumber: 'A1' };
    await expect(conversion(pair({ entry_class: 'PPD' }), 'pam-spr', settings)).rejects.toThrow(
      'is also that of row 2',
    );
    const { records } = await conversion(pair({ schedule_number: 'B2' }), 'pam-spr', settings);
    expect(ofCode(records, '02').map((record) => at(record, 259, 278))).toEqual(['INV1', 'INV1']);
  });
});

test('a row whose amount was split at its comma is invalid, even if every row ends in a comma', async () => {
  const report = await reportOf('name,address,amount,legend\nA,1 ST,1,234.50,\nB,2 ST,5,,\n');
  expect([rulesOf(report), report.payable]).toEqual([['worksheet/long-row'], { items: 1, amount: '5.00' }]);
});

describe('the address of a check', () => {
  test.each([
    [{ address_line_1: '-' }, ['destination']],
    [{ address_line_1: 'N/A' }, ['destination']],
    [{ address_line_1: 'Same as above' }, ['destination']],
    [{ address_line_1: '"' }, ['destination']],
    [{ city: 'TBD' }, ['destination']],
    [{ payee_name: 'Grand Total', address_line_1: '3 checks', postal_code: '' }, ['destination']],
    [{ payee_name: 'TOTAL' }, ['total-row']],
    [{ city: 'TORONTO', state: 'ON', postal_code: 'M5H 1A1' }, ['destination']],
    [{ city: 'PARIS FRANCE', postal_code: '75001' }, ['address']],
    [{ state: 'ON' }, ['address']],
    [{ postal_code: '00000' }, ['address']],
    [{ city: 'TORONTO', state: 'ON', postal_code: 'M5H 1A1', country_code: 'CA' }, []],
    [{ payee_name: 'TOTAL WINE', address_line_1: 'SEE RANCH RD', city: 'MEXICO', state: 'mo' }, []],
    [{ address_line_1: '-', address_line_2: 'PO BOX 5' }, []],
    [{ address_line_1: 'GENERAL DELIVERY', city: 'APO', state: 'AE' }, []],
  ])('%j gets %j', async (cells, names) => {
    expect(await rulesFor(checkRow(cells))).toEqual(names.map((name) => `payment-sheet/${name}`));
  });

  test('is not asked of an ACH payment', async () => {
    expect(await rulesFor(achRow({ address_line_1: 'N/A', city: 'N/A' }))).toEqual([]);
  });
});

describe('what a workbook does not show', () => {
  const header = ['name', 'amount', 'address', 'status'];

  test('is not paid from a row that is too low to read', async () => {
    const rows = [header, ['A', 1, '1 ST'], ['B', 2, '2 ST']];
    const rulesAt = async (height) => rulesOf(await reportOf(workbookOf([{ rows, heights: [15, 15, height] }])));
    expect([await rulesAt(0.1), await rulesAt(8)]).toEqual([['worksheet/hidden-rows'], []]);
  });

  test('is not paid from an amount or under a status that its format hides', async () => {
    const hidden = (v) => ({ v, z: ';;;' });
    const rows = [
      header,
      ['A', hidden(1), '1 ST'],
      ['B', 2, '2 ST', hidden('void')],
      ['C', { v: 20000, z: '0"."00' }, '3 ST'],
    ];
    expect((await reportOf(workbookOf([{ rows }]))).payable).toEqual({ items: 1, amount: '200.00' });
  });
});

test('a made schedule number is the same however blanks and accents are saved', async () => {
  const numberOf = async (payee_name, address_line_1) =>
    at((await conversion(sheet(checkRow({ payee_name, address_line_1 })), 'pam-spr', TO_SPR)).records[1], 3, 16);
  const number = await numberOf('JOS\u00c9 RUIZ', '1 MAIN ST');
  expect(await numberOf('JOSE\u0301\u00a0RUIZ', '1\u202fMAIN ST')).toBe(number);
  expect(await numberOf('JOS\u00c9 RUIS', '1 MAIN ST')).not.toBe(number);
});
