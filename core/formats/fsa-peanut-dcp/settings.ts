import type { FormatSettings, SenderWith, SiteWith, Zod } from '../../format/profile.js';
import { countiesSetting, decimalSetting } from '../farm-kit/setting.js';

export const settings = {
  site(z: Zod) {
    const rate = decimalSetting(z, 3, 2);

    const peanutDcp = z
      .strictObject({
        ratesPerTon: z
          .strictObject({ first: rate, second: rate, final: rate })
          .partial()
          .describe('Dollars per ton, each including the cycles before it; 36.40, 72.80 and 95.00 by default.'),
        limit: decimalSetting(z, 7, 2).describe(
          'The most dollars that one producer is paid in all; 65,000 by default.',
        ),
      })
      .partial()
      .describe('Settings for fsa-peanut-dcp.');
    return { peanutDcp };
  },
  sender: (z: Zod) => ({ counties: countiesSetting(z) }),
} satisfies FormatSettings;

export type DcpProfile = SiteWith<typeof settings>;
export type DcpSender = SenderWith<typeof settings>;
