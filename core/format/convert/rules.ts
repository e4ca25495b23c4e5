import type { Rule } from '../../findings/rule.js';
import { ruleMakers } from '../../findings/rule-makers.js';

function warning(name: string, summary: string, fix: string): Rule {
  return ruleMakers('convert').warning(name, 'fedfile, conversions', summary, fix);
}

/** What a conversion warns of. */
export const convertRules = {
  invalidLeftOut: warning(
    'invalid-left-out',
    'Every payment of the source is valid, and so is converted.',
    'Correct these payments and send them in a file of their own, or convert the corrected source with --already-sent. Sending the whole file again would pay the others twice.',
  ),
  alreadySent: warning(
    'already-sent',
    'No payment of the source is in a file that was sent before.',
    'Nothing, if the earlier file was sent. If it was not, send it too, or convert the whole source again.',
  ),
  changedSinceSent: warning(
    'changed-since-sent',
    'The source has every payment of the file that was sent before.',
    'Take out each row that corrects one of those payments, and settle the difference by itself. If there is none, nothing.',
  ),
  notMade: {
    ...warning(
      'not-made',
      'Each payment file that the sender wants from a sheet can be made. The sheet is rejected if none can.',
      "Add the missing column or correct the sheet. A missing setting is for the gateway's operator to add to the profile.",
    ),
    effect: 'reject',
    firm: true,
  },
  scheduleLeftOut: warning(
    'schedule-left-out',
    'The target can hold every schedule of the source.',
    'Pay these payments another way.',
  ),
  paymentLeftOut: warning(
    'payment-left-out',
    'Every entry of the source is a payment that the target can hold: no debit, return or reversal.',
    'Send these entries another way, if they are still to be sent.',
  ),
  shortened: warning(
    'shortened',
    'Every value fits its field in the target.',
    'Shorten the value in the source if the cut is in a bad place.',
  ),
  respelled: warning(
    'respelled',
    'Every value is in plain ASCII, as payment files must be.',
    'Type the value in plain letters if another spelling is better.',
  ),
  leftBehind: warning(
    'left-behind',
    'The target has a field for every value of the source.',
    'Keep the source if the value is needed.',
  ),
  scheduleNumberMade: {
    ...warning(
      'schedule-number-made',
      'Every schedule has a number in the source or in the settings.',
      'To pay the very same payments again within a fiscal year, give a new number with --schedule-number.',
    ),
    effect: 'note',
  },
  scheduleRenumbered: warning(
    'schedule-renumbered',
    'What is left to send has no schedule number that the earlier file may have used.',
    'Certify the schedule under its new number, or give the source a number that has not been used.',
  ),
  scheduleSplit: warning(
    'schedule-split',
    'The payments under one schedule number can share a schedule in the target.',
    'Certify each schedule under its own number.',
  ),
  settingUnused: warning(
    'setting-unused',
    'A setting that the user gives is one that the source lacks.',
    'Change the value in the source.',
  ),
  oldReconcilement: warning(
    'old-reconcilement',
    "The profile names the agency's reconcilement layout, so that its parts can be moved to where SPR 5.0.2 has them.",
    "Name the input system's rule under spr.agencyRules in the profile: IRS and VA lay the field out differently in 5.0.2.",
  ),
  codeChanged: warning(
    'code-changed',
    'A payment of zero dollars has the transaction code that NACHA gives to one.',
    'Use transaction code 24 or 34 in the source.',
  ),
  output: warning(
    'output-warning',
    'The validator has no warning about the converted file.',
    'Correct the value in the source.',
  ),
} as const satisfies Record<string, Rule>;
