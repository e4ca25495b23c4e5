import { CopyObjectCommand, DeleteObjectCommand } from '@aws-sdk/client-s3';
import { afterEach, describe, expect, it, vi } from 'vitest';
import * as client from '../../functions/client/index.js';
import { EVENT_PATIENCE_MS, STUCK_AFTER_MS } from '../../functions/ledger/turn.js';
import { LONGEST_DELAY_MS } from '../../functions/pipeline/messages.js';
import { isTemporary } from '../../functions/pipeline/temporary.js';
import { fedfile } from '../support/cli.js';
import { claiming } from '../support/gateway-claims.js';
import { payroll } from '../support/gateway-files.js';
import { failing, passOn, useSteppedGateway } from '../support/gateway-stepped.js';

const site = useSteppedGateway();
afterEach(() => vi.restoreAllMocks());

const realNow = Date.now;
async function later(ms) {
  vi.spyOn(Date, 'now').mockImplementation(() => realNow() + ms + 2000);
  await site.drain();
}

/** Only the first of a sender's months to be decided is paid for `cap`. */
const month = (key) => site.hold(key, claiming({ journal: key.split('/')[0], permanent: true, pay: ['cap'] }));
const paid = (...uploads) => Promise.all(uploads.map(async ({ id }) => (await site.status(id)).totals?.items));
const messagesOf = async ({ id }) => (await client.getReport(site.gateway, id)).findings.map(({ message }) => message);
const readsUpload = ({ command, input }) => command === 'GetObject' && input.Bucket === 'fedfile-inbox';

/** Puts an upload on record, as a function that is then killed would. */
async function crash({ body }) {
  site.intercept = failing(readsUpload);
  await site.consumers.uploads({ Body: body, Attributes: {} });
  site.intercept = passOn;
}

describe('uploads that read a journal', () => {
  it('wait for the earlier ones, and are called as each is decided', async () => {
    const months = [await month('a/1'), await month('a/2'), await month('a/3')];
    await crash(months[0]);
    await site.release(months[1], months[2]);
    expect(await paid(...months)).toEqual([undefined, undefined, undefined]);
    expect((await client.getHistory(site.gateway, months[2].id)).at(-1)).toMatchObject({
      event: 'waiting',
      message: `It waits for 2 (submission ${months[1].id}), which was sent before it.`,
    });
    await site.release(months[0]);
    expect(await paid(...months)).toEqual([1, 0, 0]);
    expect(await messagesOf(months[2])).toEqual([]);
  });

  it.each([
    ['b/1', 'b/2'],
    ['loose.csv', 'default/2'],
  ])('wait for %s, whose event is late', async (...keys) => {
    const file = claiming({ journal: keys[0], pay: ['cap'] });
    const months = [await site.hold(keys[0], file), await site.hold(keys[1], file)];
    await site.release(months[1], months[0]);
    await later(5000);
    expect(await paid(...months)).toEqual([1, 0]);
  });

  it("wait for no other sender's, and other files wait for nothing", async () => {
    await crash(await month('c/1'));
    const others = [await month('d/1'), await site.hold('c/pay.spr', payroll('C1'))];
    await site.release(...others);
    expect(await paid(...others)).toEqual([1, 1]);
  });

  it('go on in their own order, with a warning, when the earlier one is stuck', async () => {
    const months = [await month('e/1'), await month('e/2'), await month('e/3')];
    await crash(months[0]);
    await site.release(months[1], months[2]);
    await later(LONGEST_DELAY_MS);
    expect(await paid(...months)).toEqual([undefined, undefined, undefined]);
    await later(STUCK_AFTER_MS);
    expect(await paid(...months)).toEqual([undefined, 1, 0]);
    expect(await messagesOf(months[1])).toEqual([expect.stringContaining(`${months[0].id}), which is stuck`)]);
  });

  it('go on, with a warning, when its event never comes', async () => {
    const [, second] = [await month('f/1'), await month('f/2')];
    await site.release(second);
    await later(EVENT_PATIENCE_MS);
    expect(await messagesOf(second)).toEqual([expect.stringContaining('1, of which S3 has sent no event')]);
  });

  it('go on at once, with a warning, when it fails', async () => {
    const months = [await month('g/1'), await month('g/2')];
    await crash(months[0]);
    await site.release(months[1]);
    await site.send('uploadsDead', months[0].body);
    await site.drain();
    expect((await site.status(months[1].id)).findingCounts).toEqual({ 'ledger/out-of-order': 1 });
  });
});

it('a tie between sequencers goes by upload time', async () => {
  const same = { sequencer: '0055AED6DCD90281E5' };
  const older = await site.hold('tie/a.spr', payroll('T1'), same);
  const newer = await site.hold('tie/a.spr', payroll('T2'), same);
  await site.release(newer, older);
  expect(await site.status(older.id)).toMatchObject({ status: 'superseded', supersededBy: newer.id });
  expect((await site.gateway.results.readJson('tie/a.spr/latest.json')).submissionId).toBe(newer.id);
});

describe('a temporary name', () => {
  const Bucket = 'fedfile-inbox';

  it('is not read, and the renamed file is accepted, once', async () => {
    const first = await site.submit('sftp/a.spr.filepart', payroll('F1'));
    const { s3 } = site.gateway.clients;
    await s3.send(new CopyObjectCommand({ Bucket, Key: 'sftp/a.spr', CopySource: `${Bucket}/${first.key}` }));
    await s3.send(new DeleteObjectCommand({ Bucket, Key: first.key }));
    await later(LONGEST_DELAY_MS);
    expect((await client.listSubmissions(site.gateway, { sender: 'sftp' })).submissions).toMatchObject([
      { key: 'sftp/a.spr', status: 'accepted', findingCounts: {} },
      { key: first.key, status: 'withdrawn', finished: true },
    ]);
    expect(site.noticesOf(first.id)).toEqual([]);
  });

  it('that is never renamed gets a notice', async () => {
    const { id } = await site.submit('left/a.spr.filepart', payroll('F2'));
    await later(LONGEST_DELAY_MS);
    expect(site.noticesOf(id)).toMatchObject([{ message: expect.stringContaining('has not been checked') }]);
  });

  it.each([
    ['a/pay.FILEPART', {}, true],
    ['a/pay.spr.part', {}, true],
    ['a/pay.csv.tmp', {}, true],
    ['a.b/pay.tmp', {}, false],
    ['a/pay.spr.part2', {}, false],
    ['a/pay.spr.tmp', { temporarySuffixes: [] }, false],
    ['a/pay.spr_WIP', { temporarySuffixes: ['_wip'] }, true],
  ])('is %s, with the profile %j: %s', (key, profile, expected) => expect(isTemporary(key, profile)).toBe(expected));
});

describe('a failure after the verdict', () => {
  async function failed(key, file) {
    site.intercept = failing(({ by, command }) => by === 'deliver' && command === 'PutObject');
    const { id } = await site.submit(key, file);
    site.intercept = passOn;
    return id;
  }

  it('is retried by --all though the submission was since withdrawn or superseded', async () => {
    const ids = [await failed('r/1', payroll('R1')), await failed('r/2', payroll('R2'))];
    await client.withdraw(site.gateway, ids[0]);
    await site.submit('r/2', payroll('R3'));
    expect((await client.failedSubmissionIds(site.gateway)).slice(-2)).toEqual(ids);
    const run = await fedfile(['retry', 'nothing', ...ids, '--endpoint', site.settings.endpoint]);
    expect(run.stderr).toContain('There is no submission nothing');
    await site.drain();
    expect(await Promise.all(ids.map(site.status))).toMatchObject([{ finished: true }, { finished: true }]);
  });

  it('cannot be withdrawn while its recorded payments are in no file, but by cancelling them', async () => {
    const id = await failed('w/1', claiming({ journal: 'w', permanent: true, pay: ['jan'] }));
    await expect(client.withdraw(site.gateway, id)).rejects.toThrow(`fedfile history cancel --submission ${id}`);
    for (const _ of [1, 2]) await client.noteCancellation(site.gateway, id, 'Its payments were cancelled.');
    await site.drain();
    expect(await site.status(id)).toMatchObject({ status: 'withdrawn', cancelled: true });
    expect(site.noticesOf(id).map(({ status }) => status)).toEqual(['failed', 'withdrawn']);
    expect(await client.failedSubmissionIds(site.gateway)).not.toContain(id);
  });
});
