import { afterEach, describe, expect, it } from 'vitest';
import { TODAY } from '../support/check.js';
import { useGateway } from '../support/gateway.js';
import { claiming, payment, summary } from '../support/gateway-claims.js';
import { payroll } from '../support/gateway-files.js';

const site = useGateway();
afterEach(() => {
  site.today = TODAY;
});

const statesOf = (...files) => Promise.all(files.map(async ({ id }) => (await site.status(id)).schedules?.[0].status));
const effectsOf = ({ report }) => report.findings.map(({ rule, effect }) => `${effect} ${rule}`);

describe('a summary', () => {
  it('certifies the payment file that came before it, and both are told', async () => {
    const paid = await site.submit('a/1.spr', payroll('A1'));
    expect(paid.schedules).toMatchObject([{ number: 'A1', alc: '12345678', status: 'awaiting-certification' }]);
    const sum = await site.submit('b/1.440', summary('000A1'));
    expect(sum).toMatchObject({ status: 'accepted', schedules: [{ status: 'certified', counterpart: paid.id }] });
    for (const { id } of [paid, sum]) await site.notice(id, { event: 'certification', status: 'certified' });
    expect((await site.history(paid.id)).at(-1).message).toContain(`certified; its summary is submission ${sum.id}`);
  });

  it('says that it waits, and certifies the payment file that comes after', async () => {
    const sum = await site.submit('a/2.440', summary('A2'));
    expect([effectsOf(sum), await statesOf(sum)]).toEqual([['note certification/waiting'], ['awaiting-payment-file']]);
    const paid = await site.submit('a/2.spr', payroll('A2'));
    expect([paid.status, ...(await statesOf(paid, sum))]).toEqual(['accepted', 'certified', 'certified']);
  });

  it.each([1, 2, 3, 4])('certifies the payment file that arrives with it (round %i)', async (round) => {
    const files = await Promise.all([
      site.submit(`a/r${round}.spr`, payment(`R${round}`)),
      site.submit(`a/r${round}.440`, summary(`R${round}`)),
    ]);
    expect(await statesOf(...files)).toEqual(['certified', 'certified']);
  });

  it('is rejected for a different amount or count, with both values', async () => {
    const paid = await site.submit('a/3.spr', payment('A3'));
    const sum = await site.submit('a/3.440', summary('A3', { amount: '100.01', items: 2 }));
    expect(effectsOf(sum)).toEqual(['reject certification/mismatch']);
    expect(sum.report.findings[0].message).toMatch(/\$100\.01.*\$100\.00.*count is 2.* is 1/);
    expect(await statesOf(paid, sum)).toEqual(['awaiting-certification', undefined]);
  });

  it('that came first is marked mismatched, and makes way for a right one', async () => {
    const wrong = await site.submit('a/4.440', summary('A4', { amount: '90.00' }));
    const paid = await site.submit('a/4.spr', payment('A4'));
    expect([paid.status, effectsOf(paid)]).toEqual(['accepted', ['warning certification/mismatch']]);
    expect(await statesOf(paid, wrong)).toEqual(['mismatched', 'mismatched']);
    expect((await site.notice(wrong.id, { status: 'mismatched' })).message).toMatch(/\$90\.00.*\$100\.00/);
    const right = await site.submit('a/4-right.440', summary('A4'));
    expect(await statesOf(paid, wrong, right)).toEqual(['certified', 'mismatched', 'certified']);
  });

  it('is a duplicate of a summary that stands, or of a schedule that needs none', async () => {
    await site.submit('a/5.440', summary('A5'));
    expect(effectsOf(await site.submit('a/5-waiting.440', summary('A5')))).toEqual(['reject test/used']);
    await site.submit('a/5.spr', payment('A5'));
    for (const key of ['a/5.440', 'a/5-other.440'])
      expect(effectsOf(await site.submit(key, summary('A5')))).toEqual(['reject test/used']);
    await site.submit('a/6.440', claiming({ checks: [{ number: 'A6' }] }));
    expect(effectsOf(await site.submit('a/6-summary.440', summary('A6')))).toEqual(['reject test/used']);
  });

  it('only warns of other TAS-BETC totals, however many there are', async () => {
    const tasBetc = Object.fromEntries(
      Array.from({ length: 12_000 }, (_, at) => [`--012-2026-2027--${at}-000-DISB`, '1.00']),
    );
    const paid = await site.submit('a/7.spr', payment('A7', { tasBetc }));
    const sum = await site.submit(
      'a/7.440',
      summary('A7', { tasBetc: { ...tasBetc, '--012-2026-2027--9-000-DISB': '2.00' } }),
    );
    expect(effectsOf(sum)).toEqual(['warning certification/tas-betc']);
    expect((await site.status(paid.id)).schedules[0].message).toMatch(
      /is certified.*Warning:.*9-000-DISB has \$2\.00 .* file\.$/,
    );
  });

  it('certifies one of many schedules alone', async () => {
    const schedules = Array.from({ length: 30 }, (_, at) => ({ number: `M${at}` }));
    const paid = await site.submit('a/many.spr', claiming({ schedules }));
    await site.submit('a/m7.440', summary('M7'));
    const states = (await site.status(paid.id)).schedules;
    expect(states).toHaveLength(30);
    expect(states.filter(({ status }) => status === 'certified')).toMatchObject([{ number: 'M7' }]);
  });
});

describe('either side', () => {
  it('waits again when the other is withdrawn', async () => {
    const [paid, sum] = [await site.submit('a/w.spr', payment('W1')), await site.submit('a/w.440', summary('W1'))];
    await site.withdraw(sum.id);
    expect(await statesOf(paid)).toEqual(['awaiting-certification']);
    await site.notice(paid.id, { status: 'awaiting-certification' });
    const again = await site.submit('a/w.440', summary('W1'));
    await site.withdraw(paid.id);
    expect(await statesOf(again)).toEqual(['awaiting-payment-file']);
  });

  it.each([
    ['P1', summary('P1'), payment('P1', { amount: '1.00' }), 1, payment('P1')],
    ['S1', summary('S1', { amount: '1.00' }), payment('S1'), 0, summary('S1')],
  ])('is put right by superseding the wrong one (%s)', async (name, sum, paid, wrong, corrected) => {
    const files = [await site.submit(`a/${name}-0`, sum), await site.submit(`a/${name}-1`, paid)];
    const right = await site.submit(`a/${name}-${wrong}`, corrected);
    expect(right.supersedes).toEqual([files[wrong].id]);
    expect(await statesOf(right, files[1 - wrong])).toEqual(['certified', 'certified']);
  });

  it('is not certified by the summary of a file that was withdrawn, but by a new one', async () => {
    const [first, old] = [await site.submit('a/n.spr', payment('N1')), await site.submit('a/n.440', summary('N1'))];
    await site.withdraw(first.id);
    const second = await site.submit('a/n2.spr', payment('N1'));
    expect(effectsOf(second)).toEqual(['warning certification/spent']);
    expect(await statesOf(second, old)).toEqual(['awaiting-certification', 'awaiting-payment-file']);
    expect(second.schedules[0].message).toContain(`certified submission ${first.id}, which has since been`);
    const fresh = await site.submit('a/n2.440', summary('N1'));
    expect(await statesOf(second, fresh, old)).toEqual(['certified', 'certified', 'awaiting-payment-file']);
  });

  it('is not superseded by the other side, sent under its key', async () => {
    const files = [await site.submit('a/both', payment('K1')), await site.submit('a/both', summary('K1'))];
    expect(await statesOf(...files)).toEqual(['certified', 'certified']);
  });

  it('is not superseded once it is certified', async () => {
    const paid = await site.submit('a/c.spr', payment('C1'));
    await site.submit('a/c.440', summary('C1'));
    expect((await site.submit('a/c.spr', payment('C1'))).status).toBe('rejected');
    expect((await site.submit('a/c.spr', payment('C2'))).status).toBe('accepted');
    expect(await site.status(paid.id)).toMatchObject({ status: 'accepted', schedules: [{ status: 'certified' }] });
  });

  it.each([1, 2, 3, 4])('is never both certified and superseded (round %i)', async (round) => {
    const paid = await site.submit(`a/x${round}.spr`, payment(`X${round}`));
    await Promise.all([
      site.submit(`a/x${round}.spr`, payment(`Z${round}`)),
      site.submit(`a/x${round}.440`, summary(`X${round}`)),
    ]);
    const events = (await site.history(paid.id)).slice(3).map(({ event }) => event);
    expect([['superseded'], ['certification']]).toContainEqual(events);
  });
});

describe('across the end of a fiscal year', () => {
  async function straddle(name, first, second, day = '2027-10-01') {
    site.today = '2027-09-30';
    const before = await site.submit(`a/${name}-1`, first);
    site.today = day;
    return [before, await site.submit(`a/${name}-2`, second)];
  }

  it("a summary certifies last year's schedule, and leaves the number free in the new year", async () => {
    const files = await straddle('y1', payment('Y1'), summary('Y1'));
    expect([effectsOf(files[1]), await statesOf(...files)]).toEqual([[], ['certified', 'certified']]);
    expect(await statesOf(await site.submit('a/y1-new', payment('Y1')))).toEqual(['awaiting-certification']);
    await site.withdraw(files[1].id);
    expect(await statesOf(files[0])).toEqual(['awaiting-certification']);
  });

  it("last year's summary certifies this year's schedule, once", async () => {
    const files = await straddle('y2', summary('Y2'), payment('Y2'));
    expect(await statesOf(...files)).toEqual(['certified', 'certified']);
    expect((await site.submit('a/y2-again', summary('Y2'))).status).toBe('rejected');
  });

  it.each([
    ['Y3', { amount: '5.00' }, '2027-10-01'],
    ['Y4', {}, '2027-11-15'],
  ])('schedule %s is another, for its amount or its date', async (number, facts, day) => {
    const files = await straddle(number, payment(number), summary(number, facts), day);
    expect(await statesOf(...files)).toEqual(['awaiting-certification', 'awaiting-payment-file']);
  });
});
