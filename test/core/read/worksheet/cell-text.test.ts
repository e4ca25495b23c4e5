import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { amount } from '../../../../core/read/worksheet/cells.js';
import { withoutNoise } from '../../../../core/read/worksheet/noise.js';
import { sheetsOf } from '../../../../core/read/worksheet/workbook.js';
import { workbookOf } from '../../../support/workbook.js';

const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const TYPES = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const STYLES = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0000000000"/>
<numFmt formatCode="000\\-00\\-0000" numFmtId="165"/><numFmt numFmtId="166" formatCode="00.00"/></numFmts>
<cellStyleXfs><xf numFmtId="164"/></cellStyleXfs>
<cellXfs><xf numFmtId="0"/><xf numFmtId="164"><alignment/></xf><xf numFmtId="165"/><xf numFmtId="166"/></cellXfs></styleSheet>`;

function workbook(cell) {
  const parts = {
    '[Content_Types].xml': `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
<Override PartName="/xl/workbook.xml" ContentType="${TYPES}.sheet.main+xml"/>
<Override PartName="/xl/styles.xml" ContentType="${TYPES}.styles+xml"/></Types>`,
    'xl/workbook.xml': `<workbook xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" xmlns:r="${RELATIONS}"><sheets><sheet name="A" sheetId="1" r:id="r1"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="r1" Type="${RELATIONS}/worksheet" Target="worksheets/sheet1.xml"/>
<Relationship Id="r2" Type="${RELATIONS}/styles" Target="styles.xml"/></Relationships>`,
    'xl/styles.xml': STYLES,
    'xl/worksheets/sheet1.xml': `<worksheet><sheetData><row r="1"><c r="A1" s="1"/><c r="B1" ${cell}</c></row></sheetData></worksheet>`,
  };
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]))));
}

test.each([
  ['s="1"><v>5550001</v>', '0005550001'],
  ['s="1" t="n"><v>5550001.0</v>', '0005550001'],
  ['s="1"><f>A2+1</f><v>5550001</v>', '0005550001'],
  ['s="2"><v>1234567</v>', '001234567'],
  ['s="1"><v>123456789012</v>', '123456789012'],
  ['s="1"><v>12.5</v>', '12.5'],
  ['s="1" t="str"><v>123</v>', '123'],
  ['s="3"><v>5</v>', '5'],
  ['s="0"><v>5550001</v>', '5550001'],
])('reads the cell %s as %s', async (cell, text) => {
  const [sheet] = await sheetsOf(workbook(cell));
  expect(sheet.rows[0].cells).toEqual(['', text]);
});

const textOf = async (cell, options) =>
  (await sheetsOf(workbookOf([{ rows: [['a', cell]] }], options)))[0].rows[0].cells[1];

test.each([
  [5550001, '0000000000_)', '0005550001'],
  [5550001, '[Blue]0000000000;\\-0', '0005550001'],
  [5550001, '"000"0', '0005550001'],
  [5550001, '[<=9999999]0000\\ 000\\ 000;0', '0005550001'],
  [5550001, '"AC"0', 'AC5550001'],
  [5550001, '0"-01"', '5550001-01'],
  ['123', '"00"@', '00123'],
  [1234, '"$"#,##0.00_)', '1234'],
  [1234, '#,##0" lbs"', '1234'],
  [20000, '0"."00', '200.00'],
  [20000, '0\\.00', '200.00'],
  [20000.5, '0"."00', '#SCALED!'],
  [200, '0".00"', '200'],
  [1234, '"****"0000', '****1234'],
  ['1234', '"****"@', '****1234'],
  [12345, '00000000"S"', '00012345S'],
  ['12345', '@"S"', '12345S'],
  [12.5, '0.00" CR"', '12.50 CR'],
  [12.5, '"VOID"', 'VOID'],
  [12.5, ';;;', '#HIDDEN!'],
  ['12.50', ';;;', '#HIDDEN!'],
  [0, '0;-0;;@', '0'],
  [1234.5, '_("$"* #,##0.00_);_("$"* \\(#,##0.00\\);_("$"* "-"??_);_(@_)', '1234.5'],
  ['ANN', '_("$"* #,##0.00_);_("$"* \\(#,##0.00\\);_("$"* "-"??_);_(@_)', 'ANN'],
  [1234.5, '[$$-409]#,##0.00', '1234.5'],
  [1234.5, '[$-407]#,##0.00', '1234.5'],
  [1234.56, '"$"#,##0', '1234.56'],
  [0.25, '"$"#,##0', '0.25'],
  [1234.5, '#,##0.00\\ [$USD]', '1234.5'],
  [12.5, '# ?/?', '12.5'],
  [123456789012, '0.00E+00', '123456789012'],
  [21081234, '00000\\-0000', '021081234'],
  [0, '0.00', '0'],
  [0.605, '0.0%', '60.5%'],
  [1234567, '#,##0,', '#SCALED!'],
  [36956, 'd-mmm', '2001-03-06'],
  [1234.56 - 1200, '0.00', '34.56'],
  [1234567.89 - 1234500, 'General', '67.89'],
  [0.3 - 0.1 - 0.2, 'General', '0'],
  [100 / 3, '0.00', '33.3333333333333'],
  [10.005, '0.00', '10.005'],
  [10.00000001, '0.00', '10.00000001'],
])('reads %s in the format %s as %s, from XLSX and XLS', async (v, z, text) => {
  expect([await textOf({ v, z }), await textOf({ v, z }, { bookType: 'xls' })]).toEqual([text, text]);
});

test.each(['1', 'true'])('counts dates from 1904 when the flag is %s', async (flag) => {
  const parts = unzipSync(workbookOf([{ rows: [[{ v: 35494, z: 'm/d/yy' }]] }], { date1904: true }));
  parts['xl/workbook.xml'] = strToU8(
    strFromU8(parts['xl/workbook.xml']).replace(/date1904="\w+"/, `date1904="${flag}"`),
  );
  expect((await sheetsOf(Buffer.from(zipSync(parts))))[0].rows[0].cells).toEqual(['2001-03-06']);
});

test('drops the noise of any difference of two amounts', () => {
  const cents = fc.integer({ min: 0, max: 9_999_999_999 });
  const property = fc.property(cents, cents, (a, b) => {
    expect(amount(withoutNoise(Math.abs(a / 100 - b / 100)))).toEqual({ value: Math.abs(a - b) });
  });
  fc.assert(property, {
    seed: 16,
    numRuns: 2000,
    examples: [
      [9_999_999_999, 9_999_999_998],
      [100_001, 100_000],
    ],
  });
  expect(amount('34.559999999999945')).toEqual({ value: 3456 });
});
