import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ADDRESS, BLAIR, milc, NO_BANK, peanuts, TODAY } from '../core/formats/farm-kit/support.js';
import { reportOf } from '../support/check.js';
import { fedfile, temporaryFolder } from '../support/cli.js';
import { useGateway } from '../support/gateway.js';

const convert = { alc: '12345678', inputSystem: 'COUNTY OFFICE' };
const profile = { convert, senders: { office: { conversions: ['pam-spr'] } } };
const folder = temporaryFolder();

async function sprTotals(site, { id }) {
  await site.notice(id);
  return (await reportOf(await site.result(id, 'payments.spr'))).totals;
}

describe('uploads', () => {
  const site = useGateway({ profile, today: TODAY });

  it('pays a month once: under the same key, from another sender, and after a withdrawal', async () => {
    const first = await site.submit('office/milc.csv', milc({ month: '2002-08' }));
    expect(await sprTotals(site, first)).toMatchObject({ items: 1, amount: '1444.50' });
    expect(await site.resultNames(first.id)).toEqual(
      expect.arrayContaining(['production-summary.html', 'payments.csv']),
    );

    const both = milc({ month: '2002-08' }, { month: '2002-09' });
    expect(await sprTotals(site, await site.submit('office/milc.csv', both))).toMatchObject({
      items: 1,
      amount: '1453.50',
    });
    await site.withdraw(first.id);
    for (const key of ['office/milc.csv', 'other/milc.csv']) {
      expect((await site.submit(key, both)).report).toMatchObject({ status: 'accepted', totals: { amount: '0.00' } });
    }
  });

  it('pays one of several racing uploads, and holds them all to the limit', async () => {
    const counties = ['13087', '13087', '13099', '13099', '13253'];
    const all = await Promise.all(
      counties.map((county, index) =>
        site.submit(`office/race-${index}.csv`, peanuts({ county, farm: county, cycle: 'final', acres: '500' })),
      ),
    );
    const paid = all.filter(({ report }) => report.totals.items > 0);
    const amounts = await Promise.all(paid.map(async (each) => (await sprTotals(site, each)).amount));
    expect(amounts.sort()).toEqual(['24625.00', '40375.00']);
  });
});

describe('fedfile history', () => {
  const site = useGateway({ profile, today: TODAY, embedded: true });
  const history = (...args) => fedfile(['history', ...args, '--endpoint', site.endpoint]);
  const lines = async (...args) => JSON.parse((await history(...args, '--json')).stdout);

  it('cancels MILC payments from the most recent back, with receivables, and lets them be entered again', async () => {
    const month = (name, pounds) => [
      { month: name, pounds, share: '50' },
      { month: name, pounds, share: '50', ...BLAIR },
    ];
    const { id } = await site.submit(
      'office/milc.csv',
      milc(...month('2002-08', '100000'), ...month('2002-09', '100000')),
    );
    expect(await lines('sent', '--submission', id)).toHaveLength(4);
    expect(await history('cancel', 'MILC-1-1')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('first: MILC-1-3'),
    });
    expect(await lines('cancel', 'milc-1-3')).toMatchObject([
      { receivable: '726.75' },
      { id: 'MILC-1-4', receivable: '726.75' },
    ]);

    const again = await site.submit(
      'office/milc.csv',
      milc(...month('2002-08', '100000'), ...month('2002-09', '200000')),
    );
    expect(await sprTotals(site, again)).toMatchObject({ items: 2, amount: '2907.00' });
    const { stdout } = await history('list', '--contract', '7', '--producer', '0202');
    expect(stdout).toMatch(/MILC-1-4 +cancelled +\$726\.75 +BLAIR SAMPLE +\*{5}0202 +contract 7, Sep 2002/);
    expect(stdout).not.toMatch(/ALEX|900000202/);
  });

  it('reissues a lost check once, even when two clerks race, and never from the sheet', async () => {
    const sheet = peanuts({ ...NO_BANK, ...ADDRESS });
    await site.submit('office/peanuts.csv', sheet);
    await history('sent', 'DCP-1-1');
    const reissue = (...more) =>
      history('reissue', 'DCP-1-1', '--reason', 'lost', '--not-cashed', '--payee-statement', ...more);
    const paths = ['a.spr', 'b.spr'].map((name) => join(folder, name));
    const flags = ['--alc', convert.alc, '--input-system', convert.inputSystem];

    writeFileSync(join(folder, 'file'), '');
    const refused = await Promise.all([
      reissue('-o', paths[0]),
      reissue('-o', join(folder, 'file', 'x.spr'), ...flags),
    ]);
    expect(refused.map(({ status }) => status)).toEqual([2, 2]);
    expect(refused[0].stderr).toMatch(/Nothing was reissued.*--alc/);

    const racing = await Promise.all(paths.map((path) => reissue('-o', path, ...flags)));
    expect(racing.map(({ status }) => status).sort()).toEqual([0, 2]);
    const [written, ...others] = paths.filter(existsSync);
    expect(others).toEqual([]);
    expect(await reportOf(readFileSync(written))).toMatchObject({
      status: 'accepted',
      totals: { items: 1, amount: '3094.00' },
    });
    expect((await site.submit('office/peanuts.csv', sheet)).report.totals.amount).toBe('0.00');
    expect((await lines('list', '--farm', '101')).map(({ event }) => event)).toEqual([
      'issued',
      'sent',
      'replaced',
      'issued',
    ]);
  });

  it('warns that the file of a cancelled upload must not be sent', async () => {
    const { id } = await site.submit('office/blair.csv', peanuts({ ...BLAIR, farm: '9' }));
    expect(await history('cancel', '--submission', id)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining(`submission ${id}`),
    });
  });

  it('says in the status that an upload is cancelled, and refuses its file', async () => {
    const sheet = peanuts({ producer: 'CASEY TESTER', tin: '900000303', farm: '30' });
    const first = await site.submit('office/casey.csv', sheet);
    const file = await site.result(first.id, 'payments.spr');
    await history('cancel', '--submission', first.id);
    expect(await site.status(first.id)).toMatchObject({ status: 'withdrawn', cancelled: true });
    expect((await site.submit('office/casey-2.csv', sheet)).totals.amount).toBe('3094.00');
    const { status, findingCounts } = await site.submit('treasury/casey.spr', file);
    expect([status, findingCounts['history/cancelled-payment']]).toEqual(['rejected', 1]);
  });

  it('warns while a file with a cancelled payment stands', async () => {
    const sheet = peanuts({ producer: 'DANA TESTER', tin: '900000404', farm: '40' });
    const first = await site.submit('office/dana.csv', sheet);
    const filed = await site.submit('office/dana.spr', await site.result(first.id, 'payments.spr'));
    expect((await history('cancel', '--submission', first.id)).stderr).toContain(`fedfile withdraw ${filed.id}`);
    expect((await site.submit('office/dana-2.csv', sheet)).findingCounts['history/cancelled-file-stands']).toBe(1);
  });

  it('marks nothing as sent of an upload that no file was made of', async () => {
    const rows = [
      { producer: 'ELLIS TESTER', tin: '900000505', farm: '50' },
      { producer: 'X', tin: '900000506', acres: 'x' },
    ];
    const { id, status } = await site.submit('office/ellis.csv', peanuts(...rows));
    const refused = await history('sent', '--submission', id);
    expect([status, refused.status, refused.stderr]).toEqual([
      'partial',
      2,
      expect.stringContaining('No Treasury file'),
    ]);
  });

  it('pays a returned transfer again, and overwrites no earlier substitute', async () => {
    const { id } = await site.submit(
      'office/gray.csv',
      peanuts({ producer: 'GRAY TESTER', tin: '900000606', farm: '60' }),
    );
    const [payment] = await lines('sent', '--submission', id);
    const bank = ['--routing-number', '011000015', '--account-number', '4242'];
    const flags = ['--reason', 'returned', ...bank, '--alc', convert.alc, '--input-system', convert.inputSystem];
    const [taken, free] = ['taken.spr', 'free.spr'].map((name) => join(folder, name));
    writeFileSync(taken, 'an earlier substitute');
    expect((await history('reissue', payment.id, ...flags, '-o', taken)).status).toBe(2);
    expect((await history('reissue', payment.id, ...flags, '-o', free)).status).toBe(0);
    expect([readFileSync(taken, 'utf8'), readFileSync(free, 'utf8')]).toEqual([
      'an earlier substitute',
      expect.stringContaining('0110000154242 '),
    ]);
  });

  it('records a refund', async () => {
    const producer = { producer: 'HARPER TESTER', tin: '900000707', farm: '70' };
    const { id } = await site.submit('office/harper.csv', peanuts(producer));
    const [payment] = await lines('sent', '--submission', id);
    await site.submit('office/harper-2.csv', peanuts({ ...producer, acres: '60' }));
    expect(await lines('refund', payment.id, '--amount', '$1,000')).toMatchObject([
      { event: 'refunded', amount: '1000.00' },
    ]);
  });

  it("keeps the catalogue's register of pending payments when a sheet is sent again", async () => {
    const sheet = peanuts({ producer: 'INDIGO TESTER', tin: '900000808', farm: '80' });
    const first = await site.submit('office/indigo.csv', sheet);
    const again = await site.submit('office/indigo.csv', sheet);
    const { stdout } = await fedfile(['reports', 'list', '--json', '--endpoint', site.endpoint]);
    const register = JSON.parse(stdout).reports.find(({ title }) => /pending/i.test(title));
    expect([JSON.stringify(register).includes(first.id), JSON.stringify(register).includes(again.id)]).toEqual([
      true,
      false,
    ]);
  });

  it('says what is wrong with a request', async () => {
    const results = await Promise.all([
      history('cancel'),
      history('sent', '--submission', 'none'),
      history('--format', 'pam-spr'),
    ]);
    expect(results.map(({ stderr }) => stderr)).toEqual([
      "fedfile: Give either payments' ids or --submission.\n",
      'fedfile: Submission none has no payments in the history.\n',
      'fedfile: Only fsa-milc and fsa-peanut-dcp have a payment history.\n',
    ]);
  });
});
