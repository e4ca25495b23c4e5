import type { Rule, Status } from '../../core/findings/index.js';
import type { ConversionSummary, HistoryEvent, ScheduleStatus, Submission, SubmissionStatus } from './submission.js';

/** One version of one key of the inbox, as S3's event tells of it. */
export interface Upload {
  readonly key: string;
  readonly bytes: number;
  readonly uploadedAt: string;
  readonly etag?: string;
  readonly versionId?: string;
  readonly sequencer?: string;
}

export interface RecordedEvent extends HistoryEvent {
  /** The submission's status just after it. */
  readonly status: SubmissionStatus;
  /** Its notice has yet to be sent. It is recorded with the change itself, so that no crash can lose it. */
  readonly owesNotice?: boolean;
}

/** A try at settling claims. Whoever removes it makes that try fail, so a crashed one never blocks for long. */
export interface Attempt {
  readonly token: string;
  /** Until when, in milliseconds since 1970, younger rivals wait for it. */
  readonly until: number;
}

/** What is to be written for a submission, and where. It is fixed with the verdict, whatever the profile says later. */
export interface Plan {
  readonly resultsFolder: string;
  /** The conversions that every such file gets. */
  readonly targets: readonly string[];
  /** The conversions that its sender wants. */
  readonly wanted: readonly string[];
  /** One of those is a file that pays, and the verdict allows it. */
  readonly makesPaymentFile?: boolean;
}

/** What tells whether one file of a format could be a correction of another. */
export interface FileKind {
  readonly isSummary: boolean;
  /** Digests of its ALCs and of its journals' keys. Empty if it has none, or too many to keep. */
  readonly subjects: readonly string[];
}

/** How the verdict was reached. */
export interface Settlement extends Plan {
  /** The attempt that took effect. */
  readonly token: string;
  /** Names the ledger bucket's object with the added findings and the journals as they were read, if there were any. */
  readonly evidenceKey?: string;
  /** It added a permanent entry to a journal. */
  readonly permanent?: boolean;
  /** It holds a schedule that takes part in certification. */
  readonly hasSchedules?: boolean;
  /** Absent from what the first release stored. */
  readonly kind?: FileKind;
}

/** A rule that a file broke, in the rule's own words, since a finding's may quote a payee. */
export interface CommonFault extends Pick<Rule, 'id' | 'code' | 'effect' | 'summary' | 'fix'> {
  readonly count: number;
}

/** The files of one conversion. */
export interface Output {
  readonly target: string;
  /** The first few names, those of a remainder among them. */
  readonly files: readonly string[];
  /** How many are not named. */
  readonly more: number;
  readonly remainder?: ConversionSummary['reconciliation'];
}

/** A submission as it is stored. The one write that gives it a verdict makes all of its claims count at once. */
export interface SubmissionRecord
  extends Upload,
    Readonly<Omit<Submission, keyof Upload | 'status' | 'results' | 'schedules'>> {
  readonly revision: number;
  readonly attempt?: Attempt;
  readonly settlement?: Settlement;
  /** `report.json` is written, so the verdict may be shown. */
  readonly reported?: boolean;
  /** For its mail. Both are absent from what the first release stored. */
  readonly faults?: readonly CommonFault[];
  readonly outputs?: readonly Output[];
  readonly ended?: 'superseded' | 'withdrawn';
  /** The last fault that was retried, to name as the cause should the retries run out. */
  readonly lastFault?: string;
  /** Set just before a file that pays appears among its results. */
  readonly paymentFileMade?: boolean;
  /** When it last looked whether its turn had come, in milliseconds since 1970. */
  readonly activeAt?: number;
  /** The later uploads to queue again once it is decided, or has failed. */
  readonly awaitedBy?: readonly string[];
  readonly history: readonly RecordedEvent[];
}

export function statusOf({ ended, cause, reported, verdict }: SubmissionRecord): SubmissionStatus {
  return ended ?? (cause ? 'failed' : reported && verdict ? verdict : 'received');
}

export function isTaken(verdict: Status | undefined): boolean {
  return verdict === 'accepted' || verdict === 'partial';
}

/** Its claims count. They still do if a fault of ours stopped its conversions. */
export function stands(record: SubmissionRecord): boolean {
  return isTaken(record.verdict) && !record.ended;
}

/** Sorts the uploads of one key as S3 made them. An emulator may send no sequencer, or always the same. */
export function orderOf({ sequencer, uploadedAt }: Upload): string {
  return sequencer ? `${sequencer.toUpperCase().padStart(64, '0')}_${uploadedAt}` : uploadedAt;
}

export function withEvent(
  record: SubmissionRecord,
  event: HistoryEvent['event'],
  message: string,
  { owesNotice = false } = {},
): SubmissionRecord {
  const entry = { at: new Date().toISOString(), event, message, status: statusOf(record), owesNotice };
  return { ...record, history: [...record.history, entry] };
}

/** Nothing more will happen to it unless someone asks. */
export function isAtRest({ finished, cause, history }: SubmissionRecord): boolean {
  return (finished || cause !== undefined) && !history.some(({ owesNotice }) => owesNotice);
}

export function resultKey({ settlement, id }: SubmissionRecord, name = ''): string {
  return `${settlement?.resultsFolder}/${id}/${name}`;
}

export function viewOf(record: SubmissionRecord, resultsBucket: string, schedules: ScheduleStatus[]): Submission {
  const { id, sender, key, bytes, uploadedAt, day, finished, supersededBy, cause, conversions } = record;
  const { verdict, format, totals, findingCounts, controlNumber, supersedes, repeatedPayments, madeFrom } = record;
  const results = `s3://${resultsBucket}/${resultKey(record)}`;
  return {
    ...{ id, sender, key, bytes, uploadedAt, day, status: statusOf(record), finished },
    ...(record.reported && { verdict, format, totals, findingCounts, controlNumber, supersedes, results }),
    ...(record.reported && { repeatedPayments, madeFrom }),
    ...(record.reported && record.cautions && { cautions: record.cautions }),
    ...{ supersededBy, cause, conversions },
    ...(record.payable && { payable: record.payable }),
    ...(record.cancelled && { cancelled: true }),
    ...(schedules.length > 0 && { schedules }),
  };
}
