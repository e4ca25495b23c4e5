import { describe, expect, it } from 'vitest';
import { peanutProgram } from '../../../../core/formats/fsa-peanut-dcp/program.js';
import { ADDRESS, BLAIR, NO_BANK, officeOf, peanuts, worked } from '../farm-kit/support.js';

/** An office that has sent the payments of one sheet. 100 acres earn $3,094.00 a cycle, and $8,075.00 in all. */
async function sent(...rows) {
  const office = officeOf(peanutProgram);
  await office.upload(peanuts(...rows));
  await office.sent('s1');
  return office;
}
const toCollect = ({ report }) => report.remarks.join(' ').match(/to collect: [^$]*\$([\d,.]*\d)/i)?.[1];

describe('an overpayment', () => {
  const corrected = { acres: '60' };

  it('is reported once, however often the sheet is sent', async () => {
    const office = await sent({});
    expect(toCollect(await office.upload(peanuts(corrected)))).toBe('1,237.60');
    const again = await office.upload(peanuts(corrected));
    expect([toCollect(again), again.finding('overpayment').message]).toEqual([
      undefined,
      expect.stringContaining('not to be collected twice'),
    ]);
  });

  it('is deducted from the next cycle, and then no longer owed', async () => {
    const office = await sent({});
    await office.upload(peanuts(corrected));
    const next = await office.upload(peanuts({ ...corrected, cycle: 'second' }));
    expect([next.amount, next.rules]).toEqual(['618.80', ['overpayment-settled']]);
    expect((await office.states())['DCP-3-1']).toBe('settled');
  });

  it.each([
    [undefined, '1856.40'],
    [100_000, '1618.80'],
  ])('is not deducted as far as it was refunded (%s cents)', async (cents, amount) => {
    const office = await sent({});
    await office.upload(peanuts(corrected));
    await office.refund('DCP-3-1', cents);
    expect((await office.upload(peanuts({ ...corrected, cycle: 'second' }))).amount).toBe(amount);
  });

  it('cannot be refunded twice, or beyond its amount', async () => {
    const office = await sent({});
    await office.upload(peanuts(corrected));
    await expect(office.refund('DCP-3-1', 123_761)).rejects.toThrow('At most $1,237.60');
    await office.refund('DCP-1-1');
    await expect(office.refund('DCP-3-1', 1)).rejects.toThrow('refunded already');
  });

  it('counts once on a sheet of all three cycles', async () => {
    const rows = ['first', 'second', 'final'].map((cycle) => ({ cycle, acres: '10', paid_before: '3094' }));
    expect(toCollect(await worked(peanuts(...rows)))).toBe('2,286.50');
  });
});

describe('one farm', () => {
  it.each([
    ['another TIN', { tin: '900000999' }],
    ['another county', { county: '13087' }],
    ['LLC added, and its own TIN', { producer: 'Alex Example, L.L.C.', tin: '900000999' }],
  ])('under %s is held the second time, on one sheet or the next', async (_, twin) => {
    for (const result of [await worked(peanuts({}, twin)), await (await sent({})).upload(peanuts(twin))]) {
      expect([result.rules, result.tally.held]).toEqual([['held-out'], { items: 1, amount: '3094.00' }]);
    }
  });

  it('is paid to two producers who share it', async () => {
    expect(await worked(peanuts({}, BLAIR))).toMatchObject({ amount: '6188.00', rules: [] });
  });
});

describe('what was earned', () => {
  it('is paid when a held payment loses its flag, though a later row counts it as paid', async () => {
    const office = officeOf(peanutProgram);
    await office.upload(peanuts({ flags: 'claim' }));
    const result = await office.upload(peanuts({}, { cycle: 'second', paid_before: '3094' }));
    expect([result.tally.payable, result.rules]).toEqual([{ items: 2, amount: '6188.00' }, ['paid-before']]);
  });

  it('is paid for a late farm that is sent alone', async () => {
    const late = await (await sent({})).upload(peanuts({ farm: '2', acres: '10' }));
    expect([late.status, late.amount]).toEqual(['accepted', '309.40']);
  });

  it('is refused for a late farm of a cycle that has been overtaken', async () => {
    const late = await (await sent({ cycle: 'second' })).upload(peanuts({}, { farm: '2', acres: '300' }));
    expect([late.status, late.amount, late.rules]).toEqual([
      'partial',
      '0.00',
      expect.arrayContaining(['farm-unclear']),
    ]);
  });
});

describe('a correction', () => {
  it.each([
    [{ flags: 'deceased' }, 'flags the producer as deceased'],
    [{ ccc531_approved: 'N' }, 'no approved CCC-531'],
    [{ account_number: '777' }, 'gives another bank account'],
    [{ ...NO_BANK, ...ADDRESS }, 'asks for a check'],
  ])('%j names the payment that it bears on, and what to do', async (change, words) => {
    const office = officeOf(peanutProgram);
    await office.upload(peanuts({}));
    const { message, fix } = (await office.upload(peanuts(change))).finding('payment-affected');
    expect(message).toMatch(new RegExp(`DCP-1-1 of \\$3,094.00.*${words}`));
    expect(fix).toContain('fedfile history cancel --submission s1');
  });

  it('of the rate names the payment too', async () => {
    const profile = { peanutDcp: { ratesPerTon: { first: '40' } } };
    const result = await (await sent({})).upload(peanuts({}), { profile });
    expect([result.amount, result.finding('underpayment').message]).toEqual([
      '306.00',
      expect.stringContaining('DCP-1-1'),
    ]);
  });
});

describe('the office', () => {
  it("cancels one upload's payments, and not one that a later upload released", async () => {
    const office = officeOf(peanutProgram);
    await office.upload(peanuts({ flags: 'claim' }, BLAIR));
    await office.upload(peanuts({}, BLAIR));
    await office.cancel('s1');
    expect(await office.states()).toEqual({ 'DCP-1-1': 'issued', 'DCP-1-2': 'cancelled' });
  });

  it('is told where the other payments of a corrected sheet are', async () => {
    const office = officeOf(peanutProgram);
    await office.upload(peanuts({}, { ...BLAIR, acres: 'x' }));
    const { report } = await office.upload(peanuts({}, BLAIR));
    expect(report.remarks.join(' ')).toContain('1 payment, $3,094.00, of submission s1');
  });

  it('pays a returned transfer again, but not to the same account', async () => {
    const office = await sent({});
    await office.reissue('DCP-1-1', { reason: 'returned' });
    expect((await office.upload(peanuts({}))).amount).toBe('0.00');
    expect((await office.upload(peanuts({ account_number: '777' }))).amount).toBe('3094.00');
    expect((await office.upload(peanuts({ account_number: '777' }))).amount).toBe('0.00');
  });
});

it.each([
  { status: 'VOID' },
  { held_because: 'under review' },
  { account_number: 'N/A' },
  { account_number: '1/2/2003' },
])('does not pay a row with %j', async (change) =>
  expect(await worked(peanuts(change))).toMatchObject({ status: 'partial', amount: '0.00' }),
);

describe('a farm under two TINs', () => {
  const byCheck = { ...NO_BANK, ...ADDRESS };
  const both = async (first, second) => {
    const other = { ...second, tin: '900000999' };
    return [await worked(peanuts(first, other)), await (await sent(first)).upload(peanuts(other))];
  };

  it.each([
    ['HAL JONES', 'JONES, HAL', {}],
    ['IDA B JONES', 'IDA JONES', {}],
    ['IDA B. JONES', 'JONES, I', byCheck],
    ['HAL JONES', 'HAL JONSE', {}],
    ['JONES FARMS', 'JONES FARM INC', {}],
  ])('is held for %s and %s', async (one, other, where) => {
    for (const result of await both({ producer: one, ...where }, { producer: other, ...where })) {
      expect(result.tally.held).toEqual({ items: 1, amount: '3094.00' });
    }
  });

  it.each([
    ['HAL JONES', 'HAL JONES JR', {}, { account_number: '777' }],
    ['HAL JONES', 'HAL B JONES', {}, { account_number: '777' }],
    ['HAL JONES', 'HAL JONES JR', byCheck, byCheck],
    ['HAL A JONES', 'HAL B JONES', byCheck, byCheck],
    ['MARIO RUIZ', 'MARIA RUIZ', {}, {}],
  ])('is paid to both %s and %s', async (one, other, first, second) => {
    for (const result of await both({ producer: one, ...first }, { producer: other, ...second })) {
      expect([result.rules, result.tally.held.items]).toEqual([[], 0]);
    }
  });
});

describe('advice', () => {
  const pair = (changes = {}) => peanuts(changes, { ...BLAIR, farm: '102' });

  it('on a mistyped county is to cancel the held payment, after which only the difference is paid', async () => {
    const office = await sent({});
    const { fix } = (await office.upload(peanuts({ county: '13254', cycle: 'second' }))).finding('held-out');
    expect(fix).toMatch(/^Do not pay it by hand.*"fedfile history cancel DCP-3-1"/);
    await office.cancel('DCP-3-1');
    expect((await office.upload(peanuts({ cycle: 'second' }))).amount).toBe('3094.00');
  });

  it('is never to send a file that holds a cancelled payment, and pays each producer once', async () => {
    const office = officeOf(peanutProgram);
    await office.upload(pair());
    await office.cancel('DCP-1-1');
    for (const file of [peanuts({ acres: '90' }), pair({ acres: '90' })]) {
      const remark = (await office.upload(file)).report.remarks.find((each) => each.includes('submission s1'));
      expect(remark).toMatch(/1 payment, \$3,094.00.*Do not send.*DCP-1-1.*cancel --submission s1/);
    }
    await office.cancel('s1');
    expect((await office.upload(pair({ acres: '90' }))).payments).toEqual(['BLAIR SAMPLE $3,094.00']);
  });

  it('on a void row names its issued payment, and is not to send its file', async () => {
    const office = officeOf(peanutProgram);
    await office.upload(pair());
    const result = await office.upload(pair({ status: 'void' }));
    expect(result.finding('payment-affected').message).toContain('DCP-1-1 of $3,094.00');
    expect(result.report.remarks.at(-1)).toContain('Do not send its Treasury file');
  });
});
