import type { Findings } from '../../../findings/findings.js';
import type { Place } from '../../../findings/rule.js';
import type { Row } from '../../../layout/row.js';
import { TAS_BETC_PARTS, tasBetcKey } from '../../../payment/payment.js';
import { counted } from '../../../values/words.js';
import { validNumber } from '../records/field-checks.js';
import { isUsed, MOST_PER_SCHEDULE, paymentTas, readSlot, SLOTS, type Slot } from '../records/tas.js';
import { rules } from '../rules.js';
import { Numbering } from './order.js';

const { sequenceNumber, tasBetcCount } = paymentTas.fields;

export interface TasEntry {
  amount: bigint;
  /** Of its amount. */
  readonly place: Place;
}

/** A TAS-BETC as messages name it. */
export function tasName(key: string): string {
  return key.split('-').filter(Boolean).join('-');
}

function periodFault(row: Row, { beginningPeriod, endingPeriod, availabilityType }: Slot): string | undefined {
  const [first, last] = [row.text(beginningPeriod), row.text(endingPeriod)];
  const hasType = !row.isBlank(availabilityType);
  if (!first && !last) return hasType ? undefined : 'has neither a period of availability nor an availability type';
  if (hasType) return 'has both a period of availability and an availability type';
  if (!first || !last) return 'has only one of the two years of its period';
  return first > last ? `has a period that begins in ${first} but ends in ${last}` : undefined;
}

/** The TAS-BETC records of one payment, or those of one type for the schedule. */
export class TasSet {
  readonly entries = new Map<string, TasEntry>();
  readonly sequence = new Numbering();
  total = 0n;
  /** Something in it has had a finding, so its amounts cannot be held against others. */
  lost = false;
  private size = 0;
  private hasGap = false;
  private countAt: (Place & { readonly stated: number }) | undefined;
  private countIsDoubtful = false;

  add(row: Row): void {
    const stated = validNumber(row, sequenceNumber);
    const isInStep = this.sequence.next(stated);
    if (!isInStep) {
      const expected = String(this.sequence.count).padStart(3, '0');
      row.report(rules.tasSequence, sequenceNumber, `Sequence number ${row.show(sequenceNumber)} must be ${expected}.`);
    }
    if (row.damaged || !isInStep) {
      this.lost = this.countIsDoubtful = true;
      return;
    }
    this.checkSameCount(row);
    if (!SLOTS.some((slot) => isUsed(row, slot))) {
      row.report(rules.tasPacking, undefined, 'This record holds no TAS-BETC.');
      this.lost = this.countIsDoubtful = true;
      return;
    }
    for (const slot of SLOTS) {
      if (isUsed(row, slot)) this.addSlot(row, slot);
      else this.hasGap = true;
    }
  }

  close(findings: Findings): void {
    if (!this.countAt || this.countIsDoubtful || this.countAt.stated === this.size) return;
    const { stated, ...place } = this.countAt;
    const message = `The TAS-BETC count is ${stated}, but the records hold ${counted(this.size, 'TAS-BETC')}.`;
    findings.add(rules.tasCount, { ...place, message });
    this.lost = true;
  }

  private checkSameCount(row: Row): void {
    const stated = validNumber(row, tasBetcCount);
    if (stated === undefined) return;
    this.countAt ??= { ...row.place(tasBetcCount), stated };
    if (stated === this.countAt.stated || this.countIsDoubtful) return;
    const message = `The TAS-BETC count is ${stated} here, but ${this.countAt.stated} in record ${this.countAt.record}.`;
    row.report(rules.tasCount, tasBetcCount, message);
    this.countIsDoubtful = true;
  }

  private addSlot(row: Row, slot: Slot): void {
    const whole = {
      field: slot.agency.name.replace('agency', 'tasBetc'),
      start: slot.subLevelPrefix.start,
      end: slot.betc.end,
    };
    const tas = readSlot(slot, (field) => row.text(field));
    const key = tasBetcKey(tas);
    const hasFailed = TAS_BETC_PARTS.some((part) => row.failed(slot[part]));
    const name = hasFailed ? 'This TAS-BETC' : `TAS-BETC ${tasName(key)}`;
    if (this.hasGap) row.report(rules.tasPacking, undefined, `${name} comes after an unused place.`, whole);
    this.hasGap = false;
    const period = [slot.beginningPeriod, slot.endingPeriod, slot.availabilityType];
    const fault = period.some((field) => row.failed(field)) ? undefined : periodFault(row, slot);
    if (fault) row.report(rules.tasPeriod, undefined, `${name} ${fault}.`, whole);
    if (fault || hasFailed || row.failed(slot.amount)) this.lost = true;
    this.size++;
    this.total += BigInt(tas.amount);
    const known = this.entries.get(key);
    if (known) {
      known.amount += BigInt(tas.amount);
      row.report(rules.tasDuplicate, undefined, `${name} is listed already in record ${known.place.record}.`, whole);
    } else if (this.size > MOST_PER_SCHEDULE) this.lost = true;
    else this.entries.set(key, { amount: BigInt(tas.amount), place: row.place(slot.amount) });
  }
}
