import { accountFault } from '../../format/worksheet/account-number.js';
import { isMailState, isPlaceholder } from '../../format/worksheet/address.js';
import type { TableRow } from '../../format/worksheet/table-row.js';
import type { Address, BankAccount, Party } from '../../payment/payment.js';
import { fixedDigits, identifier, oneOf, plainText } from '../../read/worksheet/cells.js';
import type { Column } from '../../read/worksheet/columns.js';
import type { CellParser } from '../../read/worksheet/parsed.js';
import { routingFault } from '../../values/routing-number.js';
import { Agreement } from './cells.js';
import { nameKey } from './keys.js';
import type { FarmRules } from './rules.js';

/** Whom a payment is made out to, and where it can go. */
export interface Payee extends Party {
  readonly bank?: BankAccount;
  readonly address?: Address;
}

export const routingCell: CellParser<string> = (text) => {
  const parsed = fixedDigits(9, 7)(text);
  const reason = parsed.value && routingFault(parsed.value);
  return reason ? { reason } : parsed;
};

export const accountCell: CellParser<string> = (text) => {
  const parsed = identifier(text);
  if (parsed.value === undefined) return parsed;
  const reason = accountFault(parsed.value.replace(/(?<=^\d+)\.0$/, ''));
  if (reason) return { reason };
  const value = parsed.value.replace(/\s|\.0$/g, '');
  return /^(?![0-]+$)[A-Za-z\d-]{1,17}$/.test(value) ? { value } : { reason: 'is not an account number' };
};

const stateCell: CellParser<string> = (text) =>
  /^[A-Z]{2}$/i.test(text) ? { value: text.toUpperCase() } : { reason: 'is not two letters' };

const zipCell: CellParser<string> = (text) =>
  (text.replace(/\.0+$/, '').length > 5 ? fixedDigits(9, 7) : fixedDigits(5, 3))(text);

// biome-ignore format: a table
const FIELDS = {
  tin_type: { rule: 'value', parser: oneOf(['ssn', 'ein', 'itin'], { s: 'ssn', e: 'ein' }), meaning: 'kind of TIN: ssn, ein or itin. An ein is paid by CCD, the others by PPD' },
  routing_number: { rule: 'bank', parser: routingCell, aliases: ['routing', 'rtn', 'aba'], meaning: 'routing number, for payment by ACH' },
  account_number: { rule: 'bank', parser: accountCell, aliases: ['account'], meaning: 'bank account' },
  account_type: { rule: 'bank', parser: oneOf(['checking', 'savings'], { c: 'checking', s: 'savings' }), meaning: 'kind of account: checking (the default) or savings' },
  address: { rule: 'address', parser: plainText, aliases: ['address_1', 'address_line_1', 'street'], meaning: 'street address, for payment by check' },
  address_2: { rule: 'address', parser: plainText, aliases: ['address_line_2'], meaning: 'second address line' },
  city: { rule: 'address', parser: plainText, meaning: 'city' },
  state: { rule: 'address', parser: stateCell, aliases: ['state_code'], meaning: 'state, as two letters' },
  zip: { rule: 'address', parser: zipCell, aliases: ['zip_code', 'postal_code'], meaning: 'ZIP code, of five or nine digits' },
} as const satisfies Record<string, { rule: keyof FarmRules; parser: CellParser<string>; aliases?: string[]; meaning: string }>;

type Field = keyof typeof FIELDS;
const FIELD_NAMES = Object.keys(FIELDS) as Field[];

export type PayeeColumn<Prefix extends string = ''> = `${Prefix}${Field}`;

/** The optional columns that say where a payee's money goes. They may be filled in on any of the payee's rows. */
export function payeeColumns<Prefix extends string>(prefix: Prefix, whose: string): Column<PayeeColumn<Prefix>>[] {
  return FIELD_NAMES.map((name) => {
    const field = FIELDS[name];
    return {
      name: `${prefix}${name}`,
      aliases: 'aliases' in field ? field.aliases.map((alias) => prefix + alias) : undefined,
      sensitive: name === 'account_number',
      meaning: `${whose} ${field.meaning}.`,
    };
  });
}

type Details = Partial<Record<Field, string>>;

/** The entry that keeps a check from being delivered, and what is wrong with it. */
function addressFault({ address, address_2: more = '', city, state, zip }: Details): [Field, string] | undefined {
  if (address && isPlaceholder(address) && isPlaceholder(more)) return ['address', 'is a placeholder, not an address'];
  if (city && isPlaceholder(city)) return ['city', 'is a placeholder, not a city'];
  if (state && !isMailState(state)) return ['state', 'is no U.S. state'];
  return zip?.startsWith('00000') ? ['zip', 'is no ZIP code'] : undefined;
}

function destinationOf(details: Details): Omit<Payee, 'name' | 'tin'> {
  const { routing_number: routingNumber, account_number: accountNumber, address, city, state, zip } = details;
  const type = details.account_type === 'savings' ? 'savings' : 'checking';
  const lines = [address, details.address_2].filter((line) => line !== undefined);
  return {
    tinType: details.tin_type as Party['tinType'],
    bank: routingNumber && accountNumber ? { routingNumber, accountNumber, type, entry: 'credit' } : undefined,
    address:
      address && city && state && zip && !addressFault(details)
        ? { lines, city, stateCode: state, postalCode: zip.slice(0, 5), postalCodeExtension: zip.slice(5) || undefined }
        : undefined,
  };
}

/** The payee that some rows describe between them, or the number of the row that is at fault. */
export function readPayee<Prefix extends string>(
  party: Party,
  sources: readonly TableRow[],
  prefix: Prefix,
  rules: FarmRules,
): { payee: Payee; faultyRow?: number } {
  const columnOf = (name: Field): PayeeColumn<Prefix> => `${prefix}${name}`;
  const rows = sources.map((source) => ({ source }));
  const agreement = new Agreement(rows, rules.conflict, 'payee');
  const details: Details = {};
  for (const name of FIELD_NAMES) {
    const { parser, rule } = FIELDS[name];
    details[name] = agreement.on(
      columnOf(name),
      ({ source }) => source.read<string>(columnOf(name), parser, rules[rule]),
      nameKey,
    );
  }
  const hasFailed = (row: TableRow): boolean => FIELD_NAMES.some((name) => row.failed(columnOf(name)));
  const together = (names: readonly Field[], rule: keyof FarmRules): void => {
    const row = sources.find((source) => names.some((name) => source.get(columnOf(name)) !== ''));
    const missing = names.find((name) => details[name] === undefined);
    if (row && missing && !sources.some(hasFailed)) row.refuse(rules[rule], columnOf(missing), 'is empty');
  };
  together(['routing_number', 'account_number'], 'bank');
  if (!details.routing_number) together(['address', 'city', 'state', 'zip'], 'address');
  const fault = details.routing_number ? undefined : addressFault(details);
  if (fault) {
    const column = columnOf(fault[0]);
    sources.find((source) => source.get(column) !== '')?.refuse(rules.address, column, fault[1]);
  }
  return { payee: { ...party, ...destinationOf(details) }, faultyRow: sources.find(hasFailed)?.number };
}
