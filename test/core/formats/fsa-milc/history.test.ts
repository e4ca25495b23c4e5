import { describe, expect, it } from 'vitest';
import { milcProgram } from '../../../../core/formats/fsa-milc/program.js';
import { BLAIR, milc, NO_BANK, officeOf } from '../farm-kit/support.js';

const [january, february, august, september] = ['01', '02', '08', '09'].map((month) => ({ month: `2002-${month}` }));
const shared = (row, blair = {}) => [
  { ...row, share: '50' },
  { ...row, ...BLAIR, share: '50', ...blair },
];

async function officeWith(...sheets) {
  const office = officeOf(milcProgram, { profile: { milc: { rates: { '2002-11': '1', '2002-12': '1' } } } });
  for (const sheet of sheets) await office.upload(sheet);
  return office;
}

describe('a later upload', () => {
  it('pays only the months that are new, and adds nothing when none is', async () => {
    const office = await officeWith(milc(january, august));
    expect(await office.upload(milc(january, august, september))).toMatchObject({
      status: 'accepted',
      amount: '1453.50',
    });
    expect((await office.upload(milc(january, august, september))).amount).toBe('0.00');
    expect(office.entries).toHaveLength(2);
  });

  it('counts the cap across uploads, refused shares included', async () => {
    const office = await officeWith(
      milc({ ...january, pounds: '2000000', refused: 'Y' }),
      milc({ ...august, pounds: '350000' }),
    );
    expect(await office.upload(milc(september, {}))).toMatchObject({ amount: '2319.75', rules: ['cap'] });
  });

  it('pays what was invalid once it is corrected, and no one else again', async () => {
    const office = await officeWith(milc(...shared({}, { paid_02urgent: '5' })));
    expect(await office.states()).toEqual({ 'MILC-1-1': 'issued' });
    expect((await office.upload(milc(...shared({})))).payments).toEqual(['BLAIR SAMPLE $796.50']);
    expect((await office.upload(milc(...shared({})))).payments).toEqual([]);
  });

  it('pays a share that is no longer refused', async () => {
    const office = await officeWith(milc(...shared({}, { refused: 'Y' })), milc(...shared({}, { refused: 'Y' })));
    expect(office.entries).toHaveLength(1);
    expect((await office.upload(milc(...shared({})))).payments).toEqual(['BLAIR SAMPLE $796.50']);
  });

  it('does not pay a month again to another producer', async () => {
    const office = await officeWith(milc({}));
    expect(await office.upload(milc(BLAIR))).toMatchObject({ amount: '0.00', rules: ['month-changed'] });
  });

  it('does not pay what was recorded under 02URGENT, even once the cell is cleared', async () => {
    const office = await officeWith(milc({ paid_02urgent: '1590' }));
    expect(await office.upload(milc({ paid_02urgent: '1590' }))).toMatchObject({
      amount: '0.00',
      rules: ['already-paid'],
    });
    expect((await office.upload(milc({}))).amount).toBe('0.00');
  });

  it('does not pay new months that a raised 02URGENT figure may cover', async () => {
    const office = await officeWith(milc({ ...january, paid_02urgent: '778.50' }));
    const result = await office.upload(milc({ ...january, paid_02urgent: '1561.50' }, february));
    expect(result).toMatchObject({ amount: '0.00', rules: ['urgent-amount'] });
  });

  it('finds its contract with or without a county, and tells counties apart', async () => {
    const nine = { operation: 'NINE', pounds: '90000' };
    const office = await officeWith(milc({}), milc({ contract: '9', ...nine, county: '55025' }));
    expect((await office.upload(milc({ county: '55025' }))).amount).toBe('0.00');
    expect((await office.upload(milc({ contract: '9', ...nine }))).amount).toBe('0.00');
    const another = { operation: 'ANOTHER DAIRY', ...BLAIR };
    expect((await office.upload(milc({ ...another, ...september }))).rules).toEqual(['contract-changed']);
    expect((await office.upload(milc({ ...another, county: '55027' }))).amount).toBe('1593.00');
  });

  it('holds a month that was paid under another contract number, until that is cancelled', async () => {
    const office = await officeWith(milc({ contract: '71' }), milc({}), milc({}));
    expect(await office.states()).toEqual({ 'MILC-1-1': 'issued', 'MILC-2-1': 'held' });
    await office.cancel('s1');
    expect((await office.upload(milc({}))).amount).toBe('1593.00');
  });

  it.each([{ contract: '8' }, { county: '55027' }])('holds a month that one sheet has again under %o', async (slip) => {
    const office = await officeWith();
    const file = milc({ county: '55025' }, { county: '55025', ...slip });
    expect((await office.upload(file)).rules).toEqual(['second-contract', 'held-out']);
    await office.upload(file);
    expect(await office.states()).toEqual({ 'MILC-1-1': 'issued', 'MILC-1-2': 'held' });
  });

  it('keeps a start month, which may change only until its year is paid', async () => {
    const office = await officeWith(milc({ ...september, start_month: '12' }));
    expect((await office.upload(milc({}))).rules).toEqual(['month-not-covered']);
    expect((await office.upload(milc({ month: '2002-11', start_month: '11' }))).amount).toBe('1000.00');
    expect((await office.upload(milc({ start_month: '10' }))).rules).toEqual(['contract-changed']);
  });
});

describe('a held payment', () => {
  it('is released once, under its own id, when its payee can be reached', async () => {
    const office = await officeWith(milc(NO_BANK));
    expect((await office.upload(milc(NO_BANK))).amount).toBe('0.00');
    expect(await office.states()).toEqual({ 'MILC-1-1': 'held' });
    expect((await office.upload(milc({}))).amount).toBe('1593.00');
    expect((await office.upload(milc({}))).amount).toBe('0.00');
    expect(await office.lines({ submission: 's3' })).toMatchObject([
      { event: 'held' },
      { event: 'released', id: 'MILC-1-1' },
    ]);
  });

  it('is released once by a sheet that has its contract in two counties', async () => {
    const office = await officeWith(milc(NO_BANK));
    expect((await office.upload(milc({ county: '55025' }, { county: '55027' }))).amount).toBe('1593.00');
  });

  it('is not released once it was paid by hand or under 02URGENT, or is refused', async () => {
    const office = await officeWith(milc(NO_BANK));
    expect((await office.upload(milc({ paid_02urgent: '1593' }))).amount).toBe('0.00');
    expect((await office.upload(milc({ refused: 'Y' }))).amount).toBe('0.00');
    await office.sent('MILC-1-1');
    expect((await office.upload(milc({}))).amount).toBe('0.00');
  });
});

describe('cancelling', () => {
  it('goes from the most recent payment back, for all its producers', async () => {
    const office = await officeWith(
      milc(...shared(august), ...shared(september)),
      milc({ contract: '8', operation: 'EIGHT' }),
    );
    await expect(office.cancel('MILC-1-2')).rejects.toThrow('must be cancelled first: MILC-1-3, for Sep 2002');
    await office.cancel('MILC-1-4');
    expect(Object.values(await office.states())).toEqual(['issued', 'issued', 'cancelled', 'cancelled', 'issued']);
    await expect(office.cancel('MILC-1-3')).rejects.toThrow('has been cancelled');
    await office.cancel('MILC-1-2');
  });

  it('makes a receivable of what was sent, and of nothing else', async () => {
    const office = await officeWith(milc(...shared({})));
    await office.sent('MILC-1-1');
    await office.cancel('MILC-1-2');
    const cancelled = (await office.lines()).filter(({ event }) => event === 'cancelled');
    expect(cancelled.map(({ receivable }) => receivable)).toEqual(['796.50', undefined]);
  });

  it('frees the months and the cap to be entered again, once', async () => {
    const office = await officeWith(milc({ ...august, pounds: '2400000' }, september));
    await office.cancel('s1');
    expect(await office.upload(milc(august, september))).toMatchObject({ amount: '2898.00', rules: [] });
    expect((await office.upload(milc(august, september))).amount).toBe('0.00');
  });
});
