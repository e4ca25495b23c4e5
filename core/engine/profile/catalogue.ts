import { z } from 'zod';

const category = z.strictObject({
  releaseControl: z.boolean().optional().describe('Hold each new version until someone releases it.'),
});

export const catalogueSettings = z
  .strictObject({
    categories: z
      .record(
        z.string().regex(/^\S(.{0,58}\S)?$/, 'must have 1 to 60 characters, and no blank at either end'),
        category,
      )
      .optional()
      .describe("The categories that the site may publish under, and settings for the gateway's own."),
  })
  .describe('Settings for the report catalogue.');
