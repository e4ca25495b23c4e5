import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { createProgram } from '../../cli/commands/index.js';
import { showingProgress, showingWriting, withProgress } from '../../cli/progress.js';
import { fedfile, temporaryFolder } from '../support/cli.js';

const GOOD = 'examples/payroll.spr';
const FAULTY = 'examples/payroll-faulty.spr';
const folder = temporaryFolder();

function saved(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

describe('validate', () => {
  it('exits 0 for a good file, with the verdict first and no colour in a pipe', async () => {
    const { status, stdout, stderr } = await fedfile(['validate', GOOD]);
    expect([status, stdout.split('\n')[0], stderr]).toEqual([0, 'payroll.spr: ACCEPTED', '']);
  });

  it('prints one report for each line, and exits 1 if any file fails', async () => {
    const { status, stdout } = await fedfile(['validate', '--json', FAULTY, '-'], { input: readFileSync(GOOD) });
    const reports = stdout
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect([status, ...reports.map((report) => [report.file.name, report.file.bytes, report.status])]).toEqual([
      1,
      ['payroll-faulty.spr', 8510, 'rejected'],
      ['stdin', 8510, 'accepted'],
    ]);
  });

  it('writes what the gateway would, with no conversions of a rejected file', async () => {
    const out = join(folder, 'results');
    await fedfile(['validate', '-', FAULTY, '--out', out], { input: readFileSync(GOOD) });
    const reports = ['findings.csv', 'report.html', 'report.json', 'report.txt'];
    expect(readdirSync(join(out, 'payroll-faulty.spr'))).toEqual(reports);
    expect(readdirSync(join(out, 'stdin'))).toEqual([...reports, 'payments.csv', 'records.jsonl'].sort());
  });

  it('reads a profile as Windows saves it', async () => {
    const profile = saved('utf16.json', Buffer.from('\uFEFF{"alcs": {"87654321": {}}}\r\n', 'utf16le'));
    expect((await fedfile(['validate', GOOD, '--profile', profile])).stdout).toContain('reject spr/known-alc');
  });
});

describe('what cannot run gets one line and status 2', () => {
  mkdirSync(join(folder, 'folder'));
  it.each([
    [['validate', 'missing.spr'], 'Cannot read missing.spr: there is no such file'],
    [['validate', join(folder, 'folder')], 'is a folder'],
    [['validate', GOOD, '--jsno'], "unknown option '--jsno'"],
    [['validate', GOOD, '--today', '2026-02-30'], 'YYYY-MM-DD'],
    [['validate', GOOD, '--format', 'spr'], 'There is no format "spr"'],
    [['validate', GOOD, '--spec-version', '9'], 'pam-spr has no version "9"'],
    [['validate', GOOD, '--profile', saved('broken.json', '{\n"alcs": }')], 'is not JSON'],
    [['validate', GOOD, '--profile', saved('typo.json', '{"alks": {}}')], 'alks'],
    [['validate', GOOD, '--profile', saved('alc.json', '{"alcs": {"123": {}}}')], 'alcs.123: must be eight digits'],
    [['validate', GOOD, '--profile', saved('rule.json', '{"lowerToWarning": ["spr/nope"]}')], 'not a rule'],
    [
      ['validate', GOOD, '--profile', saved('firm.json', '{"lowerToWarning": ["spr/schedule-used"]}')],
      'cannot be lowered',
    ],
    [['validate', GOOD, '--profile', saved('newer.json', '{"profileVersion": 2}')], 'profileVersion'],
    [['validate', GOOD, '--out', `${saved('plain', '')}/results`], 'Cannot write'],
    [['explain', 'routing'], 'Did you mean spr/routing-number'],
    [['sample', 'pam-spr', '--items', '0'], 'whole number'],
    [['sample', 'pam-spr', '--kind', 'wire'], 'no sample of kind "wire"'],
    [['valdate'], 'Did you mean validate?'],
  ])('%j', async (args, cause) => {
    const { status, stderr } = await fedfile(args);
    expect(status).toBe(2);
    expect(stderr).toMatch(/^fedfile: [^\n]+\n$/);
    expect(stderr).toContain(cause);
  });
});

it("explain finds rules by id or by the agency's code, in each version", async () => {
  expect((await fedfile(['explain', 'spr/routing-number'])).stdout).toContain(
    "fix:    Confirm the number with the payee's bank.",
  );
  const rules = JSON.parse((await fedfile(['explain', 'g4m3', '--json'])).stdout);
  expect(rules.map(({ id }) => id)).toEqual(['spr/remittance-amount', 'spr/zero-amount']);
});

it('formats lists each with its versions', async () => {
  expect((await fedfile(['formats'])).stdout).toMatch(/^pam-spr +5\.0\.2, 4\.2\.1 +PAM Standard Payment Request$/m);
});

it('sample gives one file for one seed', async () => {
  const [same, other] = await Promise.all(
    ['1', '2'].map((seed) => fedfile(['sample', 'pam-spr', '--items', '6', '--seed', seed])),
  );
  expect(same.stdout).toBe(readFileSync(GOOD, 'utf8'));
  expect(other.stdout).not.toBe(same.stdout);
});

it('every command has help with an example', () => {
  for (const command of createProgram().commands) {
    let help = '';
    command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
    expect(help, command.name()).toMatch(new RegExp(`Examples?:\\s+.*fedfile ${command.name()}`));
  }
});

describe('the progress bar', () => {
  async function drawn(isTTY, millisecondsPerChunk) {
    vi.useFakeTimers({ toFake: ['Date'] });
    const writes = [];
    const terminal = { isTTY, columns: 80, write: (text) => writes.push(text) };
    for await (const _ of withProgress(Array(4).fill(new Uint8Array(1e6)), 'big.spr', 4e6, terminal)) {
      vi.advanceTimersByTime(millisecondsPerChunk);
    }
    vi.useRealTimers();
    return writes;
  }

  it('shows long work on a terminal, and wipes itself', async () => {
    const writes = await drawn(true, 400);
    expect(writes[0]).toBe('\r\x1b[K[############............] 50% 2 MB big.spr');
    expect(writes.at(-1)).toBe('\r\x1b[K');
  });

  it('names each pass of a conversion, the writing too', async () => {
    vi.useFakeTimers();
    const labels = new Set();
    const terminal = { isTTY: true, columns: 80, write: (text) => labels.add(text.split('MB ')[1]) };
    const file = { name: 'a', size: 4, expectedBytes: 4, open: () => Array(2).fill(new Uint8Array(2)) };
    const source = showingProgress(file, terminal);
    for (const pass of [source, source, showingWriting(file, terminal)]) {
      for await (const _ of pass.open()) vi.advanceTimersByTime(400);
    }
    vi.useRealTimers();
    expect([...labels].filter(Boolean)).toEqual(['checking a', 'converting a', 'writing a']);
  });

  it('stays away from short work and from pipes', async () => {
    expect([await drawn(true, 1), await drawn(false, 400)]).toEqual([[], []]);
  });
});

it('explains a return code that no rule has', async () => {
  expect((await fedfile(['explain', 'r03'])).stdout).toMatch(/^R03\n {2}means: .*account.*\n {2}fix: /i);
});
