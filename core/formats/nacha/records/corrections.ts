import { routingFault } from '../../../values/routing-number.js';
import { type TransactionCode, transactionCodeOf } from './transaction-codes.js';

/** The new values in a notification of change. */
export interface Corrections {
  routingNumber?: string;
  accountNumber?: string;
  transactionCode?: string;
  name?: string;
  identificationNumber?: string;
  foreignBankId?: string;
  entryClass?: string;
}

/**
 * Each pattern fits Nacha's positions, and also the parts with more or fewer blanks between, as some systems write them.
 * In C07, a transaction code that no blank sets off must stand where a full account number ends.
 */
const FORMS: Readonly<Record<string, RegExp>> = {
  C01: /^(?<accountNumber>\S+)$/,
  C02: /^(?<routingNumber>\d{9})$/,
  C03: /^(?<routingNumber>\d{9}) +(?<accountNumber>\S{1,17})$/,
  C04: /^(?<name>.+)$/,
  C05: /^(?<transactionCode>\d\d)$/,
  C06: /^(?<accountNumber>\S{1,17}) +(?<transactionCode>\d\d)$/,
  C07: /^(?<routingNumber>\d{9}) *(?<accountNumber>\S{1,16}(?= )|\S{17}) *(?<transactionCode>\d\d)$/,
  C08: /^(?<foreignBankId>.+)$/,
  C09: /^(?<identificationNumber>.+)$/,
  C14: /^(?<entryClass>IAT)$/,
};

const LONGEST_DOMESTIC_ACCOUNT = 17;

/** What the notification's own entry says. */
interface Notice {
  readonly isIat: boolean;
  readonly isDebit: boolean;
}

function codeFault(code: TransactionCode | undefined, isDebit: boolean): string | undefined {
  if (!code?.account) return 'hold an unknown transaction code';
  if (code.purpose === 'return') return `hold transaction code ${code.code}, which is for a return`;
  if (code.isDebit === isDebit) return undefined;
  return `hold transaction code ${code.code}, which would turn a ${isDebit ? 'debit into a credit' : 'credit into a debit'}`;
}

/** `fault` completes "The corrected data …". A faulty value is never handed on, since it would be paid to. */
export function readCorrections(
  code: string,
  data: string,
  { isIat, isDebit }: Notice,
): { values: Corrections; fault?: string } {
  const form = FORMS[code];
  if (!form) return { values: {} };
  const values: Corrections | undefined = form.exec(data.trim())?.groups;
  const faulty = (fault: string): { values: Corrections; fault: string } => ({ values: {}, fault });
  if (!values) return faulty(`are not in the form of ${code}`);
  const { routingNumber, accountNumber = '', transactionCode } = values;
  const routing = routingNumber && routingFault(routingNumber);
  if (routing) return faulty(`hold a routing number that ${routing}`);
  if (!isIat && accountNumber.length > LONGEST_DOMESTIC_ACCOUNT)
    return faulty('hold an account number of more than 17 characters');
  if (accountNumber && !/[1-9]/.test(accountNumber))
    return faulty('hold an account number with no digit other than zero');
  const wrongCode = transactionCode && codeFault(transactionCodeOf(transactionCode), isDebit);
  if (wrongCode) return faulty(wrongCode);
  if (code === 'C08' && !isIat) return faulty('name a foreign bank, and the entry is not IAT');
  return { values: { ...values } };
}
