import {
  iatOriginatingBank,
  iatOriginator,
  iatOriginatorPlace,
  iatReceiver,
  iatReceiverPlace,
  iatReceivingBank,
  iatRemittance,
  iatTransaction,
} from '../records/addenda.js';
import type { Draft, Values } from './assembler.js';

export interface IatParty {
  readonly name: string;
  readonly street: string;
  readonly city: string;
  readonly state: string;
  readonly country: string;
  readonly postalCode: string;
}

/** A bank in the United States. */
export interface IatBank {
  readonly name: string;
  readonly routingNumber: string;
}

export interface IatTerms {
  /** Such as `SAL`. */
  readonly type: string;
  readonly amount: number;
  readonly originator: IatParty;
  readonly originatingBank: IatBank;
  readonly receiver: IatParty;
  readonly receiverId?: string;
  readonly receivingBank: IatBank;
  readonly remittance: readonly string[];
}

/** The part of a batch header that says: dollars, to a bank in the United States. */
export const IAT_IN_DOLLARS: Values = {
  exchangeIndicator: 'FF',
  referenceIndicator: '3',
  destinationCountry: 'US',
  originatingCurrency: 'USD',
  destinationCurrency: 'USD',
};

const NATIONAL_NUMBER = '01';

function place({ city, state, country, postalCode }: IatParty): Values {
  return { cityAndState: `${city}*${state}\\`, countryAndPostalCode: `${country}*${postalCode}\\` };
}

function bank({ name, routingNumber }: IatBank): Values {
  return { bankName: name, idQualifier: NATIONAL_NUMBER, bankId: routingNumber, branchCountry: 'US' };
}

/** The seven mandatory addenda, and one for each piece of remittance text. */
export function iatAddenda(terms: IatTerms): Draft[] {
  const { originator, receiver } = terms;
  return [
    [
      iatTransaction,
      { addendaType: 10, transactionType: terms.type, foreignAmount: terms.amount, payeeName: receiver.name },
    ],
    [iatOriginator, { addendaType: 11, originatorName: originator.name, street: originator.street }],
    [iatOriginatorPlace, { addendaType: 12, ...place(originator) }],
    [iatOriginatingBank, { addendaType: 13, ...bank(terms.originatingBank) }],
    [iatReceivingBank, { addendaType: 14, ...bank(terms.receivingBank) }],
    [iatReceiver, { addendaType: 15, identificationNumber: terms.receiverId, street: receiver.street }],
    [iatReceiverPlace, { addendaType: 16, ...place(receiver) }],
    ...terms.remittance.map((information): Draft => [iatRemittance, { addendaType: 17, information }]),
  ];
}
