import nacha from '@midlandsbank/node-nacha';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fromPayments } from '../../../../core/formats/nacha/write/from-payments.js';
import { zeros } from '../../../support/check.js';
import { at, conversion, ofCode, TO_NACHA } from '../../../support/convert.js';
import * as spr from '../../../support/spr.js';

const convert = (file, settings = {}, options = {}) => conversion(file, 'nacha', { ...TO_NACHA, ...settings }, options);
const payments = (count, overrides = {}) =>
  Array.from({ length: count }, (_, index) => spr.ach({ 259: `PAY${index}`, ...overrides }));
const fileOf = (...records) => spr.sprFile(spr.schedule(spr.achHeader(), ...records));
const parsed = ({ text }) => nacha.from({ format: 'ach', source: text }).data;

describe('SPR to NACHA, as an independent parser reads it', () => {
  test('has each field in its place', async () => {
    const { file, batches } = parsed(await convert(fileOf(spr.ach({ 213: '32' }), spr.addendum())));
    expect(file).toMatchObject({
      creationDate: '261221',
      idModifier: 'A',
      footer: { batchCount: 1, blockCount: 1, entryAndAddendaCount: 2, totalCredit: 10000, totalDebit: 0 },
    });
    expect(batches).toMatchObject([
      { companyName: 'AGCY', entryClassCode: 'PPD', description: 'PAYROLL', effectiveDate: '261222' },
    ]);
    expect(batches[0].entries).toMatchObject([
      {
        transactionCode: '32',
        dfiAccount: '5550001234',
        amount: 10000,
        identificationNumber: 'PAY1',
        receivingCompanyName: 'ALEX EXAMPLE',
        addenda: { info: 'RMR*IV*1**100.00\\' },
      },
    ]);
  });

  test('keeps every payment and cent', async () => {
    const amounts = fc.array(fc.integer({ min: 1, max: 9_999_999_999 }), { minLength: 1, maxLength: 12 });
    const property = fc.asyncProperty(fc.array(amounts, { minLength: 1, maxLength: 4 }), async (schedules) => {
      const source = schedules.map((each, number) =>
        spr.schedule(
          spr.achHeader({ 7: zeros(number + 1, 14), 46: number % 2 ? 'CCD' : 'PPD' }),
          ...each.map((cents, index) => spr.ach({ 19: zeros(cents, 10), 259: `PAY${index}` })),
        ),
      );
      const result = await convert(spr.sprFile(...source));
      const { file, batches } = parsed(result);
      const sum = (each) => each.reduce((total, cents) => total + cents, 0);
      expect(batches.map(({ entries }) => entries.map(({ amount }) => amount))).toEqual(schedules);
      expect(batches.map(({ footer }) => footer.totalCredit)).toEqual(schedules.map(sum));
      expect(file.footer).toMatchObject({
        totalCredit: sum(schedules.flat()),
        entryHash: 2100002 * schedules.flat().length,
        blockCount: result.records.length / 10,
      });
      expect(new Set(result.records.map((record) => record.length))).toEqual(new Set([94]));
    });
    await fc.assert(property, { seed: 8, numRuns: 30 });
  });
});

describe('a NACHA file', () => {
  test.each([
    [5, 10, 1],
    [6, 10, 0],
    [7, 20, 9],
  ])('of %i entries has %i records, %i of them padding', async (count, length, padding) => {
    const { records } = await convert(fileOf(...payments(count)));
    expect([records.length, ofCode(records, '9'.repeat(94)).length]).toEqual([length, padding]);
  });

  test('keeps the low ten digits of the entry hash', async () => {
    const { records } = await convert(fileOf(...payments(400, { 187: '322271627' })));
    expect([at(ofCode(records, '8')[0], 11, 20), at(ofCode(records, '90')[0], 22, 31)]).toEqual([
      '2890864800',
      '2890864800',
    ]);
  });

  test('is refused when its total does not fit', async () => {
    expect(at(ofCode((await convert(fileOf(...payments(100, { 19: '9999999999' })))).records, '8')[0], 33, 44)).toBe(
      '999999999900',
    );
    await expect(convert(fileOf(...payments(101, { 19: '9999999999' })))).rejects.toThrow('$9,999,999,999.99 at most');
  });

  test('starts a new batch before its count of records overflows', async () => {
    const schedule = { record: 1, method: 'ach', number: 'A1', entryClass: 'CTX', agencyText: 'AGCY' };
    const bank = { routingNumber: '021000021', accountNumber: '1', type: 'checking', entry: 'credit' };
    const payment = { schedule, record: 2, amount: 1, payee: { name: 'A' }, bank, addenda: Array(9999).fill('ISA*') };
    async function* source() {
      yield Array(100).fill(payment);
    }
    const [file] = await fromPayments({
      today: '2026-12-21',
      asked: {},
      settings: TO_NACHA,
      payments: source,
      warn() {},
    });
    const counts = [];
    for await (const chunk of file.open()) {
      for (let start = 0; start < chunk.length; start += 95)
        if (chunk[start] === 56) counts.push(chunk.toString('latin1', start + 4, start + 10));
    }
    expect(counts).toEqual(['990000', '010000']);
  }, 60_000);

  test('carries prenotes, and a CTX remittance in numbered addenda', async () => {
    const ctx = spr.schedule(
      spr.achHeader({ 7: zeros(2, 14), 46: 'CTX' }),
      spr.ach({ 31: 'A VERY LONG COMPANY NAME' }),
      spr.ctxAddendum(),
    );
    const { records, rules } = await convert(
      spr.sprFile(spr.schedule(spr.achHeader(), spr.ach({ 19: zeros(0, 10), 213: '23' })), ctx),
    );
    const [prenote, entry] = ofCode(records, '6');
    expect([at(prenote, 2, 3), at(prenote, 30, 39)]).toEqual(['23', '0000000000']);
    expect(at(entry, 55, 94)).toBe('0002A VERY LONG COMP    1021000020000002');
    expect(ofCode(records, '705').map((record) => at(record, 84, 94))).toEqual(['00010000002', '00020000002']);
    expect(
      ofCode(records, '705')
        .map((record) => record.slice(3, 83))
        .join('')
        .trimEnd(),
    ).toBe(spr.remittance());
    expect(rules).toContain('convert/shortened');
  });

  test('gives a zero-dollar entry its own code, and refuses money under that code', async () => {
    const zero = spr.sprFile(
      spr.schedule(spr.achHeader({ 46: 'CTX' }), spr.ach({ 19: zeros(0, 10) }), spr.ctxAddendum()),
    );
    const { records, rules } = await convert(zero);
    expect([at(records[2], 2, 3), rules[0]]).toEqual(['24', 'convert/code-changed']);
    await expect(convert(fileOf(spr.ach({ 213: '24' })))).rejects.toThrow('moves no money');
  });

  test.each([
    ['a check schedule', spr.schedule(spr.checkHeader(), spr.checkPayment())],
    [
      'an IAT schedule',
      spr.schedule(spr.achHeader({ 7: zeros(2, 14), 46: 'IAT' }), spr.ach({ 66: 'STREET', 136: 'BONN', 185: 'DE' })),
    ],
  ])('cannot hold %s, which is left out only when asked', async (kind, other) => {
    const file = spr.sprFile(spr.schedule(spr.achHeader(), spr.ach()), other);
    await expect(convert(file)).rejects.toThrow(`Record 5 starts ${kind}`);
    const { records, warnings } = await convert(file, { skipUnsupported: true });
    expect(ofCode(records, '6')).toHaveLength(1);
    expect(warnings.filter(({ rule }) => rule === 'convert/schedule-left-out')).toMatchObject([{ record: 5 }]);
    await expect(convert(spr.sprFile(other), { skipUnsupported: true })).rejects.toThrow('no payments');
  });

  test('is not made with a bad routing number, even where the profile only warns of one', async () => {
    const profile = { lowerToWarning: ['spr/routing-number'] };
    await expect(convert(fileOf(spr.ach({ 187: '021000022' })), {}, { profile })).rejects.toThrow('no valid routing');
  });

  test('takes its headers from the settings, and pays on a weekday by default', async () => {
    const settings = {
      companyName: 'MY AGENCY',
      companyId: '1900000001',
      entryDescription: 'BONUS',
      originName: 'MY BANK',
      fileIdModifier: 'B',
    };
    const { records } = await convert(fileOf(spr.ach()), settings, { today: '2026-12-18' });
    expect(records[0].trimEnd()).toBe(`101 011000015 0210000212612180000B094101${' '.repeat(23)}MY BANK`);
    expect(records[1]).toBe(
      '5220MY AGENCY       00000000A10001      1900000001PPDBONUS           261221   1021000020000001',
    );
  });

  test.each([
    [{ origin: undefined }, 'needs --origin (convert.origin in the profile).'],
    [{ destination: '021000022' }, 'fails its check digit'],
    [{ companyId: '12345678901' }, 'up to 10'],
    [{ paymentDate: '2026-12-20' }, 'not before'],
    [{ fileIdModifier: 'aa' }, 'one capital letter'],
  ])('refuses the settings %j', async (settings, message) => {
    await expect(convert(fileOf(spr.ach()), settings)).rejects.toThrow(message);
  });
});
