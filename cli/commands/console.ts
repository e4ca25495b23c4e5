import { once } from 'node:events';
import type { Command } from 'commander';
import { loadSite } from '../../disk/profile-file.js';
import { CONSOLE_PORT } from '../console/port.js';
import { endpointOf, type GatewayFlags, withGateway, withGatewayFlags } from '../gateway/connection.js';
import { wholeNumberFrom } from '../input.js';
import { print } from '../terminal.js';

async function serve(flags: GatewayFlags & { port?: number; sender?: string; profile?: string }): Promise<void> {
  const { startConsole } = await import('../console/server.js');
  const { sendersIn } = await import('../../functions/catalogue/categories.js');
  const senders = sendersIn((await loadSite(flags.profile)).profile);
  await withGateway(flags, async (gateway) => {
    const served = await startConsole({
      gateway,
      endpoint: endpointOf(flags),
      port: flags.port,
      sender: flags.sender,
      senders,
    });
    print(`The console is ready at ${served.address}`);
    await Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
    await served.stop();
  });
}

export function addConsole(program: Command): void {
  const command = program
    .command('console')
    .description("serve a page on this machine to upload files and read a gateway's results and reports")
    .option(
      '--port <port>',
      `the port on 127.0.0.1 (default: ${CONSOLE_PORT}, or any if that is busy)`,
      wholeNumberFrom(0, 65535),
    )
    .option('--sender <name>', "show only this sender's uploads and results, which needs only that sender's rights")
    .option('--profile <file>', "the site's profile, for its senders (default: those that the gateway last saw)");
  withGatewayFlags(command).addHelpText('after', '\nExample:\n  fedfile console --stack fedfile').action(serve);
}
