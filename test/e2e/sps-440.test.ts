import { expect, it } from 'vitest';
import { rulesOf } from '../support/check.js';
import { useGateway } from '../support/gateway.js';
import * as spr from '../support/spr.js';
import * as r from '../support/sps-440.js';

const site = useGateway();
const verdict = async (key, ...records) => rulesOf((await site.submit(key, r.file440(...records))).report);

it('certifies an SPR schedule with its 440 summary, once, and keeps its number from other schedules', async () => {
  const paid = await site.submit('agency/pay.spr', spr.sprFile(spr.schedule(spr.achHeader(), spr.ach(), spr.tas())));
  expect(await verdict('agency/wrong.440', r.summary({ cents: 9999 }))).toEqual(['certification/mismatch']);
  expect((await site.status(paid.id)).schedules).toMatchObject([{ status: 'awaiting-certification' }]);

  expect(await verdict('agency/summary.440', r.summary({ codes: 'SE' }), r.tas('10', 1))).toEqual([]);
  expect((await site.status(paid.id)).schedules).toMatchObject([{ number: 'A10001', status: 'certified' }]);
  await site.notice(paid.id, { event: 'certification', status: 'certified' });

  expect(await verdict('agency/again.440', r.summary({ codes: 'SE' }), r.tas('10', 1))).toEqual(['sps/second-summary']);
  expect(await verdict('agency/checks.440', r.header('CV'), r.check())).toEqual(['sps/schedule-used']);
});
