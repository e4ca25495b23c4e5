import { type CheckOptions, type Profile, parseProfile } from '../core/engine/index.js';
import { type ConvertSettings, SETTING_NAMES } from '../core/format/index.js';
import { FedfileError, localDate, printable } from '../core/values/index.js';
import { loadSite, siteOf, withTables } from '../disk/profile-file.js';
import { scratchFile } from '../disk/scratch-file.js';
import type { Input } from './input.js';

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
  /** Reject a file whose encoding, line ends, padding or compression would otherwise get a warning. */
  strict?: boolean;
}

export interface ConvertOptions extends ValidateOptions, ConvertSettings {
  /** `jsonl`, `csv`, `repaired`, `nacha` or a format's id. */
  to: string;
  /** Files that were sent before. The payments that they hold are left out, each once. */
  alreadySent?: Input | Input[];
}

export const VALIDATE_OPTIONS = ['name', 'format', 'specVersion', 'profile', 'tables', 'sheet', 'today', 'strict'];
export const CONVERT_OPTIONS = [...VALIDATE_OPTIONS, ...SETTING_NAMES, 'to', 'alreadySent'];

/** A misspelt option would change a file in silence. It only warns, since programs may pass more than is needed. */
export function warnOfUnknown(call: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null)
    throw new FedfileError(`The options of ${call} must be an object.`);
  const plain = (name: string): string => name.toLowerCase().replace(/[^a-z]/g, '');
  for (const name of Object.keys(options).filter((one) => !known.includes(one))) {
    const meant = known.find((one) => plain(one) === plain(name));
    const message = `${call} has no option "${printable(name.slice(0, 40))}", and ignores it.${meant ? ` Did you mean "${meant}"?` : ''}`;
    process.emitWarning(message, { type: 'FedfileWarning', code: 'FEDFILE_UNKNOWN_OPTION' });
  }
}

export async function checkOptionsOf({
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
