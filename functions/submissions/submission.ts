import type { PaymentTotals, Reconciliation, Status, Totals } from '../../core/findings/index.js';
import type { IsoDate } from '../../core/values/index.js';

export const SUBMISSION_STATUSES = [
  'received',
  'accepted',
  'partial',
  'rejected',
  'failed',
  'superseded',
  'withdrawn',
] as const;
export type SubmissionStatus = (typeof SUBMISSION_STATUSES)[number];

export type CertificationStatus = 'awaiting-certification' | 'awaiting-payment-file' | 'certified' | 'mismatched';

/** A schedule that needs certifying, or the summary that certifies one. */
export interface ScheduleStatus {
  alc: string;
  number: string;
  items: number;
  amount: string;
  role: 'payment' | 'summary';
  status: CertificationStatus;
  /** The submission that holds the other side. */
  counterpart?: string;
  /** One or two sentences. A mismatch names both values. */
  message: string;
}

export interface HistoryEvent {
  at: string;
  event:
    | 'received'
    | 'waiting'
    | 'checked'
    | 'delivered'
    | 'certification'
    | 'superseded'
    | 'withdrawn'
    | 'failed'
    | 'retried';
  message: string;
}

/** What became of one conversion. The details, which may name payees, are in `conversions.json` alone. */
export interface ConversionSummary {
  target: string;
  made: boolean;
  warnings: number;
  reconciliation?: Reconciliation;
  /** Where payments repeat: which file to send. */
  send?: string;
}

/** The payments of an upload that others hold too. */
export interface RepeatedPayments {
  items: number;
  amount: string;
  /** Those that hold them, earliest first. */
  submissions: string[];
  message: string;
}

/** A finding on how an upload stands to an earlier one, which is too grave to leave to the report. */
export interface Caution {
  rule: string;
  /** The earlier submission. */
  submissionId: string;
  message: string;
}

/** One upload, as users see it. It holds no payee data. */
export interface Submission {
  id: string;
  sender: string;
  /** The key in the inbox. */
  key: string;
  bytes: number;
  uploadedAt: string;
  /** The day of the upload in New York, which the edits count from. */
  day: IsoDate;
  status: SubmissionStatus;
  /** The report's status, which stays when the submission is superseded or withdrawn. */
  verdict?: Status;
  /** All results are written, or there will be none. */
  finished: boolean;
  format?: string;
  totals?: Totals;
  /** In a partial file of payments: those that would be paid. */
  payable?: PaymentTotals;
  /** Complete counts by rule. */
  findingCounts?: Record<string, number>;
  repeatedPayments?: RepeatedPayments;
  /** Payments of earlier uploads that this one changes, or that are in no file. */
  cautions?: Caution[];
  /** The submission from which the gateway made this very file. */
  madeFrom?: string;
  controlNumber?: string;
  supersedes?: string[];
  supersededBy?: string;
  /** It was withdrawn by cancelling its payments, so no file that was made from it may be sent. */
  cancelled?: boolean;
  /** Why it failed, which is never the file's fault. */
  cause?: string;
  /** The conversions that its sender wants, and any other that could not be made. */
  conversions?: ConversionSummary[];
  /** The `s3://` address of the folder of its results, once there is a report. */
  results?: string;
  /** Left out when it holds no schedule that takes part in certification. */
  schedules?: ScheduleStatus[];
}

/** How many submissions a list shows unless it is told. */
export const PAGE_SIZE = 50;
