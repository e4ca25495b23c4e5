/** All that a command or the console may ask of a gateway. Every function but `connect` takes the gateway first. */
export { closeClients, type Gateway } from '../gateway.js';
export { changeJournal, readJournal } from '../ledger/office.js';
export { isAchOnly } from '../submissions/payment-files.js';
export type { ListQuery } from '../submissions/store.js';
export type { HistoryEvent, ScheduleStatus, Submission, SubmissionStatus } from '../submissions/submission.js';
export { type Address, connect, connectionError } from './connect.js';
export {
  downloadResult,
  failedSubmissionIds,
  getHistory,
  getReport,
  getSubmission,
  listResults,
  listSubmissions,
  noteCancellation,
  type Page,
  retry,
  withdraw,
} from './submissions.js';
export { inboxKeysOf, type Receipt, submissionOf, upload, waitForOutcome, waitForSubmission } from './uploads.js';
