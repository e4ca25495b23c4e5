import type { Entry, Kept } from '../convert/entries.js';
import { type Corrections, readCorrections } from '../records/corrections.js';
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

export function answerOf(entry: Entry): Answer | undefined {
  const addendum = entry.code?.purpose === 'return' && entry.addenda.find(({ layout }) => layout.fields.reasonCode);
  if (!addendum) return undefined;
  const code = addendum.text('reasonCode');
  const kind = addendum.layout.fields.correctedData ? 'change' : 'return';
  const reason = reasonOf(code) ?? {
    kind,
    meaning: 'The code is not a known one',
    action: 'Ask your bank what it means.',
  };
  const { values, fault } = readCorrections(code, addendum.text('correctedData'), entry.batch.isIat);
  return {
    entry,
    addendum,
    code,
    kind: reason.kind,
    meaning: reason.meaning + (code === 'R69' ? fieldErrors(addendum.text('information')) : ''),
    action: fault ? `The corrected data ${fault}. Ask the bank for the right values.` : reason.action,
    corrections: values,
  };
}
