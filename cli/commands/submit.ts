import type { Command } from 'commander';
import type { Source } from '../../core/read/index.js';
import { inertJson, printable } from '../../core/values/index.js';
import type { Gateway, Receipt } from '../../functions/client/index.js';
import { type Client, type GatewayFlags, withGateway, withGatewayFlags } from '../gateway/connection.js';
import { openInput, wholeNumberFrom } from '../input.js';
import { print } from '../terminal.js';

interface Flags extends GatewayFlags {
  sender?: string;
  wait?: boolean;
  timeout: number;
  json?: boolean;
}

const [NOT_ACCEPTED, COULD_NOT_RUN] = [1, 2];
const HALF_AN_HOUR = 1800;

/** Prints an upload's outcome, and returns its exit status. */
async function follow(gateway: Gateway, client: Client, receipt: Receipt, flags: Flags): Promise<number> {
  const { reportText, submissionText } = await import('../gateway/show.js');
  const { submission, report } = await client.waitForOutcome(gateway, receipt, flags.timeout);
  const about = submission ?? { id: receipt.submissionId, key: receipt.key, status: report?.status };
  if (flags.json) print(inertJson({ ...about, report }));
  else
    print(`${[report && reportText(report), submission && submissionText(submission)].filter(Boolean).join('\n\n')}\n`);
  if (about.status === 'failed') return COULD_NOT_RUN;
  return report?.status === 'accepted' ? 0 : NOT_ACCEPTED;
}

async function submit(paths: string[], flags: Flags): Promise<void> {
  const sources: Source[] = [];
  for (const path of paths) sources.push(await openInput(path, false));
  await withGateway(flags, async (gateway, client) => {
    const keys = client.inboxKeysOf(
      sources.map(({ name }) => name),
      flags.sender,
    );
    const receipts: Receipt[] = [];
    for (const [at, source] of sources.entries()) {
      const receipt = await client.upload(gateway, keys[at] as string, source.open());
      const { key, submissionId: id } = receipt;
      receipts.push(receipt);
      if (!flags.json) print(`Uploaded ${printable(key)}${id ? ` as submission ${id}` : ''}`);
      else if (!flags.wait) print(JSON.stringify({ id, key, status: 'received' }));
    }
    if (!flags.wait) return;
    if (!flags.json) print('');
    let status = 0;
    for (const receipt of receipts) status = Math.max(status, await follow(gateway, client, receipt, flags));
    process.exitCode = status;
  });
}

export function addSubmit(program: Command): void {
  const command = program
    .command('submit')
    .description('upload files to a gateway')
    .argument('<file...>', 'the files')
    .option('--sender <name>', 'the folder of the inbox to upload to (default: "default")')
    .option('--wait', 'wait for each verdict, and print it')
    .option('--timeout <seconds>', 'how long to wait for each', wholeNumberFrom(1), HALF_AN_HOUR)
    .option('--json', 'print each submission as one line of JSON');
  withGatewayFlags(command)
    .addHelpText(
      'after',
      `
Example:
  fedfile submit payroll.spr --sender payroll --wait --endpoint http://127.0.0.1:4566

Exit status with --wait: 0 accepted, 1 partial or rejected, 2 could not run.`,
    )
    .action(submit);
}
