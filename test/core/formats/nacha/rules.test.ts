import { describe, expect, it } from 'vitest';
import { nacha } from '../../../../core/formats/nacha/index.js';
import { literal, put, reportOf, rulesOf, zeros } from '../../../support/check.js';
import {
  achFile,
  addenda,
  answer,
  batch,
  entry,
  IAT_ADDENDA,
  IAT_HEADER,
  iatEntry,
  oneBatch,
  WITH_DIRECTORY,
} from '../../../support/nacha.js';
import { itHoldsEveryRule } from '../../../support/rule-cases.js';

const good = achFile();
const header = (changes) => achFile(undefined, changes);
const fileControl = (changes) => achFile(undefined, {}, changes);
const control = (changes) => achFile([batch({}, undefined, changes)]);
const one = (changes, batchChanges = {}) => oneBatch(batchChanges, entry(changes));
const withAddenda = (id, changes, ...records) => oneBatch({ 51: id }, entry({ 79: '1', ...changes }), ...records);
const second = (changes = {}) => entry({ 88: '0000002', ...changes });
const lines = (edit) => edit(good.split('\n')).join('\n');
const cents = (amount) => ({ 30: zeros(amount, 10) });
const debit = (id, changes = {}, description = 'FEES      ') => one({ 2: '27', ...changes }, { 51: id + description });
const ctx = (count, ...records) => withAddenda('CTX', { 55: `${count}EXAMPLE CO      ` }, ...records);
const isa = addenda({ 4: 'ISA*00*    ' });
const iat = (records = IAT_ADDENDA, changes = {}) =>
  oneBatch({ ...IAT_HEADER, ...changes }, iatEntry({ 13: zeros(records.length, 4) }), ...records);
const returned = (changes) => withAddenda('PPD', { 2: '21' }, answer(changes));
const change = (code, data) => withAddenda('COR', { 2: '21', ...cents(0) }, answer({ 2: `98${code}`, 36: data }));
const death = (status) =>
  oneBatch(
    { 51: 'DNE', 79: status },
    entry({ 2: '23', ...cents(0), 79: '1' }),
    addenda({ 4: 'DATE OF DEATH*120126*CUSTOMERSSN*900000101*AMOUNT*10.00\\' }),
  );
const dishonor = (changes = {}) => returned({ 4: 'R68', 39: '02100002000000135503', ...changes });
const contest = (changes = {}) =>
  returned({ 4: 'R73', 22: '261218', 36: '35002100002000000135503', 59: '01100001000000935668', ...changes });
const terminal = literal(94, { 1: '702', 14: 'TERM01SERIAL1221', 36: 'SHOP', 63: 'RICHMOND', 78: 'VA011000010000001' });
const pos = (changes = {}, record = terminal) => withAddenda('POS', { 2: '27', 77: '01', ...changes }, record);

// biome-ignore format: one case to a line
itHoldsEveryRule(nacha, 'nacha', [
  ['character', one({ 55: 'alex example~' }), one({ 55: 'ALEX\x1f' })],
  ['record-type', good, lines((all) => all.toSpliced(3, 0, put(entry(), 1, '4')))],
  ['record-order', good, lines((all) => all.toSpliced(3, 2, all[4], all[5]))],
  ['record-order', good, lines((all) => all.slice(0, 4))],
  ['no-batches warning', good, achFile([])],
  ['block-filler warning', good, lines((all) => all.slice(0, 5))],
  ['reserved warning', good, control({ 74: 'X' })],
  ['required-field warning', debit('ARC', { 55: '            ' }), one({ 55: '            ' })],
  ['priority warning', good, header({ 2: '02' })],
  ['destination', good, header({ 13: '9' })],
  ['origin', good, header({ 14: '0000000000' })],
  ['sending-point warning', good, header({ 14: '1900000001' })],
  ['creation-date warning', header({ 30: '    ' }), header({ 24: '261321' })],
  ['file-id-modifier', header({ 34: '9' }), header({ 34: 'a' })],
  ['file-constant', good, header({ 38: '01' })],
  ['batch-count', good, fileControl({ 7: '2' })],
  ['block-count', good, fileControl({ 13: '2' })],
  ['file-entry-count', good, fileControl({ 21: '2' })],
  ['file-hash', good, fileControl({ 31: '3' })],
  ['file-total', good, fileControl({ 55: '1' })],
  ['service-class', oneBatch({ 2: '220' }), oneBatch({ 2: '210' })],
  ['service-class', good, oneBatch({ 2: '280' })],
  ['entry-class', oneBatch({ 51: 'CCD' }), oneBatch({ 51: 'ppd' })],
  ['batch-field', oneBatch({ 5: '01    ' }), oneBatch({ 5: '000   ' })],
  ['batch-field', iat(), iat(undefined, { 64: '   USD' })],
  ['originating-bank', good, oneBatch({ 80: '09100001' }, entry({ 80: '09100001' })), WITH_DIRECTORY],
  ['originator-status warning', oneBatch({ 79: '2' }), oneBatch({ 79: '0' })],
  ['death-notice-status', death('2'), death('1')],
  ['batch-number', good, achFile([batch({ 94: 'A' }, undefined, { 94: '1' })])],
  ['batch-order warning', achFile([batch(), batch({ 94: '5' })]), achFile([batch(), batch()])],
  ['control-mismatch', good, control({ 2: '220' })],
  ['control-mismatch', good, control({ 94: '2' })],
  ['control-identity warning', good, control({ 54: '2' })],
  ['batch-entry-count', good, control({ 10: '2' })],
  ['batch-hash', good, control({ 20: '3' })],
  ['batch-total', good, control({ 32: '1' })],
  ['mixed-entries', returned(), oneBatch({}, entry(), second({ 2: '21', 79: '1' }), answer({ 88: '0000002' }))],
  ['mixed-entries', dishonor(), oneBatch({}, entry({ 2: '21', 79: '1' }), answer(), second({ 2: '21', 79: '1' }), answer({ 4: 'R68', 39: '02100002000000135503', 88: '0000002' }))],
  ['payroll-description warning', oneBatch({ 54: 'SALARY ' }, entry({ 2: '21', 79: '1' }), answer()), oneBatch({ 54: 'SALARY ' })],
  ['payroll-description warning', debit('PPD', {}, 'SALARY    '), oneBatch({ 54: 'WAGES  ' })],
  ['code-for-class', withAddenda('ACK', { 2: '21', ...cents(0), 40: zeros(1, 15) }, answer()), one({ ...cents(0), 40: zeros(1, 15) }, { 51: 'ACK' })],
  ['entry-description warning', debit('RCK', {}, 'REDEPCHECK'), debit('RCK')],
  ['entry-description warning', one(cents(99), { 54: 'ACCTVERIFY' }), one(cents(100), { 54: 'ACCTVERIFY' })],
  ['payroll-description warning', oneBatch({ 54: 'PAYROLL 12' }), oneBatch({ 54: 'SALARY ' })],
  ['effective-date warning', good, oneBatch({ 70: '261232' })],
  ['banking-day warning', oneBatch({ 70: '270702' }), oneBatch({ 70: '270705' }), { today: '2027-07-01' }],
  ['banking-day warning', oneBatch({ 70: '260703' }), oneBatch({ 70: '260704' }), { today: '2026-07-02' }],
  ['too-far-ahead warning', oneBatch({ 70: '261223' }), oneBatch({ 70: '261224' })],
  ['too-far-ahead warning', one({ 2: '27' }), one({ 2: '27' }, { 70: '261223' })],
  ['same-day-limit warning', one(cents(100_000_000), { 70: '261221' }), one(cents(100_000_001), { 70: '261221' })],
  ['same-day-limit warning', one(cents(1e9), { 70: '270917' }), one(cents(1e9 + 1), { 70: '270917' }), { today: '2027-09-17' }],
  ['transaction-code', one({ 2: '52' }), one({ 2: '20' })],
  ['service-class-direction', one({ 2: '27' }, { 2: '225' }), one({ 2: '27' }, { 2: '220' })],
  ['code-for-class', withAddenda('CCD', { 2: '24', ...cents(0) }, addenda()), withAddenda('PPD', { 2: '24', ...cents(0) }, addenda())],
  ['routing-number', good, one({ 4: 'X' })],
  ['amount', good, one({ 30: '00000100.0' })],
  ['trace-number', good, one({ 80: '02100002' })],
  ['trace-order', oneBatch({}, entry(), second({ 88: '0000009' })), oneBatch({}, entry(), entry())],
  ['check-digit invalid', good, one({ 12: '2' })],
  ['routing-directory invalid', good, one({ 4: '322271627' }), WITH_DIRECTORY],
  ['routing-prefix warning', one({ 4: '322271627' }), one({ 4: '990000000' })],
  ['account-number warning', one({ 13: 'AB-12     ' }), one({ 13: '555 0001' })],
  ['amount-not-zero invalid', one({ 2: '23', ...cents(0) }), one({ 2: '23' })],
  ['zero-amount invalid', one(cents(1)), one(cents(0))],
  ['check-limit invalid', debit('BOC', cents(2_500_000)), debit('BOC', cents(2_500_001))],
  ['small-check-limit warning', debit('RCK', cents(249_999), 'REDEPCHECK'), debit('RCK', cents(250_000), 'REDEPCHECK')],
  ['improper-debit invalid', debit('PPD', { 2: '55' }, 'REVERSAL'), debit('PPD', { 2: '55' })],
  ['improper-debit invalid', oneBatch({ 51: 'CIE' }), debit('CIE')],
  ['improper-credit invalid', oneBatch({ 51: 'WEB' }), oneBatch({ 51: 'TEL' })],
  ['mandatory-field invalid', debit('WEB'), debit('WEB', { 55: '000000000000' })],
  ['mandatory-field invalid', debit('POP', { 49: 'RICHVA' }), debit('POP', { 49: 'RICH' })],
  ['mandatory-field invalid', pos(), pos({ 77: '04' })],
  ['mandatory-field invalid', dishonor(), dishonor({ 54: '367' })],
  ['mandatory-field invalid', contest(), contest({ 22: '      ' })],
  ['mandatory-field invalid', iat(), iat(IAT_ADDENDA.with(1, put(IAT_ADDENDA[1], 4, '      ')))],
  ['iat-code warning', iat(undefined, { 39: 'GB' }), iat(undefined, { 39: 'UK' })],
  ['addenda-indicator invalid', withAddenda('PPD', {}, addenda()), withAddenda('PPD', {})],
  ['addenda-indicator invalid', good, withAddenda('PPD', { 79: '0' }, addenda())],
  ['addenda-count invalid', ctx('0001', isa), ctx('0002', isa)],
  ['addenda-missing invalid', one({ 2: '28', ...cents(0), 77: '01' }, { 51: 'POS' }), debit('POS', { 77: '01' })],
  ['addenda-type invalid', withAddenda('WEB', { 2: '27' }, addenda()), withAddenda('TEL', { 2: '27' }, addenda())],
  ['addenda-limit invalid', ctx('0002', isa, addenda({ 87: '2' })), withAddenda('CCD', {}, isa, addenda({ 87: '2' }))],
  ['addenda-sequence invalid', withAddenda('PPD', {}, addenda()), withAddenda('PPD', {}, addenda({ 87: '2' }))],
  ['iat-addenda invalid', iat([...IAT_ADDENDA, addenda({ 2: '17' })]), iat(IAT_ADDENDA.slice(0, 6))],
  ['addenda-trace invalid', pos(), pos({}, put(terminal, 94, '2'))],
  ['addenda-entry-number warning', withAddenda('PPD', {}, addenda()), withAddenda('PPD', {}, addenda({ 94: '2' }))],
  ['addenda-text warning', ctx('0001', isa), ctx('0001', addenda())],
  ['reason-code invalid', returned({ 4: 'R85' }), returned({ 4: 'R99' })],
  ['original-trace invalid', returned(), returned({ 7: zeros(0, 15) })],
  ['return-detail warning', returned({ 4: 'R15', 22: '261201' }), returned({ 22: '261201' })],
  ['corrected-data warning', change('C02', '021000021'), change('C02', '021000022')],
], ['duplicate-file', 'past-date', 'account-closed-up', 'return-unmatched', 'return-amount', 'return-differs', 'return-repeated']);

it('notes a date that has passed, and no other', async () => {
  const notes = async (date) => (await reportOf(oneBatch({ 70: date }))).findings.map(({ rule }) => rule);
  expect([await notes('261218'), await notes('261221')]).toEqual([['nacha/past-date'], []]);
});

it('reports every fault in one run, with its place, code and fix', async () => {
  const report = await reportOf(oneBatch({ 5: '      ' }, entry({ 12: '2' }), second(cents(0))));
  expect(report.findings).toMatchObject([
    { rule: 'nacha/batch-field', record: 2, start: 5, end: 20 },
    { code: 'R28', record: 3, start: 4, end: 12, fix: expect.stringContaining('Confirm') },
    { code: 'R19', record: 4, start: 30, end: 39 },
  ]);
});

it.each([
  ['has no addenda, and comes last', [entry(), second({ 2: '21' })]],
  ['has no addenda, and comes first', [entry({ 2: '21' }), second()]],
  ['has an unknown code', [entry({ 2: '21', 79: '1' }), answer({ 4: 'R99' }), second()]],
])('rejects a batch of payments with a return that %s', async (_, records) => {
  const report = await reportOf(oneBatch({}, ...records));
  expect([report.status, rulesOf(report)]).toEqual(['rejected', expect.arrayContaining(['nacha/mixed-entries'])]);
});

it('says what a partial file would pay, where the fault is in the addenda', async () => {
  const report = await reportOf(oneBatch({}, entry({ 79: '1' }), addenda({ 87: '2' }), second(cents(5))));
  expect([report.status, report.payable]).toEqual(['partial', { items: 1, amount: '0.05' }]);
});

describe('an ADV file', () => {
  const advice = (credits) =>
    [
      literal(94, { 1: '101 021001208 0110000152612210900A094101FEDERAL RESERVE', 64: 'SAMPLE BANK', 87: 'ADV FILE' }),
      literal(94, { 1: '5280OPERATOR', 41: '1900000001ADVADVICE', 70: '261221', 79: '0011000010000001' }),
      literal(94, { 1: '681021000021555000', 28: '000000010000011000015', 55: 'EXAMPLE BANK', 79: '0011000013550001' }),
      literal(94, { 1: `82800000010002100002${zeros(0, 20)}${zeros(10000, 20)}`, 80: '011000010000001' }),
      literal(94, { 1: `9000001000001000000010002100002${zeros(0, 20)}${zeros(credits, 20)}` }),
      ...Array(5).fill('9'.repeat(94)),
    ].join('\n');

  it('names its origin and destination', async () => {
    const { findings } = await reportOf(advice(10000).replace('SAMPLE BANK', ' '.repeat(11)));
    expect(findings).toContainEqual(expect.objectContaining({ rule: 'nacha/required-field', record: 1, start: 64 }));
  });

  it('has amounts and totals of its own width', async () => {
    expect([rulesOf(await reportOf(advice(10000))), rulesOf(await reportOf(advice(1)))]).toEqual([
      [],
      ['nacha/file-total'],
    ]);
  });
});
