import { farmRuleMakers, farmRules } from '../farm-kit/rules.js';

const { firm, warning } = farmRuleMakers('dcp');
const notice = (paragraphs: string): string => `FSA Notice DCP-52, ${paragraphs}`;

// biome-ignore format: one rule to a block: name and source; what a good file does; the fix
export const rules = {
  ...farmRules('dcp', notice('2 A and 3 C')),
  flag: firm('flag', notice('4 C'),
    'Every flag is one of those in the name and address file.',
    'Use receivable, claim, other agency claim, bankruptcy, deceased, missing, incompetent, nonresident alien, foreign producer, assignment or joint payee, with semicolons between them.'),
  members: firm('members', notice('5 B'),
    "A joint operation's members each have a name and a share, and the shares total 100 percent.",
    'Write them like "A EXAMPLE 60; B EXAMPLE 40".'),
  repeatedFarm: firm('repeated-farm', notice('2 A'),
    'A producer has each farm once in a county and cycle.',
    'Remove the extra row, or correct its farm number.'),
  notApproved: warning('not-approved', notice('3 C and 5 A'),
    'Every producer has an approved CCC-531.',
    'Have the CCC-531 approved, enter Y and upload the sheet again. Until then the producer is on the nonpayment register.'),
  limit: warning('limit', 'The payment limit in the profile; $65,000 by default',
    "A producer's payments in all counties and cycles are within the limit.",
    'Nothing, if the acres and yields are right: the payment is cut to the limit.'),
  overpayment: warning('overpayment', notice('6 C'),
    'No producer was paid more than they have earned.',
    'Check the entries, then transfer the overpayment to the Common Receivable System.'),
  alreadyPaid: warning('already-paid', notice('2 A'),
    'A producer is paid once in each county and cycle.',
    'Nothing: it is not paid again.'),
  cycleChanged: firm('cycle-changed', notice('6 A'),
    'A cycle whose payment has not been sent comes to the same amount as before.',
    'Cancel the earlier payment with "fedfile history cancel", or mark it with "fedfile history sent" if it has gone out. Then upload the sheet again.'),
  underpayment: warning('underpayment', notice('6 C'),
    'A cycle whose payment was sent comes to no more than before.',
    'Nothing, if the new entries are right: only the difference is paid.'),
  paidBefore: warning('paid-before', notice('8 A'),
    'What the sheet says was paid before agrees with the payment history.',
    'The larger figure is taken, so that nothing is paid twice. Compare the sheet with "fedfile history list", and cancel a recorded amount that is wrong.'),
  missingFarm: warning('missing-farm', notice('2 A'),
    'The sheet has every farm in the county that the producer has been paid on.',
    'Add the farm: all that was paid in the county is set against the farms that the sheet has.'),
} as const;
