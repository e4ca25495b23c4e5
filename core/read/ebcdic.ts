import { isAscii } from 'node:buffer';
import { CTRL_Z, LF } from './marks.js';

/** The Latin-1 value of each byte of code page 037. */
const CODE_PAGE_037 = Buffer.from(
  [
    '000102039c09867f978d8e0b0c0d0e0f101112139d8508871819928f1c1d1e1f',
    '80818283840a171b88898a8b8c050607909116939495960498999a9b14159e1a',
    '20a0e2e4e0e1e3e5e7f1a22e3c282b7c26e9eaebe8edeeefecdf21242a293bac',
    '2d2fc2c4c0c1c3c5c7d1a62c255f3e3ff8c9cacbc8cdcecfcc603a2340273d22',
    'd8616263646566676869abbbf0fdfeb1b06a6b6c6d6e6f707172aabae6b8c6a4',
    'b57e737475767778797aa1bfd0dddeae5ea3a5b7a9a7b6bcbdbe5b5dafa8b4d7',
    '7b414243444546474849adf4f6f2f3f57d4a4b4c4d4e4f505152b9fbfcf9faff',
    '5cf7535455565758595ab2d4d6d2d3d530313233343536373839b3dbdcd9da9f',
  ].join(''),
  'hex',
);

/** Code page 1047 swaps three pairs. In each, the first byte is ASCII in 037 and the second in 1047. */
const SWAPPED_IN_1047: readonly (readonly [number, number])[] = [
  [0xb0, 0x5f],
  [0xba, 0xad],
  [0xbb, 0xbd],
];

export const NEL = 0x15;

/** Most of its bytes are text in EBCDIC. Low and high values, which mainframes leave in fillers, do not count. */
export function looksEbcdic(start: Buffer): boolean {
  if (isAscii(start)) return false;
  const sample = start.subarray(0, 4096).filter((byte) => byte !== 0 && byte !== 0xff);
  if (isAscii(sample)) return false;
  const text = Buffer.from(sample.map((byte) => CODE_PAGE_037[byte] as number)).toString('latin1');
  const share = (pattern: RegExp): number => (text.match(pattern)?.length ?? 0) / text.length;
  return share(/[ -~\r\n\x85]/g) > 0.9 && share(/[ \d]/g) > 0.05;
}

/** Turns EBCDIC into UTF-8. The first bracket or caret settles the code page; until then both read alike. */
export class EbcdicDecoder {
  encoding = 'ebcdic-037';
  private readonly table = Buffer.from(CODE_PAGE_037);
  private isSettled = false;

  constructor() {
    // A transfer may add ASCII's own line feed or Ctrl-Z, which are unused controls in EBCDIC.
    this.table[NEL] = this.table[LF] = LF;
    this.table[CTRL_Z] = CTRL_Z;
  }

  decode(chunk: Buffer): Buffer {
    if (!this.isSettled) this.settle(chunk);
    const { table } = this;
    const latin1 = Buffer.allocUnsafe(chunk.length);
    for (let at = 0; at < chunk.length; at++) latin1[at] = table[chunk[at] as number] as number;
    return isAscii(latin1) ? latin1 : Buffer.from(latin1.toString('latin1'));
  }

  private settle(chunk: Buffer): void {
    const places = SWAPPED_IN_1047.flat().map((byte) => chunk.indexOf(byte));
    const first = chunk[Math.min(...places.filter((place) => place >= 0))];
    if (first === undefined) return;
    this.isSettled = true;
    if (SWAPPED_IN_1047.some(([in037]) => in037 === first)) return;
    this.encoding = 'ebcdic-1047';
    for (const [a, b] of SWAPPED_IN_1047) {
      this.table[a] = CODE_PAGE_037[b] as number;
      this.table[b] = CODE_PAGE_037[a] as number;
    }
  }
}
