import { readFileSync } from 'node:fs';
import parser from '@midlandsbank/node-nacha';
import { describe, expect, it } from 'vitest';
import { paymentIndexOf } from '../../../../core/engine/index.js';
import { nacha } from '../../../../core/formats/nacha/index.js';
import { whyClosed } from '../../../../core/values/banking-days.js';
import { addDays } from '../../../../core/values/dates.js';
import {
  checked,
  converted,
  hasSharedSamples,
  reportOf,
  rulesOf,
  SHARED_SAMPLES,
  sampleOf,
  zeros,
} from '../../../support/check.js';
import { achRow, at, conversion, ofCode, sheet, TO_NACHA, TO_SPR } from '../../../support/convert.js';
import {
  achFile,
  answer,
  entry,
  IAT_ADDENDA,
  IAT_HEADER,
  iatEntry,
  oneBatch,
  WITH_DIRECTORY,
} from '../../../support/nacha.js';
import * as spr from '../../../support/spr.js';
import { achTape } from '../../../support/tapes.js';

describe.skipIf(!hasSharedSamples)("other people's files", () => {
  const valid = 'arc ccd contested-return ctx iat-mended noc-mended ppd return-mended tel web'.split(' ');
  const read = (name) => readFileSync(`${SHARED_SAMPLES}nacha/${name}.ach`);

  it.each(valid)('%s is accepted', async (name) => {
    expect(await reportOf(read(name))).toMatchObject({ format: 'nacha', status: 'accepted' });
  });

  it.each([
    ['invalid-file-total', 'file-total'],
    ['invalid-record-order', 'record-order'],
  ])('%s is rejected', async (name, rule) => {
    const report = await reportOf(read(name));
    expect([report.status, rulesOf(report)]).toEqual(['rejected', expect.arrayContaining([`nacha/${rule}`])]);
  });
});

it.each(nacha.sampleKinds)('a sample of %s is clean, and comes back from JSON Lines byte for byte', async (kind) => {
  const file = await sampleOf('nacha', { kind, items: 25 });
  expect((await reportOf(file)).findings).toEqual([]);
  expect(await converted(await converted(file, 'jsonl'), 'nacha')).toEqual(file);
  const quick = await paymentIndexOf(await checked(file, { wantsPrints: true }));
  expect(quick.digests).toEqual((await paymentIndexOf(await checked(file))).digests);
});

describe('a file as banks take it', () => {
  const file = achFile();
  it.each([
    ['trailing blanks cut', file.replace(/ +$/gm, '')],
    ['no filler', file.replace(/^9{94}\n/gm, '')],
    ['a byte-order mark and no filler', `\xef\xbb\xbf${file.replace(/^9{94}\n/gm, '')}`],
  ])('with %s is accepted and repaired', async (_, text) => {
    expect((await reportOf(text)).status).toBe('accepted');
    expect(String(await converted(text, 'repaired'))).toBe(file);
  });

  it.each([file.replaceAll('\n', '\r\n'), file.replaceAll('\n', ''), file.trimEnd()])(
    'has any line ends (%#)',
    async (text) => {
      expect(await reportOf(text)).toMatchObject({ status: 'accepted', totals: { items: 1, amount: '100.00' } });
    },
  );

  it('is recognised when it is damaged, and its accounts are masked', async () => {
    for (const text of [file.slice(95), file.replace('094101', '94101'), oneBatch({}, entry({ 13: '555 000123' }))]) {
      const report = await reportOf(text);
      expect([report.format, /5550001234|555 000123/.test(JSON.stringify(report))]).toEqual(['nacha', false]);
    }
  });
});

it('--recount mends counts, hashes and totals', async () => {
  const lines = String(await converted(oneBatch({}, entry(), entry({ 94: '2' })), 'jsonl')).split('\n');
  const edited = lines.toSpliced(3, 1).join('\n').replace('"100.00"', '"12.50"');
  await expect(converted(edited, 'nacha')).rejects.toThrow('--recount');
  expect(String(await converted(edited, 'nacha', {}, { recount: true }))).toBe(
    oneBatch({}, entry({ 30: '0000001250' })),
  );
});

it('keeps the effective date in a CSV', async () => {
  expect(String(await converted(achFile(), 'csv'))).toContain('effectiveDate: 261222');
});

describe('to SPR', () => {
  const mixed = oneBatch({}, entry(), entry({ 2: '27', 94: '2' }));

  it('takes the credits, and leaves debits out only when asked', async () => {
    await expect(conversion(mixed, 'pam-spr', TO_SPR)).rejects.toThrow(/record 4 .*debit.*--skip-unsupported/);
    const { records, warnings, reconciliation } = await conversion(mixed, 'pam-spr', {
      ...TO_SPR,
      skipUnsupported: true,
    });
    expect(ofCode(records, '02').map((record) => at(record, 187, 214))).toEqual(['0210000215550001234       22']);
    expect(warnings).toContainEqual(expect.objectContaining({ rule: 'convert/payment-left-out', record: 4 }));
    expect(reconciliation.leftOut).toEqual({ items: 1, amount: '100.00' });
  });

  it.each([
    ['return', oneBatch({}, entry({ 2: '21', 79: '1' }), answer())],
    ['reversal', oneBatch({ 54: 'REVERSAL' })],
    ['reversal', oneBatch({ 54: 'Reversal 2' })],
  ])('never pays a %s, even by way of CSV', async (kind, file) => {
    await expect(conversion(file, 'pam-spr', TO_SPR)).rejects.toThrow(`it is a ${kind}`);
    expect((await reportOf(await converted(file, 'csv'))).payable.items).toBe(0);
  });

  it("never pays a foreign account at the gateway's bank, even by way of CSV", async () => {
    const iat = (currency) => oneBatch({ ...IAT_HEADER, 67: currency }, iatEntry(), ...IAT_ADDENDA);
    await expect(conversion(iat('CAD'), 'pam-spr', TO_SPR)).rejects.toThrow('foreign currency');
    const verdict = async (currency) => (await reportOf(await converted(iat(currency), 'csv'))).status;
    expect([await verdict('USD'), await verdict('CAD')]).toEqual(['accepted', 'partial']);
  });
});

describe('a file that we write', () => {
  const write = (row, settings = {}, options = {}) =>
    conversion(sheet(achRow(row)), 'nacha', { ...TO_NACHA, companyName: 'AGENCY', ...settings }, options);
  const said = ({ warnings }) => warnings.map(({ rule, message }) => `${rule} ${message}`).join('\n');

  it.each([
    ['PPD', ''],
    ['CCD', 'RMR*IV*1'],
    ['CTX', spr.remittance()],
  ])('of %s is read by an independent parser', async (entry_class, addenda) => {
    const { text, reconciliation } = await write({ entry_class, addenda });
    const { file, batches } = parser.from({ format: 'ach', source: text }).data;
    expect([file.footer.totalCredit, batches[0].entryClassCode, reconciliation.written.amount]).toEqual([
      10000,
      entry_class,
      '100.00',
    ]);
    expect(batches[0].entries).toMatchObject([{ dfiAccount: '5550001234', amount: 10000 }]);
    expect(batches[0].footer.entryAndAddendaCount).toBe(1 + Math.ceil(addenda.length / 80));
  });

  it.each([{ companyName: ' ' }, { companyId: '0000000000' }, { entryDescription: '000' }, { origin: '0000000000' }])(
    'refuses the setting %j',
    (settings) => expect(write({}, settings)).rejects.toThrow('must be'),
  );

  it.each([
    [{ account_number: 'BONDS' }, 'savings bonds'],
    [{ amount: '0', transaction_code: '24', account_type: '' }, /zero/],
    [{ entry_class: 'CTX', addenda: 'INVOICE 12' }, 'X12'],
  ])('refuses the payment %j', (row, message) => expect(write(row)).rejects.toThrow(message));

  it('closes up an account number, and says so', async () => {
    const result = await write({ account_number: '1234 5678' });
    expect([at(result.records[2], 13, 29), result.rules]).toEqual(['12345678', ['nacha/account-closed-up']]);
    expect((await write({})).rules).toEqual([]);
  });

  it("takes an origin of ten characters, whose bank is the file's destination", async () => {
    const { records } = await write({}, { origin: '1900000001' });
    expect([at(records[0], 14, 23), at(records[1], 80, 87)]).toEqual(['1900000001', '01100001']);
  });

  it.each([
    [' 021000021', ' 021000021', '02100002'],
    ['021000021 ', ' 021000021', '02100002'],
    [' 900000001', ' 900000001', '01100001'],
  ])('takes the origin "%s" with its blank', async (origin, written, bank) => {
    const { records } = await write({}, { origin });
    expect([at(records[0], 14, 23), at(records[1], 80, 87)]).toEqual([written, bank]);
  });

  it('is dated the next banking day, and warns of what will not settle as asked', async () => {
    expect(at((await write({}, {}, { today: '2026-12-24' })).records[1], 70, 75)).toBe('261228');
    expect(said(await write({}, { paymentDate: '2026-12-25' }))).toMatch(/Christmas Day.*too far ahead/s);
    expect(said(await write({ amount: '1000000.01', same_day: 'Y' }))).toContain('same-day limit');
    for (const entryDescription of ['BONUS', 'SALARY']) {
      expect(said(await write({ payment_type: 'Salary' }, { entryDescription }))).toContain('payroll-description');
    }
  });

  it('is IAT where all that IAT needs is known, and names what is not', async () => {
    const file = spr.sprFile(
      spr.schedule(spr.achHeader({ 46: 'IAT' }), spr.ach({ 66: 'HAUPTSTR 1', 136: 'BONN', 185: 'DE' })),
    );
    await expect(conversion(file, 'nacha', TO_NACHA)).rejects.toThrow(/--company-address.*table named routing/);
    const settings = { ...TO_NACHA, companyAddress: '1 MAIN ST, RICHMOND, VA 23219' };
    const { records } = await conversion(file, 'nacha', settings, WITH_DIRECTORY);
    expect(ofCode(records, '7').map((record) => record.slice(1, 87).replace(/ +/g, ' ').trim())).toEqual([
      `10SAL${zeros(10000, 18)} ALEX EXAMPLE`,
      '11AGCY 1 MAIN ST',
      '12RICHMOND*VA\\ US*23219\\',
      '13EXAMPLE BANK 01021000021 US',
      '14EXAMPLE BANK 01021000021 US',
      '15PAY1 HAUPTSTR 1',
      '16BONN*\\ DE*\\',
    ]);
  });
});

it("keeps the Federal Reserve's holidays", () => {
  const days = (year) => Array.from({ length: 365 }, (_, day) => addDays(`${year}-01-01`, day));
  const closed = (year) =>
    days(year)
      .filter((day) => !/^(a S|$)/.test(whyClosed(day) ?? ''))
      .map((day) => day.slice(5))
      .join(' ');
  expect(closed(2026)).toBe('01-01 01-19 02-16 05-25 06-19 09-07 10-12 11-11 11-26 12-25');
  expect(closed(2027)).toBe('01-01 01-18 02-15 05-31 07-05 09-06 10-11 11-11 11-25');
});

describe.each([
  ['NACHA', (number) => oneBatch({}, entry({ 4: number })), 'nacha/routing-directory', 'partial'],
  [
    'SPR',
    (number) => spr.sprFile(spr.schedule(spr.achHeader(), spr.ach({ 187: number }))),
    'spr/routing-directory',
    'partial',
  ],
  ['a tape', (number) => achTape({}, { 54: number }), 'routing/unlisted', 'accepted'],
  ['a sheet', (number) => sheet(achRow({ routing_number: number })), 'routing/unlisted', 'partial'],
])('the routing table, for %s', (_, fileWith, rule, status) => {
  const check = (number) => reportOf(fileWith(number), WITH_DIRECTORY);

  it('passes a listed bank, and stops another', async () => {
    const [listed, unlisted] = [await check('021000021'), await check('322271627')];
    expect([rulesOf(listed), listed.notChecked.filter((entry) => entry.rule === rule)]).toEqual([[], []]);
    expect([rulesOf(unlisted), unlisted.status]).toEqual([[rule], status]);
  });

  it('names the new number of a bank that has merged', async () => {
    expect((await check('061000146')).findings).toContainEqual(
      expect.objectContaining({
        rule: 'routing/new-number',
        message: expect.stringContaining('replaced by 021000021'),
      }),
    );
  });
});

it('the routing table serves a 440 schedule and a farm worksheet', async () => {
  const schedule = await reportOf(await sampleOf('sps-440', { kind: 'ach' }), WITH_DIRECTORY);
  expect(rulesOf(schedule)).toContain('sps/routing-directory');
  const worksheet = String(readFileSync('examples/fsa-peanut-dcp/worksheet.csv')).replace('061000146', '322271627');
  expect(rulesOf(await reportOf(worksheet, WITH_DIRECTORY))).toContain('routing/unlisted');
});
