import {
  accountCell,
  type Filter,
  History,
  inDateOrder,
  linesOf,
  programs,
  type Reissue,
  refund as refundPayment,
  reissue as reissuePayment,
  routingCell,
  type Selection,
} from '../../core/engine/history/index.js';
import { FedfileError, listed, parseDecimal } from '../../core/values/index.js';
import { writeNewFile } from '../../disk/new-file.js';
import { loadSite } from '../../disk/profile-file.js';
import { type GatewayFlags, withGateway } from '../gateway/connection.js';
import { Office } from './office.js';
import { show, showCancelled, showSent } from './show.js';
import { substituteFile } from './substitute.js';

interface Flags extends GatewayFlags {
  json?: boolean;
  submission?: string;
}

function selectionOf(ids: readonly string[], { submission }: Flags): Selection {
  if (ids.length > 0 === (submission !== undefined))
    throw new FedfileError("Give either payments' ids or --submission.");
  return submission === undefined ? { ids: ids.map((id) => id.toUpperCase()) } : { submissionId: submission };
}

function inOffice<Result>(flags: Flags, work: (office: Office) => Promise<Result>): Promise<Result> {
  return withGateway(flags, (gateway, client) => work(new Office(gateway, client)));
}

export async function list(flags: Flags & Filter & { format?: string }): Promise<void> {
  const all = await programs();
  const asked = all.filter(({ id }) => id === (flags.format ?? id));
  if (asked.length === 0)
    throw new FedfileError(
      `Only ${listed(
        all.map(({ id }) => id),
        'and',
      )} have a payment history.`,
    );
  const histories = await withGateway(flags, (gateway, client) =>
    Promise.all(asked.map(async (program) => History.of(program, await client.readJournal(gateway, program.id)))),
  );
  show(inDateOrder(histories.flatMap((history) => linesOf(history, flags))), flags);
}

export async function sent(ids: string[], flags: Flags & { eft?: boolean; converted?: boolean }): Promise<void> {
  const selection = selectionOf(ids, flags);
  showSent(await inOffice(flags, (office) => office.sent(selection, flags)), flags);
}

export async function cancel(ids: string[], flags: Flags): Promise<void> {
  const selection = selectionOf(ids, flags);
  showCancelled(await inOffice(flags, (office) => office.cancel(selection)), flags);
}

function centsOf(amount: string): number {
  const plain = amount.replace(/^\$/, '').replace(/,(?=\d{3}(\D|$))/g, '');
  const cents = Number(parseDecimal(plain) ?? 0);
  if (cents > 0 && Number.isSafeInteger(cents)) return cents;
  throw new FedfileError(`"${amount}" is not an amount in dollars, such as 2218.50.`);
}

export async function refund(typed: string, flags: Flags & { amount?: string }): Promise<void> {
  const id = typed.toUpperCase();
  const cents = flags.amount === undefined ? undefined : centsOf(flags.amount);
  const { lines } = await inOffice(flags, (office) =>
    office.change({ ids: [id] }, (history, today) => refundPayment(history, id, cents, today)),
  );
  show(lines, flags);
}

interface ReissueFlags extends Flags, Omit<Reissue, 'bank'> {
  routingNumber?: string;
  accountNumber?: string;
  savings?: boolean;
  output?: string;
  alc?: string;
  inputSystem?: string;
  profile?: string;
}

function bankOf({ routingNumber = '', accountNumber = '', savings, reason, output }: ReissueFlags): Reissue['bank'] {
  if (!routingNumber && !accountNumber && !(reason === 'returned' && output !== undefined)) return undefined;
  if (!routingNumber || !accountNumber || output === undefined) {
    throw new FedfileError('To pay a returned transfer now, give --routing-number, --account-number and -o together.');
  }
  const [routing, account] = [routingCell(routingNumber), accountCell(accountNumber)];
  if (routing.value === undefined) throw new FedfileError(`The routing number ${routing.reason}.`);
  if (account.value === undefined) throw new FedfileError(`The account number ${account.reason}.`);
  return {
    routingNumber: routing.value,
    accountNumber: account.value,
    type: savings ? 'savings' : 'checking',
    entry: 'credit',
  };
}

export async function reissue(typed: string, flags: ReissueFlags): Promise<void> {
  const { output, alc, inputSystem } = flags;
  const id = typed.toUpperCase();
  const bank = bankOf(flags);
  const site = await loadSite(flags.profile);
  /** The SPR file is written before the entry is added, so that a failure to make it changes nothing. */
  const substitute = (write?: (bytes: Uint8Array) => Promise<void>) =>
    inOffice(flags, (office) =>
      office.change({ ids: [id] }, async (history, today) => {
        const events = reissuePayment(history, id, { ...flags, bank }, today);
        const payment = history.payment(history.newId(1));
        await write?.(await substituteFile(payment, bank, { ...site, today }, { alc, inputSystem }));
        return events;
      }),
    );
  show((await (output === undefined ? substitute() : writeNewFile(output, substitute))).lines, flags);
}
