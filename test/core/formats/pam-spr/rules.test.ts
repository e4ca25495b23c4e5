import { describe, expect, it } from 'vitest';
import { pamSpr } from '../../../../core/formats/pam-spr/index.js';
import { put, reportOf, rulesOf, zeros } from '../../../support/check.js';
import {
  ach,
  achHeader,
  addendum,
  checkHeader,
  checkPayment,
  ctxAddendum,
  doNotPay,
  header,
  joined,
  procurement,
  remittance,
  schedule,
  sprFile,
  sprRecords,
  stub,
  tas,
} from '../../../support/spr.js';

const OLD = header({ 43: '421' });
const SAME_DAY = header({ 46: '1' });
const pad = (value, width) => value.padEnd(width);
const VENDOR = { 21: pad('Vendor', 25), 46: 'CCD' };
const IAT = { 46: 'IAT' };
const ABROAD = { 66: '1 RUE HAUTE', 136: 'PARIS', 185: 'FR' };
const STUBBED = { 59: 'stub' };
const ZERO = { 19: zeros(0, 10) };
const SECOND = { 259: 'PAY2' };

const achFile = (payment = {}, head = {}, ...children) => sprFile(schedule(achHeader(head), ach(payment), ...children));
const checkFile = (payment = {}, head = {}, ...children) =>
  sprFile(schedule(checkHeader(head), checkPayment(payment), ...children));
const ctxFile = (text, payment = {}) => achFile(payment, { 46: 'CTX' }, ctxAddendum({ 23: pad(text, 800) }));
/** The remittance in two records, of which the first has only `length` characters of it. */
function ctxIn(length) {
  const text = remittance(`ST*820*1~REF*${'A'.repeat(30)}~BPR*C*100.00*C*ACH*CTX~SE*3*1~`);
  const records = [text.slice(0, length), text.slice(length)].map((part) => ctxAddendum({ 23: pad(part, 800) }));
  return achFile({}, { 46: 'CTX' }, ...records);
}
const under = (first, file) => first + file.slice(850);
const old = (file) => under(OLD, file);
const edited = (file, record, start, value) => put(file, (record - 1) * 851 + start, value);
const without = (index) => joined(sprRecords(schedule(achHeader(), ach())).toSpliced(index, 1));
const manyTas = (count, from = 0, id = 'PAY1') =>
  Array.from({ length: count }, (_, n) => tas({ 3: id, 40: zeros(from + n, 4), 55: zeros(n === 0 ? 10000 : 0, 10) }));
const tasSchedule = (count) =>
  sprFile(
    schedule(
      achHeader(),
      ...Array.from({ length: count }, (_, n) => [
        ach({ 259: `ID${n}`.padEnd(6) }),
        ...manyTas(1, n, `ID${n}`.padEnd(6)),
      ]).flat(),
    ),
  );
const IRS = { profile: { spr: { agencyRules: { 'TEST SYSTEM': 'IRS' } } } };
const CCC = { profile: { spr: { agencyRules: { 'TEST SYSTEM': 'CCC' } } } };

/** Rule, effect and code; a file that passes; a file with that one fault; options. */
const CASES = [
  ['character reject G1M5', achFile({ 31: 'lower {case}~', 600: '\x01' }), achFile({ 35: '\x01' })],
  ['character reject G1M5', achFile(), achFile({ 279: '\x7f' })],
  ['record-code reject G1M6', achFile(), edited(achFile(), 3, 1, 'XX')],
  ['record-code reject G1M6', achFile({}, {}, doNotPay()), old(achFile({}, {}, doNotPay()))],
  ['record-code reject G1M6', old(achFile({}, VENDOR, procurement())), achFile({}, VENDOR, procurement())],
  ...[1, 2, 4, 5].map((record) => ['record-code reject G1M6', achFile(), edited(achFile(), record, 1, 'ZZ')]),
  ...[0, 1, 2, 3, 4].map((index) => ['record-order reject G1M4', achFile(), without(index)]),
  ['record-order reject G1M4', achFile(), sprFile()],
  ['record-order reject G1M4', achFile(), achFile() + joined([ach(), ach()])],
  ['record-order reject G1M4', achFile(), sprFile(schedule(achHeader(), ach(), header()))],
  ['record-order reject G1M4', achFile(), sprFile(schedule(achHeader(), tas(), addendum(), ach()))],
  ['record-order reject G1M4', achFile(), sprFile(schedule(achHeader(), ach()), schedule())],
  ['mixed-schedule reject G1M6', achFile(), sprFile(schedule(achHeader(), ach(), checkPayment({ 469: 'PAY2' })))],
  ['record-order reject G1M4', achFile(), sprFile(schedule(achHeader()))],
  ['mixed-schedule reject G1M6', checkFile(), sprFile(schedule(checkHeader(), ach()))],
  [
    'sort-order reject G1M7',
    sprFile(schedule(achHeader(), ach(), ach(SECOND)), schedule(achHeader({ 20: '2' }), ach({ 187: '011000015' }))),
    sprFile(schedule(achHeader(), ach(), ach({ ...SECOND, 187: '011000015' }), ach({ 259: 'PAY3' }))),
  ],
  [
    'sort-order reject G1M7',
    sprFile(
      OLD,
      schedule(achHeader({ 46: 'IDD' }), ach({ 185: 'CA' }), ach({ ...SECOND, 185: 'FR', 187: '011000015' })),
    ),
    sprFile(OLD, schedule(achHeader({ 46: 'IDD' }), ach({ 185: 'FR' }), ach({ ...SECOND, 185: 'CA' }))),
  ],
  [
    'child-payment-id reject G1M6',
    achFile({}, {}, tas(), doNotPay(), addendum()),
    achFile({}, {}, addendum({ 3: 'PAY2' })),
  ],
  [
    'child-payment-id reject G1M6',
    checkFile({}, STUBBED, tas({ 55: zeros(20000, 10) }), stub()),
    checkFile({}, STUBBED, stub({ 22: 'X' })),
  ],
  ['child-payment-id reject G1M6', achFile(), achFile(SECOND, {}, addendum(), tas(), doNotPay())],
  ['child-not-allowed reject G1M4', achFile({}, {}, addendum()), achFile({}, {}, ctxAddendum())],
  ['child-not-allowed reject G1M4', ctxFile(remittance()), achFile({}, { 46: 'CTX' }, addendum())],
  ['child-not-allowed reject G1M4', checkFile(), checkFile({}, {}, addendum())],
  ['child-not-allowed reject G1M4', checkFile({}, STUBBED, stub()), checkFile({}, { 59: 'letter' }, stub())],
  ['child-not-allowed reject G1M4', achFile(), achFile({}, {}, stub())],
  ['child-limit reject G1M4', achFile({}, VENDOR, addendum()), achFile({}, VENDOR, addendum(), addendum(), addendum())],
  [
    'child-limit reject G1M4',
    achFile(ABROAD, IAT, addendum(), addendum()),
    achFile(ABROAD, IAT, addendum(), addendum(), addendum()),
  ],
  ['child-limit reject G1M4', achFile({}, {}, doNotPay()), achFile({}, {}, doNotPay(), doNotPay())],
  ['child-limit reject G1M4', checkFile({}, STUBBED, stub()), checkFile({}, STUBBED, stub(), stub())],
  [
    'child-limit reject G1M4',
    ...[998, 999].map((more) =>
      achFile({}, { 46: 'CTX' }, ctxAddendum(), ...Array(more).fill(ctxAddendum({ 23: pad('', 800) }))),
    ),
  ],
  ['stub-missing reject G1M4', checkFile({}, STUBBED, stub()), checkFile({}, STUBBED)],

  ['input-system reject G1M6', achFile(), under(header({ 3: pad('', 40) }), achFile())],
  [
    'known-input-system reject G1M6',
    achFile(),
    under(header({ 3: 'BEST' }), achFile()),
    { profile: { inputSystems: ['TEST SYSTEM'] } },
  ],
  ['version reject G1M6', old(achFile()), under(header({ 43: '500' }), achFile())],
  ['version reject G1M6', old(achFile()), achFile(), { specVersion: '4.2.1' }],
  ['same-day-flag warning', under(SAME_DAY, achFile()), under(header({ 46: 'Y' }), achFile())],

  ['schedule-number reject G1M6', achFile({}, { 7: pad('a-1 2', 14) }), achFile({}, { 7: pad('', 14) })],
  ['schedule-number reject G1M6', checkFile({}, { 3: pad('C1', 14) }), checkFile({}, { 16: '_' })],
  ['long-schedule-number warning', achFile({}, { 7: '0000ABCDE12345' }), achFile({}, { 7: '000ABCDE123456' })],
  ['schedule-number reject G1M6', old(achFile()), old(achFile({}, { 20: 'a' }))],
  [
    'duplicate-schedule reject G2M1',
    sprFile(schedule(achHeader(), ach()), schedule(checkHeader(), checkPayment())),
    sprFile(schedule(achHeader(), ach()), schedule(checkHeader({ 3: pad('a 10001', 14) }), checkPayment())),
  ],
  ['left-justified warning', achFile(), achFile({}, { 21: ' Salary' })],
  ['left-justified warning', checkFile(), checkFile({}, { 17: '  Vendor' })],
  ['left-justified warning', achFile(), under(header({ 3: ' TEST SYSTEM' }), achFile())],
  ['ctx-split-isa warning', ctxIn(160), ctxIn(80)],
  ['payment-type reject G1M6', achFile(), achFile({}, { 21: pad('', 25) })],
  ['payment-type reject G1M6', checkFile(), checkFile({}, { 17: pad('', 25) })],
  [
    'known-payment-type reject G1M6',
    achFile({}, { 21: 'GRANTS' }),
    achFile(),
    { profile: { paymentTypes: ['Grants'] } },
  ],
  ['unlisted-payment-type warning', achFile({}, { 21: 'MONTHLY BENEFIT' }), achFile({}, { 21: 'Grants' })],
  ['entry-class reject G1M6', old(achFile({ 185: 'CA' }, { 46: 'IDD' })), achFile({}, { 46: 'IDD' }, addendum())],
  ['entry-class reject G1M6', ctxFile(remittance()), old(achFile({}, { 46: 'CTX' }))],
  ['alc reject G1M6', achFile(), achFile({}, { 56: ' ' })],
  ['alc reject G1M6', checkFile(), checkFile({}, { 42: '00000000' })],
  ['known-alc reject G1M6', achFile(), achFile({}, { 49: '87654321' }), { profile: { alcs: { 12345678: {} } } }],
  ...['nameonly', 'letter', 'insert'].map((code) => [
    'enclosure-code reject G1M6',
    checkFile({}, { 59: code }),
    checkFile({}, { 59: 'STUB' }, stub()),
  ]),

  ['amount invalid G5M3', achFile({ 19: '     10000' }), achFile({ 19: '0000100.00' })],
  ['amount invalid G5M3', checkFile(), checkFile({ 19: pad('', 10) })],
  ['amount-justified warning', achFile(), achFile({ 19: '10000     ' })],
  ['check-amount invalid G5M3', checkFile({ 19: '9999999999' }), checkFile(ZERO)],
  ['check-amount invalid G5M3', old(checkFile({ 19: '0999999999' })), old(checkFile({ 19: '1000000000' }))],
  ['zero-check warning', old(checkFile()), old(checkFile(ZERO))],
  ['payee-name invalid G5M3', achFile({ 31: pad('  A', 35) }), achFile({ 31: pad('', 35) })],
  ['payee-name invalid G5M3', checkFile(), checkFile({ 31: pad('', 35) })],
  ['iat-address invalid G5M3', achFile(ABROAD, IAT), achFile({ ...ABROAD, 66: '' }, IAT)],
  ['iat-address invalid G5M3', achFile(), achFile({ ...ABROAD, 136: '' }, IAT)],
  ['country-code invalid G5M3', achFile({ 185: '00' }), achFile({ ...ABROAD, 185: '' }, IAT)],
  ['country-code invalid G5M3', old(achFile({ ...ABROAD, 185: '00' }, IAT)), achFile({ ...ABROAD, 185: '00' }, IAT)],
  ['country-code invalid G5M3', old(achFile()), old(achFile({}, { 46: 'IDD' }))],
  ...[
    '021000022',
    '130000006',
    '200000004',
    '330000000',
    '600000002',
    '730000008',
    '810000009',
    '000000000',
    '02100002 ',
  ].map((bad, n) => [
    'routing-number invalid G5M3',
    achFile({
      187: ['000000518', '120000003', '210000007', '320000007', '610000005', '720000005', '800000006'][n % 7],
    }),
    achFile({ 187: bad }),
  ]),
  ['account-number invalid G5M3', achFile({ 196: 'AB-0000000' }), achFile({ 196: pad('', 17) })],
  ['account-number invalid G5M3', old(achFile({ 196: '0000000000' })), achFile({ 196: '0000000000' })],
  ['transaction-code invalid G5M3', achFile({ 213: '32' }), achFile({ 213: '27' })],
  ['transaction-code invalid G5M3', old(achFile()), old(achFile({ 213: '24' }))],
  ['vendor-only-code invalid G5M3', achFile({ 213: '42' }, { 21: 'VENDOR' }), achFile({ 213: '52' })],
  ['payment-id reject G1M6', achFile(), achFile({ 259: '    ' }, {}, addendum())],
  ['payment-id reject G1M6', checkFile(), checkFile({ 469: '    ' })],
  [
    'duplicate-payment-id reject G1M6',
    sprFile(schedule(achHeader(), ach()), schedule(achHeader({ 20: '2' }), ach(), ach({ 278: 'X' }))),
    sprFile(schedule(achHeader(), ach(), ach(SECOND), ach())),
  ],
  ['duplicate-payment-id reject G1M6', checkFile(), sprFile(schedule(checkHeader(), checkPayment(), checkPayment()))],
  ...[215, 379].map((at) => ['tin invalid G5M3', achFile({ [at]: pad('', 9) }), achFile({ [at]: '90000432 ' })]),
  ...[425, 639].map((at) => ['tin invalid G5M3', checkFile({ [at]: '900000001' }), checkFile({ [at]: '900-00-00' })]),
  ...[388, 389].map((at) => ['tin-indicator invalid G5M3', achFile({ [at]: '3' }), achFile({ [at]: '4' })]),
  ...[698, 699].map((at) => ['tin-indicator invalid G5M3', checkFile({ [at]: ' ' }), checkFile({ [at]: '0' })]),
  ['offset-amount invalid G5M3', achFile({ 390: '0000010000' }), achFile({ 390: '100' })],
  ['offset-amount invalid G5M3', checkFile({ 700: '0000000001' }), checkFile({ 709: '1' })],
  ['offset-exceeds-payment warning', achFile({ 390: '0000010000' }), achFile({ 390: '0000010001' })],
  ['payer-mechanism invalid G5M3', achFile({ 545: 'BookEntry' }), achFile({ 545: 'Check' })],
  ['payer-mechanism invalid G5M3', old(checkFile({ 742: 'ACH' })), checkFile({ 742: 'ACH' })],
  ['suspect-address warning', checkFile({ 66: pad('', 35) }, { 59: 'nameonly' }), checkFile({ 66: pad('', 35) })],
  ['suspect-address warning', checkFile({ 245: '     ', 312: '123' }), checkFile({ 245: '     ' })],
  [
    'suspect-address warning',
    checkFile({ 245: '     ', 272: 'FRANCE' }),
    old(checkFile({ 245: '     ', 272: 'FRANCE' })),
  ],
  ['suspect-address warning', checkFile({ 206: pad('', 27) }), old(checkFile({ 206: pad('', 27) }))],
  ['suspect-address warning', old(checkFile({ 243: '  ', 272: 'FRANCE' })), old(checkFile({ 243: '  ' }))],
  ['unedited-value warning', achFile({ 30: ' ' }), achFile({ 30: 'Y' })],
  ['unedited-value warning', old(achFile({ 388: '2' })), old(achFile({ 388: '3' }))],
  ['unedited-value warning', achFile({}, { 57: 'X' }), old(achFile({}, { 57: 'X' }))],
  ['unedited-value warning', achFile({}, {}, tas({ 65: ' ' })), achFile({}, {}, tas({ 55: 'X' }))],
  [
    'unedited-value warning',
    checkFile({ 171: 'FLOOR 4', 272: 'FRANCE' }),
    old(checkFile({ 171: 'FLOOR 4', 272: 'FRANCE' })),
  ],

  ['prenote-amount reject G4M5', achFile({ ...ZERO, 213: '23' }), achFile({ 213: '33' })],
  [
    'prenote-amount reject G4M5',
    achFile({ ...ZERO, 213: '53' }, VENDOR),
    sprFile(schedule(achHeader(), ach({ ...ZERO, 213: '23' }), ach(SECOND), ach({ 259: 'PAY3' }))),
  ],
  ['prenote-amount reject G4M5', achFile(), sprFile(schedule(achHeader(), ach(SECOND), ach({ ...ZERO, 213: '23' })))],
  ['zero-amount reject G4M4', ctxFile(remittance('BPR*I*0~SE*1~'), ZERO), achFile(ZERO)],
  ['zero-amount reject G4M4', achFile(), achFile({ ...ZERO, 213: '24' })],
  ['zero-amount reject G4M3', old(achFile({ ...ZERO, 213: '33' })), old(achFile(ZERO))],
  [
    'remittance-amount reject G4M3',
    ctxFile(remittance('BPR*I*0~SE*1~'), { ...ZERO, 213: '34' }),
    ctxFile(remittance(), { 213: '24' }),
  ],
  ['remittance-code warning', achFile(), achFile({ 213: '24' })],
  ...[
    [4, 13],
    [4, 24],
    [5, 3],
    [5, 21],
    [5, 39],
  ].map(([record, at]) => ['trailer-number reject G1M6', achFile(), edited(achFile(), record, at, ' ')]),
  ['ach-schedule-count reject G3M6', achFile(), edited(achFile(), 4, 20, '2')],
  ['ach-schedule-amount reject G3M5', achFile(), edited(achFile(), 4, 38, '1')],
  ['check-schedule-count reject G3M4', checkFile(), edited(checkFile(), 4, 13, '1')],
  ['check-schedule-amount reject G3M3', checkFile(), edited(checkFile(), 4, 24, '1')],
  ['file-record-count reject G3M2', achFile(), edited(achFile(), 5, 20, '3')],
  ['file-payment-count reject G3M2', achFile(), edited(achFile(), 5, 38, '2')],
  ['file-amount reject G3M1', achFile(), edited(achFile(), 5, 39, '9')],

  ['same-day-check reject G4M7', under(header({ 43: '4211' }), checkFile()), under(SAME_DAY, checkFile())],
  [
    'same-day-amount reject G4M8',
    under(SAME_DAY, achFile({ 19: '0100000000' })),
    under(SAME_DAY, achFile({ 19: '0100000001' })),
  ],
  ['same-day-iat reject G4M10', achFile(ABROAD, IAT), under(SAME_DAY, achFile(ABROAD, IAT))],

  ['ctx-addenda-missing reject G1M4', ctxFile(remittance()), achFile({}, { 46: 'CTX' })],
  ['ctx-isa invalid G5M3', ctxFile(remittance()), ctxFile(` ${remittance()}`)],
  [
    'ctx-delimiters invalid G5M3',
    ctxFile(remittance().replaceAll('*', '|').replaceAll('~', '\\')),
    ctxFile(remittance().replaceAll('~', '*')),
  ],
  ['ctx-delimiters invalid G5M3', ctxFile(remittance()), ctxFile('ISA*00*~BPR*C*100~SE*1~')],
  ['ctx-segment invalid G5M3', ctxFile(remittance()), ctxFile(remittance('N1*BPR*1~SE*1~'))],
  [
    'ctx-segment invalid G5M3',
    achFile(
      {},
      { 46: 'CTX' },
      ctxAddendum({ 23: `${remittance('BPR*C*100~NTE*').padEnd(798, 'X')}~S` }),
      ctxAddendum({ 23: pad('E*3~', 800) }),
    ),
    ctxFile(remittance('BPR*C*100~')),
  ],
  ['ctx-number invalid G5M3', ctxFile(remittance('BPR*C*100~SE*1~')), ctxFile(remittance('BPR*C*$100~SE*1~'))],
  ['ctx-number invalid G5M3', ctxFile(remittance()), ctxFile(remittance('BPR*C*100~SE**1~'))],
  ['ctx-remittance warning', ctxFile(remittance()), ctxFile(remittance('BPR*C*100.01~SE*1~'))],
  ['ctx-remittance warning', ctxFile(remittance()), ctxFile(remittance('BPR*C*100~BPR*C*100~SE*1~'))],

  ['tas-per-payment warning', achFile({}, {}, ...manyTas(100)), achFile({}, {}, ...manyTas(102))],
  ['tas-per-payment reject G1M4', old(achFile({}, {}, ...manyTas(100))), old(achFile({}, {}, ...manyTas(101)))],
  ['tas-per-schedule warning', tasSchedule(1000), tasSchedule(1002)],
  ['tas-per-schedule reject G1M6', old(tasSchedule(1000)), old(tasSchedule(1001))],
  [
    'tas-total warning',
    achFile({}, {}, tas({ 55: zeros(10500, 10) }), tas({ 55: zeros(500, 10), 65: '1' })),
    achFile({}, {}, tas(), tas()),
  ],
  [
    'procurement-ignored warning',
    old(checkFile({}, {}, procurement(), procurement())),
    old(achFile({}, {}, procurement())),
  ],
  ['reconcilement warning', achFile({ 279: '202512' }), achFile({ 279: '202513' }), IRS],
  ['reconcilement warning', old(achFile({ 279: '122025' })), old(achFile({ 279: '132025' })), IRS],
  ['reconcilement warning', checkFile({ 526: 'enclose' }), checkFile({ 526: 'letter' }), IRS],
  [
    'reconcilement warning',
    achFile({ 196: pad('BONDS', 17), 316: 'A NAME', 335: '1' }),
    achFile({ 196: pad('BONDS', 17), 335: '2' }),
    IRS,
  ],
  [
    'reconcilement warning',
    achFile({ 279: '46CC' }),
    sprFile(schedule(achHeader(), ach({ 279: 'AGCC' }), ach({ ...SECOND, 279: 'AGCD' }))),
    CCC,
  ],
];

/** These need what only Treasury or the gateway has. */
const NEVER_RUN_HERE = ['spr/schedule-used', 'spr/routing-directory', 'spr/same-day-payment-type'];

describe('pam-spr rules', () => {
  it.each(CASES.map(([name, good, bad, options]) => ({ name, good, bad, options })))(
    '$name (case %#)',
    async ({ name, good, bad, options }) => {
      const [rule, effect, code] = name.split(' ');
      expect(rulesOf(await reportOf(good, options))).toEqual([]);
      const report = await reportOf(bad, options);
      const findings = report.findings.filter((finding) => finding.effect !== 'note');
      expect(findings.map((finding) => [finding.rule, finding.effect, finding.code])).toEqual([
        [`spr/${rule}`, effect, code],
      ]);
      expect(report.status).toBe({ reject: 'rejected', invalid: 'partial', warning: 'accepted' }[effect]);
    },
  );

  it('has a case for every rule that can run on one file', () => {
    const covered = new Set([...CASES.map(([name]) => `spr/${name.split(' ')[0]}`), ...NEVER_RUN_HERE]);
    expect(pamSpr.rules.map(({ id }) => id).filter((id) => !covered.has(id))).toEqual([]);
  });

  it('lists the edits that it cannot run', async () => {
    const { notChecked } = await reportOf(under(SAME_DAY, achFile()));
    const needsProfile = ['spr/known-alc', 'spr/known-input-system', 'spr/known-payment-type', 'spr/reconcilement'];
    expect(notChecked.map(({ rule }) => rule).sort()).toEqual([...NEVER_RUN_HERE, ...needsProfile].sort());
  });
});
