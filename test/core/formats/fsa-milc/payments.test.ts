import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parseProfile } from '../../../../core/engine/profile/parse.js';
import { hasSharedSamples, SHARED_SAMPLES } from '../../../support/check.js';
import { BLAIR, milc, workbook, worked } from '../farm-kit/support.js';

/** Screen PMD10500. */
const SCREEN = [
  ['2001-12', '122001', '1220.01', '0.7695000', '938.80'],
  ['2002-01', '12002', '120.02', '0.7785000', '93.44'],
  ['2002-02', '22002', '220.02', '0.7830000', '172.28'],
  ['2002-03', '32002', '320.02', '0.9315000', '298.10'],
  ['2002-04', '42002', '420.02', '0.9990000', '419.60'],
  ['2002-05', '52002', '520.02', '1.0935000', '568.64'],
  ['2002-06', '62002', '620.02', '1.1970000', '742.16'],
  ['2002-07', '72002', '720.02', '1.3815000', '994.71'],
  ['2002-08', '82002', '820.02', '1.4445000', '1184.52'],
  ['2002-09', '92002', '920.02', '1.4535000', '1337.25'],
];
const LATE = { contract_start: '2003-01-02', approval_date: '2003-01-10', evidence_date: '2003-01-10' };
const [january, february, august, september] = ['01', '02', '08', '09'].map((month) => ({ month: `2002-${month}` }));
const amounts = async (result) => (await result.rows('production-summary')).map(({ amount }) => amount);

describe('amounts', () => {
  it('reproduces screen PMD10500 as one transition payment', async () => {
    const result = await worked(milc(...SCREEN.map(([month, pounds]) => ({ ...LATE, month, pounds })).reverse()));
    const rows = await result.rows('production-summary');
    expect(rows.map((row) => [row.month, row.pounds, row.allowed_cwt, row.rate, row.amount])).toEqual(SCREEN);
    expect(result.report.totals).toEqual({ records: 10, items: 1, amount: '6749.50' });
    expect(await result.printout('production-summary.txt')).toMatch(/Totals +590,019 +5,900\.19 +\$6,749\.50/);
  });

  it('reproduces screen PMD21000', async () => {
    expect((await worked(milc({ pounds: '102002' }))).amount).toBe('1624.89');
  });

  it.skipIf(!hasSharedSamples)('pays the outside sample', async () => {
    const result = await worked(readFileSync(`${SHARED_SAMPLES}milc.csv`));
    expect(result).toMatchObject({ status: 'accepted', amount: '6749.50' });
  });

  it('makes a transition payment for each fiscal year, and pays later months singly', async () => {
    expect((await worked(milc(...[january, september, {}].map((row) => ({ ...row, ...LATE }))))).payments).toEqual([
      'ALEX EXAMPLE $2,232.00',
      'ALEX EXAMPLE $1,593.00',
    ]);
    expect((await worked(milc(january, february, august, september))).payments).toEqual([
      'ALEX EXAMPLE $1,561.50',
      'ALEX EXAMPLE $1,444.50',
      'ALEX EXAMPLE $1,453.50',
    ]);
  });

  it('splits each month before adding up, and gives a refused share to no one', async () => {
    const halves = (month, refused) => [
      { month, pounds: '1000', share: '50' },
      { month, pounds: '1000', share: '50', ...BLAIR, refused },
    ];
    const result = await worked(milc(...halves('2002-01', 'N'), ...halves('2002-02', 'N'), ...halves('2002-03', 'Y')));
    expect(result.payments).toEqual(['ALEX EXAMPLE $12.48', 'BLAIR SAMPLE $7.80']);
  });

  it('fills the cap in month order, refused shares included, and starts anew in October', async () => {
    const rows = [
      { ...september },
      { ...august, pounds: '500000' },
      { ...january, pounds: '2000000', refused: 'Y' },
      {},
    ];
    const result = await worked(milc(...rows));
    expect(await amounts(result)).toEqual(['15570.00', '5778.00', '0.00', '1593.00']);
    expect(result).toMatchObject({ status: 'accepted', amount: '7371.00', rules: ['cap', 'cap'] });
  });

  it('takes rates, prices and the cap from the profile', async () => {
    const classIPrices = { '2002-11': '13.85', '2002-12': 17, '2003-01': '1' };
    const profile = await parseProfile({ milc: { classIPrices, rates: { '2003-01': 1.5 }, capPounds: 150_000 } });
    const result = await worked(milc({ month: '2002-11' }, { month: '2002-12' }, { month: '2003-01' }), { profile });
    expect(await amounts(result)).toEqual(['1390.50', '0.00', '750.00']);
    await expect(parseProfile({ milc: { rates: { '2003-01': -1 } } })).rejects.toThrow(
      'milc.rates.2003-01: must be a number',
    );
  });

  it('reads the shares of a workbook that are formatted as percentages', async () => {
    const result = await worked(await workbook(milc({ share: '0.333333' }, { ...BLAIR, share: '0.666667' })));
    expect(result.payments).toEqual(['ALEX EXAMPLE $531.00', 'BLAIR SAMPLE $1,062.00']);
  });
});

describe('elections', () => {
  it('pays nothing before the contract without the transition election', async () => {
    const result = await worked(milc({ ...january, transition: 'N' }, { ...august, transition: 'N' }));
    expect(result).toMatchObject({ amount: '1444.50', rules: ['month-not-covered'] });
  });

  it.each(['11', '2002-11', 'Nov 2002'])('starts its fiscal year alone at the start month %s', async (start_month) => {
    const profile = { milc: { rates: { '2002-11': '1' } } };
    const result = await worked(milc(september, { pounds: '2400000' }, { month: '2002-11', start_month }), { profile });
    expect(result).toMatchObject({ amount: '2453.50', rules: ['month-not-covered'] });
  });

  it('takes 00 for no start month', async () => {
    expect((await worked(milc({ start_month: '00' }))).amount).toBe('1593.00');
  });
});

describe('02URGENT', () => {
  it.each([
    ['on one row', '1551.51', ''],
    ['spread', '780', '790'],
    ['repeated', '1561.50', '1561.50'],
  ])('records a transition payment that is given %s, and pays nothing', async (_, first, second) => {
    const result = await worked(milc({ ...january, paid_02urgent: first }, { ...february, paid_02urgent: second }));
    expect(result).toMatchObject({ status: 'accepted', amount: '0.00' });
    expect(await result.rows('producer-payment-summary')).toMatchObject([{ status: 'recorded' }]);
  });

  it('allows $9.99 for the whole payment, not for each month', async () => {
    const result = await worked(
      milc({ ...january, paid_02urgent: '783.50' }, { ...february, paid_02urgent: '788.00' }),
    );
    expect(result).toMatchObject({ status: 'partial', amount: '0.00', rules: ['urgent-amount'] });
    expect(result.finding('urgent-amount').fix).toMatch(/^Cancel the earlier/);
  });

  it('stops only the producer whose figure disagrees', async () => {
    const result = await worked(milc({ share: '50', paid_02urgent: '1' }, { ...BLAIR, share: '50' }));
    expect(result.payments).toEqual(['BLAIR SAMPLE $796.50']);
  });
});

describe('what a fault stops', () => {
  const other = { contract: '8', operation: 'OTHER DAIRY', ...BLAIR };
  // biome-ignore format: one case to a line
  it.each([
    ['a bad share: the month, for all its producers', [{ share: 'x' }, { ...BLAIR, share: '50' }, september], '1453.50'],
    ['a bad transition month: the whole transition payment', [{ ...january, share: '99' }, february, august], '1444.50'],
    ['a month without a rate: its transition payment', [LATE, { ...LATE, month: '2002-11' }], '0.00'],
    ['unknown pounds: the later months of that year', [august, { ...january, pounds: 'x' }, {}], '1593.00'],
    ['a bad month near the cap: the months that it could cut', [{ ...january, pounds: '2250000', share: '9' }, august, september], '1444.50'],
    ['an unknown month: the contract', [{ month: 'soon' }, september, other], '1593.00'],
    ['an unknown contract: each that it could be', [{ contract: '' }, september, other], '1593.00'],
    ['a missing county: the contract', [{ county: '' }, { ...september, county: '55025' }, { ...other, county: '55025' }], '1593.00'],
    ['terms that differ: the contract', [{}, september, { ...august, contract_start: '2002-08-01' }], '0.00'],
    ['two names for a TIN: that producer', [{}, september, { ...august, producer: 'SOMEONE ELSE' }], '0.00'],
    ['a bad account: that producer alone', [{ share: '50', account_number: '5.5E+10' }, { ...BLAIR, share: '50' }], '796.50'],
    ['two accounts: that producer', [{}, { ...september, account_number: '999999' }], '0.00'],
    ['a month outside the program: nothing else', [{ month: '2001-11' }, january], '778.50'],
    ['02URGENT on such a month: its transition payment', [{ month: '2001-11', paid_02urgent: '778.50' }, january], '0.00'],
  ])('%s', async (_, rows, amount) => {
    const result = await worked(milc(...rows));
    expect(result).toMatchObject({ status: 'partial', amount });
    expect(result.rules).toHaveLength(1);
  });

  it('a row with too many cells: its contract, and its TIN stays masked', async () => {
    const result = await worked(Buffer.from(milc({ pounds: '1@000' }, september, other).toString().replace('@', ',')));
    expect(result).toMatchObject({ amount: '1593.00', rules: ['worksheet/long-row'] });
    expect(JSON.stringify(result.report)).not.toContain('900000101');
  });
});
