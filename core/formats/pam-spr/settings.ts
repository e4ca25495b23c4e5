import type { FormatSettings, SiteWith, Zod } from '../../format/profile.js';
import { AGENCY_RULES, type AgencyRule } from './records/reconcilement-layouts.js';

export const settings = {
  site(z: Zod) {
    const spr = z
      .strictObject({
        agencyRules: z
          .record(z.string(), z.enum(AGENCY_RULES))
          .optional()
          .describe('For each input system, the Custom Agency Rule ID that picks its reconcilement layout.'),
      })
      .describe('Settings for pam-spr.');
    return { spr };
  },
} satisfies FormatSettings;

export type SprProfile = SiteWith<typeof settings>;

export function agencyRuleOf({ spr }: SprProfile, inputSystem: string): AgencyRule | undefined {
  return Object.entries(spr?.agencyRules ?? {}).find(([name]) => name === inputSystem)?.[1];
}
