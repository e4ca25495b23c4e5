import { convertChecked } from './core/engine/convert/index.js';
import type { Profile } from './core/engine/index.js';
import {
  alreadySentIn,
  asEarlier,
  type Checked,
  type CheckOptions,
  check,
  crossCheck,
  describeFormats,
  type FormatInfo,
  parseProfile,
} from './core/engine/index.js';
import type { Finding, Reconciliation, Report } from './core/findings/index.js';
import type { ConvertSettings } from './core/format/index.js';
import { type Source, sourceOfBytes } from './core/read/index.js';
import { localDate } from './core/values/index.js';
import { fileSource } from './disk/file-source.js';
import { loadSite, siteOf, withTables } from './disk/profile-file.js';
import { scratchFile } from './disk/scratch-file.js';

export type {
  Effect,
  NotChecked,
  PaymentTotals,
  ReportTable,
  ScheduleTotals,
  Status,
  Totals,
} from './core/findings/index.js';
export type { Finding, FormatInfo, Profile, Reconciliation, Report };

/** A file that can be read more than once: its path, its bytes, or a function that opens a fresh stream of it. */
export type Input = string | Uint8Array | (() => AsyncIterable<Uint8Array>);

export interface ValidateOptions {
  /** The file's name, for the report and for edits on it. By default it is the last part of the path. */
  name?: string;
  /** A format's id, in place of recognising it. */
  format?: string;
  specVersion?: string;
  /** A profile, or the path of one. Tables in a profile given as an object count from the working folder. */
  profile?: Profile | string;
  /** The paths of reference tables, by name, in place of the profile's. */
  tables?: Record<string, string>;
  /** The sheet of a workbook to read. By default it is the first visible one whose headings fit. */
  sheet?: string;
  /** The date that edits count from, as `YYYY-MM-DD`. By default it is today. */
  today?: string;
  /** Reject a file whose wrapping is not the specification's own. */
  strict?: boolean;
}

export interface ConvertOptions extends ValidateOptions, ConvertSettings {
  /** `jsonl`, `csv`, `repaired`, `nacha` or a format's id. */
  to: string;
  /** Files that were sent before. The payments that they hold are left out, each once. */
  alreadySent?: Input | Input[];
}

/** One converted file. It is made as it is read, and reading it may throw a `ConversionError`. */
export interface ConvertedFile extends AsyncIterable<Uint8Array> {
  /** A suggested name, such as `records.jsonl`. */
  readonly name: string;
}

export interface ConvertResult {
  /** The verdict on the input. */
  report: Report;
  /** One file, except that a 440 summary is one for each schedule. */
  files: ConvertedFile[];
  /** What was shortened, left behind or held out. It is complete once the files have been read. */
  warnings: readonly Finding[];
  /** For a payment file or its summaries: where every payment went. `written` is complete once the files have been read. */
  reconciliation?: Reconciliation;
}

async function sourceOf(input: Input | AsyncIterable<Uint8Array>, name?: string, label = 'input'): Promise<Source> {
  if (typeof input === 'string') return fileSource(input, name);
  if (input instanceof Uint8Array) return { ...sourceOfBytes(name ?? label, input), isNameless: name === undefined };
  const open = typeof input === 'function' ? input : (): AsyncIterable<Uint8Array> => input;
  return { name: name ?? label, isNameless: name === undefined, open: () => bytesOnly(open()) };
}

async function* bytesOnly(chunks: AsyncIterable<unknown>): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) {
    if (!(chunk instanceof Uint8Array)) throw new TypeError('The input must give bytes; open it without an encoding.');
    yield chunk;
  }
}

/** Inside, a chunk's memory is used again; a caller may keep what it is given. */
async function* copies(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) if (chunk.length > 0) yield Buffer.from(chunk);
}

async function checkOptionsOf({
  format,
  specVersion,
  profile,
  tables,
  today,
  strict,
  sheet,
}: ValidateOptions): Promise<CheckOptions> {
  const site = typeof profile === 'object' ? await siteOf(await parseProfile(profile), '.') : await loadSite(profile);
  return {
    format,
    specVersion,
    strict,
    sheet,
    scratch: scratchFile,
    today: today ?? localDate(new Date()),
    ...(await withTables(site, tables)),
  };
}

/**
 * Says whether the agency would take a file. A faulty file gives a report; only a file that cannot be read, or bad
 * options, throws (an error named `FedfileError`).
 *
 * @example
 * const report = await validate('payroll.spr');
 * for (const finding of report.findings) console.log(finding.record, finding.message, finding.fix);
 */
export async function validate(
  input: Input | AsyncIterable<Uint8Array>,
  options: ValidateOptions = {},
): Promise<Report> {
  return (await check(await sourceOf(input, options.name), await checkOptionsOf(options))).report;
}

/**
 * Checks several files, and holds each against those before it: for payments that repeat, and for a summary that does
 * not agree with its schedule. The reports come in the order of the files.
 *
 * @example
 * const [, second] = await validateTogether(['first.spr', 'second.spr']);
 */
export async function validateTogether(
  inputs: readonly Input[],
  options: Omit<ValidateOptions, 'name'> = {},
): Promise<Report[]> {
  const checkOptions = { ...(await checkOptionsOf(options)), wantsPrints: true };
  const alone: Checked[] = [];
  for (const input of inputs) {
    alone.push(await check(await sourceOf(input, undefined, `input ${alone.length + 1}`), checkOptions));
  }
  return (await crossCheck(alone)).map(({ report }) => report);
}

/**
 * Checks a file, then converts it. A file that cannot be converted as asked throws an error named `ConversionError`.
 *
 * @example
 * const { files } = await convert('payroll.spr', { to: 'csv' });
 * for (const file of files) await fs.promises.writeFile(file.name, file);
 */
export async function convert(input: Input, options: ConvertOptions): Promise<ConvertResult> {
  if (typeof input === 'object' && !(input instanceof Uint8Array)) {
    throw new TypeError('convert reads its input twice: give a path, bytes, or a function that opens the stream.');
  }
  const source = await sourceOf(input, options.name);
  const checkOptions = await checkOptionsOf(options);
  const checked = await check(source, { ...checkOptions, forConversion: true, convert: options });
  const earlier: Checked[] = [];
  for (const other of [options.alreadySent ?? []].flat()) {
    const label = `earlier file ${earlier.length + 1}`;
    earlier.push(await check(await sourceOf(other, undefined, label), asEarlier(checkOptions, options)));
  }
  const sent = earlier.length > 0 ? await alreadySentIn(checked, earlier) : undefined;
  const {
    files,
    warnings,
    reconciliation,
    checked: converted,
  } = await convertChecked(checked, options.to, options, sent);
  return {
    report: converted.report,
    files: files.map((file) => ({ name: file.name, [Symbol.asyncIterator]: () => copies(file.open()) })),
    warnings,
    ...(reconciliation && { reconciliation }),
  };
}

/**
 * Lists the supported formats.
 *
 * @example
 * formats().map((format) => format.id); // ['pam-spr', 'sps-440', …]
 */
export function formats(): FormatInfo[] {
  return describeFormats();
}
