/** Stands in for `node:buffer` and the global `Buffer`. */
import { Buffer } from 'buffer/index.js';

/** Below this, the package's own loop is as quick as a decoder. */
const SHORT = 32;
const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
const strictUtf8 = new TextDecoder('utf-8', { fatal: true });
const encoder = new TextEncoder();

export function isAscii(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let [seen, at] = [0, 0];
  for (; at + 4 <= bytes.length; at += 4) seen |= view.getInt32(at, true);
  for (; at < bytes.length; at++) seen |= bytes[at] as number;
  return (seen & 0x80808080) === 0;
}

export function isUtf8(bytes: Uint8Array): boolean {
  try {
    strictUtf8.decode(bytes);
    return true;
  } catch {
    return false;
  }
}

// The package makes text one character at a time. The browser's own decoder is many times as fast.
const { toString: slowText } = Buffer.prototype;
Buffer.prototype.toString = function (this: Buffer, encoding = 'utf8', from = 0, to = this.length): string {
  const length = Math.min(to, this.length) - from;
  if (length >= SHORT && from >= 0 && (encoding === 'utf8' || encoding === 'latin1')) {
    const bytes = new Uint8Array(this.buffer, this.byteOffset + from, length);
    if (encoding === 'utf8' || isAscii(bytes)) return utf8.decode(bytes);
  }
  return slowText.call(this, encoding, from, to);
};

const { from: slowFrom } = Buffer;
Buffer.from = ((value: never, ...rest: never[]): Buffer =>
  typeof value === 'string' && rest.length === 0
    ? slowFrom(encoder.encode(value).buffer)
    : slowFrom(value, ...(rest as []))) as typeof Buffer.from;

export { Buffer };
