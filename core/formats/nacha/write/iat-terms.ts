import type { Conversion } from '../../../format/convert/conversion.js';
import { ConversionError } from '../../../format/convert/errors.js';
import { settingName } from '../../../format/convert/settings.js';
import type { Payment } from '../../../payment/payment.js';
import { listed } from '../../../values/words.js';
import { companyNameOf, paymentTypeOf } from './headers.js';
import type { IatParty, IatTerms } from './iat.js';
import type { NachaSettings } from './settings.js';

/** The IAT transaction type of each type of payment. Any other is miscellaneous. */
const TYPES: Readonly<Record<string, string>> = { SALARY: 'SAL', VENDOR: 'BUS', ANNUITY: 'ANN', TAX: 'TAX' };
const PLACE_WIDTH = 35;

/** What an IAT entry must say, and no payment file does. */
export function lackingForIat({ address }: NachaSettings, { routing }: Conversion): string | undefined {
  const lacks = [
    ...(address ? [] : [`the payer's address, from ${settingName('companyAddress')}`]),
    ...(routing ? [] : ["the banks' names, from the table named routing"]),
  ];
  return lacks.length > 0 ? listed(lacks, 'and') : undefined;
}

function receiverOf({ record, payee, address }: Payment): IatParty {
  // These two part the elements of a place.
  const plain = (text = ''): string => text.replace(/[*\\]/g, ' ').trim();
  const [street, city, country] = [address?.lines.filter(Boolean).join(' '), address?.city, address?.countryCode].map(
    plain,
  );
  if (!street || !city || !country) {
    const lacks = Object.entries({ street, city, 'country code': country }).flatMap(([name, value]) =>
      value ? [] : name,
    );
    throw new ConversionError(`The IAT payment in record ${record} lacks its payee's ${listed(lacks, 'and')}.`);
  }
  const state = plain(address?.stateCode || address?.stateName);
  const postalCode = plain(`${address?.postalCode ?? ''}${address?.postalCodeExtension ?? ''}`);
  return {
    name: payee.name,
    street,
    city,
    state: state.slice(0, Math.max(0, PLACE_WIDTH - 2 - city.length)),
    country,
    postalCode,
  };
}

/** Call it only when {@link lackingForIat} names nothing. */
export function iatTermsOf(
  payment: Payment,
  remittance: readonly string[],
  settings: NachaSettings,
  { routing }: Conversion,
): IatTerms {
  const { record, schedule, amount = 0, bank, id } = payment;
  const bankOf = (routingNumber: string): IatTerms['receivingBank'] => {
    const name = routing?.bankOf(routingNumber)?.name;
    if (name) return { name, routingNumber };
    throw new ConversionError(
      `The IAT payment in record ${record} needs the name of bank ${routingNumber}, which the routing table lacks.`,
    );
  };
  return {
    type: TYPES[paymentTypeOf(schedule, settings)] ?? 'MIS',
    amount,
    originator: { name: companyNameOf(schedule, settings), ...settings.address } as IatParty,
    originatingBank: bankOf(settings.originatingBank),
    receiver: receiverOf(payment),
    receiverId: id,
    receivingBank: bankOf(bank?.routingNumber ?? ''),
    remittance,
  };
}
