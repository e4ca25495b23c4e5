import type { Fault, Rule } from '../findings/rule.js';

export const HEAD_BYTES = 1 << 16;

/** What recognition looks at. */
export interface Head {
  /** The file's name, or that of the one file in its archive. */
  readonly name: string;
  /** The name is only a label, as for standard input. */
  readonly isNameless?: boolean;
  /** The first 64 KiB of the content, one character for each byte, from its first line that is not blank, without tape labels. */
  readonly text: string;
  /** An XLSX or XLS workbook, whose bytes are left as they are. */
  readonly isWorkbook: boolean;
  /** What a file is whose first bytes rule out every format. It has no text, and reading its chunks throws this. */
  readonly foreign?: Fault;
}

/**
 * A file with its outer wrappings off: decompressed, without a byte-order mark, and with UTF-16 and EBCDIC
 * turned into UTF-8. Other bytes are untouched, so they may be UTF-8 or Windows-1252.
 */
export interface Content {
  readonly head: Head;
  readonly container?: 'gzip' | 'zip';
  /** As the report names it: `ascii`, `utf-8`, `utf-16le`, `ebcdic-037` and so on. Final once all is read. */
  readonly encoding: string;
  readonly hasByteOrderMark?: boolean;
  /** What stood between the records where `chunks` has LF: EBCDIC's new line, or a four-byte length prefix. */
  readonly separator?: 'nel' | 'prefix';
  /** The length prefixes stood before blocks of records too. */
  readonly hasBlockPrefixes?: boolean;
  /** All of a workbook, which cannot be read from start to end. Its `chunks` are then empty. */
  readonly workbook?: Buffer;
  /** The sheet of it that the user asks for. */
  readonly sheetName?: string;
  /** Can be read once. A chunk is valid until the next is asked for. */
  readonly chunks: AsyncIterable<Buffer>;
  /** Bytes taken from the source so far. */
  readonly bytesRead: number;
  /** Lets go of the source, however much of it was read. */
  close(): Promise<void>;
}

/** Thrown by a reader that cannot go on. It becomes the file's finding; any other error is not the file's fault. */
export class Unreadable extends Error {
  constructor(
    readonly rule: Rule,
    readonly fault: Fault,
  ) {
    super(fault.message);
  }
}
