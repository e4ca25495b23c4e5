import { describe, expect, test } from 'vitest';
import { formatById } from '../../../../core/engine/known-formats.js';
import { put, reportOf, rulesOf, zeros } from '../../../support/check.js';
import * as r from '../../../support/sps-440.js';

const V4 = { specVersion: '4' };
const reporter = (gwaReporter) => ({ profile: { alcs: { 12345678: { gwaReporter } } } });

/** Changes record `index`, counted from 0, at the given positions. */
const edit = (records, index, values) =>
  records.with(
    index,
    Object.entries(values).reduce((record, [start, value]) => put(record, Number(start), value), records[index]),
  );
const without = (records, index) => records.toSpliced(index, 1);
const renumbered = (records, number) => records.map((record) => put(record, 9, number));
const accounts = (count, cents = 100) => Array.from({ length: count }, (_, index) => r.account(cents, 1000 + index));

const ach = (values = {}, codes = 'AV') => [r.header(codes), r.ach(values)];
const ppd = (values = {}, codes = 'AX') => ach({ 411: 'PPD', ...values }, codes);
const check = (values = {}, codes = 'CV') => [r.header(codes), r.check(values)];
const stubbed = (values = {}, five = {}, six = {}) => [
  r.header('CV'),
  r.stubbedCheck(values),
  r.stub5(five),
  r.stub6(six),
];
const wire = (values = {}) => [r.header('D'), r.wireHeader(), r.wire(values)];
const summary = r.summary();
const sums = (values) => edit(summary, 1, values);
const PARTS = { 370: '00000001', 378: zeros(4000, 15), 393: '00000002', 401: zeros(6000, 15) };
const mixed = r.summary({ count: 3, codes: 'VM', mixed: PARTS });
const mixedGwa = [...mixed, ...r.tas('11', 1, [r.account(4000)]), ...r.tas('12', 1, [r.account(6000)])];
const gwa = [...ach({ 218: ' '.repeat(16) }), ...r.tas('07', 1), ...r.tas('10', 1)];
const gwaOf = (list) => [...ach(), ...r.tas('07', 1, list), ...r.tas('10', 1, list)];
const gwaSummary = (list) => [...r.summary({ cents: list.length * 100 }), ...r.tas('10', 1, list)];
const bothLevels = (values) => edit(edit(gwa, 2, values), 3, values);
const hundred = gwaOf(accounts(100));
const full = [r.header('AV'), r.alcControl(), r.billing(), r.ach(), r.control(), r.trailer()];
const fullWire = [...wire(), r.wireControl(), r.trailer()];
const many = (count, values = () => ({})) => [
  r.header('AV'),
  ...r.numbered(count, (number, index) => r.ach({ ...number, ...values(index) })),
];
const symbols = (count) => many(count, (index) => ({ 218: `12X40${zeros(index, 2)}` }));
const TEN_MILLION = '1000000000';

/** Each is a name, the records, and any options. */
const GOOD = [
  ...[...'VMQ'].map((subType) => [`ACH ${subType}`, ach({}, `A${subType}`)]),
  ...[...'TFXORBDCP'].map((subType) => [`ACH ${subType}`, ppd({}, `A${subType}`)]),
  ...[...'VMXORBDC'].map((subType) => [`check ${subType}`, check({}, `C${subType}`)]),
  ...[...'VMX'].map((subType) => [`manual check ${subType}`, check({ 32: TEN_MILLION }, `N${subType}`), V4]),
  ...['AC', 'BE', 'DE', 'FC', 'HE', 'IC', 'ME', 'NC', 'PE', 'RE', 'SE', 'TC', 'XE', 'ZE'].map((codes) => [
    codes,
    sums({ 35: codes }),
  ]),
  ...['DISBCA', 'INVNFED', 'INVNFS', 'REFTAXD', 'RFTAXD', 'FHOTXD'].map((betc) => [betc, bothLevels({ 60: betc })]),
  ['salary and allotment', ppd({ 80: 'Y' }, 'AS')],
  ['a prenote', ach({ 47: zeros(0, 10) }, 'PV')],
  ['a large CCD payment', ach({ 47: '9999999999' })],
  ['the largest PPD payment', ppd({ 47: '0099999999' })],
  ['the largest regular check', check({ 32: '0999999999' })],
  ['every keyboard character', ach({ 284: '!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~' })],
  ['anything in fillers', ach({ 113: 'lower case \xe9', 416: 'seal' })],
  ['a vendor ID', ach({ 24: 'AB-12    ' })],
  ['60 payments', many(60)],
  ['ten symbols', symbols(10)],
  ['a name-only check', check({ 23: '0', 88: '', 123: '' })],
  ['foreign mail', check({ 23: '5', 123: 'PARIS FRANCE     ' })],
  ['two lines on a check', check({ 284: '02', 341: 'X'.repeat(40) })],
  ['a full stub', stubbed({ 284: '14', 286: 'X'.repeat(55) }, {}, { 298: 'LAST' })],
  ['a customer wire', wire({ 197: 'OBI=INVOICE (1)', 269: 'REF-1 A', 285: 'ONE', 335: 'TWO' })],
  ['a bank wire', wire({ 67: '15', 69: 'BTR/', 73: 'A BANK (NY)', 133: '', 180: '', 197: 'BBI=X' })],
  ['every optional record', full],
  ['every optional record in version 4', full, V4],
  ['a trailer without a control record in version 4', without(full, 4), V4],
  ['a wire with its control record in version 4', fullWire, V4],
  [
    'wrong records that 4.1.1 does not process',
    [
      r.header('AV'),
      r.alcControl({ 9: 'x' }),
      r.billing({ 55: 'Q' }),
      r.ach(),
      r.control({ 36: '9' }),
      r.trailer({ 3: 'x' }),
    ],
  ],
  ['indented lines', check({ 42: ' A1', 123: ' RICHMOND VA 23219', 286: '  INVOICE 1' })],
  ['a summary without record 06', without(summary, 3)],
  ['a summary of prenotes', r.summary({ cents: 0 })],
  ['a mixed summary', mixed, V4],
  ['a summary for today', sums({ 27: '12212026' })],
  ['a summary for 15 days on', sums({ 27: '01052027' })],
  ['an old date in version 4', sums({ 27: '05042003' }), V4],
  ['BFC in version 4', edit(summary, 0, { 43: 'BFC' }), V4],
  ['BFC for a manual check', edit(check({ 32: TEN_MILLION }, 'NV'), 0, { 43: 'BFC' })],
  ['a long number for a tax summary', renumbered(sums({ 35: 'XE' }), '12345678901234')],
  ['a tenth symbol', edit(sums({ 177: zeros(9000, 13) }), 2, { 52: '12X9999', 68: zeros(1000, 13) })],
  ['a reporter', gwa, reporter(true)],
  ['an annual account', bothLevels({ 36: '01020', 44: '20262026 ' })],
  ['100 TAS-BETCs for a payment', hundred],
  ['300 TAS-BETCs for a schedule', gwaSummary(accounts(300))],
  ["a reporter's wire", [...wire(), ...r.tas('07', 1), r.wireControl(), ...r.tas('10', 1), r.trailer()]],
  ["a reporter's stub", [...stubbed(), ...r.tas('07', 1), ...r.tas('10', 1)]],
  [
    "a reporter's prenote",
    [...ach({ 47: zeros(0, 10) }, 'PV'), ...r.tas('07', 1, [r.account(0)]), ...r.tas('10', 1, [r.account(0)])],
  ],
  ["a reporter's mixed summary", mixedGwa],
  [
    'wrong TAS-BETCs of an ALC that is not a reporter',
    [...ach(), ...edit(r.tas('07', 9), 0, { 60: 'NOPE' })],
    reporter(false),
  ],
];

/** For each rule, files that break it and nothing else. */
const BAD = {
  character: [
    [edit(many(2), 2, { 1: '\xe9' })],
    [[...ach(), '\0'.repeat(440)]],
    [ach({ 60: '\xc9' })],
    [ach({ 120: '\0\0', 420: '\0' })],
    [edit(full, 1, { 100: '\0' })],
  ],
  'character-set': [
    [ach({ 58: 'Sample' })],
    [stubbed({ 284: '03' }, { 23: 'a' })],
    [edit(summary, 3, { 239: 'a' })],
    [edit(full, 2, { 56: 'a' }), V4],
  ],
  'record-type': [
    [[...ach(), r.stub5()]],
    [[...ach(), ...r.tas('07', 1)], V4],
    [edit(many(3), 2, { 1: '44' })],
    [[...summary, ...r.tas('07', 1)]],
  ],
  'record-order': [
    [[r.ach()]],
    [[r.header('AV')]],
    [[r.header('AV'), r.ach(), r.alcControl()]],
    [[r.header('AV'), r.ach(), r.trailer(), r.ach({ 3: '000002' }), r.ach({ 3: '000003' })]],
    [[r.header('CV'), r.stubbedCheck(), r.stub6(), r.stub5()]],
    [[gwa[0], gwa[2], gwa[1], gwa[3]]],
    [[...gwa.slice(0, 2), gwa[3], gwa[2]]],
    [without(wire(), 1)],
    [without(wire(), 2)],
    [without(summary, 2)],
    [without(summary, 4)],
    [summary.toSpliced(1, 0, summary[1])],
  ],
  'record-number': [
    [sums({ 3: '000002' })],
    [edit(summary, 4, { 3: '000001' })],
    [edit(gwa, 3, { 3: '000001' })],
    [edit(mixedGwa, 6, { 3: '000003' })],
    [edit(wire(), 1, { 3: '000000' })],
    ...[1, 2, 4, 5].map((index) => [edit(full, index, { 3: '000009' }), V4]),
    [[...summary, r.trailer({ 3: '000004' })], V4],
  ],
  'payment-number': [
    [ach({ 3: '000000' })],
    [edit(many(4), 2, { 3: '000007' })],
    [without(many(4), 2)],
    [ach({ 3: '     1' })],
    [stubbed({}, { 3: '000002' })],
    [edit(gwa, 2, { 3: '000002' })],
  ],
  'payment-limit': [[many(63)]],
  constant: [
    [check({ 31: '1' })],
    [check({ 52: 'A' })],
    [ach({ 40: '1' })],
    [ach({ 57: ' ' })],
    [edit(wire(), 1, { 249: 'C' })],
    [edit(summary, 4, { 30: '8' })],
    [edit(summary, 4, { 59: 'B' })],
    [edit(gwa, 2, { 26: ' ' })],
    [edit(full, 1, { 55: 'A' }), V4],
    [edit(full, 2, { 23: '1' }), V4],
    [edit(full, 4, { 35: '0' }), V4],
    [edit(fullWire, 3, { 55: ' ' }), V4],
    [edit(summary, 2, { 93: '1' }), V4],
  ],
  'schedule-number': [
    ...['0000A10001    ', '00000000000000', '00000000a10001', '1000000000A101'].map((number) => [
      renumbered(ach(), number),
    ]),
    [renumbered(summary, '12345678901234')],
    [renumbered(sums({ 35: 'XE' }), '12345678901234'), V4],
  ],
  'same-schedule-number': [[ach({ 22: '2' })], [edit(many(5), 0, { 22: '2' })], [edit(full, 5, { 22: '2' }), V4]],
  alc: [
    [edit(ach(), 0, { 46: '1234567 ' })],
    [sums({ 125: '8' })],
    [edit(wire(), 1, { 31: '8' })],
    [edit(full, 1, { 36: '8' }), V4],
  ],
  'known-alc': [[ach(), { profile: { alcs: { 87654321: {} } } }]],
  'payment-type': [[ach({}, 'ZV')], [many(3).with(0, r.header('CV'))], [summary.with(0, r.header(' '))]],
  'payment-sub-type': [
    [ach({}, 'AE')],
    [check({}, 'CS')],
    [check({ 32: TEN_MILLION }, 'NB')],
    [edit(summary, 0, { 418: 'V' }), V4],
  ],
  'financial-center': [
    [edit(summary, 0, { 43: 'BFC' })],
    [edit(summary, 0, { 43: '   ' })],
    [edit(summary, 0, { 43: 'CFC' }), V4],
  ],
  amount: [
    [ach({ 47: '    100.00' })],
    [check({ 32: zeros(0, 10) })],
    [wire({ 385: zeros(0, 12) })],
    [sums({ 141: zeros(0, 15) })],
    [sums({ 190: '12X5555' })],
    [edit(gwa, 2, { 68: zeros(0, 15) })],
    [edit(summary, 2, { 81: ' ' })],
  ],
  'amount-limit': [[check({ 32: TEN_MILLION })], [ppd({ 47: '0100000000' })]],
  'prenote-amount': [[ach({}, 'PV')], [edit(r.summary({ cents: 0 }), 1, { 189: '1' })]],
  'payee-name': [[ach({ 58: ' '.repeat(22) })], [check({ 53: ' SAMPLE' })]],
  'payee-id': [
    [check({ 235: ' 12345678' })],
    [wire({ 406: '/' })],
    [ppd({ 24: 'A' }, 'AT')],
    [ppd({ 32: ' ', 80: 'N' }, 'AS')],
  ],
  'offset-eligibility': [[ach({ 415: ' ' })], [check({ 415: '1' })], [wire({ 415: 'y' })]],
  'routing-number': [[ach({ 95: '2' })], [wire({ 23: '123456789' })]],
  'account-number': [[ach({ 96: ' '.repeat(17) })], [ach({ 99: ' ' })], [wire({ 180: ' 5550001' })]],
  'account-symbol': [[ach({ 224: ' ' })], [check({ 221: '-' })], [sums({ 161: '       ' })], [sums({ 190: '12X5' })]],
  'account-symbol-limit': [[symbols(12)]],
  'enclosure-code': [[check({ 23: '3' })], [check({ 23: '5' }, 'CB')], [check({ 23: '0', 32: TEN_MILLION }, 'NV')]],
  address: [[check({ 88: ' '.repeat(35) })], [check({ 88: ' 1 MAIN ST' })], [check({ 23: '0' })]],
  'last-address-line': [[check({ 158: 'ATTN ACCOUNTS' })]],
  'agency-field': [[check({ 42: 'A/1' })], [check({ 218: '-' })]],
  'payment-id-line': [[check({ 326: 'X' })], [check({ 284: '02', 381: 'X' })], [stubbed({ 286: ' '.repeat(9) })]],
  'payment-id-line-count': [[check({ 284: '00' })], [check({ 284: '02' })], [stubbed({ 284: '03' }, { 78: 'LINE 4' })]],
  stub: [[without(stubbed(), 3)], [stubbed().slice(0, 2)], [stubbed({ 23: '1' }, { 23: 'LINE 3' })]],
  'manual-check-minimum': [[check({}, 'NV')], [check({}, 'NV'), V4]],
  'account-type': [[ach({ 23: 'L' })]],
  'allotment-code': [[ppd({}, 'AS')], [ach({ 80: 'N' })]],
  'entry-class': [[ppd({}, 'AV')], [ach({}, 'AF')], [ach({ 411: 'CTX' })]],
  'wire-code': [[wire({ 67: '16' })], [wire({ 69: 'CTR ' })]],
  beneficiary: [
    [wire({ 69: 'BTR/' })],
    [wire({ 133: '', 180: '' })],
    [wire({ 69: 'BTR/BANK', 133: ' '.repeat(47) })],
    [wire({ 74: 'BANK' })],
  ],
  'wire-text': [
    [wire({ 140: '(' })],
    [wire({ 73: 'A/B' })],
    [wire({ 197: 'OBI=#1' })],
    [wire({ 269: 'A.B' })],
    [wire({ 285: 'A:B' })],
  ],
  'wire-remarks': [[wire({ 197: 'BBI=X' })], [wire({ 69: 'BTR/BANK', 197: 'OBI=X' })], [wire({ 335: 'TWO' })]],
  'payment-date': [[sums({ 27: '02292027' })], [edit(wire(), 1, { 23: '20261221' })]],
  'payment-date-window': [[sums({ 27: '12202026' })], [sums({ 27: '01062027' })]],
  'summary-codes': ['FE', 'HC', 'PM', 'VF', 'QE'].map((codes) => [sums({ 35: codes })]),
  'control-number': [[sums({ 47: '1' })], [sums({ 53: ' ' })]],
  count: [[sums({ 133: zeros(0, 8) })]],
  'account-symbol-totals': [
    [sums({ 189: '1' })],
    [sums({ 218: '1' })],
    [edit(full, 4, { 63: '7' }), V4],
    [edit(full, 4, { 85: '1' }), V4],
    [edit(full, 4, { 86: '12X5555' }), V4],
    [edit(full, 4, { 86: ' '.repeat(261) }), V4],
  ],
  'control-totals': [
    [edit(summary, 4, { 43: '2' })],
    [edit(summary, 4, { 58: '1' })],
    [sums({ 155: '1' })],
    [edit(full, 4, { 42: '2' }), V4],
    [edit(full, 3, { 56: '1' }), V4],
    [edit(fullWire, 3, { 54: '1' }), V4],
  ],
  'mixed-totals': [
    [edit(mixed, 4, { 377: '2' })],
    [edit(mixedGwa, 4, { 415: '1' })],
    [edit(mixed, 4, { 393: ' ' })],
    [sums({ 35: 'VM' })],
    [edit(mixed, 1, { 35: 'VE' })],
    [edit(summary, 4, { 370: zeros(0, 8) })],
  ],
  'no-check-total': [[edit(summary, 2, { 93: '1' })]],
  'billing-address': [
    [edit(full, 2, { 56: 'A & B' }), V4],
    [edit(full, 2, { 131: '#' }), V4],
    [edit(full, 2, { 156: 'CALL ME' }), V4],
  ],
  'remarks-record': [[without(summary, 3), V4]],
  'tas-betc-missing': [
    [without(gwa, 2)],
    [without(gwa, 3)],
    [summary, reporter(true)],
    [mixed, reporter(true)],
    [many(5), reporter(true)],
    [without(gwa, 2), reporter(true)],
    [without(mixedGwa, 6)],
    [
      [
        r.header('CV'),
        ...r.numbered(60, (number) => [r.stubbedCheck(number), r.stub5(number), r.stub6(number)]),
        ...r.tas('10', 60),
      ],
    ],
  ],
  'tas-betc-record-type': [[[...mixed, ...r.tas('10', 1)]], [[...summary, ...r.tas('12', 1)]]],
  'tas-betc-sequence': [[edit(gwa, 2, { 23: '002' })], [edit(gwa, 3, { 23: '039' })], [without(hundred, 4)]],
  'tas-betc-count': [
    [edit(gwa, 2, { 29: '0002' })],
    [edit(gwa, 3, { 29: '0301' })],
    [edit(hundred, 5, { 29: '0099' })],
    [edit(hundred, 5, { 29: '0101' })],
    [edit(hundred, 5, { 29: ' ' })],
    [[...ach({ 47: zeros(12000, 10) }), ...r.tas('07', 1, accounts(120)), ...r.tas('10', 1, accounts(120))]],
    [gwaSummary(accounts(320))],
    [edit(hundred, 14, { 236: r.account(1, 9999) })],
  ],
  'tas-betc-packing': [
    [edit(gwa, 2, { 132: '1' })],
    [edit(gwa, 3, { 432: ' ' })],
    [edit(gwa, 2, { 36: ' '.repeat(32) + zeros(0, 15), 86: r.account(10000) })],
    [edit(gwa, 2, { 36: ' '.repeat(32) + zeros(0, 15) })],
  ],
  'tas-component': [
    { 36: '1 ' },
    { 38: 'A' },
    { 41: '12 ' },
    { 44: '26  ' },
    { 52: 'Q' },
    { 53: '    ' },
    { 57: '   ' },
  ].map((values) => [edit(gwa, 2, values)]),
  'tas-period': ['20262026X', '         ', '2026     ', '    2026 ', '20272026 '].map((period) => [
    edit(gwa, 3, { 44: period }),
  ]),
  betc: [[edit(gwa, 2, { 60: 'COLL' })], [edit(hundred, 3, { 410: '    ' })]],
  'tas-betc-duplicate': [
    [[...ach(), ...r.tas('07', 1, [r.account(4000), r.account(6000)]), ...r.tas('10', 1)]],
    [gwaSummary([...accounts(8), ...accounts(1)])],
  ],
  'tas-betc-payment-total': [[edit(gwa, 2, { 82: '1' })], [edit(gwa, 1, { 56: '1' })]],
  'tas-betc-schedule-total': [
    [edit(gwa, 3, { 82: '1' })],
    [edit(gwa, 3, { 56: '7' })],
    [[...summary, ...r.tas('10', 1, [r.account(1)])]],
    [edit(mixedGwa, 5, { 82: '1' })],
  ],
};

/** For each, a file whose report must list it under `notChecked`. */
const NOT_CHECKED = {
  'schedule-used': ach(),
  'second-summary': summary,
  'known-payee-id': check(),
  'routing-directory': wire(),
  'addendum-format': ach({ 284: 'RMR*IV*1\\' }),
  'known-control-number': summary,
  'known-tas-betc': gwa,
};
const NOTES = { 'reporter-assumed': [gwa, {}], 'tas-betc-ignored': [[...ach(), ...r.tas('07', 1)], reporter(false)] };
const IN_THE_SUMMARY_WRITERS_TESTS = ['stand-in-symbol', 'tas-betc-left-out'];

const report = (records, options = {}) => reportOf(r.file440(records), options);

test.each(GOOD)('accepts %s', async (_name, records, options = {}) => {
  const result = await report(records, options);
  expect(rulesOf(result)).toEqual([]);
  expect(result).toMatchObject({ format: 'sps-440', status: 'accepted' });
});

describe.each(Object.entries(BAD))('sps/%s', (name, cases) => {
  test.each(cases.map(([records, options], index) => [index, records, options]))(
    'fault %i makes one finding',
    async (_index, records, options) => {
      const result = await report(records, options);
      expect(rulesOf(result)).toEqual([`sps/${name}`]);
      const onlyWarns = /last-address|remarks-record/.test(name) || (name === 'manual-check-minimum' && !options);
      expect(result.status).toBe(onlyWarns ? 'accepted' : 'rejected');
      expect(result.findings.at(-1).record).toBeGreaterThan(0);
    },
  );
});

test.each(Object.entries(NOT_CHECKED))('lists sps/%s as not checked', async (name, records) => {
  expect((await report(records)).notChecked.map(({ rule }) => rule)).toContain(`sps/${name}`);
});

test.each(Object.entries(NOTES))('notes sps/%s', async (name, [records, options]) => {
  expect((await report(records, options)).findings).toMatchObject([{ rule: `sps/${name}`, effect: 'note' }]);
  expect((await report(gwa, reporter(true))).findings).toEqual([]);
});

test('every rule has a case', () => {
  const names = [...Object.keys({ ...BAD, ...NOT_CHECKED, ...NOTES }), ...IN_THE_SUMMARY_WRITERS_TESTS];
  const ids = new Set(formatById('sps-440').rules.map(({ id }) => id));
  expect(names.map((name) => `sps/${name}`).sort()).toEqual([...ids].sort());
});

test('a finding gives the position, the masked value, a fix and the source', async () => {
  const { findings } = await report(ach({ 99: ' ' }), V4);
  expect(findings).toMatchObject([
    {
      record: 2,
      field: 'accountNumber',
      start: 96,
      end: 112,
      found: '******1234',
      source: 'SPS 440 version 4, ACH payment record (04), field 14',
    },
  ]);
  expect(findings[0].fix).toMatch(/without blanks/);
});

test('blank stub records after a check that has no stub are a warning', async () => {
  const result = await report(stubbed({ 23: '1' }), reporter(false));
  expect(result).toMatchObject({ status: 'accepted', findings: [{ rule: 'sps/stub', effect: 'warning' }] });
});

test.each([
  ['sps/stub', stubbed({ 23: '1', 284: '02' })],
  ['sps/enclosure-code', check({ 23: '3', 284: '02' })],
])('%s does not hide a wrong number of payment ID lines', async (rule, records) => {
  expect(rulesOf(await report(records))).toEqual([rule, 'sps/payment-id-line-count']);
});

test('a wrong account symbol is told what it must be', async () => {
  const { findings } = await report(ach({ 220: '-' }), V4);
  expect(findings[0].message).toMatch(/with blanks only after them\.$/);
});

test.each([
  ['a no-check total in a summary of checks', edit(r.summary({ codes: 'VC' }), 2, { 93: '1' })],
  ['a no-check total in a mixed summary', edit(mixed, 2, { 93: '1' })],
  ['a second remark alone in version 4', [r.header('D'), r.wireHeader(), r.wire({ 335: 'SECOND' })], V4],
  ['a telephone number in version 4', edit(full, 2, { 156: '2025550100' }), V4],
  ['punctuation in record 03 of 4.1.1', edit(full, 2, { 56: 'A & B', 156: 'CALL ME' })],
])('takes %s', async (_, records, options) => {
  expect(rulesOf(await report(records, options))).toEqual([]);
});

test('a mixed summary of no checks has a no-check total of zeros', async () => {
  const parts = { 370: zeros(0, 23), 393: zeros(1, 8), 401: zeros(10000, 15) };
  const { findings } = await report(edit(r.summary({ codes: 'VM', mixed: parts }), 2, { 93: '1' }), reporter(false));
  expect(findings).toMatchObject([{ rule: 'sps/no-check-total', record: 3, start: 81, end: 93 }]);
});

test('one run reports every fault', async () => {
  const records = edit(edit(many(3), 1, { 23: 'L', 95: '2' }), 3, { 415: ' ' });
  expect(rulesOf(await report(records))).toEqual(['sps/account-type', 'sps/routing-number', 'sps/offset-eligibility']);
});
