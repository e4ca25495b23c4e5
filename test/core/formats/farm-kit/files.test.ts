import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { convertChecked } from '../../../../core/engine/convert/convert.js';
import { registry } from '../../../../core/engine/known-formats.js';
import { readRules } from '../../../../core/read/rules.js';
import { collect } from '../../../../core/read/source.js';
import { accessibilityFaults, skipsBrowser, startBrowser } from '../../../support/browser.js';
import { converted, reportOf, sampleOf } from '../../../support/check.js';
import {
  ADDRESS,
  ALEX,
  BANK,
  BLAIR,
  csvRows,
  milc,
  NO_BANK,
  peanuts,
  TODAY,
  unreachable,
  workbook,
  worked,
} from './support.js';

const SETTINGS = { alc: '12345678', inputSystem: 'COUNTY OFFICE' };
const example = (id) => readFileSync(new URL(`../../../../examples/${id}/worksheet.csv`, import.meta.url));
const toSpr = (file, settings = {}) => converted(file, 'pam-spr', { today: TODAY }, { ...SETTINGS, ...settings });

describe.each([
  { id: 'fsa-milc', sheet: milc, amount: '43167.33' },
  { id: 'fsa-peanut-dcp', sheet: peanuts, amount: '21489.77' },
])('$id', ({ id, sheet, amount }) => {
  const format = registry.find((each) => each.id === id);

  it('reads its example as CSV, as a workbook, and as Excel saves it in Europe', async () => {
    const text = example(id)
      .toString()
      .replace(/(.+);(.+)0,,,/, '$1|$20,,,');
    const european = `Worksheet\r\n\r\n${text.replaceAll(',', ';').replaceAll('.', ',').replaceAll('\n', '\r\n').toUpperCase()}`;
    for (const file of [example(id), await workbook(example(id)), Buffer.from(`\ufeff${european}`, 'utf16le')]) {
      expect((await worked(file)).report).toMatchObject({ format: id, status: 'accepted', totals: { amount } });
    }
  });

  it('notes the wrapping of a worksheet, and of its payments CSV, and nothing else', async () => {
    const wrapped = (file) => gzipSync(Buffer.from(`\ufeff${file}`, 'utf16le'));
    for (const file of [sheet({}), await converted(sheet({}), 'csv', { today: TODAY })]) {
      const { findings } = await reportOf(wrapped(file), { today: TODAY, forConversion: true });
      expect(findings).toMatchObject(
        [readRules.compressed, readRules.utf16].map(({ id }) => ({ rule: id, effect: 'note' })),
      );
    }
  });

  it('is recognised without a column, and rejected for it', async () => {
    const { report } = await worked(
      Buffer.from(
        sheet({})
          .toString()
          .replace(/paid_\w+/, 'paid'),
      ),
    );
    expect(report).toMatchObject({ format: id, status: 'rejected' });
    expect(report.findingCounts).toHaveProperty(['worksheet/missing-column']);
  });

  it("claims no other format's sample", async () => {
    for (const other of registry) expect((await reportOf(await sampleOf(other.id))).format).toBe(other.id);
  });

  it.each(format.sampleKinds)('makes %s samples that pass, and that become valid SPR files', async (kind) => {
    for (const [items, today] of [
      [1, '2002-11-05'],
      [2, TODAY],
      [120, '2040-02-29'],
    ]) {
      const file = await sampleOf(id, { kind, items, today, seed: items });
      const report = await reportOf(file, { today });
      expect(report).toMatchObject({ status: 'accepted', findings: [], totals: { items } });
      expect(await reportOf(await toSpr(file))).toMatchObject({
        status: 'accepted',
        totals: { items, amount: report.totals.amount },
      });
    }
  });

  it('gives a line of JSON for each row', async () => {
    const line = JSON.parse(await converted(sheet({}), 'jsonl', { today: TODAY }));
    expect(line).toMatchObject({ record: 2, format: id, ...ALEX });
  });

  it('reads ids that a program saved as numbers', async () => {
    const csv = await converted(sheet({ tin: '900,000,101', account_number: '4001.0' }), 'csv', { today: TODAY });
    expect(csvRows(csv)).toMatchObject([{ tin: ALEX.tin, account_number: '4001' }]);
  });

  it('does not print a TIN that has run into a name', async () => {
    const { report } = await worked(sheet({ producer: `ALEX ${BLAIR.tin}` }));
    expect(report.status).toBe('partial');
    expect(JSON.stringify(report)).not.toContain(BLAIR.tin);
  });

  it('has printouts that keep text as text and mask what is secret', async () => {
    const producer = '=1+1 <script>x</script>\u001b[2J';
    const result = await worked(sheet({ producer }, { contract: '8', ...BLAIR, share: 'x', acres: 'x' }));
    const { printouts } = result.tally;
    expect(printouts.filter(({ listing }) => listing)).toHaveLength(printouts.length / 3);
    for (const { name } of printouts) {
      const text = await result.printout(name);
      expect(name).toMatch(/^[a-z-]+\.(html|csv|txt)$/);
      for (const secret of [ALEX.tin, BLAIR.tin, BANK.account_number]) expect(text).not.toContain(secret);
      if (name.endsWith('.csv')) expect(text).not.toMatch(/(^|,)"?=/m);
      else expect(text).not.toContain(name.endsWith('.html') ? '<script' : '\u001b');
    }
  });

  it.skipIf(skipsBrowser)('has pages without accessibility faults', async () => {
    const result = await worked(example(id));
    const browser = await startBrowser();
    try {
      const page = await browser.newPage();
      for (const { name } of result.tally.printouts.filter((each) => each.name.endsWith('.html'))) {
        await page.setContent(await result.printout(name));
        expect(await accessibilityFaults(page)).toEqual([]);
      }
    } finally {
      await browser.close();
    }
  });
});

it('refuses a worksheet, and a sample, that is too long to hold', async () => {
  const { report } = await worked(Buffer.concat([peanuts(), Buffer.from('x,,,,,,,,,,,\n'.repeat(50_001))]));
  expect(report).toMatchObject({ status: 'rejected', findingCounts: { 'dcp/row-count': 1 } });
  const wide = await worked(Buffer.concat([peanuts(), Buffer.from(`${'x'.repeat(8000)},,,,,,,,,,,\n`.repeat(2000))]));
  expect(wide.report.findings).toMatchObject([{ message: 'The worksheet has more than 16,000,000 characters.' }]);
  expect(() => sampleOf('fsa-milc', { kind: 'transition', items: 6251 })).toThrow('at most 6,250');
});

describe('to pam-spr', () => {
  const mixed = peanuts(
    { tin_type: 'E', account_type: 'savings' },
    { ...BLAIR, ...NO_BANK, ...ADDRESS, acres: '50' },
    { producer: 'ONLINE', tin: '900000303', flags: 'bankruptcy' },
    { producer: 'ASSIGNED', tin: '900000404', flags: 'assignment' },
    { producer: '山田', tin: '900000505' },
    ...unreachable(1),
  );

  it('writes ACH payments and checks, and names all that it holds out', async () => {
    const records = (await toSpr(mixed)).toString().split('\n');
    const [ach, check, ...others] = records.filter((record) => /^[01]2/.test(record));
    expect([ach.slice(18, 28), ach.slice(30, 65).trim(), ach.slice(186, 214)]).toEqual([
      '0000309400',
      'ALEX EXAMPLE',
      '02100002155512345678      32',
    ]);
    expect(records[1]).toContain('CCD');
    expect([check.slice(18, 28), check.slice(30, 65).trim(), check.slice(65, 100).trim()]).toEqual([
      '0000154700',
      'BLAIR SAMPLE',
      '1 MILL RD',
    ]);
    expect(others).toEqual([]);
    const held = (await worked(mixed)).report.findings.map(({ message }) => /for (.*) \(first/.exec(message)[1]);
    expect(held).toEqual(['ONLINE', 'ASSIGNED', '山田', 'FARMER 0']);
  });

  it('leaves the enclosure code blank, so that checks are mailed', async () => {
    const header = (await toSpr(mixed))
      .toString()
      .split('\n')
      .find((record) => record.startsWith('11'));
    expect(header.slice(58, 68)).toBe(' '.repeat(10));
  });

  it('warns of each held payment once, beyond those that a report keeps', async () => {
    const held = unreachable(1002);
    const { files, warnings } = await convertChecked(await worked(peanuts({}, ...held)), 'pam-spr', SETTINGS);
    await collect(files[0].open());
    const named = warnings
      .filter(({ rule }) => rule === 'dcp/held-out')
      .map(({ message }) => /FARMER \d+/.exec(message)[0]);
    expect(named).toEqual(held.map(({ producer }) => producer));
  });

  it('names the producers when all are held out', async () => {
    await expect(toSpr(peanuts(...unreachable(2)))).rejects.toThrow(
      /FARMER 0, \$3,094.00: the payee has neither.* FARMER 1/,
    );
  });

  it('leaves out a payment that another row has made invalid, only when asked, and says so', async () => {
    const file = milc({ month: '2002-01' }, { month: '2002-02', share: '1' }, {});
    await expect(toSpr(file)).rejects.toThrow('--skip-invalid');
    const { files, warnings } = await convertChecked(await worked(file), 'pam-spr', { ...SETTINGS, skipInvalid: true });
    expect((await reportOf(await collect(files[0].open()))).totals).toMatchObject({ items: 1, amount: '1593.00' });
    expect(warnings).toContainEqual(expect.objectContaining({ rule: 'convert/invalid-left-out', record: 2 }));
  });

  it('gives a CSV of every payment, which converts to the same file without the held ones', async () => {
    const csv = await converted(mixed, 'csv', { today: TODAY });
    expect(csvRows(csv).map(({ status }) => status)).toEqual(['pay', 'pay', 'held', 'held', 'held', 'held']);
    expect(await toSpr(csv, { skipInvalid: true })).toEqual(await toSpr(mixed));
  });
});
