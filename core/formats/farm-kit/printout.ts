import type { ReportTable } from '../../findings/report.js';
import type { ResultFile } from '../../format/result-file.js';
import type { IsoDate } from '../../values/dates.js';
import { inRunsOf } from '../../values/groups.js';
import { printable } from '../../values/words.js';
import { CONTENT_TYPES } from '../../write/content-types.js';
import { type CsvRow, csvChunks } from '../../write/csv.js';
import { tableSection } from '../../write/html-table.js';
import { html, Markup } from '../../write/markup.js';
import { page } from '../../write/page.js';
import { tableLines } from '../../write/table.js';

/** A label and its value. One without a value is not printed. */
export type Fact = readonly [label: string, value: string | undefined];

/** What starts on a new sheet of paper. */
export interface Sheet {
  readonly heading: string;
  readonly facts: readonly Fact[];
  /** A table's last row is its total. */
  readonly tables: readonly ReportTable[];
}

/** A register, or one statement for each producer. Its text is masked already. */
export interface Printout {
  /** The name of its files, without their endings. */
  readonly name: string;
  readonly code: string;
  readonly title: string;
  /** It prints across the long side of the paper. */
  readonly isWide?: boolean;
  /** It lists an upload's new payments, so an empty one must not take the last one's place in the catalogue. */
  readonly isUnlisted?: boolean;
  sheets(): Iterable<Sheet>;
  readonly csvHeader: CsvRow;
  csvRows(): Iterable<CsvRow>;
}

const EMPTY = 'There is nothing to list.';
const SHEETS_PER_CHUNK = 50;

const STYLE = `
.program{color:#4a535e}
section{margin-top:2.5rem;border-top:3px solid #1b1f24}
section>h2:first-of-type{font-size:1.25rem;margin:.6rem 0}
section>h2{font-size:1rem;margin:1.25rem 0 .25rem}
section>.program{display:none}
dl{display:grid;grid-template-columns:max-content 1fr;gap:.1rem 1.5rem;margin:0}
dt{color:#4a535e}
dd{margin:0}
.tables{overflow-x:auto;overflow-wrap:normal}
.tables h2{font-size:1rem;margin:1.25rem 0 .25rem}
tbody tr:last-child{font-weight:700}
@media print{
section{margin:0;border:0}
section+section{break-before:page}
section+section>.program{display:block}
.tables{overflow:visible}
}`;

function given(facts: readonly Fact[]): (readonly [string, string])[] {
  return facts.flatMap(([label, value]) => (value ? [[label, value] as const] : []));
}

function sheetMarkup({ heading, facts, tables }: Sheet, masthead: string): Markup {
  return html`<section>
<p class="program">${masthead}</p>
<h2>${heading}</h2>
<dl>${given(facts).map(([label, value]) => html`<dt>${label}</dt><dd>${value}</dd>`)}</dl>
<div class="tables" tabindex="0">${tables.map(tableSection)}</div>
</section>
`;
}

function sheetText({ heading, facts, tables }: Sheet): string {
  const width = Math.max(0, ...given(facts).map(([label]) => label.length));
  const lines = [
    ...['', '='.repeat(80), printable(heading)],
    ...given(facts).map(([label, value]) => `  ${label.padEnd(width)}  ${printable(value)}`),
    ...tables.flatMap((table) => ['', printable(table.title), ...tableLines(table).map((line) => `  ${line}`)]),
  ];
  return `${lines.join('\n')}\n`;
}

async function* sheetChunks(
  sheets: Iterable<Sheet>,
  render: (sheet: Sheet) => string,
  frame: { readonly top: string; readonly empty: string; readonly bottom: string },
): AsyncGenerator<Uint8Array> {
  let isEmpty = true;
  yield Buffer.from(frame.top);
  for (const some of inRunsOf(SHEETS_PER_CHUNK, sheets)) {
    isEmpty = false;
    yield Buffer.from(some.map(render).join(''));
  }
  yield Buffer.from(isEmpty ? frame.empty + frame.bottom : frame.bottom);
}

/** A page to print, a CSV file, and the text that the catalogue lists. `category` names the program. */
export function filesOf(printout: Printout, category: string, today: IsoDate): ResultFile[] {
  const { name, code, title } = printout;
  const byline = `${category}, ${code}, prepared ${today}`;
  const asPage = (): AsyncIterable<Uint8Array> => {
    const style = printout.isWide ? `${STYLE}\n@page{size:landscape}` : STYLE;
    const gap = new Markup('\0');
    const shell = page(title, html`<h1>${title}</h1>\n<p class="program">${byline}</p>\n${gap}`, style);
    const [top = '', bottom = ''] = shell.split(gap.text);
    const render = (sheet: Sheet): string => sheetMarkup(sheet, `${title}. ${byline}`).text;
    return sheetChunks(printout.sheets(), render, { top, empty: `<p>${EMPTY}</p>`, bottom });
  };
  const asText = (): AsyncIterable<Uint8Array> =>
    sheetChunks(printout.sheets(), sheetText, { top: `${title}\n${byline}\n`, empty: `\n${EMPTY}\n`, bottom: '' });
  const asCsv = (): AsyncIterable<Uint8Array> => csvChunks(printout.csvHeader, inRunsOf(1000, printout.csvRows()));
  const listing = printout.isUnlisted ? undefined : { category, code, title };
  return [
    { name: `${name}.html`, contentType: CONTENT_TYPES.html, open: asPage },
    { name: `${name}.csv`, contentType: CONTENT_TYPES.csv, open: asCsv },
    { name: `${name}.txt`, contentType: CONTENT_TYPES.text, listing, open: asText },
  ];
}
