import type { FormatSettings, SenderWith, SiteWith, Zod } from '../../format/profile.js';
import { countiesSetting, decimalSetting } from '../farm-kit/setting.js';

export const settings = {
  site(z: Zod) {
    const month = z.string().regex(/^\d{4}-(0[1-9]|1[0-2])$/, 'must be a month like 2002-11');

    const milc = z
      .strictObject({
        rates: z
          .record(month, decimalSetting(z, 2, 7))
          .describe("Dollars per hundredweight, by month. They add to the notice's rates, or replace them."),
        classIPrices: z
          .record(month, decimalSetting(z, 2, 4))
          .describe('The Boston Class I price per hundredweight, by month, for a month that is not under "rates".'),
        capPounds: z
          .int()
          .positive()
          .max(999_999_999)
          .describe('The pounds that one operation is paid for in a fiscal year; 2,400,000 by default.'),
      })
      .partial()
      .describe('Settings for fsa-milc.');
    return { milc };
  },
  sender: (z: Zod) => ({
    counties: countiesSetting(z),
    contracts: z
      .array(
        z.union([z.string().regex(/^[A-Za-z\d][A-Za-z\d-]*$/, 'must be digits or letters'), z.int().nonnegative()]),
      )
      .describe('The only MILC contract numbers that this sender may upload.'),
  }),
} satisfies FormatSettings;

export type MilcProfile = SiteWith<typeof settings>;
export type MilcSender = SenderWith<typeof settings>;
