import type { Command } from 'commander';
import { FedfileError, printable } from '../../core/values/index.js';
import { type GatewayFlags, withGateway, withGatewayFlags } from '../gateway/connection.js';
import { print } from '../terminal.js';

async function retry(given: string[], flags: GatewayFlags & { all?: boolean }): Promise<void> {
  if (given.length > 0 === Boolean(flags.all))
    throw new FedfileError('Name the submissions to run again, or give --all.');
  await withGateway(flags, async (gateway, client) => {
    const ids = flags.all ? await client.failedSubmissionIds(gateway) : given;
    if (ids.length === 0) print('No submission has failed.');
    const refusals: string[] = [];
    for (const id of ids) {
      try {
        print(`Queued ${printable((await client.retry(gateway, id)).key)} again, as submission ${id}`);
      } catch (error) {
        if (!(error instanceof FedfileError)) throw error;
        refusals.push(error.message);
      }
    }
    if (refusals.length > 0) throw new FedfileError(refusals.join(' '));
  });
}

export function addRetry(program: Command): void {
  const command = program
    .command('retry')
    .description('run failed submissions again')
    .argument('[id...]', 'the submissions')
    .option('--all', 'every failed submission, oldest first');
  withGatewayFlags(command).addHelpText('after', '\nExample:\n  fedfile retry --all').action(retry);
}
