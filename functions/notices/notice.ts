import type { ScheduleStatus, Submission, SubmissionStatus } from '../submissions/submission.js';

/**
 * What the topic sends, as indented JSON. Later releases may add fields and events. It holds no payee data.
 */
export interface Notice extends Omit<Submission, 'id' | 'status' | 'finished' | 'format'> {
  /** All of it in words, line by line. It comes first, for whoever reads the notice itself. */
  text: string[];
  schemaVersion: 1;
  /** The same for every repeat of one notice. */
  noticeId: string;
  submissionId: string;
  /** `delivered` tells that the results are written. Every submission with a report has exactly one. */
  event: 'delivered' | 'certification' | 'superseded' | 'withdrawn' | 'failed';
  /** The submission's status just after the event; for `certification`, the schedule's. */
  status: SubmissionStatus | ScheduleStatus['status'];
  at: string;
  /** Null when the file was not recognised or not read. The attribute to filter on is then `unknown`. */
  format: string | null;
  /** What happened, in a sentence or two. */
  message: string;
  /** For `certification`, the one schedule that changed; otherwise the first hundred. */
  schedules?: ScheduleStatus[];
}

export const SCHEDULES_PER_NOTICE = 100;
