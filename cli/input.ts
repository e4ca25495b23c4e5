import { join } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import type { CheckOptions } from '../core/engine/index.js';
import type { Source } from '../core/read/index.js';
import { isIsoDate, localDate } from '../core/values/index.js';
import { fileSource, isStream } from '../disk/file-source.js';
import { loadSite, withTables } from '../disk/profile-file.js';
import { scratchFolder } from '../disk/scratch.js';
import { scratchFile } from '../disk/scratch-file.js';
import { writeFiles } from '../disk/write-file.js';
import { showingProgress } from './progress.js';

/** The flags that `validate` and `convert` share. */
export interface InputFlags {
  format?: string;
  specVersion?: string;
  profile?: string;
  today?: string;
  strict?: boolean;
  table?: Record<string, string>;
  sheet?: string;
}

export function dateArgument(value: string): string {
  if (!isIsoDate(value)) throw new InvalidArgumentError('Write it as YYYY-MM-DD.');
  return value;
}

export function wholeNumberFrom(least: number, most = 2 ** 31 - 1): (value: string) => number {
  return (value) => {
    if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most) return Number(value);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

function tableArgument(value: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, name, path] = /^([a-z][A-Za-z0-9]*)=(.+)$/s.exec(value) ?? [];
  if (!name || !path) throw new InvalidArgumentError('Write it as NAME=FILE, such as msa=areas.csv.');
  return { ...earlier, [name]: path };
}

export function withInputFlags(command: Command): Command {
  return command
    .option('--format <id>', 'the format (default: detected from the content)')
    .option('--spec-version <version>', 'the version of the specification')
    .option('--profile <file>', "the site's profile")
    .option('--table <name=file>', "a reference table, in place of the profile's; may be repeated", tableArgument)
    .option('--sheet <name>', 'the sheet of a workbook to read')
    .option('--today <date>', 'run the date checks as if today were this date, as YYYY-MM-DD', dateArgument)
    .option(
      '--strict',
      'reject a file whose encoding, line ends, padding or compression would otherwise get a warning',
    );
}

export async function checkOptionsOf({
  format,
  specVersion,
  profile,
  today,
  strict,
  table,
  sheet,
}: InputFlags): Promise<CheckOptions> {
  return {
    format,
    specVersion,
    strict,
    sheet,
    scratch: scratchFile,
    today: today ?? localDate(new Date()),
    ...(await withTables(await loadSite(profile), table)),
  };
}

/** Opens a path, or standard input for `-`. A pipe that must be read more than once is first copied to a private file. */
export async function openInput(path: string, readsAgain: boolean): Promise<Source> {
  const isStdin = path === '-';
  const source = isStdin ? { name: 'stdin', isNameless: true, open: () => process.stdin } : await fileSource(path);
  if (!readsAgain || !(isStdin || (await isStream(path)))) return showingProgress(source);
  const copy = join(scratchFolder(), 'input');
  await writeFiles([{ path: copy, open: () => source.open() }]);
  return showingProgress({ ...(await fileSource(copy, source.name)), isNameless: source.isNameless });
}
