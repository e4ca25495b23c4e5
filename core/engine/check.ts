import type { Breach } from '../claims/certification.js';
import type { ReadJournal } from '../claims/journal.js';
import { claimRules } from '../claims/rules.js';
import { Findings, type Policy, toFinding } from '../findings/findings.js';
import type { Finding, Report } from '../findings/report.js';
import type { Scratch } from '../format/convert/scratch.js';
import { type ConvertSettings, mergeSettings } from '../format/convert/settings.js';
import type { Format, Reader, Run, Tally } from '../format/format.js';
import { type Content, Unreadable } from '../read/content.js';
import { readRules } from '../read/rules.js';
import type { Source } from '../read/source.js';
import { SIZE_LIMIT, unwrap } from '../read/unwrap.js';
import { type IsoDate, isIsoDate } from '../values/dates.js';
import { FedfileError } from '../values/errors.js';
import { grouped } from '../values/money.js';
import { buildReport, withFindings } from './build-report.js';
import { conversionInputs, formatById, hasVersion, registry, versionFor } from './known-formats.js';
import { type Profile, senderProfile } from './profile/profile.js';
import { recognise } from './recognise.js';

export interface CheckOptions {
  readonly today: IsoDate;
  /** Skips recognition. */
  readonly format?: string;
  readonly specVersion?: string;
  readonly profile?: Profile;
  readonly tables?: Readonly<Record<string, Source>>;
  readonly strict?: boolean;
  /** Who uploaded the file; the profile may limit their ALCs. */
  readonly sender?: string;
  /** The caller settles the file's claims against a ledger, so they are not listed as not checked. */
  readonly settlesClaims?: boolean;
  readonly journal?: ReadJournal;
  /** Also recognise the files that exist only to be converted: JSON Lines. */
  readonly forConversion?: boolean;
  /** Which sheet of a workbook to read. */
  readonly sheet?: string;
  /** The settings of the conversion that is to follow, over the profile's. They fill in what a sheet leaves empty. */
  readonly convert?: ConvertSettings;
  /** Its payments will be compared with those of other files. */
  readonly wantsPrints?: boolean;
  /** Where a conversion may spill payments while it sorts them. */
  readonly scratch?: Scratch;
}

/** A file's verdict, with all that its reports and conversions are made from. */
export interface Checked {
  readonly source: Source;
  readonly options: CheckOptions;
  readonly report: Report;
  readonly findings: Findings;
  /** Absent when the file was not recognised. */
  readonly format?: Format;
  /** Absent when the file could not be read to its end. */
  readonly tally?: Tally;
  /** Findings that came from beyond the file, through {@link amend}. */
  readonly added: readonly Finding[];
}

/** Hears every finding of a run, and may hold the reading back between chunks. */
export interface Listener {
  finding(finding: Finding): void;
  pause(): Promise<void>;
}

export function policyOf({ strict, profile }: CheckOptions): Policy {
  return { strict: strict || profile?.strict, lowerToWarning: profile?.lowerToWarning };
}

function sizeLimitOf(options: CheckOptions): number {
  return Math.min(SIZE_LIMIT, options.profile?.maxBytes ?? SIZE_LIMIT);
}

/** What the user asks for, over the sender's settings, over the site's. */
export function settingsOf({ profile = {}, sender }: CheckOptions, asked?: ConvertSettings): ConvertSettings {
  return mergeSettings(profile.convert, senderProfile(profile, sender)?.convert, asked);
}

export async function routingOf({ tables = {} }: CheckOptions): Promise<Run['routing']> {
  return tables.routing && (await import('../format/routing/read.js')).readDirectory(tables.routing);
}

async function runOf(
  options: CheckOptions,
  format: Format | undefined,
  version: string,
  findings: Findings,
): Promise<Run> {
  const { today, profile = {}, tables = {}, journal, wantsPrints } = options;
  const sender = senderProfile(profile, options.sender);
  return {
    version,
    namedVersion: format && namedVersion(format, options),
    today,
    profile,
    sender,
    senderName: options.sender,
    tables,
    routing: await routingOf(options),
    findings,
    journal,
    wantsPrints,
    defaults: settingsOf(options, options.convert),
  };
}

/** A version that the user names is for the formats that have it, so that one flag can serve several files. */
function namedVersion(format: Format, { specVersion, format: named }: CheckOptions): string | undefined {
  if (specVersion === undefined || named || hasVersion(format, specVersion)) return specVersion;
  return registry.some((other) => hasVersion(other, specVersion)) ? undefined : specVersion;
}

function checkAgainstSite(tally: Tally, options: CheckOptions, findings: Findings): void {
  const allowed = senderProfile(options.profile ?? {}, options.sender)?.alcs;
  for (const { alc, record } of tally.schedules ?? []) {
    if (allowed && !alc) findings.notChecked(claimRules.senderAlc, 'a readable ALC in each schedule');
    if (!allowed || !alc || allowed.includes(alc)) continue;
    const message = `Sender ${options.sender} may not use ALC ${alc}.`;
    findings.add(claimRules.senderAlc, { record, found: alc, message });
  }
  if (options.settlesClaims) return;
  for (const claim of tally.claims ?? []) {
    findings.notChecked(claim.rule, "the gateway's ledger");
    if (claim.kind === 'summary') findings.notChecked(claimRules.summaryMismatch, 'the payment file');
    else
      for (const more of [claim.variant, claim.follows])
        if (more) findings.notChecked(more.rule, "the gateway's ledger");
  }
}

function pausing(content: Content, listener: Listener): Content {
  async function* chunks(): AsyncGenerator<Buffer> {
    for await (const chunk of content.chunks) {
      yield chunk;
      await listener.pause();
    }
  }
  return Object.create(content, { chunks: { value: chunks() } });
}

/** Reads a file once and gives its verdict. An error from the source is thrown, never reported as the file's fault. */
export async function check(source: Source, options: CheckOptions, listener?: Listener): Promise<Checked> {
  if (!isIsoDate(options.today)) throw new FedfileError(`"${options.today}" is not a date like 2026-09-30.`);
  const candidates = options.forConversion ? [...registry, ...conversionInputs] : registry;
  let format = options.format === undefined ? undefined : formatById(options.format, candidates);
  const findings = new Findings(policyOf(options), listener?.finding);
  const limit = sizeLimitOf(options);
  let content: Content | undefined;
  let version: string | undefined;
  let tally: Tally | undefined;
  try {
    if (source.size !== undefined && source.size > limit) {
      const message = `The file has ${grouped(source.size)} bytes; the limit is ${grouped(limit)}.`;
      throw new Unreadable(readRules.tooLarge, { message });
    }
    content = await unwrap(source, limit, options.sheet);
    format ??= await recognise(content, candidates);
    version = versionFor(format, namedVersion(format, options) ?? format.versionOf?.(content.head));
    tally = await format.check(
      listener ? pausing(content, listener) : content,
      await runOf(options, format, version, findings),
    );
    checkAgainstSite(tally, options, findings);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    findings.add(error.rule, error.fault);
  } finally {
    await content?.close();
  }
  const report = buildReport({ source, content, format, version, tally, findings });
  return { source, options, report, findings, format, tally, added: [] };
}

/** Adds findings that only other files or the ledger can show. */
export function amend(checked: Checked, breaches: readonly Breach[]): Checked {
  const added = breaches.map(({ rule, fault }) => toFinding(rule, fault, policyOf(checked.options)));
  return { ...checked, report: withFindings(checked.report, added), added: [...checked.added, ...added] };
}

/** Makes another pass over a checked file with one of its format's readers. */
export async function* reread<Item>(checked: Checked, reader: Reader<Item>): AsyncGenerator<Item> {
  const { source, options, report } = checked;
  const content = await unwrap(source, sizeLimitOf(options), options.sheet);
  try {
    yield* reader(
      content,
      await runOf(options, checked.format, report.specVersion ?? '', new Findings(policyOf(options))),
    );
  } finally {
    await content.close();
  }
}
