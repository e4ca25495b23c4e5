import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { formatById } from '../../../../core/engine/known-formats.js';
import { converted, reportOf, rulesOf, sampleOf, zeros } from '../../../support/check.js';
import * as r from '../../../support/sps-440.js';

const TO_SPR = { inputSystem: 'TEST SYSTEM' };
const rowsOf = async (...records) => parse(await converted(r.file440(records), 'csv'), { columns: true });

test.each(formatById('sps-440').sampleKinds)('a %s schedule comes back from JSON Lines byte for byte', async (kind) => {
  const file = await sampleOf('sps-440', { kind });
  expect(await converted(await converted(file, 'jsonl'), 'sps-440')).toEqual(file);
});

test('the CSV of an ACH schedule has the columns of any payment file', async () => {
  expect(await rowsOf(r.header('AV'), r.numbered(2, r.ach))).toMatchObject([
    { record: '2', status: 'valid', method: 'ach', amount: '100.00', routing_number: '021000021' },
    { record: '3' },
  ]);
});

test('the CSV of a same-day schedule has a row for each wire, which cannot become an ACH payment', async () => {
  const wires = [r.wire({ 197: 'OBI=INVOICE 1' }), r.tas('07', 1), r.wire({ 3: '000002' }), r.tas('07', 2)];
  const records = [r.header('D'), r.wireHeader(), ...wires, r.tas('10', 2, [r.account(20000)])];
  const common = { method: 'wire', alc: '12345678', payment_date: '2026-12-21', amount: '100.00' };
  expect(await rowsOf(...records)).toMatchObject([
    { ...common, payee_name: 'SAMPLE SUPPLY CO', bank_remarks: 'OBI=INVOICE 1' },
    { ...common, payment_id: '000002', tas_betc: '//012///X/4336/000/DISB/100.00' },
  ]);
  const csv = await converted(r.file440(...records), 'csv');
  await expect(converted(csv, 'pam-spr', {}, { ...TO_SPR, paymentType: 'Vendor' })).rejects.toThrow(/wire/i);
});

test('the CSV of a summary is one row of what it certifies', async () => {
  const mixed = { 370: '00000001', 378: zeros(4000, 15), 393: '00000002', 401: zeros(6000, 15) };
  expect(await rowsOf(...r.summary({ count: 3, codes: 'VM', mixed }), r.trailer({ 9: 'IGNORED' }))).toMatchObject([
    {
      schedule_number: '00000000A10001',
      control_number: 'C000123',
      payment_count: '3',
      amount: '100.00',
      ach_amount: '60.00',
      account_symbols: '12X4336=100.00',
    },
  ]);
});

test.each(
  ['4.1.1', '4'].flatMap((version) => ['ach', 'ach-prenote', 'check', 'manual-check'].map((kind) => [kind, version])),
)('a %s schedule of version %s becomes an SPR file with the same count and amount', async (kind, version) => {
  const file = await sampleOf('sps-440', { kind, version, items: 12 });
  const { items, amount } = (await reportOf(file)).totals;
  const report = await reportOf(await converted(file, 'pam-spr', { specVersion: version }, TO_SPR));
  expect([rulesOf(report), report.totals]).toMatchObject([[], { items, amount }]);
});

test('checks with and without stubs share one SPR schedule', async () => {
  const file = r.file440(r.header('CV'), r.stubbedCheck(), r.stub5(), r.stub6(), r.check({ 3: '000002' }));
  expect(await reportOf(await converted(file, 'pam-spr', {}, TO_SPR))).toMatchObject({
    status: 'accepted',
    totals: { items: 2 },
  });
});

test.each([
  [/same-day wire/, [r.header('D'), r.wireHeader(), r.wire()]],
  [/is a summary/, r.summary()],
  [/is a debit/, [r.header('AQ'), r.ach()]],
])('conversion to SPR is refused: %s', async (message, records) => {
  await expect(converted(r.file440(records), 'pam-spr', {}, TO_SPR)).rejects.toThrow(message);
});
