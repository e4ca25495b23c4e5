import type { Field } from '../../../layout/field.js';
import type { Row } from '../../../layout/row.js';
import type { Address } from '../../../payment/payment.js';
import { BLANK, isDigits, trimmedEnd } from '../../../values/bytes.js';
import { isMailStateAt } from '../../../values/states.js';
import { ADDRESS_LINES } from '../records/records.js';

const COMMA = 44;
const DASH = 45;

export function lastLineOf(row: Row): Field | undefined {
  for (let index = ADDRESS_LINES.length - 1; index >= 0; index--) {
    const line = ADDRESS_LINES[index] as Field;
    if (!row.isBlank(line)) return line;
  }
  return undefined;
}

/** Where the range ends without its trailing blanks and commas. */
function beforeGap(bytes: Uint8Array, from: number, to: number): number {
  let end = to;
  while (end > from && (bytes[end - 1] === BLANK || bytes[end - 1] === COMMA)) end--;
  return end;
}

function zipStart(bytes: Uint8Array, from: number, end: number): number {
  const hasFive = (at: number): boolean => at >= from && isDigits(bytes, at, at + 5);
  if (isDigits(bytes, end - 4, end)) {
    if (hasFive(end - 9)) return end - 9;
    if ((bytes[end - 5] === DASH || bytes[end - 5] === BLANK) && hasFive(end - 10)) return end - 10;
  }
  return hasFive(end - 5) ? end - 5 : -1;
}

/** The state's index in a line that reads as city, state and ZIP or ZIP+4; otherwise -1. It makes no string. */
export function stateIndex({ bytes, offset }: Row, line: Field): number {
  const from = offset + line.from;
  const zip = zipStart(bytes, from, trimmedEnd(bytes, from, offset + line.to));
  const state = beforeGap(bytes, from, zip) - 2;
  if (state <= from || !isMailStateAt(bytes, state)) return -1;
  const cityEnd = beforeGap(bytes, from, state);
  return cityEnd > from && cityEnd < state ? state - from : -1;
}

/** The last line is taken apart where it can be, since a check without a ZIP of its own is held for handling. */
export function readAddress(row: Row): Address {
  const lines = ADDRESS_LINES.map((line) => row.text(line).trim()).filter(Boolean);
  const last = lastLineOf(row);
  const index = last ? stateIndex(row, last) : -1;
  if (!last || index < 0) return { lines };
  const text = row.text(last);
  const zip = text.slice(index + 2).replace(/\D/g, '');
  const postal = { postalCode: zip.slice(0, 5), postalCodeExtension: zip.slice(5) };
  // An address needs a first line, so one that has no other keeps its city and state there.
  if (lines.length === 1) return { lines: [text.slice(0, index + 2).trim()], ...postal };
  const city = text.slice(0, index).replace(/^ +|[ ,]+$/g, '');
  return { lines: lines.slice(0, -1), city, stateCode: text.slice(index, index + 2).toUpperCase(), ...postal };
}
