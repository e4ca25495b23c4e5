import type { Head } from '../../read/content.js';
import { firstRecords } from '../../read/first-records.js';

import { form, version421, version502 } from './records/versions.js';

const HEADER = /^H [^\r\n]{40}(502|421)/;
/** A header, even with a few characters lost or gained, or a line break, before its version. */
const LOOSE_HEADER = /^H .{36,48}?(\d{3})[01 ]?(?: {20}|[\r\n]|$)/s;
/** Found at any place, for an unbroken file whose records are out of step. */
const SCHEDULE_HEADER = /01.{43}(?:PPD|CCD|CTX|IAT|IDD)\d{8}.{11} {700}|11.{39}\d{8} {9}[a-z ]{10} {780}12/;
const RECORD_START = /^(H |01.{46}\d{8}|11.{39}\d{8}|[01]2.{16}\d{10}|T {11}\d{8}|E \d{54}|G |DD|P |0[34]|13)/;
const DISTINCT_START = /^([01]2.{16}\d{10}.{200}|T {11}\d{8} {3}\d{15}|E \d{54})/;

/** By the header; failing that, by what the first records start with. */
export function recognise({ text }: Head): number {
  if (HEADER.test(text)) return 1;
  if (LOOSE_HEADER.test(text)) return 0.9;
  const records = firstRecords(text, form.length, 20);
  const known = records.filter((record) => RECORD_START.test(record)).length;

  if (known * 2 > records.length && records.some((record) => DISTINCT_START.test(record))) return 0.7;
  return SCHEDULE_HEADER.test(text.slice(0, form.length * 4)) ? 0.6 : 0;
}

export function versionOf({ text }: Head): string {
  const isOld = (HEADER.exec(text) ?? LOOSE_HEADER.exec(text))?.[1] === version421.code;
  return (isOld ? version421 : version502).layout.version;
}
