import { createHash } from 'node:crypto';
import type { Address, BankAccount } from '../../payment/payment.js';
import { plainSpelling } from '../../values/ascii.js';
import type { Delivery } from './history/events.js';
import { nameKey } from './keys.js';
import type { Payee } from './payee.js';

/** Where a payment should go, and why it must not go yet, if so. */
export interface Route {
  readonly payee: Payee;
  readonly hold?: string;
  /** The id of the payment that it is held for seeming to repeat. */
  readonly repeats?: string;
}

export function accountMarkOf({
  routingNumber,
  accountNumber,
}: Pick<BankAccount, 'routingNumber' | 'accountNumber'>): string {
  return createHash('sha256')
    .update(`${routingNumber} ${nameKey(accountNumber)}`)
    .digest('hex')
    .slice(0, 4);
}

/** One payee that a Treasury file cannot hold would stop the file for all. */
export function obstacleTo({ name, bank, address }: Payee): string | undefined {
  if (!bank && !address) return 'the payee has neither bank details nor an address';
  const isSpellable = plainSpelling([name, address?.city, ...(address?.lines ?? [])].join(' ')) !== undefined;
  return isSpellable ? undefined : "the payee's name or address has a character that a Treasury file cannot hold";
}

/** `reason` is why it is held. */
export function deliveryBy({ payee, hold }: Route): { delivery: Delivery; reason?: string } {
  const reason = hold ?? obstacleTo(payee);
  const bank = reason ? undefined : payee.bank;
  const method = reason ? undefined : bank ? 'ach' : 'check';
  const where = bank ? { accountMark: accountMarkOf(bank) } : { address: payee.address };
  return {
    delivery: { payee: payee.name, payeeTin: payee.tin, payeeTinType: payee.tinType, method, ...where },
    reason,
  };
}

function addressKey(address: Address | undefined): string {
  return nameKey([address?.lines, address?.city, address?.stateCode, address?.postalCode].join());
}

/** The same for payments that go to one account, or else to one address. */
export function destinationKey({
  accountMark,
  address,
}: Pick<Delivery, 'accountMark' | 'address'>): string | undefined {
  return accountMark ?? (address && addressKey(address));
}

/** How a sheet's payee differs from where a payment went, in words that follow "the sheet now". */
export function changeOf(went: Delivery, payee: Payee): string | undefined {
  const { delivery: now, reason } = deliveryBy({ payee });
  if (reason) return undefined;
  if (nameKey(now.payee) !== nameKey(went.payee)) return `makes it out to ${now.payee}, not ${went.payee}`;
  if (now.method !== went.method) return now.method === 'ach' ? 'gives a bank account' : 'asks for a check';
  if (went.accountMark && now.accountMark !== went.accountMark) return 'gives another bank account';
  return addressKey(now.address) === addressKey(went.address) ? undefined : 'gives another address';
}
