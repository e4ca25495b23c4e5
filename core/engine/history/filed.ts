import type { Breach } from '../../claims/certification.js';
import type { JournalEntry, ReadJournal } from '../../claims/journal.js';
import { KEPT_PER_RULE } from '../../findings/findings.js';
import { isFarmFormat } from '../../formats/farm-kit/format.js';
import type { Producer } from '../../formats/farm-kit/history/events.js';
import { History, isRecalled, type PastPayment, type Program } from '../../formats/farm-kit/history/history.js';
import { MOST_ROWS } from '../../formats/farm-kit/rules.js';
import type { Payment } from '../../payment/payment.js';
import { collect } from '../../read/source.js';
import { FedfileError } from '../../values/errors.js';
import { dollars } from '../../values/money.js';
import { amend, type Checked, reread } from '../check.js';
import { historyRules } from './rules.js';

/**
 * A farm payment keeps its id in the files that are made of it. So when one of those is uploaded, it is held against
 * the history, and its ids go into a journal of their own, whose entry counts only while that upload stands.
 */

const VERSION = 1;
/** A row makes at most two payments, so a larger file was not made from a worksheet and is not read again. */
const MOST_PAYMENTS = 2 * MOST_ROWS;

type Filed = Pick<Payment, 'record' | 'id' | 'amount'>;

/** A cancelled payment, and the upload that still holds it. */
export interface Stale {
  readonly submissionId: string;
  readonly payment: PastPayment;
}

export function filesKeyOf({ id }: Program): string {
  return `${id}/files`;
}

async function idsIn(entry: JournalEntry): Promise<string[]> {
  const { version, ids } = JSON.parse((await collect(entry.open())).toString()) as { version: number; ids: string[] };
  if (version <= VERSION) return ids;
  throw new FedfileError(`The payment history was written by a newer fedfile (version ${version}). Upgrade fedfile.`);
}

/** `files` are the entries under {@link filesKeyOf}. */
export async function staleIn(history: History, files: readonly JournalEntry[]): Promise<Stale[]> {
  const recalled = [...history.payments.values()].filter(isRecalled);
  const stale: Stale[] = [];
  for (const entry of recalled.length > 0 ? files : []) {
    const ids = new Set(await idsIn(entry));
    const { submissionId = '' } = entry;
    for (const payment of recalled) if (ids.has(payment.id)) stale.push({ submissionId, payment });
  }
  return stale;
}

async function filedIn(checked: Checked): Promise<Filed[]> {
  const { format, report, findings } = checked;
  const filed: Filed[] = [];
  if (!format?.readPayments || report.totals.items > MOST_PAYMENTS) return filed;
  for await (const payments of reread(checked, format.readPayments)) {
    for (const { record, id, amount } of payments) {
      if (id && !findings.invalidItems.has(record)) filed.push({ record, id: id.trim(), amount });
    }
  }
  return filed;
}

function cancelledIn(known: readonly (readonly [Filed, PastPayment])[]): Breach[] {
  return known.flatMap(([{ record }, { id, cents, state, replacedBy }]) => {
    if (state !== 'cancelled' && state !== 'replaced') return [];
    const message = `Payment ${id} of ${dollars(cents)} has been ${replacedBy ? `replaced by ${replacedBy}` : 'cancelled'}.`;
    return { rule: historyRules.cancelledPayment, fault: { record, message } };
  });
}

function besideStale(stale: readonly Stale[], paying: readonly { record?: number; producer: Producer }[]): Breach[] {
  const byTin = new Map(stale.map((each) => [each.payment.producer.tin, each]));
  return paying.flatMap(({ record, producer }) => {
    const found = byTin.get(producer.tin);
    if (!found) return [];
    const { id, cents } = found.payment;
    const message = `This producer's cancelled payment ${id} of ${dollars(cents)} is still in submission ${found.submissionId}, which has not been withdrawn.`;
    return { rule: historyRules.cancelledFileStands, fault: { record, message } };
  });
}

async function checkWorksheet(checked: Checked, program: Program, journal: ReadJournal): Promise<Checked> {
  const addition = checked.tally?.journalAdditions?.[0];
  const files = addition ? await journal(filesKeyOf(program)) : [];
  if (!addition || files.length === 0) return checked;
  const own: JournalEntry = {
    submissionId: 'own',
    async *open() {
      yield* addition.bytes();
    },
  };
  const history = await History.of(program, [...(await journal(program.id)), own]);
  const paying = [...history.payments.values()].filter(
    ({ submissionId, state }) => submissionId === own.submissionId && state === 'issued',
  );
  return amend(checked, besideStale(await staleIn(history, files), paying).slice(0, KEPT_PER_RULE));
}

/** The submissions that hold what some substitutes replace, however often over. Nothing unless all are substitutes. */
async function replacedBy(
  payments: readonly PastPayment[],
  history: History,
  files: readonly JournalEntry[],
): Promise<string[] | undefined> {
  const before = new Map([...history.payments.values()].map((payment) => [payment.replacedBy, payment]));
  if (!payments.every(({ id }) => before.has(id))) return undefined;
  const voided: PastPayment[] = [];
  for (const { id } of payments) for (let each = before.get(id); each; each = before.get(each.id)) voided.push(each);
  const holders = voided.flatMap(({ submissionId }) => submissionId ?? []);
  for (const entry of files) {
    const ids = new Set(await idsIn(entry));
    if (entry.submissionId && voided.some(({ id }) => ids.has(id))) holders.push(entry.submissionId);
  }
  return holders;
}

async function checkPaymentFile(
  checked: Checked,
  filed: readonly Filed[],
  program: Program,
  journal: ReadJournal,
): Promise<Checked> {
  const own = filed.filter(({ id }) => id?.startsWith(`${program.prefix}-`));
  if (own.length === 0 || !checked.tally) return checked;
  const history = await History.of(program, await journal(program.id));
  const known = own.flatMap((each) => {
    const payment = history.payments.get(each.id ?? '');
    return payment && payment.cents === each.amount ? [[each, payment] as const] : [];
  });
  if (known.length === 0) return checked;
  const cancelled = cancelledIn(known);
  if (cancelled.length > 0) return amend(checked, cancelled.slice(0, KEPT_PER_RULE));
  const key = filesKeyOf(program);
  const paying = known.map(([{ record }, { producer }]) => ({ record, producer }));
  const files = await journal(key);
  const beside = besideStale(await staleIn(history, files), paying);
  const isAllKnown = known.length === checked.report.totals.items;
  const replaces = isAllKnown
    ? await replacedBy(
        known.map(([, payment]) => payment),
        history,
        files,
      )
    : undefined;
  const bytes = (): Uint8Array[] => [
    Buffer.from(JSON.stringify({ version: VERSION, ids: known.map(([{ id }]) => id) })),
  ];
  const journalAdditions = [...(checked.tally.journalAdditions ?? []), { key, permanent: false, bytes }];
  return amend({ ...checked, tally: { ...checked.tally, journalAdditions, replaces } }, beside.slice(0, KEPT_PER_RULE));
}

/** `inUse` gives the programs that have a history, so that a site without one reads no file again. */
export async function withFiledPayments(checked: Checked, inUse: () => Promise<readonly Program[]>): Promise<Checked> {
  const { format, report, options } = checked;
  const { journal } = options;
  if (!journal || !format?.readPayments || report.status === 'rejected') return checked;
  if (isFarmFormat(format)) return checkWorksheet(checked, await format.program(), journal);
  const programs = await inUse();
  const filed = programs.length > 0 ? await filedIn(checked) : [];
  let result = checked;
  for (const program of programs) result = await checkPaymentFile(result, filed, program, journal);
  return result;
}
