import { describe, expect, test } from 'vitest';
import { registry } from '../../../core/engine/known-formats.js';
import { reportOf, sampleOf } from '../../support/check.js';
import { at, conversion, ofCode, TO_NACHA } from '../../support/convert.js';
import * as spr from '../../support/spr.js';

const FILE = spr.sprFile(spr.schedule(spr.achHeader(), spr.ach(), spr.ach({ 259: 'PAY2' })));
const textOf = (lines) => Buffer.from(lines.map((line) => `${JSON.stringify(line)}\n`).join(''));

/** The file's lines after an edit, as jq would write them. */
async function edited(edit, file = FILE) {
  const lines = (await conversion(file, 'jsonl')).records.map((line) => JSON.parse(line));
  edit(lines);
  return textOf(lines);
}

describe('file to JSON Lines to file', () => {
  const samples = registry
    .filter((format) => format.fixedWidth)
    .flatMap(({ id, versions, sampleKinds }) =>
      versions.flatMap((version) => sampleKinds.map((kind) => [id, version, kind])),
    )
    .filter(([id, version, kind]) => (id === 'hmda-2000' ? kind === 'register' : `${version} ${kind}` !== '4.2.1 ctx'));

  test.each(samples)('gives the same bytes for %s %s %s, recounted or not', async (id, version, kind) => {
    const file = await sampleOf(id, { version, kind, items: kind === 'same-day' ? 1 : 5 });
    const { bytes } = await conversion(file, 'jsonl', {}, { name: 'stdin', specVersion: version });
    for (const recount of [false, true]) {
      expect((await conversion(bytes, id, { recount }, { name: 'records.jsonl' })).text).toBe(file.toString('latin1'));
    }
  });

  test('is not offered for a delimited file', async () => {
    const { bytes } = await conversion(await sampleOf('hmda-2000', { kind: 'delimited' }), 'jsonl');
    await expect(conversion(bytes, 'hmda-2000')).rejects.toThrow('Only the fixed-width form');
  });

  test('keeps fillers and loosely written numbers', async () => {
    const file = spr.sprFile(spr.schedule(spr.achHeader(), spr.ach({ 19: '     10000', 600: ' "\\ caf\xe9' })));
    expect((await conversion(await edited(() => {}, file), 'pam-spr')).text).toBe(file);
  });

  test('finds the format from the target, and the version from the header', async () => {
    const file = spr.sprFile(spr.header({ 43: '421' }), spr.schedule(spr.achHeader({ 57: '1' }), spr.ach()));
    const bare = await edited(([first]) => Object.assign(first, { format: undefined, specVersion: undefined }), file);
    expect((await conversion(bare, 'pam-spr')).text).toBe(file);
    await expect(conversion(bare, 'csv')).rejects.toThrow('names no format');
  });
});

describe('edited JSON Lines', () => {
  test('need --recount when an amount has changed', async () => {
    const lines = await edited((all) => Object.assign(all[2], { amount: 12.5 }));
    await expect(conversion(lines, 'pam-spr')).rejects.toThrow('--recount');
    const { records } = await conversion(lines, 'pam-spr', { recount: true });
    expect(at(records[4], 24, 38)).toBe('000000000011250');
  });

  test('may gain a line with only the fields that it needs', async () => {
    const added = {
      type: 'achPayment',
      amount: '1',
      payeeName: 'NEW',
      routingNumber: '021000021',
      accountNumber: '7',
      transactionCode: 22,
      paymentId: 'PAY3',
      derived: { a: 1 },
    };
    const { bytes, report } = await conversion(await edited((all) => all.splice(4, 0, added)), 'pam-spr', {
      recount: true,
    });
    expect(await reportOf(bytes)).toMatchObject({ status: 'accepted', totals: { items: 3, amount: '201.00' } });
    expect(report.findings).toMatchObject([{ rule: 'jsonl/derived', effect: 'note', record: 5 }]);
  });

  test.each([
    [{ ammount: '1.00' }, 'jsonl/name'],
    [{ constructor: 'x' }, 'jsonl/name'],
    [{ type: 'payment' }, 'jsonl/name'],
    [{ type: undefined }, 'jsonl/line'],
    [{ amount: '1.005' }, 'jsonl/value'],
    [{ amount: '-0.50' }, 'jsonl/value'],
    [{ amount: '100000000.00' }, 'jsonl/value'],
    [{ amount: { raw: '1' } }, 'jsonl/value'],
    [{ accountNumber: 123 }, 'jsonl/value'],
    [{ payeeName: 'N'.repeat(36) }, 'jsonl/value'],
    [{ payeeName: 'A\nB' }, 'jsonl/value'],
  ])('with %j are refused, for every such line', async (change, rule) => {
    const lines = await edited((all) => all.slice(2, 4).map((line) => Object.assign(line, change)));
    const error = await conversion(lines, 'pam-spr', { recount: true }).catch((thrown) => thrown);
    expect(error.report.findings).toMatchObject([
      { rule, record: 3 },
      { rule, record: 4 },
    ]);
  });

  test('are refused with one finding when they are pretty-printed', async () => {
    await expect(conversion('{\n  "type": "fileHeader"\n}\n', 'pam-spr')).rejects.toMatchObject({
      report: { findingCounts: { 'jsonl/line': 1 } },
    });
  });

  test('become a payment file without an invalid payment only when asked', async () => {
    const lines = await edited((all) => Object.assign(all[3], { routingNumber: '021000022' }));
    await expect(conversion(lines, 'pam-spr')).rejects.toThrow('--skip-invalid');
    const { records, warnings } = await conversion(lines, 'pam-spr', { skipInvalid: true });
    expect([ofCode(records, '02'), warnings.map(({ record }) => record)]).toEqual([[spr.ach()], [4]]);
  });

  test('convert onward as their file does', async () => {
    expect((await conversion(await edited(() => {}), 'nacha', TO_NACHA)).text).toBe(
      (await conversion(FILE, 'nacha', TO_NACHA)).text,
    );
  });
});
