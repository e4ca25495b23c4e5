export type LineEnd = 'lf' | 'crlf' | 'none';

/** How a specification wants its records laid end to end. */
export interface RecordForm {
  readonly length: number;
  /** What writers and the repaired copy put after each record. */
  readonly lineEnd: LineEnd;
  /** Any other line end is: `fine` (a note at most), `doubtful` (a warning) or `forbidden` (as nulls then are). */
  readonly otherLineEnds: 'fine' | 'doubtful' | 'forbidden';
  /** A tape format: EBCDIC and unbroken blocks are at home, and standard 80-byte labels are skipped with a note. */
  readonly tape?: {
    /** By its first 80 bytes, and even if a field or two are wrong. */
    readsAsData(bytes: Buffer, at: number): boolean;
  };
  /** Where the specification says so. */
  readonly source: string;
}

export const LINE_END_TEXT: Readonly<Record<LineEnd, string>> = { lf: '\n', crlf: '\r\n', none: '' };
