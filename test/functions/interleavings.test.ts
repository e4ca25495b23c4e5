import { describe, expect, it } from 'vitest';
import { failedSubmissionIds, getHistory, listResults, retry, withdraw } from '../../functions/client/index.js';
import { beginAttempt } from '../../functions/ledger/attempts.js';
import { RESERVE_MS } from '../../functions/pipeline/handler.js';
import { FUNCTIONS } from '../../functions/resources.js';
import { payment, summary } from '../support/gateway-claims.js';
import { payroll } from '../support/gateway-files.js';
import { failing, outage, passOn, useSteppedGateway } from '../support/gateway-stepped.js';

const site = useSteppedGateway({ senders: { converting: { conversions: ['jsonl'] } } });
const down = () => Promise.reject(outage());

describe('a retry that is cut short', () => {
  async function failed(number) {
    site.intercept = failing(({ command }) => command === 'GetObject');
    const { id } = await site.submit(`retry/${number}`, payment(number));
    site.intercept = passOn;
    return id;
  }

  it('before its message is sent leaves the submission among the failed', async () => {
    const id = await failed('R1');
    const clients = { ...site.gateway.clients, sqs: { send: down } };
    await expect(retry({ ...site.gateway, clients }, id)).rejects.toThrow('slow down');
    expect(await failedSubmissionIds(site.gateway)).toContain(id);
  });

  it('after its message is sent still runs, and a repeat of that message undoes no later failure', async () => {
    const id = await failed('R2');
    const table = Object.assign(Object.create(site.gateway.table), { putIf: down });
    await expect(retry({ ...site.gateway, table }, id)).rejects.toThrow('slow down');
    const [message] = await site.take('uploads');
    for (const intercept of [failing(({ command }) => command === 'GetObject'), passOn]) {
      site.intercept = intercept;
      await site.send('uploads', message);
      await site.drain();
    }
    const events = (await getHistory(site.gateway, id)).map(({ event }) => event);
    expect(events).toEqual(['received', 'failed', 'retried', 'failed']);
  });
});

it('a third upload finishes the superseding that the second failed in', async () => {
  const first = await site.submit('chain/pay', payment('S1'));
  site.intercept = failing(({ command, input }) => command === 'PutItem' && input.Item.id?.S === first.id);
  const second = await site.submit('chain/pay', payment('S1'));
  expect(second.status).toBe('failed');
  site.intercept = passOn;
  expect((await site.submit('chain/pay', payment('S1'))).status).toBe('accepted');
  expect(await site.status(first.id)).toMatchObject({ status: 'superseded', supersededBy: second.id });
  expect(site.noticesOf(first.id).map(({ status }) => status)).toEqual(['accepted', 'superseded']);
});

it('the certification notice of the side that came last names its format', async () => {
  await site.submit('pair/summary', summary('F1'));
  const { id } = await site.submit('pair/pay', payment('F1'));
  expect(site.noticesOf(id)).toMatchObject([
    { event: 'certification', format: 'test-claims' },
    { event: 'delivered', format: 'test-claims' },
  ]);
});

it('a submission that is withdrawn while it is being converted leaves no converted file', async () => {
  const { submissionId: id } = await site.upload('converting/pay', payroll('W1'));
  await site.drain(['uploads']);
  site.intercept = async ({ command }, send) => {
    if (command === 'GetObject') await withdraw(site.gateway, id);
    return send();
  };
  await site.drain();
  expect((await site.status(id)).conversions).toMatchObject([{ target: 'jsonl', made: false }]);
  expect((await listResults(site.gateway, id)).map(({ name }) => name)).not.toContain('records.jsonl');
});

it("an attempt on very many claims is not waited for beyond a function's time", async () => {
  const gateway = { table: { putIf: async () => true } };
  const { attempt } = await beginAttempt(gateway, { revision: 1 }, { token: 't', claimCount: 1_000_000, round: 3 });
  expect(attempt.until - Date.now()).toBeLessThan(FUNCTIONS.validate.timeoutSeconds * 1000 - RESERVE_MS);
});
