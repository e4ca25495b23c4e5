import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { convertChecked } from '../../../core/engine/convert/convert.js';
import { TEXT_BYTES } from '../../../core/format/convert/sorted-run.js';
import { Sorter, unpack } from '../../../core/format/convert/sorter.js';
import { collect } from '../../../core/read/source.js';
import { viewOf } from '../../../core/write/chunk-buffer.js';
import { scratchFolder } from '../../../disk/scratch.js';
import { scratchFile } from '../../../disk/scratch-file.js';
import { checked } from '../../support/check.js';

afterEach(() => vi.unstubAllEnvs());

function sort(items, scratch, mostHeld) {
  const sorter = new Sorter(scratch, mostHeld);
  for (const [major, minor, text] of items) sorter.add(major, minor, viewOf(Buffer.from(`${text}###`)), text.length);
  const texts = [];
  for (const run = sorter.sorted(); run.next(); ) {
    const length = run.words[run.at + TEXT_BYTES];
    const bytes = Buffer.alloc(length + 4, ' ');
    unpack(run, viewOf(bytes), 1);
    texts.push(bytes.toString('latin1', 1, length + 1));
  }
  sorter.close();
  return texts;
}

describe('the sorter', () => {
  const text = fc
    .array(fc.constantFrom(' ', ' '.repeat(70), 'a', 'XYZ12'), { minLength: 1 })
    .map((parts) => parts.join(''));
  const items = fc.array(fc.tuple(fc.nat(2), fc.constantFrom(0, 1, 5, 999_999_999), text), {
    maxLength: 60,
    size: 'max',
  });

  test.each([
    ['with', scratchFile],
    ['without', undefined],
  ])('is stable however little may be held, %s scratch space', (_, scratch) => {
    const property = fc.property(items, fc.nat(3000), (each, mostHeld) => {
      const expected = each.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]).map((item) => item[2]);
      expect(sort(each, scratch, mostHeld)).toEqual(expected);
    });
    fc.assert(property, { seed: 8, numRuns: 150 });
  });

  test('keeps items that are larger than its window, and runs that are', () => {
    const each = Array.from({ length: 4000 }, (_, at) => [
      0,
      (at * 7) % 4000,
      String(at).repeat(at % 900 ? 40 : 90_000),
    ]);
    expect(sort(each, scratchFile, 500_000)).toEqual(each.toSorted((a, b) => a[1] - b[1]).map((item) => item[2]));
  });
});

describe('a scratch file', () => {
  test('has no name while it holds data', () => {
    const folder = scratchFolder();
    vi.stubEnv('TMPDIR', folder);
    const file = scratchFile();
    file.append(Buffer.from('account'));
    expect(readdirSync(folder)).toEqual([]);
    const into = Buffer.alloc(5);
    file.read(into, 2);
    expect(String(into)).toBe('count');
    file.close();
  });

  test('that cannot be made names the folder and the way out', () => {
    vi.stubEnv('TMPDIR', '/no/such/folder');
    expect(scratchFile).toThrow(/scratch file in \/no\/such\/folder \(set TMPDIR/);
  });
});

describe('a sheet too large to hold', () => {
  const banks = ['091000019', '021000021', '011000015'];
  const rows = Array.from({ length: 26_000 }, (_, at) => `P${at},1.00,${banks[at % 3]},${at + 1},${'X'.repeat(760)}`);
  const sheet = `name,amount,routing,account,do_not_pay_detail\n${rows.join('\n')}\n`;
  const settings = { inputSystem: 'TEST', alc: '12345678', paymentType: 'Vendor' };

  async function start(given) {
    const counts = { made: 0, closed: 0, passes: 0 };
    const scratch = () => {
      const file = scratchFile();
      counts.made++;
      return { ...file, close: () => file.close(counts.closed++) };
    };
    const input = await checked(Buffer.from(`${sheet}${rows.slice(0, 4000).join('\n').replaceAll('P', 'Q')}\n`), {
      scratch,
    });
    const source = { ...input.source, open: () => input.source.open(counts.passes++) };
    return { counts, converting: convertChecked({ ...input, source }, 'pam-spr', given) };
  }

  test('is read once, comes out in order with ids in turn, and frees its scratch space', async () => {
    const { counts, converting } = await start(settings);
    const { files, reconciliation } = await converting;
    const payments = String(await collect(files[0].open()))
      .split('\n')
      .filter((line) => line.startsWith('02'));
    const routing = payments.map((line) => line.slice(186, 195));
    expect(routing).toEqual(routing.toSorted());
    expect(payments.at(-1).slice(258, 267)).toBe('P00030000');
    expect(reconciliation.written).toEqual({ items: 30_000, amount: '30000.00' });
    expect(counts).toEqual({ made: 1, closed: 1, passes: 1 });
  });

  test('frees it too when the conversion is refused', async () => {
    const { counts, converting } = await start({});
    await expect(converting).rejects.toThrow('--alc');
    expect(counts).toMatchObject({ made: 1, closed: 1 });
  });
});
