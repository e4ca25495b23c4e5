import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import writeWorkbook from 'write-excel-file/node';
import { Findings } from '../../../../core/findings/findings.js';
import { tableJsonLines } from '../../../../core/format/worksheet/json-lines.js';
import { Table } from '../../../../core/format/worksheet/table.js';
import { collect, sourceOfBytes } from '../../../../core/read/source.js';
import { unwrap } from '../../../../core/read/unwrap.js';
import { amount, fixedDigits } from '../../../../core/read/worksheet/cells.js';
import { headerScore } from '../../../../core/read/worksheet/columns.js';
import { delimitedRows } from '../../../../core/read/worksheet/delimited.js';
import { firstRowsOf } from '../../../../core/read/worksheet/first-rows.js';
import { csvChunks } from '../../../../core/write/csv.js';

const columns = [
  { name: 'payee_name', aliases: ['name'], required: true, meaning: '' },
  { name: 'amount', required: true, meaning: '' },
  { name: 'tin', sensitive: true, meaning: '' },
];
const rule = { id: 'test/cell', effect: 'invalid', summary: '', fix: '', source: '' };
const contentOf = (file) => unwrap(sourceOfBytes('sheet', Buffer.from(file)));

async function read(file) {
  const findings = new Findings();
  const rows = [];
  for await (const batch of new Table(await contentOf(file), columns, findings).batches()) rows.push(...batch);
  const values = rows.map((row) => [row.number, row.get('payee_name'), row.get('amount')]);
  return { rows, values, findings: findings.kept, rules: findings.kept.map((finding) => finding.rule) };
}

async function workbook(rows, edit = (xml) => xml) {
  const parts = unzipSync(await writeWorkbook(rows, { dateFormat: 'mm/dd/yyyy' }).toBuffer());
  parts['xl/worksheets/sheet1.xml'] = strToU8(edit(strFromU8(parts['xl/worksheets/sheet1.xml'])));
  return zipSync(parts);
}

describe('a delimited table', () => {
  test.each([
    ['commas', 'payee_name,amount\nÉ O’N,5\n', 2],
    ['semicolons under a title', 'Payments, June\r\n;\r\nAMOUNT; Payee Name\r\n5;É O’N', 4],
    ['tabs and CR', 'name\tamount\r\r"É O’N"\t5\r', 3],
    ['pipes and Ctrl-Z', 'name|amount\nÉ O’N|5\n\x1a', 2],
    ['a sep= line', 'sep=:\nname:amount\nÉ O’N:="5"\n', 2],
    ['Windows-1252', Buffer.from('name,amount\n\xc9 O\x92N,5\n', 'latin1'), 2],
  ])('is read with %s', async (_, file, number) => {
    const rules = String(file).startsWith('Payments') ? ['worksheet/passed-over'] : [];
    expect(await read(file)).toMatchObject({ values: [[number, 'É O’N', '5']], rules });
  });

  test.each([
    ['name,amount,Payee Name\na,1,b', 'worksheet/repeated-column'],
    ['name,amount,colour\na,1,b', 'worksheet/unknown-column'],
    ['name,amount,\na,1,b\na,1,b', 'worksheet/unknown-column'],
    ['name,amount,tin\na,1,234.50,', 'worksheet/long-row'],
    ['name,amount,tin\na,1', 'worksheet/short-row'],
  ])('%j breaks %s', async (file, id) => {
    expect((await read(file)).rules).toEqual([id]);
  });

  test.each([
    ['name,tin\na,1', /no column amount/],
    ['a,1\nb,2', /no header row/],
    ['name,amount\na,1\n"b,2\nc,3\n', /quote in row 3/],
    [`name,amount\n${'x'.repeat(300_000)}`, /Row 2 is longer/],
  ])('is unreadable, case %#', async (file, message) => {
    await expect(read(file)).rejects.toThrow(message);
  });

  test.each(['900000012', '900-00-0012', '900 00 0012', '90-0000012'])(
    'masks the TIN %s in another column',
    async (tin) => {
      const { rows, findings } = await read(`name,amount,tin\na,x ${tin},`);
      rows[0].require('amount', amount, rule);
      expect(findings[0].found).toMatch(/^x \*+0012$/);
    },
  );

  test('names and masks a faulty cell, and notes restored zeros once', async () => {
    const { rows, findings } = await read('name,amount,tin\na,1.005,12345678\nb,,12345679\nc,1,9000000012');
    for (const row of rows) {
      row.require('amount', amount, rule);
      row.read('tin', fixedDigits(9), rule);
    }
    expect(findings.map((finding) => finding.message)).toEqual([
      'Cell B2 (amount) "1.005" has a fraction of a cent.',
      'Leading zeros were restored in the column tin, first in cell C2.',
      'Cell B3 (amount) is empty.',
      'Cell C4 (tin) "******0012" is not 9 digits.',
    ]);
  });

  test('gives back the cells that our CSV writer wrote, however the bytes are split', async () => {
    const cell = fc.string({ unit: fc.constantFrom(...'a1é,;"\n\r=-@ ') }).map((text) => `${text.trim()}x`);
    const property = fc.asyncProperty(
      fc.array(fc.tuple(cell, cell)),
      fc.integer({ min: 1, max: 40 }),
      async (rows, size) => {
        const bytes = await collect(csvChunks(['a', 'b'], [rows]));
        const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
          bytes.subarray(at * size, (at + 1) * size),
        );
        const found = [];
        for await (const batch of delimitedRows(chunks, ',')) found.push(...batch);
        expect(found).toEqual([['a', 'b'], ...rows].map((cells, index) => ({ number: index + 1, cells })));
      },
    );
    await fc.assert(property, { seed: 8, numRuns: 60 });
  });

  test('is recognised by its header, and other files are not', async () => {
    const score = async (file) => headerScore(columns, (await firstRowsOf(await contentOf(file)))[0].rows);
    expect(await score('Title\nName,Amount\na,1')).toBe(1);
    expect(await score('Name,TIN\na,1')).toBeGreaterThan(0.5);
    expect(await score('Dear sir,\n"an open quote')).toBe(0);
  });

  test('becomes JSON Lines', async () => {
    const lines = tableJsonLines('test', columns)(await contentOf('name,amount\na,1\n\nb,2'), {
      version: '1',
      findings: new Findings(),
    });
    expect(String(await collect(lines))).toBe(
      '{"record":2,"type":"row","format":"test","specVersion":"1","payee_name":"a","amount":"1"}\n{"record":4,"type":"row","payee_name":"b","amount":"2"}\n',
    );
  });
});

describe('a workbook', () => {
  const header = ['Name', 'Amount'];

  test('gives numbers and dates as they were typed', async () => {
    const file = await workbook([
      ['Title'],
      [],
      header,
      ['a', 0.1 + 0.2],
      [new Date('2003-01-02'), 1200],
      ['c', 2 ** 55],
    ]);
    expect((await read(file)).values).toEqual([
      [4, 'a', '0.3'],
      [5, '2003-01-02', '1200'],
      [6, 'c', '3.6028797018964E+16'],
    ]);
  });

  test.each([
    ['<c r="B2" t="e"><f>1/0</f><v>#DIV/0!</v></c>', '#DIV/0!'],
    ['<c r="B2"><f>1+1</f><v></v></c>', '#UNCALCULATED!'],
    ['<c r="B2"><f>1+1</f><v>2</v></c>', '2'],
    ['<c r="B2" t="str"><f>""</f><v></v></c>', ''],
  ])('reads the formula %s', async (cell, text) => {
    const file = await workbook([header, ['a', 1]], (xml) => xml.replace(/<c r="B2".*?<\/c>/, cell));
    expect((await read(file)).values).toEqual([[2, 'a', text]]);
  });

  test('says when another sheet holds data', async () => {
    const sheets = [
      { sheet: 'June', data: [header, ['a', 1]] },
      { sheet: 'July', data: [header] },
    ];
    const { findings } = await read(await writeWorkbook(sheets).toBuffer());
    expect(findings).toMatchObject([{ rule: 'worksheet/other-sheets', message: expect.stringContaining('"July"') }]);
  });

  test('is refused when it spans too much or is damaged', async () => {
    const far = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>';
    await expect(read(await workbook([header], (xml) => xml.replace('</sheetData>', far)))).rejects.toThrow(
      /spans more/,
    );
    await expect(read(await workbook([header], (xml) => xml.replace('r="B1"', 'r="A1"')))).rejects.toThrow(/damaged/);
  });
});
