import type { Cells } from '../../../format/delimited/cells.js';
import type { Column } from '../../../format/delimited/columns.js';
import { ZERO } from '../../../values/bytes.js';
import { counted } from '../../../values/words.js';
import { DELETE } from '../on-file/on-file.js';
import {
  COLUMNS_OF,
  descriptionColumns,
  loanColumns,
  REQUIRED_COLUMNS,
  type RowKind,
  transmittalColumns,
} from '../records/columns.js';
import type { Header } from './header.js';
import { FEWEST_LOAN_CELLS } from './row-kind.js';

const LOAN = COLUMNS_OF.loan;
const LONG = 1 << 20;
const FARTHEST_SLIP = 3;
/** With this many values out of place, a row of the wrong width has slipped more than once. */
const JUMBLED_FROM = 8;
const [COMMA, POINT] = [44, 46];

/** The widths that a value may have, however a spreadsheet spells it. Any other column holds one character. */
// biome-ignore format: a table
const WIDTHS: Partial<Record<keyof typeof loanColumns, readonly [least: number, most: number]>> = {
  respondentId: [1, LONG], timestamp: [8, LONG], loanNumber: [1, LONG], dateReceived: [2, LONG], loanAmount: [1, 9],
  actionDate: [5, LONG], msa: [1, 4], state: [1, 2], county: [1, 3], tract: [1, 7], income: [1, 9],
  denialReason1: [0, 1], denialReason2: [0, 1], denialReason3: [0, 1],
};
const LEAST = LOAN.map(({ name }) => WIDTHS[name as keyof typeof WIDTHS]?.[0] ?? 1);
const MOST = LOAN.map(({ name }) => WIDTHS[name as keyof typeof WIDTHS]?.[1] ?? 1);

/** A cell's width without the zeros that a spreadsheet drops or adds, as in `059` and `3.0`. */
function widthAt({ bytes, from, to, count }: Cells, at: number): number {
  if (at < 0 || at >= count) return 0;
  let first = from[at] as number;
  let last = (to[at] as number) - 1;
  while (first < last && bytes[first] === ZERO) first++;
  while (last > first && bytes[last] === ZERO) last--;
  return (last > first && (bytes[last] === POINT || bytes[last] === COMMA) ? last : (to[at] as number)) - first;
}

/** The columns, as bits, that cannot hold the cell `shift` places to their right. Only the purchaser may be 0. */
function misfits(cells: Cells, shift: number): number {
  let bits = 0;
  for (let index = 0; index < LOAN.length; index++) {
    const width = widthAt(cells, index + shift);
    const isStrayZero =
      width === 1 && cells.digit({ index: index + shift }) === 0 && index !== loanColumns.purchaser.index;
    if (isStrayZero || width < (LEAST[index] as number) || width > (MOST[index] as number)) bits |= 1 << index;
  }
  return bits;
}

function countOf(bits: number): number {
  let count = 0;
  for (let rest = bits; rest !== 0; rest &= rest - 1) count++;
  return count;
}

/**
 * Says where a loan's values have slipped, if lost or added cells explain the row with fewer faults than wrong values
 * do. A tie goes to the slip when the row has just that one cell too many or too few; `surplus` is how many it has.
 */
function slipOf(cells: Cells, surplus: number, absent = 0): string | undefined {
  const inPlace = misfits(cells, 0) & ~absent;
  // A deletion may leave its values out. A code of 1 shows one only if the columns before it are in place.
  const { transactionCode } = loanColumns;
  const isDeletion = cells.digit(transactionCode) === DELETE && countOf(inPlace & (transactionCode.bit - 1)) < 2;
  if (inPlace === 0 || isDeletion) return undefined;
  const faults = countOf(inPlace);
  for (const shift of Math.abs(surplus) > 1 && Math.abs(surplus) <= FARTHEST_SLIP ? [surplus, -1, 1] : [-1, 1]) {
    const shifted = misfits(cells, shift) & ~absent;
    const most = faults - Math.abs(shift) - (shift === surplus && Math.abs(shift) === 1 ? 0 : 1);
    const lost = Math.max(0, -shift);
    const explains = ({ index, bit }: Column): boolean =>
      !(bit & absent) && countOf(inPlace & (bit - 1)) + countOf(shifted >>> (index + lost)) <= most;
    if (most < 0 || !LOAN.some(explains)) continue;
    const { name } = LOAN.find(({ bit }) => bit & inPlace) as Column;
    return `The row's values have slipped: it has ${counted(Math.abs(shift), 'column')} too ${lost ? 'few' : 'many'}, at or before ${name}.`;
  }
  const isJumbled = surplus !== 0 && faults >= JUMBLED_FROM;
  return isJumbled ? `The row's values have slipped: ${faults} of them do not fit their columns.` : undefined;
}

/** With one column short, either the fax number or the delimiter of another is missing. */
function lacksOnlyFax(cells: Cells): boolean {
  const { zip, contact, phone, fax } = transmittalColumns;
  const isNumeric = (column: Column): boolean => /^\d/.test(cells.text(column));
  return cells.count === fax.index && isNumeric(zip) && !isNumeric(contact) && isNumeric(phone);
}

/** Says what is wrong with a row's columns, if anything is. It goes by the cells as they came, not as respelled. */
export function misshapeOf(cells: Cells, kind: RowKind, isPlain: boolean): string | undefined {
  const { count, filled } = cells;
  if (kind === 'loan') {
    // Only a spreadsheet pads a row that has slipped.
    if (count === LOAN.length && isPlain) return undefined;
    if (count >= FEWEST_LOAN_CELLS && filled <= LOAN.length) return slipOf(cells, count - LOAN.length);
    return `The row has ${counted(count, 'column')}; a loan has ${LOAN.length}.`;
  }
  const width = COLUMNS_OF[kind].length;
  // A value that is only missing from the end of the row is left to its own edit.
  const isInPlace = kind === 'transmittal' ? lacksOnlyFax(cells) : cells.width(descriptionColumns.source) <= 1;
  const isShort = count < width && !isInPlace;
  if (!isShort && filled <= width) return undefined;
  const what = kind === 'transmittal' ? kind : 'file description';
  return `The ${what} has ${counted(isShort ? count : filled, 'column')}, not ${width}.`;
}

/** The same for a loan under a header. `count` is how many cells it had before they were arranged. */
export function misshapeUnder(header: Header, cells: Cells, count: number): string | undefined {
  const { width, places, absent } = header;
  const isShort =
    count < width &&
    cells.digit(loanColumns.transactionCode) !== DELETE &&
    REQUIRED_COLUMNS.some(({ index }) => (places[index] as number) >= count);
  if (isShort || cells.filled > LOAN.length) return `The row has ${counted(count, 'column')}; the header has ${width}.`;
  return slipOf(cells, count - width, absent);
}
