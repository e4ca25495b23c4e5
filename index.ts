import { convertChecked } from './core/engine/convert/index.js';
import type { Profile } from './core/engine/index.js';
import {
  alreadySentIn,
  asEarlier,
  type Checked,
  check,
  crossCheck,
  describeFormats,
  type FormatInfo,
} from './core/engine/index.js';
import type { Finding, Reconciliation, Report } from './core/findings/index.js';
import { RequestError } from './core/format/index.js';
import { toldApart } from './core/read/index.js';
import { type Input, sourceOf } from './library/input.js';
import {
  CONVERT_OPTIONS,
  type ConvertOptions,
  checkOptionsOf,
  VALIDATE_OPTIONS,
  type ValidateOptions,
  warnOfUnknown,
} from './library/options.js';
import noticeSchema from './schemas/notice.schema.json' with { type: 'json' };
import profileSchema from './schemas/profile.schema.json' with { type: 'json' };
import reportSchema from './schemas/report.schema.json' with { type: 'json' };

export type {
  Effect,
  NotChecked,
  PaymentTotals,
  ReportTable,
  ScheduleTotals,
  Status,
  Totals,
} from './core/findings/index.js';
export type { ConvertOptions, Finding, FormatInfo, Input, Profile, Reconciliation, Report, ValidateOptions };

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

/** Inside, a chunk's memory is used again; a caller may keep what it is given. */
async function* copies(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) if (chunk.length > 0) yield Buffer.from(chunk);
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
  warnOfUnknown('validate', options, VALIDATE_OPTIONS);
  return (await check(await sourceOf(input, options.name, { isReadOnce: true }), await checkOptionsOf(options))).report;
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
  warnOfUnknown(
    'validateTogether',
    options,
    VALIDATE_OPTIONS.filter((name) => name !== 'name'),
  );
  if (!Array.isArray(inputs)) throw new TypeError('validateTogether takes an array of files.');
  const checkOptions = { ...(await checkOptionsOf(options)), wantsPrints: true };
  const sources = await Promise.all(
    inputs.map((input, at) => sourceOf(input, undefined, { label: `input ${at + 1}` })),
  );
  const paths = inputs.map((input) => (typeof input === 'string' ? input : undefined));
  const alone: Checked[] = [];
  for (const source of toldApart(sources, paths)) alone.push(await check(source, checkOptions));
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
  warnOfUnknown('convert', options, CONVERT_OPTIONS);
  if (typeof options.to !== 'string') throw new RequestError('convert needs the option "to", such as { to: "csv" }.');
  const source = await sourceOf(input, options.name);
  const checkOptions = await checkOptionsOf(options);
  const checked = await check(source, { ...checkOptions, forConversion: true, convert: options });
  const earlier: Checked[] = [];
  for (const other of [options.alreadySent ?? []].flat()) {
    const label = `earlier file ${earlier.length + 1}`;
    earlier.push(await check(await sourceOf(other, undefined, { label }), asEarlier(checkOptions, options)));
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

/**
 * The JSON Schemas of a report, a notice and a profile. They are also files, such as `fedfile/schemas/report.schema.json`.
 *
 * @example
 * const isReport = new Ajv2020().compile(schemas.report);
 */
export const schemas: Readonly<Record<'report' | 'notice' | 'profile', Readonly<Record<string, unknown>>>> = {
  report: reportSchema,
  notice: noticeSchema,
  profile: profileSchema,
};
