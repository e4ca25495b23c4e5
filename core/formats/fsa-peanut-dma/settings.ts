import type { FormatSettings, SiteWith, Zod } from '../../format/profile.js';

export const settings = {
  site(z: Zod) {
    const entity = z.strictObject({
      name: z.string().min(1).describe("The association's name."),
      state: z
        .string()
        .regex(/^\d{2}$/, 'must be two digits, in quotes')
        .describe('The state code of its service county.'),
      county: z
        .string()
        .regex(/^\d{3}$/, 'must be three digits, in quotes')
        .describe('The code of its service county.'),
    });

    const peanutDma = z
      .strictObject({
        entities: z
          .record(z.string().regex(/^[A-Z]{2}$/, 'must be the first two capitals of a file prefix'), entity)
          .optional()
          .describe('Marketing associations besides SE, SW and VC, by the first two letters of their file prefixes.'),
      })
      .describe('Settings for fsa-peanut-dma.');
    return { peanutDma };
  },
} satisfies FormatSettings;

export type DmaProfile = SiteWith<typeof settings>;
