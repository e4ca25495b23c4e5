/** A dishonor refuses a return, a contest refuses a dishonor, and a refusal refuses a change. */
export type ReasonKind = 'return' | 'dishonor' | 'contest' | 'change' | 'refusal';

/** What a return or change code means, and what its reader should do. */
export interface Reason {
  readonly kind: ReasonKind;
  readonly meaning: string;
  readonly action: string;
}

const RETRY = 'You may send the debit again twice within 180 days, described as RETRY PYMT.';
const NEW_ACCOUNT = 'Stop using this account. Get the right bank details from the receiver, then send a new entry.';
const NO_AUTHORITY = 'Stop these debits. Send no more without a new authorization.';
const ASK_RECEIVER = 'Ask the receiver before you send it again.';
const ASK_BANK = 'Ask your bank before you send it again.';
const CORRECT = 'Correct the entry, and send it again.';
const OTHER_WAY = 'Do not send it again. Settle with the receiver another way.';
const ENROLL = 'Correct the enrollment, and send it again.';
const ANSWER = 'The bank that made the return may correct or contest it within two banking days.';
const STANDS = 'The return stands. Any further dispute is settled outside the ACH network.';
const APPLY =
  'The entry was posted, so do not send it again. Correct your records within six banking days or before the next entry, whichever is later.';
const NOTIFY_AGAIN = 'The change was not applied. The bank that sent it may correct it and send it again.';

// biome-ignore format: one code to a line
const RETURNS: Readonly<Record<string, readonly [meaning: string, action: string]>> = {
  R01: ['The account has too little money', RETRY],
  R02: ['The account is closed', NEW_ACCOUNT],
  R03: ['The bank has no such account, or it is in another name', NEW_ACCOUNT],
  R04: ['The account number is not a valid one', NEW_ACCOUNT],
  R05: ["A corporate debit to a person's account was not authorized", NO_AUTHORITY],
  R06: ['The sending bank asked for the return', ASK_BANK],
  R07: ['The receiver has revoked the authorization', NO_AUTHORITY],
  R08: ['The receiver stopped the payment', ASK_RECEIVER],
  R09: ["The account's funds are not yet collected", RETRY],
  R10: ['The receiver does not know the sender, or did not authorize the debit', NO_AUTHORITY],
  R11: ['The debit is not as the receiver authorized it', 'Correct the amount, date or other error before you send it again.'],
  R12: ['The account was sold to another bank', NEW_ACCOUNT],
  R13: ['The routing number is not that of an ACH bank', NEW_ACCOUNT],
  R14: ['The representative payee has died or cannot act', 'Stop paying this account until there is a new representative payee.'],
  R15: ['The beneficiary or account holder has died', 'Stop these entries, and review any that were made after the death.'],
  R16: ['The account is frozen, or OFAC ordered the return', ASK_BANK],
  R17: ['The bank could not process a field, or doubts the entry', "Read the bank's explanation, and confirm the details before you send it again."],
  R18: ['The effective date is too far ahead', 'Send it again nearer its date.'],
  R19: ['The amount does not suit the entry', CORRECT],
  R20: ['The account does not take ACH entries', NEW_ACCOUNT],
  R21: ['The company id is not valid', CORRECT],
  R22: ['The receiver does not know the identification number', CORRECT],
  R23: ['The receiver refused the credit', ASK_RECEIVER],
  R24: ['The entry is a duplicate', 'Check whether the first one was posted before you send anything again.'],
  R25: ['The addenda are faulty', CORRECT],
  R26: ['A mandatory field is faulty', CORRECT],
  R27: ['A trace number is faulty', CORRECT],
  R28: ["The routing number's check digit is wrong", NEW_ACCOUNT],
  R29: ['The company says that it did not authorize the debit', NO_AUTHORITY],
  R30: ['The bank takes no truncated checks', OTHER_WAY],
  R31: ['A CCD or CTX entry was returned late, with consent', ASK_RECEIVER],
  R32: ['The receiving bank cannot settle', ASK_BANK],
  R33: ['The bank declined an entry for a destroyed check', OTHER_WAY],
  R34: ["A supervisor has limited the bank's use of the ACH network", ASK_BANK],
  R35: ['A debit is not allowed in this class, or to a loan account', CORRECT],
  R36: ['A credit is not allowed in this class', CORRECT],
  R37: ['The check itself was presented too', 'Do not collect it again: the check was presented.'],
  R38: ['The check was stopped', ASK_RECEIVER],
  R39: ['The check may not be converted to an entry', OTHER_WAY],
  R40: ['The agency does not take this enrollment', 'Enroll with the agency another way.'],
  R41: ["The enrollment's transaction code is wrong", ENROLL],
  R42: ["The enrollment's routing number is wrong", ENROLL],
  R43: ["The enrollment's account number is wrong", ENROLL],
  R44: ["The enrollment's id number is not the agency's", ENROLL],
  R45: ["The enrollment's name is not the agency's", ENROLL],
  R46: ["The enrollment's representative payee indicator is wrong", ENROLL],
  R47: ['The enrollment is a duplicate', 'Do not send it again.'],
  R50: ['State law bars presenting the check as an entry', OTHER_WAY],
  R51: ['The check may not be presented as an entry', OTHER_WAY],
  R52: ['The check was stopped', ASK_RECEIVER],
  R53: ['The check itself was presented too', 'Do not collect it again: the check was presented.'],
  R80: ['An IAT code is wrong', CORRECT],
  R81: ['The sending bank has no agreement with the gateway', ASK_BANK],
  R82: ["The foreign bank's id is not valid", NEW_ACCOUNT],
  R83: ['The foreign bank cannot settle', ASK_BANK],
  R84: ['The gateway did not process the entry', ASK_BANK],
  R85: ['The payment leaves the country, and was not sent as IAT', 'Send it again as an IAT entry.'],
  R90: ['Sanctions bar the entry', 'Do not send it again. Ask your bank.'],
};

const DISHONORS = {
  R61: 'The return went to the wrong bank',
  R62: 'A reversal and its return left a credit that was not meant',
  R67: 'The entry was returned twice',
  R68: 'The return was late',
  R69: "Fields of the return differ from the entry's",
  R70: 'The sending bank did not ask for the return, or agree to it',
};

const CONTESTS = {
  R71: 'The dishonor went to the wrong bank',
  R72: 'The dishonor was late',
  R73: 'The return was on time',
  R74: 'The return has been corrected',
  R75: 'The return was not a duplicate',
  R76: 'The return has no errors',
  R77: 'The bank does not accept the R62 dishonor',
};

const CHANGES = {
  C01: 'The account number is wrong',
  C02: 'The routing number is wrong',
  C03: 'The routing number and the account number are wrong',
  C04: 'The name is wrong',
  C05: 'The transaction code is wrong',
  C06: 'The account number and the transaction code are wrong',
  C07: 'The routing number, the account number and the transaction code are wrong',
  C08: "The foreign bank's id is wrong",
  C09: 'The identification number is wrong',
  C13: 'The addenda are not in the right form',
  C14: 'The payment leaves the country, and must be sent as IAT',
};

const REFUSALS = {
  C61: 'The change went to the wrong bank',
  C62: "The change's trace number is wrong",
  C63: "The change's company id is wrong",
  C64: "The change's identification number is wrong",
  C65: 'The corrected data are not in the right form',
  C66: "The change's discretionary data are wrong",
  C67: "The routing number is not the original entry's",
  C68: "The account number is not the original entry's",
  C69: "The change's transaction code is wrong",
};

function ofKind(kind: ReasonKind, meanings: Readonly<Record<string, string>>, action: string): [string, Reason][] {
  return Object.entries(meanings).map(([code, meaning]) => [code, { kind, meaning, action }]);
}

const REASONS = new Map<string, Reason>([
  ...Object.entries(RETURNS).map(([code, [meaning, action]]): [string, Reason] => [
    code,
    { kind: 'return', meaning, action },
  ]),
  ...ofKind('dishonor', DISHONORS, ANSWER),
  ...ofKind('contest', CONTESTS, STANDS),
  ...ofKind('change', CHANGES, APPLY),
  ...ofKind('refusal', REFUSALS, NOTIFY_AGAIN),
]);

export function reasonOf(code: string): Reason | undefined {
  return REASONS.get(code);
}
