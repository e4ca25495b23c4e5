import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PAYMENT_COLUMNS } from '../../../core/format/payments-csv/columns.js';
import { cellsOf } from '../../../core/format/payments-csv/write.js';
import { collect } from '../../../core/read/source.js';
import { csvChunks } from '../../../core/write/csv.js';

test('CSV is written as csv-stringify writes it, with formulas made inert', async () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a1.", ;\t\r\n=+-@é€Ġ😀\u00a0'), maxLength: 5 });
  const cast = { string: (text) => (/^(?!-\d+(\.\d+)?$)(\s*[=+@-]|[\t\r])/.test(text) ? `'${text}` : text) };
  const property = fc.asyncProperty(fc.array(fc.array(cell, { minLength: 2 })), async (rows) => {
    const expected = stringify([['a', 'b'], ...rows], { cast, quoted_match: /[;\t\r]/ });
    expect(String(await collect(csvChunks(['a', 'b'], [rows])))).toBe(expected);
  });
  await fc.assert(property, { seed: 22, numRuns: 300 });
});

test("a payment's cells come in the order of the columns", () => {
  const names = Object.keys(cellsOf({ schedule: {}, payee: {} }));
  expect(['record', 'status', ...names]).toEqual(PAYMENT_COLUMNS.map(({ name }) => name));
});
