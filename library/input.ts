import { type Source, sourceOfBytes } from '../core/read/index.js';
import { fileSource } from '../disk/file-source.js';

/** A file that can be read more than once: its path, its bytes, or a function that opens a fresh stream of it. */
export type Input = string | Uint8Array | (() => AsyncIterable<Uint8Array>);

const isIterable = (value: unknown): value is AsyncIterable<unknown> | Iterable<unknown> =>
  typeof value === 'object' && value !== null && (Symbol.asyncIterator in value || Symbol.iterator in value);

/** Says what kind of thing it is, and never what it holds. */
function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  return `a value of type ${typeof value === 'object' ? (value.constructor?.name ?? 'object') : typeof value}`;
}

const HINTS: Readonly<Record<string, string>> = {
  ArrayBuffer: ' Wrap it in a Uint8Array.',
  Blob: ' Give () => blob.stream().',
  File: ' Give () => file.stream().',
  Promise: ' Await it first.',
  URL: ' Give its path, from fileURLToPath.',
};

async function* bytesOnly(chunks: unknown): AsyncGenerator<Uint8Array> {
  if (!isIterable(chunks) || chunks instanceof Uint8Array) {
    throw new TypeError(`The input's function must return a stream of bytes, and returned ${kindOf(chunks)}.`);
  }
  for await (const chunk of chunks) {
    if (!(chunk instanceof Uint8Array)) throw new TypeError('The input must give bytes; open it without an encoding.');
    yield chunk;
  }
}

/** `label` stands for the name of an input that has none. Unless `isReadOnce`, a bare stream will not do. */
export async function sourceOf(
  input: unknown,
  name: string | undefined,
  { label = 'input', isReadOnce = false } = {},
): Promise<Source> {
  if (typeof input === 'string') return fileSource(input, name);
  const naming = { name: name ?? label, isNameless: name === undefined };
  if (input instanceof Uint8Array) return { ...sourceOfBytes(label, input), ...naming };
  if (typeof input === 'function') return { ...naming, open: () => bytesOnly(input()) };
  if (!isIterable(input)) {
    const hint = HINTS[(input as object | undefined)?.constructor?.name ?? ''] ?? '';
    throw new TypeError(
      `The input must be a path, a Uint8Array, or a stream of bytes, and is ${kindOf(input)}.${hint}`,
    );
  }
  if (isReadOnce) return { ...naming, open: () => bytesOnly(input) };
  throw new TypeError('This call reads its input twice: give a path, bytes, or a function that opens the stream.');
}
