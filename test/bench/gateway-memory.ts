import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { randomFillSync } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { DeleteMessageCommand, ReceiveMessageCommand } from '@aws-sdk/client-sqs';
import { build } from 'esbuild';
import { startEmulators } from '../../cli/local/emulators.js';
import { provision } from '../../cli/local/provision.js';
import { fileSource } from '../../disk/file-source.js';
import { scratchFolder } from '../../disk/scratch.js';
import { closeClients, getSubmission, upload } from '../../functions/client/index.js';
import { createClients, gatewayOf } from '../../functions/gateway.js';
import { writeDigests } from '../../functions/ledger/repeats/digests.js';
import { FUNCTIONS, NAME_VARIABLES, PROFILE_VARIABLE } from '../../functions/resources.js';
import { sampleOf } from '../support/check.js';
import { serveLargeUploads } from './large-uploads.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** A program that calls the deployed handler once, as Lambda would, and prints its figures last. */
async function bundle(id: 'validate' | 'deliver', folder: string): Promise<string> {
  const contents = `
    import { handler } from './${FUNCTIONS[id].entry}';
    const message = { messageId: 'm', body: process.argv[2], attributes: { ApproximateReceiveCount: '1' } };
    const start = performance.now();
    const context = { getRemainingTimeInMillis: () => ${FUNCTIONS[id].timeoutSeconds * 1000} };
    handler({ Records: [message] }, context).then(() => {
      const figures = { seconds: (performance.now() - start) / 1000, peakMiB: peakKiB() / 1024 };
      console.log(JSON.stringify(figures));
    });
    // On Linux, maxRSS starts from the parent's at the fork; the kernel's own mark starts afresh.
    function peakKiB() {
      const status = process.platform === 'linux' ? require('node:fs').readFileSync('/proc/self/status', 'utf8') : '';
      return Number(/VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
    }`;
  const outfile = join(folder, `${id}.cjs`);
  await build({ stdin: { contents, resolveDir: ROOT }, outfile, bundle: true, platform: 'node', logLevel: 'error' });
  return outfile;
}

/** The embedded emulators, with handlers that run only when asked, each in a process of its own. */
async function withHandlers(work, largeFile = undefined) {
  const { settings, stop } = await startEmulators(0);
  const clients = createClients(settings);
  const front = largeFile && (await serveLargeUploads(settings.endpoint, largeFile));
  try {
    const { names } = await provision(clients);
    const gateway = gatewayOf(clients, names);
    const env = {
      ...Object.fromEntries(Object.entries(NAME_VARIABLES).map(([id, variable]) => [variable, names[id]])),
      AWS_ENDPOINT_URL: settings.endpoint,
      AWS_ENDPOINT_URL_S3: front?.endpoint ?? settings.endpoint,
      AWS_REGION: settings.region,
      AWS_ACCESS_KEY_ID: 'test',
      AWS_SECRET_ACCESS_KEY: 'test',
      AWS_EC2_METADATA_DISABLED: 'true',
    };
    const folder = scratchFolder();
    const run = async (id, profile = {}) => {
      const QueueUrl = id === 'validate' ? names.uploads : names.deliveries;
      const [message] = (await clients.sqs.send(new ReceiveMessageCommand({ QueueUrl }))).Messages ?? [];
      if (!message?.Body) throw new Error(`Nothing was handed to the ${id} function.`);
      await clients.sqs.send(new DeleteMessageCommand({ QueueUrl, ReceiptHandle: message.ReceiptHandle }));
      writeFileSync(join(folder, 'profile.json'), JSON.stringify(profile));
      const options = { env: { ...env, [PROFILE_VARIABLE]: join(folder, 'profile.json') } };
      const { stdout } = await promisify(execFile)(process.execPath, [await bundle(id, folder), message.Body], options);
      const { seconds, peakMiB } = JSON.parse(stdout.trimEnd().split('\n').at(-1) ?? '');
      return { seconds, mebibytes: peakMiB };
    };
    const send = async (key, chunks) => (await upload(gateway, key, chunks)).submissionId;
    return await work({ gateway, run, send });
  } finally {
    front?.stop();
    closeClients(clients);
    await stop();
  }
}

export function measureHandlers(path) {
  return withHandlers(async ({ gateway, run, send }) => {
    const id = await send(`bench/${basename(path)}`, (await fileSource(path)).open());
    const figures = { validate: await run('validate'), deliver: await run('deliver') };
    const { status, finished } = await getSubmission(gateway, id);
    assert.deepEqual([status, finished], ['accepted', true]);
    return figures;
  });
}

/** As many digests as a file of that size has, in rising order and unlike any real ones. */
function madeUpDigests(count) {
  const digests = randomFillSync(new Uint32Array(2 * count));
  for (let at = 0; at < count; at++) digests[2 * at] = Math.floor(((at + Math.random()) / count) * 2 ** 32);
  return { digests };
}

/**
 * The validate handler on one file, without the comparison of payments and with it. The week before it is the file
 * itself, which therefore repeats whole, and six small uploads whose digests are replaced by as many made-up ones.
 */
export function measureRepeats(path, items) {
  return withHandlers(async ({ gateway, run, send }) => {
    const sendFile = (mark) => send(`bench/large-${mark}`, [Buffer.from(mark)]);
    await sendFile('AA');
    const without = await run('validate', { repeatedPayments: { effect: 'off' } });
    for (let day = 0; day < 6; day++) {
      const id = await send(`bench/day-${day}`, [await sampleOf('pam-spr', { items: 300, seed: day + 2 })]);
      await run('validate');
      await writeDigests(gateway, id, madeUpDigests(items));
    }
    await sendFile('BB');
    await run('validate');
    const id = await sendFile('CC');
    const compared = await run('validate');
    assert.equal((await getSubmission(gateway, id)).repeatedPayments.items, items);
    return { without, compared };
  }, path);
}
