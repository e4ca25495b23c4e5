import { sourceOfBytes } from '../../core/read/source.js';
import { literal, zeros } from './check.js';
import { over } from './tapes.js';

/** NACHA records from the rule book's literal positions, with control records that are added up here. */

export const fileHeader = over(94, { 1: '101 021001208 0110000152612210900A094101' });
export const batchHeader = over(94, {
  1: '5200AGENCY',
  41: '1900000001PPDBENEFIT',
  70: '261222',
  79: '1011000010000001',
});
export const entry = over(94, {
  1: '6220210000215550001234',
  30: '0000010000ID1',
  55: 'ALEX EXAMPLE',
  79: '0011000010000001',
});
export const addenda = over(94, { 1: '705RMR*IV*1', 84: '00010000001' });
/** Type 99, or with changes type 98. */
export const answer = over(94, { 1: '799R03011000010000001', 28: '02100002', 80: '011000010000001' });

const isDebit = (record) => record[2] > '4';
const total = (records, figure) => records.reduce((sum, record) => sum + (Number(figure(record)) || 0), 0);
const figures = (records, countWidth) => {
  const entries = records.filter((record) => record[0] === '6');
  const money = (debit) =>
    zeros(
      total(
        entries.filter((record) => isDebit(record) === debit),
        (record) => record.slice(29, 39),
      ),
      12,
    );
  const count = records.filter((record) => /^[67]/.test(record)).length;
  return (
    zeros(count, countWidth) +
    zeros(total(entries, (record) => record.slice(3, 11)) % 1e10, 10) +
    money(true) +
    money(false)
  );
};

export function batch(header = {}, records = [entry()], control = {}) {
  const first = batchHeader(header);
  const last = { 1: `8${first.slice(1, 4)}${figures(records, 6)}${first.slice(40, 50)}`, 80: first.slice(79) };
  return [first, ...records, over(94, last)(control)];
}

export function achFile(batches = [batch()], header = {}, control = {}) {
  const records = [fileHeader(header), ...batches.flat()];
  const counts = zeros(batches.length, 6) + zeros(Math.ceil((records.length + 1) / 10), 6);
  records.push(over(94, { 1: `9${counts}${figures(records, 8)}` })(control));
  while (records.length % 10 !== 0) records.push('9'.repeat(94));
  return `${records.join('\n')}\n`;
}

/** A file of one batch. */
export const oneBatch = (header = {}, ...records) => achFile([batch(header, records.length > 0 ? records : [entry()])]);

export const IAT_HEADER = { 5: `${' '.repeat(16)}FF3`, 39: 'US', 51: 'IAT', 64: 'USDUSD' };
export const iatEntry = over(94, { 1: '6220210000210007', 30: '00000100005550001234', 79: '1011000010000001' });
export const IAT_ADDENDA = [
  { 1: `710SAL${zeros(10000, 18)}`, 47: 'ALEX EXAMPLE' },
  { 1: '711AGENCY', 39: '1 MAIN ST' },
  { 1: '712RICHMOND*VA\\', 39: 'US*23219\\' },
  { 1: '713SAMPLE BANK', 39: '01011000015', 75: 'US' },
  { 1: '714EXAMPLE BANK', 39: '01021000021', 75: 'US' },
  { 1: '715', 19: '2 HIGH ST' },
  { 1: '716OTTAWA*ON\\', 39: 'CA*K1A0A1\\' },
].map((fields) => literal(94, { ...fields, 88: '0000001' }));

const listing = (number, name, newNumber) =>
  literal(155, { 1: `${number}O011000015${newNumber ? 2 : 1}010126${newNumber ?? '000000000'}${name}` });

/** A routing table of made-up banks, of which 061000146 has merged into 021000021. */
export const DIRECTORY = [
  listing('011000015', 'SAMPLE BANK'),
  listing('021000021', 'EXAMPLE BANK'),
  listing('021001208', 'ACH OPERATOR'),
  listing('061000146', 'MERGED BANK', '021000021'),
].join('\r\n');
export const WITH_DIRECTORY = { tables: { routing: sourceOfBytes('FedACHdir.txt', Buffer.from(DIRECTORY)) } };
