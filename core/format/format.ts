import type { Breach } from '../claims/certification.js';
import type { Claim } from '../claims/claim.js';
import type { JournalAddition, ReadJournal, Unsent } from '../claims/journal.js';
import type { PaymentPrints } from '../claims/repeats/prints.js';
import type { Findings } from '../findings/findings.js';
import type { PaymentTotals, ReportTable, ScheduleTotals, Totals } from '../findings/report.js';
import type { Rule } from '../findings/rule.js';
import type { FileLayout } from '../layout/file-layout.js';
import type { RecordLayout } from '../layout/record.js';
import type { RecordWriter } from '../layout/writer.js';
import type { PaymentStream } from '../payment/payment.js';
import type { Content, Head } from '../read/content.js';
import type { Source } from '../read/source.js';
import type { IsoDate } from '../values/dates.js';
import type { Conversion } from './convert/conversion.js';
import type { ConvertSettings } from './convert/settings.js';
import type { FormatSettings, SenderFacts, SiteFacts } from './profile.js';
import type { ResultFile } from './result-file.js';
import type { RoutingDirectory } from './routing/directory.js';

/** All that a format may know besides the file's content. */
export interface Run {
  readonly version: string;
  /** Set where the user has named the version, and the file has not. */
  readonly namedVersion?: string;
  readonly today: IsoDate;
  /** A format reads its own settings from it as a `SiteWith` them. */
  readonly profile: SiteFacts;
  /** What the profile says of the uploader; absent outside the gateway. */
  readonly sender?: SenderFacts;
  /** Who uploaded the file, whether or not the profile knows them. */
  readonly senderName?: string;
  /** The profile's reference tables, by name. */
  readonly tables: Readonly<Record<string, Source>>;
  /** The table named `routing`, read. */
  readonly routing?: RoutingDirectory;
  readonly findings: Findings;
  /** Absent outside the gateway; the format then lists the edits that need it under `notChecked`. */
  readonly journal?: ReadJournal;
  /** What a conversion would fill in where the file has nothing. */
  readonly defaults?: ConvertSettings;
  /** The file will be compared with others. A format of large files may then give `prints`, to spare a second pass. */
  readonly wantsPrints?: boolean;
}

/** What a format counted in a file. */
export interface Tally {
  readonly totals: Totals;
  /**
   * The payments that are neither invalid nor held. A conversion fails unless `readPayments` gives just these or, where
   * this is absent, just those of `totals`.
   */
  readonly payable?: PaymentTotals;
  /** The payments that are due, but that `readPayments` holds out. */
  readonly held?: PaymentTotals;
  /** Of the same payments as `readPayments` gives. */
  readonly prints?: PaymentPrints;
  readonly framing: string;
  /** Where the whole file settles the version better than its head did. */
  readonly version?: string;
  readonly schedules?: readonly ScheduleTotals[];
  readonly remarks?: readonly string[];
  readonly tables?: readonly ReportTable[];
  readonly claims?: readonly Claim[];
  /** At most one for each journal. */
  readonly journalAdditions?: readonly JournalAddition[];
  readonly unsent?: readonly Unsent[];
  /** Of a file of substitutes: the submissions that hold the void payments that those replace. */
  readonly replaces?: readonly string[];
  /** The repaired copy exists and differs from the file. */
  readonly repairable?: boolean;
  /** Registers and statements, which are written beside the report unless the file is rejected. */
  readonly printouts?: readonly ResultFile[];
}

export interface SampleOptions {
  readonly items: number;
  readonly seed: number;
  readonly today: IsoDate;
  readonly version: string;
  /** One of the format's `sampleKinds`. */
  readonly kind: string;
}

/** A pass over a file that has been checked. Its run's findings are thrown away. */
export type Reader<Item> = (content: Content, run: Run) => AsyncIterable<Item>;

/** Sees each record of a file in order, and rewrites the counts and totals in its trailers in place. */
export type Recount = (layout: RecordLayout, bytes: Buffer) => void;

/** What it takes to make a fixed-width file again from its JSON Lines. */
export interface Restorable {
  /** One for each version. */
  readonly layouts: readonly [FileLayout, ...FileLayout[]];
  recounter?(version: string): Recount;
  /** The records that only fill a file up after its last. A recount and a repair write them anew. */
  readonly padding?: { readonly record: RecordLayout; write(writer: RecordWriter): void };
}

/** What it takes to write a delimited file anew. A record is the texts of its fields. */
export interface Rewriter {
  /** The field that a recount rewrites. */
  readonly countField: string;
  readonly records: Reader<string[][]>;
  /** Throws a `ConversionError` for a line that is no record of the format. */
  recordOf(line: number, members: Readonly<Record<string, unknown>>): string[];
  write(open: () => AsyncIterable<string[][]>, recounts: boolean): AsyncIterable<Uint8Array>;
}

/** One of several files of a format that are checked together. */
export interface Companion {
  readonly name: string;
  readonly tally: Tally;
  read<Item>(reader: Reader<Item>): AsyncIterable<Item>;
}

/** What the other files show of one. */
export interface Compared extends Pick<Tally, 'tables' | 'printouts'> {
  readonly breaches: readonly Breach[];
  /** No longer to be listed as not checked. */
  readonly settles: Rule;
}

/** Makes files of one format from another's payments. */
export type Writer = (conversion: Conversion) => Promise<readonly ResultFile[]>;

/** One supported format. The engine, the commands and the gateway know a format by this alone. */
export interface Format<Settings extends FormatSettings = FormatSettings> {
  readonly id: string;
  readonly title: string;
  /** What `totals.items` counts, such as `payment`. */
  readonly itemNoun: string;
  /** Who takes such a file, as the subject of a sentence, such as `Treasury`. */
  readonly receiver?: string;
  /** The default comes first. */
  readonly versions: readonly [string, ...string[]];
  /** Versions that a user may name besides those. */
  readonly otherVersions?: { readonly pattern: RegExp; readonly words: string };
  /** The usual ending of a file's name, such as `spr`. */
  readonly extension: string;
  /** The gateway gives such a file a control number. */
  readonly isPaymentFile: boolean;
  /** No agency takes it. It is recognised only for a conversion. */
  readonly isOnlyConverted?: boolean;
  /** No agency takes it as it is. Its verdict says whether it is ready to convert. */
  readonly isDraft?: boolean;
  /** What is written in this format certifies a payment file, and holds no payments of its own. */
  readonly writesSummaries?: boolean;
  readonly settings?: Settings;
  /** Every rule that it can report or list as not checked, with each version's variants. */
  readonly rules: readonly Rule[];
  /** What a code that comes back from the receiver means, where no rule has it. */
  explainCode?(code: string): Pick<Rule, 'summary' | 'fix'> | undefined;
  /** The names of all the printouts that a check may give. */
  readonly printoutNames?: readonly string[];
  /** The order of the report's headings, where its rules have categories. */
  readonly categories?: readonly string[];
  /** The default comes first. */
  readonly sampleKinds: readonly [string, ...string[]];
  /** Field tables for the reference pages, one for each version. */
  readonly layouts?: readonly FileLayout[];
  /** The columns of a delimited file or a worksheet, for the reference pages. */
  readonly columns?: readonly { readonly name: string; readonly required?: boolean; readonly meaning: string }[];
  /** Set for a format that is nothing but fixed-width records. */
  readonly fixedWidth?: Restorable;
  /** Set for a delimited format whose file can be made from a sheet or from JSON Lines. */
  rewriter?(): Promise<Rewriter>;

  /** From 0 (not this format) to 1 (certainly). A damaged file should still score; the best score of 0.5 or more wins. */
  recognise(head: Head, firstRows: readonly (readonly string[])[]): number;
  /** The version that the file names, if it names one. */
  versionOf?(head: Head): string | undefined;
  check(content: Content, run: Run): Promise<Tally>;
  /** A valid file of made-up data. Throws a `FedfileError` for a size that the format cannot hold. */
  sample(options: SampleOptions): Iterable<Uint8Array>;

  /** One line for each record or row. */
  readonly toJsonLines: Reader<Uint8Array>;
  /** One row for each item. Without it, the CSV is made from `readPayments`. */
  readonly toCsv?: Reader<Uint8Array>;
  /** The same records in the specification's own wrapping. */
  readonly toRepaired?: Reader<Uint8Array>;
  /** Every payment, invalid ones included, in file order. */
  readonly readPayments?: (content: Content, run: Run) => PaymentStream;
  readonly fromPayments?: Writer;
  /** Holds a file against the others of its format that were given with it. */
  compare?(file: Companion, others: readonly Companion[]): Promise<Compared | undefined>;
}
