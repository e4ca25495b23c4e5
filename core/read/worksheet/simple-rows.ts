const QUOTE = 34;

/** Undefined unless each quote opens a cell, closes it on the same line, or is doubled inside it. */
function quotedCells(line: string, separator: string): string[] | undefined {
  const cells: string[] = [];
  for (let at = 0, quote = line.indexOf('"'); at <= line.length; at++) {
    let end: number;
    if (at === quote) {
      end = line.indexOf('"', at + 1);
      const firstEnd = end;
      while (end >= 0 && line.charCodeAt(end + 1) === QUOTE) end = line.indexOf('"', end + 2);
      if (end < 0 || (end + 1 < line.length && line[end + 1] !== separator)) return undefined;
      const cell = line.slice(at + 1, end);
      cells.push(end === firstEnd ? cell : cell.replaceAll('""', '"'));
      quote = line.indexOf('"', ++end);
    } else {
      end = line.indexOf(separator, at);
      if (end < 0) end = line.length;
      if (quote >= 0 && quote < end) return undefined;
      cells.push(line.slice(at, end));
    }
    at = end;
  }
  return cells;
}

/** As `line.split(separator)`, in half the time: most cells are empty, and an array of the likely width starts so. */
function plainCells(line: string, separator: string, likelyWidth: number): string[] {
  const cells = new Array<string>(likelyWidth).fill('');
  const code = separator.charCodeAt(0);
  let count = 0;
  for (let at = 0; at <= line.length; at++, count++) {
    if (count === cells.length) cells.push('');
    if (at === line.length || line.charCodeAt(at) === code) continue;
    const end = line.indexOf(separator, at);
    cells[count] = line.slice(at, end < 0 ? line.length : end);
    at = end < 0 ? line.length : end;
  }
  if (count < cells.length) cells.length = count;
  return cells;
}

/**
 * The rows of whole lines, as programs write them: one to a line, with no stray quote. Undefined for any others, which
 * are left to `csv-parse`. That takes over ten times as long, and the parsers that are as quick as this one either need
 * rows of one width or pass over a stray quote in silence.
 */
export function simpleRows(text: string, separator: string): { cells: string[]; length: number }[] | undefined {
  const lines = text.split(text.includes('\r') ? /\r\n|\r|\n/ : '\n');
  if (lines.at(-1) === '') lines.pop();
  const rows = [];
  let width = 0;
  for (const line of lines) {
    const cells = line.includes('"') ? quotedCells(line, separator) : plainCells(line, separator, width);
    if (!cells) return undefined;
    width = cells.length;
    rows.push({ cells, length: line.length });
  }
  return rows;
}
