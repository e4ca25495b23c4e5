import type { Rule } from '../../../findings/rule.js';
import type { Row } from '../../../layout/row.js';
import { type EntryClass, UNKNOWN_CLASS } from '../records/classes.js';
import { BatchSums, type Figures } from '../records/control.js';
import { batchControl } from '../records/envelope.js';
import type { ReasonKind } from '../records/reasons.js';
import { rules } from '../rules.js';
import type { BatchHeader } from './batch-header.js';
import { checkFigures, statedFigures } from './figures.js';

const { serviceClass, companyId, originatingBank, batchNumber } = batchControl.fields;

const FIGURE_RULES = {
  entryAndAddendaCount: rules.batchEntryCount,
  entryHash: rules.batchHash,
  totalDebit: rules.batchTotal,
  totalCredit: rules.batchTotal,
};

/** The kinds of entry that may not share a batch, as messages name them. */
const KINDS = {
  forward: 'forward entry',
  return: 'return',
  dishonor: 'dishonored return',
  contest: 'contested return',
};

/** One batch as it is read. */
export class Batch {
  readonly entryClass: EntryClass;
  readonly sums = new BatchSums();
  /** What its control record says. */
  stated: Figures | undefined = undefined;
  /** A record of it could not be told to be an entry or not, and has had its finding. */
  isLost = false;
  hasForwardCredit = false;
  hasForwardDebit = false;
  kind: keyof typeof KINDS | undefined = undefined;
  private hasReturn = false;
  private isMixed = false;

  constructor(
    readonly record: number,
    /** Absent when it is missing or damaged. */
    readonly header: BatchHeader | undefined,
  ) {
    this.entryClass = header?.entryClass ?? UNKNOWN_CLASS;
  }

  /** Only the first entry of another kind gets a finding, since the odd one out may be the batch's first. */
  admit(row: Row, kind: 'forward' | ReasonKind): void {
    if (kind === 'change' || kind === 'refusal' || !this.header) return;
    this.kind ??= kind === 'forward' && this.hasReturn ? 'return' : kind;
    if (kind === this.kind || this.isMixed) return;
    this.isMixed = true;
    const field = row.layout.fields.transactionCode ?? row.layout.fields.reasonCode;
    row.report(rules.mixedEntries, field, `This is a ${KINDS[kind]}, but the batch starts with a ${KINDS[this.kind]}.`);
  }

  /** The transaction code makes it a return, even if its addenda are missing or do not say of which kind. */
  admitReturn(row: Row): void {
    this.hasReturn = true;
    if (this.kind === 'forward') this.admit(row, 'return');
  }

  checkControl(row: Row): void {
    const { header } = this;
    this.stated = statedFigures(row);
    if (!header || row.damaged) return;
    if (!this.isLost) checkFigures(row, 'batch', FIGURE_RULES, this.stated, [this.sums.figures]);
    for (const [field, due, rule] of [
      [serviceClass, header.serviceClass, rules.controlMismatch],
      [batchNumber, header.number, rules.controlMismatch],
      [originatingBank, header.bank, rules.controlIdentity],
    ] as const satisfies [unknown, number, Rule][]) {
      if (due < 0 || row.failed(field) || row.integer(field) === due) continue;
      const theirs = String(due).padStart(field.to - field.from, '0');
      row.report(
        rule,
        field,
        `${field.label} is "${row.show(field)}" here, but ${theirs} in the batch header (record ${this.record}).`,
      );
    }
    if (row.layout === batchControl && header.companyId !== undefined && row.raw(companyId) !== header.companyId) {
      row.report(
        rules.controlIdentity,
        companyId,
        `Company ID does not exactly match the batch header's (record ${this.record}).`,
      );
    }
  }
}
