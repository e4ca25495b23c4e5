import { Findings, type Policy } from '../../findings/findings.js';
import type { Fault, Rule } from '../../findings/rule.js';
import type { Conversion } from '../../format/convert/conversion.js';
import { ConversionError } from '../../format/convert/errors.js';
import { convertRules } from '../../format/convert/rules.js';
import type { Reader } from '../../format/format.js';
import { transactionCode } from '../../payment/ach.js';
import type { Payment } from '../../payment/payment.js';
import { dollars } from '../../values/money.js';
import { RecordSet } from '../../values/record-set.js';
import { type Checked, policyOf, reread } from '../check.js';

function obstacle({ unreadable, amount, schedule, bank }: Payment): string | undefined {
  if (unreadable) return unreadable.replace(/\.$/, '');
  if (bank?.entry === 'debit') return 'it is a debit, which takes money from the account';
  if (amount === undefined) return 'its amount cannot be read';
  if (schedule.method === 'ach' && !(bank && transactionCode(bank))) return 'its bank account cannot be read';
  return undefined;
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

/** One pass over the payments that a payment file may be made of. Invalid and held ones are left out, and named. */
export async function* payable(
  checked: Checked,
  readPayments: Reader<readonly Payment[]>,
  warn: Conversion['warn'],
): AsyncGenerator<Payment[]> {
  const { invalidItems } = checked.findings;
  const named = new RecordSet();
  const isPayable = (payment: Payment): boolean => {
    const { record, amount } = payment;
    if (invalidItems.has(record)) {
      named.add(record);
      const message = `This payment${amount === undefined ? '' : ` of ${dollars(amount)}`} is invalid, and was left out.`;
      warn(convertRules.invalidLeftOut, { record, message });
      return false;
    }
    const reason = obstacle(payment);
    if (reason) throw new ConversionError(`The payment in record ${record} cannot be converted: ${reason}.`);
    return true;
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
}
