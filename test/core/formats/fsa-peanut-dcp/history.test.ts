import { describe, expect, it } from 'vitest';
import { peanutProgram } from '../../../../core/formats/fsa-peanut-dcp/program.js';
import { ADDRESS, officeOf, peanuts } from '../farm-kit/support.js';

const [second, final] = [{ cycle: 'second' }, { cycle: 'final' }];
const assignee = { assignee: 'EXAMPLE BANK', assignee_routing_number: '011000015', assignee_account_number: '4242' };

async function officeWith(...rows) {
  const office = officeOf(peanutProgram);
  for (const row of rows) await office.upload(peanuts(row));
  return { ...office, amountOf: async (row) => (await office.upload(peanuts(row))).amount };
}

describe('a later upload', () => {
  it('pays each cycle once, whether or not the sheet says what was paid before', async () => {
    const office = await officeWith({});
    const amounts = [];
    for (const row of [{}, { ...second, paid_before: '3094' }, second, final, {}, final])
      amounts.push(await office.amountOf(row));
    expect(amounts).toEqual(['0.00', '3094.00', '0.00', '1887.00', '0.00', '0.00']);
  });

  it('does not pay a cycle that a later one has included', async () => {
    expect(await (await officeWith(second)).upload(peanuts({}))).toMatchObject({
      amount: '0.00',
      rules: ['already-paid'],
    });
  });

  it('remembers what only a sheet said was paid', async () => {
    const office = await officeWith({ ...second, paid_before: '3094' });
    await office.sent('s1');
    expect(await office.amountOf(second)).toBe('0.00');
    expect(await office.amountOf(final)).toBe('1887.00');
  });

  it('remembers it once, when an earlier cycle says so too', async () => {
    const paid = { ...final, paid_before: '6188' };
    const office = await officeWith(paid, { ...second, paid_before: '3094' });
    expect((await office.lines({ state: 'recorded' })).map(({ amount }) => amount)).toEqual(['6188.00']);
    expect((await office.upload(peanuts(paid))).rules).toEqual(['already-paid']);
  });

  it("sets a corrected paid_before beside the cycle's own payment, not against it", async () => {
    const office = await officeWith({ ...final, paid_before: '3094' });
    const corrected = { ...final, paid_before: '6188' };
    expect((await office.upload(peanuts(corrected))).rules).toEqual(['paid-before', 'cycle-changed']);
    await office.sent('s1');
    // 8,882.50 earned, less 6,188.00 before and 4,981.00 in this cycle.
    const result = await office.upload(peanuts({ ...corrected, acres: '110' }));
    expect(result.amount).toBe('0.00');
    expect(await result.rows('nonpayment-register')).toMatchObject([{ overpayment: '2286.50' }]);
  });

  it("takes a paid_before that includes the cycle's own payment for what it is", async () => {
    const office = await officeWith({});
    await office.sent('s1');
    const row = { acres: '150', paid_before: '3094' };
    expect(await office.amountOf(row)).toBe('1547.00');
    expect((await office.upload(peanuts(row))).rules).toEqual(['already-paid', 'already-paid']);
  });

  it('counts the limit across uploads and counties', async () => {
    const office = await officeWith({ ...final, acres: '500' });
    expect(await office.upload(peanuts({ ...final, acres: '500', county: '13087', farm: '7' }))).toMatchObject({
      amount: '24625.00',
      rules: ['limit'],
    });
    await office.sent('s2');
    expect(await office.upload(peanuts({ ...final, acres: '500', county: '13087', farm: '7' }))).toMatchObject({
      amount: '0.00',
      rules: ['already-paid'],
    });
    expect(await office.amountOf({ county: '13099' })).toBe('0.00');
  });

  it('pays or collects only the difference once a payment was sent', async () => {
    const office = await officeWith({});
    await office.sent('s1');
    expect(await office.upload(peanuts({ acres: '50' }))).toMatchObject({ amount: '0.00', rules: ['overpayment'] });
    expect(await office.amountOf({ acres: '150' })).toBe('1547.00');
    expect(await office.amountOf({ acres: '150' })).toBe('0.00');
  });

  it('does not remember a figure that made an overpayment', async () => {
    const office = await officeWith({ ...second, paid_before: '30940' });
    expect(await office.amountOf({ ...second, paid_before: '3094' })).toBe('3094.00');
  });

  it('holds a farm that was paid to the same name under another TIN, until that is cancelled', async () => {
    const office = await officeWith({ tin: '900000110' }, {}, {});
    expect(await office.states()).toEqual({ 'DCP-1-1': 'issued', 'DCP-2-1': 'held' });
    await office.cancel('s1');
    expect(await office.amountOf({})).toBe('3094.00');
  });

  it('enters nothing that is invalid or not approved', async () => {
    const office = await officeWith({ acres: 'x' }, { ccc531_approved: 'N' });
    expect(office.entries).toEqual([]);
    expect(await office.amountOf({})).toBe('3094.00');
  });
});

describe('a held payment', () => {
  it('is owed, so the next cycle does not pay it too, and is released once', async () => {
    const office = await officeWith({ flags: 'claim' }, { flags: 'claim' });
    expect(await office.amountOf(second)).toBe('3094.00');
    expect(await office.states()).toEqual({ 'DCP-1-1': 'held', 'DCP-2-1': 'issued' });
    expect([await office.amountOf({}), await office.amountOf({})]).toEqual(['3094.00', '0.00']);
  });

  it('is not released when the sheet says that it was paid', async () => {
    expect(await (await officeWith({ flags: 'claim' })).amountOf({ paid_before: '3094' })).toBe('0.00');
  });

  it.each(['1000', '3094'])('goes to its assignee of $%s once their address can be spelled', async (amount) => {
    const address = { assignee_address: '1 MAIN ST', assignee_state: 'GA', assignee_zip: '31701' };
    const row = { assignee: 'EXAMPLE BANK', ...address, assignment_amount: amount };
    const office = await officeWith({ ...row, assignee_city: '山田' }, { ...row, assignee_city: 'ALBANY' });
    const issued = await office.lines({ state: 'issued' });
    expect(issued.at(0)).toMatchObject({ payee: 'EXAMPLE BANK', amount: `${amount}.00` });
  });

  it("is held whole, so that its release never cancels an assignee's part that was paid", async () => {
    const row = { ...assignee, assignment_amount: '1000', ...ADDRESS };
    const office = await officeWith({ ...row, city: '山田' });
    expect(await office.states()).toEqual({ 'DCP-1-1': 'held' });
    expect(await office.amountOf({ ...row, assignment_amount: '2000' })).toBe('3094.00');
  });

  it('gives way to two payments when its assignee takes a part', async () => {
    const office = await officeWith({ flags: 'assignment' });
    const row = { ...assignee, assignment_amount: '1000' };
    expect([await office.amountOf(row), await office.amountOf(row)]).toEqual(['3094.00', '0.00']);
    expect(await office.states()).toEqual({ 'DCP-1-1': 'cancelled', 'DCP-2-1': 'issued', 'DCP-2-2': 'issued' });
    await office.sent('s2');
    expect(await (await office.upload(peanuts({ ...row, acres: '200' }))).rows('transaction-statements')).toMatchObject(
      [{ payee: 'ALEX EXAMPLE', amount: '3094.00' }],
    );
  });
});

describe('cancelling', () => {
  it('lets an unsent payment be entered again', async () => {
    const office = await officeWith({});
    await office.cancel('DCP-1-1');
    expect(await office.amountOf({ acres: '50' })).toBe('1547.00');
  });

  it('says how to pay a cycle again after a later one, which then pays it', async () => {
    const office = await officeWith({}, second);
    await office.cancel('s1');
    await office.sent('s2');
    const { amount, report } = await office.upload(peanuts({}));
    expect([amount, report.findings[0].fix]).toEqual(['0.00', expect.stringContaining('upload the later cycle again')]);
    expect(await office.amountOf(second)).toBe('3094.00');
  });

  it('is refused once any part was sent', async () => {
    const office = await officeWith({ ...assignee, assignment_amount: '1000' });
    await office.sent('DCP-1-1');
    await expect(office.cancel('DCP-1-2')).rejects.toThrow('only while unsent, and DCP-1-1 has been sent');
  });
});
