import type { Fault } from '../findings/rule.js';
import { type Content, HEAD_BYTES, Unreadable } from './content.js';
import { decoded } from './encoding.js';
import { describeSignature } from './foreign.js';
import { withoutLabels } from './labels.js';
import { Limit } from './limit.js';
import { Lookahead } from './lookahead.js';
import { readRules } from './rules.js';
import type { Source } from './source.js';

/** The largest content that is read, after decompression. */
export const SIZE_LIMIT = 16 * 2 ** 30;

interface Unpacked extends Pick<Content, 'container' | 'workbook'> {
  readonly name: string;
  readonly input: Lookahead;
}

async function startsWith(input: Lookahead, mark: string): Promise<boolean> {
  return (await input.peek(mark.length)).toString('latin1') === mark;
}

/** Takes off one archive. Its content may be a workbook, but not another archive. */
async function unpacked(file: Unpacked, sizeLimit: number): Promise<Unpacked> {
  const { name, input, container } = file;
  const limit = new Limit(sizeLimit, 'The archive expands to');
  if (!container && (await startsWith(input, '\x1f\x8b'))) {
    const { gunzipped } = await import('./inflate.js');
    const inner = new Lookahead(limit.over(gunzipped(input)));
    return unpacked({ name: name.replace(/\.gz(ip)?$/i, ''), input: inner, container: 'gzip' }, sizeLimit);
  }
  if (await startsWith(input, '\xd0\xcf\x11\xe0')) {
    const { oldWorkbookIn } = await import('./archive.js');
    return { ...file, workbook: await oldWorkbookIn(input) };
  }
  if (!(await startsWith(input, 'PK\x03\x04'))) return file;
  const { isDocument, onlyFileIn, workbookIn } = await import('./archive.js');
  if (await isDocument(input)) return { ...file, workbook: await workbookIn(input, sizeLimit) };
  if (container) return file;
  const only = await onlyFileIn(input, limit);
  return unpacked({ name: only.name, input: new Lookahead(only.chunks), container: 'zip' }, sizeLimit);
}

function headTextOf(start: Buffer): string {
  const text = start.toString('latin1');
  const firstMark = text.search(/[^ \t\r\n]/);
  if (firstMark < 0) return '';
  const lineStart = Math.max(text.lastIndexOf('\n', firstMark), text.lastIndexOf('\r', firstMark)) + 1;
  return withoutLabels(text.slice(lineStart)).slice(0, HEAD_BYTES);
}

function refused(fault: Fault): AsyncIterable<Buffer> {
  return {
    [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(new Unreadable(readRules.unrecognised, fault)) }),
  };
}

/** Opens a source and takes off its outer wrappings. Throws {@link Unreadable} for an archive that cannot be used. */
export async function unwrap(source: Source, sizeLimit = SIZE_LIMIT, sheetName?: string): Promise<Content> {
  const taken = new Limit(sizeLimit, 'The file has');
  const raw = new Lookahead(taken.over(source.open()));
  let archived: Lookahead | undefined;
  async function close(): Promise<void> {
    await archived?.close();
    await raw.close();
  }
  try {
    const { name, input, container, workbook } = await unpacked({ name: source.name, input: raw }, sizeLimit);
    if (container) archived = input;
    const foreign = describeSignature(await input.peek(HEAD_BYTES));

    const { decoder, chunks, hasByteOrderMark, separator, hasBlockPrefixes } = await decoded(input);
    const text = new Lookahead(foreign ? refused(foreign) : chunks);
    return {
      head: {
        name,
        isNameless: source.isNameless && container !== 'zip',
        text: foreign ? '' : headTextOf(await text.peek(HEAD_BYTES * 2)),
        isWorkbook: workbook !== undefined,
        foreign,
      },
      container,
      workbook,
      sheetName,
      hasByteOrderMark,
      separator,
      hasBlockPrefixes,
      chunks: text,
      get encoding(): string {
        return foreign ? 'unknown' : workbook ? 'utf-8' : decoder.encoding;
      },
      get bytesRead(): number {
        return taken.count;
      },
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}
