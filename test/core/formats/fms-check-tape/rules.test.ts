import { describe, expect, it } from 'vitest';
import { fmsCheckTape } from '../../../../core/formats/fms-check-tape/index.js';
import { reportOf, rulesOf } from '../../../support/check.js';
import { itHoldsEveryRule, notCheckedIn } from '../../../support/rule-cases.js';
import { checkTape } from '../../../support/tapes.js';

const inCheck = (name, good, bad) => [name, checkTape(good), checkTape(bad)];
const lastLine = (text) => ({ 114: text.padEnd(35) });
const NO_ADDRESS = { 79: ' '.repeat(130) };
const NEXT = { 1: '0000C10002' };
const HIGH = { 15: '900999999' };

const CASES = [
  ['no-checks', checkTape(), '', { format: 'fms-check-tape' }],
  inCheck('character', { 44: 'Lower case & Co.' }, { 44: '\x01' }),
  inCheck('segment-number', { 1: '000C1 0001' }, { 1: '0   C10001' }),
  inCheck('segment-number', { 1: '0000000001' }, { 1: '000000000 ' }),
  inCheck('character', { 232: 'FMS' }, { 232: '\x01' }),
  ...['C10001    ', '    C10001', '0000000000', '          '].map((bad) =>
    inCheck('segment-number', { 1: '1234567890' }, { 1: bad }),
  ),
  ['segment-number', checkTape({}, {}), checkTape({}, { 1: '    C10002' }, { 1: '    C10002' })],
  inCheck('enclosure-code', {}, { 11: '5' }),
  ['enclosure-code', checkTape({}, {}, {}), checkTape({}, { 11: ' ' }, {})],
  [
    'checks-not-read warning',
    checkTape(),
    checkTape({ 11: '0', ...NO_ADDRESS }, { 11: '1' }, { 11: '2' }, {}, { 11: '4' }),
  ],
  ...['90-112233', '9001 2233', '         ', 'V00112233'].map((bad) => inCheck('payee-id', {}, { 15: bad })),
  inCheck('short-payee-id warning', { 15: '000012233' }, { 15: '12233    ' }),
  inCheck('overflow-a', { 12: '  1' }, { 12: '1  ' }),
  inCheck('overflow-a', { 12: '123' }, { 12: '1 3', 226: '4' }),
  inCheck('overflow-b', { 12: '123', 226: '4' }, { 12: '123', 226: '   4' }),
  inCheck('overflow-b', { 12: '123', 226: '4567' }, { 12: ' 23', 226: '4' }),
  inCheck('overflow-b', {}, { 226: '4' }),
  inCheck('amount', { 24: '999999999' }, { 24: '    10000' }),
  inCheck('zero-amount', { 24: '000000001' }, { 24: '000000000' }),
  inCheck('record-code', {}, { 43: 'A' }),
  inCheck('payee-name', {}, { 44: ' '.repeat(35) }),
  inCheck('address', { ...NO_ADDRESS, 179: 'RICHMOND VA 23219' }, NO_ADDRESS),
  ...[
    ['RICHMOND, VA 23219-1234', 'RICHMOND VA'],
    ['New York ny 100011234', 'RICHMOND VIRGINIA 23219'],
    ['APO AE 09012 1234', 'RICHMOND XX 23219'],
    ['RICHMOND VA23219', 'VA 23219'],
    ['  RICHMOND   VA  23219', 'RICHMOND VA 232190'],
  ].map(([good, bad]) => inCheck('last-address-line warning', lastLine(good), lastLine(bad))),
  inCheck('last-address-line warning', { 149: 'ALBANY GA 31701' }, { 149: 'ATTN PAYABLES' }),
  ...[...'MXORBDC'].map((code) => inCheck('tin-code', { 230: code }, { 230: 'Z', 231: 'N' })),
  inCheck('tin-code', {}, { 230: ' ' }),
  inCheck('offset-eligibility', { 230: 'M', 231: 'Y' }, { 230: 'M', 231: '0' }),
  inCheck('offset-eligibility', { 230: 'M', 231: 'N' }, { 231: 'N' }),
  ...[259, 275, 278, 332, 373, 1048].map((at) => inCheck('blanks', { 244: 'FOR THE AGENCY.' }, { [at]: 'X' })),
  inCheck('payment-id-lines', { 276: '01', 333: 'INVOICE 1' }, { 276: '02', 333: 'INVOICE 1' }),
  inCheck('payment-id-lines', { 276: '01', 372: 'X' }, { 333: 'INVOICE 1' }),
  inCheck('payment-id-lines', {}, { 276: '01' }),
  ['sort-order', checkTape({}, {}, HIGH), checkTape(HIGH, {}, {})],
  ['sort-order', checkTape(HIGH, NEXT), checkTape(NEXT, HIGH)],
  ['sort-order', checkTape(HIGH, { 12: '  1' }), checkTape({ ...HIGH, 12: '  2' }, { 12: '  1' })],
  ['sort-order', checkTape({ 12: '  1' }, HIGH), checkTape({}, NEXT, {})],
  ['sort-order', checkTape(HIGH, { 12: '  1' }, { 12: '  2' }), checkTape(HIGH, { 12: '  1' }, HIGH)],
  ['sort-order', checkTape({ 12: '  1' }, HIGH, HIGH), checkTape({ 12: '  1' }, HIGH, { 12: '  1' }, HIGH)],
];

const NEVER_RUN_HERE = ['schedule', 'segment-resent'];

describe('fms-check-tape rules', () => {
  itHoldsEveryRule(fmsCheckTape, 'check-tape', CASES, NEVER_RUN_HERE);

  it('refuses an overflow field beside a short payee ID', async () => {
    for (const [field, rule] of [
      [{ 12: '  1' }, 'overflow-a'],
      [{ 226: '1' }, 'overflow-b'],
    ]) {
      const report = await reportOf(checkTape({ ...field, 15: '12233    ' }));
      expect(rulesOf(report).sort()).toEqual([`check-tape/${rule}`, 'check-tape/short-payee-id']);
    }
  });

  it('holds checks that it cannot read to the order of the file', async () => {
    for (const file of [checkTape({}, { 11: '1' }), checkTape({ 11: '1', ...HIGH }, { 11: '1' })]) {
      expect(rulesOf(await reportOf(file))).toEqual(['check-tape/checks-not-read', 'check-tape/sort-order']);
    }
  });

  it('lists the edits that it cannot run', async () => {
    expect(notCheckedIn(await reportOf(checkTape()))).toEqual(NEVER_RUN_HERE.map((name) => `check-tape/${name}`));
  });
});
