import { KeyTable } from '../../../values/key-table.js';
import { viewOf } from '../../../write/chunk-buffer.js';
import type { Row } from '../read/row.js';
import { KEY_BYTES, type LoanId } from '../read/uli.js';

const PAGE_BITS = 14;
const IN_PAGE = (1 << PAGE_BITS) - 1;
const SPACE = 32;

/**
 * Finds the earlier line that a line repeats. Identifiers are compared exactly. Lines with the same identifier are
 * compared by a 63-bit fingerprint, so that no line has to be kept or read again.
 */
export class Duplicates {
  /** The earlier line that has the same text, the same identifier, and the same identifier on an origination; or 0. */
  sameText = 0;
  sameId = 0;
  sameOrigination = 0;
  private readonly ids = new KeyTable(KEY_BYTES);
  /** Two words for each line: its fingerprint, whose lowest bit gives way to whether it is an origination. */
  private readonly pages: Int32Array[] = [];
  /** These two hold only the lines whose identifier repeats or is malformed. */
  private readonly texts = new KeyTable(8);
  private readonly originations = new KeyTable(KEY_BYTES);
  private readonly print = new Int32Array(2);
  private readonly printBytes = new Uint8Array(this.print.buffer);
  private viewed: Buffer | undefined;
  private view = viewOf(Buffer.alloc(0));

  /** True if the line repeats anything. */
  add(row: Row, id: LoanId, isOriginated: boolean): boolean {
    const { record } = row;
    this.pages[record >>> PAGE_BITS] ??= new Int32Array(2 << PAGE_BITS);
    this.fingerprint(row, this.pages[record >>> PAGE_BITS] as Int32Array, (record & IN_PAGE) * 2, isOriginated);
    const first = id.isWellFormed ? this.ids.add(id.key, 0, KEY_BYTES, record) : 0;
    if (id.isWellFormed && first === 0) return false;
    if (first > 0) this.enter(first, id);
    this.enter(record, id);
    this.sameId = first;
    return first > 0 || this.sameText > 0;
  }

  private enter(record: number, id: LoanId): void {
    const page = this.pages[record >>> PAGE_BITS] as Int32Array;
    const at = (record & IN_PAGE) * 2;
    this.print.set(page.subarray(at, at + 2));
    this.sameText = this.texts.add(this.printBytes, 0, 8, record);
    const counts = id.isWellFormed && ((page[at] as number) & 1) === 1;
    this.sameOrigination = counts ? this.originations.add(id.key, 0, KEY_BYTES, record) : 0;
  }

  /** Of the line as it stands in the file, less the blanks at its ends. */
  private fingerprint({ line, lineFrom, lineTo }: Row, page: Int32Array, place: number, isOriginated: boolean): void {
    if (line !== this.viewed) {
      this.viewed = line;
      this.view = viewOf(line);
    }
    const { view } = this;
    let [at, to] = [lineFrom, lineTo];
    while (at < to && (line[at] as number) <= SPACE) at++;
    while (to > at && (line[to - 1] as number) <= SPACE) to--;
    let low = to - at;
    let high = ~low;
    for (; at + 8 <= to; at += 8) {
      const one = Math.imul(low ^ view.getInt32(at, true), 0x9e3779b1);
      const other = Math.imul(high ^ view.getInt32(at + 4, true), 0x85ebca6b);
      low = (((one << 15) | (one >>> 17)) + other) | 0;
      high = ((other << 13) | (other >>> 19)) ^ low;
    }
    for (; at < to; at++) {
      low = Math.imul(low ^ (line[at] as number), 0x9e3779b1);
      high = (((high << 13) | (high >>> 19)) + low) | 0;
    }
    page[place] = (low & ~1) | (isOriginated ? 1 : 0);
    page[place + 1] = high;
  }
}
