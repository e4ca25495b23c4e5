import { type Group, groupBy } from '../values/groups.js';
import type { Rule } from './rule.js';

/** Brings together the variants of a rule on which versions of a format agree: in code, effect and `also`. */
export function agreeingVariants(rules: readonly Rule[], also?: 'summary'): Group<Rule>[] {
  return [...groupBy(rules, (rule) => `${rule.id} ${rule.code} ${rule.effect} ${also && rule[also]}`).values()];
}
