import type { Rule } from '../../findings/rule.js';
import { type RuleMaker, ruleMakers } from '../../findings/rule-makers.js';

/** Makers of one program's rules. The profile cannot lower a `firm` one, since the amount or the payee depends on it. */
export function farmRuleMakers(prefix: string): Record<'firm' | 'invalid' | 'warning' | 'note', RuleMaker> {
  const makers = ruleMakers(prefix);
  return { ...makers, firm: (...wording) => ({ ...makers.invalid(...wording), firm: true }) };
}

export type FarmRules = Record<
  | 'required'
  | 'value'
  | 'tin'
  | 'conflict'
  | 'bank'
  | 'address'
  | 'heldOut'
  | 'rowCount'
  | 'heldByAnother'
  | 'paymentAffected'
  | 'senderScope',
  Rule
>;

/** A worksheet is held in memory whole, twice while it is converted, and the gateway's functions have 1,769 MiB. */
export const MOST_ROWS = 50_000;
export const MOST_CHARACTERS = 16_000_000;

const OURS = 'fedfile, farm program worksheets';

/** The rules that both programs have, each under its own ids. `entries` cites the notice's required entries. */
export function farmRules(prefix: string, entries: string): FarmRules {
  const { firm, warning } = farmRuleMakers(prefix);
  // biome-ignore format: one rule to a block: name and source; what a good file does; the fix
  return {
    rowCount: { ...firm('row-count', OURS,
      'The worksheet has from 1 to 50,000 rows under its header, with at most 16,000,000 characters in them.',
      'Check that the right sheet was saved. Split one that is too long, keeping each producer and contract in one part.'), effect: 'reject' },
    required: firm('required', entries,
      'Every required entry is filled in, on every row.',
      'Fill in the cell.'),
    value: firm('value', entries,
      'Every entry is a date, number or choice of the kind that its column holds.',
      'Retype the cell.'),
    tin: firm('tin', entries,
      'A TIN is nine digits, and not all zeros.',
      "Enter the payee's Social Security or employer identification number."),
    conflict: firm('conflict', OURS,
      'An entry that is repeated on several rows is the same on all of them.',
      'Make the rows agree.'),
    bank: firm('bank', OURS,
      'Bank details are a valid routing number together with an account number of up to 17 letters, digits and hyphens.',
      'Confirm both numbers with the payee, or clear both to pay by check.'),
    address: firm('address', OURS,
      'The address for a check has a street, a city, a two-letter state and a ZIP code.',
      'Complete the address, or give bank details.'),
    heldOut: { ...warning('held-out', OURS,
      'Every payment can go into the Treasury file.',
      'Once the cause is gone, upload the sheet again. Or, unless it is held for repeating another payment, pay it by hand and record that with "fedfile history sent".'), holdsOut: true },
    heldByAnother: warning('held-by-another', OURS,
      'A payment that was held out of the Treasury file is released only by an upload from the same sender.',
      'Have that sender upload the sheet once the cause is gone; or cancel the payment with "fedfile history cancel", and upload this sheet again.'),
    paymentAffected: warning('payment-affected', OURS,
      "The sheet does not change the approval, flags, rate, payee or payee's account of a payment that is already in the history.",
      'Cancel the payment if it has not gone out. Otherwise reissue it if it comes back, or collect what was not due.'),
    senderScope: { ...firm('sender-scope', 'The profile, senders',
      'A sender uploads only the counties and contracts that the profile allows it.',
      "Correct or remove the rows, or ask the gateway's operator to allow them for you."), effect: 'reject' },
  };
}
