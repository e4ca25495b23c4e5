import { expect, it } from 'vitest';
import { milcProgram } from '../../../../core/formats/fsa-milc/program.js';
import { ADDRESS, BLAIR, milc, NO_BANK, officeOf, worked } from '../farm-kit/support.js';

async function after(...rows) {
  const office = officeOf(milcProgram);
  await office.upload(milc(...rows));
  return office;
}

it.each([
  ['a second contract number', { contract: '8' }],
  ['another name', { contract: '8', operation: 'EXAMPLE' }],
  ['a misspelt name', { contract: '8', operation: 'EXMAPLE DIARY' }],
  [
    'a longer name and another TIN',
    { contract: '8', operation: 'EXAMPLE DAIRY FARM', producer: 'A EXAMPLE', tin: '900000999' },
  ],
  ['a longer name and corrected pounds', { contract: '8', operation: 'EXAMPLE DAIRY FARM' }, { pounds: '90000' }],
  ['LLC added', { contract: '8', operation: 'Example Dairy LLC', tin: '900000999' }],
])('holds a month that comes again under %s', async (_, twin, first = {}) => {
  for (const result of [await worked(milc(first, twin)), await (await after(first)).upload(milc(twin))]) {
    expect([result.rules.sort(), result.tally.held]).toEqual([
      ['held-out', 'second-contract'],
      { items: 1, amount: '1593.00' },
    ]);
    expect(result.finding('held-out').fix).toMatch(/^Do not pay it by hand: it may repeat payment MILC-\d-1/);
  }
});

it("counts an operation's contracts against one cap", async () => {
  const office = await after({ month: '2002-08', pounds: '2300000' });
  const result = await office.upload(milc({ contract: '8', month: '2002-09', pounds: '500000' }));
  expect([result.amount, result.rules.sort()]).toEqual(['1453.50', ['cap', 'second-contract']]);
});

it('names the months that a transition payment skips', async () => {
  const { message } = (await worked(milc({ month: '2001-12' }, { month: '2002-03' }))).finding('skipped-months');
  expect(message).toContain('Jan 2002 and Feb 2002');
});

it("stops a period for all producers when its 02URGENT amount may be the operation's", async () => {
  for (const [paid_02urgent, status] of [
    ['1593.00', 'accepted'],
    ['1200.00', 'partial'],
  ]) {
    const result = await worked(milc({ share: '50', paid_02urgent }, { ...BLAIR, share: '50' }));
    expect([result.status, result.amount]).toEqual([status, '0.00']);
  }
});

it('names the payment that another rate bears on', async () => {
  const result = await (await after({})).upload(milc({}), { profile: { milc: { rates: { '2002-10': '1.7' } } } });
  expect([result.amount, result.finding('payment-affected').message]).toEqual([
    '0.00',
    expect.stringContaining('MILC-1-1'),
  ]);
});

it('takes a refund of a receivable', async () => {
  const office = await after({});
  await office.sent('s1');
  await expect(office.refund('MILC-1-1')).rejects.toThrow('Cancel it first');
  await office.cancel('MILC-1-1');
  await office.refund('MILC-1-1');
  expect(await office.upload(milc({}))).toMatchObject({ amount: '1593.00', rules: [] });
});

it.each([{ status: 'paid' }, { account_number: 'TBD' }])('does not pay a row with %j', async (change) =>
  expect(await worked(milc(change))).toMatchObject({ status: 'partial', amount: '0.00' }),
);

it.each([
  ["one producer's second dairy", { operation: 'NORTH DAIRY', pounds: '90000' }],
  [
    "a son's dairy",
    { operation: 'EXAMPLE FARMS', producer: 'ALEX EXAMPLE JR', tin: '900000999', account_number: '777' },
  ],
])('pays %s', async (_, other) =>
  expect(await worked(milc({}, { contract: '8', ...other }))).toMatchObject({
    rules: [],
    tally: { payable: { items: 2 } },
  }),
);

it('names the issued payment of a row that is now void, and not the sent one of a row marked paid', async () => {
  const office = await after({});
  const { message, fix } = (await office.upload(milc({ status: 'void' }))).finding('payment-affected');
  expect([message, fix]).toEqual([
    expect.stringContaining('MILC-1-1'),
    expect.stringContaining('cancel --submission s1'),
  ]);
  await office.sent('s1');
  expect((await office.upload(milc({ status: 'paid' }))).rules).toEqual(['worksheet/not-to-pay']);
});

it.each([{ address: 'N/A' }, { city: 'TBD' }, { zip: '00000' }, { state: 'ON' }])(
  'sends no check to %j, which does not stop a transfer',
  async (change) => {
    expect(await worked(milc({ ...NO_BANK, ...ADDRESS, ...change }))).toMatchObject({
      rules: ['address'],
      amount: '0.00',
    });
    expect(await worked(milc({ ...ADDRESS, ...change }))).toMatchObject({ rules: [], amount: '1593.00' });
  },
);
