import { PAGE_BREAK, searchPattern, shownLine } from '../../../../core/catalogue/index.js';

/** A report's text, ready to show. Lines and columns count from 0. */
export interface Sheet {
  readonly lines: readonly string[];
  /** The lines that start a page, but the first. */
  readonly pageStarts: ReadonlySet<number>;
  /** Of the longest line, in characters. */
  readonly width: number;
}

export interface Match {
  readonly line: number;
  readonly column: number;
  readonly length: number;
  /** The search went past an end of the report to find it. */
  readonly wrapped: boolean;
}

export function sheetOf(text: string): Sheet {
  const pageStarts = new Set<number>();
  let width = 0;
  const lines = (text.endsWith('\n') ? text.slice(0, -1) : text).split('\n').map((stored, line) => {
    if (line > 0 && stored.includes(PAGE_BREAK)) pageStarts.add(line);
    const shown = shownLine(stored);
    width = Math.max(width, shown.length);
    return shown;
  });
  return { lines, pageStarts, width };
}

/** The nearest match after (`step` 1) or before (`step` -1) a place, going round once. */
export function findFrom(
  { lines }: Sheet,
  text: string,
  from: Pick<Match, 'line' | 'column'>,
  step: 1 | -1,
): Match | undefined {
  const pattern = searchPattern(text);
  for (let distance = 0; distance <= lines.length; distance++) {
    const unwrapped = from.line + distance * step;
    const line = (unwrapped + lines.length) % lines.length;
    const content = lines[line] ?? '';
    if (content.search(pattern) < 0) continue;
    const found = [...content.matchAll(pattern)].filter(
      ({ index }) => distance > 0 || (index - from.column) * step > 0,
    );
    const nearest = found.at(step === 1 ? 0 : -1);
    if (nearest) return { line, column: nearest.index, length: nearest[0].length, wrapped: line !== unwrapped };
  }
  return undefined;
}
