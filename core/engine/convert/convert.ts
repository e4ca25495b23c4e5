import type { Finding, Reconciliation, Status } from '../../findings/report.js';
import type { Conversion } from '../../format/convert/conversion.js';
import { FindingsError, RequestError } from '../../format/convert/errors.js';
import { convertRules } from '../../format/convert/rules.js';
import { type ConvertSettings, mergeSettings, settingName } from '../../format/convert/settings.js';
import type { Format, Reader, Writer } from '../../format/format.js';
import { paymentsCsv } from '../../format/payments-csv/write.js';
import type { ResultFile } from '../../format/result-file.js';
import { sourceOfBytes } from '../../read/source.js';
import { counted, listed } from '../../values/words.js';
import { CONTENT_TYPES } from '../../write/content-types.js';
import { type Checked, check, reread, routingOf, settingsOf } from '../check.js';
import { jsonLinesInput } from '../json-lines/index.js';
import { registry, writers } from '../known-formats.js';
import { type AlreadySent, payable } from './payable.js';
import { Reconciler } from './reconciler.js';
import { firstFault, validated } from './validated.js';
import { Warnings } from './warnings.js';

export interface Converted {
  readonly files: readonly ResultFile[];
  /** What was shortened, left behind or held out. Complete once the files have been read. */
  readonly warnings: readonly Finding[];
  /** For a payment file or its summaries. Complete once the files have been read. */
  readonly reconciliation?: Reconciliation;
  /** The verdict on what was converted: the input or, for JSON Lines, the records that its lines spell out. */
  readonly checked: Checked;
}

/** Throws unless some file can be converted to the target. */
export function assertTarget(target: string): void {
  const restorable = registry.filter((format) => format.fixedWidth || format.rewriter).map(({ id }) => id);
  const targets = [...new Set(['jsonl', 'csv', 'repaired', ...writers.keys(), ...restorable])];
  if (!targets.includes(target)) throw new RequestError(`There is no target "${target}". Use ${listed(targets)}.`);
}

/** The target's files pay people, as data files and summaries do not. */
export function isPaymentTarget(target: string): boolean {
  return writers.has(target) && !registry.some(({ id, writesSummaries }) => id === target && writesSummaries);
}

/** Every target that a format's files can be converted to. */
function targetsOf({ toCsv, toRepaired, readPayments }: Format): string[] {
  return [
    'jsonl',
    ...(toCsv || readPayments ? ['csv'] : []),
    ...(toRepaired ? ['repaired'] : []),
    ...(readPayments ? writers.keys() : []),
  ];
}

/** The targets that every file of this format gets in the gateway. */
export function standardTargets({ format, report, tally }: Checked): string[] {
  const offered = format && report.status !== 'rejected' ? targetsOf(format) : [];
  const data = offered.filter((target) => target === 'jsonl' || target === 'csv');
  return tally?.repairable ? [...data, 'repaired'] : data;
}

/** The files for an agency or a bank that may be asked of this one. Each may still need settings, or be refused. */
export async function sendableTargets({ format, report, tally }: Checked): Promise<Format[]> {
  if (!format) return [];
  if (format.rewriter) {
    // A wrong count of rows can be mended on the way.
    const { countField } = await format.rewriter();
    return report.findings.every(({ effect, field }) => effect !== 'reject' || field === countField) ? [format] : [];
  }
  if (report.status === 'rejected' || !format.readPayments) return [];
  const awaitsSummary = tally?.claims?.some((claim) => claim.kind === 'use' && claim.awaitsCertification);
  return registry.filter(({ fromPayments, writesSummaries }) => fromPayments && (awaitsSummary || !writesSummaries));
}

const csvNameOf = ({ toCsv, itemNoun }: Format): string => `${toCsv ? itemNoun : 'payment'}s.csv`;

/** The names of all that a file of this format and verdict may get besides its reports. */
export function resultNames(format: Format, status: Status): string[] {
  const repaired = `repaired.${format.extension}`;
  return status === 'rejected'
    ? [repaired]
    : [repaired, 'records.jsonl', csvNameOf(format), ...(format.printoutNames ?? [])];
}

function refusal({ report }: Checked): FindingsError {
  return new FindingsError(`A rejected file is not converted. ${firstFault(report)}`, report);
}

/** The same records in another form. A `partial` file keeps its invalid ones, as these files pay no one. */
function dataFile(checked: Checked, format: Format, target: string): ResultFile | undefined {
  const { toJsonLines, toCsv, toRepaired, readPayments } = format;
  const file = (name: string, contentType: string, reader: Reader<Uint8Array>): ResultFile => ({
    name,
    contentType,
    open: () => reread(checked, reader),
  });
  if (target === 'jsonl') return file('records.jsonl', CONTENT_TYPES.jsonl, toJsonLines);
  if (target === 'repaired') return toRepaired && file(`repaired.${format.extension}`, 'text/plain', toRepaired);
  const csv = toCsv ?? (readPayments && paymentsCsv(readPayments, checked.findings.invalidItems));
  return target === 'csv' && csv ? file(csvNameOf(format), CONTENT_TYPES.csv, csv) : undefined;
}

async function paymentFiles(
  checked: Checked,
  request: Pick<Conversion, 'settings' | 'asked' | 'payments' | 'warn' | 'earlier'>,
  target: string,
  reconciler: Reconciler,
): Promise<readonly ResultFile[]> {
  const { settings, warn } = request;
  if (checked.report.status === 'partial' && !settings.skipInvalid) {
    const invalid = counted(checked.findings.invalidItems.size, `invalid ${checked.format?.itemNoun}`);
    const remedy = `To convert it without what is invalid, give ${settingName('skipInvalid')}.`;
    throw new FindingsError(`The file has ${invalid}. ${firstFault(checked.report)} ${remedy}`, checked.report);
  }
  const { today, profile = {}, tables, sender } = checked.options;
  const { status, controlNumber } = checked.report;
  const files = await (writers.get(target) as Writer)({
    ...request,
    today,
    profile,
    scratch: checked.options.scratch,
    routing: await routingOf(checked.options),
    isInGateway: checked.options.settlesClaims,
    source: { status, controlNumber, claims: checked.tally?.claims ?? [] },
    verdictOn: async (draft) => (await check(sourceOfBytes('draft', draft), { today, profile, format: target })).report,
  });
  const options = { today, profile, tables, sender, format: target };
  return files.map((file) =>
    validated(file, options, warn, (totals) => reconciler.readBack(file, totals, files.length)),
  );
}

/** Throws a `ConversionError`, here or while a file is read, when the file cannot be converted as asked. */
export async function convertChecked(
  checked: Checked,
  target: string,
  asked: ConvertSettings,
  alreadySent?: AlreadySent,
): Promise<Converted> {
  assertTarget(target);
  const { format, report, options, tally } = checked;
  const settings = settingsOf(options, asked);
  const delimited = registry.find(({ id, rewriter }) => id === target && rewriter);
  if (delimited && !alreadySent) {
    const made = await (await import('./rewrite.js')).rewrite(checked, delimited, settings.recount ?? false);
    return { files: [made.file], warnings: [], checked: made.checked };
  }
  // A file may be rejected for nothing but its wrapping, which the repaired copy mends.
  const isRepair = target === 'repaired' && checked.tally?.repairable;
  if (!format || (report.status === 'rejected' && !isRepair)) throw refusal(checked);
  if (alreadySent && !isPaymentTarget(target)) {
    throw new RequestError(
      '--already-sent is for making a payment file from a sheet, a worksheet or another payment file.',
    );
  }
  if (format === jsonLinesInput) return fromJsonLines(checked, target, asked, alreadySent);
  if (!targetsOf(format).includes(target)) {
    throw new RequestError(`There is no conversion from ${format.id} to ${target}. Use ${listed(targetsOf(format))}.`);
  }
  const data = dataFile(checked, format, target);
  const { readPayments } = format;
  if (data || !readPayments || !tally) return { files: data ? [data] : [], warnings: [], checked };
  const warnings = new Warnings();
  const warn = warnings.add.bind(warnings);
  for (const message of alreadySent?.changes ?? []) warn(convertRules.changedSinceSent, { message });
  const reconciler = new Reconciler(tally);
  const payments: Conversion['payments'] = (takes) =>
    payable(
      checked,
      { readPayments, warn, reconciler, alreadySent, skipsUnsupported: settings.skipUnsupported },
      takes,
    );
  const files = await paymentFiles(
    checked,
    { settings, asked: mergeSettings(asked), payments, warn, earlier: alreadySent },
    target,
    reconciler,
  );
  return { files, warnings: warnings.list, reconciliation: reconciler.result, checked };
}

/** The file that was made is the one that was checked, so the check has read it back. */
function restored(checked: Checked, file: ResultFile): Converted {
  const { items, amount } = checked.report.totals;
  const reconciliation = { read: { items, amount }, written: { items, amount }, leftOut: { items: 0, amount: '0.00' } };
  return { files: [file], warnings: [], ...(checked.format?.readPayments && { reconciliation }), checked };
}

/** The lines stand for a file of some format, which is checked and then converted as any other is. */
async function fromJsonLines(
  lines: Checked,
  target: string,
  asked: ConvertSettings,
  alreadySent?: AlreadySent,
): Promise<Converted> {
  const settings = settingsOf(lines.options, asked);
  const { restore } = await import('../json-lines/restore.js');
  const { checked, file } = await restore(lines, target, settings.recount ?? false);
  const { status } = checked.report;
  if (status === 'rejected') {
    const hint = settings.recount ? '' : ' If payments were edited, --recount rewrites the trailers.';
    throw new FindingsError(`The file would be rejected. ${firstFault(checked.report)}${hint}`, checked.report);
  }
  if (status === 'accepted' && target === checked.format?.id && !alreadySent) return restored(checked, file);
  return convertChecked(checked, target, asked, alreadySent);
}
