import type { Findings } from '../../../findings/findings.js';
import type { Field } from '../../../layout/field.js';
import type { Row } from '../../../layout/row.js';
import { dollars } from '../../../values/money.js';
import { counted } from '../../../values/words.js';
import type { Terms } from '../records/field-checks.js';
import { ctxAddendum, tasBetc } from '../records/records.js';
import type { SprRules } from '../rules.js';
import { addendaIn, ISA_LENGTH, remittanceFaults } from './ctx.js';
import { signedAmount, TasTotals } from './tas-totals.js';

/** Every kind of child record has its payment id here. */
const childId = tasBetc.fields.paymentId;
const { information } = ctxAddendum.fields;

const MOST_ADDENDA: Readonly<Record<string, number>> = { PPD: 1, CCD: 1, IAT: 2, CTX: 999 };
const MOST_TAS_PER_PAYMENT = 100;
const MOST_TAS_PER_SCHEDULE = 1000;

/** The edits of the records that follow a payment: addenda, TAS/BETC, stub, DNP and procurement. */
export class ChildChecker {
  readonly tasTotals = new TasTotals();
  /** The open payment's record; 0 when there is none. */
  payment = 0;
  private terms: Terms = { entryClass: '', isVendor: undefined, enclosure: undefined };
  private readonly id = new Uint8Array(childId.to - childId.from);
  private idKnown = false;
  /** The last record with another id than its payment's, and that id. */
  private stray = -1;
  private readonly strayId = new Uint8Array(this.id.length);
  private isCheck = false;
  /** Cents, or -1 when it cannot be read. */
  private amount = -1;
  /** A record of this payment could not be read or placed, so what seems missing may not be. */
  private doubtful = false;
  private addenda = 0;
  private stubs = 0;
  private doNotPays = 0;
  private tasCount = 0;
  private tasNet = 0;
  private remittance = '';
  private remittanceRecord = 0;
  private isIsaSplit = false;

  constructor(
    private readonly rules: SprRules,
    private readonly findings: Findings,
  ) {}

  open(row: Row, id: Field, terms: Terms, isCheck: boolean, amount: number): void {
    row.copyTo(id, this.id);
    this.payment = row.number;
    this.terms = terms;
    this.idKnown = !row.failed(id);
    this.isCheck = isCheck;
    this.amount = amount;
    this.doubtful = row.damaged;
    this.addenda = this.stubs = this.doNotPays = this.tasCount = this.tasNet = 0;
    this.remittance = '';
  }

  /** Drops the open payment without its closing edits. */
  abandon(): void {
    this.payment = 0;
  }

  child(row: Row): void {
    if (row.damaged) {
      this.doubtful = true;
      return;
    }
    if (this.idKnown && !row.failed(childId) && row.compare(childId, this.id) !== 0) {
      this.refuseId(row);
      return;
    }
    const { code } = row.layout;
    if (code === 'G') this.classification(row);
    else if (code === '03' || code === '04') this.addendum(row, code === '04');
    else if (code === '13') this.stub(row);
    else if (code === 'DD') this.limit(row, ++this.doNotPays, 1, 'DNP record');
    else if (this.terms.isVendor === false) {
      row.report(
        this.rules.procurementIgnored,
        undefined,
        'This is not a Vendor payment, so Treasury drops its procurement record.',
      );
    }
  }

  close(): void {
    const record = this.payment;
    this.payment = 0;
    if (record === 0 || this.doubtful) return;
    const { rules, findings, terms, amount } = this;
    if (this.isCheck && terms.enclosure === 'stub' && this.stubs === 0) {
      findings.add(rules.stubMissing, {
        record,
        message: 'The enclosure code is "stub", but this check has no stub record.',
      });
    }
    if (!this.isCheck && terms.entryClass === 'CTX') this.closeCtx(record);
    if (this.tasCount > 0 && amount >= 0 && this.tasNet !== amount) {
      const message = `The TAS/BETC amounts add up to ${dollars(this.tasNet)}, but the payment is for ${dollars(amount)}.`;
      findings.add(rules.tasTotal, { record, message });
    }
  }

  /** Neighbouring records with one wrong id make one finding: the fault may be in the payment, or it may be lost. */
  private refuseId(row: Row): void {
    const isRepeat = this.stray === row.number - 1 && row.compare(childId, this.strayId) === 0;
    this.stray = row.number;
    this.doubtful = true;
    if (isRepeat) return;
    row.copyTo(childId, this.strayId);
    const found = row.show(childId);
    const message = `Payment id "${found}" is not that of the payment before it, in record ${this.payment}.`;
    row.report(this.rules.childId, childId, message);
  }

  private closeCtx(record: number): void {
    if (this.addenda === 0) {
      this.findings.add(this.rules.ctxAddendaMissing, {
        record,
        message: 'This CTX payment has no 04 addendum record.',
      });
      return;
    }
    const place = {
      record: this.remittanceRecord,
      field: information.name,
      start: information.start,
      end: information.end,
    };
    const faults = remittanceFaults(this.remittance, this.amount);
    if (this.isIsaSplit && faults.every(([rule]) => rule.effect === 'warning')) {
      faults.push([
        this.rules.ctxSplitIsa,
        'The ISA segment continues in the next record, so position 128 of this one is blank.',
      ]);
    }
    for (const [rule, message] of faults) {
      this.findings.add(rule, { ...place, itemRecord: record, message });
    }
  }

  private addendum(row: Row, isCtx: boolean): void {
    const { entryClass } = this.terms;
    if (this.isCheck) this.misplaced(row, 'A check cannot have an ACH addendum.');
    else if (entryClass !== '' && isCtx !== (entryClass === 'CTX')) {
      this.misplaced(
        row,
        `A ${entryClass} payment takes ${isCtx ? '03' : '04'} addendum records, not ${row.layout.code}.`,
      );
    } else if (
      this.limit(row, ++this.addenda, MOST_ADDENDA[entryClass] ?? Infinity, 'addendum record') &&
      isCtx &&
      entryClass !== ''
    ) {
      if (this.addenda === 1) this.remittanceRecord = row.number;
      if (row.failed(information)) this.doubtful = true;
      const addenda = addendaIn(row.text(information));
      if (this.addenda === 1) this.isIsaSplit = addenda.length < ISA_LENGTH;
      this.remittance += addenda;
    }
  }

  private stub(row: Row): void {
    const { enclosure } = this.terms;
    if (!this.isCheck) this.misplaced(row, 'An ACH payment cannot have a check stub.');
    else if (enclosure !== undefined && enclosure !== 'stub') {
      this.misplaced(row, 'This check has a stub record, but the enclosure code of its schedule is not "stub".');
    } else this.limit(row, ++this.stubs, 1, 'stub record');
  }

  private classification(row: Row): void {
    const { rules, tasTotals } = this;
    const amount = signedAmount(row);
    const known = tasTotals.size;
    tasTotals.add(row, amount);
    this.tasNet += amount;
    // The amount has had its own warning, which a second about the sum would only repeat.
    if (row.integer(tasBetc.fields.amount) < 0) this.amount = -1;
    if (++this.tasCount === MOST_TAS_PER_PAYMENT + 1) {
      row.report(
        rules.tasPerPayment,
        undefined,
        `The payment in record ${this.payment} has more than 100 TAS/BETC records.`,
      );
    }
    if (known === MOST_TAS_PER_SCHEDULE && tasTotals.size > known) {
      row.report(
        rules.tasPerSchedule,
        undefined,
        'With this record the schedule has more than 1,000 different TAS/BETCs.',
      );
    }
  }

  private misplaced(row: Row, message: string): void {
    row.report(this.rules.childKind, undefined, message);
    this.doubtful = true;
  }

  /** Reports the first record over the limit; true while within it. */
  private limit(row: Row, count: number, most: number, noun: string): boolean {
    if (count === most + 1) {
      row.report(
        this.rules.childLimit,
        undefined,
        `The payment in record ${this.payment} may have only ${counted(most, noun)}.`,
      );
    }
    return count <= most;
  }
}
