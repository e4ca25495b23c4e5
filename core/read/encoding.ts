import { isAscii } from 'node:buffer';
import { type Content, HEAD_BYTES } from './content.js';
import { EbcdicDecoder, looksEbcdic, NEL } from './ebcdic.js';
import type { Lookahead } from './lookahead.js';
import { hasBlockPrefixes, prefixStyleOf, withoutBlockPrefixes, withoutPrefixes } from './prefixes.js';

interface Decoder {
  readonly encoding: string;
  decode(chunk: Buffer): Buffer;
  /** What was held back of a character that the file stops in. */
  end?(): Buffer;
}

/** Leaves the bytes as they are, and learns what they are as they pass. */
class ByteWatcher implements Decoder {
  private utf8: TextDecoder | undefined;
  private mayBeInCharacter = false;

  constructor(public encoding: 'ascii' | 'utf-8' | 'windows-1252') {}

  decode(chunk: Buffer): Buffer {
    if (this.encoding !== 'windows-1252' && (this.mayBeInCharacter || !isAscii(chunk))) this.test(chunk);
    return chunk;
  }

  end(): Buffer {
    if (this.encoding === 'utf-8') this.test(undefined);
    return Buffer.alloc(0);
  }

  private test(chunk: Buffer | undefined): void {
    this.utf8 ??= new TextDecoder('utf-8', { fatal: true });
    this.mayBeInCharacter = (chunk?.at(-1) ?? 0x80) >= 0x80;
    try {
      this.utf8.decode(chunk, { stream: chunk !== undefined });
      this.encoding = 'utf-8';
    } catch {
      this.encoding = 'windows-1252';
    }
  }
}

function utf16Decoder(encoding: string): Decoder {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  return {
    encoding,
    decode: (chunk) => Buffer.from(decoder.decode(chunk, { stream: true })),
    end: () => Buffer.from(decoder.decode()),
  };
}

/** Without a mark, UTF-16 shows by the zero in every other byte. */
function utf16OrderOf(start: Buffer): string | undefined {
  let [little, big, pairs] = [0, 0, 0];
  for (let at = 0; at + 1 < Math.min(start.length, 4096); at += 2) {
    if (start[at] === 0 && start[at + 1] === 0) continue;
    pairs++;
    if (start[at + 1] === 0) little++;
    if (start[at] === 0) big++;
  }
  return little > pairs * 0.8 ? 'utf-16le' : big > pairs * 0.8 ? 'utf-16be' : undefined;
}

const MARKS: readonly (readonly [mark: string, decoder: () => Decoder])[] = [
  ['\xef\xbb\xbf', () => new ByteWatcher('utf-8')],
  ['\xff\xfe', () => utf16Decoder('utf-16le')],
  ['\xfe\xff', () => utf16Decoder('utf-16be')],
];

async function* through(decoder: Decoder, chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  for await (const chunk of chunks) yield decoder.decode(chunk);
  if (decoder.end) yield decoder.end();
}

export interface Decoded extends Pick<Content, 'hasByteOrderMark' | 'separator' | 'hasBlockPrefixes'> {
  readonly decoder: { readonly encoding: string };
  readonly chunks: AsyncIterable<Buffer>;
}

/** Tells the encoding from the first bytes, and takes off a byte-order mark or record length prefixes. */
export async function decoded(input: Lookahead): Promise<Decoded> {
  const start = await input.peek(HEAD_BYTES);
  const marked = MARKS.find(([mark]) => start.toString('latin1', 0, mark.length) === mark);
  if (marked) {
    const decoder = marked[1]();
    input.skip(marked[0].length);
    return { decoder, chunks: through(decoder, input), hasByteOrderMark: true };
  }
  const order = utf16OrderOf(start);
  const isEbcdic = !order && looksEbcdic(start);
  const decoder = order ? utf16Decoder(order) : isEbcdic ? new EbcdicDecoder() : new ByteWatcher('ascii');
  if (!order && hasBlockPrefixes(start)) {
    const chunks = through(decoder, withoutBlockPrefixes(input));
    return { decoder, chunks, separator: 'prefix', hasBlockPrefixes: true };
  }
  const style = order ? undefined : prefixStyleOf(start);
  if (style) return { decoder, chunks: through(decoder, withoutPrefixes(input, style)), separator: 'prefix' };
  return { decoder, chunks: through(decoder, input), separator: isEbcdic && start.includes(NEL) ? 'nel' : undefined };
}
