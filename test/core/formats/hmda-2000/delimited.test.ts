import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { check } from '../../../../core/engine/check.js';
import { checked, converted, reportOf, TODAY } from '../../../support/check.js';
import {
  codes,
  codesOf,
  description,
  file,
  lines,
  loan,
  rowsOf,
  skipped,
  tables,
  times,
  transmittal,
} from './files.js';

const ABILENE = { msa: '0040', state: '06', county: '003', tract: '0101.10', amount: '250' };
const LOANS = [ABILENE, { action: 6, received: 'NA' }];
const CLEAN = file(LOANS, { zip: '04101' });
const HEADINGS =
  `Application/Loan Number,Date Application Received,Loan Type,Loan Purpose,Occupancy,Loan Amount,Action Taken - Type,
Action Taken - Date,MSA Number,State Code,County Code,Census Tract-BNA,Applicant Race,Co-Applicant Race,Applicant Sex,
Co-Applicant Sex,Income,Type of Purchaser,Reason for Denial 1,Reason for Denial 2,Reason for Denial 3`.split(/,\s*/);

const sheetRows = (loans) => [
  HEADINGS,
  ...rowsOf(loans)
    .slice(1)
    .map((row) => row.slice(5)),
];
const repaired = async (text) => (await converted(text, 'repaired')).toString();

/** As a spreadsheet has it once it has taken every number and date for one. */
function saved(date = (year, month, day) => `${+month}/${+day}/${year}`) {
  return rowsOf(LOANS, { zip: '04101' }).map((row) =>
    Array.from({ length: 26 }, (_, index) => {
      const cell = row[index] ?? '';
      if (/^2001\d{4}$/.test(cell)) return date(cell.slice(0, 4), cell.slice(4, 6), cell.slice(6));
      return /^[\d.]+$/.test(cell) ? String(Number(cell)) : cell;
    }),
  );
}

describe('the same data', () => {
  test.each([
    ['with CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['with CR', CLEAN.replaceAll('\n', '\r')],
    ['with no last line end', CLEAN.trimEnd()],
    ['with empty rows and an end-of-file mark', `${CLEAN.replaceAll('\n', '\n\n|||\n')}\x1a`],
    ['with blanks around the cells', CLEAN.replaceAll('|', ' | ')],
    ['with every cell quoted', CLEAN.replace(/[^|\n]+/g, '"$&"')],
    ['with commas', CLEAN.replaceAll('|', ',')],
    ['with tabs, in UTF-16', Buffer.from(`\uFEFF${CLEAN.replaceAll('|', '\t')}`, 'utf16le')],
    ['in a gzip', gzipSync(CLEAN)],
    ['from a spreadsheet, with commas', lines(saved(), ',')],
    ['under a title', `Loans of 2001,,\n\n${lines(saved(), ',')}`],
    ['with a point after each whole number', lines(saved(), ',').replace(/(?<=^|,)(?!4101)\d+(?=,)/gm, '$&.0')],
    ['with thousands set off', lines(saved(), ',').replaceAll('200202151030', '"200,202,151,030"')],
    [
      'with ISO dates',
      lines(
        saved((year, month, day) => `${year}-${month}-${day}`),
        ',',
      ),
    ],
    [
      'with two-digit years',
      lines(
        saved((year, month, day) => `${month}/${day}/${year.slice(2)}`),
        ',',
      ),
    ],
    [
      'from a European spreadsheet',
      lines(
        saved((year, month, day) => `${day}.${month}.${year}`),
        ';',
      ).replace('101.1', '101,1'),
    ],
  ])('%s', async (_name, text) => {
    const report = await reportOf(text);
    expect([report.format, codesOf(report), report.totals]).toEqual([
      'hmda-2000',
      [],
      { records: 3, items: 2, amount: '370000.00' },
    ]);
    expect(await repaired(text)).toBe(CLEAN);
  });

  test('in a workbook, with numbers and dates of its own', async () => {
    const cell = (text) => {
      if (/^\d{4}-\d\d-\d\d$/.test(text)) return { value: new Date(text), type: Date, format: 'mm/dd/yyyy' };
      return /^[\d.]+$/.test(text) ? Number(text) : text || null;
    };
    const rows = saved((year, month, day) => `${year}-${month}-${day}`).map((row) => row.map(cell));
    expect(await repaired(await writeXlsxFile(rows).toBuffer())).toBe(CLEAN);
  });

  test('however its bytes come in chunks', async () => {
    const bytes = Buffer.from(file([...times(900), { type: 9 }, { number: '"A1"' }]).replaceAll('\n', '\r\n'));
    const property = fc.asyncProperty(fc.integer({ min: 1, max: 300 }), async (size) => {
      async function* open() {
        for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
      }
      const { findings, totals } = (await check({ name: 'a.txt', open }, { today: TODAY })).report;
      expect(totals.items).toBe(902);
      expect(findings).toMatchObject([
        { code: 'V220', record: 902 },
        { code: 'S040', record: 903 },
      ]);
    });
    await fc.assert(property, { seed: 9, numRuns: 8, examples: [[1]] });
  });
});

describe('what a spreadsheet changed', () => {
  test('has one note for each column', async () => {
    const { findings } = await reportOf(lines(rowsOf(times(3, { county: '59', acted: '4/12/2001' })), ','));
    expect(findings).toMatchObject([
      { rule: 'hmda/respelled', effect: 'note', record: 2, field: 'actionDate', found: '4/12/2001' },
      { rule: 'hmda/respelled', message: 'County is 59; it is read as 059, and the rest of the column likewise.' },
    ]);
  });

  test('is looked up as restored', async () => {
    const options = tables({ msa: 'msa,state,county\n0040,06,003\n8840,51,059\n' });
    expect(await codes(lines(saved(), ','), options)).toEqual([]);
  });

  test.each([
    ['a date with its day first', { acted: '13/04/2001' }, 'V265'],
    ['a date with two readings', { received: '03.04.2001' }, 'V210'],
    ['a code that kept a zero and lost a digit', { county: '05' }, 'V295'],
    ['a fraction of a thousand', { amount: '120.5' }, 'V250'],
  ])('is not guessed: %s', async (_name, changes, code) => {
    expect(await codes(lines(rowsOf([changes]), ','))).toEqual([code]);
  });
});

describe('a sheet with a header', () => {
  test('needs no transmittal, and lists what it cannot check', async () => {
    const report = await reportOf(`Loans of 2001\n\n${lines(sheetRows(LOANS), ',')}`);
    expect(report).toMatchObject({
      format: 'hmda-2000',
      status: 'accepted',
      findings: [{ rule: 'worksheet/passed-over', record: 1 }],
      totals: { items: 2 },
    });
    expect(skipped(report)).toEqual(expect.arrayContaining(['S010', 'S100', 'V105', 'V130', 'V200', 'V385', 'S028']));
  });

  test('may have its columns in any order, and names the cell', async () => {
    const rows = sheetRows([{}, { type: 9 }]).map((row) => row.toReversed());
    expect((await reportOf(lines(rows, ','))).findings).toMatchObject([{ code: 'V220', cell: 'S3', item: 'A2' }]);
  });

  test('takes an unknown heading by its place, when the others are in order', async () => {
    expect(await codes(lines(sheetRows([{ occupancy: 9 }]), ',').replace('Occupancy', 'Occ.'))).toEqual(['V230']);
  });

  test('does not count a line of totals as a loan', async () => {
    const report = await reportOf(lines([...sheetRows([{}]), ['Total', '', '', '', '', '120']], ','));
    expect(report).toMatchObject({
      findings: [{ rule: 'hmda/columns', record: 3 }],
      totals: { items: 1, amount: '120000.00' },
    });
  });

  test('takes its year from most of its loans', async () => {
    const report = await reportOf(lines(sheetRows([{ received: '20000101', acted: '20000102' }, {}, {}]), ','));
    expect(report.findings).toMatchObject([{ code: 'S270', item: 'A1' }]);
    expect(report.remarks[0]).toContain('taken as 2001');
  });

  test.each([
    ['worksheet/missing-column', (row) => row.toSpliced(5, 1)],
    ['worksheet/repeated-column', (row) => [...row, row[5]]],
    ['worksheet/unknown-column', (row) => [...row, 'Notes']],
  ])('%s', async (rule, change) => {
    expect(await codes(lines(sheetRows([{}]).map(change), ','))).toEqual([rule]);
  });

  const LEAD = ['Record ID', 'Respondent ID', 'Agency Code', 'Timestamp', 'Transaction Code'];

  test('may have the leading columns, and a transmittal', async () => {
    const rows = [[...LEAD, ...HEADINGS], ...rowsOf([{}], { count: 2 })];
    expect(await codes(lines(rows, ','))).toEqual(['V130']);
  });

  test("takes its loans' agency from a transmittal above it", async () => {
    const report = await reportOf(lines([transmittal({ agency: 1 }), ...sheetRows([{ action: 3 }])], ','));
    expect(codesOf(report)).toEqual(['V385']);
    expect(skipped(report)).not.toContain('V385');
  });

  test('says where a transmittal belongs', async () => {
    const { findings } = await reportOf(lines([[...LEAD, ...HEADINGS], loan(), transmittal()], ','));
    expect(findings).toMatchObject([{ code: 'S040', message: expect.stringContaining('must stand above its loans') }]);
  });

  test('takes no respondent from a first row that has slipped', async () => {
    const rows = [[...LEAD, ...HEADINGS], loan().toSpliced(1, 1), loan({ number: 'B' })];
    expect(await codes(lines(rows, ','))).toEqual(['hmda/columns']);
  });

  test('fails each loan of a respondent that is not on the panel', async () => {
    const rows = [[...LEAD, ...HEADINGS], ...rowsOf([{ agency: 2 }, {}, { agency: 2 }]).slice(1)];
    const { findings } = await reportOf(
      lines(rows, ','),
      tables({ panel: 'respondent,agency,kind\n12345,3,depository\n' }),
    );
    expect(findings).toMatchObject([
      { code: 'S025', item: 'A1' },
      { code: 'S025', item: 'A3' },
    ]);
  });
});

describe("an agency's file", () => {
  test('counts, numbers and measures each respondent by itself, in any order', async () => {
    const [first, second] = [
      rowsOf([{}, {}]),
      rowsOf([{ action: 2 }, { acted: '20020101' }], {}, { respondent: '0000000077' }),
    ];
    const report = await reportOf(
      lines([description(), first[0], second[2], first[1], second[0], first[2], second[1]]),
    );
    expect(report.findings).toMatchObject([
      { code: 'S270', record: 3, item: 'A2' },
      { code: 'Q007', record: 5, item: '0000000077-3', found: '50.00%' },
    ]);
  });

  test('gives up on a transmittal that too many loans stand above', async () => {
    const [first, ...loans] = rowsOf(times(100_001));
    const report = await reportOf(lines([...loans, first]));
    expect([report.findingCounts, report.findings[0].record]).toEqual([{ 'hmda/V200': 100_001 }, 1]);
  });

  test('fails every loan that has no transmittal, and still edits it', async () => {
    expect(await codes(lines([loan(), loan({ number: 'B', type: 9 })]))).toEqual(['V200', 'V200', 'V220']);
  });
});

describe("a row's columns", () => {
  const withRow = (row, separator = '|') => lines([transmittal({ count: 2 }), loan({ number: 'B' }), row], separator);
  const rules = async (text) => (await reportOf(text)).findings.map(({ rule }) => rule);
  const places = (from, to) => Array.from({ length: to - from }, (_, index) => from + index);

  test.each([
    ['stops before its reasons', (row) => row.slice(0, -3)],
    ['ends in a delimiter', (row) => [...row, '']],
  ])('are right in one that %s, however many edits it fails', async (_name, shape) => {
    expect(await codes(withRow(shape(loan({ type: 2, amount: 1500 }))))).toEqual(['Q001', 'Q002', 'Q003']);
    expect(await codes(withRow(shape(loan({ type: 9, occupancy: '', race: 10 }))))).toEqual(['V220', 'V230', 'V310']);
  });

  test('are right in one whose numbers all have decimals', async () => {
    const row = loan({ action: 3, reason1: 1, state: '6', county: '3' }).map((cell) => cell.replace(/^\d+$/, '$&.0'));
    expect(await codes(withRow(row, ','))).toEqual([]);
  });

  test('are right in a deletion that leaves its values out', async () => {
    expect(await codes(withRow([...loan({ code: 1 }).slice(0, 6), ...Array(19).fill('')], ','))).toEqual([]);
  });

  test('make one finding and no note, wherever one is lost or added', async () => {
    for (const at of places(1, 23)) {
      expect(await rules(withRow(loan().toSpliced(at, 1))), `lost ${at}`).toEqual(['hmda/columns']);
      expect(await rules(withRow(loan().toSpliced(at, 0, ''))), `added ${at}`).toEqual(['hmda/columns']);
    }
    expect(await rules(withRow(loan({ action: 3, reason1: 1 }).toSpliced(21, 1)))).toEqual(['hmda/columns']);
    expect(await rules(withRow([...loan().slice(0, 6), ...loan().slice(0, 19)]))).toEqual(['hmda/columns']);
    expect(await rules(withRow(loan({ action: 3, reason1: 2 }).slice(3)))).toEqual(['hmda/columns']);
    for (const at of places(1, 14)) {
      const text = lines([transmittal().toSpliced(at, 1), loan()]);
      expect(await rules(text), `transmittal ${at}`).toEqual(['hmda/columns']);
    }
  });

  test('make one finding under a header, and in a row that a spreadsheet padded', async () => {
    const [header, row] = sheetRows([{}]);
    for (const faulty of [
      row.toSpliced(3, 1),
      [...row.toSpliced(3, 1), ''],
      row.slice(0, 9),
      row.toSpliced(3, 0, ''),
    ]) {
      expect(await rules(lines([header, row.with(0, 'B'), faulty], ','))).toEqual(['hmda/columns']);
    }
    const { findings } = await reportOf(withRow([...loan().toSpliced(10, 1), ''], ','));
    expect(findings).toMatchObject([{ message: expect.stringContaining('1 column too few, at or before action.') }]);
  });

  test('that have slipped are no sign of a spreadsheet', async () => {
    const rows = [transmittal({ count: 2 }), loan().toSpliced(13, 1), loan({ number: 'B', tract: '4154' })];
    expect(await codes(lines(rows))).toEqual(['hmda/columns', 'V300']);
  });

  test('are judged the same above the transmittal', async () => {
    expect(await rules(lines([loan().toSpliced(10, 1), transmittal()]))).toEqual(['hmda/columns']);
  });

  test.each([
    ['a lost column', file([{ county: '59' }], { count: 2 }) + lines([loan({ number: 'B' }).toSpliced(10, 1)])],
    ['a row cut short', file([{ county: '59' }, {}]).slice(0, -30)],
    ['a line of totals', lines([...sheetRows([{ county: '59' }]), ['Total', '120']], ',')],
  ])('are never guessed by a repair: %s', async (_name, text) => {
    expect((await checked(text)).tally.repairable).toBe(false);
    await expect(repaired(text)).rejects.toThrow('a repair would be a guess. Record 3: The row');
  });

  test('are not chosen by a repair when a heading is repeated', async () => {
    const rows = sheetRows([{ county: '59' }]).map((row) => [...row, row[5]]);
    expect((await checked(lines(rows, ','))).tally.repairable).toBe(false);
  });

  test('stay as they came in CSV and JSON Lines', async () => {
    const row = loan().toSpliced(10, 1);
    expect((await converted(withRow(row), 'csv')).toString()).toContain(row.join(','));
    expect((await converted(withRow(row), 'jsonl')).toString()).toContain(JSON.stringify(row));
  });
});

describe('damage', () => {
  test('a file cut short', async () => {
    expect(await codes(file(times(3)).slice(0, -150))).toEqual(['V130', 'hmda/columns']);
  });

  test('a line without end', async () => {
    expect(await codes(`${file()}2|${'X'.repeat(200_000)}`)).toEqual(['worksheet/unreadable']);
  });

  test('a tax ID never shows, wherever it has slipped to', async () => {
    const rows = [
      transmittal({ taxId: '123456789' }),
      transmittal({ taxId: '12-34567890' }),
      transmittal({ year: '12-3456789', count: '123456789X' }).toSpliced(7, 1, '12-3456789'),
      transmittal().toSpliced(5, 1),
      transmittal({ respondent: '12-3456789', count: 0 }),
    ];
    for (const row of rows)
      expect(JSON.stringify(await reportOf(lines([row, loan({ respondent: '12-3456789', agency: 7 })])))).not.toMatch(
        /2-?345678/,
      );
  });

  test('any change of a few bytes gives a report', async () => {
    const change = fc.tuple(
      fc.nat(CLEAN.length),
      fc.nat(12),
      fc.string({ unit: fc.constantFrom(...'|\n\r"0129,.NA \0\xff'), maxLength: 4 }),
    );
    const property = fc.asyncProperty(fc.array(change, { maxLength: 4 }), async (changes) => {
      const text = changes.reduce((all, [at, cut, added]) => all.slice(0, at) + added + all.slice(at + cut), CLEAN);
      const report = await reportOf(text, { format: 'hmda-2000' });
      expect(JSON.stringify(report)).not.toMatch(/undefined|NaN|Infinity/);
    });
    await fc.assert(property, { seed: 9, numRuns: 400 });
  });
});
