import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { sheetsOf } from '../../../../core/read/worksheet/workbook.js';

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
