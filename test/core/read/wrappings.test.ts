import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { check } from '../../../core/engine/check.js';
import { checked, converted, put, reportOf, rulesOf, TODAY } from '../../support/check.js';
import { ach, achHeader, addendum, schedule, sprRecords, tas } from '../../support/spr.js';
import { chunkedSource, ebcdic, ended, trimmed, utf16, WRAPPINGS } from './wrap.js';

const payment = (index, overrides = {}) => ach({ 259: `PAY${index}`, ...overrides });
const good = sprRecords(
  schedule(achHeader(), payment(1, { 66: '[1] ^ ST' }), addendum(), tas(), payment(2), payment(3)),
);
const faulty = sprRecords(
  schedule(
    achHeader(),
    payment(1, { 187: '021000022' }),
    payment(2, { 388: '9' }),
    payment(3, { 31: ' '.repeat(35) }),
    payment(4, { 379: '12345ABCD' }),
  ),
);
const long = sprRecords(schedule(achHeader(), ...Array.from({ length: 200 }, (_, index) => payment(index))));

const EXPECTED = {
  lf: ['ascii lf'],
  crlf: ['ascii crlf', 'note line-ends'],
  cr: ['ascii cr', 'note line-ends'],
  mixed: ['ascii mixed', 'note line-ends'],
  unbroken: ['ascii none', 'note line-ends'],
  'unbroken, with a last line end': ['ascii none', 'note line-ends', 'warning blank-lines'],
  'no final line end': ['ascii lf', 'note final-line-end'],
  'blank lines': ['ascii lf', 'warning blank-lines'],
  'Ctrl-Z': ['ascii lf', 'warning end-of-file-mark'],
  'unbroken, Ctrl-Z': ['ascii none', 'note line-ends', 'warning end-of-file-mark'],
  'byte-order mark': ['utf-8 lf', 'warning byte-order-mark'],
  'UTF-16LE': ['utf-16le lf', 'warning utf-16'],
  'UTF-16BE': ['utf-16be lf', 'warning utf-16'],
  'UTF-16LE, marked': ['utf-16le lf', 'warning utf-16'],
  'UTF-16BE, marked': ['utf-16be lf', 'warning utf-16'],
  EBCDIC: ['ebcdic-037 none', 'warning ebcdic', 'note line-ends'],
  'EBCDIC 1047, NEL': ['ebcdic-1047 nel', 'warning ebcdic', 'note line-ends'],
  'EBCDIC, prefixes': ['ebcdic-037 prefix', 'warning ebcdic', 'warning length-prefixes'],
  'EBCDIC, prefixes, in blocks': ['ebcdic-037 prefix', 'warning ebcdic', 'warning length-prefixes'],
  'EBCDIC, prefixes, trimmed': [
    'ebcdic-037 prefix',
    'warning ebcdic',
    'warning length-prefixes',
    'warning trimmed-blanks',
  ],
  trimmed: ['ascii lf', 'warning trimmed-blanks'],
  'trimmed, no final line end': ['ascii crlf', 'note line-ends', 'note final-line-end', 'warning trimmed-blanks'],
  'extra blanks': ['ascii lf', 'warning extra-blanks'],
  'one extra blank': ['ascii lf', 'warning extra-blanks'],
  gzip: ['ascii lf', 'warning compressed'],
  zip: ['ascii lf', 'warning compressed'],
  'gzip of trimmed UTF-16': [
    'utf-16le crlf',
    'warning compressed',
    'warning utf-16',
    'note line-ends',
    'warning trimmed-blanks',
  ],
};

const ownFindings = (report) => report.findings.filter(({ rule }) => !rule.startsWith('read/'));

describe.each(Object.entries(WRAPPINGS))('%s', (name, wrap) => {
  const [form, ...causes] = EXPECTED[name];

  test('gives one finding for each cause, and rejects in strict mode if any is a warning', async () => {
    const { report, tally } = await checked(wrap(good));
    expect(`${report.file.encoding} ${report.file.framing}`).toBe(form);
    expect(report.findings.map(({ effect, rule }) => `${effect} ${rule.replace('read/', '')}`)).toEqual(causes);
    expect([report.status, tally.repairable]).toEqual(['accepted', name !== 'lf']);
    const warns = causes.some((cause) => cause.startsWith('warning'));
    expect((await reportOf(wrap(good), { strict: true })).status).toBe(warns ? 'rejected' : 'accepted');
  });

  test('has the verdict, totals, findings and records of the clean file', async () => {
    for (const records of [good, faulty, long]) {
      const [clean, report] = [await reportOf(ended(records)), await reportOf(wrap(records))];
      expect([report.status, report.totals, ownFindings(report)]).toEqual([clean.status, clean.totals, clean.findings]);
      expect((await converted(wrap(records), 'repaired')).toString()).toBe(ended(records));
    }
  });
});

test('any wrapping of any text gives the same records', async () => {
  const text = fc.stringMatching(/^[A-Z][ -~]{0,34}$/);
  const people = fc.array(fc.record({ 31: text, 66: text, 279: text, 400: fc.option(text, { nil: '' }) }), {
    minLength: 1,
    maxLength: 6,
  });
  await fc.assert(
    fc.asyncProperty(people, fc.constantFrom(...Object.keys(WRAPPINGS)), async (fields, name) => {
      const records = sprRecords(schedule(achHeader(), ...fields.map((values, index) => payment(index, values))));
      expect((await converted(WRAPPINGS[name](records), 'repaired')).toString()).toBe(ended(records));
    }),
    { numRuns: 150 },
  );
});

test('any split into chunks gives the same report', async () => {
  const sizes = fc.array(fc.oneof(fc.integer({ min: 1, max: 900 }), fc.integer({ min: 1, max: 40_000 })), {
    minLength: 2,
    maxLength: 6,
  });
  const damage = fc.record({ at: fc.nat(201), cut: fc.nat(2), text: fc.constantFrom('', 'X', 'É', '\n') });
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...Object.keys(WRAPPINGS)),
      damage,
      sizes,
      async (name, { at, cut, text }, split) => {
        const bytes = WRAPPINGS[name](long.with(at, long[at].slice(0, 35) + text + long[at].slice(35 + cut)));
        expect((await check(chunkedSource(bytes, split), { today: TODAY })).report).toEqual(await reportOf(bytes));
      },
    ),
    { numRuns: 100 },
  );
});

describe('single lines', () => {
  test.each([
    ['a trimmed header', good.with(0, good[0].trimEnd()), 'read/trimmed-blanks'],
    ['a trimmed payment', good.with(5, good[5].trimEnd()), 'read/trimmed-blanks'],
    ['blanks after a payment', good.with(5, `${good[5]}    `), 'read/extra-blanks'],
    ['blanks of differing lengths', good.map((record, index) => record + ' '.repeat(index + 1)), 'read/extra-blanks'],
    ['an empty line between records', good.toSpliced(3, 0, ''), 'read/blank-lines'],
    ['a blank record at the end', [...good, ' '.repeat(850)], 'read/blank-lines'],
  ])('%s is a wrapping', async (_name, records, rule) => {
    expect(rulesOf(await reportOf(ended(records)))).toEqual([rule]);
    expect((await converted(ended(records), 'repaired')).toString()).toBe(ended(good));
  });

  test('a blank record between others is a record', async () => {
    expect(rulesOf(await reportOf(ended(good.toSpliced(5, 0, ' '.repeat(850)))))).toEqual(['spr/record-code']);
  });

  test('two records on one line are read', async () => {
    const report = await reportOf(ended(good.toSpliced(2, 2, good[2] + good[3])));
    expect([report.status, report.file.framing, report.totals.records]).toEqual(['accepted', 'mixed', good.length]);
  });

  test('an unknown record in a trimmed file keeps its own finding', async () => {
    const report = await reportOf(ended(trimmed(good.with(3, put(good[3], 1, '99')))));
    expect(rulesOf(report)).toEqual(['read/trimmed-blanks', 'spr/record-code']);
  });
});

describe.each(['\n', '\r\n', ''])('a filler, with line ends %j', (end) => {
  const withFiller = (text) =>
    ended(
      good.map((record, index) => (index % 3 === 2 ? put(record, 840, text) : record)),
      end,
    );
  test.each([
    ['Windows-1252', Buffer.from(withFiller('É'), 'latin1')],
    ['UTF-8', Buffer.from(withFiller('É'))],
    ['UTF-16', utf16(withFiller('É’'))],
    ['EBCDIC', ebcdic(withFiller('ÉÉÉÉÉÉÉÉÉÉÉ'))],
    ['nulls, tabs and a carriage return', Buffer.from(withFiller('\0\t\r\x1a\0'))],
  ])('may hold %s', async (_name, bytes) => {
    const report = await reportOf(bytes);
    expect([report.status, report.totals.records]).toEqual(['accepted', good.length]);
  });
});
