import type { Command } from 'commander';
import { formatById, registry, versionFor } from '../../core/engine/index.js';
import { FedfileError, listed, localDate } from '../../core/values/index.js';
import { writeFiles } from '../../disk/write-file.js';
import { dateArgument, wholeNumberFrom } from '../input.js';
import { withProgress } from '../progress.js';
import { exitOnInterrupt, writeToStdout } from '../terminal.js';

interface Flags {
  items: number;
  seed: number;
  kind?: string;
  specVersion?: string;
  today?: string;
  output?: string;
}

async function sample(id: string, { items, seed, output, ...flags }: Flags): Promise<void> {
  exitOnInterrupt();
  const format = formatById(id);
  const { kind = format.sampleKinds[0], today = localDate(new Date()) } = flags;
  if (!format.sampleKinds.includes(kind)) {
    throw new FedfileError(`${id} has no sample of kind "${kind}". Use ${listed(format.sampleKinds)}.`);
  }
  const chunks = format.sample({ items, seed, kind, today, version: versionFor(format, flags.specVersion) });
  if (output === undefined || output === '-') await writeToStdout(chunks);
  else await writeFiles([{ path: output, open: () => withProgress(chunks, output, undefined) }]);
}

export function addSample(program: Command): void {
  const kinds = registry
    .filter(({ sampleKinds }) => sampleKinds.length > 1)
    .map(({ id, sampleKinds }) => `  ${id}: ${sampleKinds.join(', ')}`);
  program
    .command('sample')
    .description('write a valid file of made-up data')
    .argument('<format>', "the format's id")
    .option('--items <count>', 'how many payments, receipts or loans', wholeNumberFrom(1), 10)
    .option('--seed <number>', 'the same seed gives the same file', wholeNumberFrom(0), 1)
    .option('--kind <kind>', 'the kind of schedule or file')
    .option('--spec-version <version>', 'the version of the specification')
    .option('--today <date>', 'write its dates as if today were this date, as YYYY-MM-DD', dateArgument)
    .option('-o, --output <path>', 'where to write it, in place of standard output')
    .addHelpText(
      'after',
      `\nKinds, the default first:\n${kinds.join('\n')}\n\nExamples:\n  fedfile sample pam-spr --items 1000 -o payroll.spr\n  fedfile sample fsa-peanut-dma -o VCP40001.DAT    (this format's name is part of its edits)`,
    )
    .action(sample);
}
