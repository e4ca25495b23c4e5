import type { CellObject } from '@e965/xlsx';
import { format, getFormatInfo, isValidFormat } from 'numfmt';
import { withoutNoise } from './noise.js';

/** What a cell of a workbook means: its value, read through its number format. */

const ERRORS: Readonly<Record<number, string>> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
  42: '#N/A',
};
const DAY_MS = 86_400_000;
const EPOCHS = { 1900: Date.UTC(1899, 11, 30), 1904: Date.UTC(1904, 0, 1) } as const;

function dateText(serial: number, epoch: number): string {
  const moment = new Date(epoch + Math.round((serial * DAY_MS) / 1000) * 1000);
  return Number.isNaN(moment.getTime()) ? '#DATE!' : moment.toISOString().replace(/(T00:00:00)?\.000Z$/, '');
}

/** An id keeps the zeros, digits and leading letters that its format adds. Without them it would be another account. */
function idText(value: number, pattern: string): string {
  const plain = withoutNoise(value);
  if (!/^\d+$/.test(plain)) return plain;
  const shown = format(pattern, value, { throws: false }).trim();
  if (/^[A-Za-z]+-?\d[\d-]*$/.test(shown)) return shown;
  const digits = shown.replace(/\D/g, '');
  if (/\d[.E]/.test(shown) || !digits.includes(plain)) return plain;
  return /^0*$/.test(digits.slice(0, -plain.length)) && digits.endsWith(plain) ? digits : shown;
}

function numberReader(pattern: string, epoch: number): (value: number) => string {
  if (pattern === 'General' || !isValidFormat(pattern)) return withoutNoise;
  const { isDate, isPercent, scale } = getFormatInfo(pattern);
  if (isDate) return (value) => dateText(value, epoch);
  if (isPercent) return (value) => `${withoutNoise(value * 100)}%`;
  // It shows thousands and holds units, and either could be meant.
  if (scale !== 1) return () => '#SCALED!';
  return (value) => idText(value, pattern);
}

/** Makes the reader of one workbook's cells. Numbers come as plain decimals, and dates as `YYYY-MM-DD`. */
export function cellReader(countsFrom1904: boolean): (cell: CellObject) => string {
  const readers = new Map<string, (value: number) => string>();
  return ({ t: type, v: value, z, f: formula }) => {
    // Formulas are read only from a workbook that lacks their results.
    if (formula !== undefined && !value) return '#UNCALCULATED!';
    if (type === 'e') return ERRORS[Number(value)] ?? '#ERROR!';
    if (type === 'z' || value === undefined) return '';
    if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
    const pattern = typeof z === 'string' ? z : 'General';
    if (typeof value !== 'number') {
      return /^(?:"[^"]*"|\\.|0)+@$/.test(pattern) ? format(pattern, String(value), { throws: false }) : String(value);
    }
    if (!Number.isFinite(value)) return '#NUM!';
    const read = readers.get(pattern) ?? numberReader(pattern, EPOCHS[countsFrom1904 ? 1904 : 1900]);
    readers.set(pattern, read);
    return read(value);
  };
}
