import type { Head } from '../../read/content.js';
import { CLASS_IDS } from './records/classes.js';

const FILE_HEADER = /^1\d\d[ \d]\d{9}.{10}\d{6}.{5}094101/;

/** Each is the telling part of one kind of record, wherever it may have slipped to. */
const SIGNS = [
  /1\d\d[ \d]\d{8}[ -~]{18,24}094101/,
  new RegExp(`52(00|20|25|80)[ -~]{44,48}(${CLASS_IDS.join('|')})`),
  /6[2-58]\d{10}[ -~]{17}\d{10}[ -~]{39}[01]\d{15}/,
  /82(00|20|25|80)\d{40}/,
  /9\d{54} {20}/,
];

/** By the file header; failing that, by two kinds of record near the start, or one at the very start. */
export function recognise({ text }: Head): number {
  if (FILE_HEADER.test(text)) return 1;
  const start = text.slice(0, 4096);
  const places = SIGNS.map((sign) => start.search(sign)).filter((place) => place >= 0);
  if (places.length >= 2) return 0.9;
  return places[0] === 0 ? 0.6 : 0;
}
