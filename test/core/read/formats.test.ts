import { describe, expect, test } from 'vitest';
import { registry } from '../../../core/engine/known-formats.js';
import { checked, converted, reportOf, rulesOf, sampleOf } from '../../support/check.js';
import * as spr from '../../support/spr.js';
import { ebcdic, ended, WRAPPINGS } from './wrap.js';

/** Every kind of sample that is made of fixed-width records, as those records. */
const samples = [];
for (const { id, sampleKinds, layouts } of registry) {
  for (const kind of layouts ? sampleKinds : []) {
    const { form } = layouts[0];
    const text = (await sampleOf(id, { kind, items: 12 })).toString();
    const records =
      form.lineEnd === 'none' && !text.includes('\n')
        ? text.match(new RegExp(`.{${form.length}}`, 'g'))
        : text.split(/\r?\n/).slice(0, -1);
    if (records.every((record) => record.length === form.length)) samples.push({ id, kind, form, text, records });
  }
}

/** One format has edits on the file's name, which these tests leave aside. */
const failing = (report) =>
  report.findings.filter(({ rule, effect }) => /reject|invalid/.test(effect) && !rule.endsWith('file-name'));

describe.each(samples)('$id, $kind', ({ id, form, text, records }) => {
  test('is recognised and repaired in every wrapping', async () => {
    const clean = await checked(text);
    expect(clean.tally.repairable).toBe(false);
    for (const [name, wrap] of Object.entries(WRAPPINGS)) {
      const report = await reportOf(wrap(records));
      const hasLineEnds = !/^(unbroken|unbroken, Ctrl-Z|EBCDIC|EBCDIC, prefixes.*)$/.test(name);
      const forbidden = hasLineEnds
        ? ['read/forbidden-line-ends']
        : /prefixes/.test(name)
          ? ['read/length-prefixes']
          : [];
      const marks = { 'read/end-of-file-mark': /Ctrl-Z/, 'read/byte-order-mark': /byte-order/ };
      const marked = Object.keys(marks).filter((rule) => marks[rule].test(name));
      const rules = form.otherLineEnds === 'forbidden' ? [...forbidden, ...marked].sort() : [];
      expect(
        [
          report.format,
          report.totals,
          failing(report)
            .map(({ rule }) => rule)
            .sort(),
        ],
        name,
      ).toEqual([id, clean.report.totals, rules]);
      if (!wrap(records).equals(Buffer.from(text)))
        expect((await converted(wrap(records), 'repaired')).toString(), name).toBe(text);
    }
  });

  test.each(['', '\n'])('with line ends %j, a lost or gained character is one finding', async (end) => {
    // Where a slip is among records that are all nines cannot be told.
    const last = records.findLastIndex((record) => !/^9+$/.test(record));
    for (const index of new Set([0, 1, 3, last - 1].filter((at) => at >= 0 && at < last))) {
      for (const share of [0.1, 0.3, 0.6]) {
        const at = Math.floor(form.length * share);
        for (const middle of ['', `X${records[index][at]}`]) {
          const slipped = records.with(index, records[index].slice(0, at) + middle + records[index].slice(at + 1));
          const report = await reportOf(ended(slipped, end), { format: id });
          const found = failing(report).filter(({ rule }) => rule !== 'read/forbidden-line-ends');
          expect(found, `record ${index + 1}, position ${at + 1}, "${middle}"`).toMatchObject([
            { rule: 'read/record-length', record: index + 1 },
          ]);
        }
      }
    }
  });

  test.each([
    ['the file', ` ${records.join('')}`, 'The file starts with 1 leading blank'],
    ['each line', ended(records.map((record) => ` ${record}`)), 'Each line starts with 1 leading blank'],
  ])('a blank before %s is one finding that names it', async (_, shifted, words) => {
    const report = await reportOf(shifted);
    expect([report.format, failing(report)]).toMatchObject([
      id,
      [{ record: 1, message: expect.stringContaining(words) }],
    ]);
  });

  test('a blank record before the first is not passed over', async () => {
    const end = form.lineEnd === 'none' ? '' : '\n';
    const report = await reportOf(ended([' '.repeat(form.length), ...records], end), { format: id });
    expect(failing(report)[0]).toMatchObject({ record: 1 });
  });

  test('a cut is one finding', async () => {
    const report = await reportOf(text.slice(0, -Math.floor(form.length * 0.95)));
    expect(failing(report)).toMatchObject([{ rule: 'read/cut-short', record: records.length }]);
  });

  if (!form.tape) return;
  describe('on tape', () => {
    const labels = (...names) => names.map((name) => `${name}PAYMENTS 000001`.padEnd(80));
    const labelled = [...labels('VOL1', 'HDR1', 'HDR2'), ...records, ...labels('EOF1', 'EOF2')];
    const blocks = [records.slice(0, 5).join(''), records.slice(5).join('')];
    test.each([
      ['labelled lines', ended(labelled)],
      ['labelled EBCDIC', ebcdic(labelled.join(''))],
      ['labelled blocks on lines', ended([...labelled.slice(0, 3), ...blocks, ...labelled.slice(-2)])],
    ])('%s are at home, even in strict mode', async (_name, file) => {
      const report = await reportOf(file, { strict: true });
      expect([report.format, rulesOf(report), report.totals.records]).toEqual([
        id,
        rulesOf(await reportOf(text)),
        records.length,
      ]);
      expect(report.findings).toContainEqual(
        expect.objectContaining({ rule: 'read/tape-labels', message: expect.stringContaining('5 tape labels') }),
      );
      expect((await converted(file, 'repaired')).toString()).toBe(text);
    });
  });
});

test('a 440 file in UTF-16 is rejected once, for its nulls, and is still repaired', async () => {
  const file = await sampleOf('sps-440');
  const wide = Buffer.from(file.toString(), 'utf16le');
  expect((await reportOf(wide)).findings.filter(({ effect }) => effect !== 'note')).toMatchObject([
    { rule: 'read/utf-16', effect: 'reject' },
  ]);
  expect(await converted(wide, 'repaired')).toEqual(file);
});

test.each(['', 'XX'])(
  'an unbroken check tape is recognised with %j for a character of its first record',
  async (slip) => {
    const tape = (await sampleOf('fms-check-tape')).toString().replaceAll('\n', '');
    const report = await reportOf(tape.slice(0, 50) + slip + tape.slice(51));
    expect([report.format, failing(report)]).toMatchObject([
      'fms-check-tape',
      [{ rule: 'read/record-length', record: 1 }],
    ]);
  },
);

test.each([
  ['an addendum', spr.addendum({ 23: 'REF*TJ*900007777*JOS\xc9' })],
  ['a name', spr.ach({ 31: 'JOS\xc9 900007777', 259: 'PAY2' })],
])('a TIN beside a stray character in %s stays masked', async (_, record) => {
  const { findings } = await reportOf(spr.sprFile(spr.schedule(spr.achHeader(), spr.ach(), record)));
  expect(findings).toMatchObject([{ rule: 'spr/character', found: expect.stringContaining('*****7777') }]);
  expect(JSON.stringify(findings)).not.toContain('90000');
});

test('blanks that split a record into several are not repaired', async () => {
  const register = (await sampleOf('hmda-2000', { kind: 'register' })).toString();
  const { report, tally } = await checked(register.slice(0, 2) + ' '.repeat(900) + register.slice(2), {
    format: 'hmda-2000',
  });
  expect([report.status === 'accepted', tally.repairable]).toEqual([false, false]);
});
