import { KEPT_PER_RULE, toFinding } from '../../findings/findings.js';
import type { Finding } from '../../findings/report.js';
import type { Fault, Rule } from '../../findings/rule.js';
import { RecordSet } from '../../values/record-set.js';
import { counted } from '../../values/words.js';

interface OfRule {
  readonly kept: Set<string>;
  /** The records whose warnings were not kept, and the one warning that counts them. */
  overflow?: { readonly records: RecordSet; readonly finding: Finding };
}

/**
 * A conversion's warnings: the first of each rule, and all that name a held payment. A writer may pass over its source
 * many times: each is given once.
 */
export class Warnings {
  readonly list: Finding[] = [];
  private readonly byRule = new Map<string, OfRule>();

  add(rule: Rule, fault: Fault): void {
    const ofRule = this.byRule.get(rule.id) ?? { kept: new Set<string>() };
    this.byRule.set(rule.id, ofRule);
    const key = `${fault.record} ${fault.field} ${fault.message}`;
    if (ofRule.kept.has(key)) return;
    if (ofRule.kept.size < KEPT_PER_RULE || rule.holdsOut) {
      ofRule.kept.add(key);
      this.list.push(toFinding(rule, fault, {}));
      return;
    }
    if (!ofRule.overflow) {
      ofRule.overflow = { records: new RecordSet(), finding: toFinding(rule, { message: '' }, {}) };
      this.list.push(ofRule.overflow.finding);
    }
    const { records, finding } = ofRule.overflow;
    records.add(fault.record ?? 0);
    finding.message = `The same holds for ${counted(records.size, 'more record')}.`;
  }
}
