import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { Zip, ZipDeflate, ZipPassThrough } from 'fflate';
import { describe, expect, test } from 'vitest';
import { check } from '../../../core/engine/check.js';
import { Findings } from '../../../core/findings/findings.js';
import { collect } from '../../../core/read/source.js';
import { unwrap } from '../../../core/read/unwrap.js';
import { noteWrappings } from '../../../core/read/wrappings.js';
import { reportOf, sampleOf, TODAY } from '../../support/check.js';
import { chunkedSource, ebcdic, prefixed, utf16, zipped } from './wrap.js';

const TEXT = 'name,amount\nJOSÉ [1] ^,12.50\nANN LEE,300\n';
const noise = (length) =>
  Buffer.concat(Array.from({ length: length / 32 }, (_, index) => createHash('sha256').update(`${index}`).digest()));

async function read(bytes, sizes = [7], limit = undefined) {
  const content = await unwrap(chunkedSource(bytes, sizes, 'sheet.csv.gz'), limit);
  const text = (await collect(content.chunks)).toString();
  await content.close();
  return { content, text };
}

function streamedZip(Entry, text) {
  const parts = [];
  const zip = new Zip((_error, part) => parts.push(part));
  const entry = new Entry('a.csv');
  zip.add(entry);
  entry.push(Buffer.from(text), true);
  zip.end();
  return Buffer.concat(parts);
}

describe('wrappings', () => {
  const lines = TEXT.split('\n').slice(0, -1);
  test.each([
    ['utf-8', Buffer.from(TEXT), []],
    ['utf-8', Buffer.from(`\ufeff${TEXT}`), ['read/byte-order-mark']],
    ['utf-16le', utf16(TEXT), ['read/utf-16']],
    ['utf-16be', utf16(`\ufeff${TEXT}`, 'be'), ['read/utf-16']],
    ['ebcdic-037', ebcdic(TEXT), ['read/ebcdic']],
    ['ebcdic-1047', ebcdic(TEXT, '1047'), ['read/ebcdic']],
    ['utf-8', prefixed(lines.map((line) => Buffer.from(line))), ['read/length-prefixes']],
    ['utf-16le', gzipSync(utf16(TEXT)), ['read/compressed', 'read/utf-16']],
    [
      'utf-8',
      Buffer.concat([gzipSync(TEXT.slice(0, 9)), gzipSync(TEXT.slice(9)), Buffer.alloc(9)]),
      ['read/compressed'],
    ],
    ['utf-8', zipped({ 'a.csv': TEXT }, { level: 0 }), ['read/compressed']],
    ['utf-8', zipped({ 'out/': '', '__MACOSX/._a': 'x', 'out/a.csv': TEXT, '.DS_Store': 'x' }), ['read/compressed']],
    ['utf-8', streamedZip(ZipDeflate, TEXT), ['read/compressed']],
    ['utf-8', streamedZip(ZipPassThrough, TEXT), ['read/compressed']],
  ])('%#: %s is read, and noted even in strict mode', async (encoding, bytes, rules) => {
    const { content, text } = await read(bytes);
    const findings = new Findings({ strict: true });
    noteWrappings(content, findings);
    expect([text, content.encoding]).toEqual([TEXT, encoding]);
    expect(findings.kept.map(({ rule, effect }) => [rule, effect])).toEqual(rules.map((rule) => [rule, 'note']));
  });

  test('the encoding is final once all is read', async () => {
    const late = (tail) => read(Buffer.concat([Buffer.alloc(200_000, 'a'), Buffer.from(tail)]), [100_001, 100_000]);
    expect((await late([0x41])).content.encoding).toBe('ascii');
    expect((await late([0xc3, 0x89])).content.encoding).toBe('utf-8');
    expect((await late([0xc9, 0x41])).content.encoding).toBe('windows-1252');
  });

  test('the head has the inner name, and no blank lines or labels', async () => {
    expect((await read(gzipSync('\n \r\n a\n'))).content.head).toMatchObject({ name: 'sheet.csv', text: ' a\n' });
    expect((await read(zipped({ 'out/b.txt': 'x' }))).content.head.name).toBe('b.txt');
    const [volume, header, end] = ['VOL1A', 'HDR1B', 'EOF1B'].map((label) => label.padEnd(80));
    expect((await read(Buffer.from(`${volume}${header}data${end}`))).content.head.text).toBe('data');
    expect((await read(Buffer.from(`${volume}\r\nHDR1B\r\ndata\r\n${end}\r\n`))).content.head.text).toBe('data\r\n');
  });

  test('a workbook is kept whole, even inside a gzip', async () => {
    const workbook = zipped({ '[Content_Types].xml': '<Types/>', 'xl/workbook.xml': '<workbook/>' });
    for (const bytes of [workbook, gzipSync(workbook)]) {
      const { content, text } = await read(bytes);
      expect([content.head.isWorkbook, content.workbook, text]).toEqual([true, workbook, '']);
    }
  });
});

describe('what is refused', () => {
  const edited = (bytes, at, change) =>
    Buffer.from(bytes).fill(
      change(bytes.at(at)),
      (at + bytes.length) % bytes.length,
      ((at + bytes.length) % bytes.length) + 1,
    );
  const zip = zipped({ 'a.txt': TEXT }, { level: 0 });
  test.each([
    ['', 'unrecognised', /is empty/],
    [' \r\n\r\n\x1a', 'unrecognised', /is empty/],
    ['%PDF-1.7\n', 'unrecognised', /PDF/],
    ['\x89PNG\r\n\x1a\n', 'unrecognised', /PNG image/],
    ['\xff\xd8\xff\xe0', 'unrecognised', /JPEG image/],
    ['\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1', 'unrecognised', /\.xls/],
    ['-----BEGIN PGP MESSAGE-----\n', 'unrecognised', /encrypted with PGP/],
    ['Salted__12345678', 'unrecognised', /encrypted with OpenSSL/],
    [noise(4096), 'unrecognised', /encrypted/],
    ['{"a":1}', 'unrecognised', /JSON/],
    ['Dear Sir,\n', 'unrecognised', /none of the supported/],
    [zipped({ '[Content_Types].xml': '', 'word/document.xml': '' }), 'unrecognised', /Word document/],
    [zipped({ a: TEXT, b: TEXT }), 'unrecognised', /several files/],
    [Buffer.concat([zip, zip]), 'unrecognised', /several zip archives/],
    [zipped({ 'folder/': '' }), 'unrecognised', /no file in it/],
    [edited(zip, 6, (flags) => flags | 1), 'unrecognised', /encrypted zip/],
    [gzipSync(gzipSync(TEXT)), 'unrecognised', /archive inside an archive/],
    [edited(zip, 40, (byte) => byte ^ 1), 'corrupt-archive', /checksum/],
    [zip.subarray(0, 50), 'corrupt-archive', /cut short/],
    [zipped({ a: TEXT }).subarray(0, 50), 'corrupt-archive', /cut short/],
    [gzipSync(TEXT).subarray(0, 30), 'corrupt-archive', /cut short/],
    [edited(gzipSync(TEXT), -6, (byte) => byte ^ 1), 'corrupt-archive', /corrupt/],
    [Buffer.concat([gzipSync(TEXT), Buffer.from('\0more')]), 'corrupt-archive', /after its end/],
  ])('%#: one finding says what the file is', async (file, rule, message) => {
    const report = await reportOf(file);
    expect(report).toMatchObject({ status: 'rejected', format: null });
    expect(report.findings).toMatchObject([{ rule: `read/${rule}`, message: expect.stringMatching(message) }]);
  });

  test('an archive or a workbook that expands past the limit', async () => {
    const large = Buffer.alloc(3_000_000, 'a');
    for (const bytes of [
      gzipSync(large),
      zipped({ a: large }),
      streamedZip(ZipDeflate, large),
      zipped({ 'xl/a': large }),
    ]) {
      await expect(read(bytes, [4096], 1_000_000)).rejects.toMatchObject({ rule: { id: 'read/too-large' } });
    }
  });

  test('decompressed chunks stay small', async () => {
    const content = await unwrap(chunkedSource(gzipSync(Buffer.alloc(30_000_000, 'a')), [1 << 20]));
    const sizes = [];
    for await (const chunk of content.chunks) sizes.push(chunk.length);
    expect(sizes.reduce((sum, size) => sum + size)).toBe(30_000_000);
    expect(Math.max(...sizes)).toBeLessThanOrEqual(1 << 20);
  });
});

describe.each([
  ['plain', (bytes) => bytes],
  ['gzip', (bytes) => gzipSync(bytes)],
  ['zip', (bytes) => zipped({ a: bytes })],
  ['UTF-16', (bytes) => utf16(bytes.toString())],
])('the source of a %s file', (_name, wrap) => {
  test.each([0.01, 0.9])('fails after %f of it, and its error is thrown as it is', async (share) => {
    const bytes = wrap(await sampleOf('pam-spr', { items: 2000 }));
    const outage = Object.assign(new Error('connection reset'), { code: 'Z_BUF_ERROR' });
    async function* open() {
      yield bytes.subarray(0, bytes.length * share);
      throw outage;
    }
    await expect(check({ name: 'a', open }, { today: TODAY })).rejects.toBe(outage);
  });

  test('is let go of, by close and by a refusal', async () => {
    let released = 0;
    const sourceOf = (bytes) => ({
      name: 'a',
      async *open() {
        try {
          yield* chunkedSource(bytes, [1000]).open();
        } finally {
          released++;
        }
      },
    });
    await (await unwrap(sourceOf(wrap(await sampleOf('pam-spr', { items: 2000 }))))).close();
    await check(sourceOf(wrap(Buffer.from(`%PDF-${noise(400_000).toString('hex')}`))), { today: TODAY });
    expect(released).toBe(2);
  });
});
