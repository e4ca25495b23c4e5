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
    .addOption(new Option('--state <state>', 'payments that now stand so').choices(STATES));
  withOutputFlags(command).action(async (flags) => (await actions()).list(flags));
}

function addSent(history: Command): void {
  const help = 'Example:\n  fedfile history sent --submission 3f9a1c0b7d2e4a658c11';
  const command = subcommand(history, 'sent', 'mark payments as mailed or transmitted', help)
    .argument('[ids...]', 'the payments; a held one is then one that the office paid by hand')
    .option('--submission <id>', "all that is in one upload's payment file")
    .option('--eft', 'the held payments were paid by electronic transfer, not by check');
  withOutputFlags(command).action(async (ids, flags) => (await actions()).sent(ids, flags));
}

function addCancel(history: Command): void {
  const help = `MILC: the contract's most recent payment first, for all its producers; one that was sent becomes a receivable.
Peanuts: only while unsent.

Example:
  fedfile history cancel MILC-2-1`;
  const command = subcommand(history, 'cancel', 'cancel payments, so that an upload can enter them again', help)
    .argument('[ids...]', 'the payments')
    .option('--submission <id>', 'all the payments of one upload');
  withOutputFlags(command).action(async (ids, flags) => (await actions()).cancel(ids, flags));
}

function addReissue(history: Command): void {
  const help = `Without -o the substitute is only recorded, for the office to write.

Example:
  fedfile history reissue DCP-1-4 --reason lost --not-cashed --payee-statement \\
    -o substitute.spr --alc 12345678 --input-system "COUNTY OFFICE"`;
  const command = subcommand(history, 'reissue', 'void a check that was sent, and issue a substitute', help)
    .argument('<id>', 'the payment')
    .addOption(
      new Option('--reason <reason>', 'what became of the check').choices(REISSUE_REASONS).makeOptionMandatory(),
    )
    .option('--not-cashed', 'it has been verified that the check was not cashed')
    .option('--payee-statement', 'lost, stolen or destroyed: the payee has certified that it was not received')
    .option('--data-correct', "expired: all its data but the payee's name are correct")
    .option('--payee <name>', "the payee's corrected name")
    .option('-o, --output <path>', 'write an SPR file that pays the substitute')
    .option('--alc <code>', "the SPR file's agency location code")
    .option('--input-system <name>', "the SPR file's input system")
    .option('--profile <file>', "the site's profile, for its conversion settings");
  withOutputFlags(command).action(async (id, flags) => (await actions()).reissue(id, flags));
}

export function addHistory(program: Command): void {
  const history = program
    .command('history')
    .description('list, mark as sent, cancel and reissue farm program payments')
    .addHelpText('after', '\nExample:\n  fedfile history list --producer 0001');
  for (const add of [addList, addSent, addCancel, addReissue]) add(history);
}
