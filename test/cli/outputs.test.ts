import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fedfile, temporaryFolder } from '../support/cli.js';

const folder = temporaryFolder();

test('never writes over the file that it reads', async () => {
  const path = join(folder, 'payments.csv');
  const text = readFileSync('examples/fsa-milc/worksheet.csv', 'utf8');
  writeFileSync(path, text);
  for (const command of [
    ['validate', path, '--out', folder],
    ['convert', path, '--to', 'csv', '-o', folder],
    ['convert', path, '--to', 'pam-spr', '--input-system', 'TEST', '--alc', '12345678', '-o', path],
  ]) {
    const { status, stderr } = await fedfile(command);
    expect(stderr).toContain('would replace the file that is being read');
    expect([status, readFileSync(path, 'utf8')]).toEqual([2, text]);
  }
});

test('repairs in place, and a private file stays private', async () => {
  const path = join(folder, 'payroll.spr');
  const text = readFileSync('examples/payroll.spr', 'utf8');
  writeFileSync(path, text.replace(/ +$/gm, ''), { mode: 0o600 });
  await fedfile(['convert', path, '--to', 'repaired', '-o', path]);
  expect([readFileSync(path, 'utf8'), statSync(path).mode & 0o777]).toEqual([text, 0o600]);
});

test('points from validate to convert for a sheet of payments', async () => {
  const { status, stdout } = await fedfile(['validate', 'examples/payments-template.csv']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/payment-sheet.*ready to convert/s);
});

test('takes -o - for standard output in sample, as in convert', async () => {
  expect((await fedfile(['sample', 'pam-spr', '-o', '-'])).stdout).toMatch(/^H /);
});
