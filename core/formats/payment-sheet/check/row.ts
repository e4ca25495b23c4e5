import { checkStatus } from '../../../format/worksheet/status.js';
import type { TableRow } from '../../../format/worksheet/table-row.js';
import { ADDENDUM_LENGTH, isVendor } from '../../../payment/ach.js';
import type { Address, BankAccount, Payment, Schedule } from '../../../payment/payment.js';
import { splitPieces } from '../../../payment/pieces.js';
import { yesNo } from '../../../read/worksheet/cells.js';
import type { CellParser } from '../../../read/worksheet/parsed.js';
import { foreignCountry, isDomestic } from '../../../values/countries.js';
import type { SheetColumn } from '../records/columns.js';
import { sheetRules as rules } from '../rules.js';
import { checkIsNoTotal, checkMailing } from './mailing.js';
import * as parse from './parsers.js';

export type SheetRow = TableRow<SheetColumn>;

const MOST_ADDENDA: Readonly<Record<string, number>> = { IAT: 2, CTX: 9990 };
const HOME = /^(us|usa|u\.s\.(a\.)?|united states( of america)?)?$/i;
const isHomeName = (text: string): boolean => text === '' || HOME.test(text);

function value<Value>(row: SheetRow, name: SheetColumn, parser: CellParser<Value>): Value | undefined {
  return row.read(name, parser, rules.value);
}

function exact(row: SheetRow, name: SheetColumn, width: number): string | undefined {
  return row.get(name) === '' ? undefined : value(row, name, parse.exact(width));
}

const prose = (row: SheetRow, name: SheetColumn): string | undefined => value(row, name, parse.prose);

function readMethod(row: SheetRow): Schedule['method'] {
  const stated = value(row, 'method', parse.method);
  if (stated) return stated;
  if (row.get('routing_number') || row.get('account_number')) return 'ach';
  if (!row.get('address_line_1') && !row.failed('method')) {
    row.report(rules.destination, undefined, `Row ${row.number} has neither a bank account nor an address.`);
  }
  return 'check';
}

/** The schedule that a row asks for. `Schedules` must know every column that it reads. */
export function readSchedule(row: SheetRow): Omit<Schedule, 'record'> {
  const method = readMethod(row);
  const isAch = method === 'ach';
  return {
    method,
    number: value(row, 'schedule_number', parse.scheduleNumber)?.replaceAll(' ', '').toUpperCase() ?? '',
    alc: value(row, 'alc', parse.alc),
    paymentType: exact(row, 'payment_type', 25),
    entryClass: isAch ? value(row, 'entry_class', parse.entryClass) : undefined,
    agencyText: prose(row, 'agency_text'),
    employerId: exact(row, 'employer_id', 10),
    enclosure: isAch ? undefined : (value(row, 'enclosure', parse.enclosure) ?? (row.get('stub_text') && 'stub')),
    sameDay: value(row, 'same_day', yesNo) ?? false,
    inputSystem: exact(row, 'input_system', 40),
  };
}

function readBank(row: SheetRow, { paymentType }: Schedule): BankAccount {
  const coded = value(row, 'transaction_code', parse.transactionCode);
  const isPrenote = value(row, 'prenote', yesNo);
  const type = value(row, 'account_type', parse.accountType) ?? coded?.type ?? 'checking';
  const entry = value(row, 'entry_type', parse.entryType) ?? coded?.entry ?? (isPrenote ? 'prenote' : 'credit');
  if (coded && (coded.type !== type || coded.entry !== entry)) {
    row.refuse(rules.value, 'transaction_code', 'disagrees with account_type or entry_type');
  } else if (isPrenote !== undefined && isPrenote !== (entry === 'prenote')) {
    row.refuse(rules.value, 'prenote', 'disagrees with entry_type or transaction_code');
  }
  if ((type === 'ledger' || type === 'loan') && paymentType && !isVendor(paymentType)) {
    row.refuse(rules.value, coded ? 'transaction_code' : 'account_type', 'is for Vendor payments only');
  }
  return {
    routingNumber: row.require('routing_number', parse.routingNumber, rules.routingNumber) ?? '',
    accountNumber: row.require('account_number', parse.accountNumber, rules.accountNumber) ?? '',
    type,
    entry,
  };
}

/** A check can only pay. A debit or a prenote that has no bank account must not become one. */
function checkIsCredit(row: SheetRow): void {
  const isOther = {
    entry_type: (text: string) => parse.entryType(text).value !== 'credit',
    transaction_code: (text: string) => parse.transactionCode(text).value?.entry !== 'credit',
    prenote: (text: string) => yesNo(text).value !== false,
  };
  for (const name of ['entry_type', 'transaction_code', 'prenote'] as const) {
    if (row.get(name) !== '' && isOther[name](row.get(name))) {
      row.refuse(rules.value, name, 'asks for something other than a payment, which a check cannot be');
    }
  }
}

function readAmount(row: SheetRow, { entryClass }: Schedule, entry: BankAccount['entry']): number | undefined {
  const movesMoney = entry !== 'prenote' && entry !== 'remittance';
  if (!movesMoney && row.get('amount') === '') return 0;
  const amount = row.require('amount', parse.cents, rules.amount);
  const kindFailed = (['entry_type', 'transaction_code', 'prenote', 'entry_class'] as const).some((name) =>
    row.failed(name),
  );
  if (amount === undefined || kindFailed) return amount;
  if (!movesMoney && amount > 0) row.refuse(rules.amount, 'amount', `is not zero, but the entry is a ${entry}`);
  else if (amount === 0 && entry !== 'prenote' && entryClass !== 'CTX') {
    row.refuse(rules.amount, 'amount', 'is zero, which only a prenote or a CTX payment may be');
  }
  return amount;
}

function readAddress(row: SheetRow, { entryClass, method, enclosure }: Schedule): Address {
  if (entryClass === 'IAT') {
    for (const name of ['address_line_1', 'city', 'country_code'] as const) {
      if (row.get(name) === '') row.refuse(rules.value, name, 'is empty, but IAT needs it');
    }
  }
  // Treasury mails any check that names a country as a foreign one.
  const countryName = isHomeName(row.get('country_name')) ? undefined : prose(row, 'country_name');
  const code = row.get('country_code');
  const isHome = !countryName && (isHomeName(code) || isDomestic(code)) && !row.get('consular_code');
  if (countryName === 'unknown') row.refuse(rules.value, 'country_name', 'is not the name of a country');
  if (method === 'check' && code.length === 2 && !countryName && !isDomestic(code) && !foreignCountry(code)) {
    row.refuse(rules.value, 'country_code', "is not a country's code; fill in country_name");
  }
  const extension = isHome
    ? value(row, 'postal_code_extension', parse.zipExtension)
    : exact(row, 'postal_code_extension', 5);
  const postal = (isHome ? value(row, 'postal_code', parse.zipCode) : exact(row, 'postal_code', 10)) ?? '';
  if (extension && postal.length > 5) row.refuse(rules.value, 'postal_code', 'has an extension in another column too');
  const address: Address = {
    lines: [
      prose(row, 'address_line_1') ?? '',
      prose(row, 'address_line_2') ?? '',
      prose(row, 'address_line_3') ?? '',
      prose(row, 'address_line_4') ?? '',
    ],
    city: prose(row, 'city'),
    stateCode: exact(row, 'state', 2),
    stateName: prose(row, 'state_name'),
    postalCode: postal.slice(0, 5),
    postalCodeExtension: extension ?? postal.slice(5),
    countryCode: exact(row, 'country_code', 2),
    countryName,
    consularCode: exact(row, 'consular_code', 3),
    deliveryPoint: exact(row, 'delivery_point', 3),
    mailBarcode: exact(row, 'mail_barcode', 50),
  };
  if (method === 'check' && enclosure !== 'nameonly') checkMailing(row, address, isHome);
  return address;
}

function readAddenda(row: SheetRow, { entryClass = '' }: Schedule): string[] {
  if (row.failed('entry_class')) return [];
  if (entryClass === 'CTX' && row.get('addenda') === '')
    row.refuse(rules.value, 'addenda', 'is empty, but CTX needs it');
  return splitPieces(exact(row, 'addenda', (MOST_ADDENDA[entryClass] ?? 1) * ADDENDUM_LENGTH) ?? '', ADDENDUM_LENGTH);
}

/** Reads and checks all of a row but its schedule. */
export function readPayment(row: SheetRow, schedule: Schedule): Payment {
  const isAch = schedule.method === 'ach';
  const bank = isAch ? readBank(row, schedule) : undefined;
  const unused = [
    'other',
    ...(isAch ? (['enclosure'] as const) : (['routing_number', 'account_number'] as const)),
  ] as const;
  if (!isAch) checkIsCredit(row);
  checkStatus(row);
  checkIsNoTotal(row, !isAch);
  return {
    schedule,
    record: row.number,
    id: exact(row, 'payment_id', 20),
    amount: readAmount(row, schedule, bank?.entry),
    payee: {
      name: row.require('payee_name', parse.prose, rules.value) ?? '',
      tin: value(row, 'tin', parse.tin),
      tinType: value(row, 'tin_type', parse.tinType),
    },
    secondPayee: {
      name: prose(row, 'second_payee_name') ?? '',
      tin: value(row, 'second_payee_tin', parse.tin),
      tinType: value(row, 'second_payee_tin_type', parse.tinType),
    },
    agencyAccount: exact(row, 'agency_account', 16),
    agencyPaymentType: exact(row, 'agency_payment_type', 1),
    address: readAddress(row, schedule),
    bank,
    offsetEligible: value(row, 'offset_eligible', yesNo),
    offsetAmount: row.read('offset_amount', parse.cents, rules.amount),
    offsetDescription: exact(row, 'offset_description', 2),
    addenda: readAddenda(row, schedule),
    legend: [prose(row, 'legend_1') ?? '', prose(row, 'legend_2') ?? ''],
    stubLines: value(row, 'stub_text', parse.stubLines),
    classifications: value(row, 'tas_betc', parse.classifications),
    reconcilement: exact(row, 'reconcilement', 100),
    specialHandling: prose(row, 'special_handling'),
    subPaymentType: exact(row, 'sub_payment_type', 32),
    payerMechanism: exact(row, 'payer_mechanism', 20),
    doNotPayDetail: exact(row, 'do_not_pay_detail', 766),
    unmapped: unused
      .filter((name) => row.get(name))
      .map((name) => ({ field: `the column ${name}`, value: row.get(name) })),
  };
}
