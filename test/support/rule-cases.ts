import { expect, it } from 'vitest';
import { reread } from '../../core/engine/check.js';
import { checked, converted, reportOf, rulesOf } from './check.js';

/**
 * Tests a format's rules. A case is `['name effect', good, bad, options]`: the good file has no finding, and the bad
 * one has that one alone. `elsewhere` names the rules that cannot fail on one file.
 */
export function itHoldsEveryRule(format, prefix, cases, elsewhere, defaults = {}) {
  it.each(cases.map(([name, good, bad, options]) => ({ name, good, bad, options })))(
    '$name (case %#)',
    async ({ name, good, bad, options }) => {
      const [rule, effect = 'reject'] = name.split(' ');
      expect(rulesOf(await reportOf(good, { ...defaults, ...options }))).toEqual([]);
      const report = await reportOf(bad, { ...defaults, ...options });
      const findings = report.findings.filter((finding) => finding.effect !== 'note');
      expect(findings.map((finding) => [finding.rule, finding.effect])).toEqual([[`${prefix}/${rule}`, effect]]);
      expect([report.format, report.status]).toEqual([
        format.id,
        { reject: 'rejected', invalid: 'partial' }[effect] ?? 'accepted',
      ]);
    },
  );

  it('has a case for every rule that can fail on one file', () => {
    const names = [...cases.map(([name]) => name.split(' ')[0]), ...elsewhere];
    const covered = new Set(names.map((name) => `${prefix}/${name}`));
    expect(format.rules.map(({ id }) => id).filter((id) => !covered.has(id))).toEqual([]);
  });
}

export async function jsonLinesOf(file, options = {}) {
  const lines = (await converted(file, 'jsonl', options)).toString().trimEnd().split('\n');
  return lines.map((line) => JSON.parse(line));
}

export async function paymentsOf(file) {
  const result = await checked(file);
  const payments = [];
  for await (const batch of reread(result, result.format.readPayments)) payments.push(...batch);
  return payments;
}

export function notCheckedIn(report) {
  return [...new Set(report.notChecked.map(({ rule }) => rule))].sort();
}
