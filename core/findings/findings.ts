import { CONTROL } from '../values/inert.js';
import { RecordSet } from '../values/record-set.js';
import { printable } from '../values/words.js';
import type { Finding, NotChecked, Status } from './report.js';
import type { Effect, Fault, Rule } from './rule.js';

export const KEPT_PER_RULE = 1000;
const KEPT_EXCERPTS = 500;

/** How a site wants effects changed. */
export interface Policy {
  readonly strict?: boolean;
  readonly lowerToWarning?: readonly string[];
}

/** A faulty record with its sensitive parts masked, for showing on a ruler. */
export interface Excerpt {
  readonly title: string;
  readonly text: string;
  /** Those of a delimited row, which has no positions to rule. */
  readonly cells?: readonly { readonly title: string; readonly text: string }[];
}

export function effectOf(rule: Rule, policy: Policy, stated: Effect = rule.effect): Effect {
  if (policy.strict && rule.wrapping && stated === 'warning') return 'reject';
  const fails = stated === 'reject' || stated === 'invalid';
  return fails && !rule.firm && policy.lowerToWarning?.includes(rule.id) ? 'warning' : stated;
}

export function toFinding(rule: Rule, fault: Fault, policy: Policy): Finding {
  const stated = fault.effect ?? rule.effect;
  const effect = effectOf(rule, policy, stated);
  const finding: Finding = {
    rule: rule.id,
    code: rule.code,
    effect,
    loweredFrom: effect === 'warning' && stated !== 'warning' ? stated : undefined,
    category: rule.category,
    record: fault.record,
    item: fault.item,
    field: fault.field,
    start: fault.start,
    end: fault.end,
    cell: fault.cell,
    found: fault.found,
    message: CONTROL.test(fault.message) ? printable(fault.message) : fault.message,
    fix: fault.fix ?? rule.fix,
    source: fault.source ?? rule.source,
  };
  return Object.fromEntries(Object.entries(finding).filter(([, value]) => value !== undefined)) as unknown as Finding;
}

/** Collects one run's findings in bounded memory: all are counted, the first of each rule are kept. */
export class Findings {
  readonly kept: Finding[] = [];
  readonly counts = new Map<string, number>();
  readonly skipped: NotChecked[] = [];
  readonly excerpts = new Map<number, Excerpt>();
  /** The first record of each invalid payment or row. */
  readonly invalidItems = new RecordSet();
  private rejected = false;
  private partial = false;

  constructor(
    private readonly policy: Policy = {},
    /** Hears every finding, kept or not. */
    private readonly listener?: (finding: Finding) => void,
  ) {}

  add(rule: Rule, fault: Fault): void {
    const keeps = this.keeps(rule);
    this.count(rule, fault.itemRecord ?? fault.record, fault.effect);
    if (!keeps && !this.listener) return;
    const finding = toFinding(rule, fault, this.policy);
    if (keeps) this.kept.push(finding);
    this.listener?.(finding);
  }

  /** False once a rule's details would be dropped; a hot path may then call {@link count} and skip the wording. */
  wantsDetail(rule: Rule): boolean {
    return this.listener !== undefined || this.keeps(rule);
  }

  count(rule: Rule, itemRecord?: number, stated?: Effect): void {
    this.counts.set(rule.id, (this.counts.get(rule.id) ?? 0) + 1);
    const effect = effectOf(rule, this.policy, stated);
    if (effect === 'reject') this.rejected = true;
    if (effect === 'invalid') {
      this.partial = true;
      if (itemRecord) this.invalidItems.add(itemRecord);
    }
  }

  /** Says that an edit, or a part of it, did not run. `needs` completes "It needs …". */
  notChecked(rule: Rule, needs: string): void {
    if (this.skipped.some((entry) => entry.rule === rule.id && entry.needs === needs)) return;
    this.skipped.push({ rule: rule.id, needs });
  }

  get wantsExcerpt(): boolean {
    return this.excerpts.size < KEPT_EXCERPTS;
  }

  get status(): Status {
    return this.rejected ? 'rejected' : this.partial ? 'partial' : 'accepted';
  }

  private keeps(rule: Rule): boolean {
    return (this.counts.get(rule.id) ?? 0) < KEPT_PER_RULE;
  }
}
