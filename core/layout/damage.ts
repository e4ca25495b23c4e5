import { readRules } from '../read/rules.js';
import { SMALL_SLIP } from '../read/survey.js';
import { isBlank } from '../values/bytes.js';
import { grouped } from '../values/money.js';
import { counted, listed } from '../values/words.js';
import { isPlainCharacter, nameOf, plainFor } from './characters.js';
import type { Field } from './field.js';
import { UNKNOWN_TYPE } from './file-layout.js';
import { FARTHEST_SHIFT, type Fit } from './fit.js';
import type { Row } from './row.js';

const MOST_NAMED = 3;

function isChecked(field: Field): boolean {
  return field.kind !== 'filler' || field.checks.length > 0;
}

/** The positions in a field, from 0, that hold a character which the format does not allow there. */
function oddPositions({ characters, file, isOneByteEach }: Row, field: Field): number[] {
  const positions: number[] = [];
  for (let at = field.from; at < field.to; at++) {
    const character = characters?.[at] ?? '';
    if (!isPlainCharacter(character) && !(isOneByteEach && file.allows?.(character, field))) positions.push(at);
  }
  return positions;
}

export function fieldsWithOddCharacters(row: Row): Field[] {
  return row.characters
    ? row.layout.list.filter((field) => isChecked(field) && oddPositions(row, field).length > 0)
    : [];
}

function objectionTo({ file }: Row, field: Field, character: string): string {
  if (!file.allows?.('É', field)) return 'only plain ASCII is allowed';
  return file.allows(character, field) ? 'each position must be one byte' : 'the specification does not allow it';
}

/** Says which characters a field should not hold, where, and what to type. `effect` is a further sentence. */
export function reportCharacters(row: Row, field: Field, effect = ''): void {
  const positions = oddPositions(row, field);
  const named = positions.slice(0, MOST_NAMED).map((at) => ({ at, character: row.characters?.[at] ?? '' }));
  const places = named.map(({ at, character }) => `${nameOf(character)} at position ${at + 1}`);
  if (positions.length > named.length) places.push(`${grouped(positions.length - named.length)} more`);
  const cures = [...new Set(named.map(({ character }) => character))].map((character) => {
    const plain = plainFor(character);
    return plain && `${plain} in place of ${nameOf(character).replace(/ \(.*/, '')}`;
  });
  const fix = cures.every((cure) => cure !== undefined)
    ? `Type ${listed(cures, 'and')}, and keep the later fields in their positions.`
    : undefined;
  const message = `${field.label} holds ${listed(places, 'and')}; ${objectionTo(row, field, named[0]?.character ?? '')}.${effect}`;
  row.report(row.file.characterRule, field, message, { fix });
}

export function lengthInWords(row: Row, length: number, shift: number): string {
  const { length: proper } = row.layout;
  const isPlainToSee = length - proper === shift;
  if (isPlainToSee) return `The record has ${counted(length, 'position')}, not ${grouped(proper)}.`;
  return `The record's later fields are ${counted(Math.abs(shift), 'position')} too far ${shift < 0 ? 'left' : 'right'}.`;
}

/** A character was lost or gained: says about where. */
export function reportSlip(row: Row, fit: Fit, length: number, shift: number): void {
  const { stays, moves } =
    Math.abs(shift) <= FARTHEST_SHIFT ? fit.bracket(shift) : { stays: undefined, moves: undefined };
  const what = `${Math.abs(shift) === 1 ? 'A character seems' : 'Characters seem'} to have been ${shift < 0 ? 'lost' : 'added'}`;
  const start = stays?.start ?? 1;
  // A number that lost or gained a digit may itself read as moved.
  const end = moves ? (moves.kind === 'text' ? moves.start : moves.end) : row.layout.length;
  let where = '';
  if (
    shift > 0 &&
    shift <= SMALL_SLIP &&
    row.layout.type === UNKNOWN_TYPE &&
    fit.holds(isBlank, { from: 0, to: shift })
  ) {
    where = ` It starts with ${counted(shift, 'leading blank')}, so every field is shifted to the right.`;
  } else if (moves)
    where = ` ${what} between positions ${start} and ${end}: ${moves.label} is the first field out of place.`;
  else if (stays) where = ` ${what} after position ${start}: fields are in place as far as ${stays.label}.`;
  const place = where ? { start, end } : {};
  row.report(readRules.recordLength, undefined, lengthInWords(row, length, shift) + where, place);
}

export function reportLineBreak(row: Row, after: number): void {
  const field = row.layout.list.find(({ to }) => to > after);
  const inside = field && row.layout.list.length > 1 ? `, in ${field.label}` : '';
  const message = `A line break splits the record after position ${after}${inside}.`;
  row.report(readRules.lineBreak, undefined, message, { field: field?.name, start: after + 1, end: after + 1 });
}

export function reportCut(row: Row, length: number): void {
  const message = `The file stops in this record, after ${grouped(length)} of its ${grouped(row.layout.length)} positions.`;
  row.report(readRules.cutShort, undefined, message, { start: length + 1, end: row.layout.length });
}
