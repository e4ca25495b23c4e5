import { afterEach, describe, expect, it } from 'vitest';
import { rulesOf, TODAY } from '../support/check.js';
import { OUTSIDE_ENDPOINT, useGateway } from '../support/gateway.js';
import { claiming } from '../support/gateway-claims.js';
import { payroll } from '../support/gateway-files.js';

// Every file here pays one account the same amount; repeats.test.ts is about that.
const site = useGateway({ profile: { repeatedPayments: { effect: 'off' } } });
afterEach(() => {
  site.today = TODAY;
});

const statusOf = async (key, file) => (await site.submit(key, file)).status;
const race = async (uploads) => Promise.all(uploads.map(([key, file]) => site.submit(key, file)));

describe('a schedule number', () => {
  it('is used once, and its holder is named, by file only to its own sender', async () => {
    const first = await site.submit('a/secret-name.spr', payroll('A1'));
    const [own, other] = [
      await site.submit('a/again.spr', payroll('0A1')),
      await site.submit('b/x.spr', payroll('A1')),
    ];
    for (const { report } of [own, other]) {
      expect(report).toMatchObject({ status: 'rejected', findings: [{ code: 'G2M2', record: 2 }] });
      expect(report.findings[0].message).toContain(first.id);
      expect(report.controlNumber).toBeUndefined();
    }
    expect(own.report.findings[0].message).toContain('secret-name.spr');
    expect(JSON.stringify([other, await site.notice(other.id)])).not.toContain('secret-name');
    expect((await site.result(other.id, 'findings.csv')).toString()).toContain('G2M2');
    expect(await site.resultNames(other.id)).not.toContain('records.jsonl');
  });

  it('is free again in the next fiscal year', async () => {
    site.today = '2027-09-30';
    expect(await statusOf('a/september.spr', payroll('A2'))).toBe('accepted');
    site.today = '2027-10-01';
    expect(await statusOf('a/october.spr', payroll('A2'))).toBe('accepted');
  });

  it('is held by a partial file, and not by a rejected one', async () => {
    expect(await statusOf('a/partial.spr', payroll('A3', { 187: '021000022' }))).toBe('partial');
    expect(await statusOf('a/both.spr', payroll(['A4', 'A3']))).toBe('rejected');
    expect(await statusOf('a/broken.spr', payroll('A4').slice(0, -851))).toBe('rejected');
    expect(await statusOf('a/free.spr', payroll('A4'))).toBe('accepted');
  });

  it('is freed by withdrawing, which can be repeated and is announced once', async () => {
    const { id } = await site.submit('a/withdrawn.spr', payroll('A5'));
    expect(await site.withdraw(id)).toMatchObject({ status: 'withdrawn', verdict: 'accepted' });
    await site.withdraw(id);
    expect(await statusOf('b/after.spr', payroll('A5'))).toBe('accepted');
    await site.notice(id, { status: 'withdrawn' });
    expect(site.notices.filter((one) => one.submissionId === id && one.event === 'withdrawn')).toHaveLength(1);
  });

  it('cannot be withdrawn from a file that holds none', async () => {
    const { id } = await site.submit('a/junk', 'junk');
    await expect(site.withdraw(id)).rejects.toThrow('cannot be withdrawn: it is rejected');
    await expect(site.withdraw('nothing')).rejects.toThrow('There is no submission nothing');
  });
});

describe('a race', () => {
  it.each([1, 2, 3])('of eight files for one number has one winner (round %i)', async (round) => {
    const files = await race(Array.from({ length: 8 }, (_, at) => [`s${at}/race${round}.spr`, payroll(`R${round}`)]));
    const winners = files.filter(({ status }) => status === 'accepted');
    expect(winners).toHaveLength(1);
    for (const { report } of files.filter((file) => file !== winners[0])) {
      expect(report.findings.map(({ message }) => message)).toEqual([expect.stringContaining(winners[0].id)]);
    }
  });

  it('of files that overlap in a ring leaves no number with a loser', async () => {
    const pairs = Array.from({ length: 7 }, (_, at) => [`N${at}`, `N${(at + 1) % 7}`]);
    const files = await race(pairs.map((pair, at) => [`s${at}/ring.spr`, payroll(pair)]));
    const held = pairs.filter((_, at) => files[at].status === 'accepted').flat();
    expect(new Set(held).size).toBe(held.length);
    // A loser lost to a winner, so of seven in a ring three must win.
    expect(held).toHaveLength(6);
    const [free] = pairs.map(([number]) => number).filter((number) => !held.includes(number));
    expect(await statusOf('late/ring.spr', payroll(free))).toBe('accepted');
  });

  it('of uploads under one key leaves the last standing, each with a control number of its own', async () => {
    const receipts = [];
    for (const amount of [1, 2, 3, 4, 5, 6])
      receipts.push(await site.upload('a/often.spr', payroll('F1', { 19: `000000${amount}000` })));
    await Promise.all(receipts.map((receipt) => site.wait(receipt)));
    const files = await Promise.all(receipts.map((receipt) => site.wait(receipt)));
    // Without versions in its events, an overwritten upload is not read.
    const numbers = files.flatMap(({ controlNumber }) => controlNumber ?? []);
    expect(files.map(({ status }) => status)).toEqual([...Array(5).fill('superseded'), 'accepted']);
    expect(new Set(numbers).size).toBe(numbers.length);
    expect(await site.latest('a/often.spr')).toMatchObject({ submissionId: files[5].id, totals: { amount: '60.00' } });
  });
});

describe('an upload under the same key', () => {
  it('supersedes the earlier one, takes its numbers and frees the rest', async () => {
    const first = await site.submit('a/fixed.spr', payroll(['S1', 'S2']));
    const second = await site.submit('a/fixed.spr', payroll('S1'));
    expect(second).toMatchObject({ status: 'accepted', supersedes: [first.id] });
    expect(await site.status(first.id)).toMatchObject({ status: 'superseded', supersededBy: second.id });
    await site.notice(first.id, { status: 'superseded' });
    expect((await site.submit('b/s1.spr', payroll('S1'))).report.findings[0].message).toContain(second.id);
    expect(await statusOf('b/s2.spr', payroll('S2'))).toBe('accepted');
  });

  it('changes nothing if it is rejected, for its own fault or for the ledger', async () => {
    const first = await site.submit('a/kept.spr', payroll('S3'));
    await site.submit('b/s4.spr', payroll('S4'));
    expect(await statusOf('a/kept.spr', 'junk')).toBe('rejected');
    const { report } = await site.submit('a/kept.spr', payroll(['S3', 'S4']));
    expect(report.findings.map(({ message }) => message)).toEqual([expect.stringContaining('Schedule S4')]);
    expect((await site.status(first.id)).status).toBe('accepted');
    expect(await statusOf('b/s3.spr', payroll('S3'))).toBe('rejected');
  });

  it.each([
    ['format', claiming({})],
    ['ALC', payroll('S7').replaceAll('12345678', '87654321')],
  ])('is a new file if it is of another %s', async (what, file) => {
    const first = await site.submit(`a/other-${what}`, payroll(`S${what.toUpperCase()}`));
    expect(await statusOf(`a/other-${what}`, file)).toBe('accepted');
    expect((await site.status(first.id)).status).toBe('accepted');
    expect((await site.submit(`a/other-${what}`, payroll(`S${what.toUpperCase()}`))).supersedes).toEqual([first.id]);
  });

  it('is a new file on a later day', async () => {
    const first = await site.submit('a/daily.spr', payroll('S5'));
    site.today = '2026-12-22';
    expect(await statusOf('a/daily.spr', payroll('S5'))).toBe('rejected');
    expect(await statusOf('a/daily.spr', payroll('S6'))).toBe('accepted');
    expect((await site.status(first.id)).status).toBe('accepted');
  });
});

describe('other claims', () => {
  const rulesFor = async (key, file) => rulesOf((await site.submit(key, claiming(file))).report);

  it('warn of a gap in a sequence, and reject a repeat', async () => {
    expect(await rulesFor('c/1', { sequence: 1 })).toEqual([]);
    expect(await rulesFor('c/2', { sequence: 2 })).toEqual([]);
    expect(await rulesFor('c/4', { sequence: 4 })).toEqual(['test/gap']);
    expect(await rulesFor('c/2-again', { sequence: 2 })).toEqual(['test/sequence']);
  });

  it('that only warn leave the key with the first holder, then with the next', async () => {
    const pledge = (key) => site.submit(key, claiming({ receipts: ['X'] }));
    const [first, second] = [await pledge('c/first'), await pledge('c/second')];
    expect(second.status).toBe('accepted');
    expect((await pledge('c/third')).report.findings[0].message).toContain(first.id);
    await site.withdraw(first.id);
    expect((await pledge('c/fourth')).report.findings[0].message).toContain(second.id);
  });

  // moto reads its whole table for each query.
  it.skipIf(OUTSIDE_ENDPOINT)('may be more than a report keeps', async () => {
    const receipts = Array.from({ length: 1100 }, (_, at) => at);
    await site.submit('c/many', claiming({ receipts }));
    const { id, status, report } = await site.submit('c/many-again', claiming({ receipts }));
    expect([status, report.findingCounts]).toEqual(['accepted', { 'test/receipt': 1100 }]);
    expect((await site.result(id, 'findings.csv')).toString().match(/test\/receipt/g)).toHaveLength(1100);
  });
});
