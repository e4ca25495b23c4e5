import { numeric, numericOrBlank, oneOf, when } from '../../../layout/checks.js';
import {
  type Condition,
  called,
  cents,
  digits,
  type Field,
  type FieldSpec,
  type FieldValues,
  filler,
  text,
} from '../../../layout/field.js';
import { type RecordLayout, record } from '../../../layout/record.js';
import type { Row } from '../../../layout/row.js';
import type { FieldValue } from '../../../layout/writer.js';
import { type Classification, TAS_BETC_PARTS, type TasBetc } from '../../../payment/payment.js';
import { isBlank } from '../../../values/bytes.js';
import { rules } from '../rules.js';
import {
  amountChecks,
  both,
  constant,
  fromOneTo,
  only,
  reporter,
  type SpsState,
  where,
  zeros,
} from './field-checks.js';
import { recordType, scheduleNumber } from './records.js';

/** Records 07, 10, 11 and 12 of 4.1.1. Each has eight places for a TAS-BETC and its amount, (a) to (h). */

const MOST_PER_PAYMENT = 100;
export const MOST_PER_SCHEDULE = 300;
const LETTERS = [...'ABCDEFGH'];
const SLOT_WIDTH = 50;
const BETCS = ['DISB', 'DISBCA', 'INVNFED', 'INVNFS', 'REFTAXD', 'RFTAXD', 'FHOTXD'];

/** One of the eight places. */
export type Slot = Readonly<Record<keyof TasBetc | 'amount', Field>>;
export type TasAmount = Omit<Classification, 'isCredit'>;

export function isUsed({ bytes, offset }: FieldValues, slot: Slot): boolean {
  return !isBlank(bytes, offset + slot.subLevelPrefix.from, offset + slot.betc.to);
}

/** Place (a), moved along by `index` places. */
function slotFields(letter: string, index: number): [string, FieldSpec<never>][] {
  const slotIs = (label: string, used: boolean): Condition<SpsState> =>
    both(reporter, { label, holds: (_, row) => isUsed(row, SLOTS[index] as Slot) === used });
  const used = slotIs('a TAS-BETC in use', true);
  const required = when(used, numeric(rules.tasComponent));
  const optional = when(used, numericOrBlank(rules.tasComponent));
  // biome-ignore format: field tables keep their columns
  const table = {
    filler: filler(33, 35, called('Filler')),
    subLevelPrefix: text(36, 37, optional, called('Sub-level prefix')),
    allocationTransferAgency: text(38, 40, optional, called('Allocation transfer agency')),
    agency: text(41, 43, required, called('Agency')),
    beginningPeriod: text(44, 47, optional, called('Beginning period')),
    endingPeriod: text(48, 51, optional, called('Ending period')),
    availabilityType: text(52, 52, when(used, oneOf(rules.tasComponent, 'X', 'F', 'A', 'M', '')), called('Availability type')),
    mainAccount: text(53, 56, required, called('Main account')),
    subAccount: text(57, 59, required, called('Sub-account')),
    betc: text(60, 67, when(used, oneOf(rules.betc, ...BETCS)), called('BETC')),
    amount: cents(68, 82, ...amountChecks(used),
      only(slotIs('a place with no TAS-BETC', false), zeros(rules.tasPacking)), called('TAS-BETC amount')),
  };
  const shift = index * SLOT_WIDTH;
  return Object.entries<FieldSpec<never>>(table).map(([name, spec]) => [
    name + letter,
    { ...spec, start: spec.start + shift, end: spec.end + shift, label: `${spec.label} (${letter.toLowerCase()})` },
  ]);
}

const slots = Object.fromEntries(LETTERS.flatMap(slotFields));

/** The others must repeat its count. The limit on the count is also the limit on sequence numbers. */
const firstOfSet = both(reporter, where('the first record of a set', 'sequenceNumber', /001/));

type TasRecord = RecordLayout<'sequenceNumber' | 'tasBetcCount'>;

function tasRecord(code: string, title: string, numberName: string, most: number): TasRecord {
  return record(code, title, {
    recordType,
    [numberName]: digits(3, 8),
    scheduleNumber,
    sequenceNumber: digits(23, 25, when(reporter, numeric(rules.tasSequence))),
    identifier: text(26, 26, when(reporter, constant('T')), called('TAS-BETC identifier')),
    filler1: filler(27, 28),
    tasBetcCount: digits(
      29,
      32,
      when(reporter, numeric(rules.tasCount)),
      when(firstOfSet, fromOneTo(rules.tasCount, most)),
      called('TAS-BETC count'),
    ),
    ...slots,
    filler2: filler(433, 440),
  });
}

export const paymentTas: TasRecord = tasRecord('07', 'Payment TAS-BETC', 'paymentNumber', MOST_PER_PAYMENT);
export const scheduleTas: TasRecord = tasRecord('10', 'Schedule TAS-BETC', 'recordNumber', MOST_PER_SCHEDULE);
export const mixedCheckTas: TasRecord = tasRecord('11', 'Mixed check TAS-BETC', 'recordNumber', MOST_PER_SCHEDULE);
export const mixedAchTas: TasRecord = tasRecord('12', 'Mixed ACH TAS-BETC', 'recordNumber', MOST_PER_SCHEDULE);
export const TAS_RECORDS: readonly RecordLayout[] = [paymentTas, scheduleTas, mixedCheckTas, mixedAchTas];

/** The same in all four records. */
export const SLOTS: readonly Slot[] = LETTERS.map((letter) => {
  const { fields }: RecordLayout = paymentTas;
  return Object.fromEntries([...TAS_BETC_PARTS, 'amount'].map((part) => [part, fields[part + letter]])) as Slot;
});

/** What a record's places hold, whether valid or not. An amount that is not a number counts as zero. */
export function readSlot(slot: Slot, read: (field: Field) => string): TasAmount {
  const tas = Object.fromEntries(TAS_BETC_PARTS.map((part) => [part, read(slot[part])])) as unknown as TasBetc;
  const amount = read(slot.amount);
  return { ...tas, amount: /^\d+$/.test(amount) ? Number(amount) : 0 };
}

export function readSlots(row: Row): TasAmount[] {
  return SLOTS.filter((slot) => isUsed(row, slot)).map((slot) => readSlot(slot, (field) => row.text(field)));
}

/** The values of record `sequenceNumber` in the set that lists `all`, from position 23 on. */
export function tasValues(all: readonly TasAmount[], sequenceNumber: number): Record<string, FieldValue> {
  const values: Record<string, FieldValue> = { sequenceNumber, identifier: 'T', tasBetcCount: all.length };
  SLOTS.forEach((slot, index) => {
    const entry = all[(sequenceNumber - 1) * SLOTS.length + index];
    for (const part of TAS_BETC_PARTS) values[slot[part].name] = entry?.[part] ?? '';
    values[slot.amount.name] = entry?.amount ?? 0;
  });
  return values;
}
