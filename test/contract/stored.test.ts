import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { collect } from '../../core/read/source.js';
import * as catalogue from '../../functions/catalogue/index.js';
import * as client from '../../functions/client/index.js';
import { rulesOf, sampleOf } from '../support/check.js';
import { temporaryFolder } from '../support/cli.js';
import { STORED_FORMS, startStored } from '../support/stored.js';

describe.each(STORED_FORMS)('version 1 of %s', (form) => {
  const data = temporaryFolder();
  let stack = null;

  beforeAll(async () => {
    stack = await startStored('test/contract/fixtures/stored-1', form, data);
  });
  afterAll(() => stack?.stop());

  async function send(key, bytes) {
    const { gateway } = stack;
    return (await client.waitForOutcome(gateway, await client.upload(gateway, key, [bytes]), 100)).report;
  }

  it('shows every submission with its history and results', async () => {
    const { gateway } = stack;
    const submissions = (await client.listSubmissions(gateway)).submissions.reverse();
    expect(
      submissions.map(({ key, status, schedules = [] }) =>
        [key, status, ...schedules.map((one) => one.status)].join(' '),
      ),
    ).toEqual([
      'payroll/pay.spr rejected',
      'payroll/pay.spr superseded',
      'payroll/pay.spr accepted certified',
      'payroll/summary.440 accepted certified',
      'payroll/bonus.spr withdrawn',
      'payroll/waiting.spr accepted awaiting-certification',
      'association/VCP40001.DAT accepted',
      'lender/loans.txt accepted',
      'office/milc.csv accepted',
      'office/peanuts.csv accepted',
    ]);
    for (const { id, verdict, totals } of submissions) {
      expect(await client.getReport(gateway, id)).toMatchObject({ schemaVersion: 1, status: verdict, totals });
      expect((await client.getHistory(gateway, id))[0].event).toBe('received');
    }
  });

  it('opens every report of the catalogue, and releases the held one', async () => {
    const { gateway } = stack;
    const { reports } = await catalogue.listReports(gateway);
    await catalogue.releaseReport(gateway, reports[0].id);
    const texts = await Promise.all(
      reports.map(async ({ id }) => String(await collect(catalogue.readReport(gateway, id)))),
    );
    expect(texts[0]).toContain('ANALYSIS OF DELINQUENCIES');
    expect(texts.filter((text) => text.includes(': ACCEPTED'))).toHaveLength(8);
  });

  it('still holds its numbers, and has freed the withdrawn ones', async () => {
    expect(rulesOf(await send('other/used.spr', await sampleOf('pam-spr', { seed: 8 })))).toEqual([
      // The stored profile limits a sender, and does not list this one.
      'sender/unlisted-folder',
      'spr/schedule-used',
    ]);
    expect(await send('other/freed.spr', await sampleOf('pam-spr', { seed: 7 }))).toMatchObject({
      status: 'accepted',
      controlNumber: 'C000008',
    });
    expect((await send('other/VCP40001.DAT', readFileSync('examples/fsa-peanut-dma/VCP40001.DAT'))).status).toBe(
      'rejected',
    );
  });

  it('still knows what is on file and what was paid', async () => {
    expect(rulesOf(await send('other/loans.txt', readFileSync('examples/hmda-2000/loans.txt')))).toContain('hmda/S040');
    for (const format of ['fsa-milc', 'fsa-peanut-dcp']) {
      const report = await send(`other/${format}.csv`, readFileSync(`examples/${format}/worksheet.csv`));
      expect(report).toMatchObject({ status: 'accepted', totals: { amount: '0.00' } });
    }
  });
});
