import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { SAMPLE_KINDS } from '../../../../core/formats/fms-check-tape/sample.js';
import { checked, reportOf, rulesOf, sampleOf } from '../../../support/check.js';
import { jsonLinesOf, paymentsOf } from '../../../support/rule-cases.js';
import { checkRecord, checkTape } from '../../../support/tapes.js';

const MIXED = checkTape({ 11: '1' }, {}, { 1: '0000C10002', 24: '000000050' });

describe('an fms-check-tape report', () => {
  it('gives a finding its place, value and source', async () => {
    expect((await reportOf(checkTape({ 230: 'Z' }))).findings).toMatchObject([
      { record: 1, field: 'tinCode', start: 230, end: 230, found: 'Z', source: 'CPSS 19.90.002.04, field 16' },
    ]);
  });

  it('totals each segment, and says what its amounts leave out', async () => {
    const report = await reportOf(MIXED);
    expect(report.totals).toEqual({ records: 3, items: 3, amount: '100.50', itemsNotInAmount: 1 });
    expect(report.schedules).toEqual([
      { record: 1, number: 'C10001', kind: 'Check (amount leaves out 1 payment)', items: 2, amount: '100.00' },
      { record: 3, number: 'C10002', kind: 'Check', items: 1, amount: '0.50' },
    ]);
  });

  it('claims a segment by its number, count and amount, with a rule that only warns', async () => {
    const { claims } = (await checked(checkTape({}, {}))).tally;
    expect(claims.map(({ key, rule }) => [key, rule.effect])).toEqual([
      ['check-segment/2027/C10001/2/200.00', 'warning'],
    ]);
  });

  it('shows no TIN, whatever record holds it', async () => {
    const { report, findings } = await checked(
      checkTape(
        { 15: '900112234', 33: '900112234', 230: 'Z' },
        { 11: '1', 79: '900112233' },
        { 11: '7' },
        { 11: '4', 50: '\x01' },
      ),
    );
    expect(findings.excerpts.size).toBe(4);
    expect(JSON.stringify([report, [...findings.excerpts]])).not.toMatch(/90011/);
  });

  it('is still recognised, with at most one finding, after any one character changes', async () => {
    const change = fc.tuple(fc.integer({ min: 1, max: 380 }), fc.constantFrom(...'09AZ x-'));
    await fc.assert(
      fc.asyncProperty(change, async ([at, character]) => {
        const report = await reportOf(checkRecord({ [at]: character }));
        expect(report.format).toBe('fms-check-tape');
        expect(rulesOf(report).length).toBeLessThanOrEqual(1);
      }),
      { seed: 7, numRuns: 400 },
    );
  });
});

describe('fms-check-tape data', () => {
  it('becomes JSON Lines, with a record of unknown layout kept whole', async () => {
    const [other, check] = await jsonLinesOf(MIXED);
    expect(other).toMatchObject({ type: 'directMailCheck', content: checkRecord({ 11: '1' }).trimEnd() });
    expect(check).toMatchObject({ type: 'checkWithManualEnclosure', payeeId: '900112233', amount: '100.00' });
  });

  it('gives neutral payments', async () => {
    const file = checkTape({ 114: 'RICHMOND, VA 23219-1234', 209: 'T', 210: '36X0160', 276: '01', 333: 'INVOICE 1' });
    expect(await paymentsOf(file)).toEqual([
      {
        schedule: { record: 1, method: 'check', number: '0000C10001', paymentType: 'Vendor', enclosure: 'insert' },
        record: 1,
        amount: 10_000,
        payee: { name: 'EXAMPLE SUPPLY CO', tin: '900112233' },
        agencyAccount: '',
        agencyPaymentType: 'T',
        address: {
          lines: ['1 MAIN ST'],
          city: 'RICHMOND',
          stateCode: 'VA',
          postalCode: '23219',
          postalCodeExtension: '1234',
        },
        offsetEligible: true,
        legend: ['VA AUSTIN', 'INVOICE 1'],
        unmapped: [{ field: 'appropriationCode', value: '36X0160' }],
      },
    ]);
  });

  it('keeps an address that it cannot take apart, or that has one line', async () => {
    const payments = await paymentsOf(checkTape({ 114: 'OTTAWA ON K1A 0B1' }, { 79: ' '.repeat(35) }));
    expect(payments.map(({ address }) => address)).toEqual([
      { lines: ['1 MAIN ST', 'OTTAWA ON K1A 0B1'] },
      { lines: ['RICHMOND VA'], postalCode: '23219', postalCodeExtension: '' },
    ]);
  });

  it('joins a long vendor ID, and takes no part of it for a TIN', async () => {
    const [{ payee, agencyAccount }] = await paymentsOf(checkTape({ 12: '123', 226: '45' }));
    expect([payee.tin, agencyAccount]).toEqual(['', '12390011223345']);
  });

  it('gives each TIN code its own type, and notes one that leaves the type open', async () => {
    const payments = await paymentsOf(checkTape({}, { 230: 'M', 231: 'N' }, { 1: '0000C10002', 230: 'R' }));
    expect(
      payments.map(({ schedule, offsetEligible, unmapped }) => [schedule.paymentType, offsetEligible, unmapped]),
    ).toEqual([
      ['Vendor', true, []],
      ['Miscellaneous', false, []],
      [undefined, true, [{ field: 'tinCode', value: 'R' }]],
    ]);
  });

  it('marks the checks that it cannot read', async () => {
    const [first, second, third] = await paymentsOf(MIXED);
    expect([first.unreadable, first.amount, second.unreadable]).toEqual([
      expect.stringContaining('code 1'),
      undefined,
      undefined,
    ]);
    expect([second, third].map(({ schedule }) => schedule.number === first.schedule.number)).toEqual([true, false]);
  });
});

describe('fms-check-tape samples', () => {
  it('pass for every kind, size and seed', async () => {
    const options = fc.record({
      kind: fc.constantFrom(...SAMPLE_KINDS),
      items: fc.integer({ min: 1, max: 300 }),
      seed: fc.nat(),
    });
    await fc.assert(
      fc.asyncProperty(options, async (chosen) => {
        const report = await reportOf(await sampleOf('fms-check-tape', chosen));
        expect([report.format, report.findings, report.totals.items]).toEqual(['fms-check-tape', [], chosen.items]);
      }),
      { seed: 7, numRuns: 30 },
    );
  });

  it('include the example', async () => {
    const report = await reportOf(readFileSync('examples/fms-check-tape/checks.dat'));
    expect([report.format, report.findings]).toEqual(['fms-check-tape', []]);
  });
});
