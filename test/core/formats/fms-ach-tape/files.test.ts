import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { SAMPLE_KINDS } from '../../../../core/formats/fms-ach-tape/sample.js';
import { checked, put, reportOf, rulesOf, sampleOf, zeros } from '../../../support/check.js';
import { jsonLinesOf, notCheckedIn, paymentsOf } from '../../../support/rule-cases.js';
import { achSchedule, achTape, ccd, deor, dhdr, ppd, salaryHeader, tape } from '../../../support/tapes.js';

const MIXED = tape(achSchedule(), salaryHeader({ 79: 'B20002' }), ppd(), ppd(), deor());

describe('an fms-ach-tape report', () => {
  it('gives a finding its place, value, fix and source', async () => {
    expect((await reportOf(achTape({}, { 62: '2' }))).findings).toEqual([
      {
        rule: 'ach-tape/routing-number',
        effect: 'reject',
        record: 2,
        field: 'routingNumber',
        start: 54,
        end: 62,
        found: '021000022',
        message: 'Routing number 021000022 fails its check digit.',
        fix: "Confirm the number with the payee's bank.",
        source: 'CPSS 08.90.017.05, field 9',
      },
    ]);
  });

  it("cites the specification's own field numbers", async () => {
    const { findings } = await reportOf(achTape({ 25: 'VENDOR', 157: '4' }, { 63: ' ', 160: 'X' }));
    expect(findings.map(({ source }) => source.split('field ')[1])).toEqual(['4', '15', '11', '13']);
  });

  it('says that its amount leaves out the payments that it cannot read', async () => {
    const report = await reportOf(MIXED);
    expect(report.totals).toEqual({ records: 7, items: 3, amount: '100.00', itemsNotInAmount: 2 });
    expect(report.remarks).toEqual([expect.stringContaining('leaves out 2 payments')]);
    expect(report.schedules).toEqual([
      {
        record: 1,
        number: 'A10001',
        alc: '12345678',
        kind: 'ACH CCD Vendor/Miscellaneous',
        items: 1,
        amount: '100.00',
      },
      { record: 4, number: 'B20002', kind: 'ACH PPD Salary (amount leaves out 2 payments)', items: 2, amount: '0.00' },
    ]);
    expect(notCheckedIn(report)).toEqual(expect.arrayContaining(['ach-tape/ppd-not-read', 'ach-tape/line-code']));
  });

  it('claims a schedule number under the key that other formats use', async () => {
    const { claims } = (await checked(MIXED.replace('A10001  ', '0A 10001'))).tally;
    expect(claims.map(({ key, rule, place }) => [key, rule.effect, place.record])).toEqual([
      ['schedule/12345678/2027/A10001', 'reject', 1],
      ['ppd-schedule/AGR/2027/B20002', 'warning', 4],
    ]);
  });

  it('shows no TIN or account number, whatever record holds it', async () => {
    const faulty = [
      { 53: 'X', 80: 'TIN 900112233' },
      { 1: '900112232', 63: '5566778899 X' },
    ].map(ccd);
    const file = tape(
      dhdr({ 90: '2900778866' }),
      faulty,
      ` ${ccd().slice(0, 159)}`,
      deor(),
      salaryHeader({ 79: 'B20002' }),
      ppd({ 3: '\x01' }),
      deor({ 10: '900445566\x01    X' }),
      ppd(),
    );
    const { report, findings } = await checked(file);
    expect(findings.excerpts.size).toBe(7);
    expect(JSON.stringify([report, [...findings.excerpts]])).not.toMatch(/90011|55667|90044|77889|90077/);
  });

  it('reads blocks without line ends as it reads lines', async () => {
    const [lines, blocks] = await Promise.all([MIXED, MIXED.replaceAll('\n', '')].map((file) => reportOf(file)));
    expect([blocks.status, blocks.totals, blocks.schedules]).toEqual([lines.status, lines.totals, lines.schedules]);
  });

  it('is still recognised, with at most one finding, after any one character changes', async () => {
    const records = achSchedule({}, {}, { 1: '900112234' });
    const change = fc.tuple(fc.nat(3), fc.integer({ min: 1, max: 160 }), fc.constantFrom(...'09AZ x-'));
    await fc.assert(
      fc.asyncProperty(change, async ([index, at, character]) => {
        const report = await reportOf(tape(records.with(index, put(records[index], at, character))));
        expect(report.format).toBe('fms-ach-tape');
        expect(rulesOf(report).length).toBeLessThanOrEqual(1);
      }),
      { seed: 7, numRuns: 400 },
    );
  });
});

describe('fms-ach-tape data', () => {
  it('becomes JSON Lines, with a record of unknown layout kept whole', async () => {
    const lines = await jsonLinesOf(MIXED);
    expect(lines[0]).toMatchObject({ type: 'controlHeader', format: 'fms-ach-tape', scheduleNumber: 'A10001' });
    expect(lines[1]).toMatchObject({ type: 'ccdPayment', amount: '100.00', routingNumber: '021000021' });
    expect(lines[4]).toEqual({ record: 5, type: 'ppdPayment', content: ppd().trimEnd() });
  });

  it('gives a vendor payment all that a payment file needs', async () => {
    const [payment] = await paymentsOf(achTape({ 157: '46CC' }, { 53: 'G', 80: 'RMR*IV*1\\' }));
    expect(payment).toEqual({
      schedule: {
        record: 1,
        method: 'ach',
        number: 'A10001',
        alc: '12345678',
        paymentType: 'Vendor',
        entryClass: 'CCD',
        agencyText: 'AGR',
        employerId: '',
        unmapped: [{ field: 'topId', value: '46CC' }],
      },
      record: 2,
      amount: 10_000,
      payee: { name: 'EXAMPLE SUPPLY CO', tin: '900112233' },
      agencyAccount: '',
      agencyPaymentType: 'V',
      bank: { routingNumber: '021000021', accountNumber: '5566778899', type: 'ledger', entry: 'credit' },
      offsetEligible: true,
      addenda: ['RMR*IV*1\\'],
      unmapped: [],
    });
  });

  it('takes the type of each payment from its line code', async () => {
    const M = { 21: 'M', 160: 'N' };
    const child = { 79: 'C30003', 90: '1900000001' };
    const file = tape(achSchedule({}, M, M), achSchedule({ 79: 'B20002' }, M, { 53: 'L' }, M), achSchedule(child));
    const payments = await paymentsOf(file);
    expect(
      payments.map(({ record, schedule, offsetEligible }) => [record, schedule.paymentType, offsetEligible]),
    ).toEqual([
      [2, 'Miscellaneous', false],
      [3, 'Miscellaneous', false],
      [6, 'Miscellaneous', false],
      [7, 'Vendor', true],
      [8, 'Miscellaneous', false],
      [11, 'ChildSupport', true],
    ]);
    expect(new Set(payments.map(({ schedule }) => schedule)).size).toBe(4);
    expect(payments[5].schedule.employerId).toBe('900000001');
  });

  it('keeps a long schedule of miscellaneous payments whole and in order', async () => {
    const payments = await paymentsOf(await sampleOf('fms-ach-tape', { kind: 'miscellaneous', items: 10_002 }));
    expect(payments.map(({ record }) => record)).toEqual(Array.from({ length: 10_002 }, (_, index) => index + 2));
    expect(new Set(payments.map(({ schedule }) => schedule)).size).toBe(1);
  });

  it('keeps a vendor number out of the TIN, and masks an identifier that has no home', async () => {
    const [{ payee, agencyAccount, schedule }] = await paymentsOf(achTape({ 90: '3900000001' }, { 1: '    V1234' }));
    expect([payee.tin, agencyAccount, schedule.employerId]).toEqual(['', 'V1234', '']);
    expect(schedule.unmapped).toEqual([{ field: 'childSupportId', value: '******0001' }]);
  });

  it('marks prenotes, debits and what it cannot read', async () => {
    const zero = { 11: zeros(0, 10) };
    const entryOf = async (...schedule) => (await paymentsOf(achTape(...schedule)))[0].bank.entry;
    expect(await entryOf({ 25: 'PRENOT' }, zero)).toBe('prenote');
    expect(await entryOf({ 25: 'PADCCD', 73: 'FEDCCD' }, { 21: 'P' })).toBe('debit');
    expect(await entryOf({ 25: 'PRENOT', 73: 'FEDCCD' }, { ...zero, 21: 'P' })).toBe('debit');
    expect((await paymentsOf(MIXED)).map(({ unreadable }) => unreadable !== undefined)).toEqual([false, true, true]);
  });
});

describe('fms-ach-tape samples', () => {
  it('pass for every kind, size, seed and day', async () => {
    const today = fc.constantFrom('2024-12-31', '2026-01-01', '2026-12-31', '2000-02-29');
    const options = fc.record({
      kind: fc.constantFrom(...SAMPLE_KINDS),
      items: fc.integer({ min: 1, max: 300 }),
      seed: fc.nat(),
      today,
    });
    await fc.assert(
      fc.asyncProperty(options, async (chosen) => {
        const report = await reportOf(await sampleOf('fms-ach-tape', chosen), { today: chosen.today });
        expect([report.format, report.findings, report.totals.items]).toEqual(['fms-ach-tape', [], chosen.items]);
      }),
      { seed: 7, numRuns: 40 },
    );
  });

  it('stay in order where many payments share a bank', async () => {
    expect((await reportOf(await sampleOf('fms-ach-tape', { items: 20_000 }))).findings).toEqual([]);
  });

  it('include the example', async () => {
    const report = await reportOf(readFileSync('examples/fms-ach-tape/vendors.dat'));
    expect([report.format, report.findings, report.schedules.length]).toEqual(['fms-ach-tape', [], 2]);
  });
});
