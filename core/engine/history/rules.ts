import type { Rule } from '../../findings/rule.js';

const source = 'fedfile, the farm payment history';

/** Rules for a file of any format that holds farm payments. */
export const historyRules = {
  cancelledPayment: {
    id: 'history/cancelled-payment',
    effect: 'reject',
    firm: true,
    summary: 'A payment file holds no farm payment that has been cancelled or replaced.',
    fix: 'Do not send this file. Cancel the rest of its submission with "fedfile history cancel --submission", and upload the worksheet again for a new file.',
    source,
  },
  cancelledFileStands: {
    id: 'history/cancelled-file-stands',
    effect: 'warning',
    summary: 'No earlier accepted file still holds a cancelled payment to a producer who is paid in this one.',
    fix: 'Make sure that the earlier file is not sent, and withdraw it with "fedfile withdraw". If it has been sent, do not send this one.',
    source,
  },
} as const satisfies Record<string, Rule>;
