import { type Command, Option } from 'commander';
import { REISSUE_REASONS, STATES } from '../../core/engine/history/words.js';
import { withGatewayFlags } from '../gateway/connection.js';

const actions = (): Promise<typeof import('../history/actions.js')> => import('../history/actions.js');

function subcommand(history: Command, name: string, description: string, help: string): Command {
  return history
    .command(name, { isDefault: name === 'list' })
    .description(description)
    .addHelpText('after', `\n${help}`);
}

function withOutputFlags(command: Command): Command {
  return withGatewayFlags(command.option('--json', 'print the lines of the history as JSON'));
}

function addList(history: Command): void {
  const help = 'Example:\n  fedfile history list --contract 113';
  const command = subcommand(history, 'list', 'print what happened to each payment, in date order', help)
    .option('--producer <who>', 'a TIN, its last four digits, or part of a name')
    .option('--farm <numbers>', 'farm numbers and ranges, such as 101,200-250')
    .option('--contract <number>', 'a MILC contract')
    .option('--county <code>', 'a five-digit state and county code')
    .option('--submission <id>', 'the payments of one upload')
    .option('--format <id>', 'the payments of one program')
    .addOption(new Option('--state <state>', 'only payments that are now in this state').choices(STATES));
  withOutputFlags(command).action(async (flags) => (await actions()).list(flags));
}

function addSent(history: Command): void {
  const help = 'Example:\n  fedfile history sent --submission 3f9a1c0b7d2e4a658c11';
  const command = subcommand(history, 'sent', 'mark payments as mailed or transmitted', help)
    .argument('[ids...]', 'the payment ids; naming a held payment records that the office paid it by hand')
    .option('--submission <id>', "every payment in one upload's payment file")
    .option('--eft', 'the held payments were paid by electronic transfer, not by check')
    .option(
      '--converted',
      'the gateway made no Treasury file of the upload, and you sent one made from its payments.csv',
    );
  withOutputFlags(command).action(async (ids, flags) => (await actions()).sent(ids, flags));
}

function addCancel(history: Command): void {
  const help = `MILC: the contract's most recent payment first, for all its producers; one that was sent becomes a receivable.
Peanuts: only while unsent.

Example:
  fedfile history cancel MILC-2-1`;
  const command = subcommand(history, 'cancel', 'cancel payments, so that an upload can enter them again', help)
    .argument('[ids...]', 'the payments')
    .option('--submission <id>', 'all the payments of one upload, which is then withdrawn');
  withOutputFlags(command).action(async (ids, flags) => (await actions()).cancel(ids, flags));
}

function addReissue(history: Command): void {
  const help = `Without -o the substitute is only recorded, for the office to write. That of a
returned transfer is then held, until a worksheet gives another account or an address.

Example:
  fedfile history reissue DCP-1-4 --reason lost --not-cashed --payee-statement \\
    -o substitute.spr --alc 12345678 --input-system "COUNTY OFFICE"`;
  const command = subcommand(
    history,
    'reissue',
    'void a check that was sent, or a transfer that came back, and issue a substitute',
    help,
  )
    .argument('<id>', 'the payment')
    .addOption(new Option('--reason <reason>', 'what became of it').choices(REISSUE_REASONS).makeOptionMandatory())
    .option('--not-cashed', 'it has been verified that the check was not cashed')
    .option('--payee-statement', 'lost, stolen or destroyed: the payee has certified that it was not received')
    .option('--data-correct', "expired: all its data but the payee's name are correct")
    .option('--payee <name>', "the payee's corrected name")
    .option('--routing-number <number>', 'returned: the bank that the substitute goes to')
    .option('--account-number <number>', 'returned: the account that it goes to')
    .option('--savings', 'returned: that is a savings account')
    .option('-o, --output <path>', 'write an SPR file that pays the substitute; the path must be new')
    .option('--alc <code>', "the SPR file's agency location code")
    .option('--input-system <name>', "the SPR file's input system")
    .option('--profile <file>', "the site's profile, for its conversion settings");
  withOutputFlags(command).action(async (id, flags) => (await actions()).reissue(id, flags));
}

function addRefund(history: Command): void {
  const help = `Peanuts: a later cycle deducts an overpayment, except for what has been refunded.
MILC: a payment that was sent and then cancelled is owed until it is refunded.

Example:
  fedfile history refund DCP-3-1 --amount 2218.50`;
  const command = subcommand(history, 'refund', 'record money that a producer has paid back', help)
    .argument('<id>', 'the overpayment, or the payment')
    .option('--amount <dollars>', 'what came back (default: all that is owed)');
  withOutputFlags(command).action(async (id, flags) => (await actions()).refund(id, flags));
}

export function addHistory(program: Command): void {
  const history = program
    .command('history')
    .description('list, mark as sent, cancel, reissue and record refunds of farm program payments')
    .addHelpText('after', '\nExample:\n  fedfile history list --producer 0001');
  for (const add of [addList, addSent, addCancel, addReissue, addRefund]) add(history);
}
