import type { Rule } from '../../findings/rule.js';
import { ruleMakers } from '../../findings/rule-makers.js';

function warning(name: string, summary: string, fix: string): Rule {
  return ruleMakers('convert').warning(name, 'fedfile, conversions', summary, fix);
}

/** What a conversion warns of. */
export const convertRules = {
  invalidLeftOut: warning(
    'invalid-left-out',
    'No payment had to be left out of the converted file for being invalid.',
    'Correct these payments and send them in a file of their own, or convert the corrected source with --already-sent. Sending the whole file again would pay the others twice.',
  ),
  alreadySent: warning(
    'already-sent',
    'No payment had to be left out of the converted file for being in a file that was already sent.',
    'No action is needed if the earlier file was sent. If it was not, send it too, or convert the whole source again.',
  ),
  changedSinceSent: warning(
    'changed-since-sent',
    'Every payment of the file that was already sent is still in the source, unchanged.',
    'Remove each row that corrects one of those payments, and pay or collect the difference separately. If no row does, no action is needed.',
  ),
  notMade: {
    ...warning(
      'not-made',
      "Every payment file listed in the sender's conversions can be made from the sheet. If only some can, this is a warning.",
      "Add the missing column or correct the sheet. If a setting is missing, ask the gateway's operator to add it to the profile.",
    ),
    effect: 'reject',
    firm: true,
  },
  scheduleLeftOut: warning(
    'schedule-left-out',
    'The output format supports every schedule of the source. NACHA, for example, cannot hold checks.',
    'Pay these payments another way.',
  ),
  paymentLeftOut: warning(
    'payment-left-out',
    'Every entry of the source is a payment that the output format supports, not a debit, return or reversal.',
    'Send these entries another way, if they are still to be sent.',
  ),
  shortened: warning(
    'shortened',
    'No value had to be shortened to fit its field in the output format.',
    'Check the shortened value. If it is no longer clear, abbreviate it yourself in the source.',
  ),
  respelled: warning(
    'respelled',
    'Every value is in plain ASCII, as payment files must be.',
    'Type the value in plain letters if another spelling is better.',
  ),
  leftBehind: warning(
    'left-behind',
    'The output format has a field for every value of the source.',
    'Keep the source file if you need this value; the converted file does not have it.',
  ),
  scheduleNumberMade: {
    ...warning(
      'schedule-number-made',
      'Every schedule has a number from the source or the settings. Otherwise fedfile generates one from its payments.',
      'To pay the very same payments again within a fiscal year, give a new number with --schedule-number.',
    ),
    effect: 'note',
  },
  scheduleRenumbered: warning(
    'schedule-renumbered',
    'The payments that remain to be sent do not reuse a schedule number of the earlier file.',
    'Certify the schedule under its new number, or give the source a number that has not been used.',
  ),
  scheduleSplit: warning(
    'schedule-split',
    'Payments with the same schedule number did not have to be split into several schedules.',
    'Certify each schedule under its own number.',
  ),
  settingUnused: warning(
    'setting-unused',
    'No setting was ignored. A setting such as --alc only fills in a missing value, and never replaces one in the source.',
    'Change the value in the source.',
  ),
  oldReconcilement: warning(
    'old-reconcilement',
    "The profile names the agency's reconcilement layout, so that its parts can be moved to where SPR 5.0.2 has them.",
    "Name the input system's rule under spr.agencyRules in the profile: IRS and VA lay the field out differently in 5.0.2.",
  ),
  codeChanged: warning(
    'code-changed',
    "A zero-dollar payment has one of NACHA's zero-dollar transaction codes.",
    'Use transaction code 24 or 34 in the source.',
  ),
  output: warning(
    'output-warning',
    'The converted file passes validation with no warnings.',
    'Correct the value in the source.',
  ),
} as const satisfies Record<string, Rule>;
