import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { PaymentIndex } from '../../../core/claims/repeats/payment-index.js';
import { PaymentPrints } from '../../../core/claims/repeats/prints.js';
import { sortDigests } from '../../../core/claims/repeats/sort.js';
import { convertChecked } from '../../../core/engine/convert/index.js';
import { alreadySentIn, crossCheck, paymentIndexOf } from '../../../core/engine/index.js';
import { collect } from '../../../core/read/source.js';
import { RecordSet } from '../../../core/values/record-set.js';
import { checked, converted, sampleOf } from '../../support/check.js';
import { achRow, checkRow, sheet, TO_SPR } from '../../support/convert.js';

const RULE = 'ledger/repeated-payments';

async function together(files, options = {}) {
  const alone = files.map((file, at) => checked(file, { name: `${at}.dat`, forConversion: true, ...options }));
  return (await crossCheck(await Promise.all(alone))).map(({ report }) => report);
}

const repeatOf = (report) => report.findings.find(({ rule }) => rule === RULE);
const repeats = async (first, second) => repeatOf((await together([sheet(first), sheet(second)]))[1]) !== undefined;

describe('a payment is the same', () => {
  it.each([
    [achRow(), achRow({ payee_name: 'A EXAMPLE', account_type: 'savings', amount: '100' }), true],
    [achRow(), achRow({ account_number: '00555-0001234' }), true],
    [achRow(), achRow({ amount: '100.01' }), false],
    [achRow(), achRow({ account_number: '5550001243' }), false],
    [achRow(), achRow({ routing_number: '011000015' }), false],
    [checkRow(), checkRow({ payee_name: 'Sample Supply Co.', address_line_1: '1  Main St.' }), true],
    [checkRow(), checkRow({ address_line_1: '2 MAIN ST' }), false],
    [checkRow(), checkRow({ payee_name: 'SAMPLE SUPPLY INC' }), false],
  ])('in %j and %j: %s', async (first, second, expected) => expect(await repeats(first, second)).toBe(expected));

  it.each([
    ['a sheet', () => sheet(achRow(), checkRow({ payee_name: 'JOSÉ MARÍA DE LA CRUZ Y FERNÁNDEZ DE CÓRDOBA' })), 2],
    ['an ACH tape', () => sampleOf('fms-ach-tape'), 5],
    ['a check tape', () => sampleOf('fms-check-tape'), 5],
    ['a 440 ACH schedule', () => sampleOf('sps-440', { kind: 'ach' }), 5],
    ['a 440 check schedule', () => sampleOf('sps-440', { kind: 'check' }), 5],
    ['SPR 4.2.1', () => sampleOf('pam-spr', { version: '4.2.1', kind: 'check' }), 5],
  ])('in %s and the SPR file made of it', async (_name, make, count) => {
    const source = await make();
    const [first, second] = await together([source, await converted(source, 'pam-spr', {}, TO_SPR)]);
    expect(repeatOf(first)).toBeUndefined();
    expect(repeatOf(second).message).toMatch(new RegExp(`^${count} payments of`));
  });
});

describe('files that are checked together', () => {
  const [one, two, three] = ['1.00', '2.00', '4.00'].map((amount) => achRow({ amount }));

  it('are told how many repeat, how much, of which file and where', async () => {
    const reports = await together([sheet(one), sheet(two), sheet(three, two, two, one)]);
    expect(reports.map(({ status }) => status)).toEqual(['accepted', 'accepted', 'accepted']);
    expect(repeatOf(reports[2])).toMatchObject({
      effect: 'warning',
      record: 3,
      message:
        '2 payments of $3.00 in all may be paid twice: the same amount goes to the same account or payee in 0.dat with 1 and 1.dat with 1. They are in records 3 and 5.',
    });
  });

  it('do not count an invalid payment, which is not paid', async () => {
    const [first, second] = await together([sheet(one, { ...two, account_type: 'other' }), sheet(one, two)]);
    expect([first.status, repeatOf(second).message]).toEqual([
      'partial',
      expect.stringMatching(/^1 payment of \$1\.00/),
    ]);
  });

  it.each([
    ['reject', ['accepted', 'rejected', 'accepted']],
    ['off', ['accepted', 'accepted', 'accepted']],
  ])('follow the effect %s in the profile', async (effect, statuses) => {
    const reports = await together([sheet(one), sheet(one, two), sheet(two)], {
      profile: { repeatedPayments: { effect } },
    });
    expect(reports.map(({ status }) => status)).toEqual(statuses);
    expect(repeatOf(reports[2])).toBeUndefined();
  });

  it('find no payments in a summary', async () => {
    expect((await paymentIndexOf(await checked(await sampleOf('sps-440', { kind: 'summary' })))).size).toBe(0);
  });
});

function indexOf(payments) {
  const prints = new PaymentPrints();
  for (const [at, [account, cents]] of payments.entries())
    prints.addTexts(at + 1, 'account', ['1', `A${account}`], cents);
  return new PaymentIndex(prints, new RecordSet());
}

it('matches each earlier payment once, as counting them by hand does', async () => {
  const payments = fc.array(fc.tuple(fc.nat(12), fc.constantFrom(1, 2, 2 ** 32 + 1)), { maxLength: 300, size: 'max' });
  const property = fc.asyncProperty(payments, payments, async (earlier, later) => {
    const left = earlier.map(String);
    const expected = later.map(
      (payment) => left.includes(String(payment)) && left.splice(left.indexOf(String(payment)), 1).length > 0,
    );
    const [own, { digests }] = [indexOf(later), indexOf(earlier)];
    const { records } = own.repeatsOf([await own.match([digests.subarray(0, 6), digests.subarray(6)])]);
    expect(later.map((_, at) => records.has(at + 1))).toEqual(expected);
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

it('tells apart 200,000 payments that differ by little', () => {
  const { digests } = indexOf(Array.from({ length: 200_000 }, (_, at) => [at >> 4, 1 + (at & 15)]));
  expect(new Set(new BigUint64Array(digests.buffer)).size).toBe(200_000);
});

it('sorts digests that crowd together, and keeps equal ones in order', () => {
  const word = fc.oneof(fc.constantFrom(0, 1, 1024, 2 ** 31, 2 ** 32 - 1), fc.integer({ min: 0, max: 2 ** 32 - 1 }));
  const property = fc.property(fc.array(fc.tuple(word, word), { maxLength: 2000, size: 'max' }), (digests) => {
    const { places } = sortDigests(digests.length, (visit) => {
      for (const [at, [high, low]] of digests.entries()) visit(high, low, at);
    });
    expect([...places]).toEqual(
      [...digests.keys()].sort((a, b) => digests[a][0] - digests[b][0] || digests[a][1] - digests[b][1]),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 20 });
});

describe('what is left after files that were sent', () => {
  const row = (amount, more = {}) => achRow({ amount, ...more });
  const spr = (...rows) => converted(sheet(...rows), 'pam-spr', {}, TO_SPR);
  const numberIn = (file) => String(file).split('\n')[1].slice(6, 20).trim();

  async function rest(rows, ...earlier) {
    const source = await checked(sheet(...rows), { forConversion: true, convert: TO_SPR });
    const sent = await Promise.all(earlier.map((file) => checked(file, { name: 'first.spr' })));
    const made = await convertChecked(source, 'pam-spr', TO_SPR, await alreadySentIn(source, sent));
    const file = await collect(made.files[0].open());
    const warning = (name) => made.warnings.find(({ rule }) => rule === `convert/${name}`)?.message;
    return { file, warning, written: made.reconciliation.written };
  }

  it('comes with a warning that names a payment which was changed', async () => {
    const { warning } = await rest([row('60'), row('16')], await spr(row('60'), row('61')));
    expect(warning('changed-since-sent')).toMatch(/^first.spr has 1 payment .* record 4, for \$61.00/);
  });

  it("keeps the source's schedule number only if no earlier file has it", async () => {
    const rows = ['1', '2'].map((amount) => row(amount, { schedule_number: 'DEC24' }));
    const { file, warning } = await rest(rows, await spr(rows[0]));
    expect(numberIn(file)).toMatch(/F[A-Z\d]{9}$/);
    expect(warning('schedule-renumbered')).toContain('DEC24');
    expect(numberIn((await rest(rows, await spr(row('1')))).file)).toMatch(/DEC24$/);
  });

  it('pays each of three equal invoices once, under three numbers', async () => {
    const first = await spr(row('5'));
    const second = await rest([row('5'), row('5')], first);
    const third = await rest([row('5'), row('5'), row('5')], first, second.file);
    expect(third.written).toEqual({ items: 1, amount: '5.00' });
    expect(new Set([first, second.file, third.file].map(numberIn)).size).toBe(3);
  });
});
