import { readFileSync } from 'node:fs';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { reportOf, rulesOf, sampleOf } from '../../../support/check.js';
import { csvOf, rowsOfCsv, workbookOf } from '../../../support/workbook.js';

const example = (path) => rowsOfCsv(readFileSync(`examples/${path}`));
const SHEETS = {
  'payment-sheet': example('payments-template.csv'),
  'fsa-milc': example('fsa-milc/worksheet.csv'),
  'fsa-peanut-dcp': example('fsa-peanut-dcp/worksheet.csv'),
  'hmda-2000': rowsOfCsv(await sampleOf('hmda-2000', { kind: 'sheet' })),
};
const COVER = { name: 'Cover', rows: [['June run'], ['Prepared:', '6/1/2003'], ['Total', 12.5]] };
const messageOf = (report, rule) => report.findings.find((finding) => finding.rule === `worksheet/${rule}`)?.message;

describe.each(Object.entries(SHEETS))('a sheet of %s', async (format, rows) => {
  const [header, ...data] = rows;
  const plain = await reportOf(csvOf(rows));
  const expectAsPlain = (report, ...more) => {
    expect([report.format, report.status, report.totals]).toEqual([format, plain.status, plain.totals]);
    expect(rulesOf(report).sort()).toEqual([...rulesOf(plain), ...more].sort());
  };

  test('has its titles and repeated headers named', async () => {
    const titles = [['Agency', 'Payments', '2003'], [], ['Date:', '6/1/2003', 'Total:', '12.50']];
    const report = await reportOf(csvOf([...titles, header, data[0], header, ...data.slice(1)]));
    expectAsPlain(report);
    expect(
      report.findings.filter(({ rule }) => rule === 'worksheet/passed-over').map(({ message }) => message),
    ).toEqual(['Rows 1 and 3 are treated as a title, and not read.', 'Row 6 repeats the header.']);
  });

  test('is rejected for data or another header above its header', async () => {
    for (const [above, named] of [
      [[data[0], data[1]], 'Rows 1-2, above the header in row 3'],
      [[header.slice(0, -1), data[0].slice(0, -1)], 'Rows 1-2, above the header in row 3'],
      [[['Title'], [data[0].join(';')]], 'Row 2, above the header in row 3'],
    ]) {
      const report = await reportOf(csvOf([...above, ...rows]));
      expect([report.status, messageOf(report, 'second-table')]).toEqual(['rejected', expect.stringContaining(named)]);
    }
  });

  test('is rejected for a later header in another order', async () => {
    const report = await reportOf(csvOf([...rows, header.toReversed(), data[0].toReversed()]));
    expect(report.status).toBe('rejected');
    expect(messageOf(report, 'second-table')).toContain(`Row ${rows.length + 1} is a second header`);
  });

  test.each([0, 2, header.length - 1])('is rejected when ditto marks in column %i swallow a row', async (column) => {
    const dittos = data.map((cells, index) =>
      (index < 2 ? cells.with(column, '"') : cells).map((cell) => cell.replace(',', '')),
    );
    const report = await reportOf(csvOf([header, ...dittos]));
    expect([report.format, report.status, messageOf(report, 'unreadable')]).toEqual([
      format,
      'rejected',
      expect.stringContaining('quote in row 2'),
    ]);
  });

  test('may end every row, or the header alone, in a comma', async () => {
    expectAsPlain(await reportOf(csvOf([header, ...data.map((cells) => [...cells, ''])])));
    expectAsPlain(await reportOf(csvOf([[...header, ''], ...data])));
  });

  test('is rejected for hidden rows that hold something', async () => {
    const report = await reportOf(workbookOf([{ rows, hiddenRows: [2, 3] }]));
    expect([report.status, messageOf(report, 'hidden-rows')]).toEqual([
      'rejected',
      expect.stringContaining('Rows 2-3 hold'),
    ]);
    expectAsPlain(await reportOf(workbookOf([{ rows: [header, [''], ...data], hiddenRows: [2] }])));
    expectAsPlain(await reportOf(workbookOf([{ rows, hiddenColumns: [1] }])), 'worksheet/hidden-columns');
  });

  test.each(['xlsx', 'xls'])(
    'is found in %s behind a cover, a hidden sheet and an empty template',
    async (bookType) => {
      const old = { name: 'May', rows: rows.slice(0, 2), hidden: true };
      const report = await reportOf(workbookOf([COVER, old, { name: 'June', rows }], { bookType }));
      expectAsPlain(report);
      expect(report.file.framing).toBe(bookType);
      expect(messageOf(report, 'passed-over')).toBe(
        'Only the sheet "June" was read. Passed over: "Cover" and "May" (hidden).',
      );
      expectAsPlain(await reportOf(workbookOf([{ rows: [header] }, { rows }], { bookType })), 'worksheet/other-sheets');
    },
  );

  test('warns of a second sheet that fits, and reads the one that is named', async () => {
    const book = workbookOf([
      { name: 'May', rows: rows.slice(0, 2) },
      { name: 'June', rows },
    ]);
    expect(messageOf(await reportOf(book), 'other-sheets')).toContain('"May" was read. There is also data on "June"');
    expectAsPlain(await reportOf(book, { sheet: 'june' }));
    expect(messageOf(await reportOf(book, { sheet: 'July' }), 'no-sheet')).toBe(
      'No sheet called "July" holds data. There is data on "May" and "June".',
    );
  });
});

describe('a workbook', () => {
  const rows = SHEETS['payment-sheet'];

  test('may have a chart sheet', async () => {
    const parts = unzipSync(workbookOf([{ name: 'Chart', rows: [['x']] }, { rows }]));
    const path = 'xl/_rels/workbook.xml.rels';
    parts[path] = strToU8(
      String(Buffer.from(parts[path])).replace('relationships/worksheet"', 'relationships/chartsheet"'),
    );
    parts['xl/worksheets/sheet1.xml'] = strToU8('<chartsheet><sheetPr/></chartsheet>');
    expect(await reportOf(zipSync(parts))).toMatchObject({ status: 'accepted', findings: [], totals: { items: 3 } });
  });

  test('is read past a cover that lists payees and amounts', async () => {
    const cover = {
      rows: [
        ['Payee', 'Amount'],
        ['All vendors', 2289.75],
      ],
    };
    expect((await reportOf(workbookOf([cover, { rows }]))).totals.items).toBe(3);
  });

  test('says which sheets were tried, or that all are hidden', async () => {
    expect((await reportOf(workbookOf([COVER]))).findings[0].message).toContain('Tried: "Cover"');
    expect(messageOf(await reportOf(workbookOf([{ rows, hidden: true }, { rows: [[]] }])), 'no-sheet')).toContain(
      'No visible sheet',
    );
  });

  test('as ODS is told to be saved as XLSX', async () => {
    const ods = zipSync({ mimetype: strToU8('application/vnd.oasis.opendocument.spreadsheet') });
    expect((await reportOf(ods)).findings).toMatchObject([
      { rule: 'read/unrecognised', fix: 'Save the sheet as XLSX or CSV.' },
    ]);
  });
});

test('a sheet that nearly fits is told what it has and lacks', async () => {
  const report = await reportOf('First Name,Net Pay,Routing Number,Account Number\nA,10,021000021,555\n');
  expect(messageOf(report, 'missing-column')).toBe(
    'The file comes nearest to the format payment-sheet. The header has no column payee_name or amount. It has routing_number and account_number.',
  );
});

describe('a name in a file that is not UTF-8', () => {
  const sheetWith = (name) => `name,amount,address\n${name},5,1 MAIN ST\n`;

  test.each([
    ['José', 'Jos\x8e Diaz'],
    ['Muñoz', 'Mu\x96oz'],
    ['García', 'Garc\x92a'],
    ['López', 'L\x97pez'],
    ['Müller', 'M\x9fller'],
    ['Björn', 'Bj\x9arn'],
    ['JOSÉ', 'JOS\x83'],
    ['GARCÍA', 'GARC\xeaA'],
    ['O’Neil', 'O\xd5Neil'],
    ['Peña, for MS-DOS', 'Pe\xa4a'],
    ['José, twice encoded', 'Jos\xc3\x83\xc2\xa9'],
  ])('is refused when it was %s in another code page', async (was, name) => {
    const expected = was.includes('twice') ? ['payment-sheet/value'] : ['worksheet/code-page', 'payment-sheet/value'];
    expect(rulesOf(await reportOf(sheetWith(name)))).toEqual(expected);
  });

  test.each([
    'Jos\xe9 Mu\xf1oz',
    'GARC\xcdA',
    'Fran\xe7ois',
    'O\x92Neil',
    'Joe\x92s \x93Best\x94',
    'SIM\xd5ES',
    'Du\x9aan',
    'A \x96 B',
    'Acme\x99',
  ])('is read as Windows-1252: %s', async (name) => expect(rulesOf(await reportOf(sheetWith(name)))).toEqual([]));
});
