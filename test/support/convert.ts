import { convertChecked } from '../../core/engine/convert/convert.js';
import { collect } from '../../core/read/source.js';
import { checked } from './check.js';

/** A conversion's one file as records, with what was said of its source and of the conversion. */
export async function conversion(file, target, settings = {}, options = {}) {
  const input = await checked(file, { forConversion: true, convert: settings, ...options });
  const { files, warnings, reconciliation } = await convertChecked(input, target, settings);
  const bytes = await collect(files[0].open());
  const text = bytes.toString('latin1');
  const rules = warnings.filter(({ effect }) => effect !== 'note').map(({ rule }) => rule);
  return { bytes, text, records: text.split('\n').slice(0, -1), report: input.report, warnings, rules, reconciliation };
}

/** Positions count from 1 and include the end, as the specifications do. */
export const at = (record, start, end) => record.slice(start - 1, end).trimEnd();
export const ofCode = (records, code) => records.filter((record) => record.startsWith(code));

/** A UTF-8 CSV file of rows given by heading. */
export function sheet(...rows) {
  const headings = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  const line = (cells) => `${cells.map((cell) => `"${String(cell ?? '').replaceAll('"', '""')}"`).join(',')}\n`;
  return Buffer.from(line(headings) + rows.map((row) => line(headings.map((heading) => row[heading]))).join(''));
}

export const achRow = (overrides = {}) => ({
  payee_name: 'ALEX EXAMPLE',
  amount: '100.00',
  routing_number: '021000021',
  account_number: '5550001234',
  account_type: 'checking',
  ...overrides,
});
export const checkRow = (overrides = {}) => ({
  payee_name: 'SAMPLE SUPPLY CO',
  amount: '200.00',
  address_line_1: '1 MAIN ST',
  postal_code: '23219',
  ...overrides,
});

export const TO_SPR = { inputSystem: 'TEST SYSTEM', alc: '12345678', paymentType: 'Vendor' };
export const TO_NACHA = { origin: '021000021', destination: '011000015' };
