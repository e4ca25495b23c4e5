import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { Office } from '../../cli/history/office.js';
import { collect } from '../../core/read/source.js';
import * as client from '../../functions/client/index.js';
import { peanuts } from '../core/formats/farm-kit/support.js';
import { rulesOf } from '../support/check.js';
import { temporaryFolder } from '../support/cli.js';
import { STORED_FORMS, startStored, storedItems } from '../support/stored.js';
import { OTHER_FARM, paying } from './stored-2-scenario.js';

const FIXTURE = 'test/contract/fixtures/stored-2';

describe.each(STORED_FORMS)('the second fixture of %s', (form) => {
  const data = temporaryFolder();
  let stack = null;
  let stored = [];

  beforeAll(async () => {
    // Digests expire by the clock, so it is set to a minute after they were recorded.
    const times = storedItems(FIXTURE).flatMap(({ uploadedAt }) => (uploadedAt ? Date.parse(uploadedAt.S) : []));
    vi.useFakeTimers({ toFake: ['Date'], now: Math.max(...times) + 60_000, shouldAdvanceTime: true });
    stack = await startStored(FIXTURE, form, data);
    stored = (await client.listSubmissions(stack.gateway)).submissions.reverse();
  });
  afterAll(async () => {
    await stack?.stop();
    vi.useRealTimers();
  });

  const idOf = (key) => stored.findLast((each) => each.key === key).id;

  async function send(key, bytes) {
    const { gateway } = stack;
    const { submission, report } = await client.waitForOutcome(
      gateway,
      await client.upload(gateway, key, [bytes]),
      100,
    );
    return { ...submission, report };
  }

  it('shows what each submission repeats, changes or was made from', () => {
    const [first, more, before, changed, , , other, made] = stored;
    expect(more.repeatedPayments).toMatchObject({ items: 2, amount: '21.00', submissions: [first.id] });
    expect(more.conversions[0].send).toContain('REMAINDER-ONLY-payments.spr');
    expect(changed.cautions).toMatchObject([{ rule: 'ledger/changed-payments', submissionId: before.id }]);
    expect(made.madeFrom).toBe(other.id);
  });

  it('still knows the files that it made', async () => {
    const file = await collect(
      client.downloadResult(stack.gateway, idOf('clerk/more.csv'), 'REMAINDER-ONLY-payments.spr'),
    );
    const back = await send('clerk/rest.spr', file);
    expect([back.madeFrom, rulesOf(back.report)]).toEqual([idOf('clerk/more.csv'), []]);
  });

  it('still knows its payments by their digests, and their records', async () => {
    const { repeatedPayments, cautions } = await send('clerk/again.csv', paying(10, 99));
    expect(repeatedPayments).toMatchObject({
      amount: '10.00',
      submissions: [idOf('clerk/first.csv'), idOf('clerk/more.csv')],
    });
    expect(cautions.map(({ message }) => /in its (records? [^;]*)/.exec(message)[1])).toEqual([
      'record 3',
      'records 3 and 4',
    ]);
  });

  it('deducts what is left of an overpayment after its refund', async () => {
    // 60 acres earn $3,712.80 in two cycles; $3,094.00 was paid, and $1,000.00 came back.
    expect((await send('office/second.csv', peanuts({ acres: '60', cycle: 'second' }))).totals.amount).toBe('1618.80');
  });

  it('still knows which uploaded file holds a farm payment', async () => {
    await new Office(stack.gateway, client).cancel({ submissionId: idOf('office/other.csv') });
    expect(rulesOf((await send('office/anew.csv', peanuts(OTHER_FARM))).report)).toContain(
      'history/cancelled-file-stands',
    );
  });
});
