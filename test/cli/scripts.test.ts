import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { registry } from '../../core/engine/index.js';
import { listSubmissions } from '../../functions/client/index.js';
import { checked, sampleOf } from '../support/check.js';
import { CLI, fedfile, temporaryFolder } from '../support/cli.js';
import { eventually, useGateway } from '../support/gateway.js';

const [GOOD, FAULTY] = ['examples/payroll.spr', 'examples/payroll-faulty.spr'];
const folder = temporaryFolder();

/** As `| head -0` would leave it. */
async function unread(...args) {
  const child = spawn(process.execPath, [CLI, ...args]);
  child.stdout.destroy();
  child.stderr.destroy();
  return (await once(child, 'close'))[0];
}

describe('with no one reading its output', () => {
  const site = useGateway({ embedded: true });

  it('validate keeps its status and writes its results', async () => {
    const out = join(folder, 'unread');
    expect([await unread('validate', FAULTY, '--out', out), await unread('validate', GOOD)]).toEqual([1, 0]);
    expect(readdirSync(out)).toContain('report.html');
    expect([await unread('convert', GOOD, '--to', 'csv'), await unread('convert', FAULTY, '--to', 'csv')]).toEqual([
      0, 1,
    ]);
  });

  it('submit uploads every file, and says that one was rejected', async () => {
    const files = [GOOD, 'examples/payments-template.csv', 'examples/sps-440/ach.440', FAULTY];
    expect(await unread('submit', ...files, '--wait', '--endpoint', site.endpoint)).toBe(1);
    expect((await listSubmissions(site.gateway, {})).submissions).toHaveLength(4);
  });

  it('the local gateway lives on', async () => {
    const child = spawn(process.execPath, [CLI, 'local', '--port', '0', '--console-port', '0']);
    let printed = '';
    child.stdout.on('data', (chunk) => {
      printed += chunk;
    });
    try {
      await eventually(() => expect(printed).toContain('ready at'));
      child.stdout.destroy();
      const flags = ['--wait', '--endpoint', /ready at (\S+)/.exec(printed)[1]];
      expect([
        (await fedfile(['submit', GOOD, ...flags])).status,
        (await fedfile(['submit', FAULTY, ...flags])).status,
      ]).toEqual([0, 1]);
      expect(child.exitCode).toBeNull();
    } finally {
      child.kill();
    }
  });
});

describe('validate --out', () => {
  const REPORTS = ['findings.csv', 'report.html', 'report.json', 'report.txt'];
  const into = (out, ...files) => fedfile(['validate', ...files, '--out', out]);

  it("removes the last file's conversions and printouts, and nothing of the user's", async () => {
    const out = join(folder, 'again');
    mkdirSync(out);
    for (const name of ['notes.txt', 'loans.csv', 'repaired.csv']) writeFileSync(join(out, name), 'mine');
    await into(out, 'examples/fsa-milc/worksheet.csv');
    await into(out, FAULTY);
    expect(readdirSync(out).sort()).toEqual([...REPORTS, 'notes.txt', 'loans.csv', 'repaired.csv'].sort());
  });

  it('keeps a result that was edited since, or is being read', async () => {
    const out = join(folder, 'kept');
    await into(out, GOOD);
    await fedfile(['--version']);
    writeFileSync(join(out, 'payments.csv'), 'edited');
    await into(out, join(out, 'records.jsonl'));
    expect(readdirSync(out).sort()).toEqual([...REPORTS, 'payments.csv', 'records.jsonl'].sort());
  });

  it('knows the name of every printout', async () => {
    for (const { id, sampleKinds, printoutNames = [] } of registry) {
      const all = await Promise.all(
        sampleKinds.map(async (kind) => checked(await sampleOf(id, { kind }), { format: id })),
      );
      const names = all.flatMap(({ tally }) => tally.printouts ?? []).map(({ name }) => name);
      expect([...new Set(names)].sort(), id).toEqual(printoutNames.toSorted());
    }
  });
});

it('tells two files with one name apart', async () => {
  const copy = join(folder, 'payroll.spr');
  cpSync(GOOD, copy);
  const { stdout } = await fedfile(['validate', GOOD, copy]);
  expect(stdout.split('\n').filter((line) => line.endsWith('ACCEPTED'))).toEqual([
    `${GOOD}: ACCEPTED`,
    `${copy}: ACCEPTED`,
  ]);
  expect(stdout).toContain(`payee in ${GOOD}.`);
  const reports = (await fedfile(['validate', '--json', GOOD, copy, FAULTY])).stdout.trimEnd().split('\n');
  expect(reports.map((line) => JSON.parse(line).file.path)).toEqual([GOOD, copy, undefined]);
});

it.each([
  [200, 'text/html', '<html>Welcome</html>'],
  [200, 'application/json', '{}'],
  [404, 'text/plain', 'Not found'],
  [403, 'text/html', '<h1>Forbidden</h1>'],
  [501, 'text/html', '<h1>Unsupported method</h1>'],
])('says that a server which answers %i in %s is no gateway', async (code, type, body) => {
  const server = createServer((_request, response) => response.writeHead(code, { 'content-type': type }).end(body));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const endpoint = `http://127.0.0.1:${server.address().port}`;
  const { status, stderr } = await fedfile(['status', '--endpoint', endpoint]);
  server.close();
  expect([status, stderr]).toEqual([
    2,
    expect.stringContaining(`Something answers at ${endpoint}, but it is not a fedfile gateway`),
  ]);
});

it('says what to run in a copy that has not been built', () => {
  cpSync('bin', join(folder, 'clone/bin'), { recursive: true });
  const { status, stderr } = spawnSync(process.execPath, [join(folder, 'clone/bin/fedfile.cjs'), '--help']);
  expect([status, String(stderr)]).toEqual([2, expect.stringContaining('Run "npm install"')]);
});
