import { expect, test } from 'vitest';
import { reread } from '../../../../core/engine/check.js';
import { checked, zeros } from '../../../support/check.js';
import * as r from '../../../support/sps-440.js';

async function paymentsOf(records, options = {}) {
  const file = await checked(r.file440(records), options);
  expect(file.report.status).toBe('accepted');
  const payments = [];
  for await (const batch of reread(file, file.format.readPayments)) payments.push(...batch);
  return payments;
}

test('an ACH payment is read in full', async () => {
  const ach = r.ach({ 23: 'S', 218: '', 284: 'RMR*IV*1\\' });
  expect(await paymentsOf([r.header('AV'), ach, r.tas('07', 1), r.tas('10', 1)])).toMatchObject([
    {
      schedule: { method: 'ach', number: '00000000A10001', alc: '12345678', paymentType: 'Vendor', entryClass: 'CCD' },
      record: 2,
      amount: 10000,
      payee: { name: 'SAMPLE SUPPLY CO', tin: '900004321' },
      bank: { routingNumber: '021000021', accountNumber: '5550001234', type: 'savings', entry: 'credit' },
      offsetEligible: true,
      addenda: ['RMR*IV*1\\'],
      classifications: [
        { agency: '012', availabilityType: 'X', mainAccount: '4336', betc: 'DISB', amount: 10000, isCredit: false },
      ],
      unmapped: [],
    },
  ]);
});

test.each([
  ['PV', zeros(0, 10), 'prenote'],
  ['AQ', '0000010000', 'debit'],
  ['PQ', zeros(0, 10), 'debit'],
])('payment type %s is not an ordinary credit', async (codes, amount, entry) => {
  expect(await paymentsOf([r.header(codes), r.ach({ 47: amount })])).toMatchObject([{ bank: { entry } }]);
});

test('a check has its address in parts, its stub and its account symbol', async () => {
  const check = r.stubbedCheck({ 42: 'CASE-7', 123: 'NEW YORK, NY 10001-1234', 284: '09' });
  const [payment] = await paymentsOf([r.header('CV'), check, r.stub5({ 23: 'THREE' }), r.stub6({ 23: 'NINE' })]);
  expect(payment).toMatchObject({
    schedule: { method: 'check', enclosure: 'stub' },
    agencyAccount: 'CASE-7',
    address: {
      lines: ['1 MAIN ST', '', '', ''],
      city: 'NEW YORK',
      stateCode: 'NY',
      postalCode: '10001',
      postalCodeExtension: '1234',
    },
    reconcilement: '12X4336',
  });
  expect(payment.stubLines.join('|')).toBe('INVOICE 1||THREE||||||NINE|||||');
});

test('what has no home is listed', async () => {
  const [check] = await paymentsOf([r.header('CV'), r.check({ 23: '5', 42: 'CASE-7', 235: 'VENDOR-1' })]);
  expect(check.payee.tin).toBeUndefined();
  expect(check.unmapped).toEqual([{ field: 'payeeId', value: '****OR-1' }]);
  expect(check.unreadable).toContain('foreign mail');
  expect(await paymentsOf([r.header('AV'), r.ach({ 24: 'VENDOR-1' })])).toMatchObject([
    { agencyAccount: 'VENDOR-1', unmapped: [] },
  ]);
  const salaries = r.numbered(2, (number, index) => r.ach({ ...number, 80: 'YN'[index], 411: 'PPD' }));
  expect(await paymentsOf([r.header('AS'), salaries])).toMatchObject([
    { schedule: { paymentType: 'Allotment' }, unmapped: [] },
    { schedule: { paymentType: 'Salary' }, unmapped: [] },
  ]);
  const profile = { alcs: { 12345678: { gwaReporter: false } } };
  const [ignored] = await paymentsOf([r.header('AV'), r.ach(), r.tas('07', 1)], { profile });
  expect(ignored).toMatchObject({ classifications: [], unmapped: [{ field: 'tasBetc' }] });
});

test.each([
  [/wire/, [r.header('D'), r.wireHeader(), r.wire()]],
  [/summary/, r.summary()],
  [/name-only/, [r.header('CV'), r.check(), r.check({ 3: '000002', 23: '0', 123: '' })]],
])('no payment file may be made of a schedule that matches %s', async (reason, records) => {
  const payments = await paymentsOf(records);
  expect(payments.length).toBeGreaterThan(0);
  for (const { unreadable } of payments) expect(unreadable).toMatch(reason);
});
