import type { ZodType } from 'zod';
import type { Zod } from '../../format/profile.js';

/** A rate or an amount in the profile, in quotes or not. It is always read from its digits, never computed with. */
export function decimalSetting(z: Zod, digits: number, places: number): ZodType<string | number> {
  const pattern = new RegExp(`^\\d{1,${digits}}(\\.\\d{1,${places}})?$`);
  const error = `must be a number with at most ${digits} digits before the point and ${places} after it`;
  const number = z.number().refine((value) => pattern.test(String(value)), error);
  return z.union([z.string().regex(pattern, error), number], { error });
}

/** Both programs have this setting of a sender. */
export function countiesSetting(z: Zod): ZodType<string[]> {
  return z
    .array(z.string().regex(/^\d{5}$/, 'must be five digits, in quotes'))
    .describe('The only state and county codes whose farm worksheets this sender may upload.');
}
