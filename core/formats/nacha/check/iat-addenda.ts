import type { Row } from '../../../layout/row.js';
import { listed } from '../../../values/words.js';
import { iatRemittance } from '../records/addenda.js';
import { rules } from '../rules.js';

const { addendaType, addendumNumber } = iatRemittance.fields;
const MANDATORY = [10, 11, 12, 13, 14, 15, 16];
const REMITTANCE = 17;
const CORRESPONDENT = 18;
const RETURN = 99;
const MOST_REMITTANCES = 2;

/** The order and numbering of one IAT entry's addenda. */
export class IatAddenda {
  private readonly counts = new Uint32Array(100);
  private last = 0;

  restart(): void {
    this.counts.fill(0);
    this.last = 0;
  }

  take(row: Row, type: number): void {
    const count = (this.counts[type] as number) + 1;
    this.counts[type] = count;
    const most = type === CORRESPONDENT ? Infinity : type === REMITTANCE ? MOST_REMITTANCES : 1;
    if (count > most) {
      row.report(
        rules.iatAddenda,
        addendaType,
        `The entry has ${count} addenda of type ${type}, and may have ${most}.`,
      );
    } else if (type < this.last) {
      row.report(rules.iatAddenda, addendaType, `Addenda type ${type} comes after type ${this.last}.`);
    }
    this.last = type;
    if (type !== REMITTANCE && type !== CORRESPONDENT) return;
    // The rules do not say whether type 18 starts again at 1 or counts on from type 17, so either will do.
    const countedOn = (this.counts[REMITTANCE] as number) + (this.counts[CORRESPONDENT] as number);
    const number = row.integer(addendumNumber);
    if (number < 0 || number === count || number === countedOn) return;
    const message = `This is the entry's addenda record ${count} of type ${type}, but its sequence number is ${row.show(addendumNumber)}.`;
    row.report(rules.addendaSequence, addendumNumber, message);
  }

  /** The types that should have come and did not, in words; empty when none. */
  lacking(isReturn: boolean): string {
    return listed([...MANDATORY, ...(isReturn ? [RETURN] : [])].filter((type) => this.counts[type] === 0).map(String));
  }
}
