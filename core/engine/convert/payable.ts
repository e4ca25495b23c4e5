import { Findings, type Policy } from '../../findings/findings.js';
import type { Fault, Rule } from '../../findings/rule.js';
import type { Conversion, EarlierFiles } from '../../format/convert/conversion.js';
import { ConversionError } from '../../format/convert/errors.js';
import { convertRules } from '../../format/convert/rules.js';
import { settingName } from '../../format/convert/settings.js';
import type { Reader } from '../../format/format.js';
import { transactionCode } from '../../payment/ach.js';
import type { Payment } from '../../payment/payment.js';
import { dollars } from '../../values/money.js';
import { RecordSet } from '../../values/record-set.js';
import { type Checked, policyOf, reread } from '../check.js';
import { Pass, type Reconciler } from './reconciler.js';

function obstacle({ unreadable, amount, schedule, bank }: Payment): string | undefined {
  if (unreadable) return unreadable.replace(/\.$/, '');
  if (amount === undefined) return 'its amount cannot be read';
  if (schedule.method === 'ach' && !(bank && transactionCode(bank))) return 'its bank account cannot be read';
  return undefined;
}

function whyUnsupported({ unsupported, bank }: Payment): string | undefined {
  return unsupported ?? (bank?.entry === 'debit' ? 'it is a debit, which takes money from the account' : undefined);
}

/** Hands on each held payment as a reader finds it, since the report keeps only the first findings of a rule. */
class HeldRelay extends Findings {
  constructor(
    policy: Policy,
    private readonly warn: Conversion['warn'],
  ) {
    super(policy);
  }

  override add(rule: Rule, fault: Fault): void {
    super.add(rule, fault);
    if (rule.holdsOut) this.warn(rule, fault);
  }
}

/** The payments of a source that an earlier file holds. */
export interface AlreadySent extends EarlierFiles {
  /** A warning for each earlier file that has payments which the source lacks. */
  readonly changes?: readonly string[];
  holds(payment: Payment): boolean;
}

export interface Sifting {
  readonly readPayments: Reader<readonly Payment[]>;
  readonly warn: Conversion['warn'];
  readonly reconciler: Reconciler;
  readonly alreadySent?: AlreadySent;
  readonly skipsUnsupported?: boolean;
}

/** One pass over the payments that a payment file may be made of. Every other is left out, counted and named. */
export async function* payable(
  checked: Checked,
  { readPayments, warn, reconciler, alreadySent, skipsUnsupported }: Sifting,
  takes?: (payment: Payment) => boolean,
): AsyncGenerator<Payment[]> {
  const { invalidItems } = checked.findings;
  const named = new RecordSet();
  const pass = new Pass();
  const fateOf = (payment: Payment): keyof Pass => {
    const { record, amount } = payment;
    const subject = (): string => `This payment${amount === undefined ? '' : ` of ${dollars(amount)}`}`;
    if (invalidItems.has(record)) {
      named.add(record);
      warn(convertRules.invalidLeftOut, { record, message: `${subject()} is invalid, and was left out.` });
      return 'invalid';
    }
    if (alreadySent?.holds(payment)) {
      warn(convertRules.alreadySent, { record, message: `${subject()} is in ${alreadySent.name}, and was left out.` });
      return 'turnedAway';
    }
    const misfit = whyUnsupported(payment);
    if (misfit && skipsUnsupported) {
      warn(convertRules.paymentLeftOut, { record, message: `${subject()} was left out: ${misfit}.` });
      return 'turnedAway';
    }
    const reason = misfit
      ? `${misfit}. To leave such entries out, give ${settingName('skipUnsupported')}`
      : obstacle(payment);
    if (reason) throw new ConversionError(`The payment in record ${record} cannot be converted: ${reason}.`);
    return takes?.(payment) === false ? 'turnedAway' : 'handedOn';
  };
  const isPayable = (payment: Payment): boolean => {
    const fate = fateOf(payment);
    pass[fate].add(payment.amount ?? -1);
    return fate === 'handedOn';
  };
  const findings = new HeldRelay(policyOf(checked.options), warn);
  const read: typeof readPayments = (content, run) => readPayments(content, { ...run, findings });
  for await (const payments of reread(checked, read)) yield payments.filter(isPayable);
  // A worksheet computes its payments, and gives none for an invalid row.
  for (let record = 1; named.size < invalidItems.size; record++) {
    if (!invalidItems.has(record) || named.has(record)) continue;
    named.add(record);
    warn(convertRules.invalidLeftOut, { record, message: 'This row is invalid, so its payment was left out.' });
  }
  reconciler.endPass(pass);
  if (alreadySent && pass.handedOn.items === 0) {
    throw new ConversionError(`There are no payments to convert: all of them are already in ${alreadySent.name}.`);
  }
}
