import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import writeWorkbook from 'write-excel-file/node';
import { pamSpr } from '../../../../core/formats/pam-spr/index.js';
import { sheetRules } from '../../../../core/formats/payment-sheet/rules.js';
import { decimal } from '../../../../core/values/money.js';
import { reportOf, rulesOf, sampleOf } from '../../../support/check.js';
import { achRow, at, checkRow, conversion, ofCode, sheet, TO_SPR } from '../../../support/convert.js';
import * as spr from '../../../support/spr.js';

const verdict = (file) => reportOf(file, { forConversion: true });
const toSpr = (file, settings = {}) => conversion(file, 'pam-spr', { ...TO_SPR, ...settings });

describe('the rules of a sheet of payments', () => {
  const breaches = [
    ['empty', Buffer.from('payee_name,amount\n')],
    ['amount', sheet(achRow({ amount: '1.005' })), 'B2'],
    ['amount', sheet(achRow({ amount: '12,50' })), 'B2'],
    ['amount', sheet(achRow({ amount: '100000000.00' })), 'B2'],
    ['amount', sheet(achRow({ amount: '0' })), 'B2'],
    ['amount', sheet(achRow({ prenote: 'Y' })), 'B2'],
    ['routing-number', sheet(achRow({ routing_number: '021000022' })), 'C2'],
    ['routing-number', sheet(achRow({ routing_number: '', address_line_1: '1 MAIN ST' })), 'C2'],
    ['account-number', sheet(achRow({ account_number: '1.23457E+11' })), 'D2'],
    ['account-number', sheet(achRow({ account_number: '1'.repeat(18) })), 'D2'],
    ['account-number', sheet(achRow({ account_number: '******1234' })), 'D2'],
    ['account-number', sheet(achRow({ account_number: '5,550,001' })), 'D2'],
    ['value', sheet(achRow({ payee_name: '山田' })), 'A2'],
    ['value', sheet(achRow({ transaction_code: '27' })), 'F2'],
    ['value', sheet(achRow({ transaction_code: '32' })), 'F2'],
    ['value', sheet(achRow({ addenda: 'X'.repeat(81) })), 'F2'],
    ['value', sheet(achRow({ tas_betc: '012/4336/1.00' })), 'F2'],
    ['value', sheet(achRow({ account_type: 'loan', payment_type: 'Salary' })), 'E2'],
    ['value', sheet(checkRow({ prenote: 'Y' })), 'E2'],
    ['destination', sheet(achRow(), { payee_name: 'Total', amount: '100.00' })],
    ['repeated-id', sheet(achRow({ payment_id: 'A' }), achRow({ payment_id: 'A', amount: '1' })), 'F3'],
    ['address', sheet(checkRow({ postal_code: '00000' })), 'D2'],
    ['total-row', sheet(achRow({ payee_name: 'TOTAL' })), 'A2'],
    ['repeated-row', sheet(achRow(), achRow())],
    ['account-type', sheet(achRow({ account_type: '' })), 'E2'],
    ['account-zeros', sheet(achRow({ routing_number: '21000021' })), 'D2'],
  ];

  test.each(breaches.map(([name, file, cell]) => ({ name, file, cell })))(
    '$name $cell is broken',
    async ({ name, file, cell }) => {
      const report = await verdict(file);
      expect(rulesOf(report)).toEqual([`payment-sheet/${name}`]);
      expect(report.findings.find(({ effect }) => effect !== 'note').cell).toBe(cell);
      expect(JSON.stringify(report)).not.toContain('5550001234');
    },
  );

  test('each has a test, and the template breaks none', async () => {
    expect(new Set(breaches.map(([name]) => `payment-sheet/${name}`))).toEqual(
      new Set(Object.values(sheetRules).map(({ id }) => id)),
    );
    const report = await verdict(readFileSync('examples/payments-template.csv'));
    expect(report).toMatchObject({ format: 'payment-sheet', findings: [], totals: { items: 3, amount: '2289.75' } });
  });
});

describe('a sheet becomes an SPR file', () => {
  const text =
    'June payments\r\n\r\nAmount;Payee Name;ABA;Account #;Acct Type;SSN;ZIP;ALC\r\n$1,234.50;José O’Neil;21000021;00123;S;1234567;2108;1234567\r\n;;\r\n';
  const cells = [
    ['June'],
    [],
    ['Amount', 'Payee Name', 'ABA', 'Account #', 'Acct Type', 'SSN', 'ZIP', 'ALC'],
    [1234.5, 'José O’Neil', 21000021, '00123', 'S', 1234567, 2108, 1234567],
  ];

  test.each([
    ['UTF-8', () => Buffer.from(`\ufeff${text}`), { 'read/byte-order-mark': 1 }],
    ['UTF-16 with tabs', () => Buffer.from(`\ufeff${text.replaceAll(';', '\t')}`, 'utf16le'), { 'read/utf-16': 1 }],
    ['Windows-1252', () => Buffer.from(text.replace('’', '\x92'), 'latin1')],
    ['XLSX', () => writeWorkbook(cells).toBuffer()],
  ])('as saved in %s', async (_, save, notes = {}) => {
    const { records, report, rules } = await toSpr(await save(), { alc: undefined });
    expect(at(records[1], 46, 56)).toBe('CCD01234567');
    const places = [
      [19, 28],
      [31, 65],
      [175, 179],
      [187, 195],
      [196, 212],
      [213, 214],
      [379, 387],
    ];
    expect(places.map(([start, end]) => at(records[2], start, end))).toEqual([
      '0000123450',
      "Jose O'Neil",
      '02108',
      '021000021',
      '00123',
      '32',
      '001234567',
    ]);
    expect(report.findingCounts).toEqual({ 'worksheet/passed-over': 1, 'worksheet/zeros-restored': 4, ...notes });
    expect(rules).toEqual(['convert/respelled']);
  });

  test('with a check that names the U.S. mailed at home, and its stub', async () => {
    const { records } = await toSpr(
      sheet(checkRow({ country: 'USA', postal_code: '02108-1234', stub_text: 'ONE\nTWO' })),
    );
    expect([at(records[1], 59, 68), at(records[2], 245, 311), at(records[3], 23, 77), at(records[3], 78, 132)]).toEqual(
      ['stub', '021081234', 'ONE', 'TWO'],
    );
  });

  test('with every payment and cent, however its rows are mixed', async () => {
    const row = fc.record({
      cents: fc.integer({ min: 1, max: 9_999_999_999 }),
      kind: fc.constantFrom('021000021', '011000015', '122000247', 'check', 'prenote'),
      schedule_number: fc.constantFrom('', 'A1', '00a1', 'A1-2'),
    });
    const property = fc.asyncProperty(fc.array(row, { minLength: 1, maxLength: 25 }), async (specs) => {
      const rows = specs.map(({ cents, kind, schedule_number }, index) => {
        const common = {
          payee_name: `PAYEE ${index}`,
          amount: decimal(kind === 'prenote' ? 0 : cents),
          schedule_number,
        };
        return kind === 'check'
          ? checkRow(common)
          : achRow({ ...common, ...(kind === 'prenote' ? { prenote: 'Y' } : { routing_number: kind }) });
      });
      const { bytes, records, report } = await toSpr(sheet(...rows));
      const paid = records
        .filter((record) => /^[01]2/.test(record))
        .map((record) => `${at(record, 31, 65)} ${decimal(Number(at(record, 19, 28)))}`);
      expect(paid.sort()).toEqual(rows.map((each) => `${each.payee_name} ${each.amount}`).sort());
      expect(await reportOf(bytes)).toMatchObject({
        status: 'accepted',
        totals: { items: rows.length, amount: report.totals.amount },
      });
    });
    await fc.assert(property, { seed: 8, numRuns: 40 });
  });
});

describe('our own CSV', () => {
  test.each(pamSpr.sampleKinds)('of a sample of kind %s reads back as the same payments', async (kind) => {
    const csv = await conversion(await sampleOf('pam-spr', { kind, items: 12 }), 'csv');
    const again = await conversion(csv.bytes, 'pam-spr');
    expect(csv.records).toHaveLength(13);
    expect([again.report.findings, again.warnings]).toEqual([[], []]);
    expect((await conversion(again.bytes, 'csv')).text).toBe(csv.text);
  });

  test('guards formulas and leading blanks, and gives them back', async () => {
    const check = spr.checkPayment({ 31: '=SUM(A1)        ', 245: '  123', 489: '   AB' });
    const csv = await conversion(spr.sprFile(spr.schedule(spr.checkHeader(), check)), 'csv');
    expect(csv.text).toContain(",'=SUM(A1),");
    expect(ofCode((await conversion(csv.bytes, 'pam-spr')).records, '12')).toEqual([check]);
  });

  test('keeps an invalid payment, marked, which does not come back as a good one', async () => {
    const csv = await conversion(spr.sprFile(spr.schedule(spr.achHeader(), spr.ach({ 213: '27' }))), 'csv');
    expect(csv.records[1]).toMatch(/^3,invalid,/);
    expect((await verdict(csv.bytes)).status).toBe('partial');
  });
});
