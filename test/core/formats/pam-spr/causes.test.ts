import { expect, test } from 'vitest';
import { reportOf } from '../../../support/check.js';
import { conversion, ofCode, TO_NACHA } from '../../../support/convert.js';
import {
  ach,
  achHeader,
  ctxAddendum,
  header,
  joined,
  remittance,
  schedule,
  sprFile,
  sprRecords,
} from '../../../support/spr.js';
import { WRAPPINGS } from '../../read/wrap.js';

const records = sprRecords(schedule(achHeader(), ach()));

test('a short 04 record adds no blank addenda to its remittance', async () => {
  const text = remittance(`ST*820*1~REF*${'A'.repeat(32)}~BPR*C*100.00*C*ACH*CTX~SE*3*1~`);
  const parts = [text.slice(0, 160), text.slice(160)].map((part) => ctxAddendum({ 23: part.padEnd(800) }));
  const file = sprFile(schedule(achHeader({ 21: 'Vendor', 46: 'CTX' }), ach(), ...parts));
  const { report, records: lines } = await conversion(file, 'nacha', TO_NACHA);
  expect(report.findings).toEqual([]);
  expect(
    ofCode(lines, '705')
      .map((line) => line.slice(3, 83))
      .join(''),
  ).toBe(text.padEnd(240));
});

test.each([
  ['spr/version', records.with(0, header({ 43: '503' }))],
  ['spr/record-code', records.toSpliced(3, 0, 'PR'.padEnd(850))],
])('%s says that the SPR seems to have been revised', async (rule, lines) => {
  const { findings } = await reportOf(joined(lines));
  expect(findings).toMatchObject([{ rule, fix: expect.stringContaining('appears to have revised the SPR') }]);
});

test('block descriptor words are named', async () => {
  const { findings } = await reportOf(WRAPPINGS['EBCDIC, prefixes, in blocks'](records));
  expect(findings.map(({ rule }) => rule)).toEqual(['read/ebcdic', 'read/length-prefixes']);
  expect(findings[1].message).toContain('block descriptor words');
});

test.each([851, 850])('a leading blank in a header of %i positions is named', async (length) => {
  const { findings } = await reportOf(joined(records.with(0, ` ${records[0]}`.slice(0, length))));
  expect(findings).toMatchObject([{ record: 1, message: expect.stringContaining('leading blank') }]);
});
