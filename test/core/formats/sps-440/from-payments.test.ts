import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convertChecked } from '../../../../core/engine/convert/convert.js';
import { crossCheck } from '../../../../core/engine/cross-check.js';
import { collect } from '../../../../core/read/source.js';
import { checked, rulesOf, sampleOf, zeros } from '../../../support/check.js';
import * as spr from '../../../support/spr.js';
import * as r from '../../../support/sps-440.js';

const SETTINGS = { controlNumber: 'C000123', paymentDate: '2026-12-23', financialCenter: 'KFC' };
const reporter = (gwaReporter) => ({ profile: { alcs: { 12345678: { gwaReporter } } } });
const oneSchedule = (...records) => spr.sprFile(spr.schedule(spr.achHeader(), ...records));

/** Each summary, with the rules that it breaks when it is checked beside its source. */
async function summarise(file, options = {}, settings = SETTINGS) {
  const source = await checked(file, options);
  const { files, warnings } = await convertChecked(source, 'sps-440', settings);
  const texts = await Promise.all(files.map(async (each) => (await collect(each.open())).toString('latin1')));
  const [, ...summaries] = await crossCheck([
    source,
    ...(await Promise.all(texts.map((text) => checked(text, options)))),
  ]);
  for (const { report } of summaries)
    expect(report.notChecked.map(({ rule }) => rule)).not.toContain('certification/mismatch');
  const faults = summaries.flatMap(({ report }) => rulesOf(report));
  return { names: files.map(({ name }) => name), texts, faults, warnings: warnings.map(({ rule }) => rule) };
}

test("a reporter's summary is as the specification lays it out", async () => {
  const [header, , ...rest] = r.summary();
  const totals = r.totals({ 35: 'SE', 161: '', 177: zeros(0, 13) });
  expect(await summarise(oneSchedule(spr.ach(), spr.tas()))).toEqual({
    names: ['summary-A10001.440'],
    texts: [r.file440(header, totals, rest, r.tas('10', 1))],
    faults: [],
    warnings: [],
  });
});

test.each([
  ['ach', 'M', 'SE'],
  ['vendor', 'M', 'VE'],
  ['prenote', 'Y', 'SE'],
  ['ctx', 'M', 'ZE'],
  ['iat', 'M', 'HE'],
  ['check', 'M', 'VC'],
])('an SPR file of kind %s gets a summary of type %s with codes %s', async (kind, type, codes) => {
  const { texts, faults } = await summarise(await sampleOf('pam-spr', { kind }));
  expect([faults, texts[0][416], texts[0].slice(474, 476)]).toEqual([[], type, codes]);
});

test('every schedule gets a summary that matches it', async () => {
  const payments = fc.array(fc.tuple(fc.integer({ min: 1, max: 9_999_999_999 }), fc.nat(20)), {
    minLength: 1,
    maxLength: 30,
  });
  const property = fc.asyncProperty(fc.array(payments, { minLength: 1, maxLength: 3 }), async (schedules) => {
    const parts = schedules.map((each, number) =>
      spr.schedule(
        spr.achHeader({ 7: `S${number}` }),
        ...each.flatMap(([cents, main], index) => [
          spr.ach({ 19: zeros(cents, 10), 259: `P${index}` }),
          spr.tas({ 3: `P${index}`, 40: zeros(main, 4), 55: zeros(cents, 10) }),
        ]),
      ),
    );
    const { names, faults, warnings } = await summarise(spr.sprFile(...parts));
    expect([names.length, faults, warnings]).toEqual([schedules.length, [], []]);
  });
  await fc.assert(property, { numRuns: 15 });
});

test('TAS-BETCs are net of credits, and those of prenotes are zero', async () => {
  const credit = (main) => spr.tas({ 40: main, 55: zeros(500, 10), 65: '1' });
  const debits = [spr.tas({ 55: zeros(10500, 10) }), spr.tas({ 40: '7777', 55: zeros(500, 10) })];
  const netted = await summarise(oneSchedule(spr.ach(), ...debits, credit('4336'), credit('7777')), reporter(true));
  expect(netted.texts[0].slice(-440)).toBe(r.file440(r.tas('10', 1)));
  const prenote = await summarise(oneSchedule(spr.ach({ 19: zeros(0, 10), 213: '23' }), spr.tas({ 55: zeros(0, 10) })));
  expect(prenote.texts[0].slice(-440)).toBe(r.file440(r.tas('10', 1, [r.account(0)])));
  expect([...netted.faults, ...prenote.faults]).toEqual([]);
});

test.each([
  ['12X4336', [], [spr.ach(), spr.tas()], reporter(false)],
  ['126/74336.001', [], [spr.ach(), spr.tas({ 31: '20262027', 39: ' ', 44: '001' })], reporter(false)],
  ['20X1234', [], [spr.ach({ 279: '20X1234' })], { profile: { spr: { agencyRules: { 'TEST SYSTEM': 'generic' } } } }],
  ['ALC12345678', ['sps/stand-in-symbol'], [spr.ach({ 279: 'INV0001234' })], {}],
])('an ALC that is not a reporter gets the account symbol %s', async (symbol, warnings, records, options) => {
  const result = await summarise(oneSchedule(...records), options);
  expect(result).toMatchObject({ faults: [], warnings });
  expect(result.texts[0].slice(600, 629)).toBe(symbol.padEnd(16) + zeros(10000, 13));
});

test('an account symbol that is given takes the place of the stand-in', async () => {
  const result = await summarise(oneSchedule(spr.ach()), {}, { ...SETTINGS, accountSymbol: '12x4336' });
  expect([result.warnings, result.texts[0].slice(600, 616)]).toEqual([[], '12X4336'.padEnd(16)]);
});

test("only the IRS's refunds get the code for tax refunds", async () => {
  const file = spr.sprFile(spr.schedule(spr.achHeader({ 21: 'Refund' }), spr.ach(), spr.tas()));
  const codes = async (options) => (await summarise(file, options)).texts[0].slice(474, 476);
  expect([await codes({}), await codes({ profile: { spr: { agencyRules: { 'TEST SYSTEM': 'IRS' } } } })]).toEqual([
    'ME',
    'XE',
  ]);
});

test('TAS-BETCs that SPS would refuse are left out with a warning, unless the ALC is a reporter', async () => {
  const file = oneSchedule(spr.ach(), spr.tas({ 47: 'SALARY' }));
  expect(await summarise(file)).toMatchObject({
    faults: ['certification/tas-betc'],
    warnings: ['sps/tas-betc-left-out'],
  });
  await expect(summarise(file, reporter(true))).rejects.toThrow(/Schedule A10001 .* BETC \(a\) SALARY must be DISB/);
});

test.each([
  [/--control-number.*--payment-date.*--financial-center/s, oneSchedule(spr.ach()), {}, {}],
  [
    /--payment-date .* from 2026-12-21 to 2027-01-05/,
    oneSchedule(spr.ach()),
    {},
    { ...SETTINGS, paymentDate: '2027-02-01' },
  ],
  [/--financial-center .* must be AFC/, oneSchedule(spr.ach()), {}, { ...SETTINGS, financialCenter: 'BFC' }],
  [/--control-number .* six digits/, oneSchedule(spr.ach()), {}, { ...SETTINGS, controlNumber: 'C0001234' }],
  [
    /must start with four zeros/,
    spr.sprFile(spr.schedule(spr.achHeader({ 7: 'A1234567890123' }), spr.ach())),
    {},
    SETTINGS,
  ],
  [/has no TAS\/BETC records/, oneSchedule(spr.ach()), reporter(true), SETTINGS],
  [/credits of account 12X4336 exceed/, oneSchedule(spr.ach(), spr.tas({ 65: '1' })), reporter(true), SETTINGS],
  [
    /whole schedule/,
    oneSchedule(spr.ach(), spr.ach({ 187: '021000022', 259: 'PAY2' })),
    {},
    { ...SETTINGS, skipInvalid: true },
  ],
  [/SPR file/, r.file440(r.header('AV'), r.ach()), {}, SETTINGS],
])('a summary that cannot be right is refused: %s', async (message, file, options, settings) => {
  await expect(summarise(file, options, settings)).rejects.toThrow(message);
});
