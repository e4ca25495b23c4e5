import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { registry } from '../../core/engine/known-formats.js';
import { ebcdic, prefixed, utf16, zipped } from '../core/read/wrap.js';
import { sampleOf } from '../support/check.js';

/** A small sample of every kind and version of every format, by `format version kind`. */
export async function seedFiles() {
  const seeds = new Map();
  for (const { id, versions, sampleKinds, rules } of registry) {
    for (const [version, kind] of rules.length > 0
      ? versions.flatMap((one) => sampleKinds.map((kind) => [one, kind]))
      : []) {
      try {
        seeds.set(`${id} ${version} ${kind}`, await sampleOf(id, { version, kind, items: 20 }));
      } catch (error) {
        // Not every version has every kind.
        if (error.name !== 'FedfileError') throw error;
      }
    }
  }
  return seeds;
}

const TOKENS = [
  ...[
    '\n',
    '\r\n',
    '\r',
    '\t',
    '\0',
    '\x1a',
    '\x1b[2J',
    '\xef\xbb\xbf',
    '\xc3\x89',
    '\xc9',
    '\xf0\x9f\x98\x80',
    '\xff',
  ],
  ...[
    ' ',
    ' '.repeat(900),
    '0',
    '9',
    '9'.repeat(20),
    '-',
    '.',
    ',',
    '|',
    '"',
    'X',
    '=',
    '<script>',
    'EOF1',
    '__proto__',
  ],
];

const mutation = fc.record({
  /** In ten-thousandths of the file, so that one case suits any seed. */
  at: fc.noBias(fc.nat(10_000)),
  how: fc.constantFrom('insert', 'overwrite', 'overwrite', 'overwrite', 'delete', 'repeat', 'swap', 'cut'),
  token: fc.oneof(
    fc.constantFrom(...TOKENS),
    fc.nat(255).map((code) => String.fromCharCode(code)),
  ),
  length: fc.oneof(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 2000 })),
});

function mutated(text, { at: share, how, token, length }) {
  const at = Math.floor((text.length * share) / 10_000);
  const [before, span, after] = [text.slice(0, at), text.slice(at, at + length), text.slice(at + length)];
  if (how === 'insert') return before + token + span + after;
  if (how === 'overwrite') return before + token + text.slice(at + token.length);
  if (how === 'delete') return before + after;
  if (how === 'repeat') return before + span + span + after;
  return how === 'swap' ? before + after + span : before;
}

const latin1 = (text) => Buffer.from(text, 'latin1');

const FRAMINGS = {
  same: (text) => text,
  crlf: (text) => text.replace(/\r?\n/g, '\r\n'),
  cr: (text) => text.replace(/\r?\n/g, '\r'),
  unbroken: (text) => text.replace(/\r?\n/g, ''),
  trimmed: (text) => text.replace(/(?<! ) +(\r?\n)/g, '$1'),
  padded: (text) => text.replace(/\r?\n/g, '  \n'),
};

const OUTER = {
  none: latin1,
  utf16: (text) => utf16(text),
  ebcdic: (text) => ebcdic(text),
  prefixed: (text) => prefixed(text.split('\n').map((line) => ebcdic(line.slice(0, 30_000)))),
  gzip: (text) => gzipSync(latin1(text)),
  zip: (text) => zipped({ 'a.dat': latin1(text) }, { mtime: '2026-01-01' }),
};

/** A recipe for a damaged file. It is plain data, so a failure prints all that is needed to make it again. */
export function recipes(seeds) {
  return fc.record({
    seed: fc.noBias(fc.constantFrom(...seeds.keys())),
    framing: fc.constantFrom('same', 'same', ...Object.keys(FRAMINGS)),
    inside: fc.array(mutation, { maxLength: 4 }),
    outer: fc.constantFrom(...Array(6).fill('none'), ...Object.keys(OUTER)),
    outside: fc.oneof(
      { weight: 4, arbitrary: fc.constant([]) },
      { weight: 1, arbitrary: fc.array(mutation, { maxLength: 2 }) },
    ),
    namesFormat: fc.boolean(),
    chunk: fc.integer({ min: 50, max: 20_000 }),
  });
}

export function fileFrom(seeds, { seed, framing, inside, outer, outside }) {
  const text = inside.reduce(mutated, FRAMINGS[framing](seeds.get(seed).toString('latin1')));
  return latin1(outside.reduce(mutated, OUTER[outer](text).toString('latin1')));
}
