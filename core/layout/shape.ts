import type { Line } from '../read/framer.js';
import { SMALL_SLIP, type Survey } from '../read/survey.js';
import { BLANK, isBlank, isDigits } from '../values/bytes.js';
import type { Field } from './field.js';
import { UNKNOWN_TYPE } from './file-layout.js';
import { FARTHEST_SHIFT, type Fit } from './fit.js';

/** Why a line is not of a record's length. Only `trimmed` and `padded` leave its fields where they belong. */
export type Shape =
  { readonly kind: 'exact' | 'trimmed' | 'padded' | 'cut' } | { readonly kind: 'slipped'; readonly shift: number };

const SMALL_SHIFTS = [-1, 1, -2, 2, -3, 3];

function isNumber({ kind }: Field): boolean {
  return kind === 'digits' || kind === 'cents';
}

function filledLength({ bytes }: Fit): number {
  return bytes.findLastIndex((byte) => byte !== BLANK) + 1 - FARTHEST_SHIFT;
}

/** For a line whose length cannot tell the shift. One field is proof enough where no other line is filled as far. */
function smallSlip(fit: Fit, survey: Survey): Shape | undefined {
  if (fit.misfits().length === 0) return undefined;
  const proof = survey.filledTo(filledLength(fit)) > 1 ? 2 : 1;
  const gains = SMALL_SHIFTS.map((shift) => fit.gain(shift));
  const best = Math.max(...gains);
  return best >= proof ? { kind: 'slipped', shift: SMALL_SHIFTS[gains.indexOf(best)] as number } : undefined;
}

/** No field fails, yet the last ones read as well or better shifted. Then it would be a guess to take them as they are. */
function mayHaveMoved(fit: Fit, shift: number, survey: Survey): boolean {
  const filled = filledLength(fit);
  if (survey.filledTo(filled) <= 1 && survey.filledTo(filled - shift) > 0) return true;
  const { list } = fit.layout;
  const last = list.findLast((field) => !fit.holds(isBlank, field));
  if (!last) return false;
  const head = { from: last.from, to: last.from + shift };
  const startsLate = fit.holds(isBlank, head) && !fit.holds(isBlank, { from: head.to, to: head.to + 1 });
  const spills = last.kind === 'filler' && filled <= head.to;
  if (shift > 0 && (startsLate || spills)) return true;
  return list.some(
    (field) => (field.sensitive || isNumber(field)) && fit.holds(isDigits, field, shift) && fit.fitsFrom(field, shift),
  );
}

function shapeOfLong(fit: Fit, length: number, isUnended: boolean, survey: Survey): Shape {
  const extra = { from: fit.layout.length, to: length };
  const shift = length - (survey.usualLength ?? extra.from);
  const slipped = { kind: 'slipped', shift: shift || length - extra.from } as const;
  if (!fit.holds(isBlank, extra) || (survey.isUnbroken && !isUnended && shift !== 0)) return slipped;
  if (survey.usualLength !== undefined && shift !== 0 && Math.abs(shift) <= FARTHEST_SHIFT) {
    const isLoneGain = shift === 1 && survey.linesOf(length) <= 1;
    if (isLoneGain || fit.gain(shift) > 0 || (length > extra.from && mayHaveMoved(fit, shift, survey))) return slipped;
  }
  return length === extra.from ? { kind: 'exact' } : (smallSlip(fit, survey) ?? { kind: 'padded' });
}

function shapeOfShort(fit: Fit, length: number, isUnended: boolean, survey: Survey): Shape {
  const { layout } = fit;
  const shift = length - (survey.usualLength ?? layout.length);
  const hasSlipped = survey.usualLength !== undefined && shift >= -FARTHEST_SHIFT && fit.gain(shift) > 0;
  const isCut = isUnended && !hasSlipped;
  const damage: Shape = isCut ? { kind: 'cut' } : { kind: 'slipped', shift };
  if (fit.holds(isBlank, { from: length - 1, to: length }) || (survey.isUnbroken && !isUnended)) return damage;
  const unfinished = fit.misfits().filter((field) => field.to > length);
  const isUnfinished = unfinished.length > 0 || layout.type === UNKNOWN_TYPE;
  if (survey.isTrimmed) {
    if ((isUnended && isUnfinished) || (hasSlipped && unfinished.length > 0)) return damage;
    const stopsInNumber = unfinished.some((field) => isNumber(field) && field.from < length);
    return smallSlip(fit, survey) ?? (stopsInNumber ? { kind: 'slipped', shift: -1 } : { kind: 'trimmed' });
  }
  // The other lines keep their blanks, so this one counts as trimmed only if nothing speaks against it.
  const last = layout.list.at(-1) as Field;
  if (isUnfinished || length > last.from || length >= layout.length - SMALL_SLIP) return damage;
  if (isUnended && (length < last.from || last.kind !== 'filler')) return damage;
  return smallSlip(fit, survey) ?? { kind: 'trimmed' };
}

/** Tells trimmed or added blanks from lost or gained characters, by the record's own checks and the other lines. */
export function shapeOf(fit: Fit, length: number, { isUnended = false }: Line, survey: Survey): Shape {
  return (length < fit.layout.length ? shapeOfShort : shapeOfLong)(fit, length, isUnended, survey);
}
