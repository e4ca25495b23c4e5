import { grouped } from '../../values/money.js';
import type { Unreadable } from '../content.js';
import { asBuffer } from '../source.js';
import { unreadableSheet } from './sheet-row.js';

/** A workbook is held whole, so what it expands to is bounded. */
const MOST_XML_BYTES = 128 * 2 ** 20;
const MOST_CELLS = 20_000_000;
const PARTS = /^(\[Content_Types\]\.xml|xl\/(?!theme\/|worksheets\/_rels\/).*\.(xml|rels))$/;
const UNCALCULATED =
  /<(?:\w+:)?c\b([^<>]*)><(?:\w+:)?f\b[^<>]*(?:\/>|>[^<]*<\/[\w:]+>)(<(?:\w+:)?v ?(?:\/>|><\/[\w:]+>))?<\/(?:\w+:)?c>/g;

export function damaged(): Unreadable {
  return unreadableSheet('The workbook is damaged, or has a password.');
}

function tooLarge(what: string): Unreadable {
  return unreadableSheet(`The workbook ${what}, which is too much to read. As CSV it may be of any size.`);
}

export function assertSpan(cells: number): void {
  if (!(cells <= MOST_CELLS)) throw tooLarge(`spans more than ${grouped(MOST_CELLS)} cells`);
}

function columnNumber(letters: string): number {
  let column = 0;
  for (let at = 0; at < letters.length; at++) column = column * 26 + letters.charCodeAt(at) - 64;
  return column;
}

/** How many cells the library would make. Of two cells with one address it would keep the last, so those are refused. */
function cellsMade(xml: string): number {
  let cells = 0;
  const lastColumns = new Map<string, number>();
  for (const [, letters = '', row = ''] of xml.matchAll(/<(?:\w+:)?c\s(?:[^<>]*?\s)?r\s*=\s*["']([A-Z]+)(\d+)/g)) {
    const column = columnNumber(letters);
    if (column <= (lastColumns.get(row) ?? 0)) throw damaged();
    lastColumns.set(row, column);
    cells++;
  }
  // A link or a column's style is copied to each cell or column of its range.
  for (const [, left = '', top, right = '', bottom] of xml.matchAll(
    /<(?:\w+:)?hyperlink\s[^<>]*?ref=["']\$?([A-Z]*)\$?(\d*):\$?([A-Z]*)\$?(\d*)/g,
  )) {
    cells += Math.abs((columnNumber(right) - columnNumber(left) + 1) * (Number(bottom) - Number(top) + 1));
  }
  for (const [, last] of xml.matchAll(/<(?:\w+:)?col\s[^<>]*?max=["'](\d+)/g)) cells += Number(last);
  return cells;
}

/** A formula whose result is empty text has an empty value too, and says that it is text. */
function hasUncalculated(xml: string): boolean {
  for (const [, attributes = '', value] of xml.matchAll(UNCALCULATED)) {
    if (!value || !attributes.includes('"str"')) return true;
  }
  return false;
}

export interface Bounded {
  /** The parts that hold cells and their formats, uncompressed. */
  readonly bytes: Uint8Array;
  /** A program wrote formulas without their results. The library gives those as zero. */
  readonly hasUncalculated: boolean;
}

/** Measures an XLSX workbook before the library is given it, since the library sets no limits. */
export async function bounded(workbook: Buffer): Promise<Bounded> {
  const { unzipSync, zipSync } = await import('fflate');
  let bytes = 0;
  const parts = unzipSync(workbook, {
    filter: ({ name, size, originalSize }) => {
      if (!PARTS.test(name)) return false;
      bytes += Math.max(size, originalSize);
      if (bytes > MOST_XML_BYTES) throw tooLarge(`expands to more than ${MOST_XML_BYTES / 2 ** 20} MiB`);
      return true;
    },
  });
  let cells = 0;
  let isUncalculated = false;
  for (const part of Object.values(parts)) {
    if (!asBuffer(part).includes('sheetData>')) continue;
    const xml = asBuffer(part).toString('latin1');
    if (!/<\/(?:\w+:)?sheetData>/.test(xml)) throw damaged();
    cells += cellsMade(xml);
    assertSpan(cells);
    isUncalculated ||= hasUncalculated(xml);
  }
  return { bytes: zipSync(parts, { level: 0, mtime: '2000-01-01' }), hasUncalculated: isUncalculated };
}
