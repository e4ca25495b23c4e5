import type { Command } from 'commander';
import { PAGE_SIZE } from '../../functions/submissions/submission.js';
import { withGatewayFlags } from '../gateway/connection.js';
import { wholeNumberFrom } from '../input.js';

const actions = (): Promise<typeof import('../reports/actions.js')> => import('../reports/actions.js');

function subcommand(reports: Command, usage: string, description: string, example: string): Command {
  const command = reports.command(usage, { isDefault: usage === 'list' }).description(description);
  return withGatewayFlags(command.option('--json', 'print JSON')).addHelpText(
    'after',
    `\nExample:\n  fedfile reports ${example}`,
  );
}

const VERSION_FLAG = ['--version-id <id>', 'an older or a held version, in place of the current one'] as const;

export function addReports(program: Command): void {
  const reports = program
    .command('reports')
    .description("list, read, publish and release the reports in a gateway's catalogue")
    .addHelpText('after', '\nExample:\n  fedfile reports --category Validation');
  subcommand(reports, 'list', 'list the reports, newest first', 'list --category Validation --sender payroll')
    .option('--category <name>', 'only those of this category')
    .option('--sender <name>', "only this sender's")
    .option('--code <code>', 'only those with this code')
    .option('--limit <count>', 'how many to a page', wholeNumberFrom(1, 10_000), PAGE_SIZE)
    .option('--after <position>', 'continue from the position that the previous page printed')
    .action(async (flags) => (await actions()).list(flags));
  subcommand(reports, 'categories', 'list the categories', 'categories').action(async (flags) =>
    (await actions()).categories(flags),
  );
  subcommand(reports, 'versions <id>', "list a report's versions", 'versions 3f9a1c07b2d4').action(async (id, flags) =>
    (await actions()).versions(id, flags),
  );
  subcommand(reports, 'show <id>', 'print a report', 'show 3f9a1c07b2d4')
    .option(...VERSION_FLAG)
    .action(async (id, flags) => (await actions()).show(id, flags));
  subcommand(
    reports,
    'find <id> <text>',
    'print the lines that hold a text, whatever its case; exit 1 if none does',
    'find 3f9a1c07b2d4 LOAN',
  )
    .option(...VERSION_FLAG)
    .action(async (id, text, flags) => (await actions()).find(id, text, flags));
  subcommand(reports, 'download <id>', 'save a report', 'download 3f9a1c07b2d4 -o delinquencies.txt')
    .option(...VERSION_FLAG)
    .option('--original', 'a published report as it was given, with its carriage control')
    .option('-o, --output <path>', 'where to write it, in place of standard output')
    .action(async (id, flags) => (await actions()).download(id, flags));
  subcommand(
    reports,
    'publish <file>',
    "add one of the site's own text reports",
    'publish r4067.prt --category Loans --code 4067 --title Delinquencies',
  )
    .requiredOption('--category <name>', 'a category of the profile')
    .requiredOption('--code <code>', "the report's code")
    .requiredOption('--title <title>', "the report's title")
    .option('--sender <name>', 'whose report it is', 'default')
    .option('--profile <file>', 'a profile with the category, if the gateway has not yet run with it')
    .option('--carriage-control', 'column 1 is carriage control (by default this is told from the file)')
    .option('--no-carriage-control', 'column 1 is text')
    .action(async (path, flags) => (await actions()).publish(path, flags));
  subcommand(reports, 'release <id>', 'make a held version current', 'release 3f9a1c07b2d4')
    .option('--version-id <id>', 'the version, in place of the newest')
    .action(async (id, flags) => (await actions()).release(id, flags));
}
