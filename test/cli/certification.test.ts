import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { TODAY } from '../support/check.js';
import { fedfile, temporaryFolder } from '../support/cli.js';
import * as spr from '../support/spr.js';
import * as r from '../support/sps-440.js';

const cwd = temporaryFolder();
const run = (...args) => fedfile([...args, '--today', TODAY], { cwd });
const write = (name, content) => writeFileSync(join(cwd, name), content, 'latin1');
write('payments.spr', spr.sprFile(spr.schedule(spr.achHeader(), spr.ach(), spr.tas())));

/** Validates a summary beside the payment file, and gives its report without the notes. */
async function certify(name) {
  const { status, stdout } = await run('validate', name, 'payments.spr', '--json');
  const { findings, notChecked } = JSON.parse(stdout.split('\n')[0]);
  expect(notChecked.map(({ rule }) => rule)).not.toContain('certification/mismatch');
  return { status, findings: findings.filter(({ effect }) => effect !== 'note') };
}

test('a summary with another amount and count is rejected, with both values', async () => {
  write('other.440', r.file440(r.summary({ count: 2, cents: 12345 })));
  expect(await certify('other.440')).toMatchObject({
    status: 1,
    findings: [
      { rule: 'certification/mismatch', message: expect.stringMatching(/\$123\.45.*\$100\.00.*count is 2.* is 1\./) },
    ],
  });
});

test('other TAS-BETC totals are a warning', async () => {
  write('account.440', r.file440(r.summary({ codes: 'SE' }), r.tas('10', 1, [r.account(10000, 9999)])));
  expect(await certify('account.440')).toMatchObject({
    status: 0,
    findings: [{ rule: 'certification/tas-betc', effect: 'warning' }],
  });
});

test('a summary by itself says that it was not compared', async () => {
  write('alone.440', r.file440(r.summary()));
  const { status, stdout } = await run('validate', 'alone.440', '--json');
  expect(status).toBe(0);
  expect(JSON.parse(stdout).notChecked).toContainEqual({ rule: 'certification/mismatch', needs: 'the payment file' });
});

test('convert asks for what is missing, then writes the summary that certifies the file', async () => {
  const convert = ['convert', 'payments.spr', '--to', 'sps-440', '--control-number', 'C000123', '-o', 'made.440'];
  const refused = await run(...convert);
  expect(refused.status).not.toBe(0);
  expect(refused.stderr).toMatch(/--payment-date.*--financial-center/s);
  expect(refused.stderr).not.toContain('--control-number');

  write('profile.json', JSON.stringify({ convert: { financialCenter: 'PFC' } }));
  expect((await run(...convert, '--payment-date', '2026-12-23', '--profile', 'profile.json')).status).toBe(0);
  expect(readFileSync(join(cwd, 'made.440'), 'latin1').slice(42, 45)).toBe('PFC');
  expect(await certify('made.440')).toEqual({ status: 0, findings: [] });
});
