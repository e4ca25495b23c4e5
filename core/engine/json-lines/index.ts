import type { Format } from '../../format/format.js';
import { inputFormat } from '../../format/input-format.js';
import { jsonLinesRules as rules } from './rules.js';

/** A fixed-width file as JSON Lines. Its check is of the JSON alone: which fields exist may depend on the target. */
export const jsonLinesInput: Format = inputFormat({
  id: 'jsonl',
  title: 'Records as JSON Lines',
  itemNoun: 'line',
  extension: 'jsonl',
  rules: Object.values(rules),
  recognise: ({ text }) => (/^\s*(\[\s*)?\{\s*"/.test(text) && /"type"\s*:/.test(text) ? 1 : 0),
  async check(content, { findings }) {
    const { jsonLines } = await import('./lines.js');
    let records = 0;
    let firstDerived: number | undefined;
    for await (const lines of jsonLines(content, findings)) {
      records += lines.length;
      firstDerived ??= lines.find(({ members }) => members.derived)?.number;
    }
    if (firstDerived)
      findings.add(rules.derived, { record: firstDerived, message: 'What stands under "derived" is not read.' });
    return { totals: { records, items: records, amount: '0.00' }, framing: 'lf' };
  },
  toJsonLines: (content) => content.chunks,
});
