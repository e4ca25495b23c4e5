import { z } from 'zod';
import type { Format } from '../../format/format.js';
import type { FormatSettings, Zod } from '../../format/profile.js';
import type { REGISTERED } from '../../formats/registry.js';
import { registry, writers } from '../known-formats.js';
import { catalogueSettings } from './catalogue.js';
import { convertSettingsSchema } from './convert-settings.js';

type Registered = (typeof REGISTERED)[number];
type SettingsOf<Entry> = Entry extends Format<infer Settings> ? Settings : never;
type ShapeOf<Settings, Part extends string> = Settings extends Record<Part, (zod: Zod) => infer Shape> ? Shape : never;
type AllOf<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

/** The formats' own settings together, with their types. */
function shapeOf<Part extends keyof FormatSettings>(part: Part): AllOf<ShapeOf<SettingsOf<Registered>, Part>> {
  return Object.assign({}, ...registry.map(({ settings }) => settings?.[part]?.(z)));
}

const alc = z.string().regex(/^\d{8}$/, 'must be eight digits, in quotes');

const senderLimits = {
  alcs: z.array(alc).describe('The only ALCs that this sender may use.'),
  ...shapeOf('sender'),
};

/** The settings that narrow what a sender may upload. */
export const SENDER_LIMITS = Object.keys(senderLimits) as (keyof typeof senderLimits)[];

const sender = z
  .strictObject({
    emails: z.array(z.email()).describe("Who is sent this sender's mail."),
    ...senderLimits,
    conversions: z
      .array(z.enum([...writers.keys()]))
      .describe("Payment files that the gateway makes from each of this sender's uploads that can be converted."),
    convert: convertSettingsSchema.describe("This sender's conversion settings. They override the site's."),
  })
  .partial();

export const profileSchema = z
  .strictObject({
    $schema: z.string().describe('The path of this schema, for editors.'),
    profileVersion: z.literal(1).describe('The version of this layout. A profile without one is version 1.'),
    alcs: z
      .record(
        alc,
        z.strictObject({ gwaReporter: z.boolean().optional().describe('Its 440 schedules carry TAS-BETCs.') }),
      )
      .describe('Every valid agency location code, and whether it is a GWA reporter.'),
    inputSystems: z.array(z.string().min(1).max(40)).describe('The agency identifiers that PAM has on file.'),
    paymentTypes: z.array(z.string().min(1).max(25)).describe('The types of payment that PAM has configured.'),
    emails: z.array(z.email()).describe("Who is sent every sender's mail."),
    senders: z
      .record(z.string().regex(/^[A-Za-z0-9][\w.-]{0,63}$/, 'must be letters, digits, ".", "_" and "-"'), sender)
      .describe('Senders, by the name of their folder in the inbox.'),
    unlistedFolders: z
      .enum(['allow', 'reject'])
      .describe('What happens to an upload in a folder that senders does not list. The default is to allow it.'),
    strict: z
      .boolean()
      .describe('Reject a file whose encoding, line ends, padding or compression would otherwise get a warning.'),
    lowerToWarning: z.array(z.string()).describe('Ids of rules that only warn at this site.'),
    maxBytes: z.int().positive().describe('A size limit below the built-in one.'),
    temporarySuffixes: z
      .array(z.string().min(1))
      .describe(
        'File name endings that mark an unfinished transfer, in place of the default list. Such an upload is not read.',
      ),
    repeatedPayments: z
      .strictObject({
        days: z.int().min(0).max(366).describe('How many days apart two uploads are still compared. The default is 6.'),
        effect: z
          .enum(['warning', 'reject', 'off'])
          .describe(
            'The effect of a duplicate payment. The default is a warning. With off, payments are neither compared nor remembered.',
          ),
      })
      .partial()
      .describe('Settings for the check for payments that duplicate those of an earlier upload.'),
    tables: z
      .record(z.string().regex(/^[a-z][A-Za-z0-9]*$/), z.string().min(1))
      .describe("Reference tables: the path of each file, from the profile's folder."),
    convert: convertSettingsSchema.describe('Default settings for conversions.'),
    catalogue: catalogueSettings,
    ...shapeOf('site'),
  })
  .partial()
  .meta({
    title: 'fedfile profile',
    description: "A site's own settings: its ALCs, senders, reference tables and defaults for conversions.",
  });
