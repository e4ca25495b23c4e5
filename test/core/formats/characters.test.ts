import { describe, expect, test } from 'vitest';
import { checked, converted, reportOf, rulesOf } from '../../support/check.js';
import { dmaFile, NAME } from '../../support/peanut-dma.js';
import { paymentsOf } from '../../support/rule-cases.js';
import { file440, summary } from '../../support/sps-440.js';
import { achTape } from '../../support/tapes.js';
import { ebcdic } from '../read/wrap.js';

const byByte = (text) => Buffer.from(text).toString('latin1');

describe('the ACH tape', () => {
  const name = 'CAFÉ 5¢ SUPPLY   ';
  test.each([
    ['EBCDIC', ebcdic(achTape({}, { 30: name }).replaceAll('\n', ''))],
    ['Windows-1252', achTape({}, { 30: name })],
    ['UTF-8, counted in bytes', achTape({}, { 30: byByte(name) })],
  ])("takes and keeps characters above X'40' in %s", async (_, file) => {
    expect(rulesOf(await reportOf(file))).toEqual([]);
    expect((await paymentsOf(file))[0].payee.name).toBe(name.trim());
  });

  test("takes X'FF', and so does its repaired copy", async () => {
    const file = ebcdic(achTape().replaceAll('\n', '')).fill(0xff, 45, 46);
    expect(rulesOf(await reportOf(file))).toEqual([]);
    expect(rulesOf(await reportOf(await converted(file, 'repaired')))).toEqual([]);
  });

  test('refuses a character whose bytes make the record too long', async () => {
    expect(rulesOf(await reportOf(Buffer.from(achTape({}, { 30: 'É' }))))).toEqual(['ach-tape/character']);
  });
});

test.each(['JOSÉ PEÑA ', byByte('JOSÉ PEÑA')])("a peanut producer's name is free text: %s", async (name) => {
  const file = dmaFile({ 47: name });
  expect(rulesOf((await checked(file, { name: NAME })).report)).toEqual([]);
  expect((await converted(file, 'csv', { name: NAME })).toString()).toContain(',JOSÉ PEÑA,');
});

test.each([
  ['read/byte-order-mark', '\xef\xbb\xbf', ''],
  ['read/end-of-file-mark', '', '\x1a'],
  ['read/blank-lines', '', ' '.repeat(440)],
])('a 440 file is rejected for %s, which its repaired copy mends', async (rule, before, after) => {
  const clean = file440(summary());
  const report = await reportOf(before + clean + after);
  expect([report.status, rulesOf(report)]).toEqual(['rejected', [rule]]);
  expect((await converted(before + clean + after, 'repaired')).toString()).toBe(clean);
});
