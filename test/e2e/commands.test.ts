import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { GetQueueAttributesCommand } from '@aws-sdk/client-sqs';
import { afterEach, beforeAll, describe, expect, it } from 'vitest';
import * as client from '../../functions/client/index.js';
import { CLI, fedfile, temporaryFolder } from '../support/cli.js';
import { eventually, useGateway } from '../support/gateway.js';
import { payroll } from '../support/gateway-files.js';

const folder = temporaryFolder();

function saved(name, content) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

const oneLine = (text) => ({
  status: 2,
  stdout: '',
  stderr: expect.stringMatching(new RegExp(`^fedfile: .*${text}.*\n$`)),
});

describe('the commands that talk to a gateway', () => {
  const site = useGateway({ embedded: true });
  const run = (...args) => fedfile(args, { env: { AWS_ENDPOINT_URL: site.endpoint, AWS_REGION: 'eu-west-1' } });
  const listed = async (query) => (await client.listSubmissions(site.gateway, query)).submissions.map(({ key }) => key);

  beforeAll(async () => {
    for (const [day, key, file] of [
      ['2026-11-01', 'list/1', payroll('L1')],
      ['2026-11-02', 'list/2', 'junk'],
      ['2026-11-02', 'other/\u001b[2J', 'junk'],
      ['2026-11-03', 'list/3', 'junk'],
    ]) {
      site.today = day;
      await site.submit(key, file);
    }
    site.today = '2026-12-21';
  });

  it('submit, show and withdraw', async () => {
    const path = saved('pay.spr', payroll('A1'));
    const sent = await run('submit', path, '--sender', 'agency', '--wait');
    expect(sent).toMatchObject({ status: 0, stderr: '', stdout: expect.stringContaining('pay.spr: ACCEPTED') });
    const [, id] = /as submission (\w+)/.exec(sent.stdout);
    const again = await run('submit', path, '--wait', '--json');
    expect([again.status, JSON.parse(again.stdout)]).toMatchObject([
      1,
      { key: 'default/pay.spr', report: { status: 'rejected' } },
    ]);
    expect((await run('withdraw', id)).stdout).toBe(
      'agency/pay.spr: It was withdrawn, and its schedule numbers and other identifiers can be used again.\n',
    );
    expect((await run('status', id)).stdout).toMatch(/WITHDRAWN.*History.*received.*checked.*delivered.*withdrawn/s);
  });

  it('list by sender, status and date, with paging', async () => {
    expect(await listed({ sender: 'list', status: 'rejected' })).toEqual(['list/3', 'list/2']);
    expect(await listed({ status: 'accepted', to: '2026-11-30' })).toEqual(['list/1']);
    const first = JSON.parse((await run('status', '--sender', 'list', '--limit', '2', '--json')).stdout);
    expect(first.submissions.map(({ key }) => key)).toEqual(['list/3', 'list/2']);
    const { stdout } = await run('status', '--sender', 'list', '--after', first.next);
    expect(stdout).toMatch(
      /^Submission .*\n\w+ .* accepted .* list\/1\n {2}Schedule L1 .* awaiting certification\.\n$/,
    );
    expect((await run('status', '--date', '2026-11-02')).stdout).toMatch(/^.*\n.* other\/\\x1B\[2J\n.* list\/2\n$/);
  });

  it.each([
    [['status', 'nothing'], 'There is no submission nothing'],
    [['status', '--after', 'x'], 'is not a page position of this list'],
    [['status', '--from', '2026-02-01', '--to', '2026-01-01'], 'is after the last'],
    [['status', '--stack', 'other'], 'no stack is named other'],
    [['status', '--endpoint', 'localhost:4566'], 'is not an address'],
    [['submit', 'missing.spr'], 'there is no such file'],
    [['submit', CLI, '--sender', '../x'], 'is not a sender'],
    [['submit', CLI, CLI], 'Two files are named'],
    [['retry'], 'or give --all'],
  ])('refuse %j in one line', async (args, text) => {
    expect(await run(...args)).toMatchObject(oneLine(text));
  });

  it('find nothing to retry when nothing has failed', async () => {
    expect(await run('retry', '--all')).toMatchObject({ status: 0, stdout: 'No submission has failed.\n' });
  });

  it('cannot start a second gateway on the same port', async () => {
    expect(await run('local', '--port', new URL(site.endpoint).port)).toMatchObject(oneLine('is in use'));
  });

  it.each([
    [{}, 200],
    [{ origin: 'https://example.com' }, 403],
    [{ 'sec-fetch-site': 'cross-site' }, 403],
    [{ host: 'example.com' }, 403],
  ])('are the only callers: the headers %j get %i', async (headers, status) => {
    const [response] = await once(request(`${site.endpoint}/fedfile-results`, { headers }).end(), 'response');
    expect(response.resume().statusCode).toBe(status);
  });
});

describe('fedfile local', () => {
  const children = [];
  afterEach(() => {
    for (const child of children.splice(0)) child.kill('SIGKILL');
  });

  async function startLocal(...args) {
    const child = spawn(process.execPath, [CLI, 'local', '--port', '0', ...args]);
    children.push(child);
    const local = { child, output: '' };
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (chunk) => {
        local.output += chunk;
      });
    await eventually(() => expect(local.output).toMatch(/ready at .*\n/));
    const [, endpoint] = /ready at (\S+)/.exec(local.output);
    return Object.assign(local, { endpoint, gateway: await client.connect({ endpoint }) });
  }

  it('takes a profile and a date, shows mail, and stops in order', async () => {
    const profile = saved('profile.json', JSON.stringify({ senders: { agency: { alcs: ['87654321'] } } }));
    const local = await startLocal('--profile', profile, '--today', '2003-01-02');
    const receipt = await client.upload(local.gateway, 'agency/a.spr', [Buffer.from(payroll('A1'))]);
    expect(await client.waitForSubmission(local.gateway, receipt, 100)).toMatchObject({
      day: '2003-01-02',
      status: 'rejected',
    });
    await eventually(() =>
      expect(local.output).toMatch(/Mail: fedfile rejected: agency\/a.spr.*sender\/alc-not-allowed/s),
    );
    local.child.kill('SIGTERM');
    expect(await once(local.child, 'exit')).toEqual([0, null]);
    expect(await fedfile(['status', '--endpoint', local.endpoint])).toMatchObject(oneLine('Cannot reach the gateway'));
  });

  it('killed while files wait, finishes them all when it starts again', async () => {
    const data = join(folder, 'data');
    const first = await startLocal('--data', data);
    expect(await fedfile(['local', '--port', '0', '--data', data])).toMatchObject(oneLine('is in use by process'));
    // Every number is sent twice, so a ledger that lost or kept too much would show.
    const keys = Array.from({ length: 40 }, (_, at) => `s/${'long/'.repeat(at === 0 ? 150 : 0)}${at}`);
    const send = (key, at) => client.upload(first.gateway, key, [Buffer.from(payroll(`K${at >> 1}`))]);
    const receipts = await Promise.all(keys.map(send));
    await eventually(() => expect(first.output).toContain('Mail:'));
    const { clients, names } = first.gateway;
    const queue = await clients.sqs.send(
      new GetQueueAttributesCommand({ QueueUrl: names.uploads, AttributeNames: ['All'] }),
    );
    first.child.kill('SIGKILL');
    await once(first.child, 'exit');
    expect(Number(queue.Attributes.ApproximateNumberOfMessages)).toBeGreaterThan(0);

    const { gateway } = await startLocal('--data', data);
    const statuses = [];
    for (const receipt of receipts) {
      statuses.push((await client.waitForSubmission(gateway, receipt, 100)).status);
      expect((await gateway.results.readJson(`${receipt.key}/latest.json`)).submissionId).toBe(receipt.submissionId);
    }
    for (let at = 0; at < keys.length; at += 2)
      expect(statuses.slice(at, at + 2).sort()).toEqual(['accepted', 'rejected']);
    expect((await client.listSubmissions(gateway)).submissions).toHaveLength(keys.length);
    client.closeClients(gateway.clients);
  });

  it("refuses a newer release's data, and a bad profile", async () => {
    const newer = dirname(saved('newer/fedfile.json', '{"version":2}'));
    expect(await fedfile(['local', '--port', '0', '--data', newer])).toMatchObject(oneLine('newer fedfile'));
    expect(await fedfile(['local', '--port', '0', '--profile', saved('bad.json', '{"alc":1}')])).toMatchObject(
      oneLine('not valid'),
    );
  });
});

describe('npm start', () => {
  async function demo(...args) {
    const script = resolve('dist/demo.js');
    const { stdout } = await promisify(execFile)(process.execPath, [script, ...args], {
      env: { ...process.env, INIT_CWD: folder },
    });
    for (const [, results] of stdout.matchAll(/copied to (.*):/g)) {
      expect(existsSync(resolve(folder, results, 'report.html'))).toBe(true);
      rmSync(resolve(folder, results), { recursive: true });
    }
    return stdout;
  }

  it("shows the examples' verdicts, mail and results", async () => {
    expect(await demo()).toMatch(
      /payroll.spr: ACCEPTED.*Mail:.*records.jsonl.*faulty.spr: REJECTED.*fix:.*Mail:.*Fix:.*copied to/s,
    );
  });

  it("takes the user's files, from where the user is", async () => {
    saved('mine.spr', payroll('M1'));
    expect(await demo('mine.spr')).toContain('Mail: fedfile accepted: demo/mine.spr');
  });
});
