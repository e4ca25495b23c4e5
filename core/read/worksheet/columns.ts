import { listed } from '../../values/words.js';

/** One column of a worksheet. A list of them also serves as a format's `columns`. */
export interface Column<Name extends string = string> {
  /** Its heading, such as `payee_name`. `Payee Name` and `PAYEENAME` match it too. */
  readonly name: Name;
  readonly aliases?: readonly string[];
  /** The header must have it. Whether a cell may be empty is for the format to say. */
  readonly required?: boolean;
  /** A sheet that has one such column is chosen over one that has only the required ones, as a cover sheet may. */
  readonly telling?: boolean;
  /** A TIN or an account number. */
  readonly sensitive?: boolean;
  readonly meaning: string;
}

type Rows = readonly (readonly string[])[];

/** A header is looked for among this many rows that are not empty. */
export const FIRST_ROWS = 30;

function keyOf(heading: string): string {
  return heading
    .toLowerCase()
    .replaceAll('#', 'number')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

const indexes = new WeakMap<readonly Column[], Map<string, Column>>();

function indexOf(columns: readonly Column[]): Map<string, Column> {
  const byKey = new Map<string, Column>();
  for (const column of columns) for (const alias of column.aliases ?? []) byKey.set(keyOf(alias), column);
  for (const column of columns) byKey.set(keyOf(column.name), column);
  indexes.set(columns, byKey);
  return byKey;
}

/** The column that each heading names, if any. */
export function matchHeadings<Name extends string>(
  columns: readonly Column<Name>[],
  headings: readonly string[],
): (Column<Name> | undefined)[] {
  const byKey = indexes.get(columns) ?? indexOf(columns);
  return headings.map((heading) => byKey.get(keyOf(heading)) as Column<Name> | undefined);
}

/** The index of the row that names the most columns, or -1 when none names two. */
export function headerIndex(columns: readonly Column[], rows: Rows): number {
  const counts = rows.map((cells) => new Set(matchHeadings(columns, cells).filter(Boolean)).size);
  return counts.indexOf(Math.max(2, ...counts));
}

/** A header with every required column scores more than this. */
export const WITH_ALL_REQUIRED = 0.75;

/**
 * For `Format.recognise`. It grows with the share of required columns that the header has, and of its headings that
 * are known: 1 when both are whole, and 0.5 or more from about half of each.
 */
export function headerScore(columns: readonly Column[], firstRows: Rows): number {
  const headings = firstRows[headerIndex(columns, firstRows)]?.filter((heading) => heading !== '');
  if (!headings) return 0;
  const matched = matchHeadings(columns, headings).filter(Boolean);
  const required = columns.filter((column) => column.required);
  const present = required.filter((column) => matched.includes(column));
  const requiredShare = required.length === 0 ? 1 : present.length / required.length;
  return (3 * requiredShare + matched.length / headings.length) / 4;
}

/** How well a sheet of a workbook suits a format. */
export const Fits = { not: 0, nearly: 1, withoutRows: 2, barely: 3, well: 4 } as const;
export type Fit = (firstRows: Rows) => number;

export function fitByHeadings(columns: readonly Column[]): Fit {
  return (rows) => {
    const index = headerIndex(columns, rows);
    if (index < 0) return Fits.not;
    const matched = matchHeadings(columns, rows[index] ?? []);
    if (columns.some((column) => column.required && !matched.includes(column))) return Fits.nearly;
    if (index === rows.length - 1 && rows.length < FIRST_ROWS) return Fits.withoutRows;
    const telling = columns.filter((column) => column.telling);
    return telling.length === 0 || telling.some((column) => matched.includes(column)) ? Fits.well : Fits.barely;
  };
}

/** Says which required columns a header lacks, and which columns it has. Undefined when it lacks none. */
export function headerFault(columns: readonly Column[], headings: readonly string[]): string | undefined {
  const found = new Set(matchHeadings(columns, headings).flatMap((column) => column?.name ?? []));
  const missing = columns.filter(({ name, required }) => required && !found.has(name)).map(({ name }) => name);
  if (headings.length === 0) return `There is no header row. It must name the columns ${listed(missing, 'and')}.`;
  if (missing.length === 0) return undefined;
  return `The header has no column ${listed(missing)}. It has ${listed([...found], 'and')}.`;
}
