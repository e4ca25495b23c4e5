import type { Profile } from '../../core/engine/index.js';
import type { Finding, Reconciliation, Report } from '../../core/findings/index.js';
import type { ConvertSettings, Format } from '../../core/format/index.js';

/** What passes between the checker's page and its worker. */

/** Conversions are sorted and held in memory, which a browser gives a tab only so much of. */
export const MOST_FILE_BYTES = 1_000_000_000;

/** What `fedfile checker` puts into the page. Each table is gzipped, and in base 64. */
export interface EmbeddedSite {
  readonly profile: Profile;
  readonly tables: Readonly<Record<string, { readonly name: string; readonly content: string }>>;
}

export interface ReadingOptions {
  readonly sheet?: string;
  readonly specVersion?: string;
}

/** Files that were dropped together. Every request names them all, so that a new worker can take over after a cancel. */
export interface Batch extends ReadingOptions {
  readonly id: number;
  readonly files: readonly File[];
  readonly today: string;
}

export interface Verdict {
  readonly report: Report;
  readonly format?: Pick<Format, 'title' | 'itemNoun' | 'categories' | 'isDraft' | 'receiver'>;
  /** The markup of each finding's record, in the order of the findings. */
  readonly excerpts: readonly (string | undefined)[];
  /** The names of its reports, printouts, data files and repaired copy. */
  readonly results: readonly string[];
  readonly targets: readonly Pick<Format, 'id' | 'title'>[];
  /** Whether a later file could repeat its payments. */
  readonly pays: boolean;
}

export interface Made {
  readonly files: readonly File[];
  readonly warnings: readonly Finding[];
  readonly reconciliation?: Reconciliation;
}

export interface ConvertRequest {
  readonly batch: Batch;
  readonly index: number;
  readonly target: string;
  readonly settings: ConvertSettings;
  /** The places in the batch of the files whose payments are to be left out. */
  readonly alreadySent: readonly number[];
}

/** Each kind of request, as the function that answers it. */
export interface Jobs {
  check(batch: Batch): Promise<Verdict[]>;
  result(request: { batch: Batch; index: number; name: string }): Promise<File>;
  convert(request: ConvertRequest): Promise<Made>;
  template(request: undefined): Promise<File>;
}

export interface Progress {
  readonly label: string;
  /** From 0 to 1. */
  readonly share: number;
}

export type Request = { readonly site: EmbeddedSite } | { readonly job: keyof Jobs; readonly input: unknown };
export type Reply = { readonly progress: Progress } | { readonly answer: unknown } | { readonly error: string };
