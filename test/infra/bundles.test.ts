import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { ReceiveMessageCommand } from '@aws-sdk/client-sqs';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { startEmulators } from '../../cli/local/emulators.js';
import { provision } from '../../cli/local/provision.js';
import * as client from '../../functions/client/index.js';
import { createClients, gatewayOf } from '../../functions/gateway.js';
import { FUNCTIONS, NAME_VARIABLES } from '../../functions/resources.js';
import { bundlePath } from '../../infra/code.js';
import { codesOf, file as loanRegister } from '../core/formats/hmda-2000/files.js';
import { bytesOf } from '../support/check.js';
import { payroll } from '../support/gateway-files.js';
import { folderWith } from './folders.js';
import { synth } from './synth.js';

/** Lambda's part: load the handler that the template names, and call it. */
const RUNTIME = `
  const [file, name] = process.env._HANDLER.split('.');
  const handler = (await import('./' + file + '.mjs'))[name];
  const context = { functionName: 'test', awsRequestId: '1', getRemainingTimeInMillis: () => 900000 };
  console.log(JSON.stringify(await handler(JSON.parse(process.argv[1]), context)));
  process.exit();`;

const profile = {
  senders: { payroll: { alcs: ['12345678'] }, other: { alcs: ['87654321'] }, lender: {} },
  tables: { msa: join(folderWith({ 'msa.csv': 'msa,state,county\n8840,51,059\n' }), 'msa.csv') },
};
const { all, functions, codeOf } = synth({ profile });
let emulators = null;
let provisioned = null;
let gateway = null;

beforeAll(async () => {
  emulators = await startEmulators(0);
  const clients = createClients(emulators.settings);
  provisioned = await provision(clients);
  gateway = gatewayOf(clients, provisioned.names);
});

afterAll(async () => {
  client.closeClients(gateway.clients);
  await emulators.stop();
});

/** Gives a queue's next message to a function's deployed folder, in plain Node and away from any node_modules. */
async function invoke(id, queue) {
  const { Messages } = await gateway.clients.sqs.send(
    new ReceiveMessageCommand({ QueueUrl: provisioned.queues[queue].url, WaitTimeSeconds: 20 }),
  );
  const [{ MessageId: messageId, ReceiptHandle: receiptHandle, Body: body }] = Messages;
  const event = { Records: [{ messageId, receiptHandle, body, attributes: { ApproximateReceiveCount: '1' } }] };
  const env = {
    ...functions[id].Environment.Variables,
    ...Object.fromEntries(Object.entries(NAME_VARIABLES).map(([name, variable]) => [variable, gateway.names[name]])),
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => name.startsWith('AWS_'))),
    AWS_ENDPOINT_URL: emulators.settings.endpoint,
    LAMBDA_TASK_ROOT: codeOf(id),
    _HANDLER: functions[id].Handler,
  };
  const args = ['--input-type=module', '--eval', RUNTIME, JSON.stringify(event)];
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args, { cwd: codeOf(id), env });
  const lines = stdout.trim().split('\n').map(JSON.parse);
  expect([stderr, lines.at(-1)]).toEqual(['', { batchItemFailures: [] }]);
  return { metrics: lines.find((line) => line._aws) };
}

async function submit(key, bytes) {
  const { submissionId } = await client.upload(gateway, key, [bytes]);
  await invoke('validate', 'uploads');
  await invoke('deliver', 'deliveries');
  const names = (await client.listResults(gateway, submissionId)).map(({ name }) => name);
  return { names, ...(await client.getReport(gateway, submissionId)) };
}

it('takes a compressed file through to its results', async () => {
  const { status, totals, names } = await submit('payroll/june.spr.gz', gzipSync(bytesOf(payroll('1'))));
  expect([status, totals.amount]).toEqual(['accepted', '100.00']);
  expect(names).toEqual(expect.arrayContaining(['report.json', 'report.html', 'findings.csv', 'records.jsonl']));
});

it("holds a sender to the deployed profile's ALCs", async () => {
  const { status, findings } = await submit('other/june.spr', bytesOf(payroll('2')));
  expect([status, findings.map(({ found }) => found)]).toEqual(['rejected', ['12345678']]);
});

it('checks loans against the deployed reference table', async () => {
  const report = await submit('lender/loans.txt', bytesOf(loanRegister([{}, {}, {}, { msa: '9999' }])));
  expect(codesOf(report)).toEqual(['V280']);
});

it('marks a dead letter failed, and counts it where the alarm looks', async () => {
  const { submissionId } = await client.upload(gateway, 'payroll/july.spr', [bytesOf(payroll('3'))]);
  const { metrics } = await invoke('fail', 'uploads');
  expect((await client.getSubmission(gateway, submissionId)).status).toBe('failed');

  const { Namespace, Dimensions } = all('CloudWatch::Alarm').find(({ MetricName }) => MetricName === 'Failed');
  expect(metrics).toMatchObject({
    _aws: { CloudWatchMetrics: [{ Namespace, Dimensions: [Dimensions.map(({ Name }) => Name)] }] },
    ...Object.fromEntries(Dimensions.map(({ Name, Value }) => [Name, Value])),
    Failed: 1,
  });
});

it.each(Object.keys(FUNCTIONS))('keeps the %s bundle under 1 MiB, compressed', (id) => {
  expect(gzipSync(readFileSync(bundlePath(id))).length).toBeLessThan(2 ** 20);
});
