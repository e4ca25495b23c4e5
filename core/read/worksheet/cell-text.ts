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

const HIDDEN = '#HIDDEN!';
/** Formats that only group and round. Most cells have one, and need not be rendered. */
const PLAIN_FORMAT = /^(?:General|@|[#,]*0(?:\.0+)?)$/;
/** What a format may add to a quantity without changing what it says. */
const UNIT = /^(?:USD|US\$|\$)\s*|\s*(?:USD|\$|dollars|lbs?\.?(?:\/ac(?:re)?)?|pounds|ac\.?|acres?|months|years)$/gi;

/** A number as it is shown, but with the decimals that the format rounds away. Zeros and letters make another id. */
function shownNumber(value: number, pattern: string): string {
  const plain = withoutNoise(value);
  if (!/^[\d.]+$/.test(plain)) return plain;
  const shown = format(pattern, value, { throws: false }).trim();
  if (plain === '0' && !/\d/.test(shown)) return plain;
  if (shown === '') return HIDDEN;
  const bare = shown.replace(UNIT, '');
  if (/^[\d.]+E[+-]\d+$/.test(bare)) return plain;
  const isWhole = !plain.includes('.');
  const figure = bare.replace(/(?<=\d)[\s,'-]+(?=\d)|^\((?=\d+\) ?\d)|\) ?(?=\d)/g, '');
  if (!/^(?:\d+\.?\d*|\.\d+)$/.test(figure)) return shown;
  const places = figure.split('.')[1]?.length ?? 0;
  // A comma that is typed into the format may stand for a decimal point.
  const isGrouped = !/,(?!\d{3}(?!\d))/.test(bare);
  if (isGrouped && Math.abs(Number(figure) - value) < 10 ** -places)
    return isWhole && places === 0 ? figure.replace('.', '') : plain;
  return isWhole ? bare : '#SCALED!';
}

/** A format's locale would change the decimal mark that is rendered. Its currency sign stays. */
function withoutLocale(pattern: string): string {
  return pattern.replace(/\[\$([^\]-]*)-[^\]]*\]/g, (_, sign: string) => (sign ? `"${sign}"` : ''));
}

function numberReader(pattern: string, epoch: number): (value: number) => string {
  if (PLAIN_FORMAT.test(pattern) || !isValidFormat(pattern)) return withoutNoise;
  const { isDate, isPercent, scale, type } = getFormatInfo(pattern);
  if (isDate) return (value) => dateText(value, epoch);
  if (isPercent) return (value) => `${withoutNoise(value * 100)}%`;
  // It shows thousands and holds units, and either could be meant.
  if (scale !== 1) return () => '#SCALED!';
  const neutral = withoutLocale(pattern);
  return type === 'fraction' ? withoutNoise : (value) => shownNumber(value, neutral);
}

/** Only a format's section for text, which has an `@` or is its fourth, changes how a text is shown. */
function shownText(text: string, pattern: string): string {
  if (pattern === '@' || !/@|;.*;.*;/.test(pattern) || text.trim() === '' || !isValidFormat(pattern)) return text;
  const shown = format(pattern, text, { throws: false });
  if (shown.trim() === text.trim()) return text;
  return shown.includes(text) ? shown : HIDDEN;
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
    if (typeof value !== 'number') return shownText(String(value), pattern);
    if (!Number.isFinite(value)) return '#NUM!';
    const read = readers.get(pattern) ?? numberReader(pattern, EPOCHS[countsFrom1904 ? 1904 : 1900]);
    readers.set(pattern, read);
    return read(value);
  };
}
