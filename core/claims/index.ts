export { type Breach, compareSummary, mismatchOf } from './certification.js';
export type { Claim, ScheduleFacts, SummaryClaim, UseClaim } from './claim.js';
export type { JournalEntry, ReadJournal, Unsent } from './journal.js';
export { belongAcrossYearEnd, keyAcrossYearEnd } from './pairing.js';
export {
  incompleteBreaches,
  lackedInWords,
  REPEAT_DAYS,
  type RepeatSettings,
  repeatsBreach,
} from './repeats/finding.js';
export {
  type Matches,
  NAMED_RECORDS,
  type PaymentIndex,
  type Repeats,
  type Scramble,
} from './repeats/payment-index.js';
export { claimRules, ledgerRules } from './rules.js';
export { plainScheduleNumber } from './schedule.js';
