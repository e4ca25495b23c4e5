import { describe, expect, it } from 'vitest';
import { fmsAchTape } from '../../../../core/formats/fms-ach-tape/index.js';
import { reportOf, rulesOf, zeros } from '../../../support/check.js';
import { itHoldsEveryRule, notCheckedIn } from '../../../support/rule-cases.js';
import { achSchedule, achTape, ccd, deor, dhdr, ppd, salaryHeader, tape } from '../../../support/tapes.js';

const GOOD = achTape();
const ZERO = { 11: zeros(0, 10) };
const PRENOTE = { 25: 'PRENOT' };
const DEBIT = { 25: 'PADCCD', 73: 'FEDCCD' };
const P = { 21: 'P' };
const CHILD = { 90: '1900000001' };
const NEXT = { 79: 'A10002' };
const LATER_BANK = { 54: '111000025' };
const OTHER_ALC = { 22: '87654321' };
const number = (text) => ({ 79: text.padEnd(11) });
const account = (text) => ({ 63: text.padEnd(17) });
const two = (first, second) => tape(achSchedule(...first), achSchedule(...second));
const inHeader = (name, good, bad) => [name, achTape(good), achTape(bad)];
const inPayment = (name, good, bad) => [name, achTape({}, good), achTape({}, bad)];
const ids = (...all) => achTape({}, ...all.map((id) => ({ 1: id })));

const CASES = [
  inPayment('character', { 30: 'Lower case & Co.' }, { 30: '\x01' }),
  ['character', GOOD, tape(dhdr(), ccd(), deor({ 100: '\x01' }))],
  ['record-type', GOOD, tape(dhdr(), ccd(), deor({ 1: 'DEOX' }))],
  ['record-type', GOOD, tape(dhdr(), ccd(), deor({ 1: 'DEOX' }), achSchedule(NEXT))],
  ['record-type', GOOD, tape(dhdr(), ` ${ccd().slice(0, 159)}`, deor())],
  ['record-type', GOOD, tape(salaryHeader(), '9'.repeat(160), deor())],
  ['record-order', GOOD, tape(ccd(), ccd(), deor())],
  ['record-order', GOOD, tape(dhdr({ 1: 'DHDX' }), ccd(), deor())],
  ['record-order', GOOD, tape(dhdr(), ccd())],
  ['record-order', GOOD, tape(dhdr(), ccd(), achSchedule(NEXT))],
  ['record-order', GOOD, tape(achSchedule(), ccd(), achSchedule(NEXT))],
  ['record-order', GOOD, tape(achSchedule(), '9'.repeat(160), achSchedule(NEXT))],
  ['record-order', GOOD, tape(achSchedule(), deor())],
  ['record-order', GOOD, tape(achSchedule(), ccd())],
  ['record-order', GOOD, tape(achSchedule(), ppd(), ppd(), deor())],
  ['empty-schedule', GOOD, tape(dhdr(), deor())],
  ['empty-schedule', GOOD, tape(salaryHeader(), deor())],
  ['block-padding warning', GOOD, [...achSchedule(), ...Array(7).fill('9'.repeat(160))].join('')],
  ...[36, 40, 110, 135, 140, 156, 20].map((at) => inHeader('blanks', {}, { [at]: 'X' })),

  inHeader('agency-abbreviation', { 21: 'EPAL' }, { 21: '    ' }),
  inHeader('agency-abbreviation', {}, { 21: ' AGR' }),
  inHeader('file-id', { 25: 'MISCCD', 73: 'MISCCD' }, { 25: 'VENDOR' }),
  inHeader('creation-date', { 31: '24366' }, { 31: '26366' }),
  inHeader('creation-date', { 31: '00366' }, { 31: '26000' }),
  inHeader('creation-date', { 31: '98001' }, { 31: '2 001' }),
  inHeader('agency-id', {}, { 73: 'PRENOT' }),
  inHeader('id-combination', {}, { 73: 'MISCCD' }),
  inHeader('id-combination', {}, { 73: 'FEDSAL' }),
  ['id-combination', GOOD, tape(salaryHeader({ 73: 'FEDTVL' }), ppd(), deor())],
  ['prenotes-apart', two([PRENOTE, ZERO], [{ ...PRENOTE, ...NEXT }, ZERO]), two([], [{ ...PRENOTE, ...NEXT }, ZERO])],
  ['prenotes-apart', GOOD, tape(achSchedule(PRENOTE, ZERO), achSchedule(NEXT), achSchedule(number('A3')))],
  ['debits-apart', two([DEBIT, P], [{ ...DEBIT, ...NEXT }, P]), two([DEBIT, P], [NEXT])],
  ...['', ' A1', '00000000000', '000', '99999999999', '99'].map((bad) =>
    inHeader('schedule-number', number('90'), number(bad)),
  ),
  ['duplicate-schedule', two([], [NEXT]), two([], [number('00A 100 01')])],
  ['duplicate-schedule', two([], [{}, OTHER_ALC]), two([], [])],
  inHeader('child-support-id', CHILD, { 90: '2900000001' }),
  inHeader('child-support-id', { 90: '3900000001' }, { 90: '190000001' }),
  inHeader('child-support-id', { 90: '9OURS-17' }, { 90: ' 1900000001' }),
  inHeader('child-support-id', { 90: '39000000010001' }, { 90: '9' }),
  ['child-support-only', achTape(DEBIT, P), achTape({ ...DEBIT, ...CHILD }, P)],
  inHeader('application-id', { 136: 'IPP1' }, { 136: 'IPP2' }),
  inHeader('top-id', { 157: '46CC' }, { 157: '46' }),

  inPayment('payee-id', { 1: '    V1234' }, { 1: 'V1234    ' }),
  inPayment('payee-id', { 1: 'DEORIO123' }, { 1: '         ' }),
  inPayment('record-code', {}, { 10: 'B' }),
  inPayment('amount', { 11: '9999999999' }, { 11: '     10000' }),
  inPayment('amount', {}, { 11: '000001000{' }),
  inPayment('zero-amount', { 11: zeros(1, 10) }, ZERO),
  ['prenote-amount', achTape(PRENOTE, ZERO), achTape(PRENOTE)],
  inPayment('line-code', { 21: 'M' }, P),
  inPayment('line-code', {}, { 21: 'S', 53: 'L', 160: 'N' }),
  ['line-code', achTape(DEBIT, P), achTape(DEBIT)],
  ['line-code', achTape({ ...DEBIT, ...PRENOTE }, { ...ZERO, ...P }), achTape({ ...DEBIT, ...PRENOTE }, ZERO)],
  ...['00000000', '99999999', '1234567 '].map((bad) => inPayment('alc', { 22: '00000303' }, { 22: bad })),
  ['known-alc', GOOD, achTape({}, OTHER_ALC, OTHER_ALC), { profile: { alcs: { 12345678: {} } } }],
  ['one-alc', achTape({}, {}, {}), achTape({}, {}, OTHER_ALC, {})],
  ['one-alc', GOOD, achTape({}, OTHER_ALC, {}, {})],
  inPayment('payee-name', {}, { 30: ' '.repeat(22) }),
  ['special-data', achTape({ 21: 'SSA', ...CHILD }, { 52: '3', 158: 'A' }), achTape({ 21: 'SSA' }, { 52: '3' })],
  ['special-data', achTape(CHILD, { 22: '28045400', 52: '3', 158: 'A' }), achTape(CHILD, { 52: '3' })],
  ['ssa-codes warning', achTape(CHILD), achTape({ 21: 'SSA', ...CHILD }, { 158: 'C1' })],
  ['ssa-codes warning', achTape({ 21: 'SSA' }), achTape(CHILD, { 22: '28045400', 52: '3' })],
  ['record-order', GOOD, tape(' '.repeat(160), dhdr(), ccd(), deor())],
  ['character', achTape({}, { 30: 'CAF\xc9 5\xa2' }), achTape({}, { 30: 'O\x92NEIL' })],
  inPayment('account-code', { 53: 'S' }, { 53: 'X' }),
  inPayment('vendor-only-account', { 53: 'L' }, { 21: 'M', 53: 'L' }),
  inPayment('vendor-only-account', { 53: 'G' }, { 21: 'M', 53: 'G' }),
  inPayment('routing-number', LATER_BANK, { 62: '2' }),
  ['routing-number', GOOD, achTape({}, {}, { 54: '000000000' }, {})],
  ['sort-order', achTape({}, {}, { ...LATER_BANK, 1: '100000000' }), achTape({}, LATER_BANK, {}, {})],
  ['sort-order', ids('900000001', '900000001', '900000002'), ids('900000002', '900000001')],
  ['sort-order', ids('A00000001', '900000001'), ids('A00000001', '900000001', 'B00000001')],
  ['sort-order', ids('900000001', 'A00000001'), ids('B00000001', 'A00000001')],
  ['sort-order', two([{}, LATER_BANK], [NEXT]), achTape({}, LATER_BANK, {})],
  ...['', ' 123', '12 3', 'ab1', '1.2'].map((bad) =>
    inPayment('account-number', account('AB-12345678901234'), account(bad)),
  ),
  inPayment('offset-eligibility', { 21: 'M', 160: 'Y' }, { 21: 'M', 160: '1' }),
  inPayment('offset-eligibility', { 21: 'M', 160: 'N' }, { 160: 'N' }),
  ['ppd-not-read warning', GOOD, tape(salaryHeader(), ppd(), ppd(), deor())],
];

const NEVER_RUN_HERE = ['addenda', 'debit-center', 'deor-content', 'schedule-used'];

describe('fms-ach-tape rules', () => {
  itHoldsEveryRule(fmsAchTape, 'ach-tape', CASES, [...NEVER_RUN_HERE, 'schedule-maybe-used']);

  it('only warns when PPD+ schedules share a number, as their ALCs may differ', async () => {
    const salary = (changes) => [salaryHeader(changes), ppd(), deor()];
    const repeats = async (second) =>
      rulesOf(await reportOf(tape(salary({}), salary(second)))).includes('ach-tape/schedule-maybe-used');
    expect([await repeats(NEXT), await repeats({})]).toEqual([false, true]);
    expect((await reportOf(tape(salary({}), salary({})))).status).toBe('accepted');
  });

  it.each([
    ['SALARY', 'FEDSAL'],
    ['TRAVEL', 'FEDTVL'],
    ['PADPPD', 'FEDPPD'],
    ['ANNUIT', 'FEDANN'],
    ['THRIFT', 'FEDTSP'],
    ['VAINSR', 'FEDVAI'],
    ['MISPPD', 'MISPPD'],
  ])('takes %s or PRENOT with %s', async (fileId, agencyId) => {
    for (const id of [fileId, 'PRENOT']) {
      const report = await reportOf(tape(dhdr({ 25: id, 73: agencyId }), ppd(), deor()));
      expect(rulesOf(report)).toEqual(['ach-tape/ppd-not-read']);
    }
  });

  it.each([
    ['SALARY', 'FEDSAL', 'S', 'V'],
    ['TRAVEL', 'FEDTVL', 'T', 'M'],
    ['PADPPD', 'FEDPPD', 'P', 'V'],
    ['MISPPD', 'MISPPD', 'M', 'P'],
  ])('refuses CCD+ payments under %s and %s once, unless their line code fits', async (fileId, agencyId, good, bad) => {
    const rulesFor = async (code) =>
      rulesOf(await reportOf(tape(dhdr({ 25: fileId, 73: agencyId }), ccd({ 21: code }), ccd({ 21: code }), deor())));
    expect(await rulesFor(good)).toEqual(['ach-tape/ppd-not-read']);
    expect(await rulesFor(bad)).toEqual(['ach-tape/ppd-not-read', 'ach-tape/line-code']);
  });

  it('lists the edits that it cannot run', async () => {
    const report = await reportOf(achTape({ ...DEBIT, 157: '12AB' }, { ...P, 80: 'RMR*IV*1\\' }));
    expect(notCheckedIn(report)).toEqual(
      [...NEVER_RUN_HERE, 'known-alc', 'top-id'].map((name) => `ach-tape/${name}`).sort(),
    );
  });

  it("lists SSA's codes as not checked, whether or not they are there", async () => {
    expect(notCheckedIn(await reportOf(achTape({ 21: 'SSA', ...CHILD })))).toContain('ach-tape/special-data');
    expect(notCheckedIn(await reportOf(achTape(CHILD)))).not.toContain('ach-tape/special-data');
  });

  it('warns of a number that a CCD+ and a PPD+ schedule of one agency share, in either order', async () => {
    const vendors = [dhdr(), ccd(), deor()];
    const salaries = (changes) => [dhdr({ 25: 'SALARY', 73: 'FEDSAL', ...changes }), ccd({ 21: 'S' }), deor()];
    const repeats = async (...schedules) =>
      (await reportOf(tape(...schedules))).findings.filter(({ rule }) => rule === 'ach-tape/schedule-maybe-used');
    const repeat = { record: 4, effect: 'warning', message: expect.stringContaining('also in record 1') };
    expect(await repeats(vendors, salaries({ 79: '0A1 0001' }))).toMatchObject([repeat]);
    expect(await repeats(salaries(), vendors)).toMatchObject([repeat]);
    expect(await repeats(vendors, salaries({ 79: 'A10002' }))).toEqual([]);
    expect(await repeats(vendors, salaries({ 21: 'IRS' }))).toEqual([]);
  });

  it('rejects a file with no records', async () => {
    expect((await reportOf('', { format: 'fms-ach-tape' })).status).toBe('rejected');
  });
});
