/**
 * A journal is the history of one subject, such as a lender's year or a payment program: an entry for each upload or
 * office command, in order. Only the format knows what an entry's bytes mean, and it stamps them with a version.
 * The gateway appends a file's entry only if nothing was appended since the format read the journal; otherwise it
 * checks the file again. So of two racing uploads, the second always sees the first.
 */
export interface JournalEntry {
  /** The upload that made it; absent for an office command. */
  readonly submissionId?: string;
  readonly sender?: string;
  open(): AsyncIterable<Uint8Array>;
}

/** The entries that still count, oldest first. */
export type ReadJournal = (key: string) => Promise<readonly JournalEntry[]>;

/** What a file adds, unless it is rejected, to a journal that its format has read. */
export interface JournalAddition {
  readonly key: string;
  /**
   * It counts even after its upload is withdrawn, and a later upload never supersedes it, as befits money that may
   * have gone out. Other entries stop counting when their upload is withdrawn or superseded.
   */
  readonly permanent: boolean;
  bytes(): Iterable<Uint8Array>;
}

/** Payments that a journal has from an earlier upload and that are not marked as sent. Only the ledger knows its files. */
export interface Unsent {
  readonly submissionId: string;
  /** Such as `2 payments, $10.00`. */
  readonly payments: string;
  /** Those of them that are checks, if any are. */
  readonly checks?: string;
  /** That upload's file also holds a cancelled payment. */
  readonly isSpoiled: boolean;
  /** What the report says of them. */
  readonly remark: string;
}
