import {
  type Breach,
  incompleteBreaches,
  type Matches,
  type PaymentIndex,
  REPEAT_DAYS,
  type RepeatSettings,
  repeatsBreach,
} from '../../../core/claims/index.js';
import { type Checked, senderProfile } from '../../../core/engine/index.js';
import { isMissingObject } from '../../aws/errors.js';
import { mapConcurrently } from '../../concurrency.js';
import type { Gateway } from '../../gateway.js';
import { nameFor } from '../../submissions/keys.js';
import { isTaken, type SubmissionRecord } from '../../submissions/record.js';
import { recordsById } from '../../submissions/store.js';
import type { RepeatedPayments } from '../../submissions/submission.js';
import { isEarlier } from '../attempts.js';
import type { Warned } from './cautions.js';
import { changedSince } from './changes.js';
import { keyedIndexOf, readDigests, writeDigests, writeRecords } from './digests.js';
import { listedNear, type Reach, writeListings } from './listings.js';
import type { Origin } from './made-files.js';

/** What the rest of the ledger has found of the upload. */
export interface Context {
  /** Those that it supersedes, and those that others have, whose records may not say so yet. */
  readonly replaced: ReadonlySet<string>;
  readonly origin?: Origin;
  /** Its payments go into a payment history. */
  readonly permanent: boolean;
  /** Those that hold the void payments which its substitutes replace. */
  readonly voided?: readonly string[];
  /** Waits for an undecided rival, and returns it as it then is. */
  resolve(rival: SubmissionRecord): Promise<SubmissionRecord>;
}

interface Holder {
  readonly other: SubmissionRecord;
  readonly matches: Matches;
}

const READS_AT_ONCE = 4;
/** Among many files, the search ends once a few hold every payment. Else a burst of like files would each read all others. */
const [MANY_FILES, ENOUGH_HOLDERS] = [20, 3];
/** As many as a record and a notice have room for. */
const MOST_NAMED = 1000;

function scopesOf({ sender }: SubmissionRecord, { tally, options: { profile = {} } }: Checked): string[] {
  const usual = senderProfile(profile, sender)?.convert?.alc ?? profile.convert?.alc;
  const alcs = (tally?.schedules?.length ? tally.schedules : [{ alc: usual }]).flatMap(({ alc }) => alc || usual || []);
  return [`sender/${sender}`, ...new Set(alcs.map((alc) => `alc/${alc}`))];
}

/** A payment file was made from it, or is about to be, and may go to the bank whatever becomes of the upload. */
function mayHaveMadeFile({ paymentFileMade, settlement, finished, ended }: SubmissionRecord): boolean {
  return Boolean(paymentFileMade || (settlement?.makesPaymentFile && !finished && !ended));
}

/** It is a payment file, or one has been made from it, so a remainder leaves its payments out. */
function isSurelyPayable({ paymentFileMade, controlNumber }: SubmissionRecord): boolean {
  return Boolean(paymentFileMade || controlNumber);
}

/** A made file is its source's payments, which have had their finding against whatever came after the source. */
function isAccountedFor(other: SubmissionRecord, { record, isRemainder }: Origin): boolean {
  if (other.id === record.id || (isRemainder && record.repeatedPayments?.submissions.includes(other.id))) return true;
  return !record.ended && !other.madeFrom && (other.repeatedPayments?.submissions.includes(record.id) ?? false);
}

/** One upload's payments, held against those of the submissions near it. */
export class Comparison {
  /** An object of digests never changes, so a second attempt need not read it again. */
  private readonly matches = new Map<string, Matches>();

  private constructor(
    private readonly gateway: Gateway,
    private readonly record: SubmissionRecord,
    private readonly own: { format?: string; index: PaymentIndex; reach: Reach; settings?: RepeatSettings },
    private readonly signal: AbortSignal,
  ) {}

  /** Stores the upload's digests. A file that pays no one matters only as a correction of one that was converted. */
  static async begin(
    gateway: Gateway,
    record: SubmissionRecord,
    checked: Checked,
    signal: AbortSignal,
  ): Promise<Comparison | undefined> {
    const settings = checked.options.profile?.repeatedPayments;
    const { format } = checked;
    if (settings?.effect === 'off' || !(format?.readPayments || format?.isOnlyConverted)) return undefined;
    const index = await keyedIndexOf(gateway, checked);
    const isConverted = Boolean(senderProfile(checked.options.profile ?? {}, record.sender)?.conversions?.length);
    if (index.size === 0 && !isConverted) return undefined;
    if (index.size > 0) await writeDigests(gateway, record.id, index);
    if (index.size > 0 && isConverted) await writeRecords(gateway, record.id, index);
    const reach = { scopes: scopesOf(record, checked), days: settings?.days ?? REPEAT_DAYS };
    return new Comparison(gateway, record, { format: format.id, index, reach, settings }, signal);
  }

  get size(): number {
    return this.own.index.size;
  }

  /** Call it within an attempt. It writes before it reads, as claims do, so of two racing uploads one sees the other. */
  async run(context: Context): Promise<{ breaches: Breach[]; changes: Warned[]; repeatedPayments?: RepeatedPayments }> {
    const { index, settings } = this.own;
    const holders = await this.holders(context);
    if (holders.length === 0) return { breaches: incompleteBreaches(index), changes: await this.changes([], context) };
    const repeats = index.repeatsOf(holders.map(({ matches }) => matches));
    const named = holders.map(({ other, matches }) => ({ name: this.nameOf(other, context), items: matches.size }));
    const breach = repeatsBreach(repeats, named, settings);
    const submissions = holders.slice(0, MOST_NAMED).map(({ other }) => other.id);
    const repeatedPayments = {
      items: repeats.items,
      amount: repeats.amount,
      submissions,
      message: breach.fault.message,
    };
    // Under another name too, a file that has some payments of another and some new ones may be its correction.
    const changes = await this.changes(repeats.items < index.size ? holders.map(({ other }) => other) : [], context);
    return { breaches: [breach, ...incompleteBreaches(index)], changes, repeatedPayments };
  }

  /** A payment history knows its own corrections, and a file that the gateway made corrects nothing. */
  private async changes(overlapping: readonly SubmissionRecord[], context: Context): Promise<Warned[]> {
    const { gateway, record, signal } = this;
    if (context.permanent || context.origin) return [];
    const others = await recordsById(gateway, context.replaced);
    for (const other of overlapping) others.set(other.id, other);
    const corrected = [...others.values()].filter(
      (other) =>
        other.id !== record.id &&
        other.totals?.amount !== '0.00' &&
        other.sender === record.sender &&
        mayHaveMadeFile(other) &&
        this.counts(other, context),
    );
    const compare = (other: SubmissionRecord): Promise<Warned[]> =>
      changedSince(gateway, this.own.index, { id: other.id, name: nameFor(other, record.sender) }, signal).catch(
        (error: unknown) => {
          // It paid no one, or it was accepted while no digests were kept.
          if (isMissingObject(error)) return [];
          throw error;
        },
      );
    return (await mapConcurrently(corrected, compare, READS_AT_ONCE)).flat();
  }

  /** Earliest first. Only a rival that holds some of the same payments is waited for. */
  private async holders(context: Context): Promise<Holder[]> {
    const { gateway, record } = this;
    const { index, reach } = this.own;
    if (index.size === 0) return [];
    await writeListings(gateway, record, reach, index);
    const ids = await listedNear(gateway, record, reach, index);
    const compare = async (seen: SubmissionRecord) => {
      const matches = this.matches.get(seen.id) ?? (await index.match(readDigests(gateway, seen.id, this.signal)));
      this.matches.set(seen.id, matches);
      const other = matches.size > 0 ? await context.resolve(seen) : undefined;
      return other && this.counts(other, context) ? [{ other, matches }] : [];
    };
    const holders: Holder[] = [];
    const holdsAll = ({ other, matches }: Holder): boolean => matches.size === index.size && isSurelyPayable(other);
    for (let from = 0, count = ids.length > MANY_FILES ? ENOUGH_HOLDERS : MANY_FILES; from < ids.length; count *= 2) {
      const near = await recordsById(gateway, ids.slice(from, from + count));
      const candidates = [...near.values()].filter((other) => other.attempt || this.counts(other, context));
      holders.push(...(await mapConcurrently(candidates, compare, READS_AT_ONCE)).flat());
      if (holders.filter(holdsAll).length >= ENOUGH_HOLDERS) break;
      from += count;
    }
    return holders.sort((a, b) => (isEarlier(a.other, b.other) ? -1 : 1));
  }

  private counts(other: SubmissionRecord, { replaced, origin, permanent, voided }: Context): boolean {
    if (!isTaken(other.verdict) || other.ended === 'withdrawn' || voided?.includes(other.id)) return false;
    // Their history pays nothing twice, and knows that equal amounts are for different months.
    if (permanent && other.settlement?.permanent && other.format === this.own.format) return false;
    if (origin && isAccountedFor(other, origin)) return false;
    return other.ended || replaced.has(other.id) ? mayHaveMadeFile(other) : true;
  }

  private nameOf(other: SubmissionRecord, { replaced }: Context): string {
    const isReplaced = other.ended || replaced.has(other.id);
    return nameFor(
      other,
      this.record.sender,
      isReplaced ? '; it is superseded, but its payment file may have been sent' : '',
    );
  }
}
