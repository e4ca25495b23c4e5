import { masked, maskedLoneTins, maskedNumbers } from '../../../findings/mask.js';
import type { Tally } from '../../../format/format.js';
import { inRunsOf } from '../../../values/groups.js';
import { decimal, dollars } from '../../../values/money.js';
import { listed } from '../../../values/words.js';
import { CONTENT_TYPES } from '../../../write/content-types.js';
import { type CsvRow, csvChunks } from '../../../write/csv.js';
import { type Entry, valueIn } from '../convert/entries.js';
import type { Corrections } from '../records/corrections.js';
import { transactionCodeOf } from '../records/transaction-codes.js';
import { type Answer, KIND_NAMES, reasonInWords, receiverOf } from './answer.js';

/** The entry that an answer is to, and the name of its file. */
export interface Original {
  readonly file: string;
  readonly entry: Entry;
}

export const KEPT_ROWS = 1000;
const COLUMNS = ['Record', 'Receiver', 'Account', 'Entry', 'Original trace', 'Code', 'Why', 'What to do'];

/** Account and identification numbers are masked here, and whole in the CSV. */
function correctionsInWords(values: Corrections): string {
  const { routingNumber, accountNumber, transactionCode, name, identificationNumber, foreignBankId, entryClass } =
    values;
  const parts = [
    routingNumber && `routing number ${routingNumber}`,
    accountNumber && `account number ${masked(accountNumber)}`,
    transactionCode && `transaction code ${transactionCode} (${transactionCodeOf(transactionCode)?.account})`,
    name && `the name ${name}`,
    identificationNumber && `identification number ${masked(identificationNumber)}`,
    foreignBankId && `bank id ${masked(foreignBankId)}`,
    entryClass && `class ${entryClass}`,
  ].filter((part): part is string => Boolean(part));
  return parts.length > 0 ? `Use ${listed(parts, 'and')}. ` : '';
}

/** A change to an IAT entry has no name of its own. */
function nameOf({ entry }: Answer, original?: Original): string {
  return receiverOf(entry) || (original ? receiverOf(original.entry) : '');
}

function rowOf(answer: Answer, original?: Original): string[] {
  const { entry, addendum, code, kind, action, corrections } = answer;
  const { detail } = entry;
  const direction = entry.code?.isDebit ? 'debit' : 'credit';
  const cents = detail.cents('amount');
  return [
    String(detail.record),
    // In a change to a CIE, MTE or SHR entry, the name's place holds an id or a card number.
    maskedNumbers(nameOf(answer, original)),
    masked(detail.text('accountNumber')),
    cents ? `${direction} of ${dollars(cents)}` : direction,
    maskedLoneTins(addendum.text('originalTrace')),
    `${code} ${KIND_NAMES[kind]}`,
    reasonInWords(answer),
    correctionsInWords(corrections) + action,
  ];
}

const CSV_COLUMNS: Readonly<Record<string, (answer: Answer, original?: Original) => CsvRow[number]>> = {
  record: ({ entry }) => entry.detail.record,
  kind: ({ kind }) => KIND_NAMES[kind],
  code: ({ code }) => code,
  reason: ({ meaning }) => meaning,
  what_to_do: ({ action }) => action,
  receiver: nameOf,
  receiver_id: ({ entry }) => valueIn(entry, 'identificationNumber').trim(),
  direction: ({ entry }) => (entry.code?.isDebit ? 'debit' : 'credit'),
  entry_amount: ({ entry }) => decimal(entry.detail.cents('amount') ?? 0),
  original_bank: ({ addendum }) => addendum.text('originalBank'),
  original_account: ({ entry }) => entry.detail.text('accountNumber'),
  original_trace: ({ addendum }) => addendum.text('originalTrace'),
  effective_date: ({ entry }) => entry.batch.effectiveDate,
  date_of_death: ({ addendum, dateOfDeath }) => dateOfDeath ?? addendum.text('dateOfDeath'),
  information: ({ addendum }) => addendum.text('information'),
  new_routing_number: ({ corrections }) => corrections.routingNumber,
  new_account_number: ({ corrections }) => corrections.accountNumber,
  new_transaction_code: ({ corrections }) => corrections.transactionCode,
  new_name: ({ corrections }) => corrections.name,
  new_id: ({ corrections }) => corrections.identificationNumber,
  new_foreign_bank_id: ({ corrections }) => corrections.foreignBankId,
  new_entry_class: ({ corrections }) => corrections.entryClass,
  original_file: (_, original) => original?.file,
  original_record: (_, original) => original?.entry.detail.record,
  original_amount: (_, original) => original && decimal(original.entry.detail.cents('amount') ?? 0),
};

/** The report's table and `returns.csv`. With `originals`, each row says which entry it is to. */
export function listingOf(
  answers: readonly Answer[],
  originals?: ReadonlyMap<Answer, Original>,
): Pick<Tally, 'tables' | 'printouts'> {
  const placeOf = (original?: Original): string =>
    original ? `${original.file}, record ${original.entry.detail.record}` : 'not found';
  const rows = answers
    .slice(0, KEPT_ROWS)
    .map((answer) => [
      ...rowOf(answer, originals?.get(answer)),
      ...(originals ? [placeOf(originals.get(answer))] : []),
    ]);
  function* csvRows(): Generator<CsvRow> {
    for (const answer of answers) yield Object.values(CSV_COLUMNS).map((cell) => cell(answer, originals?.get(answer)));
  }
  const open = (): AsyncIterable<Uint8Array> => csvChunks(Object.keys(CSV_COLUMNS), inRunsOf(KEPT_ROWS, csvRows()));
  return {
    tables: [{ title: 'Returns and changes', columns: [...COLUMNS, ...(originals ? ['Original'] : [])], rows }],
    printouts: [{ name: 'returns.csv', contentType: CONTENT_TYPES.csv, open }],
  };
}
