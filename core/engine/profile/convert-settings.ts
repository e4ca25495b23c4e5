import { z } from 'zod';
import { type ConvertSettings, SETTING_NAMES, SETTINGS } from '../../format/convert/settings.js';

const formed: Partial<Record<keyof ConvertSettings, z.ZodType>> = {
  alc: z.string().regex(/^\d{8}$/, 'must be eight digits'),
  paymentDate: z.iso.date('must be a date like 2026-09-30'),
};

const shape = SETTING_NAMES.map((name) => {
  const { value, help } = SETTINGS[name];
  return [name, (formed[name] ?? (value ? z.string() : z.boolean())).describe(help).optional()];
});

/** The profile's defaults for conversions. */
export const convertSettingsSchema = z.strictObject(Object.fromEntries(shape)) as z.ZodType<ConvertSettings>;
