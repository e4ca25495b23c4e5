import type { Rule } from '../../findings/rule.js';
import { ruleMakers } from '../../findings/rule-makers.js';

function reject(name: string, summary: string, fix: string): Rule {
  return { ...ruleMakers('jsonl').reject(name, 'fedfile, JSON Lines', summary, fix), firm: true };
}

export const jsonLinesRules = {
  line: reject(
    'line',
    'Each line is one JSON object with a "type".',
    'Write one record on each line. With jq, give the flag -c.',
  ),
  name: reject(
    'name',
    "Each line names a type of record of the format, and only that record's fields.",
    "Correct the name. The format's page lists its records and fields.",
  ),
  value: reject(
    'value',
    'Each value fits its field without being shortened or changed.',
    'Correct the value. Text is written in quotes, and an amount like "12.50".',
  ),
  derived: {
    id: 'jsonl/derived',
    effect: 'note',
    summary: 'The "derived" property is for information only. Changes to it are ignored.',
    fix: 'To change such a value, edit the field that it comes from.',
    source: 'fedfile, JSON Lines',
  },
} as const satisfies Record<string, Rule>;
