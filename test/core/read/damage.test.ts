import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { check } from '../../../core/engine/check.js';
import { checked, converted, put, reportOf, sampleOf, TODAY } from '../../support/check.js';
import { ach, achHeader, addendum, schedule, sprRecords } from '../../support/spr.js';
import { ebcdic, ended, trimmed, utf16 } from './wrap.js';

const [ACCOUNT, TIN] = ['7391862554', '948673215'];
const payment = (index) => ach({ 66: '12 OAK ST', 196: ACCOUNT, 259: `PAY${index}`, 379: TIN });
const good = sprRecords(schedule(achHeader(), payment(1), addendum(), payment(2), payment(3), payment(4)));
const spliced = (record, position, lost, gained = '') =>
  record.slice(0, position - 1) + gained + record.slice(position - 1 + lost);
const withRecord5 = (...change) => good.with(4, spliced(good[4], ...change));

const FORMS = {
  LF: (records) => ended(records),
  CRLF: (records) => ended(records, '\r\n'),
  unbroken: (records) => records.join(''),
  trimmed: (records) => ended(trimmed(records)),
  padded: (records) => ended(records, '  \n'),
};

/** Nothing shows five digits in a row of either secret, nor its first four. */
function expectMasked({ report, findings }) {
  const shown = JSON.stringify([report, [...findings.excerpts.values()].map(({ text }) => text)]);
  for (const secret of [ACCOUNT, TIN]) {
    for (let at = 0; at + 5 <= secret.length; at++) expect(shown).not.toContain(secret.slice(at, at + (at ? 5 : 4)));
  }
}

async function onlyFinding(file, options = {}) {
  const result = await checked(file, options);
  const failing = result.report.findings.filter(({ effect }) => effect === 'reject' || effect === 'invalid');
  expect(failing).toHaveLength(1);
  expect([result.report.status, result.tally.repairable]).toEqual(['rejected', false]);
  expect(JSON.stringify(result.report)).not.toContain('--to repaired');
  await expect(converted(file, 'repaired', options)).rejects.toMatchObject({ name: 'ConversionError' });
  expectMasked(result);
  return failing[0];
}

describe.each(Object.entries(FORMS))('in a file that is %s', (name, form) => {
  test.each([
    ['Windows-1252', Buffer.from(form(withRecord5(31, 4, 'JOSÉ')), 'latin1')],
    ['UTF-8, counted in characters', Buffer.from(form(withRecord5(31, 4, 'JOSÉ')))],
    ['UTF-8, counted in bytes', Buffer.from(form(withRecord5(31, 5, 'JOSÉ')))],
    ['UTF-16', utf16(form(withRecord5(31, 4, 'JOSÉ')))],
    ['EBCDIC', ebcdic(form(withRecord5(31, 4, 'JOSÉ')))],
  ])('JOSÉ in %s is one finding', async (_encoding, bytes) => {
    const finding = await onlyFinding(bytes);
    expect(finding).toMatchObject({ rule: 'spr/character', record: 5, field: 'payeeName' });
    expect(finding.found).toMatch(/^JOSÉ ?EXAMPLE$/);
    expect(finding.message).toContain('"É" (U+00C9) at position 34');
    expect(finding.fix).toContain('Type E in place of "É"');
    expect((await reportOf(bytes)).totals).toMatchObject({ items: 4, amount: '400.00' });
  });

  test.each([
    ['a tab', form(withRecord5(35, 1, '\t')), 'a blank'],
    ['a tab', form(withRecord5(43, 6, '\t')), 'a blank'],
    ['a curly quote', form(withRecord5(35, 1, '\x92')), "'"],
    ['a curly quote', Buffer.from(form(withRecord5(35, 1, '’'))), "'"],
  ])('%s is named, with what to type', async (character, file, plain) => {
    expect(await onlyFinding(file)).toMatchObject({
      rule: 'spr/character',
      record: 5,
      message: expect.stringContaining(character),
      fix: expect.stringContaining(`Type ${plain} in`),
    });
  });

  describe.each([
    ['lost', 1, ''],
    ['gained', 0, 'X'],
    ['lost, three times over,', 3, ''],
  ])('a character %s', (_how, lost, gained) => {
    test.each([5, 22, 33, 70, 190, 200, 261, 300])(
      'at position %i is one finding that brackets it',
      async (position) => {
        const finding = await onlyFinding(form(withRecord5(position, lost, gained)));
        expect(finding).toMatchObject({ rule: 'read/record-length', record: 5 });
        expect(finding.start).toBeLessThanOrEqual(position + 3);
        expect(finding.end).toBeGreaterThanOrEqual(position - 10);
      },
    );
  });

  test.each([
    ['added to', 0, '\n'],
    ['typed over', 1, '\n'],
    ['added, as CRLF, to', 0, '\r\n'],
  ])('a line break %s a name is one finding', async (_how, lost, gained) => {
    const finding = await onlyFinding(form(withRecord5(35, lost, gained)));
    expect(finding).toMatchObject({ record: 5, field: 'payeeName', message: expect.stringContaining('line break') });
  });

  test.each([1, 2, 25, 40, 200, 384])('a cut after position %i is one finding', async (length) => {
    const file = form(good.slice(0, 4)) + good[4].slice(0, length);
    expect(await onlyFinding(file)).toMatchObject({ rule: 'read/cut-short', record: 5 });
  });

  test.each(['', '\xef\xbb\xbf', '\x1a', '\x1a\xef\xbb\xbf'])(
    'two files joined by %j are one finding',
    async (mark) => {
      expect(await onlyFinding(form(good) + mark + form(good))).toMatchObject({
        rule: 'read/joined-files',
        record: 10,
      });
    },
  );

  // A trimmed line has no length to go by, so a digit more or less in its last number cannot be told.
  if (name === 'trimmed') return;
  test('no lost character and no gained digit in a payment is ever accepted', async () => {
    for (let position = 3; position <= 388; position += position < 370 ? 7 : 1) {
      for (const change of [[1], [0, '1']]) {
        const { report } = await checked(form(withRecord5(position, ...change)));
        const failing = report.findings.filter(({ effect }) => effect === 'reject' || effect === 'invalid');

        expect(failing, `${position} ${change}`).toMatchObject([{ record: 5 }]);
      }
    }
  });
});

test('the shift is placed between the last field in place and the first out of it', async () => {
  expect((await onlyFinding(ended(withRecord5(33, 1)))).message).toBe(
    'The record has 849 positions, not 850. A character seems to have been lost between positions 19 and 66: Address line 1 is the first field out of place.',
  );
});

test.each(Object.entries(FORMS))(
  'a file that is %s is still recognised with a slip in its header',
  async (_name, form) => {
    const old = (await sampleOf('pam-spr', { version: '4.2.1' })).toString().split('\n').slice(0, -1);
    for (const change of [
      [10, 1],
      [10, 0, 'XY'],
      [10, 0, '\n'],
    ]) {
      const report = await reportOf(form(old.with(0, spliced(old[0], ...change))));
      expect([
        report.format,
        report.specVersion,
        report.findings.filter(({ effect }) => effect === 'reject').length,
      ]).toEqual(['pam-spr', '4.2.1', 1]);
    }
    expect((await reportOf(form(good).slice(1))).format).toBe('pam-spr');
  },
);

test('a short line that ends in blanks was not trimmed', async () => {
  expect(await onlyFinding(ended(withRecord5(800, 1)))).toMatchObject({ rule: 'read/record-length', record: 5 });
});

test('a slip in any record of a long unbroken file is one finding, and the rest is read', async () => {
  const records = (await sampleOf('pam-spr', { items: 40, kind: 'vendor' })).toString().split('\n').slice(0, -1);
  const slip = fc.tuple(fc.integer({ min: 3, max: 850 }), fc.constantFrom([1], [0, '7'], [2], [0, 'ABCDE']));
  await fc.assert(
    fc.asyncProperty(fc.nat(records.length - 2), slip, async (index, [position, change]) => {
      const file = records.with(index, spliced(records[index], Math.min(position, 849), ...change)).join('');
      const report = await reportOf(file, { format: 'pam-spr' });
      expect(report.findings.filter(({ effect }) => effect !== 'note')).toMatchObject([
        { rule: 'read/record-length', record: index + 1 },
      ]);
      expect(report.totals.records).toBe(records.length);
    }),
    { numRuns: 200 },
  );
});

test('a record that moved and was padded again shows no secret', async () => {
  for (const position of [33, 150, 230, 300]) {
    for (let shift = -40; shift <= 40; shift++) {
      const moved = spliced(good[4], position, Math.max(-shift, 0), ' '.repeat(Math.max(shift, 0)));
      const records = good.with(4, put(moved.padEnd(850).slice(0, 850), 30, 'X'));
      expectMasked(await checked(ended(records)));
    }
  }
});

describe('a file that cannot be read to its end', () => {
  async function endless(start, fill, wrap = (bytes) => bytes) {
    let chunks = 0;
    async function* open() {
      yield wrap(Buffer.from(start));
      for (const chunk = wrap(Buffer.alloc(1 << 20, fill)); chunks < 1024; chunks++) yield chunk;
    }
    const { report } = await check({ name: 'a', open }, { today: TODAY });
    expect(chunks).toBeLessThan(40);
    return report;
  }
  const many = Array.from({ length: 100 }, (_, index) => payment(index));

  test.each([
    ['after two records', ended(good.slice(0, 2)), 'A', 3],
    ['after a hundred', ended([...good.slice(0, 2), ...many]), 'A', 103],
    ['in an unbroken file', good.slice(0, 2).join(''), 'A', 3],
    ['of blanks', good.slice(0, 2).join(''), ' ', 3],
    ['of line ends', ended(good.slice(0, 2)), '\n', 3],
  ])('a gigabyte line %s is refused at its start', async (_name, start, fill, record) => {
    const report = await endless(start, fill);
    expect(report.findings).toMatchObject([{ rule: 'read/record-length', effect: 'reject', record }]);
    expect(report.totals.records).toBe(record - 1);
  });

  test('a gigabyte of nothing in a gzip is refused at its start', async () => {
    expect((await endless('A', 'A', gzipSync)).findings).toMatchObject([{ rule: 'read/unrecognised' }]);
  });

  test('keeps what was counted, and says how far it got', async () => {
    const archive = gzipSync(await sampleOf('pam-spr', { items: 3000 }));
    const tooLarge = await reportOf(archive, { profile: { maxBytes: 851_002 } });
    expect(tooLarge).toMatchObject({
      format: 'pam-spr',
      totals: { records: 1000, items: 998 },
      file: { framing: 'lf' },
    });
    expect(tooLarge.findings).toMatchObject([
      { rule: 'read/too-large', message: expect.stringContaining('after record 1,000') },
    ]);
    expect(await onlyFinding(archive.subarray(0, archive.length / 2))).toMatchObject({ rule: 'read/corrupt-archive' });
  });

  test('an empty file or a PDF is called so even when a format is named', async () => {
    expect(await onlyFinding('%PDF-1.7', { format: 'pam-spr' })).toMatchObject({
      message: 'The file seems to be a PDF document.',
    });
    expect(await onlyFinding('\n', { format: 'pam-spr' })).toMatchObject({ message: 'The file is empty.' });
  });
});
