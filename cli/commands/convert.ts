import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Command } from 'commander';
import { alreadySentIn, asEarlier, type Checked, check } from '../../core/engine/index.js';
import type { ResultFile } from '../../core/format/index.js';
import {
  ConversionError,
  type ConvertSettings,
  FindingsError,
  flagOf,
  RequestError,
  SETTING_NAMES,
  SETTINGS,
} from '../../core/format/index.js';
import { FedfileError } from '../../core/values/index.js';
import { fileSource, isStream } from '../../disk/file-source.js';
import { scratchFolder } from '../../disk/scratch.js';
import { assertInputsKept, writeFiles } from '../../disk/write-file.js';
import { checkOptionsOf, type InputFlags, openInput, withInputFlags } from '../input.js';
import { showingWriting } from '../progress.js';
import { exitOnInterrupt, writeToStdout } from '../terminal.js';
import { printConverted, printRefused } from './convert-findings.js';

interface Flags extends InputFlags, ConvertSettings {
  to: string;
  output?: string;
  alreadySent?: string[];
}

/** These pay no one, so they may flow into a pipe as they are made. */
const DATA_TARGETS = ['jsonl', 'csv'];

const EXAMPLES = `
Examples:
  fedfile convert payroll.spr --to jsonl
  fedfile convert payments.xlsx --to pam-spr --input-system "MY AGENCY" -o payments.spr
  fedfile convert corrected.xlsx --to pam-spr --already-sent first.spr -o rest.spr
  fedfile convert payroll.spr --to nacha --origin 021000021 --destination 011000015 -o payroll.ach

Exit status: 0 accepted, 1 partial, rejected or refused for its content, 2 could not run.`;

async function isFolder(path: string): Promise<boolean> {
  return /[\\/]$/.test(path) || ((await stat(path).catch(() => undefined))?.isDirectory() ?? false);
}

/** A pipe cannot take back what it was given, so the file is first made whole in private. */
async function madeWhole(file: ResultFile): Promise<Pick<ResultFile, 'open'>> {
  const path = join(scratchFolder(), 'output');
  await writeFiles([{ path, open: () => file.open() }]);
  return fileSource(path);
}

async function write(
  files: readonly ResultFile[],
  input: string,
  { output, to, alreadySent = [] }: Flags,
): Promise<void> {
  // A repair changes no value, so it alone may be made in place.
  const kept = to === 'repaired' ? [] : [input, ...alreadySent];
  const path = output === '-' ? undefined : output;
  if (path !== undefined && (files.length > 1 || (await isFolder(path)))) {
    const outputs = files.map((file) => ({ path: join(path, file.name), open: () => file.open() }));
    await assertInputsKept(
      kept,
      outputs.map((each) => each.path),
    );
    return writeFiles(outputs);
  }
  const [file] = files;
  if (!file) return;
  if (files.length > 1) throw new FedfileError(`This makes ${files.length} files. Name a folder for them with -o.`);
  if (path !== undefined) await assertInputsKept(kept, [path]);
  const isPipe = path === undefined || (await isStream(path));
  const made = isPipe && !DATA_TARGETS.includes(to) ? await madeWhole(file) : file;
  return path === undefined ? writeToStdout(made.open()) : writeFiles([{ path, open: () => made.open() }]);
}

async function convert(path: string, flags: Flags): Promise<void> {
  exitOnInterrupt();
  const { assertTarget, convertChecked } = await import('../../core/engine/convert/index.js');
  let input: Checked | undefined;
  try {
    assertTarget(flags.to);
    const options = await checkOptionsOf(flags);
    input = await check(await openInput(path, true), { ...options, forConversion: true, convert: flags });
    const earlier: Checked[] = [];
    for (const other of flags.alreadySent ?? [])
      earlier.push(await check(await openInput(other, true), asEarlier(options, flags)));
    const converted = await convertChecked(
      input,
      flags.to,
      flags,
      earlier.length > 0 ? await alreadySentIn(input, earlier) : undefined,
    );
    if (converted.checked.report.status !== 'accepted') process.exitCode = 1;
    await write(
      converted.files.map((file) => showingWriting(file)),
      path,
      flags,
    );
    printConverted(input, converted);
  } catch (error) {
    if (error instanceof RequestError) throw new FedfileError(error.message);
    if (error instanceof ConversionError && input)
      printRefused(error instanceof FindingsError ? error.report : input.report);
    throw error;
  }
}

export function addConvert(program: Command): void {
  const command = program
    .command('convert')
    .description('convert a file to another format, or make a payment file from a spreadsheet')
    .argument('<file>', 'the file, or - for standard input')
    .requiredOption('--to <target>', 'jsonl, csv, repaired or the id of a format, such as pam-spr or nacha')
    .option('-o, --output <path>', 'the file or folder to write, in place of standard output')
    .option(
      '--already-sent <file>',
      'leave out the payments that this earlier file holds; may be repeated',
      (path, earlier: string[] = []) => [...earlier, path],
    );
  withInputFlags(command);
  for (const name of SETTING_NAMES) {
    const { value, help } = SETTINGS[name];
    command.option(value ? `${flagOf(name)} <${value}>` : flagOf(name), help);
  }
  command.addHelpText('after', EXAMPLES).action(convert);
}
