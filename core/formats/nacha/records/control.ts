import type { RecordWriter } from '../../../layout/writer.js';
import { Sum } from '../../../values/money.js';
import { LENGTH, RECORDS_PER_BLOCK } from './envelope.js';

export const FIGURES = ['entryAndAddendaCount', 'entryHash', 'totalDebit', 'totalCredit'] as const;
export type Figure = (typeof FIGURES)[number];

/** What a control record states, by its fields' names. One that cannot be worked out is undefined. */
export type Figures = Readonly<Record<Figure, bigint | undefined>>;

export const NO_FIGURES: Figures = { entryAndAddendaCount: 0n, entryHash: 0n, totalDebit: 0n, totalCredit: 0n };
export const MOST_RECORDS_IN_BATCH = 999_999;
export const MOST_RECORDS_IN_FILE = 999_999 * RECORDS_PER_BLOCK;

const HASH_MODULUS = 10_000_000_000n;

export function figuresFrom(figureOf: (name: Figure) => bigint | undefined): Figures {
  return Object.fromEntries(FIGURES.map((name) => [name, figureOf(name)])) as Figures;
}

export function addFigures(first: Figures, second: Figures): Figures {
  return figuresFrom((name) => {
    const [a, b] = [first[name], second[name]];
    if (a === undefined || b === undefined) return undefined;
    return name === 'entryHash' ? (a + b) % HASH_MODULUS : a + b;
  });
}

/** Adds up one batch. */
export class BatchSums {
  entries = 0;
  addenda = 0;
  /** Entries whose amount or direction cannot be read. */
  unread = 0;
  readonly debits = new Sum();
  readonly credits = new Sum();
  private readonly banks = new Sum();
  private lacksBank = false;

  /** `bank` is the first eight digits of the routing number. It and `amount` are -1 if they cannot be read. */
  add(bank: number, amount: number, isDebit: boolean): void {
    this.entries++;
    if (bank < 0) this.lacksBank = true;
    else this.banks.add(bank);
    if (amount < 0) this.unread++;
    else (isDebit ? this.debits : this.credits).add(amount);
  }

  get records(): number {
    return this.entries + this.addenda;
  }

  get figures(): Figures {
    return {
      entryAndAddendaCount: BigInt(this.records),
      entryHash: this.lacksBank ? undefined : this.banks.total % HASH_MODULUS,
      totalDebit: this.unread > 0 ? undefined : this.debits.total,
      totalCredit: this.unread > 0 ? undefined : this.credits.total,
    };
  }
}

export function blocksOf(records: number): number {
  return Math.ceil(records / RECORDS_PER_BLOCK);
}

export function fillLastBlock(writer: RecordWriter): void {
  while (writer.count % RECORDS_PER_BLOCK !== 0) writer.copy(Buffer.alloc(LENGTH, '9'), 0);
}
