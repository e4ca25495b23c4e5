import type { Command } from 'commander';
import { printable } from '../../core/values/index.js';
import { type GatewayFlags, withGateway, withGatewayFlags } from '../gateway/connection.js';
import { print } from '../terminal.js';

async function withdraw(id: string, flags: GatewayFlags & { json?: boolean }): Promise<void> {
  await withGateway(flags, async (gateway, client) => {
    const submission = await client.withdraw(gateway, id);
    if (flags.json) return print(JSON.stringify(submission));
    const history = await client.getHistory(gateway, id);
    print(`${printable(submission.key)}: ${history.findLast(({ event }) => event === 'withdrawn')?.message}`);
  });
}

export function addWithdraw(program: Command): void {
  const command = program
    .command('withdraw')
    .description('withdraw a submission, so that its schedule numbers can be used again')
    .argument('<id>', 'the submission')
    .option('--json', 'print the submission as JSON');
  withGatewayFlags(command)
    .addHelpText('after', '\nExample:\n  fedfile withdraw 3f9a1c0b7d2e4a658c11')
    .action(withdraw);
}
