import { integerAt, isBlank } from '../values/bytes.js';
import type { ByteTest, Field } from './field.js';
import { FARTHEST_SHIFT, Fit, probesOf, withMargins } from './fit.js';
import type { RecordLayout } from './record.js';

/** So many fields fail that no one shift need explain them. */
const JUMBLED_FROM = 4;

const startsHigh: ByteTest = (bytes, from, to) => to - from >= 9 && integerAt(bytes, from, from + 2) > 0;

/** Whether a record of the right length has fields out of place, so that a secret may lie in any of them. */
export function hasMoved(layout: RecordLayout, record: Buffer): boolean {
  const secrets = layout.list.filter((field) => field.sensitive);
  if (secrets.length === 0) return false;
  const fit = new Fit(layout, withMargins(record, layout.length));
  const failed = fit.misfits();
  if (failed.length >= JUMBLED_FROM) return true;
  // A TIN that has landed squarely in an amount passes for one, but for a very large one.
  const huge = layout.list.filter((field) => field.kind === 'cents' && fit.holds(startsHigh, field));
  const shown = [...failed, ...huge].filter(
    (field) => !field.sensitive && field.to - field.from > 4 && !fit.holds(isBlank, field),
  );
  if (failed.length < 2 && shown.length === 0) return false;
  const failing = probesOf(layout).filter(({ field }) => failed.includes(field) || huge.includes(field));
  for (let shift = -FARTHEST_SHIFT; shift <= FARTHEST_SHIFT; shift++) {
    if (!failing.some(({ field, fits }) => fit.holds(fits, field, shift))) continue;
    const exposes = (secret: Field): boolean =>
      shown.some((field) => secret.from + shift < field.to && secret.to + shift > field.from) &&
      !fit.holds(isBlank, secret, shift) &&
      fit.fitsFrom(secret, shift);
    if (secrets.some(exposes) || fit.gain(shift) >= 2) return true;
  }
  return false;
}
