import type { PaymentTotals, Reconciliation } from '../../findings/report.js';
import { ConversionError } from '../../format/convert/errors.js';
import type { Tally } from '../../format/format.js';
import type { ResultFile } from '../../format/result-file.js';
import { PaymentCount } from '../../payment/payment-count.js';
import { decimal, dollars, parseDecimal } from '../../values/money.js';
import { counted } from '../../values/words.js';

/** What became of the payments in one pass over a source. */
export class Pass {
  readonly invalid = new PaymentCount();
  /** Valid, but already sent or not for the target. */
  readonly turnedAway = new PaymentCount();
  readonly handedOn = new PaymentCount();
}

function sumOf(...parts: readonly (PaymentTotals | undefined)[]): PaymentTotals {
  let [items, cents] = [0, 0n];
  for (const part of parts) {
    items += part?.items ?? 0;
    cents += parseDecimal(part?.amount ?? '0') ?? 0n;
  }
  return { items, amount: decimal(cents) };
}

function assertSame(expected: PaymentTotals, found: PaymentTotals, [was, is]: readonly [string, string]): void {
  if (expected.items === found.items && expected.amount === found.amount) return;
  const inWords = ({ items, amount }: PaymentTotals): string => `${counted(items, 'payment')} for ${dollars(amount)}`;
  throw new ConversionError(
    `The payments do not reconcile, so no file was made: ${inWords(expected)} ${was}, but ${inWords(found)} ${is}. Unless the file changed while it was read, this is a fault in fedfile.`,
  );
}

/** Holds what a conversion wrote against what it read, and what it read against what the source's check counted. */
export class Reconciler {
  /** `written` is complete once every file has been read. */
  readonly result: Reconciliation = { read: sumOf(), written: sumOf(), leftOut: sumOf() };
  private toWrite = sumOf();
  private readonly written = new Map<ResultFile, PaymentTotals>();

  constructor(private readonly source: Pick<Tally, 'totals' | 'payable' | 'held'>) {}

  endPass({ invalid, turnedAway, handedOn }: Pass): void {
    const { totals, payable, held } = this.source;
    const valid = sumOf(turnedAway.totals, handedOn.totals);
    assertSame(payable ?? totals, payable ? valid : sumOf(valid, invalid.totals), ['were checked', 'were read']);
    this.toWrite = handedOn.totals;
    this.result.leftOut = sumOf(invalid.totals, turnedAway.totals, held);
    this.result.read = sumOf(this.result.leftOut, this.toWrite);
  }

  /** `totals` are those that the validator counted in one of the `fileCount` files. */
  readBack(file: ResultFile, totals: PaymentTotals, fileCount: number): void {
    this.written.set(file, totals);
    this.result.written = sumOf(...this.written.values());
    if (this.written.size === fileCount) assertSame(this.toWrite, this.result.written, ['were to be written', 'were']);
  }
}
