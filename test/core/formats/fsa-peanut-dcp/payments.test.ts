import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parseProfile } from '../../../../core/engine/profile/parse.js';
import { hasSharedSamples, SHARED_SAMPLES } from '../../../support/check.js';
import { ADDRESS, BLAIR, NO_BANK, peanuts, worked } from '../farm-kit/support.js';

const pending = async (...rows) => (await worked(peanuts(...rows))).rows('pending-payment-register');

describe('amounts', () => {
  it.skipIf(!hasSharedSamples)('pays the outside sample', async () => {
    const result = await worked(readFileSync(`${SHARED_SAMPLES}peanut-dcp.csv`));
    expect(result.report).toMatchObject({ status: 'accepted', totals: { items: 3, amount: '8097.00' } });
    expect(await result.rows('nonpayment-register')).toMatchObject([
      { producer: 'UNSIGNED FARM', status: 'not-approved' },
    ]);
  });

  it('rounds each farm half up, and makes one payment for each county', async () => {
    const small = { acres: '1', yield: '500' };
    const result = await worked(peanuts(small, { county: '13087' }, { ...small, farm: '2' }));
    expect(result.payments).toEqual(['ALEX EXAMPLE $15.48', 'ALEX EXAMPLE $3,094.00']);
  });

  it("pays a cycle's cumulative rate, less what the rows say was paid", async () => {
    const final = { cycle: 'final', paid_before: '6188' };
    expect((await worked(peanuts(final, { ...final, farm: '2' }))).amount).toBe('3774.00');
  });

  it('never pays more than the latest cycle earns when one sheet holds several', async () => {
    expect((await worked(peanuts({ cycle: 'final' }, {}))).payments).toEqual([
      'ALEX EXAMPLE $3,094.00',
      'ALEX EXAMPLE $4,981.00',
    ]);
    expect((await worked(peanuts({}, { cycle: 'second', paid_before: '3094' }))).amount).toBe('3094.00');
  });

  it('cuts to the limit, counting other counties and what was paid before', async () => {
    const large = { cycle: 'final', acres: '500' };
    const result = await worked(peanuts(large, { ...large, county: '13087', farm: '7', paid_before: '10000' }));
    expect(result).toMatchObject({ status: 'accepted', rules: ['limit'] });
    expect(result.payments).toEqual(['ALEX EXAMPLE $40,375.00', 'ALEX EXAMPLE $14,625.00']);
  });

  it('has an overpayment collected, and sets it against no one else', async () => {
    const result = await worked(peanuts({ paid_before: '4000' }, BLAIR));
    expect(result).toMatchObject({ status: 'accepted', amount: '3094.00' });
    expect(await result.rows('nonpayment-register')).toMatchObject([{ status: 'overpaid', overpayment: '906.00' }]);
  });

  it('finds what was paid beyond the limit once', async () => {
    const large = { cycle: 'final', acres: '900', paid_before: '35000' };
    const rows = await (await worked(peanuts(large, { ...large, county: '13087' }))).rows('nonpayment-register');
    expect(rows.map(({ overpayment }) => overpayment)).toEqual(['5000.00', '']);
  });

  it('takes rates and the limit from the profile', async () => {
    const profile = await parseProfile({ peanutDcp: { ratesPerTon: { first: 10.5 }, limit: 1000 } });
    expect((await worked(peanuts({}, { ...BLAIR, acres: '200' }), { profile })).amount).toBe('1892.50');
  });

  it('pays nothing in a county until every farm there is approved', async () => {
    const result = await worked(peanuts({}, { farm: '2', ccc531_approved: 'N' }));
    expect(result.amount).toBe('0.00');
    expect(await result.printout('nonpayment-register.txt')).toContain('No approved CCC-531 for farm 2');
  });

  it.each([
    ['a bad farm', { farm: '2', acres: '-4' }],
    ['a bad farm in another county', { county: '13087', paid_before: 'some' }],
    ['a row of that name without a TIN', { farm: '2', tin: '' }],
  ])("stops all of a producer's payments for %s", async (_, row) => {
    const result = await worked(peanuts({}, row, BLAIR));
    expect(result).toMatchObject({ status: 'partial', payments: ['BLAIR SAMPLE $3,094.00'] });
    expect(result.rules).toHaveLength(1);
  });

  it("stops both producers when one's row has the other's TIN", async () => {
    const result = await worked(peanuts({}, { farm: '2', producer: BLAIR.producer }, BLAIR));
    expect(result).toMatchObject({ amount: '0.00', rules: ['conflict'] });
  });
});

describe('batches', () => {
  const online =
    'receivable,claim,other agency claim,bankruptcy,deceased,missing,incompetent,nonresident alien,foreign producer';
  it.each(online.split(','))('holds %s in batch O, ahead of an assignment', async (flag) => {
    expect(await pending({ flags: 'assignment' }, { farm: '2', flags: flag })).toMatchObject([
      { batch: 'O', status: 'held' },
    ]);
  });

  it('makes runs of 50, 100 and 200', async () => {
    const many = (count, flags, from) =>
      Array.from({ length: count }, (_, index) => ({ flags, tin: String(from + index) }));
    const rows = await pending(
      ...many(201, '', 900001000),
      ...many(101, 'joint payee', 900002000),
      ...many(51, 'claim', 900003000),
    );
    const counts = {};
    for (const { batch, run } of rows) counts[batch + run] = (counts[batch + run] ?? 0) + 1;
    expect(Object.entries(counts).join(' ')).toBe('O1,50 O2,1 A1,100 A2,1 B1,200 B2,1');
  });

  const assignee = { assignee: 'EXAMPLE BANK', assignee_routing_number: '011000015', assignee_account_number: '4242' };
  // biome-ignore format: one case to a line
  it.each([
    ['without its payee', { flags: 'assignment' }, ['held 3094.00']],
    ['whose payee cannot be reached', { assignee: 'EXAMPLE BANK' }, ['held 3094.00']],
    ['of everything', assignee, ['pay 3094.00']],
    ['of more than the payment', { ...assignee, assignment_amount: '9000' }, ['pay 3094.00']],
    ['of a part', { ...assignee, assignment_amount: '1000' }, ['pay 1000.00', 'pay 2094.00']],
    ['of a part, when the rest cannot be paid', { ...assignee, assignment_amount: '1000', ...NO_BANK }, ['held 3094.00']],
    ['to a joint payee without an address', { joint_payee: 'EXAMPLE BANK' }, ['held 3094.00']],
    ['to a joint payee whose name would be cut', { joint_payee: 'THE FIRST EXAMPLE BANK', ...ADDRESS }, ['held 3094.00']],
  ])('settles an assignment %s', async (_, row, expected) => {
    const rows = await pending(row);
    expect(rows.map(({ status, amount }) => `${status} ${amount}`)).toEqual(expected);
    expect(rows[0].batch).toBe('A');
  });

  it('pays joint payees by a check to both', async () => {
    expect(await pending({ joint_payee: 'EXAMPLE BANK', ...ADDRESS })).toMatchObject([
      { disposition: 'Check to ALEX EXAMPLE AND EXAMPLE BANK' },
    ]);
  });
});

describe('printouts', () => {
  it("shows members' shares on the pending register, and nowhere else", async () => {
    const result = await worked(peanuts({ members: 'CASEY ONE 33.33; DANA TWO 66.67' }));
    expect(await result.printout('pending-payment-register.txt')).toMatch(
      /CASEY ONE, 33.33% +\$1,031.23\n.*DANA TWO, 66.67% +\$2,062.77/,
    );
    const others = result.tally.printouts.filter(({ name }) => !name.startsWith('pending'));
    for (const { name } of others) expect(await result.printout(name)).not.toContain('CASEY');
  });

  it('gives an earnings statement that adds up to the transaction statement', async () => {
    const result = await worked(
      peanuts({ cycle: 'final', acres: '1000', paid_before: '60000' }, { ...BLAIR, ccc531_approved: 'N' }),
    );
    expect(await result.rows('earnings-statements')).toMatchObject([
      { earned: '80750.00', paid_before: '60000.00', over_limit: '15750.00', to_pay: '5000.00' },
    ]);
    expect(await result.rows('transaction-statements')).toMatchObject([
      { amount: '5000.00', disposition: 'ACH, account *******5678' },
    ]);
  });
});
