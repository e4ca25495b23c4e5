import type { Effect, Rule } from '../../findings/rule.js';
import { ruleMakers } from '../../findings/rule-makers.js';

function rule(name: string, effect: Effect, summary: string, fix: string): Rule {
  // A row that could not be read has no payment to write, so no profile can let it through.
  const firm = effect === 'warning' ? undefined : true;
  return { ...ruleMakers('payment-sheet')[effect](name, 'fedfile, the sheet of payments', summary, fix), firm };
}

export const sheetRules = {
  empty: rule('empty', 'reject', 'The sheet has at least one payment.', 'Add a row for each payment under the header.'),
  amount: rule(
    'amount',
    'invalid',
    'An amount is in whole cents and below $100,000,000. It is zero for a prenote or a zero-dollar entry, and for nothing else.',
    'Write the amount like 1234.50. A prenote has an amount of 0.',
  ),
  routingNumber: rule(
    'routing-number',
    'invalid',
    'An ACH payment has a routing number of nine digits that passes its check digit.',
    "Confirm the number with the payee's bank.",
  ),
  accountNumber: rule(
    'account-number',
    'invalid',
    'An ACH payment has a complete account number of up to 17 characters, not masked or rounded by the spreadsheet.',
    'Format the column as text, and type the number again from its source.',
  ),
  value: rule(
    'value',
    'invalid',
    'Each cell holds a value that is valid for its column and fits in a payment file.',
    'Correct the cell. docs/formats/payment-sheet.md says what each column takes.',
  ),
  destination: rule(
    'destination',
    'invalid',
    'A row has a bank account or an address to pay to.',
    'Give a routing number and an account number, or an address for a check. Remove a row of totals.',
  ),
  address: rule(
    'address',
    'warning',
    'A check that names no country has a U.S. state and ZIP code.',
    'Correct the address. For a foreign one, fill in country_code or country_name.',
  ),
  totalRow: rule(
    'total-row',
    'warning',
    'No row looks like a totals row, with a payee name such as TOTAL.',
    'Remove the row, unless that is the name of the payee.',
  ),
  repeatedId: rule(
    'repeated-id',
    'invalid',
    'No two payments of a schedule have the same payment id.',
    'Remove the row if it is a copy. Otherwise change its id, or leave it empty to have one generated.',
  ),
  repeatedRow: rule(
    'repeated-row',
    'warning',
    'No row is a copy of another.',
    'Remove the row, unless the payee is to be paid twice.',
  ),
  accountType: rule(
    'account-type',
    'warning',
    'An ACH payment says what type of account it goes to.',
    'Fill in the column account_type with checking or savings.',
  ),
  accountZeros: rule(
    'account-zeros',
    'warning',
    'A sheet with account numbers has kept its leading zeros.',
    'Compare the account numbers with their source, and format the column as text.',
  ),
} as const satisfies Record<string, Rule>;
