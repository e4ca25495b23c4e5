import { describe, expect, test } from 'vitest';
import { converted, reportOf, rulesOf } from '../../support/check.js';
import { at, checkRow, conversion, ofCode, sheet, TO_SPR } from '../../support/convert.js';
import * as spr from '../../support/spr.js';
import * as sps from '../../support/sps-440.js';
import { achSchedule, achTape, checkRecord, checkTape, label, tape } from '../../support/tapes.js';

const SYSTEM = { inputSystem: 'TEST SYSTEM', alc: '12345678' };
const schedulesOf = async (file, settings = SYSTEM) =>
  (await reportOf((await conversion(file, 'pam-spr', settings)).bytes)).schedules.map(({ number, kind, items }) => [
    number,
    kind,
    items,
  ]);

describe('a foreign check', () => {
  const countryOf = async (cells) =>
    at(ofCode((await conversion(sheet(checkRow(cells)), 'pam-spr', TO_SPR)).records, '12')[0], 272, 311);

  test('gets the name of its country from its code', async () => {
    expect(await Promise.all(['DE', 'ci', 'US', 'PR'].map((country_code) => countryOf({ country_code })))).toEqual([
      'GERMANY',
      "COTE D'IVOIRE",
      '',
      '',
    ]);
    await expect(countryOf({ country_code: 'QQ' })).rejects.toThrow("is not a country's code");
  });

  test('of a 440 file keeps the country that its address ends in, or is refused', async () => {
    const file = (lastLine) => sps.file440(sps.header('CV'), sps.check({ 23: '5', 123: lastLine.padEnd(35) }));
    expect(
      at(ofCode((await conversion(file('10115 BERLIN, GERMANY'), 'pam-spr', SYSTEM)).records, '12')[0], 272, 311),
    ).toBe('GERMANY');
    await expect(conversion(file('10115 BERLIN'), 'pam-spr', SYSTEM)).rejects.toThrow('foreign mail');
    await expect(conversion(await converted(file('10115 BERLIN'), 'csv'), 'pam-spr', SYSTEM)).rejects.toThrow(
      'country_name',
    );
  });
});

describe('a limit on offset in SPR 4.2.1', () => {
  const file = (limit) => spr.sprFile(spr.schedule(spr.achHeader(), spr.ach({ 390: limit }))).replace('502', '421');

  test('is carried when it is a number', async () => {
    expect(at(ofCode((await conversion(file('5000'), 'pam-spr')).records, '02')[0], 390, 399)).toBe('0000005000');
  });

  test('is refused when it is not, by way of CSV too', async () => {
    await expect(conversion(file('HALF'), 'pam-spr')).rejects.toThrow('eligible for offset');
    await expect(conversion(await converted(file('HALF'), 'csv'), 'pam-spr')).rejects.toThrow('offset_amount');
  });
});

describe('types of payment', () => {
  const later = (code, id) => ({ 15: id, 230: code });

  test('that share a segment of a check tape get a schedule each', async () => {
    const file = checkTape({}, later('B', '900112234'), later('V', '900112235'));
    expect(await schedulesOf(file, { ...SYSTEM, paymentType: 'Monthly Benefit' })).toEqual([
      ['C10001', 'Check Vendor', 2],
      ['C10001-2', 'Check Monthly Benefit', 1],
    ]);
    await expect(conversion(file, 'pam-spr', TO_SPR)).rejects.toThrow('as SSA, not Vendor');
  });

  test('that the tape leaves open cannot share one setting', async () => {
    const file = checkTape(later('B', '900112234'), later('X', '900112235'));
    await expect(conversion(file, 'pam-spr', { ...SYSTEM, paymentType: 'Refund' })).rejects.toThrow(
      'SSA and tax payments',
    );
  });

  test('that share a header of an ACH tape get a schedule each, and one summary', async () => {
    const file = achTape({}, { 21: 'M' }, {}, { 21: 'M', 63: '1122334455' });
    expect(await schedulesOf(file)).toEqual([
      ['A10001', 'ACH CCD Miscellaneous', 2],
      ['A10001-2', 'ACH CCD Vendor', 1],
    ]);
    const summary = await conversion(file, 'sps-440', {
      controlNumber: 'C000001',
      paymentDate: '2026-12-22',
      financialCenter: 'KFC',
    });
    expect(summary.reconciliation.written).toEqual({ items: 3, amount: '300.00' });
  });
});

describe.each(['VOL1', 'HDR1', 'EOF2', 'UTL1'])('a data record that starts with %s', (start) => {
  const forms = (records) => [tape(records), records.join(''), tape(records.map((record) => record.trimEnd()))];
  const labelled = (records) => [label('VOL1123456'), label('HDR1PAYMENTS'), ...records, label('EOF1PAYMENTS')];

  test('is a payment of an ACH tape', async () => {
    for (const file of forms(labelled(achSchedule({}, {}, { 1: `${start}00001` }, {})))) {
      expect((await reportOf(file)).totals).toMatchObject({ items: 3, amount: '300.00' });
    }
  });

  test('is reported when it is faulty', async () => {
    expect(rulesOf(await reportOf(achTape({}, {}, { 1: `${start}00001`, 11: 'X' })))).toEqual([
      expect.stringContaining('amount'),
    ]);
  });

  test('is a check of a check tape', async () => {
    const checks = ['900112233', '900112234'].map((id) => checkRecord({ 1: `${start}000001`, 15: id }));
    for (const file of forms(labelled(checks)))
      expect((await reportOf(file)).totals).toMatchObject({ items: 2, amount: '200.00' });
  });
});
