import { SendMessageCommand } from '@aws-sdk/client-sqs';
import { expect, it } from 'vitest';
import { registry } from '../../../core/engine/index.js';
import { upload } from '../../../functions/client/index.js';
import { submissionIdOf } from '../../../functions/submissions/keys.js';
import { eventually } from '../../support/gateway.js';
import { largePayroll, payroll, sample } from './files.js';

export function uploads(site) {
  it("admits S3's events and access logs, and CloudWatch's alarms", () => {
    expect([...site.iam.granted.keys()]).toEqual(
      expect.arrayContaining(['s3.amazonaws.com', 'logging.s3.amazonaws.com', 'cloudwatch.amazonaws.com']),
    );
  });

  it.each(registry.map(({ id }) => id))('takes %s through to its results', async (format) => {
    // This format's name is part of its edits, and goes with the first seed.
    const name = format === 'fsa-peanut-dma' ? 'VCP40001.DAT' : format;
    const submission = await site.submit(
      `formats/${name}`,
      await sample(format, format === 'fsa-peanut-dma' && { seed: 1 }),
    );
    expect(submission, JSON.stringify(submission.findingCounts)).toMatchObject({
      format,
      status: 'accepted',
      finished: true,
    });
    expect(String(await site.result(submission.id, 'records.jsonl'))).toMatch(/^\{.*\}\n/);
  });

  it("sends mail to the site's address and the sender's, and to no other sender's", async () => {
    const { id } = await site.submit('payroll/notice.spr', await payroll());
    const hasIt = async (address) => (await site.mailOf(address)).some((text) => text.includes(id));
    await eventually(async () =>
      expect([await hasIt('ops@example.gov'), await hasIt('payroll@example.gov')]).toEqual([true, true]),
    );
    expect(await site.mailOf('other@example.gov')).toEqual([]);
  });

  it("replaces a key's upload, and its latest.json", async () => {
    const first = await site.submit('payroll/again.spr', await payroll());
    const second = await site.submit('payroll/again.spr', await payroll());
    const latest = await site.as('sender-payroll').results.readJson('payroll/again.spr/latest.json');
    expect([(await site.status(first.id)).status, latest.submissionId]).toEqual(['superseded', second.id]);
  });

  it('takes an upload in parts, writes results in parts, and aborts those that fail', async () => {
    site.intercept = ({ by, operation }) =>
      by === 'deliver' && operation === 'UploadPart' && site.callsOf(by, 'AbortMultipartUpload').length === 0;
    const { id, status, totals } = await site.submit('payroll/large.spr', await largePayroll());
    const lines = String(await site.result(id, 'records.jsonl'))
      .trimEnd()
      .split('\n');
    expect([status, lines.length]).toEqual(['accepted', totals.records]);
    expect(site.callsOf('sender-payroll', 'CompleteMultipartUpload')).toHaveLength(1);
    expect(site.callsOf('deliver', 'AbortMultipartUpload')).toHaveLength(1);
  });

  it('aborts a list of findings that fails half-way', async () => {
    site.intercept = ({ by, operation }) =>
      by === 'validate' && operation === 'UploadPart' && site.callsOf(by, 'AbortMultipartUpload').length === 0;
    const faulty = `payee_name,amount,routing_number,account_number\n${'ALEX EXAMPLE,x,021000022,1\n'.repeat(40_000)}`;
    const { id } = await site.submit('formats/faulty.csv', faulty);
    expect((await site.result(id, 'findings.csv')).length).toBeGreaterThan(8 << 20);
    expect(site.callsOf('validate', 'AbortMultipartUpload')).toHaveLength(1);
  });

  it.each(['sender-payroll', 'operator'])("aborts the %s's upload that is cut short", async (by) => {
    async function* cutShort() {
      yield Buffer.alloc(9 << 20);
      throw new Error('The disk is gone.');
    }
    await expect(upload(site.as(by), 'payroll/cut.spr', cutShort())).rejects.toThrow('The disk is gone.');
    expect(site.callsOf(by, 'AbortMultipartUpload')).toHaveLength(1);
    expect(await site.as('operator').inbox.head('payroll/cut.spr')).toBeUndefined();
  });

  it('reads an upload whose event names no version, and ends one whose version is gone', async () => {
    const { InboxBucket, UploadsQueueUrl: QueueUrl } = site.stack.outputs;
    const receipt = await site.upload('payroll/unversioned.spr', await payroll());
    const [{ key, etag }, { bytes }] = [receipt, await site.wait(receipt)];
    for (const [versionId, status] of [
      [undefined, 'accepted'],
      ['purged', 'withdrawn'],
    ]) {
      const [eventTime, object] = [new Date().toISOString(), { key, size: bytes, eTag: etag, versionId }];
      const Records = [{ eventName: 'ObjectCreated:Put', eventTime, s3: { bucket: { name: InboxBucket }, object } }];
      await site.clients.sqs.send(new SendMessageCommand({ QueueUrl, MessageBody: JSON.stringify({ Records }) }));
      const submissionId = submissionIdOf(key, versionId ?? `${eventTime}/${etag}`);
      expect((await site.wait({ key, submissionId })).status).toBe(status);
    }
  });

  it('hands the outputs of a slow delivery from one invocation to the next', async () => {
    site.secondsLost.deliver = 100;
    const { conversions } = await site.submit('bank/slow.spr', await payroll());
    expect(conversions).toMatchObject([{ target: 'nacha', made: true }]);
    const queues = site.callsOf('deliver', 'SendMessage').map(({ input }) => input.QueueUrl);
    expect(queues.filter((url) => url === site.stack.outputs.DeliveriesQueueUrl)).toHaveLength(2);
  });
}
