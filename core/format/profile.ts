import type { z } from 'zod';

/** The schema library. It is handed to a format, so that a run without a profile never loads it. */
export type Zod = typeof z;

/** The settings that a format adds to the profile. Each is optional. */
export interface FormatSettings {
  readonly site?: (zod: Zod) => z.ZodRawShape;
  /** Those of each sender. Each is a limit on what the sender may upload. */
  readonly sender?: (zod: Zod) => z.ZodRawShape;
}

/** What a site knows that is no one format's. */
export interface SiteFacts {
  readonly alcs?: Readonly<Record<string, { readonly gwaReporter?: boolean }>>;
  readonly inputSystems?: readonly string[];
  readonly paymentTypes?: readonly string[];
  readonly lowerToWarning?: readonly string[];
}

export interface SenderFacts {
  readonly alcs?: readonly string[];
}

/** The values of one part of a format's settings. */
export type ValuesOf<Settings, Part extends keyof FormatSettings> =
  Settings extends Record<Part, (zod: Zod) => infer Shape>
    ? { [Name in keyof Shape]?: z.infer<Shape[Name]> }
    : Record<never, never>;

/** A run's profile, as the format with these settings sees it. */
export type SiteWith<Settings> = SiteFacts & ValuesOf<Settings, 'site'>;
export type SenderWith<Settings> = SenderFacts & ValuesOf<Settings, 'sender'>;
