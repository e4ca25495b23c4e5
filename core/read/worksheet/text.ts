import { isAscii, isUtf8 } from 'node:buffer';
import { fromWindows1252 } from '../windows-1252.js';
import { withDoubtsMarked } from './code-page.js';

function decodeLine(line: string): string {
  const bytes = Buffer.from(line, 'latin1');
  if (isUtf8(bytes)) return bytes.toString();
  return withDoubtsMarked(line.replace(/[\x80-\x9f]/g, (character) => fromWindows1252(character.charCodeAt(0))));
}

/** Whole lines as text. Each is UTF-8 if it can be, and otherwise Windows-1252. */
export function decodeLines(bytes: Buffer): string {
  if (isAscii(bytes)) return bytes.toString('latin1');
  return isUtf8(bytes) ? bytes.toString() : bytes.toString('latin1').replace(/[^\r\n]+/g, decodeLine);
}
