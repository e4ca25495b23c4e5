import type { Column } from '../../read/worksheet/columns.js';
import { STATUS_COLUMNS } from '../worksheet/status.js';

export function column<const Name extends string>(name: Name, meaning: string, ...aliases: string[]): Column<Name> {
  return { name, meaning, aliases };
}

const required = { required: true };
const telling = { telling: true };
const sensitive = { sensitive: true };

/** The columns of the payments CSV, in the order that it is written. A sheet that is read needs only a few of them. */
// biome-ignore format: one column to a line
export const PAYMENT_COLUMNS = [
  column('record', 'The record of the source that the row was made from. It is not read.'),
  STATUS_COLUMNS.status,
  column('schedule_number', 'Up to 14 letters, digits and dashes. Made when absent.', 'schedule', 'schedule no'),
  column('alc', 'The agency location code.', 'agency location code'),
  column('payment_type', 'Such as `Vendor` or `Salary`.', 'type of payment', 'payment type code'),
  column('method', '`ach` or `check`. By default, `ach` for a row with bank details.', 'payment method', 'method of payment'),
  column('entry_class', '`PPD`, `CCD`, `CTX` or `IAT`. By default `CCD` for vendors, otherwise `PPD`.', 'sec', 'sec code', 'standard entry class', 'standard entry class code'),
  column('payment_id', 'Up to 20 characters, unique in its schedule. Made when absent.'),
  { ...column('payee_name', 'Who is paid.', 'name', 'payee', 'recipient', 'recipient name', 'vendor name', 'employee name'), ...required },
  { ...column('amount', 'Dollars and cents, such as `$1,234.50`.', 'payment amount', 'amount usd', 'amt'), ...required },
  { ...column('routing_number', "The payee's bank.", 'routing', 'routing no', 'rtn', 'aba', 'aba number', 'aba routing number', 'routing transit number', 'bank routing number'), ...telling },
  { ...column('account_number', "The payee's account, up to 17 characters.", 'account', 'account no', 'acct', 'acct no', 'acct number', 'bank account', 'bank account number'), ...sensitive },
  column('account_type', '`checking`, `savings`, `ledger` or `loan`. By default `checking`, with a warning.', 'acct type'),
  column('entry_type', '`credit` (the default), `prenote` or `remittance`.', 'entry'),
  { ...column('tin', "The payee's taxpayer id.", 'ssn', 'ein', 'tax id', 'taxpayer id', 'payee tin'), ...sensitive },
  column('tin_type', '`ssn`, `ein` or `itin`.', 'tin indicator'),
  { ...column('address_line_1', 'The street address. A check needs it.', 'address', 'address 1', 'street', 'street address'), ...telling },
  column('address_line_2', 'More of the address.', 'address 2'),
  column('address_line_3', 'More of the address.', 'address 3'),
  column('address_line_4', 'More of the address.', 'address 4'),
  column('city', 'The city.'),
  column('state', "A U.S. state's two letters.", 'state code'),
  column('postal_code', 'A ZIP code, ZIP+4 or foreign postal code.', 'zip', 'zip code'),
  column('postal_code_extension', 'The rest of the postal code.', 'zip 4', 'zip extension'),
  column('state_name', 'A foreign state or province.', 'province'),
  column('country_code', 'Two letters. IAT needs it. On a check it stands for `country_name`.'),
  column('country_name', 'A foreign country. Leave it empty for the U.S.', 'country'),
  column('consular_code', 'For checks that go abroad in bulk.'),
  column('delivery_point', 'The postal delivery point, with its check digit.'),
  column('mail_barcode', 'Intelligent Mail barcode data.'),
  column('addenda', 'ACH remittance text: 80 characters for PPD and CCD, 160 for IAT, the whole X12 text for CTX.', 'addendum', 'remittance'),
  column('legend_1', 'Printed on a check.', 'legend'),
  column('legend_2', 'Printed on a check.'),
  column('enclosure', '`nameonly`, `letter`, `stub` or `insert`. By default `stub` for a check with stub text.', 'enclosure code'),
  column('stub_text', 'Up to 14 lines, each ended by a line break or by its 55th character.', 'stub'),
  column('tas_betc', 'The nine parts of a TAS/BETC and its amount, with `/` between. A credit is negative. Separate several with `;`.'),
  column('second_payee_name', 'A second payee, for the Treasury Offset Program.', 'secondary name'),
  { ...column('second_payee_tin', "The second payee's taxpayer id.", 'secondary tin'), ...sensitive },
  column('second_payee_tin_type', '`ssn`, `ein` or `itin`.'),
  { ...column('agency_account', "The agency's own number for the payee.", 'agency account id'), ...sensitive },
  column('agency_payment_type', "The agency's own one-character code."),
  column('offset_eligible', 'Whether the Treasury Offset Program may take from it: `Y` or `N`.', 'top offset'),
  column('offset_amount', 'How much may be taken, if not all.'),
  column('offset_description', 'A two-character code agreed with the program.', 'payment description code'),
  column('reconcilement', "The agency's reconcilement field."),
  column('special_handling', 'For checks that are handled by hand.'),
  column('sub_payment_type', 'A value agreed with Treasury.'),
  column('payer_mechanism', 'The medium of payment, in the words of SPR 5.0.2.'),
  column('do_not_pay_detail', 'Detail agreed with Do Not Pay.'),
  column('agency_text', "Four characters that name the agency to the payee's bank.", 'agency ach text'),
  { ...column('employer_id', "The agency's EIN, for child support."), ...sensitive },
  column('same_day', 'Whether same-day ACH is asked for: `Y` or `N`.'),
  column('input_system', 'The name that PAM knows the sending system by.'),
  { ...column('other', 'Values of the source that have no column. A payment file has no place for them.'), ...sensitive },
] as const;

/** What a worksheet's payments CSV adds. */
export const WORKSHEET_COLUMNS = [
  column('producer', "Whose payment it is, in a worksheet's payments CSV. It is not read."),
  column('county', "The county that pays, in a worksheet's payments CSV. It is not read."),
  column('contract', "The contract that is paid, in a worksheet's payments CSV. It is not read."),
  column('period', "The month or cycle that is paid, in a worksheet's payments CSV. It is not read."),
  column('batch', "The payment's batch, in a worksheet's payments CSV. It is not read."),
  STATUS_COLUMNS.heldBecause,
] as const;

export type WorksheetColumn = (typeof WORKSHEET_COLUMNS)[number]['name'];
export type WrittenColumn = (typeof PAYMENT_COLUMNS)[number]['name'];

export const STUB_LINE_LENGTH = 55;
