import { type Command, Option } from 'commander';
import type { ListQuery } from '../../functions/client/index.js';
import { PAGE_SIZE, SUBMISSION_STATUSES } from '../../functions/submissions/submission.js';
import { type GatewayFlags, withGateway, withGatewayFlags } from '../gateway/connection.js';
import { dateArgument, wholeNumberFrom } from '../input.js';
import { print } from '../terminal.js';

interface Flags extends GatewayFlags, ListQuery {
  date?: string;
  json?: boolean;
}

const LARGEST_PAGE = 10_000;

async function status(id: string | undefined, flags: Flags): Promise<void> {
  const { listText, submissionText } = await import('../gateway/show.js');
  await withGateway(flags, async (gateway, client) => {
    if (id !== undefined) {
      const [submission, history] = await Promise.all([
        client.getSubmission(gateway, id),
        client.getHistory(gateway, id),
      ]);
      print(flags.json ? JSON.stringify({ ...submission, history }) : submissionText(submission, history));
      return;
    }
    const { date, from = date, to = date } = flags;
    const page = await client.listSubmissions(gateway, { ...flags, from, to });
    if (flags.json) return print(JSON.stringify(page));
    print(page.submissions.length > 0 ? listText(page.submissions) : 'There are no such submissions.');
    if (page.next) print(`\nFor more, add: --after ${page.next}`);
  });
}

export function addStatus(program: Command): void {
  const command = program
    .command('status')
    .description("list a gateway's submissions, newest first, or show one with its history")
    .argument('[id]', 'a submission')
    .option('--sender <name>', "only this sender's")
    .addOption(new Option('--status <status>', 'only those with this status').choices(SUBMISSION_STATUSES))
    .addOption(
      new Option('--date <date>', 'only those of this day, as YYYY-MM-DD')
        .argParser(dateArgument)
        .conflicts(['from', 'to']),
    )
    .option('--from <date>', 'only those of this day or later', dateArgument)
    .option('--to <date>', 'only those of this day or earlier', dateArgument)
    .option('--limit <count>', 'how many to a page', wholeNumberFrom(1, LARGEST_PAGE), PAGE_SIZE)
    .option('--after <position>', 'continue from the position that the previous page printed')
    .option('--json', 'print JSON');
  withGatewayFlags(command)
    .addHelpText('after', '\nExample:\n  fedfile status --sender payroll --status rejected --from 2026-10-01')
    .action(status);
}
