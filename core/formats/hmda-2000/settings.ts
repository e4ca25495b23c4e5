import type { FormatSettings, SenderWith, Zod } from '../../format/profile.js';

export const settings = {
  sender: (z: Zod) => ({
    respondents: z
      .array(z.string().min(1).max(10))
      .describe('The only HMDA respondent ids that this sender may file for.'),
  }),
} satisfies FormatSettings;

export type HmdaSender = SenderWith<typeof settings>;
