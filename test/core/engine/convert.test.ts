import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { convertChecked, standardTargets } from '../../../core/engine/convert/convert.js';
import { Warnings } from '../../../core/engine/convert/warnings.js';
import { formatById } from '../../../core/engine/known-formats.js';
import { parseProfile } from '../../../core/engine/profile/parse.js';
import { RequestError } from '../../../core/format/convert/errors.js';
import { convertRules } from '../../../core/format/convert/rules.js';
import { checked, reportOf, sampleOf } from '../../support/check.js';
import { achRow, at, conversion, sheet, TO_SPR } from '../../support/convert.js';
import * as spr from '../../support/spr.js';

const GOOD = spr.sprFile(spr.schedule(spr.achHeader(), spr.ach()));
const PARTIAL = spr.sprFile(spr.schedule(spr.achHeader(), spr.ach(), spr.ach({ 187: '021000022', 259: 'PAY2' })));
const REJECTED = GOOD.replace('PPD', 'XXX');

describe('a conversion', () => {
  test('is standard to JSON Lines and CSV, unless the file is rejected', async () => {
    const targets = await Promise.all(
      [GOOD, PARTIAL, REJECTED].map(async (file) => standardTargets(await checked(file))),
    );
    expect(targets).toEqual([['jsonl', 'csv'], ['jsonl', 'csv'], []]);
  });

  test.each(['jsonl', 'csv', 'pam-spr', 'nacha'])('of a rejected file to %s is refused', async (target) => {
    await expect(conversion(REJECTED, target, { skipInvalid: true })).rejects.toThrow(
      'A rejected file is not converted',
    );
  });

  test('of a partial file leaves out the invalid payments only when asked, and names them once', async () => {
    await expect(conversion(PARTIAL, 'pam-spr')).rejects.toThrow(/1 invalid payment\..*--skip-invalid/);
    const { bytes, warnings } = await conversion(PARTIAL, 'pam-spr', { skipInvalid: true });
    expect((await reportOf(bytes)).totals).toMatchObject({ items: 1, amount: '100.00' });
    expect(warnings).toMatchObject([{ rule: 'convert/invalid-left-out', record: 4 }]);
  });

  test.each(['xml', 'fms-ach-tape'])("to %s is the request's fault", async (target) => {
    await expect(conversion(GOOD, target)).rejects.toBeInstanceOf(RequestError);
  });

  test("takes flags over the sender's settings, and those over the site's", async () => {
    const profile = await parseProfile({
      convert: TO_SPR,
      senders: { hr: { convert: { alc: '22222222', paymentType: 'Travel' } } },
    });
    const { records } = await conversion(
      sheet(achRow()),
      'pam-spr',
      { paymentType: 'Salary', alc: undefined },
      { profile, sender: 'hr' },
    );
    expect([at(records[0], 3, 42), at(records[1], 21, 45), at(records[1], 49, 56)]).toEqual([
      'TEST SYSTEM',
      'Salary',
      '22222222',
    ]);
  });

  test("replaces a source's input system for a flag, but not for a default", async () => {
    const system = async (settings, options) =>
      at((await conversion(GOOD, 'pam-spr', settings, options)).records[0], 3, 42);
    expect(await system({ inputSystem: 'NEW' }, {})).toBe('NEW');
    expect(await system({}, { profile: { convert: { inputSystem: 'NEW' } } })).toBe('TEST SYSTEM');
  });

  test('never hands over the end of a file that our validator refuses', async () => {
    const rows = Array.from({ length: 700 }, (_, index) => achRow({ account_number: index + 1 }));
    const input = await checked(sheet(...rows), { forConversion: true, profile: { inputSystems: ['OTHER'] } });
    const [file] = (await convertChecked(input, 'pam-spr', TO_SPR)).files;
    let text = '';
    await expect(async () => {
      for await (const chunk of file.open()) text += chunk;
    }).rejects.toThrow('would not be accepted');
    expect(text).toMatch(/^H /);
    expect(text).not.toMatch(/^E /m);
  });
});

describe('an old format to SPR 5.0.2', () => {
  const REFUSED = /debit|cannot be converted/;
  const sources = ['fms-ach-tape', 'fms-check-tape', 'sps-440'].flatMap((id) =>
    formatById(id).sampleKinds.map((kind) => [id, kind]),
  );
  const isPayable = ([, kind]) => !/debit|ppd|same-day|summary|mixed/.test(kind);

  test.each(sources.filter(isPayable))('keeps the money and the count of %s %s', async (id, kind) => {
    const settings = { inputSystem: 'TEST SYSTEM', alc: id === 'fms-check-tape' ? '12345678' : undefined };
    const property = fc.asyncProperty(fc.nat(), fc.integer({ min: 1, max: 20 }), async (seed, items) => {
      const { bytes, report } = await conversion(await sampleOf(id, { kind, seed, items }), 'pam-spr', settings);
      expect(await reportOf(bytes)).toMatchObject({
        status: 'accepted',
        specVersion: '5.0.2',
        totals: { items, amount: report.totals.amount },
      });
    });
    await fc.assert(property, { seed: 8, numRuns: 5 });
  });

  test.each(sources.filter((source) => !isPayable(source)))('refuses %s %s', async (id, kind) => {
    await expect(conversion(await sampleOf(id, { kind, items: 2 }), 'pam-spr', TO_SPR)).rejects.toThrow(REFUSED);
  });

  test("asks for a check tape's ALC by name", async () => {
    await expect(conversion(await sampleOf('fms-check-tape'), 'pam-spr', { inputSystem: 'X' })).rejects.toThrow(
      'needs --alc',
    );
  });
});

describe.each(['fsa-milc', 'fsa-peanut-dcp'])('a worksheet of %s to SPR 5.0.2', (id) => {
  test('pays what the worksheet comes to', async () => {
    const { bytes, report } = await conversion(await sampleOf(id, { items: 8 }), 'pam-spr', TO_SPR);
    expect(await reportOf(bytes)).toMatchObject({ status: 'accepted', totals: { amount: report.totals.amount } });
  });

  test('names the invalid rows that it leaves out', async () => {
    const file = String(await sampleOf(id, { items: 8 })).replace(/,9\d{8},/, ',BAD,');
    const { warnings } = await conversion(file, 'pam-spr', { ...TO_SPR, skipInvalid: true });
    expect(warnings).toContainEqual(expect.objectContaining({ rule: 'convert/invalid-left-out', record: 2 }));
  });
});

test('warnings are given once, and beyond a thousand are counted', () => {
  const warnings = new Warnings();
  for (let pass = 0; pass < 2; pass++) {
    for (let record = 1; record <= 1200; record++) warnings.add(convertRules.shortened, { record, message: 'Cut.' });
  }
  expect([warnings.list.length, warnings.list.at(-1).message]).toEqual([1001, 'The same holds for 200 more records.']);
});
