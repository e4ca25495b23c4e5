import { describe, expect, test } from 'vitest';
import { reportOf } from '../../../support/check.js';
import { achRow, at, checkRow, conversion, ofCode, sheet, TO_SPR } from '../../../support/convert.js';
import * as spr from '../../../support/spr.js';

const fromRows = (rows, settings = {}) => conversion(sheet(...rows), 'pam-spr', { ...TO_SPR, ...settings });
const numbersOf = async ({ bytes }) => (await reportOf(bytes)).schedules.map(({ number }) => number);

describe('schedule numbers', () => {
  const rows = [achRow(), achRow({ payee_name: 'ROBIN TESTER', amount: '5' })];

  test('are made the same for the same payments, in any order or spelling and on any day', async () => {
    const first = await fromRows(rows);
    const respelled = sheet({ ...rows[1], amount: '$5.00' }, rows[0]);
    const again = await conversion(respelled, 'pam-spr', TO_SPR, { today: '2027-03-01' });
    expect(await numbersOf(again)).toEqual(await numbersOf(first));
    expect(first.warnings).toMatchObject([{ rule: 'convert/schedule-number-made', effect: 'note' }]);
  });

  test('are made different for other payments', async () => {
    const changes = [{}, { amount: '100.01' }, { account_number: '1' }, { addenda: 'JULY' }, { payment_id: 'X' }];
    const made = await Promise.all(
      changes.map(async (change) => (await numbersOf(await fromRows([achRow(change)])))[0]),
    );
    expect(new Set(made).size).toBe(changes.length);
  });

  test('take a suffix where prenotes or checks must stand apart, but not one that is in use', async () => {
    const mixed = [achRow({ prenote: 'Y', amount: '' }), achRow(), checkRow(), checkRow({ schedule_number: 'A1-2' })];
    const result = await fromRows(mixed, { scheduleNumber: 'a1' });
    expect(await numbersOf(result)).toEqual(['A1', 'A1-3', 'A1-4', 'A1-2']);
    expect(ofCode(result.records, '02').map((record) => at(record, 213, 214))).toEqual(['22', '23']);
    expect(result.rules).toEqual(['convert/schedule-split', 'convert/schedule-split']);
  });

  test('fit a 440 summary, suffix and all', async () => {
    const mixed = [achRow({ prenote: 'Y', amount: '' }), achRow(), checkRow()];
    const given = await fromRows(mixed, { scheduleNumber: 'AB12345678' });
    expect(await numbersOf(given)).toEqual(['AB12345678', '12345678-2', '12345678-3']);
    for (const number of await numbersOf(await fromRows(mixed))) expect(number).toMatch(/^F[A-Z\d]{9}$/);
  });
});

describe('the SPR writer', () => {
  test('makes payment ids that differ from those given', async () => {
    const { records } = await fromRows([achRow(), achRow({ payment_id: 'P00000001' })]);
    expect(ofCode(records, '02').map((record) => at(record, 259, 278))).toEqual(['P00000002', 'P00000001']);
  });

  test('warns of what it shortens, leaves behind or does not use', async () => {
    const row = achRow({ payee_name: 'N'.repeat(40), legend_1: 'HELLO', alc: '87654321' });
    const { records, warnings, rules } = await fromRows([row]);
    expect([at(records[1], 49, 56), at(records[2], 31, 66)]).toEqual(['87654321', 'N'.repeat(35)]);
    expect(rules).toEqual(['convert/shortened', 'convert/left-behind', 'convert/setting-unused']);
    expect(warnings[1]).toMatchObject({ record: 2, field: 'legend1' });
  });

  test("passes on our validator's warnings, and refuses what it would not accept", async () => {
    expect((await fromRows([checkRow({ postal_code: '' })])).rules).toEqual(['convert/output-warning']);
    await expect(fromRows([achRow({ account_type: 'loan' })], { paymentType: 'Salary' })).rejects.toThrow(
      'would not be accepted',
    );
  });

  test('asks for all that is missing at once', async () => {
    await expect(conversion(sheet(achRow()), 'pam-spr')).rejects.toThrow(
      '--input-system (convert.inputSystem in the profile), --alc (convert.alc in the profile) and --payment-type',
    );
    await expect(fromRows([achRow()], { alc: '123' })).rejects.toThrow('must be eight digits');
  });

  test('refuses what one file header cannot say', async () => {
    await expect(fromRows([achRow({ same_day: 'Y' }), achRow()])).rejects.toThrow('same-day');
    const systems = [achRow({ input_system: 'A' }), achRow({ input_system: 'B' })];
    await expect(fromRows(systems, { inputSystem: undefined })).rejects.toThrow('several input systems');
  });

  test('gives back the records of a 5.0.2 file', async () => {
    const long = spr.remittance(`ST*820*1~BPR*C*100.00*C*ACH*CTX~NTE*${'X'.repeat(600).padEnd(700)}~SE*4*1~`);
    const ctx = [long.slice(0, 800), long.slice(800)].map((piece) => spr.ctxAddendum({ 23: piece.padEnd(800) }));
    const file = spr.sprFile(
      spr.header({ 46: '0' }),
      spr.schedule(spr.achHeader(), spr.ach(), spr.addendum(), spr.tas(), spr.doNotPay()),
      spr.schedule(spr.achHeader({ 7: '00000000A10002', 46: 'CTX' }), spr.ach(), ...ctx),
      spr.schedule(spr.checkHeader({ 59: 'stub' }), spr.checkPayment(), spr.stub()),
    );
    expect(await conversion(file, 'pam-spr')).toMatchObject({ text: file, warnings: [] });
  });
});

describe('4.2.1 to 5.0.2', () => {
  const old = (...schedules) => spr.sprFile(spr.header({ 43: '421' }), ...schedules);
  const refund = old(spr.schedule(spr.achHeader(), spr.ach({ 279: '122025300749' })));

  test('names what 5.0.2 has dropped', async () => {
    const file = old(
      spr.schedule(spr.achHeader({ 21: 'Vendor', 57: '0' }), spr.ach({ 600: 'NOTE' }), spr.procurement()),
    );
    const { records, warnings } = await conversion(file, 'pam-spr');
    expect(records.map((record) => at(record, 1, 2))).toEqual(['H', '01', '02', 'T', 'E']);
    expect(at(records[0], 3, 45)).toBe(`${'TEST SYSTEM'.padEnd(40)}502`);
    expect(warnings.map(({ field }) => field)).toEqual(['garnishment', 'filler 400-850', 'procurement']);
  });

  test("moves the reconcilement's parts by the agency's rule, and warns without one", async () => {
    const profile = { spr: { agencyRules: { 'TEST SYSTEM': 'IRS' } } };
    const moved = await conversion(refund, 'pam-spr', {}, { profile });
    expect([at(moved.records[2], 279, 378), moved.rules]).toEqual(['202512304907', []]);
    const copied = await conversion(refund, 'pam-spr');
    expect([at(copied.records[2], 279, 378), copied.rules]).toEqual(['122025300749', ['convert/old-reconcilement']]);
  });

  test('refuses an IDD schedule unless it is to be left out', async () => {
    const idd = spr.schedule(spr.achHeader({ 46: 'IDD' }), spr.ach({ 185: 'DE' }));
    const file = old(idd, spr.schedule(spr.checkHeader(), spr.checkPayment()));
    await expect(conversion(file, 'pam-spr')).rejects.toThrow(/IDD.*--skip-unsupported/);
    expect((await conversion(file, 'pam-spr', { skipUnsupported: true })).rules).toEqual(['convert/schedule-left-out']);
  });
});
