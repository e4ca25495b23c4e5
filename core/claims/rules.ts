import type { Rule } from '../findings/rule.js';

const certification = 'SPR 5.0.2, Input File Specification';

/** Rules that look beyond one file, whatever its format. */
export const claimRules = {
  senderAlc: {
    id: 'sender/alc-not-allowed',
    effect: 'reject',
    firm: true,
    summary: 'A sender uses only the ALCs that the profile allows it.',
    fix: "Correct the ALC, or ask the gateway's operator to allow it for you.",
    source: 'The profile, senders',
  },
  folderRefused: {
    id: 'sender/folder-refused',
    effect: 'reject',
    firm: true,
    summary:
      'A folder that the profile does not list is refused if the profile says so, or if its sender once had limits.',
    fix: "Upload to your own folder, or ask the gateway's operator to list this one under senders.",
    source: 'The profile, unlistedFolders',
  },
  folderUnlisted: {
    id: 'sender/unlisted-folder',
    effect: 'warning',
    summary: 'At a site that limits some senders, every upload comes from a folder that the profile lists.',
    fix: `Ask the gateway's operator to list this folder under senders, and to set unlistedFolders to "reject".`,
    source: 'The profile, senders',
  },
  summaryMismatch: {
    id: 'certification/mismatch',
    effect: 'reject',
    firm: true,
    summary: 'A summary has the amount and the item count of the schedule that it certifies.',
    fix: 'Correct whichever of the summary and the payment file is wrong. Treasury pays nothing until they agree.',
    source: certification,
  },
  summaryKind: {
    id: 'certification/kind',
    effect: 'warning',
    summary:
      "A summary's payment codes, and its split between checks and EFTs, describe the payments that it certifies.",
    fix: 'Make sure that the summary is for this schedule, and correct its payment codes or its split. Treasury matches only the number, ALC, amount and count, so it may pay regardless.',
    source: 'SPS 440 4.1.1, Summary Totals Records (04 and 09)',
  },
  summaryTasBetc: {
    id: 'certification/tas-betc',
    effect: 'warning',
    summary: "A summary's TAS-BETC totals are those of the schedule that it certifies.",
    fix: 'Make the two agree. Treasury pays the schedule, but reports the difference to CARS.',
    source: 'SPR 5.0.2, CARS TAS/BETC Record',
  },
  summarySpent: {
    id: 'certification/spent',
    effect: 'warning',
    summary: 'A summary certifies one payment file, and not the file that replaces it.',
    fix: 'Have this file certified, and send its new summary.',
    source: "The gateway's ledger",
  },
  summaryWaiting: {
    id: 'certification/waiting',
    effect: 'note',
    summary: 'A summary is compared with its schedule once the payment file has arrived.',
    fix: 'Send the payment file, with the same schedule number and ALC.',
    source: certification,
  },
} as const satisfies Record<string, Rule>;

/** Rules on how an upload stands to those before it. They are fedfile's own: no agency makes these edits. */
export const ledgerRules = {
  repeatedPayments: {
    id: 'ledger/repeated-payments',
    effect: 'warning',
    firm: true,
    summary: 'A file pays no one the same amount that another file of the last few days does.',
    fix: 'If the earlier file was sent, send only the rest: "fedfile convert --already-sent EARLIER" leaves the repeats out. If it was not, withdraw it and send only this one. If both payments are meant, send both files.',
    source: "The gateway's ledger",
  },
  changedPayments: {
    id: 'ledger/changed-payments',
    effect: 'warning',
    firm: true,
    summary: 'A correction has every payment of the payment file that was made before it.',
    fix: 'If the earlier file was not sent, withdraw its submission and send the whole new file. If it was, withdraw this submission, put the changed rows back as they were sent, upload the sheet again, and settle each difference by itself. If these are separate payments, nothing.',
    source: "The gateway's ledger",
  },
  paymentsInNoFile: {
    id: 'ledger/payments-in-no-file',
    effect: 'warning',
    summary: 'Each payment that a worksheet leaves to an earlier upload is in a Treasury file that can be sent.',
    fix: 'Do as the message says, or these producers are not paid.',
    source: "The gateway's ledger",
  },
  tooManyToCompare: {
    id: 'ledger/too-many-to-compare',
    effect: 'warning',
    summary: 'A file has few enough payments for all to be compared with other files.',
    fix: 'Send the file in parts.',
    source: "The gateway's ledger",
  },
  cancelledFile: {
    id: 'ledger/cancelled-file',
    effect: 'reject',
    firm: true,
    summary: 'A file that the gateway made is not sent once its payments have been cancelled.',
    fix: 'Destroy this file, and send the one that replaces it.',
    source: "The gateway's ledger",
  },
  outOfOrder: {
    id: 'ledger/out-of-order',
    effect: 'warning',
    summary: 'A file that builds on earlier ones is checked after all that its sender sent before it.',
    fix: 'If this file depends on the earlier one, withdraw it or cancel its payments, and send it again once that one is in.',
    source: "The gateway's ledger",
  },
} as const satisfies Record<string, Rule>;

/** A second payment matters more than anything else that can be said of a file. */
export function leadsReport({ rule }: { readonly rule: string }): boolean {
  return rule === ledgerRules.repeatedPayments.id;
}
