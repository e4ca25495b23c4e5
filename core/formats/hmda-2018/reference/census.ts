import { LineJoiner } from '../../../format/delimited/lines.js';
import type { Run } from '../../../format/format.js';
import { ReferenceTable } from '../../../format/worksheet/reference-table.js';
import type { Content } from '../../../read/content.js';
import { LF } from '../../../read/marks.js';
import type { Source } from '../../../read/source.js';

/** Stands for any tract of a small county. */
const ANY_TRACT = 999_999;
export const TRACTS_PER_COUNTY = 1_000_000;
/** The FFIEC's lines have over a thousand columns, and all that is wanted stands within this many bytes. */
const WANTED_BYTES = 100;

/** The counties and tracts of one year. */
export class Census {
  year: number | undefined;
  private readonly counties = new Map<number, Set<number>>();

  add(county: number, tract: number, isSmall: boolean): void {
    const tracts = this.counties.get(county) ?? new Set<number>();
    this.counties.set(county, tracts.add(tract));
    if (isSmall) tracts.add(ANY_TRACT);
  }

  get isEmpty(): boolean {
    return this.counties.size === 0;
  }

  hasCounty(county: number): boolean {
    return this.counties.has(county);
  }

  /** It has 30,000 people or fewer. */
  isSmall(county: number): boolean {
    return this.counties.get(county)?.has(ANY_TRACT) ?? false;
  }

  /** `code` is the eleven digits of state, county and tract. */
  hasTract(code: number): boolean {
    const county = Math.floor(code / TRACTS_PER_COUNTY);
    return this.counties.get(county | 0)?.has((code - county * TRACTS_PER_COUNTY) | 0) ?? false;
  }
}

/** Where the year, state, county, tract and small-county flag stand. */
type Places = readonly number[];

/** The FFIEC's flat file has no header. */
const FFIEC_PLACES: Places = [0, 2, 3, 4, 6];
const HEADINGS = [
  /year$/,
  /^(fips)?state(code)?$/,
  /^(fips)?county(code)?$/,
  /^(census)?tract(code)?$/,
  /^smallcounty/,
];
const EXPECTED = "Give the CFPB's ffiec_census_YYYY.txt or the FFIEC's census flat file, as downloaded.";

/** Undefined for a line that is no header. */
function placesByHeader(cells: readonly string[]): Places | undefined {
  if (/^\d/.test(cells[0] ?? '')) return undefined;
  const names = cells.map((cell) => cell.toLowerCase().replace(/[^a-z]/g, ''));
  return HEADINGS.map((heading) => names.findIndex((name) => heading.test(name)));
}

/** Six digits, with or without their leading zeros or the point before the last two. */
function tractOf(text: string): number {
  return /^(\d{1,6}|\d{1,4}\.\d\d)$/.test(text) ? Number(text.replace('.', '')) : Number.NaN;
}

async function read(content: Content, table: ReferenceTable): Promise<Census> {
  if (content.workbook) throw table.error(`It is a workbook. ${EXPECTED}`);
  const separator = /[|,;\t]/.exec(content.head.text)?.[0] ?? ',';
  const census = new Census();
  let places: Places | undefined;
  let [line, columns] = [0, Number.POSITIVE_INFINITY];

  function take(text: string): void {
    const cells = (text.includes('"') ? text.replaceAll('"', '') : text).split(separator, Math.min(columns, 2000));
    if (!places) {
      const headed = placesByHeader(cells);
      places = headed ?? FFIEC_PLACES;
      if (places.slice(1).includes(-1)) {
        throw table.error(`It lacks one of the columns State, County, Census Tract and Small County. ${EXPECTED}`);
      }
      columns = Math.max(...places) + 1;
      if (headed) return;
    }
    const [year, state = '', county = '', tract = '', flag = ''] = places.map((place) => cells[place]?.trim());
    if (!/^\d\d?$/.test(state) || !/^\d{1,3}$/.test(county) || Number.isNaN(tractOf(tract)) || !/^[STI]$/.test(flag)) {
      throw table.error(`It has no state, county, tract and small-county flag (S, T or I). ${EXPECTED}`, line);
    }
    census.year ??= Number(year) || undefined;
    census.add(Number(state) * 1000 + Number(county), tractOf(tract), flag === 'S');
  }

  const joiner = new LineJoiner();
  function takeLines(bytes: Buffer): void {
    let from = 0;
    for (let end = bytes.indexOf(LF); end >= 0; from = end + 1, end = bytes.indexOf(LF, from)) {
      line++;
      const text = bytes.toString('latin1', from, places === FFIEC_PLACES ? Math.min(end, from + WANTED_BYTES) : end);
      if (/\w/.test(text)) take(text);
    }
    joiner.keep(bytes.subarray(from), line + 1);
  }
  for await (const chunk of content.chunks) takeLines(joiner.join(chunk));
  takeLines(joiner.join(Buffer.from([LF])));
  if (census.isEmpty) throw table.error(`It has no rows. ${EXPECTED}`);
  return census;
}

const loaded = new WeakMap<Source, Census>();

/** The first year of the 2020 census's tracts, and of Connecticut's planning regions. */
export const [NEW_TRACTS, NEW_CONNECTICUT] = [2022, 2024];

/** Which tracts differ between two years. */
export function changeBetween(one: number, other: number): 'none' | 'connecticut' | 'all' {
  const differs = (since: number): boolean => one < since !== other < since;
  return differs(NEW_TRACTS) ? 'all' : differs(NEW_CONNECTICUT) ? 'connecticut' : 'none';
}

/** The table named for the year, else the one named for none, else the nearest year's with the most like tracts. */
function nameFor(year: number, tables: Run['tables']): string | undefined {
  const distance = (name: string): number => {
    if (name === 'census') return 0.5;
    const other = Number(name.slice(-4));
    return Math.abs(other - year) + { none: 0, connecticut: 100, all: 200 }[changeBetween(other, year)];
  };
  return Object.keys(tables)
    .filter((name) => /^census(\d{4})?$/.test(name))
    .sort((one, other) => distance(one) - distance(other) || one.localeCompare(other))[0];
}

export async function loadCensus(year: number, tables: Run['tables']): Promise<Census | undefined> {
  const name = nameFor(year, tables);
  const source = name === undefined ? undefined : tables[name];
  if (!name || !source) return undefined;
  const table = new ReferenceTable(name, source);
  const census = loaded.get(source) ?? (await table.open((content) => read(content, table)));
  loaded.set(source, census);
  return census;
}
