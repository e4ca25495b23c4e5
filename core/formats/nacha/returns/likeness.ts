import type { Entry } from '../convert/entries.js';
import { type Answer, receiverOf } from './answer.js';

const accountOf = ({ detail }: Entry): string => detail.text('accountNumber').trim();

/** What an answer should have copied from its original, and has not. */
export function differences({ entry, addendum }: Answer, sent: Entry): string[] {
  const both = [entry, sent];
  // A change has a class of its own, whose layout has the id where most classes do.
  const isChange = entry.batch.entryClass === 'COR';
  const [ownId, sentId] = both.map(({ detail }) => detail.layout.fields.identificationNumber?.start);
  const pairs = {
    'entry class': isChange ? [] : both.map(({ batch }) => batch.entryClass),
    'company id': both.map(({ batch }) => batch.header.text('companyId').trim()),
    'effective date': both.map(({ batch }) => batch.effectiveDate),
    bank: [addendum.text('originalBank'), sent.detail.text('routingNumber').slice(0, 8)],
    account: both.map(accountOf),
    'type of account': both.map(({ code }) => code?.account),
    direction: both.map(({ code }) => code?.isDebit),
    'identification number':
      ownId === sentId ? both.map(({ detail }) => detail.text('identificationNumber').trim()) : [],
  };
  return Object.entries(pairs).flatMap(([name, [own, theirs]]) => (own === theirs ? [] : name));
}

/**
 * The amount that an answer says was sent, where that is not its original's. A change has none. An IAT return's own
 * amount may differ by the rate of exchange, so its addenda state the original's.
 */
export function wrongAmount({ entry, addendum }: Answer, sent: Entry): number | undefined {
  if (entry.batch.entryClass === 'COR') return undefined;
  const cents = entry.batch.isIat ? addendum.cents('originalAmount') : entry.detail.cents('amount');
  return cents === sent.detail.cents('amount') ? undefined : cents;
}

/** Most senders number every file from 1, so a trace number alone may lead to another person's payment. */
export function isAnothers({ entry }: Answer, sent: Entry): boolean {
  const name = receiverOf(entry).toUpperCase();
  return accountOf(entry) !== accountOf(sent) && (name === '' || name !== receiverOf(sent).toUpperCase());
}

export function distance(answer: Answer, sent: Entry): number {
  return differences(answer, sent).length + Number(wrongAmount(answer, sent) !== undefined);
}
