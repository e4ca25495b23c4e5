import type { Payment, PaymentStream, Schedule } from '../../payment/payment.js';
import { FedfileError } from '../../values/errors.js';
import { ConversionError } from './errors.js';

/** How much text of payments that came before their turn is held. A source with more is read again. */
const MOST_HELD = 64 * 2 ** 20;
const PAYMENTS_PER_BATCH = 500;

/** Payments that are written together: all or part of a source's schedule. */
export interface Group {
  readonly schedule: Schedule;
  readonly part: number;
  /** Its payments under each sort key. */
  readonly counts: Map<number, number>;
}

export interface Order {
  /** Payments of one schedule with different parts go into different groups, the lower part first. */
  partOf?(payment: Payment): number;
  /** Within a group. Payments with the same key keep their order. */
  keyOf?(payment: Payment): number;
}

/** A group's payments under one key, while they are awaited. */
interface Bucket {
  readonly group: Group;
  awaited: number;
  held?: string[];
}

export type Placed = readonly [Group, Payment];

/** Numbers the schedules of one pass as they appear, since each pass makes objects of its own. */
function scheduleCounter(): (schedule: Schedule) => number {
  const ordinals = new WeakMap<Schedule, number>();
  let count = 0;
  return (schedule) => {
    if (!ordinals.has(schedule)) ordinals.set(schedule, count++);
    return ordinals.get(schedule) as number;
  };
}

function changed(): FedfileError {
  return new FedfileError('The file changed while it was being converted.');
}

/**
 * Groups and sorts payments in bounded memory, with no scratch file. A first pass counts them; a later one hands each
 * on as soon as its turn has come. A source that is in order already is thus never held.
 */
export class Arrangement {
  /** By schedule, then by part. */
  private readonly bySchedule: Group[][] = [];

  constructor(
    private readonly open: () => PaymentStream,
    private readonly order: Order = {},
    private readonly mostHeld = MOST_HELD,
  ) {}

  /** The first pass. Returns the groups in the order of their writing. */
  async survey(see: (group: Group, payment: Payment) => void): Promise<Group[]> {
    const ordinalOf = scheduleCounter();
    for await (const payments of this.open()) {
      for (const payment of payments) {
        const { schedule } = payment;
        const [ordinal, part] = [ordinalOf(schedule), this.order.partOf?.(payment) ?? 0];
        const parts = this.bySchedule[ordinal] ?? [];
        const group = parts[part] ?? { schedule, part, counts: new Map<number, number>() };
        parts[part] = group;
        this.bySchedule[ordinal] = parts;
        const key = this.order.keyOf?.(payment) ?? 0;
        group.counts.set(key, (group.counts.get(key) ?? 0) + 1);
        see(group, payment);
      }
    }
    if (this.bySchedule.length === 0) throw new ConversionError('There are no payments to convert.');
    return this.bySchedule.flat();
  }

  /** Every payment with its group, in order. */
  async *arranged(): AsyncGenerator<Placed[]> {
    const buckets: Bucket[] = [];
    const places = new Map<Group, Map<number, number>>();
    for (const group of this.bySchedule.flat()) {
      const keys = [...group.counts.keys()].sort((a, b) => a - b);
      places.set(group, new Map(keys.map((key, index) => [key, buckets.length + index])));
      for (const key of keys) buckets.push({ group, awaited: group.counts.get(key) as number });
    }
    for (let done = 0; done < buckets.length; ) done = yield* this.pass(buckets, places, done);
  }

  /** Hands on the buckets from `start`, as many as memory allows. Returns the first that is left for another pass. */
  private async *pass(
    buckets: readonly Bucket[],
    places: ReadonlyMap<Group, ReadonlyMap<number, number>>,
    start: number,
  ): AsyncGenerator<Placed[], number> {
    const ordinalOf = scheduleCounter();
    let [turn, limit, heldLength] = [start, buckets.length, 0];
    const release = (bucket: Bucket): string[] => {
      const held = bucket.held ?? [];
      bucket.held = undefined;
      for (const text of held) heldLength -= text.length;
      return held;
    };
    let ready: Placed[] = [];
    for await (const payments of this.open()) {
      for (const payment of payments) {
        const group = this.bySchedule[ordinalOf(payment.schedule)]?.[this.order.partOf?.(payment) ?? 0];
        const place = group && places.get(group)?.get(this.order.keyOf?.(payment) ?? 0);
        if (place === undefined || (place >= start && place < turn)) throw changed();
        if (place < start || place >= limit) continue;
        const bucket = buckets[place] as Bucket;
        if (place > turn) {
          // As text it is smaller, and keeps no part of the source's chunk alive.
          const text = JSON.stringify({ ...payment, schedule: undefined });
          bucket.held ??= [];
          bucket.held.push(text);
          heldLength += text.length;
          while (heldLength > this.mostHeld) release(buckets[--limit] as Bucket);
          continue;
        }
        ready.push([bucket.group, payment]);
        bucket.awaited--;
        while (turn < limit && buckets[turn]?.awaited === 0 && ++turn < limit) {
          const next = buckets[turn] as Bucket;
          for (const text of release(next)) {
            next.awaited--;
            if (ready.push([next.group, { ...JSON.parse(text), schedule: next.group.schedule }]) < PAYMENTS_PER_BATCH)
              continue;
            yield ready;
            ready = [];
          }
        }
      }
      yield ready;
      ready = [];
    }
    if (turn < limit) throw changed();
    return limit;
  }
}
