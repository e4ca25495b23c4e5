import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { SAMPLE_KINDS } from '../../../../core/formats/pam-spr/sample.js';
import {
  checked,
  converted,
  hasSharedSamples,
  put,
  reportOf,
  rulesOf,
  SHARED_SAMPLES,
  sampleOf,
  zeros,
} from '../../../support/check.js';
import {
  ach,
  achHeader,
  checkHeader,
  checkPayment,
  ctxAddendum,
  header,
  schedule,
  sprFile,
  stub,
  tas,
} from '../../../support/spr.js';

const jsonLines = async (file, options = {}) =>
  (await converted(file, 'jsonl', options))
    .toString()
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

describe('a pam-spr report', () => {
  it('gives each finding its code, place, value, fix and source', async () => {
    const report = await reportOf(sprFile(schedule(achHeader(), ach({ 187: '021000022' }))));
    expect(report).toMatchObject({
      format: 'pam-spr',
      specVersion: '5.0.2',
      totals: { records: 5, items: 1, amount: '100.00' },
    });
    expect(report.findings).toEqual([
      {
        rule: 'spr/routing-number',
        code: 'G5M3',
        effect: 'invalid',
        record: 3,
        field: 'routingNumber',
        start: 187,
        end: 195,
        found: '021000022',
        message: 'Routing number 021000022 fails its check digit.',
        fix: "Confirm the number with the payee's bank.",
        source: 'SPR 5.0.2, field 02.15',
      },
    ]);
  });

  it("cites 4.2.1's running field numbers", async () => {
    const file = sprFile(
      header({ 43: '421' }),
      schedule(achHeader(), ach({ 187: '021000022' })),
      schedule(checkHeader(), checkPayment({ 639: 'X' })),
    );
    const { findings } = await reportOf(put(file, 7 * 851 + 39, 'X'));
    expect(findings.map(({ source }) => source)).toEqual([
      'SPR 4.2.1, field 35',
      'SPR 4.2.1, field 73',
      'SPR 4.2.1, field 117',
    ]);
  });

  it('reports every fault in one run', async () => {
    const payments = [
      ach({ 187: '021000022', 379: 'X' }),
      ach({ 31: ' '.repeat(35) }),
      ach({ 259: 'PAY3', 213: '23' }),
    ];
    expect(rulesOf(await reportOf(sprFile(schedule(achHeader({ 49: 'X' }), ...payments))))).toEqual([
      'spr/alc',
      'spr/routing-number',
      'spr/tin',
      'spr/payee-name',
      'spr/duplicate-payment-id',
      'spr/prenote-amount',
    ]);
  });

  it('shows only the end of a TIN, even where it serves as the payment id', async () => {
    const twin = ach({ 259: '900004321' });
    const { report, findings } = await checked(sprFile(schedule(achHeader(), twin, twin, ach({ 379: '90000432X' }))));
    expect(report.findings.map(({ found }) => found)).toEqual(['*****4321', '*****432X']);
    expect(JSON.stringify([report, [...findings.excerpts]])).not.toMatch(/90000|555000/);
  });

  it('masks a payment id that reads as a TIN, though its record has no such TIN', async () => {
    const twin = ach({ 259: '900-77-8899' });
    const strays = [tas({ 3: '900004321' }), tas({ 3: 'INV1234567' })];
    const report = await reportOf(sprFile(schedule(achHeader(), twin, twin, ach(), ...strays)));
    expect(report.findings.map(({ found }) => found)).toEqual(['*******8899', '*****4321', 'INV1234567']);
    expect(JSON.stringify(report)).not.toMatch(/900-77|90000/);
  });

  it('balances a file in which a schedule was written empty', async () => {
    const file = sprFile(schedule(achHeader()), schedule(achHeader({ 20: '2' }), ach()));
    const report = await reportOf(put(put(file, 6 * 851 + 20, '9'), 6 * 851 + 56, '9'));
    expect(rulesOf(report)).toEqual(['spr/record-order', 'spr/file-record-count', 'spr/file-amount']);
  });

  it('says of a 4.2.1 file that Treasury has replaced its version', async () => {
    const of = (version) => reportOf(sprFile(header({ 43: version }), schedule(achHeader(), ach())));
    expect(await of('421')).toMatchObject({
      status: 'accepted',
      remarks: [expect.stringContaining('has since replaced that version')],
    });
    expect(await of('502')).not.toHaveProperty('remarks');
  });

  it('does not call a schedule out of balance for an amount that it cannot read, unless it must be', async () => {
    const file = sprFile(schedule(achHeader(), ach(), ach({ 259: 'PAY2' })));
    const report = await reportOf(put(file, 2 * 851 + 19, 'X'));
    expect(rulesOf(report)).toEqual(['spr/amount']);
    expect(report.notChecked.map(({ rule }) => rule)).toContain('spr/ach-schedule-amount');
    const short = put(put(file, 2 * 851 + 19, 'X'), 4 * 851 + 24, zeros(1, 15));
    expect(rulesOf(await reportOf(short))).toEqual(['spr/amount', 'spr/ach-schedule-amount']);
  });

  it('marks the payment invalid for a fault in its addenda', async () => {
    const { findings } = await checked(sprFile(schedule(achHeader({ 46: 'CTX' }), ach(), ctxAddendum({ 23: 'XXX' }))));
    expect([3, 4].map((record) => findings.invalidItems.has(record))).toEqual([true, false]);
  });

  it('claims each schedule number for its ALC and fiscal year, with the facts that certify it', async () => {
    const file = sprFile(
      schedule(achHeader(), ach(), tas({ 55: zeros(10500, 10) }), tas({ 55: zeros(500, 10), 65: '1' })),
    );
    const claimOn = async (today) => (await checked(file, { today })).tally.claims[0];
    expect((await claimOn('2026-09-30')).label).toBe('Schedule A10001 of ALC 12345678 in FY2026');
    expect(await claimOn('2026-10-01')).toMatchObject({
      label: 'Schedule A10001 of ALC 12345678 in FY2027',
      awaitsCertification: { items: 1, amount: '100.00', tasBetc: { '--012---X-4336-000-DISB': '100.00' } },
    });
  });
});

describe('pam-spr as JSON Lines', () => {
  it('has a line for each record, with fillers and odd numbers kept', async () => {
    const lines = await jsonLines(
      sprFile(
        schedule(
          checkHeader({ 59: 'stub' }),
          checkPayment({ 19: '     20000', 260: '"\\\xe9' }),
          stub({ 738: 'LAST' }),
        ),
      ),
    );
    expect(lines.map(({ type }) => type)).toEqual([
      'fileHeader',
      'checkScheduleHeader',
      'checkPayment',
      'checkStub',
      'scheduleTrailer',
      'fileTrailer',
    ]);
    expect(lines[0]).toMatchObject({ record: 1, format: 'pam-spr', specVersion: '5.0.2', inputSystem: 'TEST SYSTEM' });
    expect(lines[2]).toMatchObject({
      amount: { raw: '     20000' },
      filler1: '  "\\é',
      payeeName: 'SAMPLE SUPPLY CO',
      city: 'RICHMOND',
    });
    expect(lines[3].line14).toBe('LAST');
    expect(lines[5].totalAmount).toBe('200.00');
  });

  it.each([
    [
      'IRS',
      checkPayment({ 489: '20091230  650RODR123' }),
      { taxYear: '2009', districtOffice: '65', legacyAccountSymbol: '650300912RODR123' },
    ],
    [
      'SSA',
      checkPayment({ 489: 'EA 1' }),
      { paymentIdCode: 'A', paymentAlc: '28045900', legacyAccountSymbol: '2828X8007000' },
    ],
    [
      'VA',
      checkPayment({ 489: '3102CASPPNNJANUARY 2026ABC' }),
      { courtesyCode: 'C', payPeriod: 'JANUARY 2026', nameCode: 'ABC' },
    ],
    ['VA', ach({ 279: '3102ASPPNNJANUARY 2026' }), { appropriationCode: 'A', payPeriod: 'JANUARY 2026' }],
    ['RRB', ach({ 279: 'WAP1O' }), { beneficiarySymbol: 'WA', objectCode: 'O' }],
    ['generic', ach({ 279: '12X4336' }), { legacyAccountSymbol: '12X4336' }],
  ])('spells out the %s reconcilement field', async (agency, payment, derived) => {
    const file = sprFile(schedule(payment.startsWith('12') ? checkHeader() : achHeader(), payment));
    const lines = await jsonLines(file, { profile: { spr: { agencyRules: { 'TEST SYSTEM': agency } } } });
    expect(lines[2].derived).toMatchObject(derived);
  });
});

describe('pam-spr samples', () => {
  it('pass with no finding, whatever their kind, size and seed', async () => {
    const options = fc.record({
      kind: fc.constantFrom(...SAMPLE_KINDS),
      version: fc.constantFrom('5.0.2', '4.2.1'),
      items: fc.integer({ min: 1, max: 700 }),
      seed: fc.nat(),
    });
    await fc.assert(
      fc.asyncProperty(options, async (sample) => {
        fc.pre(sample.kind !== 'ctx' || sample.version === '5.0.2');
        expect(await reportOf(await sampleOf('pam-spr', sample))).toMatchObject({
          specVersion: sample.version,
          findings: [],
          totals: { items: sample.items },
        });
      }),
    );
  });
});

describe.skipIf(!hasSharedSamples)('the files of moov-io/pamspr', () => {
  it('get their known verdicts', async () => {
    const verdicts = {};
    for (const name of readdirSync(`${SHARED_SAMPLES}pamspr`)) {
      const { status, totals } = await reportOf(readFileSync(`${SHARED_SAMPLES}pamspr/${name}`));
      verdicts[status] = [...(verdicts[status] ?? []), status === 'accepted' ? totals.amount : name];
    }
    expect(verdicts.accepted).toEqual(['6000.00', '1500.00']);
    expect(verdicts.rejected).toEqual(['synthetic_check_simple.spr', 'synthetic_multi_schedule.spr']);
    expect(verdicts.partial).toHaveLength(6);
  });
});
