import { expect, it } from 'vitest';
import { closeClients, upload, waitForOutcome } from '../../functions/client/index.js';
import { createClients, gatewayOf } from '../../functions/gateway.js';
import { FUNCTIONS, SENDER_ACTIONS } from '../../functions/resources.js';
import { achRow, sheet, TO_SPR } from '../support/convert.js';
import { claiming, summary } from '../support/gateway-claims.js';
import { outage, useSteppedGateway } from '../support/gateway-stepped.js';

const site = useSteppedGateway({ senders: { bank: { conversions: ['pam-spr'], convert: TO_SPR } } });

const S3_ACTIONS = {
  ListObjectsV2: 'ListBucket',
  HeadObject: 'GetObject',
  CreateMultipartUpload: 'PutObject',
  UploadPart: 'PutObject',
  CompleteMultipartUpload: 'PutObject',
};

/** The resource of a call and the IAM actions that AWS asks for it. `isMissing` says that it was answered with 404. */
function needsOf({ command, input }, isMissing) {
  const name =
    input.Bucket ?? input.TableName ?? input.QueueUrl ?? input.TopicArn ?? Object.keys(input.RequestItems)[0];
  const resource = Object.keys(site.gateway.names).find((id) => site.gateway.names[id] === name);
  const service = input.Bucket ? 's3' : input.QueueUrl ? 'sqs' : input.TopicArn ? 'sns' : 'dynamodb';
  const actions = [input.VersionId ? 'GetObjectVersion' : (S3_ACTIONS[command] ?? command)];
  if (isMissing) actions.push('ListBucket');
  if (command === 'PutObject' && input.IfMatch) actions.push('GetObject');
  return actions.map((action) => `${input.IndexName ?? resource} ${service}:${action}`);
}

const listed = (actions) =>
  Object.entries(actions)
    .flatMap(([resource, names]) => names.map((name) => `${resource} ${name}`))
    .sort();

async function withEvent(key, edit) {
  await site.upload(key, claiming({}));
  const [body] = await site.take('uploads');
  await site.send('uploads', body.replace(/"versionId":"\w+"/, edit));
  await site.drain();
}

it('gives each function the actions that it calls, and no others', async () => {
  const needs = { validate: new Set(), deliver: new Set(), fail: new Set(), mail: new Set() };
  const failedParts = new Set();
  let trouble = () => undefined;
  site.intercept = async (call, send) => {
    const note = (isMissing) => {
      for (const need of needsOf(call, isMissing)) needs[call.by].add(need);
    };
    note(false);
    const part = `${call.by} ${call.input.Bucket}`;
    if (call.command === 'UploadPart' && !failedParts.has(part) && failedParts.add(part)) throw outage();
    try {
      return await (trouble(call) ?? send());
    } catch (error) {
      note(error.$metadata?.httpStatusCode === 404);
      throw error;
    }
  };

  const large = { entryBytes: 9_000_000, resultBytes: 9_000_000 };
  await site.submit('a/summary', summary('A1'));
  await site.submit('a/pay', claiming({ schedules: [{ number: 'A0' }] }));
  expect(
    (await site.submit('a/pay', claiming({ schedules: [{ number: 'A1' }], journal: 'j', pay: ['1'], ...large })))
      .finished,
  ).toBe(true);
  await withEvent('a/unversioned', '"versionId":null');
  await withEvent('a/purged', '"versionId":"purged"');
  const gone = Object.assign(new Error('Gone.'), { name: 'NoSuchVersion', $metadata: { httpStatusCode: 404 } });
  trouble = ({ by, input }) => (by === 'deliver' && input.VersionId ? Promise.reject(gone) : undefined);
  expect((await site.submit('a/purged-late', claiming({}))).conversions[0]).toMatchObject({
    target: 'jsonl',
    made: false,
  });
  trouble = ({ by, command }) => (by === 'deliver' && command === 'PutObject' ? Promise.reject(outage()) : undefined);
  expect((await site.submit('a/failing', summary('A2'))).status).toBe('failed');

  // The second repeats the first, whose digests are gone by the time that its remainder is made, in a later invocation.
  site.timeoutSeconds = 800;
  trouble = ({ by, input }) =>
    by === 'deliver' && input.Key?.startsWith?.('digests/') ? Promise.reject(gone) : undefined;
  await site.submit('bank/first.csv', sheet(achRow()));
  expect((await site.submit('bank/again.csv', sheet(achRow()))).conversions[0].send).toContain('expired');
  trouble = ({ command, input }) =>
    command === 'GetObject' && input.Key.startsWith('digests/') ? Promise.reject(gone) : undefined;
  expect((await site.submit('bank/first.csv', sheet(achRow({ amount: '7.00' })))).status).toBe('accepted');

  const [dying, waiting] = [
    await site.hold('c/1', claiming({})),
    await site.hold('c/2', claiming({ journal: 'k', pay: [] })),
  ];
  trouble = ({ input }) => (input.VersionId ? Promise.reject(outage()) : undefined);
  await site.consumers.uploads({ Body: dying.body, Attributes: {} });
  trouble = () => undefined;
  await site.release(waiting);
  await site.send('uploadsDead', dying.body);
  await site.drain();

  await site.consumers.mail({
    Body: 'not a task',
    ReceiptHandle: 'none',
    Attributes: { ApproximateReceiveCount: '1' },
  });

  for (const [id, { actions, index }] of Object.entries(FUNCTIONS)) {
    expect([...needs[id]].sort(), id).toEqual(listed({ ...actions, ...(index && { [index]: ['dynamodb:Query'] }) }));
  }
});

it("lets a sender upload and learn the verdict with a sender's actions alone", async () => {
  const clients = createClients(site.settings);
  const denied = Object.assign(new Error('Denied.'), { name: 'AccessDeniedException' });
  const policy =
    (next, { commandName }) =>
    (args) => {
      const needs = needsOf({ command: commandName.replace(/Command$/, ''), input: args.input }, false);
      return needs.every((need) => listed(SENDER_ACTIONS).includes(need)) ? next(args) : Promise.reject(denied);
    };
  for (const one of Object.values(clients)) one.middlewareStack.add(policy, { step: 'build' });
  const sender = gatewayOf(clients, site.gateway.names);
  const receipt = await upload(sender, 'b/own', [Buffer.from(claiming({}))]);
  const [outcome] = await Promise.all([waitForOutcome(sender, receipt, 60), site.drain()]);
  closeClients(clients);
  expect(outcome).toEqual({ report: expect.objectContaining({ status: 'accepted' }) });
});
