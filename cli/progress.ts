import type { ResultFile } from '../core/format/index.js';
import type { Source } from '../core/read/index.js';
import { printable } from '../core/values/index.js';

const QUIET_MS = 300;
const REDRAW_MS = 100;
const BAR_WIDTH = 24;

type Terminal = Pick<NodeJS.WriteStream, 'isTTY' | 'columns' | 'write'>;

/** Passes chunks on, drawing a bar on a terminal once the work has proved long. Without a total it shows megabytes alone. */
export async function* withProgress(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  label: string,
  total: number | undefined,
  terminal: Terminal = process.stderr,
): AsyncGenerator<Uint8Array> {
  let nextDraw = Date.now() + QUIET_MS;
  let done = 0;
  let drawn = false;
  try {
    for await (const chunk of chunks) {
      done += chunk.length;
      if (terminal.isTTY && Date.now() >= nextDraw) {
        const share = total ? Math.min(1, done / total) : undefined;
        const bar =
          share === undefined
            ? ''
            : `[${'#'.repeat(share * BAR_WIDTH).padEnd(BAR_WIDTH, '.')}] ${Math.floor(share * 100)}% `;
        terminal.write(
          `\r\x1b[K${`${bar}${Math.round(done / 1e6)} MB ${printable(label)}`.slice(0, (terminal.columns || 80) - 1)}`,
        );
        nextDraw = Date.now() + REDRAW_MS;
        drawn = true;
      }
      yield chunk;
    }
  } finally {
    if (drawn) terminal.write('\r\x1b[K');
  }
}

/** The first pass over a file checks it, and the later ones make something of it. */
export function showingProgress(source: Source, terminal: Terminal = process.stderr): Source {
  let passes = 0;
  const label = (): string => `${passes++ === 0 ? 'checking' : 'converting'} ${source.name}`;
  return terminal.isTTY
    ? { ...source, open: () => withProgress(source.open(), label(), source.size, terminal) }
    : source;
}

/** A payment file is written after its source has been read, so it needs a bar of its own. */
export function showingWriting(file: ResultFile, terminal: Terminal = process.stderr): ResultFile {
  const { name, expectedBytes } = file;
  if (!terminal.isTTY || !expectedBytes) return file;
  return { ...file, open: () => withProgress(file.open(), `writing ${name}`, expectedBytes, terminal) };
}
