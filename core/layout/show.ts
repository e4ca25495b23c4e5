import type { Excerpt } from '../findings/findings.js';
import { hidden, masked, maskedNumbers, maskedTins, maskedWords } from '../findings/mask.js';
import { isAssignedPrefix, routingFault } from '../values/routing-number.js';
import type { Field, FieldValues } from './field.js';
import { UNKNOWN_TYPE } from './file-layout.js';
import type { RecordLayout } from './record.js';

const LONGEST_SHOWN = 80;
const LONGEST_PLAIN_FIELD = 40;
/** A record's first positions, which often hold its type, are always shown. */
const CODE_LENGTH = 2;

/** What must be known of a record to show it without its secrets. */
interface ShownRecord extends FieldValues {
  readonly layout: RecordLayout;
  readonly damaged: boolean;
  readonly shifted: boolean;
  readonly characters: readonly string[] | undefined;
  spelled(field: Field): string;
}

function isJumbled(row: ShownRecord): boolean {
  return row.damaged || row.shifted || row.layout.type === UNKNOWN_TYPE;
}

/** Agencies reuse a TIN as a payment or payee id, so the record's secrets are hidden wherever they recur. */
function withoutSecrets(row: ShownRecord, value: string): string {
  let shown = value;
  for (const field of row.layout.list) {
    const secret = field.sensitive ? row.text(field).trim() : '';
    if (secret.length > 4 && /[^0]/.test(secret)) shown = shown.replaceAll(secret, () => masked(secret));
  }
  return shown;
}

/** Remittance text and the like may hold a TIN. So may any field, and one with a stray character needs no digits shown. */
function isFreeText(row: ShownRecord, { kind, from, to }: Field): boolean {
  return (
    kind === 'filler' ||
    to - from > LONGEST_PLAIN_FIELD ||
    /[^ -~]/.test(row.bytes.toString('latin1', row.offset + from, row.offset + to))
  );
}

/** A mistyped routing number is shown whole, to be corrected. A value that may be the account number instead is not. */
function mayBeAccount(row: ShownRecord, value: string): boolean {
  if (!/^\d{9}$/.test(value) || !isAssignedPrefix(Number(value.slice(0, 2)))) return true;
  const field = row.layout.fields.accountNumber;
  if (!field) return false;
  const account = row.text(field).trim();
  return account === '' || account.includes(value) || !routingFault(account);
}

/** Hides a TIN or an account number that was typed into a field meant for something else. */
function withoutStrays(row: ShownRecord, { name, kind, from, to }: Field, value: string): string {
  if (name === 'routingNumber') return mayBeAccount(row, value) ? maskedNumbers(value) : value;
  const isZeroFilled = name === 'scheduleNumber' ? /^0\S*$/.test(value) : kind !== 'text' && /^\d+$/.test(value);
  return isZeroFilled && value.length === to - from ? value : maskedTins(value);
}

export function shownValue(row: ShownRecord, field: Field): string {
  const value = row.spelled(field);
  // In a record that has moved, even the last four places of a field may hold the start of a TIN.
  const hasMoved = row.damaged || row.shifted;
  let shown: string;
  if (field.sensitive) shown = hasMoved ? hidden(value) : masked(value);
  else if (value.length <= 4 && (!hasMoved || field.from === 0)) shown = value;
  else if (isJumbled(row)) shown = maskedWords(value);
  else shown = withoutSecrets(row, isFreeText(row, field) ? maskedNumbers(value) : withoutStrays(row, field, value));
  return shown.length > LONGEST_SHOWN ? `${shown.slice(0, LONGEST_SHOWN)}...` : shown;
}

/** An excerpt that can name its fields. */
export interface RecordExcerpt extends Excerpt {
  readonly fields: readonly Field[];
}

/** One UTF-16 unit for each position. The later bytes of a character show as dots. */
function cellsOf(row: ShownRecord, field: Field): string {
  const raw = row.raw(field);
  const { characters } = row;
  if (!characters) return raw;
  return Array.from(raw, (blank, index) => {
    const character = characters[field.from + index] ?? blank;
    return character.length === 1 ? character : character === '' ? '·' : '\ufffd';
  }).join('');
}

/** The whole record, position for position, with whatever could be a TIN or an account number masked. */
export function excerptOf(row: ShownRecord): RecordExcerpt {
  const { title, list: fields } = row.layout;
  const cells = fields.map((field) => cellsOf(row, field));
  if (isJumbled(row)) {
    // Words are masked across the fields' edges first, since a secret may lie over one.
    const whole = cells.join('');
    const text = whole.slice(0, CODE_LENGTH) + maskedWords(whole).slice(CODE_LENGTH);
    const parts = fields.map(({ from, to, sensitive }) => (sensitive ? hidden : String)(text.slice(from, to)));
    return { title, fields, text: parts.join('') };
  }
  const isOwnValue = ({ kind, sensitive, to }: Field): boolean =>
    !sensitive && (kind === 'digits' || kind === 'cents' || to <= CODE_LENGTH);
  // Numbers in free text are masked across the fields' edges too.
  const free = maskedNumbers(
    fields.map((field, index) => (isOwnValue(field) ? '|'.repeat(field.to - field.from) : cells[index])).join(''),
  );
  const parts = fields.map((field, index) => {
    const raw = cells[index] as string;
    if (field.sensitive) return raw.replace(/[^ ].*[^ ]|[^ ]/s, (value) => masked(value).padStart(value.length, '*'));
    return withoutSecrets(row, isOwnValue(field) ? withoutStrays(row, field, raw) : free.slice(field.from, field.to));
  });
  return { title, fields, text: parts.join('') };
}
