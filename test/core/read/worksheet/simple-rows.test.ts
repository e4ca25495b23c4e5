import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { simpleRows } from '../../../../core/read/worksheet/simple-rows.js';

const cellsOf = (text) => simpleRows(text, ',')?.map(({ cells }) => cells);

test('what the quick parser takes, a strict one reads alike', () => {
  let quoted = 0;
  const unit = fc.constantFrom('a', ' ', ',', ',', '"', '""', ',"b,",', '"c""d"', '\n', '\r\n');
  const property = fc.property(fc.string({ unit }), (start) => {
    const text = `${start}\n`;
    const rows = cellsOf(text);
    if (!rows) return;
    if (text.includes('"')) quoted++;
    expect(rows).toEqual(parse(text, { relax_column_count: true, record_delimiter: ['\r\n', '\n'] }));
  });
  fc.assert(property, { seed: 22, numRuns: 3000 });
  expect(quoted).toBeGreaterThan(200);
});

test.each(['a,"b\nc",d\n', 'a,5" pipe\n', 'a,"b"c\n', 'a, "b"\n', '"\n'])('%j is left to the careful one', (text) => {
  expect(cellsOf(text)).toBeUndefined();
});
