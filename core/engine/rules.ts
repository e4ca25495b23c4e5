import { claimRules, ledgerRules } from '../claims/rules.js';
import type { Rule } from '../findings/rule.js';
import { convertRules } from '../format/convert/rules.js';
import { routingRules } from '../format/routing/directory.js';
import { readRules } from '../read/rules.js';
import { worksheetRules } from '../read/worksheet/rules.js';
import { historyRules } from './history/rules.js';
import { conversionInputs, registry } from './known-formats.js';

/** The rules that belong to no one agency's format. */
export function commonRules(): Rule[] {
  const tables: Record<string, Rule>[] = [
    readRules,
    worksheetRules,
    claimRules,
    ledgerRules,
    historyRules,
    routingRules,
    convertRules,
  ];
  return [...tables.flatMap((table) => Object.values(table)), ...conversionInputs.flatMap((input) => input.rules)];
}

/** Every rule. An id recurs where versions of a format differ on it. */
export function allRules(): Rule[] {
  return [...new Set([...registry.flatMap((format) => format.rules), ...commonRules()])];
}

let listed: readonly Rule[] | undefined;

/** The gateway asks this for every file, so the rules are gathered once. */
export function rulesWithId(id: string): Rule[] {
  listed ??= allRules();
  return listed.filter((rule) => rule.id === id);
}
