/** The words that the history's commands take. They stand apart so that the help loads nothing else. */

export const STATES = [
  'issued',
  'held',
  'sent',
  'recorded',
  'refused',
  'cancelled',
  'replaced',
  'overpaid',
  'settled',
] as const;
export type State = (typeof STATES)[number];

export const REISSUE_REASONS = ['lost', 'stolen', 'destroyed', 'expired', 'returned'] as const;
export type ReissueReason = (typeof REISSUE_REASONS)[number];
