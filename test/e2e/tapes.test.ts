import { describe, expect, it } from 'vitest';
import { converted, rulesOf, TODAY } from '../support/check.js';
import { useGateway } from '../support/gateway.js';
import { ach, achHeader, schedule, sprFile } from '../support/spr.js';
import { achTape, checkTape, deor, ppd, salaryHeader, tape } from '../support/tapes.js';

// The tapes here all make the same payment; repeats.test.ts is about that.
const site = useGateway({
  profile: { senders: { limited: { alcs: ['87654321'] } }, repeatedPayments: { effect: 'off' } },
});

describe('an ACH tape in the gateway', () => {
  it('uses its schedule number once for each ALC, however the number is spelled', async () => {
    const first = await site.submit('agency/first.dat', achTape({ 79: 'T20001' }));
    expect(first.status).toBe('accepted');
    const again = await site.submit('agency/again.dat', achTape({ 79: '00T 20001' }));
    expect([again.status, rulesOf(again.report)]).toEqual(['rejected', ['ach-tape/schedule-used']]);
    const otherAlc = await site.submit('agency/other.dat', achTape({ 79: 'T20001' }, { 22: '87654321' }));
    expect(otherAlc.status).toBe('accepted');
  });

  it('shares its schedule numbers with SPR files', async () => {
    await site.submit('agency/old.dat', achTape({ 79: 'T20002' }));
    const spr = sprFile(schedule(achHeader({ 7: '00000000T20002', 49: '12345678' }), ach()));
    expect(rulesOf((await site.submit('agency/new.spr', spr)).report)).toEqual(['spr/schedule-used']);
  });

  it('is certified by its summary, which is no duplicate of it', async () => {
    const file = achTape({ 79: 'T20009' });
    const { id } = await site.submit('agency/certified.dat', file);
    const summary = await converted(
      file,
      'sps-440',
      {},
      { controlNumber: 'C000001', paymentDate: TODAY, financialCenter: 'KFC' },
    );
    expect((await site.submit('agency/summary.440', summary)).status).toBe('accepted');
    expect((await site.status(id)).schedules).toMatchObject([{ status: 'certified' }]);
  });

  it("is held to its sender's ALCs", async () => {
    const { report } = await site.submit('limited/tape.dat', achTape({ 79: 'T20003' }));
    expect(rulesOf(report)).toEqual(['sender/alc-not-allowed']);
  });

  it('only warns of a PPD+ schedule whose number recurs', async () => {
    const file = tape(salaryHeader({ 79: 'T20004' }), ppd(), deor());
    await site.submit('agency/salary.dat', file);
    const { status, report } = await site.submit('agency/salary-again.dat', file);
    expect([status, rulesOf(report)]).toEqual(['accepted', ['ach-tape/ppd-not-read', 'ach-tape/schedule-maybe-used']]);
  });
});

describe('a check tape in the gateway', () => {
  it('warns of a segment that is sent again, and not of another with its number', async () => {
    expect(rulesOf((await site.submit('agency/checks.dat', checkTape())).report)).toEqual([]);
    const again = await site.submit('agency/checks-again.dat', checkTape());
    expect([again.status, rulesOf(again.report)]).toEqual(['accepted', ['check-tape/segment-resent']]);
    expect(rulesOf((await site.submit('other/checks.dat', checkTape({ 24: '000000500' }))).report)).toEqual([]);
  });
});
