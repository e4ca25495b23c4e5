import { decode } from '../../../format/fixed-width/format.js';
import type { Run } from '../../../format/format.js';
import type { Field } from '../../../layout/field.js';
import type { Row } from '../../../layout/row.js';
import type { Content } from '../../../read/content.js';
import { decimal } from '../../../values/money.js';
import { type CsvRow, csvChunks } from '../../../write/csv.js';
import { PAYMENT_TYPES } from '../records/notice.js';
import { header, receipt } from '../records/records.js';
import { layout } from '../records/versions.js';

const {
  filePrefix,
  peanutType,
  warehouseCode,
  preparationCode,
  producerName,
  paymentType,
  licenseType,
  inspectionState,
} = header.fields;
const FROM_HEADER = [
  filePrefix,
  peanutType,
  warehouseCode,
  preparationCode,
  producerName,
  paymentType,
  licenseType,
  inspectionState,
];
const FROM_RECEIPT = receipt.list.filter((field) => field.kind !== 'filler' && field !== receipt.fields.recordType);

function cellOf(row: Row, field: Field): string | number {
  const text = row.spelled(field);
  if (field === paymentType) return PAYMENT_TYPES[text] ?? text;
  if (!/^\d+$/.test(text)) return text;
  if (field.kind === 'cents') return decimal(Number(text));
  if (field.name.endsWith('Date')) return text.replace(/(....)(..)(..)/, '$1-$2-$3');
  return field.name.endsWith('Pounds') ? Number(text) : text;
}

/** One row for each receipt, with what the header says of it. */
export function toCsv(content: Content, run: Run): AsyncIterable<Uint8Array> {
  const rows: CsvRow[] = [];
  let application: CsvRow = [];
  const record = (row: Row): void => {
    const cells = (fields: readonly Field[]): CsvRow => fields.map((field) => cellOf(row, field));
    if (row.layout === header) application = cells(FROM_HEADER);
    else if (row.layout === receipt) rows.push([row.number, ...application, ...cells(FROM_RECEIPT)]);
  };
  const names = ['record', ...[...FROM_HEADER, ...FROM_RECEIPT].map((field) => field.name)];
  return csvChunks(
    names,
    decode(content, run, layout, { record }, () => rows.splice(0)),
  );
}
