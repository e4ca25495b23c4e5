import { expect, it } from 'vitest';
import { Cells, EMPTY, MALFORMED, NA } from '../../../core/format/delimited/cells.js';
import { ColumnSet, columns, digits, fixedPoint } from '../../../core/format/delimited/columns.js';
import { Editor, edit } from '../../../core/format/delimited/edits.js';
import { RowsAsJsonLines } from '../../../core/format/delimited/json-lines.js';
import { pipeLines } from '../../../core/format/delimited/lines.js';

const WIDTH = 110;
const wide = Object.values(
  columns(
    Object.fromEntries(Array.from({ length: WIDTH }, (_, index) => [`field${index}`, ['Field', '', digits(1, 3)]])),
  ),
);
const rule = (id, effect = 'reject') => ({ id, effect });

it('reads a cell by the type of its column', () => {
  const { code, tract } = columns({ code: ['Code', '', digits(2)], tract: ['Tract', '', fixedPoint(4, 2)] });
  const cells = new Cells(2);
  const read = (...texts) => {
    cells.load(texts);
    return [cells.value(code), cells.value(tract)];
  };
  expect(read('07', '0101.10')).toEqual([7, 10110]);
  expect(read('7', '101.10')).toEqual([MALFORMED, MALFORMED]);
  expect(read('NA')).toEqual([NA, EMPTY]);
});

it('keeps an edit quiet after a failure in a column that it needs, and no other, however wide the row', () => {
  const always = () => true;
  const edits = [
    edit(rule('warns', 'warning'), [wide[69]], always, ''),
    edit(rule('fails'), [wide[69]], always, ''),
    edit(rule('follows'), [wide[109], wide[69]], always, ''),
    edit(rule('has the same bit'), [wide[5], wide[37], wide[101]], always, ''),
  ];
  const failed = new ColumnSet(WIDTH);
  expect(new Editor(edits).run({}, failed).map((each) => each.rule.id)).toEqual(['warns', 'fails', 'has the same bit']);
  expect(wide.filter((column) => failed.has(column)).map(({ index }) => index)).toEqual([5, 69]);
});

it('writes wide rows as JSON Lines, whatever chunks they come in', async () => {
  const texts = wide.map(({ index }) => (index === 100 ? 'Ñ "\\' : String(index)));
  const bytes = Buffer.from(`${texts.join('|')}\r\n`.repeat(2));
  const cells = new Cells(WIDTH);
  const writer = new RowsAsJsonLines(cells);
  for await (const rows of pipeLines([bytes.subarray(0, 77), bytes.subarray(77)], cells)) {
    for (const _ of rows) writer.write('loan', wide, '');
  }
  const values = Object.fromEntries(wide.map(({ name, index }) => [name, texts[index]]));
  const lines = writer.take().toString().trimEnd().split('\n');
  expect(lines.map((line) => JSON.parse(line))).toEqual([1, 2].map((record) => ({ record, type: 'loan', ...values })));
});
