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

let gathered: readonly Rule[] | undefined;

/** Every rule, gathered once, since the gateway asks for each file. An id recurs where versions of a format differ on it. */
export function allRules(): readonly Rule[] {
  gathered ??= [...new Set([...registry.flatMap((format) => format.rules), ...commonRules()])];
  return gathered;
}
