import type { Rule } from '../findings/rule.js';

const certification = 'SPR 5.0.2, Input File Specification';

/** Rules that look beyond one file, whatever its format. */
export const claimRules = {
  senderAlc: {
    id: 'sender/alc-not-allowed',
    effect: 'reject',
    firm: true,
    summary: 'The file uses only the agency location codes (ALCs) that the profile allows for its sender.',
    fix: "Correct the ALC, or ask the gateway's operator to allow it for you.",
    source: 'The profile, senders',
  },
  folderRefused: {
    id: 'sender/folder-refused',
    effect: 'reject',
    firm: true,
    summary:
      'The upload folder is listed under senders in the profile. This is required if unlistedFolders is "reject", or if an earlier profile restricted this sender.',
    fix: "Upload to your own folder, or ask the gateway's operator to list this one under senders.",
    source: 'The profile, unlistedFolders',
  },
  folderUnlisted: {
    id: 'sender/unlisted-folder',
    effect: 'warning',
    summary:
      'If the profile restricts any sender, the upload folder is listed under senders, so that restrictions can apply to it.',
    fix: `Ask the gateway's operator to list this folder under senders, and to set unlistedFolders to "reject".`,
    source: 'The profile, senders',
  },
  summaryMismatch: {
    id: 'certification/mismatch',
    effect: 'reject',
    firm: true,
    summary:
      'A summary schedule has the same total amount and payment count as the payment schedule that it certifies.',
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
    summary: "A summary's TAS-BETC totals match those of the payment schedule that it certifies.",
    fix: 'Make the two agree. Treasury pays the schedule, but reports the difference to CARS.',
    source: 'SPR 5.0.2, CARS TAS/BETC Record',
  },
  summarySpent: {
    id: 'certification/spent',
    effect: 'warning',
    summary: 'A payment file that replaces a certified one has a new summary. The old summary cannot be used again.',
    fix: 'Have this file certified, and send its new summary.',
    source: "The gateway's ledger",
  },
  summaryWaiting: {
    id: 'certification/waiting',
    effect: 'note',
    summary: 'The payment file that a summary certifies has arrived, so that the two can be compared.',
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
    summary:
      'No payment has the same amount and the same account or payee as one in another file of the last few days.',
    fix: 'If the earlier file was sent, send only the rest: "fedfile convert --already-sent EARLIER" leaves the repeats out. If it was not, withdraw it and send only this one. If both payments are meant, send both files.',
    source: "The gateway's ledger",
  },
  changedPayments: {
    id: 'ledger/changed-payments',
    effect: 'warning',
    firm: true,
    summary:
      'A corrected upload still has, unchanged, every payment of the payment file that was made from the earlier upload.',
    fix: 'If the earlier file was not sent, withdraw its submission and send the whole new file. If it was, withdraw this submission, put the changed rows back as they were sent, upload the sheet again, and pay or collect each difference separately. If the two uploads are unrelated, no action is needed.',
    source: "The gateway's ledger",
  },
  paymentsInNoFile: {
    id: 'ledger/payments-in-no-file',
    effect: 'warning',
    summary:
      'Each payment that is skipped because an earlier worksheet issued it is in a Treasury file that can be sent.',
    fix: 'Follow the steps in the message. Until then, these producers will not be paid.',
    source: "The gateway's ledger",
  },
  tooManyToCompare: {
    id: 'ledger/too-many-to-compare',
    effect: 'warning',
    summary: 'The file is small enough for all of its payments to be checked for duplicates in other files.',
    fix: 'Split the file into smaller files.',
    source: "The gateway's ledger",
  },
  cancelledFile: {
    id: 'ledger/cancelled-file',
    effect: 'reject',
    firm: true,
    summary: 'The file was not made by the gateway from a submission whose payments have since been cancelled.',
    fix: 'Destroy this file, and send the one that replaces it.',
    source: "The gateway's ledger",
  },
  outOfOrder: {
    id: 'ledger/out-of-order',
    effect: 'warning',
    summary:
      "A file that depends on earlier uploads, such as a HMDA revision or a farm worksheet, is checked after its sender's earlier uploads.",
    fix: 'If this file depends on the earlier one, withdraw it or cancel its payments, and send it again once the earlier one has a verdict.',
    source: "The gateway's ledger",
  },
} as const satisfies Record<string, Rule>;

/** A second payment matters more than anything else that can be said of a file. */
export function leadsReport({ rule }: { readonly rule: string }): boolean {
  return rule === ledgerRules.repeatedPayments.id;
}
