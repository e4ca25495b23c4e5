import { once } from 'node:events';
import type { Command } from 'commander';
import { FedfileError, printable } from '../../core/values/index.js';
import { loadSite } from '../../disk/profile-file.js';
import { LOCAL_PORT } from '../../functions/resources.js';
import { CONSOLE_PORT } from '../console/port.js';
import { dateArgument, wholeNumberFrom } from '../input.js';
import { exitOnInterrupt, print } from '../terminal.js';

interface Flags {
  port: number;
  consolePort?: number;
  data?: string;
  profile?: string;
  today?: string;
  smtp?: string;
  mailFrom?: string;
}

async function local({ port, consolePort, data, profile, today, smtp, mailFrom }: Flags): Promise<void> {
  if (mailFrom !== undefined && smtp === undefined) throw new FedfileError('--mail-from needs --smtp.');
  const mailing = smtp === undefined ? undefined : await import('../local/mail/index.js');
  const server = smtp === undefined ? undefined : mailing?.mailServerAt(smtp, mailFrom);
  const site = await loadSite(profile);
  const interrupted = Promise.race(['SIGINT', 'SIGTERM', 'SIGHUP'].map((signal) => once(process, signal)));
  const [{ startLocalStack }, { mailText }, { startLocalConsole }] = await Promise.all([
    import('../local/stack.js'),
    import('../gateway/show.js'),
    import('../console/local.js'),
  ]);
  const outbox = server && mailing?.smtpOutbox(server, site.profile, data);
  const stack = await startLocalStack({
    port,
    data,
    site,
    today: () => today,
    onMail(mail) {
      outbox?.add(mail);
      print(`\n${mailText(mail)}`);
    },
  });
  // Only now is the data folder known to be ours alone.
  outbox?.start();
  const { endpoint, gateway } = stack;
  print(`Send a file with either of:
  fedfile submit FILE --wait --endpoint ${endpoint}
  aws s3 cp FILE s3://${gateway.names.inbox}/SENDER/ --endpoint-url ${endpoint}
Results land in s3://${gateway.names.results}. ${data ? `All is kept in ${printable(data)}.` : 'Without --data, nothing is kept after Ctrl-C.'}`);
  const served = await startLocalConsole(stack, site.profile, consolePort);
  // Scripts take this line to mean that all is up.
  print(`fedfile is ready at ${endpoint}`);
  await interrupted;
  // A second Ctrl-C does not wait for the files in hand; with --data, the next start finishes them.
  exitOnInterrupt();
  await served?.stop();
  await stack.stop();
  await outbox?.stop();
}

export function addLocal(program: Command): void {
  program
    .command('local')
    .description('run the whole gateway on this machine, with no AWS account and no Docker')
    .option('--port <port>', 'the port on 127.0.0.1, or 0 for any free one', wholeNumberFrom(0, 65535), LOCAL_PORT)
    .option(
      '--console-port <port>',
      `the console's port (default: ${CONSOLE_PORT}, or any if that is busy)`,
      wholeNumberFrom(0, 65535),
    )
    .option('--data <folder>', 'keep uploads, results and the ledger there between runs')
    .option('--profile <file>', "the site's profile")
    .option('--today <date>', 'treat every upload as made on this day, as YYYY-MM-DD', dateArgument)
    .option('--smtp <url>', "hand the mail for the profile's addresses to this server, as smtp://HOST:PORT")
    .option('--mail-from <address>', 'the address that the mail comes from (default: fedfile@localhost)')
    .addHelpText('after', '\nExample:\n  fedfile local --data .fedfile/data')
    .action(local);
}
