import type { Claim } from '../../claims/claim.js';
import type { Report } from '../../findings/report.js';
import type { Fault, Rule } from '../../findings/rule.js';
import type { Payment, PaymentStream } from '../../payment/payment.js';
import type { IsoDate } from '../../values/dates.js';
import type { SiteFacts } from '../profile.js';
import type { RoutingDirectory } from '../routing/directory.js';
import type { Scratch } from './scratch.js';
import type { ConvertSettings } from './settings.js';

/** The files that went before a remainder. It must not pass for one of them, or it is refused as a duplicate. */
export interface EarlierFiles {
  /** As a warning names them. */
  readonly name: string;
  /** How many of the source's payments they hold. */
  readonly items: number;
  mayHaveNumber(plainScheduleNumber: string): boolean;
}

/** What a writer of payment files works from. */
export interface Conversion {
  readonly today: IsoDate;
  readonly profile: SiteFacts;
  readonly routing?: RoutingDirectory;
  /** Where payments may be spilled while they are sorted. Without it they are held in memory. */
  readonly scratch?: Scratch;
  /** No user is at hand to tell this file apart from the day's others. */
  readonly isInGateway?: boolean;
  readonly earlier?: EarlierFiles;
  /** What the check of the source found. */
  readonly source: Pick<Report, 'status' | 'controlNumber'> & { readonly claims: readonly Claim[] };
  /** The user's flags, over the profile's defaults. */
  readonly settings: ConvertSettings;
  /** The user's flags alone. */
  readonly asked: ConvertSettings;
  /**
   * A fresh pass over the payments to convert. Invalid ones have been left out, at the user's request. A writer must
   * write every one, except those that it turns away through `takes` and names in a warning.
   */
  payments(takes?: (payment: Payment) => boolean): PaymentStream;
  /** Tells the user of something shortened, left behind or held out. */
  warn(rule: Rule, fault: Fault): void;
  /** The verdict that these bytes would get as a file of the target, for a writer that has a second way to try. */
  verdictOn(draft: Uint8Array): Promise<Report>;
}
