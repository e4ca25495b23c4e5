import type { FormatSettings, SenderWith, SiteWith, Zod } from '../../format/profile.js';
import { PERIOD_PATTERN } from './period.js';

const LEI = [/^[A-Z0-9]{20}$/, 'must be an LEI: 20 capital letters and digits'] as const;

export const settings = {
  site: (z: Zod) => ({
    hmda: z
      .strictObject({
        period: z
          .string()
          .regex(PERIOD_PATTERN, 'must be a year from 2018, or from 2020 a quarter such as "2026-Q2", in quotes')
          .describe('The period that files are meant for: 2026, 2026-Q2, or 2026-Q4 for the annual filing alone.'),
        lenders: z
          .record(
            z.string().regex(...LEI),
            z
              .strictObject({
                agency: z.literal([1, 2, 3, 5, 7, 9]).describe('Its federal agency code.'),
                taxId: z
                  .string()
                  .regex(/^\d\d-\d{7}$/, 'must be written as 99-9999999')
                  .describe('Its federal taxpayer identification number.'),
              })
              .partial(),
          )
          .describe('Every lender that files here, by its LEI, as it is registered with the CFPB.'),
      })
      .partial()
      .describe('Settings for hmda-2018.'),
  }),
  sender: (z: Zod) => ({
    leis: z.array(z.string().regex(...LEI)).describe('The only LEIs that this sender may file HMDA registers for.'),
  }),
} satisfies FormatSettings;

export type HmdaSite = SiteWith<typeof settings>;
export type HmdaSender = SenderWith<typeof settings>;
export type Lenders = NonNullable<NonNullable<HmdaSite['hmda']>['lenders']>;
