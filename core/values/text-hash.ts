const rotated = (word: number, bits: number): number => (word << bits) | (word >>> (32 - bits));

function spread(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

/** Beyond every character's code, so that no text can imitate the end of one. */
const END_OF_TEXT = 0x10001;

/**
 * A 96-bit hash of a series of texts. It tells rows apart at a tenth of the cost of SHA-256 on such short input, and
 * guards no secret. Made schedule numbers come from it, so it must not change.
 */
export class TextHash {
  static readonly BYTES = 12;
  /** The result of {@link finish}, low byte first. */
  readonly bytes = new Uint8Array(TextHash.BYTES);
  private readonly view = new DataView(this.bytes.buffer);
  private readonly lanes = Int32Array.of(1, 2, 3);

  add(text = ''): void {
    const { lanes } = this;
    let a = lanes[0] as number;
    let b = lanes[1] as number;
    let c = lanes[2] as number;
    for (let index = 0; index <= text.length; index++) {
      const code = index < text.length ? text.charCodeAt(index) : END_OF_TEXT;
      a = Math.imul(rotated(a, 13) ^ code, 0x9e3779b1);
      b = Math.imul(rotated(b, 17) + code, 0xc2b2ae3d);
      c = Math.imul(rotated(c, 15) ^ a, 0x27d4eb2f);
    }
    lanes[0] = a;
    lanes[1] = b;
    lanes[2] = c;
  }

  /** Puts the hash of what was added into {@link bytes}, and starts afresh. */
  finish(): void {
    for (let lane = 0; lane < 3; lane++) {
      this.view.setInt32(lane * 4, spread(this.lanes[lane] as number), true);
      this.lanes[lane] = lane + 1;
    }
  }

  /** One of the result's three words, never negative. */
  word(index: number): number {
    return this.view.getUint32(index * 4, true);
  }
}
