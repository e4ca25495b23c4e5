import colors from 'picocolors';
import type { Paint, TextStyle } from '../core/report/index.js';

function wantsColor(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}

export function paintFor(stream: NodeJS.WriteStream): Paint {
  const { bold, dim, red, yellow, green, cyan, magenta } = colors.createColors(wantsColor(stream));
  const hues = {
    accepted: green,
    partial: magenta,
    rejected: red,
    reject: red,
    invalid: magenta,
    warning: yellow,
    note: cyan,
  };
  return (role, text) => (role === 'faint' ? dim(text) : bold(role === 'strong' ? text : hues[role](text)));
}

const SHOWN_PER_RULE = 5;

/** How a report is shown on standard output. */
export function reportStyle(): TextStyle {
  return { most: SHOWN_PER_RULE, paint: paintFor(process.stdout) };
}

export function isClosedPipe({ code }: NodeJS.ErrnoException): boolean {
  return code === 'EPIPE' || code === 'ECONNRESET' || code === 'ERR_STREAM_DESTROYED';
}

/** Waits for each chunk to leave, since its buffer may be used again. It stops when no one reads any more. */
export async function writeToStdout(chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): Promise<void> {
  for await (const chunk of chunks) {
    const error = await new Promise<Error | null | undefined>((resolve) => process.stdout.write(chunk, resolve));
    if (error && isClosedPipe(error)) return;
    if (error) throw error;
  }
}

export function print(line: string): void {
  process.stdout.write(`${line}\n`);
}

/** Ctrl-C then runs the exit handlers, which remove half-written files. Commands that stop in order handle signals themselves. */
export function exitOnInterrupt(): void {
  process.once('SIGINT', () => process.exit(130));
  process.once('SIGTERM', () => process.exit(143));
}
