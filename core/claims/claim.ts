import type { Place, Rule } from '../findings/rule.js';
import type { Makeup } from './makeup.js';

/** What certification compares. */
export interface ScheduleFacts {
  readonly alc: string;
  readonly number: string;
  readonly items: number;
  /** Such as `500.10`. */
  readonly amount: string;
  /** Net amounts, debits less credits, by `tasBetcKey`. Empty when the schedule has none. */
  readonly tasBetc: Readonly<Record<string, string>>;
  /** Absent from the entries of the first release. */
  readonly makeup?: Makeup;
}

interface ClaimBase {
  /** Equal for two claims exactly when they are on the same thing, whatever their formats. */
  readonly key: string;
  /** Starts a sentence, such as `Schedule A10001 of ALC 12345678 in FY2027`. It holds no payee data. */
  readonly label: string;
  /** Broken when another submission holds the key. If it only warns, the file stands and the first holder keeps the key. */
  readonly rule: Rule;
  readonly place: Place;
}

/** The file uses something that may be used only once. */
export interface UseClaim extends ClaimBase {
  readonly kind: 'use';
  /** A key that should be held already, as the sequence number before this one is. */
  readonly follows?: { readonly key: string; readonly rule: Rule; readonly message: string };
  /** Several kinds of file share the key. A holder of another kind breaks only this rule. */
  readonly variant?: { readonly name: string; readonly rule: Rule };
  /** Set for a schedule that Treasury pays only once a summary certifies it. */
  readonly awaitsCertification?: ScheduleFacts;
}

/** The file is a summary that certifies the schedule under the same key. Its `rule` is broken by a second summary. */
export interface SummaryClaim extends ClaimBase {
  readonly kind: 'summary';
  readonly facts: ScheduleFacts;
}

/** What a file says that only the gateway's ledger can confirm. */
export type Claim = UseClaim | SummaryClaim;
