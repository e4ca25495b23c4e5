import { DeleteObjectCommand } from '@aws-sdk/client-s3';
import { describe, expect, it } from 'vitest';
import { listSubmissions } from '../../functions/client/index.js';
import { claiming } from '../support/gateway-claims.js';
import { payroll } from '../support/gateway-files.js';
import { useSteppedGateway } from '../support/gateway-stepped.js';

const site = useSteppedGateway();

const { hold: held, release: deliver } = site;
const submissionsOf = async (sender) => (await listSubmissions(site.gateway, { sender })).submissions;
const latestOf = async (key) => (await site.gateway.results.readJson(`${key}/latest.json`)).submissionId;

describe('an event', () => {
  it('that comes twice gives one submission and one notice', async () => {
    const event = await held('twice/a.spr', payroll('A1'));
    await deliver(event, event);
    expect(await submissionsOf('twice')).toMatchObject([{ status: 'accepted' }]);
    expect(site.noticesOf(event.id)).toHaveLength(1);
  });

  it('that is handled three times at once gives one verdict and one journal entry', async () => {
    const receipts = Array.from({ length: 60 }, (_, at) => at);
    const { id, body } = await held('thrice/a', claiming({ receipts, journal: 'j', permanent: true, pay: ['jan'] }));
    const done = await Promise.all([1, 2, 3].map(() => site.consumers.uploads({ Body: body, Attributes: {} })));
    await site.drain();
    expect(done).toEqual([true, true, true]);
    expect(await site.status(id)).toMatchObject({ status: 'accepted', totals: { items: 1 }, findingCounts: {} });
    expect(site.noticesOf(id)).toHaveLength(1);
    expect((await site.submit('thrice/b', claiming({ journal: 'j', pay: ['jan'] }))).totals.items).toBe(0);
  });

  it('that is overtaken is superseded by the sequencer, and leaves latest.json alone', async () => {
    const older = await held('late/a.spr', payroll(['B1', 'B2']), { sequencer: 'FF' });
    const newer = await held('late/a.spr', payroll('B1'), { sequencer: '0100' });
    await deliver(newer, older);
    expect(await site.status(older.id)).toMatchObject({
      status: 'superseded',
      supersededBy: newer.id,
      verdict: 'accepted',
    });
    expect((await site.status(newer.id)).status).toBe('accepted');
    expect(site.noticesOf(older.id).map(({ status }) => status)).toEqual(['superseded']);
    expect(await latestOf('late/a.spr')).toBe(newer.id);
    expect((await site.submit('late/b.spr', payroll('B2'))).status).toBe('accepted');
  });

  it('that is overtaken by a rejected upload stands', async () => {
    const [older, newer] = [await held('late/c.spr', payroll('B3')), await held('late/c.spr', 'junk')];
    await deliver(newer, older);
    expect([(await site.status(older.id)).status, await latestOf('late/c.spr')]).toEqual(['accepted', newer.id]);
  });

  it('does not overwrite a latest.json that is written while it looks', async () => {
    const [older, newer] = [await held('late/d', 'junk'), await held('late/d', 'more junk')];
    site.intercept = async ({ command, input }, send) => {
      if (command === 'PutObject' && input.Key.endsWith('latest.json')) {
        site.intercept = (_call, pass) => pass();
        await deliver(newer);
      }
      return send();
    };
    await deliver(older);
    expect([(await site.status(older.id)).finished, await latestOf('late/d')]).toEqual([true, newer.id]);
  });

  it('of a version that was since deleted from view is read all the same', async () => {
    const event = await held('deleted/a.spr', payroll('C1'));
    await site.gateway.clients.s3.send(new DeleteObjectCommand({ Bucket: 'fedfile-inbox', Key: 'deleted/a.spr' }));
    await deliver(event);
    expect((await site.status(event.id)).status).toBe('accepted');
  });

  it.each([
    ['overwritten', { versionId: 'null' }, 'superseded'],
    ['deleted', { versionId: 'purged' }, 'withdrawn'],
  ])('of an object that was %s for good ends without a verdict', async (how, edit, status) => {
    const event = await held(`${how}-object/a.spr`, payroll('C2'), edit);
    await held(`${how}-object/a.spr`, 'other bytes');
    await deliver(event);
    const [submission] = await submissionsOf(`${how}-object`);
    expect([submission.status, submission.finished, submission.verdict]).toEqual([status, true, undefined]);
    expect(site.noticesOf(submission.id)).toMatchObject([
      { status, message: `The upload was ${how} before it could be read.` },
    ]);
  });

  it('of a test, a delete or a folder is dropped', async () => {
    const removal = (await held('quiet/a', 'junk')).body.replace('ObjectCreated:Put', 'ObjectRemoved:Delete');
    const events = [
      { body: '{"Service":"Amazon S3","Event":"s3:TestEvent"}' },
      { body: removal },
      await held('quiet/folder/', ''),
    ];
    const calls = [];
    site.intercept = (call, send) => calls.push(call) && send();
    await deliver(...events);
    expect(calls).toEqual([]);
  });
});
