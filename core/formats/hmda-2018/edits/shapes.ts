import { isDigits } from '../../../values/bytes.js';
import { fipsStateAt } from '../../../values/states.js';
import type { Field, Test } from '../language/test.js';
import type { Row } from '../read/row.js';
import { isAlphanumeric } from '../read/uli.js';

/** Tests of how a text field is written. They read bytes in place, since every loan reaches them. */

const HYPHEN = 45;

export function hasDigits(row: Row, field: Field, count: number): boolean {
  const from = row.startOf(field);
  return row.width(field) === count && isDigits(row.bytes, from, from + count);
}

export function isZipCode(field: Field): Test {
  return field.passes('written as 12345 or 12345-1010', (row) => {
    if (row.width(field) !== 10) return hasDigits(row, field, 5);
    const { bytes } = row;
    const from = row.startOf(field);
    return isDigits(bytes, from, from + 5) && bytes[from + 5] === HYPHEN && isDigits(bytes, from + 6, from + 10);
  });
}

/** 0 for anything but the abbreviation of a state, in capitals. */
export function stateCodeOf(row: Row, field: Field): number {
  return row.width(field) === 2 ? fipsStateAt(row.bytes, row.startOf(field)) : 0;
}

export function isState(field: Field): Test {
  return field.passes('a two-letter state code in capitals', (row) => stateCodeOf(row, field) > 0);
}

export function isLettersAndDigits(row: Row, field: Field): boolean {
  const from = row.startOf(field);
  return isAlphanumeric(row.bytes, from, from + row.width(field));
}

/** Its length in characters, where that may be more than `least`; a letter with an accent takes several bytes. */
export function isLongerThan(row: Row, field: Field, least: number): boolean {
  return row.width(field) > least && row.text(field).length > least;
}

/** A fix for a code that a spreadsheet has taken for a number. `digits` is how many it should have. */
export function spreadsheetFix(field: Field, digits?: number): (row: Row) => string | undefined {
  return (row) => {
    const text = row.text(field);
    if (/^\d(\.\d+)?E\+\d+$/i.test(text)) {
      return `A spreadsheet has turned it into a rounded number. Take ${field.label} from your records again, and format its column as text.`;
    }
    if (!digits || !/^[1-9]\d*$/.test(text) || text.length !== digits - 1) return undefined;
    return `A spreadsheet may have dropped its leading zero. If so, write 0${text}, and format the column as text.`;
  };
}
