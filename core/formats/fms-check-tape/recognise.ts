import type { Head } from '../../read/content.js';
import { firstRecords } from '../../read/first-records.js';
import { layout } from './records/versions.js';

const { length } = layout.form;
const CERTAIN = /^[^\r\n,;|\t]{10}[0-4][ \w]{3}\d{9}\d{9}[^\r\n]{10}B[^\r\n]{186}[VMXORBDC][YN ][^\r\n]{44}0[0-2]/;

/** What a record has in its place. A faulty one still has most of these. */
const SIGNS = [
  /^[\w -]{10}[0-4][ \w]{3}[\d ]{9}/,
  /^[\w -]{14}.{9}\d{9}/,
  /^[\w -]{14}.{28}B/,
  /^.{229}[VMXORBDC][YN ]/,
  /^.{259} {16}[01]\d/,
];

/** The file has no header, so it is told by the shape of its first records. */
export function recognise({ text }: Head): number {
  if (CERTAIN.test(text)) return 1;
  const records = firstRecords(text, length, 10);
  // Without line ends, one character lost or gained moves every later record.
  const showsSign = (record: string, sign: RegExp): boolean =>
    [record, ` ${record}`, record.slice(1)].some((moved) => sign.test(moved));
  const alike = records.filter((record) => SIGNS.filter((sign) => showsSign(record, sign)).length >= 3).length;
  return alike > 0 && alike * 3 >= records.length ? 0.7 : 0;
}
