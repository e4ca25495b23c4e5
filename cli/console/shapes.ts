import type { Report } from '../../core/findings/index.js';
import type { Format } from '../../core/format/index.js';
import type { ConversionOutcome } from '../../functions/pipeline/conversions.js';
import type { HistoryEvent, Submission } from '../../functions/submissions/submission.js';

/** What the server tells the page of one submission. */
export interface SubmissionDetail {
  submission: Submission;
  history: HistoryEvent[];
  results: { name: string; bytes: number }[];
  /** Absent before the verdict, and once the results have passed their retention. */
  report?: Report;
  conversions?: ConversionOutcome[];
  format?: Pick<Format, 'itemNoun' | 'categories' | 'isDraft' | 'receiver' | 'isPaymentFile'> & { hasHistory: boolean };
}

/** Whom the console serves. */
export interface About {
  /** Set where it has one sender's rights alone. */
  sender?: string;
  /** Whom an operator may send as, if the profile is known and names any. */
  senders?: readonly string[];
}

/** What marking or cancelling a worksheet's payments leaves to be done. */
export interface Advice {
  advice: string[];
}
