import type { Command } from 'commander';
import { type Checked, check, crossCheck } from '../../core/engine/index.js';
import { type Source, toldApart } from '../../core/read/index.js';
import { renderText } from '../../core/report/index.js';
import { FedfileError, inertJson } from '../../core/values/index.js';
import { checkOptionsOf, type InputFlags, openInput, withInputFlags } from '../input.js';
import { exitOnInterrupt, print, reportStyle } from '../terminal.js';

interface Flags extends InputFlags {
  json?: boolean;
  out?: string;
}

async function validate(paths: string[], flags: Flags): Promise<void> {
  exitOnInterrupt();
  if (paths.filter((path) => path === '-').length > 1) throw new FedfileError('Standard input can be read only once.');
  const options = await checkOptionsOf(flags);
  const sources: Source[] = [];
  for (const path of paths) sources.push(await openInput(path, flags.out !== undefined || paths.length > 1));
  const alone: Checked[] = [];
  for (const source of toldApart(sources, paths))
    alone.push(await check(source, { ...options, wantsPrints: sources.length > 1 }));
  const files = await crossCheck(alone);
  if (files.some(({ report }) => report.status !== 'accepted')) process.exitCode = 1;
  const style = reportStyle();
  if (flags.json) for (const { report } of files) print(inertJson(report));
  else process.stdout.write(files.map(({ report, format }) => renderText(report, format, style)).join('\n'));
  if (flags.out === undefined) return;
  await (await import('../result-folders.js')).writeResults(files, flags.out, [
    ...paths,
    ...Object.values(flags.table ?? {}),
  ]);
}

export function addValidate(program: Command): void {
  const command = program
    .command('validate')
    .description('check files on this machine, and say what is wrong and how to fix it')
    .argument('<file...>', 'the files, or - for standard input')
    .option('--json', 'print each report as one line of JSON')
    .option('--out <folder>', 'write the reports and converted data there, as the gateway would');
  withInputFlags(command)
    .addHelpText(
      'after',
      `
Examples:
  fedfile validate payroll.spr
  fedfile validate payments.spr summary.440 --out results

Exit status: 0 accepted, 1 partial or rejected, 2 could not run.`,
    )
    .action(validate);
}
