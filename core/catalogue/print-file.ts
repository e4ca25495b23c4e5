import { Unreadable } from '../read/content.js';
import { collect, type Source } from '../read/source.js';
import { unwrap } from '../read/unwrap.js';
import { decodeLines } from '../read/worksheet/text.js';
import { FedfileError } from '../values/errors.js';
import { LARGEST_REPORT_BYTES, PAGE_BREAK } from './text.js';

/** One position of carriage control and 132 of print. */
const PRINT_WIDTH = 133;
const BLANK_LINES: Readonly<Record<string, number>> = { 0: 1, '-': 2 };

export interface ReportText {
  /** Lines end in LF, and a form feed starts each page but the first. */
  readonly text: string;
  readonly carriageControl: boolean;
}

function linesOf(text: string): string[] {
  const isUnbroken = !/[\r\n]/.test(text) && text.length % PRINT_WIDTH === 0;
  if (isUnbroken) return text.match(new RegExp(`.{${PRINT_WIDTH}}`, 'gs')) ?? [];
  const lines = text.split(/\r\n?|\n/);
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}

/** Reading a plain list such as "1 LOANS" as a print file would lose its first column, so this asks for much. */
function isPrintFile(lines: readonly string[]): boolean {
  if (!lines.every((line) => /^([ 01+-]|$)/.test(line) && line.trimEnd().length <= PRINT_WIDTH)) return false;
  if (lines.every((line) => line.length === PRINT_WIDTH)) return true;
  return /^1/.test(lines[0] ?? '') && lines.some((line) => /^[ 0]/.test(line));
}

/** A printer strikes both lines on one. Where both have ink the words win over their underlining. */
function overprinted(under: string, over: string): string {
  const pick = (lower = ' ', upper = ' '): string =>
    lower === ' ' || (lower === '_' && upper !== ' ') ? upper : lower;
  return Array.from({ length: Math.max(under.length, over.length) }, (_, at) => pick(under[at], over[at])).join('');
}

function printed(lines: readonly string[]): string[] {
  const paper: string[] = [];
  for (const line of lines) {
    const [control, ink] = [line.charAt(0), line.slice(1)];
    const last = paper.at(-1);
    if (control === '+' && last !== undefined) {
      const lead = last.startsWith(PAGE_BREAK) ? PAGE_BREAK : '';
      paper[paper.length - 1] = lead + overprinted(last.slice(lead.length), ink);
      continue;
    }
    for (let skipped = 0; skipped < (BLANK_LINES[control] ?? 0); skipped++) paper.push('');
    paper.push(control === '1' && last !== undefined ? PAGE_BREAK + ink : ink);
  }
  return paper;
}

async function plainText(source: Source): Promise<string> {
  try {
    const content = await unwrap(source, LARGEST_REPORT_BYTES);
    const text = await collect(content.chunks).finally(() => content.close());
    if (content.head.isWorkbook || text.includes(0)) throw new FedfileError(`${source.name} is not a text report.`);
    return decodeLines(text);
  } catch (error) {
    throw error instanceof Unreadable ? new FedfileError(`Cannot publish ${source.name}. ${error.message}`) : error;
  }
}

/** A site's report as it would stand on paper. Unless told, it decides whether column 1 is carriage control. */
export async function readPrintFile(source: Source, hasCarriageControl?: boolean): Promise<ReportText> {
  const text = await plainText(source);
  const lines = linesOf(text.endsWith('\x1a') ? text.slice(0, -1) : text);
  if (lines.every((line) => line.trim() === '')) throw new FedfileError(`${source.name} is empty.`);
  const carriageControl = hasCarriageControl ?? isPrintFile(lines);
  const paper = (carriageControl ? printed(lines) : lines).map((line) => line.replace(/(?<![ ]) +$/, ''));
  return { text: `${paper.join('\n')}\n`, carriageControl };
}
