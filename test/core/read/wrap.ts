import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';

/** Wrappers for tests, written without the reader's own tables. */

const EBCDIC_RUNS = {
  5: '\t',
  13: '\r',
  21: '\n',
  64: ' ',
  74: '¢.<(+|&',
  90: '!$*);',
  96: '-/',
  107: ',%_>?',
  113: 'É',
  121: '`:#@\'="',
  129: 'abcdefghi',
  145: 'jklmnopqr',
  161: '~stuvwxyz',
  192: '{ABCDEFGHI',
  208: '}JKLMNOPQR',
  224: '\\',
  226: 'STUVWXYZ',
  240: '0123456789',
};
const BRACKETS = { '037': { '^': 0xb0, '[': 0xba, ']': 0xbb }, 1047: { '^': 0x5f, '[': 0xad, ']': 0xbd } };

export function ebcdic(text, page = '037') {
  const bytes = { ...BRACKETS[page] };
  for (const [first, run] of Object.entries(EBCDIC_RUNS)) {
    for (const [index, character] of [...run].entries()) bytes[character] = Number(first) + index;
  }
  return Buffer.from([...text].map((character) => bytes[character]));
}

export function prefixed(records) {
  return Buffer.concat(
    records.flatMap((record) => [Buffer.from([(record.length + 4) >> 8, (record.length + 4) & 255, 0, 0]), record]),
  );
}

export const ended = (records, end = '\n') => records.map((record) => record + end).join('');
export const utf16 = (text, order = 'le') => (order === 'le' ? Buffer.from(text, 'utf16le') : utf16(text).swap16());
export const zipped = (files, options = {}) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([name, data]) => [name, Buffer.from(data)])), options),
  );
export const trimmed = (records) => records.map((record) => record.trimEnd());

/** Each takes a file's records, and gives its bytes. */
export const WRAPPINGS = {
  lf: (records) => Buffer.from(ended(records)),
  crlf: (records) => Buffer.from(ended(records, '\r\n')),
  cr: (records) => Buffer.from(ended(records, '\r')),
  mixed: (records) => Buffer.from(records.map((record, index) => record + ['\n', '\r\n', '\r'][index % 3]).join('')),
  unbroken: (records) => Buffer.from(records.join('')),
  'unbroken, with a last line end': (records) => Buffer.from(`${records.join('')}\r\n`),
  'no final line end': (records) => Buffer.from(records.join('\n')),
  'blank lines': (records) => Buffer.from(`\n  \n${ended(records)}\n\n`),
  'Ctrl-Z': (records) => Buffer.from(`${ended(records)}\x1a`),
  'unbroken, Ctrl-Z': (records) => Buffer.from(`${records.join('')}\x1a`),
  'byte-order mark': (records) => Buffer.from(`\ufeff${ended(records)}`),
  'UTF-16LE': (records) => utf16(ended(records)),
  'UTF-16BE': (records) => utf16(ended(records), 'be'),
  'UTF-16LE, marked': (records) => utf16(`\ufeff${ended(records)}`),
  'UTF-16BE, marked': (records) => utf16(`\ufeff${ended(records)}`, 'be'),
  EBCDIC: (records) => ebcdic(records.join('')),
  'EBCDIC 1047, NEL': (records) => ebcdic(ended(records), '1047'),
  'EBCDIC, prefixes': (records) => prefixed(records.map((record) => ebcdic(record))),
  'EBCDIC, prefixes, trimmed': (records) => prefixed(trimmed(records).map((record) => ebcdic(record))),
  'EBCDIC, prefixes, in blocks': (records) => {
    const blocks = Array.from({ length: Math.ceil(records.length / 3) }, (_, at) => records.slice(at * 3, at * 3 + 3));
    return prefixed(blocks.map((block) => prefixed(block.map((record) => ebcdic(record)))));
  },
  trimmed: (records) => Buffer.from(ended(trimmed(records))),
  'trimmed, no final line end': (records) => Buffer.from(trimmed(records).join('\r\n')),
  'extra blanks': (records) => Buffer.from(ended(records, '   \n')),
  'one extra blank': (records) => Buffer.from(ended(records, ' \n')),
  gzip: (records) => gzipSync(ended(records)),
  zip: (records) => zipped({ 'inner.dat': ended(records) }),
  'gzip of trimmed UTF-16': (records) => gzipSync(utf16(`\ufeff${ended(trimmed(records), '\r\n')}`)),
};

/** Gives the bytes in chunks of these sizes, in turn, and spoils each chunk once the next is asked for. */
export function chunkedSource(bytes, sizes, name = 'test.dat') {
  return {
    name,
    size: bytes.length,
    async *open() {
      for (let at = 0, turn = 0; at < bytes.length; turn++) {
        const chunk = Buffer.from(bytes.subarray(at, at + sizes[turn % sizes.length]));
        at += chunk.length;
        yield chunk;
        chunk.fill('#');
      }
    },
  };
}
