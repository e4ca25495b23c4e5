import { basename } from 'node:path';
import type { Command } from 'commander';
import { listed, printable } from '../../core/values/index.js';
import { loadSite } from '../../disk/profile-file.js';
import { assertInputsKept, writeFiles } from '../../disk/write-file.js';
import { writeToStdout } from '../terminal.js';

async function writeChecker({ output, profile }: { output?: string; profile?: string }): Promise<void> {
  const { checkerPage } = await import('../checker-page.js');
  const site = await loadSite(profile);
  const page = [Buffer.from(await checkerPage(site, profile && basename(profile)))];
  if (output === undefined || output === '-') await writeToStdout(page);
  else {
    await assertInputsKept(profile ? [profile] : [], [output]);
    await writeFiles([{ path: output, open: () => page }]);
  }
  const tables = Object.values(site.tables).map(({ name }) => printable(name));
  if (tables.length > 0)
    process.stderr.write(`The page holds ${listed(tables, 'and')}. Anyone who has it can read them.\n`);
}

export function addChecker(program: Command): void {
  program
    .command('checker')
    .description('write the whole checker as one HTML file, which works in a browser with no install and no network')
    .option('-o, --output <file>', 'the file to write, in place of standard output')
    .option('--profile <file>', "the site's profile, which goes into the page with its tables")
    .addHelpText('after', '\nExample:\n  fedfile checker -o fedfile.html --profile profile.json')
    .action(writeChecker);
}
