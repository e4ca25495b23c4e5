import { expect, it } from 'vitest';
import { converted, literal, reportOf, zeros } from '../../../support/check.js';
import { addenda, answer, entry, IAT_ADDENDA, IAT_HEADER, iatEntry, oneBatch } from '../../../support/nacha.js';
import { jsonLinesOf } from '../../../support/rule-cases.js';

const NO_MONEY = { 30: zeros(0, 10) };
const TRACE = '011000010000001';
/** An entry with nothing in 40-78 but `fields`. */
const bare = (fields) => literal(94, { 1: entry().slice(0, 39), 79: '0', ...fields, 80: TRACE });
const debit = (fields) => bare({ 2: '27', ...fields });
const terminal = (fields) =>
  literal(94, { 1: '702', 14: 'TERM01SERIAL1221', 36: 'SHOP', 63: 'RICHMOND', 78: `VA${TRACE}`, ...fields });
const bank = literal(94, { 1: '718OTHER BANK', 39: '02EXAMCATT', 75: 'CA', 84: '00010000001' });

// biome-ignore format: one class to a line: its header, its records, and what they are read as
it.each([
  ['ARC', {}, [debit({ 40: '1001' })], [{ checkSerialNumber: '1001' }]],
  ['POP', {}, [debit({ 40: '123456789RICHVA' })], [{ checkSerialNumber: '123456789', terminalCity: 'RICH', terminalState: 'VA' }]],
  ['XCK', { 5: 'CHECK DESTROYED', 54: 'NO CHECK' }, [debit({ 40: '1001', 55: 'PROC01ITEM' })], [{ processControl: 'PROC01', itemResearchNumber: 'ITEM' }]],
  ['TRC', {}, [debit({ 55: 'PROC01ITEM', 77: '01' })], [{ processControl: 'PROC01' }]],
  ['TRX', {}, [debit({ 55: '0001A BANK', 79: '1' }), addenda()], [{ addendaCount: '0001', payeeName: 'A BANK' }, {}]],
  ['CIE', {}, [bare({ 40: 'ALEX', 55: 'ID1' })], [{ payeeName: 'ALEX', identificationNumber: 'ID1' }]],
  ['MTE', {}, [debit({ 40: 'ALEX', 55: 'ID1', 79: '1' }), terminal({ 4: 'CHK-WDLNET', 30: '235959' })], [{ payeeName: 'ALEX' }, { networkId: 'NET', transactionTime: '235959' }]],
  ['SHR', {}, [debit({ 40: `1228${zeros(7, 11)}${zeros(8, 22)}01`, 79: '1' }), terminal({})], [{ cardExpiry: '1228', documentReference: zeros(7, 11), cardNumber: zeros(8, 22) }, { terminalState: 'VA' }]],
  ['ENR', { 54: 'AUTOENROLL', 70: '      ' }, [bare({ 2: '23', ...NO_MONEY, 55: '0001AGENCY', 79: '1' }), addenda({ 4: '22*02100002*1*777*900000101*EXAMPLE*ALEX*0\\' })], [{ payeeName: 'AGENCY' }, {}]],
  ['ACK', {}, [bare({ 2: '24', ...NO_MONEY, 40: `${TRACE}A CO` })], [{ originalTrace: TRACE, payeeName: 'A CO' }]],
  ['ATX', {}, [bare({ 2: '34', ...NO_MONEY, 40: `${TRACE}0000A CO`, 77: 'A2' })], [{ originalTrace: TRACE, payeeName: 'A CO' }]],
  ['CTX', {}, [bare({ 2: '21', 55: '0009A CO', 79: '1' }), answer()], [{ addendaCount: '0009' }, { originalBank: '02100002' }]],
  ['COR', {}, [entry({ 2: '21', ...NO_MONEY, 79: '1' }), answer({ 2: '98C62', 36: '777', 65: 'C010000009' })], [{}, { changeCode: 'C01', changeNumber: '0000009' }]],
  ['COR', { ...IAT_HEADER, 5: `${'IATCOR'.padEnd(16)}FF3` }, [iatEntry({ 2: '21', 30: zeros(0, 10) }), answer({ 2: '98C01', 36: '7'.repeat(35) })], [{ type: 'iatEntry' }, { correctedData: '7'.repeat(35) }]],
  ['IAT', IAT_HEADER, [iatEntry({ 13: '0008' }), ...IAT_ADDENDA, bank], [...Array(8).fill({}), { bankId: 'EXAMCATT', branchCountry: 'CA' }]],
])('reads a good batch of class %s (%#), and writes it back', async (id, header, records, values) => {
  const file = oneBatch({ ...header, 51: id }, ...records);
  expect((await reportOf(file)).findings).toEqual([]);
  expect((await jsonLinesOf(file)).slice(2, 2 + records.length)).toMatchObject(values);
  expect(String(await converted(await converted(file, 'jsonl'), 'nacha', {}, { recount: true }))).toBe(file);
});
