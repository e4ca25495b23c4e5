import { always, type Edit, edit } from '../language/edit.js';
import type { Row } from '../read/row.js';
import { loan } from '../records/loan.js';
import { isLongerThan } from './shapes.js';

const { street } = loan.fields;

const [DIGIT, LETTER, JOINS, STRAY, MAY_SPELL] = [1, 2, 4, 8, 16];
const CLASSES = Uint8Array.from({ length: 256 }, (_, byte) => {
  const is = (pattern: RegExp, bit: number): number => (pattern.test(String.fromCharCode(byte)) ? bit : 0);
  return is(/\d/, DIGIT) | is(/[A-Za-z]/, LETTER) | is(/[;&\\]/, JOINS) | is(/[?!*%^@[\]{}<>_+=$\\]/, STRAY);
});
/** The last two letters of "and" and "tbd", in small letters. */
const [ND, BD] = [0x6e64, 0x6264];

/** The kinds of character in the street address. The last answer is kept, since three conditions ask in turn. */
function streetReader(): (row: Row) => number {
  let [record, classes] = [0, 0];
  return (row) => {
    if (row.record === record) return classes;
    const { bytes } = row;
    let [seen, pair] = [0, 0];
    for (let at = row.startOf(street), to = at + row.width(street); at < to; at++) {
      const byte = bytes[at] as number;
      pair = ((pair << 8) | byte | 32) & 0xffff;
      seen |= (CLASSES[byte] as number) | (pair === ND || pair === BD ? MAY_SPELL : 0);
    }
    record = row.record;
    classes = seen;
    return seen;
  };
}

/** Table 7, Q660, with the characters that the platform adds to the guide's. */
export function streetEdits(): Edit[] {
  const classesOf = streetReader();
  const isFreeOf =
    (marks: number, word: RegExp) =>
    (row: Row): boolean => {
      const classes = classesOf(row);
      return (classes & marks) === 0 && !(classes & MAY_SPELL && word.test(row.text(street)));
    };
  const isMixed = (row: Row): boolean =>
    (classesOf(row) & (DIGIT | LETTER)) === (DIGIT | LETTER) ||
    row.spells(street, 'na') ||
    row.spells(street, 'exempt');
  const details = {
    from: 2024,
    fix: 'Report the address of one property. If it is right, confirm the edit on the platform.',
  };
  // biome-ignore format: one edit to a line
  return [
    edit('Q660-1', always(street.passes('at most 100 characters long', (row) => !isLongerThan(row, street, 100))), details),
    edit('Q660-2', always(street.passes('free of ; & \\ and the word "and"', isFreeOf(JOINS, /\band\b/i))), details),
    edit('Q660-3', always(street.passes('free of ? ! * % ^ @ [ ] { } < > _ + = $ \\ and "tbd"', isFreeOf(STRAY, /tbd/i))), details),
    edit('Q660-4', always(street.passes('a mix of digits and letters, NA or Exempt', isMixed)), details),
  ];
}
