import {
  cancel as cancelPayments,
  entryBytes,
  type Filter,
  History,
  type HistoryEvent,
  type HistoryLine,
  inDateOrder,
  linesOf,
  markSent,
  type Program,
  programs,
  type Reissue,
  reissue as reissueCheck,
  type Selection,
} from '../../core/engine/history/index.js';
import { FedfileError, type IsoDate, listed, localDate } from '../../core/values/index.js';
import { loadSite } from '../../disk/profile-file.js';
import { writeFiles } from '../../disk/write-file.js';
import type { Gateway } from '../../functions/client/index.js';
import { type Client, type GatewayFlags, withGateway } from '../gateway/connection.js';
import { show, showCancelled } from './show.js';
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

async function programOf(selection: Selection, gateway: Gateway, client: Client): Promise<Program> {
  const all = await programs();
  if ('ids' in selection) {
    const [program, other] = all.filter(({ prefix }) => selection.ids.some((id) => id.startsWith(`${prefix}-`)));
    if (other) throw new FedfileError("Give one program's payments at a time.");
    if (program) return program;
    throw new FedfileError('That is not the id of a payment. "fedfile history list" shows the ids.');
  }
  for (const program of all) {
    const entries = await client.readJournal(gateway, program.id);
    if (entries.some(({ submissionId }) => submissionId === selection.submissionId)) return program;
  }
  throw new FedfileError(`Submission ${selection.submissionId} has no payments in the history.`);
}

/** Adds one entry to the history, deciding again if another came first. Gives the lines that the entry adds. */
function change(
  selection: Selection,
  flags: Flags,
  decide: (history: History, today: IsoDate) => HistoryEvent[] | Promise<HistoryEvent[]>,
): Promise<HistoryLine[]> {
  return withGateway(flags, async (gateway, client) => {
    const program = await programOf(selection, gateway, client);
    const { lines } = await client.changeJournal(gateway, program.id, async (entries) => {
      const history = await History.of(program, entries);
      const before = history.happenings.length;
      // The gateway's day may be ahead of this machine's, and nothing is sent before it is issued.
      const [here, latest] = [localDate(new Date()), history.happenings.at(-1)?.date ?? ''];
      const today = latest.localeCompare(here) > 0 ? latest : here;
      const bytes = entryBytes(today, await decide(history, today));
      return { bytes, lines: linesOf(history).slice(before) };
    });
    return lines;
  });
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

export async function sent(ids: string[], flags: Flags & { eft?: boolean }): Promise<void> {
  const selection = selectionOf(ids, flags);
  const byHand = flags.eft ? 'ach' : 'check';
  show(await change(selection, flags, (history, today) => markSent(history, selection, byHand, today)), flags);
}

export async function cancel(ids: string[], flags: Flags): Promise<void> {
  const selection = selectionOf(ids, flags);
  showCancelled(await change(selection, flags, (history, today) => cancelPayments(history, selection, today)), flags);
}

interface ReissueFlags extends Flags, Reissue {
  output?: string;
  alc?: string;
  inputSystem?: string;
  profile?: string;
}

export async function reissue(typed: string, flags: ReissueFlags): Promise<void> {
  const { output, alc, inputSystem } = flags;
  const id = typed.toUpperCase();
  const site = await loadSite(flags.profile);
  let lines: HistoryLine[] = [];
  /** The SPR file is made before the entry is added, so that a refusal to make it changes nothing. */
  async function substitute(): Promise<Uint8Array[]> {
    let file: Uint8Array[] = [];
    lines = await change({ ids: [id] }, flags, async (history, today) => {
      const events = reissueCheck(history, id, flags, today);
      const payment = history.payment(history.newId(1));
      if (output !== undefined) file = [await substituteFile(payment, { ...site, today }, { alc, inputSystem })];
      return events;
    });
    return file;
  }
  async function* open(): AsyncGenerator<Uint8Array> {
    yield* await substitute();
  }
  // The path is opened first too, so that one that cannot be written changes nothing either.
  await (output === undefined ? substitute() : writeFiles([{ path: output, open }]));
  show(lines, flags);
}
