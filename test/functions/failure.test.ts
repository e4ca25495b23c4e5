import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { failedSubmissionIds, getHistory, listResults, retry, withdraw } from '../../functions/client/index.js';
import { RESERVE_MS } from '../../functions/pipeline/handler.js';
import { fedfile } from '../support/cli.js';
import { payroll } from '../support/gateway-files.js';
import { failing, outage, passOn, useSteppedGateway } from '../support/gateway-stepped.js';

const site = useSteppedGateway({ maxBytes: 100_000 });
const readsUpload = ({ command, input }) => command === 'GetObject' && input.Bucket === 'fedfile-inbox';
const namesOf = async (id) => (await listResults(site.gateway, id)).map(({ name }) => name);

async function runAgain(id) {
  site.intercept = passOn;
  await retry(site.gateway, id);
  await site.drain();
  return site.status(id);
}

describe('a lasting fault', () => {
  it("fails the submission with its cause, never as the file's, and it can be run again", async () => {
    site.intercept = failing(readsUpload);
    const { id, ...failed } = await site.submit('a/1.spr', payroll('A1'));
    expect(failed).toMatchObject({ status: 'failed', cause: 'The gateway met ThrottlingException: Please slow down.' });
    expect([failed.verdict, failed.results]).toEqual([undefined, undefined]);
    expect(site.noticesOf(id)).toMatchObject([
      { status: 'failed', message: expect.stringContaining(`fedfile retry ${id}`) },
    ]);
    expect(await failedSubmissionIds(site.gateway)).toEqual([id]);
    expect(await runAgain(id)).toMatchObject({ status: 'accepted', cause: undefined });
    const events = (await getHistory(site.gateway, id)).map(({ event }) => event);
    expect(events).toEqual(['received', 'failed', 'retried', 'checked', 'delivered']);
    await expect(retry(site.gateway, id)).rejects.toThrow('has not failed: it is accepted');
  });

  it('after the verdict keeps the numbers and the control number', async () => {
    site.intercept = failing(({ by, command }) => by === 'deliver' && command === 'PutObject');
    const { id, status, verdict, controlNumber } = await site.submit('a/2.spr', payroll('A2'));
    expect([status, verdict]).toEqual(['failed', 'accepted']);
    site.intercept = passOn;
    expect((await site.submit('b/2.spr', payroll('A2'))).status).toBe('rejected');
    expect(await runAgain(id)).toMatchObject({ status: 'accepted', controlNumber });
    expect(await namesOf(id)).toContain('records.jsonl');
  });

  it('is mended for every submission by one command', async () => {
    site.intercept = failing(readsUpload);
    const ids = [(await site.submit('a/7.spr', payroll('A7'))).id, (await site.submit('a/8.spr', payroll('A8'))).id];
    site.intercept = passOn;
    const { stdout } = await fedfile(['retry', '--all', '--endpoint', site.settings.endpoint]);
    expect(stdout).toBe(
      `Queued a/7.spr again, as submission ${ids[0]}\nQueued a/8.spr again, as submission ${ids[1]}\n`,
    );
    await site.drain();
    expect(await Promise.all(ids.map(site.status))).toMatchObject([{ status: 'accepted' }, { status: 'accepted' }]);
  });

  it('in sending a notice loses no notice', async () => {
    site.intercept = failing(({ by, command }) => by === 'deliver' && command === 'Publish');
    const { id, status } = await site.submit('a/3.spr', payroll('A3'));
    expect([status, site.noticesOf(id).map((notice) => notice.status)]).toEqual(['accepted', ['accepted']]);
  });

  it('in a download that ends early is not taken for a file cut short', async () => {
    site.intercept = async (call, send) => {
      const result = await send();
      if (!readsUpload(call)) return result;
      result.output.Body.destroy();
      result.output.Body = Readable.from([Buffer.from(payroll('A4').slice(0, 2000))]);
      return result;
    };
    expect(await site.submit('a/4.spr', payroll('A4'))).toMatchObject({
      status: 'failed',
      cause: 'S3 sent 2000 of 4255 bytes.',
    });
  });

  it("in our own code does not repeat the error's text, which may quote the file", async () => {
    site.intercept = (call, send) => (readsUpload(call) ? BigInt('ALEX 900004321') : send());
    expect((await site.submit('a/5.spr', payroll('A5'))).cause).toBe('The gateway met SyntaxError.');
  });

  it('in withdrawing is mended by withdrawing again', async () => {
    const { id } = await site.submit('a/6.spr', payroll('A6'));
    const deaf = {
      ...site.gateway,
      clients: { ...site.gateway.clients, sns: { send: () => Promise.reject(outage()) } },
    };
    await expect(withdraw(deaf, id)).rejects.toThrow('slow down');
    await withdraw(site.gateway, id);
    await site.drain();
    expect(site.noticesOf(id).map(({ status }) => status)).toEqual(['accepted', 'withdrawn']);
  });
});

describe('a crash with claims written', () => {
  it.each([
    ['a later file', 'C1', false],
    ['an earlier file', 'C2', true],
  ])('holds no number against %s', async (_name, number, isEarlier) => {
    const rival = () => site.upload(`b/${number}`, payroll(number));
    const early = isEarlier && (await rival());
    const held = isEarlier ? await site.take('uploads') : [];
    await sleep(5);
    const { submissionId: crashed } = await site.upload(`a/${number}`, payroll([`${number}X`, number]));
    const [event] = await site.take('uploads');
    let isDead = false;
    site.intercept = (call, send) => {
      isDead ||= call.command === 'UpdateItem';
      return isDead ? Promise.reject(outage()) : send();
    };
    await site.consumers.uploads({ Body: event, Attributes: {} });
    site.intercept = passOn;
    const { submissionId } = early || (await rival());
    for (const body of held) await site.send('uploads', body);
    await site.drain();
    expect((await site.status(submissionId)).status).toBe('accepted');
    await site.send('uploads', event);
    await site.drain();
    expect((await site.status(crashed)).status).toBe('rejected');
    expect((await site.submit(`c/${number}`, payroll(`${number}X`))).status).toBe('accepted');
  });
});

describe('large work', () => {
  it('has its verdict and report before any conversion', async () => {
    const { submissionId: id } = await site.upload('a/first.spr', payroll('L1'));
    await site.drain(['uploads']);
    expect(await site.status(id)).toMatchObject({ status: 'accepted', finished: false });
    expect(await namesOf(id)).toContain('report.json');
    expect(await namesOf(id)).not.toContain('records.jsonl');
    const written = [];
    site.intercept = ({ command, input }, send) => {
      if (command === 'PutObject') written.push(input.Key);
      return send();
    };
    await site.drain();
    expect(written.at(-1)).toBe('a/first.spr/latest.json');
  });

  it('over the limit is refused without being read', async () => {
    site.intercept = failing(readsUpload);
    expect(await site.submit('a/huge', ' '.repeat(100_001))).toMatchObject({
      status: 'rejected',
      findingCounts: { 'read/too-large': 1 },
    });
  });

  it('that runs out of time is failed at once, and not retried', async () => {
    const { submissionId: id } = await site.upload('a/slow', payroll('L2'));
    await site.drain(['uploads']);
    site.timeoutSeconds = RESERVE_MS / 1000 + 0.05;
    const commands = [];
    site.intercept = async (call, send) => {
      commands.push(call.command);
      if (readsUpload(call)) await sleep(100);
      return send();
    };
    await site.drain();
    expect(await site.status(id)).toMatchObject({
      status: 'failed',
      cause: expect.stringContaining('run out of time'),
    });
    expect(commands).not.toContain('ChangeMessageVisibility');
    expect(await namesOf(id)).not.toContain('records.jsonl');
  });
});
