import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { peanuts, unreachable } from '../core/formats/farm-kit/support.js';
import { TODAY } from '../support/check.js';
import { fedfile, temporaryFolder } from '../support/cli.js';
import { achRow, sheet } from '../support/convert.js';
import * as spr from '../support/spr.js';

const folder = temporaryFolder();
const TO_SPR = ['--to', 'pam-spr', '--input-system', 'TEST', '--alc', '12345678', '--payment-type', 'Salary'];
const GOOD = spr.sprFile(spr.schedule(spr.achHeader(), spr.ach()), spr.schedule(spr.checkHeader(), spr.checkPayment()));
const convert = (input, ...flags) => fedfile(['convert', '-', '--today', TODAY, ...flags], { input });

test('writes the file to standard output, and what it has to say to standard error', async () => {
  const { status, stdout, stderr } = await convert(
    readFileSync('examples/payments-template.csv'),
    '--to',
    'pam-spr',
    '--input-system',
    'TEST',
  );
  expect([status, stdout.length]).toEqual([0, 10 * 851]);
  expect(stderr).toContain('convert/schedule-number-made');
  expect(stderr).toContain(
    'Reconciliation: read 3 payments ($2,289.75), written 3 payments ($2,289.75), left out 0 payments ($0.00).\n',
  );
});

test('shows every faulty cell of a refused sheet, and converts the rest only when asked', async () => {
  const file = sheet(achRow(), achRow({ amount: '1.005' }), achRow({ account_number: '1.2E+11' }));
  const refused = await convert(file, ...TO_SPR);
  expect(refused).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/Cell B3.*Cell D4.*--skip-invalid/s),
  });
  const rest = await convert(file, ...TO_SPR, '--skip-invalid');
  expect([rest.status, rest.stdout.length]).toEqual([1, 5 * 851]);
  expect(rest.stderr).toMatch(/invalid-left-out\n {2}record 3: .*\n {2}record 4: /);
});

test('names every payment that is held out, once', async () => {
  const held = unreachable(25);
  const { status, stderr } = await convert(peanuts({}, ...held), ...TO_SPR);
  expect([status, stderr.match(/FARMER \d+/g)]).toEqual([0, held.map(({ producer }) => producer)]);
});

test('leaves nothing of a conversion that fails late, on disk or on standard output', async () => {
  const rows = Array.from({ length: 900 }, (_, index) => achRow({ account_number: index + 1 }));
  const file = sheet(...rows, achRow({ account_type: 'loan' }));
  const own = join(folder, 'late');
  mkdirSync(own);
  writeFileSync(join(own, 'out.spr'), 'before');
  expect(await convert(file, ...TO_SPR)).toMatchObject({ status: 1, stdout: '' });
  expect((await convert(file, ...TO_SPR, '-o', join(own, 'out.spr'))).status).toBe(1);
  expect([readdirSync(own), readFileSync(join(own, 'out.spr'), 'utf8')]).toEqual([['out.spr'], 'before']);
});

test('writes several files into a folder, and never to standard output', async () => {
  const flags = [
    '--to',
    'sps-440',
    '--control-number',
    'C000123',
    '--payment-date',
    '2026-12-22',
    '--financial-center',
    'KFC',
  ];
  expect(await convert(GOOD, ...flags)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('-o') });
  expect((await convert(GOOD, ...flags, '-o', join(folder, 'summaries'))).status).toBe(0);
  expect(readdirSync(join(folder, 'summaries'))).toEqual(['summary-A10001.440', 'summary-C10001.440']);
});

test.each([
  [['--to', 'xml'], 2, /^fedfile: There is no target "xml"\. Use jsonl, .*\n$/],
  [['--to', 'sps-440'], 2, /--control-number/],
  [['--to', 'nacha'], 2, /^fedfile: .*--origin \(convert\.origin in the profile\) and --destination.*\n$/],
  [['--to', 'nacha', '--origin', '021000021', '--destination', '011000015'], 1, /check schedule.*--skip-unsupported/],
])('%j exits with %i', async (flags, status, message) => {
  expect(await convert(GOOD, ...flags)).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(message) });
});
