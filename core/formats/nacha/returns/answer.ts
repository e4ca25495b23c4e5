import { maskedNumbers } from '../../../findings/mask.js';
import type { IsoDate } from '../../../values/dates.js';
import { type Entry, type Kept, valueIn } from '../convert/entries.js';
import { type Corrections, readCorrections } from '../records/corrections.js';
import { readDate } from '../records/dates.js';
import { type ReasonKind, reasonOf } from '../records/reasons.js';

/** A return or a notification of change, or a dispute of either. */
export interface Answer {
  readonly entry: Entry;
  /** Its addenda record of type 98 or 99. */
  readonly addendum: Kept;
  readonly kind: ReasonKind;
  readonly code: string;
  readonly meaning: string;
  readonly action: string;
  readonly corrections: Corrections;
  readonly dateOfDeath: IsoDate | undefined;
}

export const KIND_NAMES: Readonly<Record<ReasonKind, string>> = {
  return: 'return',
  dishonor: 'dishonored return',
  contest: 'contested return',
  change: 'change',
  refusal: 'refused change',
};

const FIELD_ERRORS: Readonly<Record<string, string>> = {
  '01': 'account number',
  '02': 'original trace number',
  '03': 'amount',
  '04': 'identification number',
  '05': 'transaction code',
  '06': 'company id',
  '07': 'effective date',
};

/** R69 lists the wrong fields by number. */
function fieldErrors(information: string): string {
  const names = information.split('*').flatMap((number) => FIELD_ERRORS[number.trim()] ?? []);
  return names.length > 0 ? `: ${names.join(', ')}` : '';
}

/** A change copies its entry's fields and does not name the class, so a CTX entry's count of addenda may lead the name. */
export function receiverOf(entry: Entry): string {
  const name = valueIn(entry, 'payeeName');
  return (entry.batch.entryClass === 'COR' ? name.replace(/^0\d{3}(?!\d)/, '') : name).trim();
}

/** The reason, with what the bank has added to it. Numbers in its text are masked. */
export function reasonInWords({ meaning, code, addendum, dateOfDeath }: Answer): string {
  const information = code === 'R69' ? '' : maskedNumbers(addendum.text('information').trim());
  return [meaning, dateOfDeath && `Date of death: ${dateOfDeath}`, information && `The bank says: ${information}`]
    .filter(Boolean)
    .join('. ');
}

export function answerOf(entry: Entry, today: IsoDate): Answer | undefined {
  const addendum = entry.code?.purpose === 'return' && entry.addenda.find(({ layout }) => layout.fields.reasonCode);
  if (!addendum) return undefined;
  const code = addendum.text('reasonCode');
  const kind = addendum.layout.fields.correctedData ? 'change' : 'return';
  const reason = reasonOf(code) ?? {
    kind,
    meaning: 'The code is not a known one',
    action: 'Ask your bank what it means.',
  };
  const { values, fault } = readCorrections(code, addendum.text('correctedData'), {
    isIat: entry.batch.isIat,
    isDebit: entry.code?.isDebit === true,
  });
  return {
    entry,
    addendum,
    code,
    kind: reason.kind,
    meaning: reason.meaning + (code === 'R69' ? fieldErrors(addendum.text('information')) : ''),
    action: fault ? `The corrected data ${fault}. Ask the bank for the right values.` : reason.action,
    corrections: values,
    dateOfDeath: readDate(addendum.text('dateOfDeath'), today),
  };
}
