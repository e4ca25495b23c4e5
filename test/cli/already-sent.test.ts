import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { paymentIndexOf } from '../../core/engine/index.js';
import { collect } from '../../core/read/source.js';
import { convert, validateTogether } from '../../index.js';
import { checked, converted, sampleOf } from '../support/check.js';
import { fedfile } from '../support/cli.js';
import { achRow, checkRow, sheet, TO_SPR } from '../support/convert.js';

const folder = mkdtempSync(join(tmpdir(), 'fedfile-'));
const saved = (name, bytes) => {
  writeFileSync(join(folder, name), bytes);
  return join(folder, name);
};
const FLAGS = ['--to', 'pam-spr', '--input-system', 'TEST', '--alc', '12345678', '--payment-type', 'Vendor'];
const first = await converted(sheet(achRow(), checkRow()), 'pam-spr', {}, TO_SPR);
const corrected = sheet(achRow(), achRow(), checkRow({ payee_name: 'Sample Supply Co.' }), achRow({ amount: '7.00' }));

test('leaves out each earlier payment once, and says so', async () => {
  const args = ['convert', saved('corrected.csv', corrected), ...FLAGS, '--already-sent', saved('first.spr', first)];
  const { status, stderr, stdout } = await fedfile(args);
  expect(status).toBe(0);
  expect(stderr).toContain('record 2: This payment of $100.00 is in first.spr, and was left out.');
  expect(stderr).toContain('read 4 payments ($407.00), written 2 payments ($107.00), left out 2 payments ($300.00)');
  expect([...stdout.matchAll(/^[01]2.{16}(\d{10})/gm)].map(([, cents]) => Number(cents))).toEqual([10_000, 700]);
});

test('refuses an earlier file that is rejected, or that would be overwritten', async () => {
  const [input, earlier] = [saved('again.csv', corrected), saved('sent.spr', first)];
  const cut = await fedfile(['convert', input, ...FLAGS, '--already-sent', saved('cut.spr', first.subarray(0, 2000))]);
  expect([cut.status, cut.stdout, cut.stderr]).toEqual([2, '', expect.stringContaining('cut.spr cannot be used as')]);
  expect((await fedfile(['convert', input, ...FLAGS, '--already-sent', earlier, '-o', earlier])).status).toBe(2);
  expect(readFileSync(earlier)).toEqual(first);
});

test('makes no file when all was sent', async () => {
  const making = convert(first, { to: 'pam-spr', alreadySent: first }).then(({ files }) => collect(files[0]));
  await expect(making).rejects.toThrow('all of them are already in earlier file 1');
});

test('works from the library, on JSON Lines too', async () => {
  const lines = await converted(await converted(corrected, 'pam-spr', {}, TO_SPR), 'jsonl');
  const { files, reconciliation } = await convert(lines, { to: 'pam-spr', alreadySent: [first] });
  await collect(files[0]);
  expect(reconciliation.written).toEqual({ items: 2, amount: '107.00' });
  const [, second] = await validateTogether([first, corrected]);
  expect(second.findings[0]).toMatchObject({ rule: 'ledger/repeated-payments' });
});

test("keeps the other payment of a worksheet's row that makes two", async () => {
  const toAssignee = achRow({ amount: '1000.00', account_number: '400100900' });
  const worksheet = readFileSync('examples/fsa-peanut-dcp/worksheet.csv');
  const options = { ...TO_SPR, to: 'pam-spr', today: '2003-03-14' };
  const { warnings, files } = await convert(worksheet, { ...options, alreadySent: sheet(toAssignee) });
  const text = String(await collect(files[0]));
  expect(warnings.filter(({ rule }) => rule === 'convert/already-sent')).toHaveLength(1);
  expect([text.includes('400100900'), text.includes('400100123')]).toEqual([false, true]);
});

test.each(['ach', 'check'])(
  'prints taken while an SPR file of %s is checked are those of its payments',
  async (kind) => {
    const file = await sampleOf('pam-spr', { kind, items: 50 });
    const quick = await checked(file, { wantsPrints: true });
    expect(quick.tally.prints.offered).toBe(50);
    expect((await paymentIndexOf(quick)).digests).toEqual((await paymentIndexOf(await checked(file))).digests);
  },
);
