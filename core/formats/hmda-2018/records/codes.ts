/** What the codes mean, where that helps to read a finding. The edits say which codes are valid. */

const EXEMPT = { 1111: 'exempt' };
const NOT_APPLICABLE = 'not applicable';
const NO_CO_APPLICANT = 'no co-applicant';

export const LOAN_TYPES = { 1: 'conventional', 2: 'FHA', 3: 'VA', 4: 'RHS or FSA' };
export const PURPOSES = {
  1: 'home purchase',
  2: 'home improvement',
  31: 'refinancing',
  32: 'cash-out refinancing',
  4: 'other',
  5: NOT_APPLICABLE,
};
export const PREAPPROVAL = { 1: 'requested', 2: 'not requested' };
export const CONSTRUCTION = { 1: 'site-built', 2: 'manufactured home' };
export const OCCUPANCY = { 1: 'principal residence', 2: 'second residence', 3: 'investment property' };
export const ACTIONS = {
  1: 'originated',
  2: 'approved but not accepted',
  3: 'denied',
  4: 'withdrawn',
  5: 'closed as incomplete',
  6: 'purchased',
  7: 'preapproval denied',
  8: 'preapproval approved but not accepted',
};
export const ETHNICITIES = { 3: 'not provided', 4: NOT_APPLICABLE, 5: NO_CO_APPLICANT };
export const RACES = { 6: 'not provided', 7: NOT_APPLICABLE, 8: NO_CO_APPLICANT };
export const SEXES = { 3: 'not provided', 4: NOT_APPLICABLE, 5: NO_CO_APPLICANT, 6: 'both selected' };
export const OBSERVED = {
  1: 'by sight or surname',
  2: 'not by sight or surname',
  3: NOT_APPLICABLE,
  4: NO_CO_APPLICANT,
};
export const AGES = { 8888: NOT_APPLICABLE, 9999: NO_CO_APPLICANT };
export const PURCHASERS = { 0: NOT_APPLICABLE, 1: 'Fannie Mae', 2: 'Ginnie Mae', 3: 'Freddie Mac', 4: 'Farmer Mac' };
export const HOEPA = { 1: 'high-cost', 2: 'not high-cost', 3: NOT_APPLICABLE };
export const LIENS = { 1: 'first lien', 2: 'subordinate lien' };
export const SCORES = { 7777: 'not a number', ...AGES, ...EXEMPT };
export const MODELS = { 7: 'more than one', 8: 'other', 9: NOT_APPLICABLE, 10: NO_CO_APPLICANT, ...EXEMPT };
export const DENIALS = { 9: 'other', 10: NOT_APPLICABLE, ...EXEMPT };
export const YES_OR_NO = { 1: 'yes', 2: 'no', ...EXEMPT };
export const HOME_TYPES = { 1: 'home and land', 2: 'home without land', 3: NOT_APPLICABLE, ...EXEMPT };
export const LAND_INTERESTS = { 5: NOT_APPLICABLE, ...EXEMPT };
export const CHANNEL = { ...YES_OR_NO, 3: NOT_APPLICABLE };
export const SYSTEMS = {
  1: 'Desktop Underwriter',
  2: 'Loan Product Advisor',
  3: 'TOTAL Scorecard',
  4: 'GUS',
  5: 'other',
  6: NOT_APPLICABLE,
  7: 'internal',
  ...EXEMPT,
};
export const RESULTS = { 16: 'other', 17: NOT_APPLICABLE, ...EXEMPT };
