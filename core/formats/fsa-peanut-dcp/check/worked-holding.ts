import type { Rule } from '../../../findings/rule.js';
import { deliveryBy, destinationKey } from '../../farm-kit/delivery.js';
import type { Books, Subject } from '../../farm-kit/outcome.js';
import type { Basis, FarmEarning } from '../program.js';
import type { Row } from '../records/rows.js';
import type { Account } from './account.js';
import { grossOf } from './entries.js';
import type { Grower, Holding } from './producers.js';
import { type Cycle, centsFor, rateOf } from './rates.js';
import type { Holder } from './twins.js';

export function subjectOf({ source, name = '', tin = '', county, cycle }: Row): Subject {
  return { record: source.number, producer: { name, tin }, county, period: cycle ? `${cycle} cycle` : '' };
}

/** One holding of a producer whose rows are all sound, with all that its edits and its settlement work from. */
export class WorkedHolding {
  readonly subject: Subject;
  readonly holder: Holder;
  readonly earnings: readonly FarmEarning[];

  constructor(
    readonly grower: Grower,
    readonly holding: Holding,
    readonly account: Account,
    readonly books: Books<Basis>,
  ) {
    this.subject = { ...subjectOf(holding.rows[0]), producer: grower.producer, batch: grower.batch.letter };
    const destination = destinationKey(deliveryBy({ payee: grower.payee }).delivery);
    this.holder = { producer: grower.producer, county: holding.county, destination };
    this.earnings = this.earningsAt(holding.cycle);
  }

  get earned(): number {
    return grossOf(this.earnings);
  }

  /** What its farms, as the sheet has them, earn up to and including a cycle. */
  earningsAt(cycle: Cycle): FarmEarning[] {
    const rate = rateOf(cycle, this.books.run.profile);
    return this.holding.rows.map(({ farm = '', acres = 0, poundsPerAcre = 0 }) => {
      return { farm, acres, poundsPerAcre, cents: centsFor(acres, poundsPerAcre, rate) };
    });
  }

  report(rule: Rule, predicate: string, fix?: string): void {
    const { producer, period, county, record } = this.subject;
    const message = `The ${period} of ${producer.name} in county ${county} ${predicate}.`;
    this.books.run.findings.add(rule, { record, fix, message });
  }

  /** Reports a rule that stops the payment. `reason` is for the nonpayment register. */
  refuse(rule: Rule, predicate: string, reason: string, fix?: string): false {
    this.report(rule, predicate, fix);
    this.books.unpaid(this.subject, 'invalid', reason);
    return false;
  }
}
