import type { Rule } from '../../../findings/rule.js';
import type { Run } from '../../../format/format.js';
import type { Field } from '../../../layout/field.js';
import type { RecordLayout } from '../../../layout/record.js';
import type { Row } from '../../../layout/row.js';
import { grouped } from '../../../values/money.js';
import { counted } from '../../../values/words.js';
import { addendum, posAddendum } from '../records/addenda.js';
import { UNKNOWN_CLASS } from '../records/classes.js';
import { entry } from '../records/entries.js';
import type { TransactionCode } from '../records/transaction-codes.js';
import { rules } from '../rules.js';
import { checkAddendaText } from './addenda-text.js';
import { checkAnswer } from './answers.js';
import type { Batch } from './batch.js';
import type { BatchHeader } from './batch-header.js';
import { HEALTH_CARE } from './descriptions.js';
import { IatAddenda } from './iat-addenda.js';

const { addendaIndicator, traceNumber } = entry.fields;
const { addendaType, addendumNumber, entryNumber } = addendum.fields;
const CHANGE = 98;
const RETURN = 99;

/** The edits between an entry and its addenda. */
export class AddendaChecker {
  /** That of the open entry, or 0. */
  record = 0;
  /** Both are absent when too little is known of the entry to judge its addenda. */
  private code: TransactionCode | undefined = undefined;
  private header: BatchHeader | undefined = undefined;
  private layout: RecordLayout = entry;
  private countField: Field | undefined = undefined;
  /** These three are -1 when they cannot be read, or have had a finding. */
  private indicator = -1;
  private statedCount = -1;
  private sequence = -1;
  private count = 0;
  private lastNumber = 0;
  private hasStray = false;
  private readonly iat = new IatAddenda();

  constructor(private readonly run: Run) {}

  open(row: Row, { header, entryClass }: Batch, code: TransactionCode | undefined, sequence: number): void {
    if (row.layout !== this.layout) [this.layout, this.countField] = [row.layout, row.layout.fields.addendaCount];
    const indicator = (row.bytes[row.offset + addendaIndicator.from] as number) - 48;
    this.record = row.number;
    this.code = entryClass === UNKNOWN_CLASS ? undefined : code;
    this.header = header;
    this.indicator = indicator === 0 || indicator === 1 ? indicator : -1;
    // A return keeps the count of its original, and has addenda of its own.
    this.statedCount = this.countField && code?.purpose !== 'return' ? row.integer(this.countField) : -1;
    this.sequence = sequence;
    this.count = this.lastNumber = 0;
    this.hasStray = false;
    if (header?.isIat) this.iat.restart();
  }

  addendum(row: Row, batch: Batch): void {
    const { code, header } = this;
    if (row.damaged) this.abandon();
    if (row.damaged || !code || !header) return;
    this.count++;
    const { entryClass } = header;
    const type = row.integer(addendaType);
    const isAnswer = code.purpose === 'return';
    const isIat = entryClass.id === 'IAT';
    const due = isAnswer ? (entryClass.id === 'COR' ? CHANGE : RETURN) : entryClass.addendaType;
    const isIatPart = isIat && type >= 10 && type <= (isAnswer ? 16 : 18);
    if (!isIatPart && (type !== due || due === 0)) {
      this.refuseType(row, header, isAnswer, due);
      return;
    }
    if (isIat) this.iat.take(row, type);
    const most = isAnswer && !isIat ? 1 : entryClass.mostAddenda;
    if (this.count === most + 1) {
      // The operator's edit does not name the acknowledgments.
      const effect = entryClass.id === 'ACK' || entryClass.id === 'ATX' ? 'warning' : undefined;
      const message = `The entry in record ${this.record} may have ${counted(most, 'addenda record')}; this is one more.`;
      row.report(rules.addendaLimit, undefined, message, { effect, start: 1, end: 3 });
    }
    if (type === 5) {
      this.checkNumber(row);
      checkAddendaText(row, header, this.count);
    }
    if (type === 5 || isIatPart) this.checkEntryNumber(row, isIatPart ? rules.iatAddenda : rules.addendaEntryNumber);
    else this.checkTrace(row, header);
    if (type === CHANGE || type === RETURN) checkAnswer(row, batch, code.isDebit, this.run.today);
  }

  abandon(): void {
    this.code = undefined;
  }

  close(): void {
    const { code, header, count } = this;
    if (code && header) {
      if (count > 0) this.closeWithAddenda(code, header);
      else this.closeBare(code, header);
    }
    this.record = 0;
    this.code = undefined;
  }

  private closeBare({ purpose, code }: TransactionCode, { entryClass, isHealthCare }: BatchHeader): void {
    const { id, needsAddenda } = entryClass;
    const byClass = needsAddenda === 'always' || (needsAddenda === 'live' && purpose !== 'prenote');
    if (byClass || purpose === 'return' || (purpose === 'zero-dollar' && entryClass.movesMoney)) {
      const what =
        byClass || id === 'COR' ? `An entry of class ${id}` : `A ${purpose} entry (transaction code ${code})`;
      this.report(rules.addendaMissing, addendaIndicator, `${what} needs addenda, and this one has none.`);
    } else if (this.indicator === 1) {
      this.report(rules.addendaIndicator, addendaIndicator, 'The addenda indicator is 1, but no addenda follow.');
    } else if (this.statedCount > 0) this.refuseCount(id);
    else if (isHealthCare && purpose === 'live') {
      this.report(
        rules.addendaText,
        addendaIndicator,
        `An entry described as ${HEALTH_CARE} needs addenda with a TRN segment.`,
      );
    }
  }

  private closeWithAddenda({ purpose }: TransactionCode, { entryClass: { id } }: BatchHeader): void {
    if (this.indicator === 0) {
      const message = `The addenda indicator is 0, but the entry has ${counted(this.count, 'addenda record')}.`;
      this.report(rules.addendaIndicator, addendaIndicator, message);
    }
    if (this.statedCount >= 0 && this.statedCount !== this.count) this.refuseCount(id);
    const lacking = id === 'IAT' && !this.hasStray ? this.iat.lacking(purpose === 'return') : undefined;
    if (lacking) this.report(rules.iatAddenda, addendaIndicator, `The entry has no addenda record of type ${lacking}.`);
  }

  private refuseCount(id: string): void {
    const message = `The entry says that it has ${counted(this.statedCount, 'addenda record')}, but it has ${grouped(this.count)}.`;
    this.report(rules.addendaCount, this.countField as Field, message, id === 'ATX');
  }

  private refuseType(row: Row, { entryClass: { id } }: BatchHeader, isAnswer: boolean, due: number): void {
    this.hasStray = true;
    this.lastNumber++;
    const subject = isAnswer && id !== 'COR' ? 'a return' : `an entry of class ${id}`;
    const iatTypes = isAnswer ? '10 to 16, then 99' : '10 to 18';
    const takes = due === 0 ? 'no addenda' : `type ${id === 'IAT' ? iatTypes : String(due).padStart(2, '0')}`;
    row.report(
      rules.addendaType,
      addendaType,
      `The addenda type is "${row.show(addendaType)}", but ${subject} takes ${takes}.`,
    );
  }

  /** One wrong or skipped number gets one finding, so a number may follow either its place or the one before it. */
  private checkNumber(row: Row): void {
    const number = row.integer(addendumNumber);
    if (number >= 0 && number !== this.count && number !== this.lastNumber + 1) {
      const message = `This is addenda record ${grouped(this.count)} of its entry, but its sequence number is ${row.show(addendumNumber)}.`;
      row.report(rules.addendaSequence, addendumNumber, message);
    }
    this.lastNumber = number;
  }

  private checkEntryNumber(row: Row, rule: Rule): void {
    if (this.sequence < 0 || row.integer(entryNumber) === this.sequence) return;
    const message = `The record ends with "${row.show(entryNumber)}", but the trace number of its entry (record ${this.record}) ends with ${this.sequenceText}.`;
    row.report(rule, entryNumber, message, {
      fix: 'Check that the record belongs to this entry, then copy positions 88-94 from it.',
    });
  }

  private checkTrace(row: Row, { bank }: BatchHeader): void {
    if (this.sequence < 0 || bank < 0 || row.integer(traceNumber) === bank * 1e7 + this.sequence) return;
    const field = posAddendum.fields.traceNumber;
    const due = String(bank).padStart(8, '0') + this.sequenceText;
    row.report(
      rules.addendaTrace,
      field,
      `The trace number is "${row.show(field)}", but that of its entry (record ${this.record}) is ${due}.`,
    );
  }

  private get sequenceText(): string {
    return String(this.sequence).padStart(7, '0');
  }

  /** On the entry, which has gone by. */
  private report(rule: Rule, { name, start, end }: Field, message: string, onlyWarns = false): void {
    this.run.findings.add(rule, {
      record: this.record,
      field: name,
      start,
      end,
      message,
      ...(onlyWarns && { effect: 'warning' }),
    });
  }
}
