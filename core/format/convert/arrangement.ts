import type { RecordWriter } from '../../layout/writer.js';
import type { Payment, Schedule } from '../../payment/payment.js';
import { FedfileError } from '../../values/errors.js';
import type { Conversion } from './conversion.js';
import { ConversionError } from './errors.js';
import { MAJOR, type Run, TEXT_BYTES } from './sorted-run.js';
import { Sorter, unpack } from './sorter.js';

const PARTS = 2;

/** Payments that are written together: all or part of a source's schedule. */
export interface Group {
  readonly schedule: Schedule;
  readonly part: number;
}

/** How a target's payments are written and ordered. */
export interface Drafting {
  /** What `draft` writes to. It is emptied after each payment. */
  readonly writer: RecordWriter;
  /** Writes a payment's records, all but the fields that depend on its place in the file. */
  draft(payment: Payment): void;
  /** Payments of one schedule with different parts go into different groups, the lower part first. */
  partOf?(payment: Payment): 0 | 1;
  /** Within a group, and below 2^31. Payments with the same key keep their order. */
  keyOf?(payment: Payment): number;
}

/** Steps through the drafted payments in their order. One object serves them all. */
export class Drafts {
  private readonly run: Run;

  constructor(
    private readonly sorter: Sorter,
    private readonly groups: readonly Group[],
  ) {
    this.run = sorter.sorted();
  }

  next(): boolean {
    return this.run.next();
  }

  get group(): Group {
    return this.groups[this.run.words[this.run.at + MAJOR] as number] as Group;
  }

  /** Of the payment's records, with their line ends. */
  get length(): number {
    return this.run.words[this.run.at + TEXT_BYTES] as number;
  }

  /** Adds the payment's records to a file, and returns where they start in `writer.bytes`. */
  writeTo(writer: RecordWriter): number {
    const offset = writer.addBlank(this.length);
    unpack(this.run, writer.view, offset);
    return offset;
  }

  close(): void {
    this.sorter.close();
  }
}

/**
 * Groups and sorts a conversion's payments in one pass over its source. Each payment becomes the target's records at
 * once, and those are what is sorted: bytes cost far less to hold and to spill than objects.
 */
export class Arrangement {
  /** The size of all payments' records. */
  bytes = 0;
  /** By schedule, then by part; a part with no payments leaves a gap. */
  private readonly groups: Group[] = [];
  private sorter: Sorter | undefined;

  constructor(
    private readonly conversion: Pick<Conversion, 'payments' | 'scratch'>,
    private readonly drafting: Drafting,
  ) {}

  /** Makes the pass. `see` gets each payment before it is drafted, and `plan` the groups in the order of their writing. */
  async survey<Plan>(see: (group: Group, payment: Payment) => void, plan: (groups: Group[]) => Plan): Promise<Plan> {
    const sorter = await this.pass((rank, payment) => {
      this.groups[rank] ??= { schedule: payment.schedule, part: rank % PARTS };
      see(this.groups[rank], payment);
    });
    try {
      if (this.groups.length === 0) throw new ConversionError('There are no payments to convert.');
      const planned = plan(this.groups.filter(Boolean));
      this.sorter = sorter;
      return planned;
    } catch (error) {
      sorter.close();
      throw error;
    }
  }

  /** The caller closes what it gets, which frees the scratch space. A file that is read again takes another pass. */
  async open(): Promise<Drafts> {
    const surveyed = this.sorter;
    this.sorter = undefined;
    const again = (): Promise<Sorter> =>
      this.pass((rank) => {
        if (!this.groups[rank]) throw new FedfileError('The file changed while it was being converted.');
      });
    return new Drafts(surveyed ?? (await again()), this.groups);
  }

  private async pass(see: (rank: number, payment: Payment) => void): Promise<Sorter> {
    const { conversion, drafting } = this;
    const { writer } = drafting;
    const sorter = new Sorter(conversion.scratch);
    // Each pass makes schedules of its own, so they are known by the order in which they appear.
    const ordinals = new Map<Schedule, number>();
    this.bytes = 0;
    writer.clear();
    try {
      for await (const payments of conversion.payments()) {
        for (const payment of payments) {
          const { schedule } = payment;
          if (!ordinals.has(schedule)) ordinals.set(schedule, ordinals.size);
          const rank = (ordinals.get(schedule) as number) * PARTS + (drafting.partOf?.(payment) ?? 0);
          see(rank, payment);
          drafting.draft(payment);
          sorter.add(rank, drafting.keyOf?.(payment) ?? 0, writer.view, writer.used);
          this.bytes += writer.used;
          writer.clear();
        }
      }
      return sorter;
    } catch (error) {
      sorter.close();
      throw error;
    }
  }
}
